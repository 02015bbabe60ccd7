import fc from "fast-check";
import { BUILT_IN } from "../../lib/src/parts/catalogue";
import { readMachine } from "../../lib/src/reading/machines";
import { BELT, near, records, refused, unavailable } from "../support/belt";
import { enumerate, optionsText } from "../support/enumerate";

const example = (options, stock) => BELT.DESIGN(2, 800, 620, 1065, 1.4, options, stock);
const between = (min, max) => fc.integer({ min, max });

const duty = fc.record({
  power: between(-20, 18).map((step) => 10 ** (step / 10)),
  rpm1: fc.constantFrom(30, 150, 720, 960, 1450, 2900, 5000),
  ratio: between(3, 40).map((tenths) => tenths / 10),
  centre: between(60, 1200),
  service: fc.constantFrom(1, 1.4, 2, "steady", "heavy shock"),
});
const limits = {
  rank: fc.constantFrom("size", "width", "centre", "speed", "shaftload", "best", "best"),
  reserve: fc.constantFrom(0, 25, 60),
  count: fc.constantFrom(1, 3, 40),
  speedTol: fc.constantFrom(0, 1, 4),
  centreTol: between(1, 20),
  maxDia1: between(60, 300),
  minDia2: between(20, 120),
  maxWidth: between(15, 80),
  starting: between(10, 60).map((tenths) => tenths / 10),
  shaft1: between(5, 60),
  shaft2: between(5, 80),
  motor: fc.constantFrom("auto", "iec", "nema", "none"),
  maxShaftLoad: between(100, 5000),
  per: fc.constantFrom(1, 2),
  idlers: fc.constant(1),
  slowest: fc.constantFrom(0.95, 1),
  fastest: fc.constantFrom(1, 1.03),
};

function agrees({ power, rpm1, ratio, centre, service }, { starting, slowest, fastest, ...options }) {
  const rpm2 = rpm1 / ratio;
  if (starting) options.startTorque = (starting * 9550 * power) / rpm1;
  if (slowest) options.minRpm2 = slowest * rpm2;
  if (fastest) options.maxRpm2 = fastest * rpm2;
  const described =
    typeof service === "number"
      ? service
      : { machine: readMachine(BUILT_IN, service), driver: "normal", hours: 8, idlers: options.idlers ?? 0 };
  const expected = enumerate({ power, rpm1, rpm2, centre, service: described }, options);
  const found = BELT.DESIGN(power, rpm1, rpm2, centre, service, optionsText(options));
  expect(found.code ?? found.slice(1).map((row) => row.slice(2, 8))).toEqual(expected.length > 0 ? expected : "#N/A");
}

/** A few of the options at a time: with half of them at once, hardly anything would fit. */
const someOf = (options) =>
  fc
    .subarray(Object.keys(options), { maxLength: 4 })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, options[name]]))));

test("it finds the same drives as plain enumeration", () => {
  const options = someOf({ ...limits, range: fc.constantFrom("synchroflex", "pu22052", "htd") });
  fc.assert(fc.property(duty, options, agrees), { endOnFailure: true, seed: 4, numRuns: 200 });
});

test("so it does with a pulley that is already chosen", () => {
  const teeth = between(18, 60);
  const chosen = fc.oneof(fc.record({ z1: teeth }), fc.record({ z2: teeth }));
  const property = fc.property(duty, chosen, someOf(limits), (asked, pulley, options) =>
    agrees(asked, { ...options, ...pulley }),
  );
  fc.assert(property, { endOnFailure: true, seed: 6, numRuns: 100 });
});

test("so it does by nearness to a centre that may move far, or is too short", () => {
  const options = fc.record(
    { count: fc.constantFrom(1, 5), profile: fc.constantFrom("5M", "8M", "AT10", "H"), shaft2: between(10, 90) },
    { requiredKeys: ["count", "profile"] },
  );
  const property = fc.property(duty, fc.constantFrom(1, 0.25, 0.15), options, (asked, share, chosen) =>
    agrees({ ...asked, centre: asked.centre * share }, { ...chosen, rank: "centre", centreTol: 90 }),
  );
  fc.assert(property, { endOnFailure: true, seed: 8, numRuns: 200 });
});

test("so it does over every range", () => {
  const property = fc.property(duty, someOf(limits), (asked, options) => agrees(asked, { ...options, range: "all" }));
  fc.assert(property, { endOnFailure: true, seed: 7, numRuns: 40 });
});

