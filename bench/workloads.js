// Seeded inputs for the benchmark, shaped like a plant's lists.

/** A linear congruential generator, so that every run measures the same work. */
function generator(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return { next, pick: (items) => items[Math.floor(next() * items.length)] };
}

const threeDigits = (value) => Number(value.toPrecision(3));
const MOTOR_SPEEDS = [720, 960, 1450, 2900];
const FACTORS = [1.2, 1.4, 1.6, 1.8];

function centreArguments(rows) {
  const { next, pick } = generator(1);
  const column = (make) => Array.from({ length: rows }, (_, row) => [make(row)]);
  const teeth = (from, span) => column(() => from + Math.floor(next() * span));
  return [
    column(() => pick(["T5", "T10", "AT10", "5M", "8M", "XL", "L"])),
    teeth(14, 26),
    teeth(14, 60),
    column(() => 800 + 10 * Math.floor(next() * 150)),
  ];
}

function duties(rows) {
  const { next, pick } = generator(2);
  return Array.from({ length: rows }, () => {
    const [power, rpm1] = [threeDigits(0.1 * 300 ** next()), pick(MOTOR_SPEEDS)];
    return {
      power,
      rpm1,
      rpm2: Math.round(rpm1 / (1 + 2 * next())),
      centre: Math.round((200 + 300 * next()) * Math.max(1, power ** 0.2)),
      service: pick(FACTORS),
    };
  });
}

const dutyList = (rows) => [
  ["Tag", "Power (kW)", "Driver speed (rpm)", "Output speed (rpm)", "Centre (mm)", "Service factor"],
  ...duties(rows).map((duty, index) => [`D${index}`, ...Object.values(duty)]),
];

const LIMITS = {
  startTorque: 100_000,
  maxShaftLoad: 14,
  maxWidth: 3,
  shaft1: 380,
  shaft2: 600,
  maxDia1: 20,
  maxDia2: 20,
  minDia1: 900,
  minDia2: 2000,
};

/** Each makes a duty one that nothing fits. */
const OBSTACLES = [
  ...[500, 5000, 100_000].map((power) => () => ({ power })),
  () => ({ power: 100_000, range: "all" }),
  ...Object.entries(LIMITS).map(([name, value]) => () => ({ power: 7.5, [name]: value })),
  ({ rpm1, rpm2 }) => ({ rpm1: rpm1 * 100, rpm2: rpm2 * 100 }),
  ({ rpm2 }) => ({ rpm2: rpm2 / 100 }),
  ({ centre }) => ({ centre: centre * 100 }),
  ({ centre }) => ({ centre: centre / 100 }),
];

/** Duties with each obstacle in turn. */
function hopelessList(rows) {
  const columns = ["range", ...Object.keys(LIMITS)];
  const blank = Object.fromEntries(columns.map((name) => [name, ""]));
  return [
    [...dutyList(0)[0], ...columns],
    ...duties(rows).map((duty, index) => [
      `D${index}`,
      ...Object.values({ ...duty, ...blank, ...OBSTACLES[index % OBSTACLES.length](duty) }),
    ]),
  ];
}

/** Drives that `designList` chose, of which about one in eight now carries up to twice its power. */
function driveList(rows, designList) {
  const { next } = generator(3);
  const asked = dutyList(Math.min(rows, 2000));
  const drives = designList(asked).flatMap((row, index) =>
    row[0] === "OK" ? [[row[2], row[5], row[6], asked[index][2], asked[index][1], asked[index][5]]] : [],
  );
  const list = Array.from({ length: rows }, (_, index) => {
    const [belt, z1, z2, rpm, power, service] = drives[index % drives.length];
    return [
      `D${index}`,
      belt,
      z1,
      z2,
      rpm,
      threeDigits(power * (next() < 0.125 ? 1 + next() : 0.6 + 0.39 * next())),
      service,
    ];
  });
  return [["Tag", "Belt", "Driver teeth", "Driven teeth", "Speed (rpm)", "Power (kW)", "Service factor"], ...list];
}

module.exports = { centreArguments, driveList, duties, dutyList, generator, hopelessList };
