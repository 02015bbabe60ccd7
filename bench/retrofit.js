// A seeded plant of V-belt and chain drives, and what it takes to replace them.
const { BELT, measureRows } = require("./measure");
const { generator } = require("./workloads");

const MOTORS = [0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45];
const SHEAVES = [90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710];
const MACHINES = ["Supply fan", "Exhaust fan", "Centrifugal pump", "Screw compressor", "Mixer", "Hammer mill"];

function vBeltDrive({ next, pick }) {
  const size = Math.floor(next() * MOTORS.length);
  const small = Math.floor(size * 0.55 + 2 * next());
  const [driver, driven] = [SHEAVES[small], SHEAVES[small + Math.floor(next() * 8)]];
  const length = 10 * Math.round(((2.4 + next()) * (driver + driven) + 1.57 * (driver + driven)) / 10);
  const belt = `${size < 6 ? "SPZ" : size < 11 ? "SPA" : "SPB"} ${length}`;
  return [pick(MACHINES), belt, driver, driven, MOTORS[size], pick([960, 1455, 1455, 1470, 2930])];
}

const chainDrive = ({ pick }) => [
  "Belt conveyor",
  `${pick(["12B-1", "16B-1"])} x ${pick([90, 96, 104, 110])}`,
  pick([19, 21, 23]),
  pick([23, 30, 38, 45]),
  pick([0.55, 1.1, 1.5, 2.2]),
  pick([60, 90, 140]),
];

/** One drive in six is a chain. */
function plantList(rows, seed = 4) {
  const random = generator(seed);
  const drives = Array.from({ length: rows }, (_, index) => [
    `D${index}`,
    ...(index % 6 === 5 ? chainDrive : vBeltDrive)(random),
    random.pick([8, 16, 24]),
  ]);
  return [
    ["Tag", "Machine", "Belt", "Driver pulley", "Driven pulley", "Power (kW)", "Speed (rpm)", "Hours"],
    ...drives,
  ];
}

const measureRetrofit = () =>
  measureRows({
    name: "RETROFIT",
    run: BELT.RETROFIT,
    rows: 2000,
    budget: "≤ 30",
    argumentsFor: (rows) => [plantList(rows), [["tariff=0.15"]], null, null],
  });

module.exports = { measureRetrofit };