test("so it does for the drive to order, among every maker's", () => {
  const options = someOf({ ...limits, material: fc.constantFrom("rubber", "polyurethane") });
  const property = fc.property(duty, options, (asked, chosen) => agrees(asked, { ...chosen, rank: "best" }));
  fc.assert(property, { endOnFailure: true, seed: 9, numRuns: 40 });
});

test("so it does in heat and oil, with peaks, and with a motor that has a load to start", () => {
  const moving = (torque, inertia) => ({
    surroundings: [{ temperature: 95 }, { oil: true }, { antistatic: true }],
    peaks: [{ startTorque: 5 * torque }, { startTorque: 2.5 * torque, reversing: true }, { motorPeak: 1.2 * torque }],
    moves: [
      { inertia, accelTime: 1 },
      { inertia, accelTime: 0.2, motorPeak: 7 * torque, motorInertia: inertia / 30 },
      { inertia, accelTime: 0.5, runTime: 1, cycle: 4, motorTorque: 1.3 * torque },
      { accelTime: 1 },
    ],
  });
  const kinds = fc.record({
    rank: limits.rank,
    count: limits.count,
    profile: fc.constantFrom("5M", "8M", "T10", "8MGT"),
  });
  const property = fc.property(duty, kinds, between(0, 9), (asked, options, index) => {
    const torque = (9550 * asked.power) / asked.rpm1;
    // The inertia that the running torque would bring to speed in a second.
    const inertia = Math.min(1e8, (95_500 * torque * asked.ratio ** 2) / asked.rpm1);
    agrees(asked, { ...options, range: "all", ...Object.values(moving(torque, inertia)).flat()[index] });
  });
  fc.assert(property, { endOnFailure: true, seed: 10, numRuns: 100 });
});

test("so it does with any parts", () => {
  const options = fc.record(
    { ...limits, parts: fc.constant("any"), profile: fc.constantFrom("L", "8M", "AT20") },
    { requiredKeys: ["parts", "profile"] },
  );
  fc.assert(fc.property(duty, options, agrees), { endOnFailure: true, seed: 5, numRuns: 12 });
});

// Two pulleys of 40 teeth take up 320 mm of an 8M belt, so 1200 mm puts them 440 mm apart.
test.each([430, 450])("of two belts of one length, the single-sided one is taken at a centre of %i", (centre) => {
  const shelf = [["D1200-8M-30"], ["1200-8M-30"]];
  expect(records(BELT.DESIGN(1, 1450, 1450, centre, 1.4, "z1=40; z2=40", shelf))[0].Belt).toBe("1200-8M-30");
});

test("it gives the catalogue's example", () => {
  expect(records(example("profile=H; minDia2=144; maxDia2=146"))).toMatchObject([
    {
      Rank: 1,
      Belt: "1000 H 100",
      Range: "synchrobelt",
      z1: 28,
      z2: 36,
      "Centre (mm)": near(1066.68, 0.005),
      "Output speed (rpm)": near(622.22, 0.005),
      "Service actual": near(1.47, 0.005),
    },
  ]);
});

test("with a machine's name, each range applies its own factor", () => {
  const drives = records(BELT.DESIGN(2, 800, 620, 1065, "light shock", "profile=H,T10,8M; count=100; driver=low"));
  expect(Object.fromEntries(drives.map((drive) => [drive.Range, drive["Service required"]]))).toEqual({
    synchrobelt: 1.2,
    synchroflex: 1.3,
    htd: 1.6,
  });
});

test("only the user's own stock is used", () => {
  const belts = records(example("count=500", [["Shelf"], ["1000 H 150"], [null], ["1010H100"], ["1400-R14M-40"]])).map(
    ({ Belt }) => Belt,
  );
  expect(new Set(belts)).toEqual(new Set(["1000 H 150", "1010 H 100"]));
  expect(example(null, [["1000 H 150"], ["SPZ 1250"]])).toMatchObject(refused(/"SPZ 1250"/));
  expect(example(null, [[null], [null]])).toMatchObject(refused(/no belt in it/));
});

test("parts that are not from stock are marked", () => {
  expect(
    records(example("profile=H; parts=any; count=50"))
      .map(({ Notes }) => Notes)
      .join(),
  ).toMatch(/Pulley of \d+ teeth: made to order/);
  expect(records(BELT.DESIGN(2, 800, 620, 600, 1.4, "profile=AT20; centreTol=20"))[0].Notes).toMatch(
    /availability unknown/,
  );
});

describe("the suggestion for a drive that fails", () => {
  const suggestion = (power, options) =>
    records(
      BELT.CHECK(
        [
          ["Belt", "z1", "z2", "rpm", "kW", "Service factor"],
          ["1200-8M-20", 32, 64, 1450, power, 1.5],
        ],
        options,
      ),
    )[0].Suggestion;

  test.each(["antistatic=yes", "oil=yes", "startTorque=200"])("is not withheld for the warning of %s", (options) =>
    expect(suggestion(8, options)).toMatch(/^\d+-\d+M/),
  );

  test("does not blame the belt for its motor", () =>
    expect(suggestion(0.75, "motorTorque=1")).toMatch(/needs a stronger motor/));
});

describe("when nothing fits", () => {
  test.each([
    ["maxWidth", { maxWidth: 5 }],
    ["maxDia1", { maxDia1: 20 }],
    ["minDia2", { minDia2: 700, profile: "H" }],
    ["centreTol", { centreTol: 0, profile: "H" }],
    ["speedTol", { speedTol: 0, profile: "H" }],
  ])("it names %s, and a value that is just enough", (name, options) => {
    const value = Number(new RegExp(`${name}=([\\d.]+)`).exec(example(optionsText(options)).message)[1]);
    expect(example(optionsText({ ...options, [name]: value }))[1][0]).toBe(1);
    expect(
      example(Object.entries({ ...options, [name]: value + (name.startsWith("min") ? 0.011 : -0.011) })).code,
    ).toBe("#N/A");
  });

  test("it gives the most power that can be carried, and advises it only if that is at least half", () => {
    const answer = (power) => BELT.DESIGN(power, 800, 620, 1065, 1.4);
    const { message } = answer(2000);
    const most = Number(/^No drive fits\. The power is too high .* carries ([\d.]+) kW\.$/.exec(message)[1]);
    expect([most, most * 1.02].map((power) => answer(power).code)).toEqual([undefined, "#N/A"]);
    expect(answer(most * 1.9).message).toContain(`a power of ${most} kW`);
    expect(answer(most * 2.1).message).not.toContain("a power of");
  });

  test.each([
    [0.75, 1440, 90, 400, 1.6],
    [0.264, 1500, 60, 250, 1.6, "range=all; maxDia2=200"],
    [0.75, 90, 1440, 400, 1.6],
  ])("it sends %f kW from %i to %i rpm to two stages, which then fit", (...duty) => {
    const { message } = BELT.DESIGN(...duty);
    expect(message).toMatch(/ratio of (16:1|25:1|1:16) is too much for one stage.*RECOMMEND/);
    expect(message).not.toMatch(/power/);
    expect(records(BELT.RECOMMEND(...duty)).map(({ Stage }) => Stage)).toContain(2);
  });

  test("it names a least output speed that is just enough", () => {
    const limited = (least) => example(`profile=H; z1=28; minRpm2=${least}; maxRpm2=660`);
    // 800 × 28 / 36 = 622.22 rpm.
    expect(limited(630)).toMatchObject(unavailable(/minRpm2=622\.22 \(now 630\)/));
    expect(records(limited(622.22))[0].z2).toBe(36);
  });

  test("it names a motor or a temperature that fails every drive", () => {
    // 2 kW at 800 rpm is 23.87 Nm.
    expect(example("motorTorque=10")).toMatchObject(unavailable(/^No drive fits\. The steady torque is 23\.87 Nm/));
    expect(example("temperature=150; profile=H")).toMatchObject(unavailable(/^No drive fits\. .*150 °C/));
  });

  test("it names other causes", () => {
    expect(BELT.DESIGN(2, 80_000, 62_000, 300, 1.4)).toMatchObject(unavailable(/speed is off the tables/));
    expect(BELT.DESIGN(20, 800, 620, 500, 1.4, "profile=XL")).toMatchObject(unavailable(/the profile \w+/));
    expect(example(null, [["450-5M-15"]])).toMatchObject(unavailable(/added to stock/));
    expect(example("maxDia1=20; maxDia2=20; maxWidth=10")).toMatchObject(
      unavailable(/together.*maxDia1=.*maxDia2=.*maxWidth=/),
    );
    expect(example("profile=S8M")).toMatchObject(unavailable(/No source rates/));
  });
});
