// No maker's worked example was available, so the expected values are calculated here from the printed figures.
import { axisTable, designAxes, evaluateAxis, stiffnessAt } from "../../lib/src";
import { BELT, lines, near, records, refused, unavailable } from "../support/belt";

const G = 9.80665;
const close = (value) => near(value, 1e-9 * value);
const valuesOf = (report) => Object.fromEntries(Object.values(lines(report)).map((it) => [it.Quantity, it.Value]));
/** A solid steel disc takes as much to accelerate as half its mass. Sizes in mm. */
const disc = (diameter, width) => (7850 * Math.PI * (diameter / 2000) ** 2 * (width / 1000)) / 2;

describe("against an independent calculation", () => {
  test("a slide: 50 kg at 2 m/s and 10 m/s², on 25 AT10 and 24 teeth", () => {
    const d = 240 / Math.PI;
    // 4240 mm of Megadyne's 0.16 kg/m, and two pulleys that are 1.86 mm under their pitch diameter.
    const moved = 50 + 4.24 * 0.16 + 2 * disc(d - 1.86, 25);
    const pull = moved * 10 + 0.05 * 50 * G + 100;
    // Mulco gives 57.4 N/cm at 500 rpm, and Megadyne 65. Megadyne allows 4000 N at EA = 1 MN, and Gates 4209 N.
    const [teeth, cords, stiffness] = [57.4 * 12 * 2.5, 4000, 4e6 / 4240];
    const tension = 1.5 * pull;
    const options = "friction=0.05; force=100";
    expect(records(BELT.AXIS(50, 2, 10, 2000, 1.5, `${options}; profile=AT10; teeth=24`))).toContainEqual({
      Rank: expect.any(Number),
      Belt: "25 AT10 PU steel, open",
      Profile: "AT10",
      Teeth: 24,
      "Width (mm)": 25,
      "Pitch diameter (mm)": close(d),
      "Speed (rpm)": close(500),
      "Torque (Nm)": close((pull * d) / 2000),
      "Pull (N)": close(pull),
      "Tension (N)": close(tension),
      "Shaft load (N)": close(2 * tension),
      "Governing check": "Tooth shear",
      "Utilisation (%)": close((100 * tension) / teeth),
      "Stiffness (N/mm)": close(stiffness),
      "Deflection (mm)": close(pull / stiffness),
      "Natural frequency (Hz)": close(Math.sqrt((stiffness * 1000) / 50) / (2 * Math.PI)),
      "Length (mm)": 4240,
      Notes: expect.stringMatching(/make a real axis softer/),
    });
    const report = BELT.AXISREPORT("AT10", 24, 25, 50, 2, 10, 2000, 1.5, `${options}; columns=all`);
    expect(lines(report)["Tension member"]).toMatchObject({ Needed: close(2 * tension), Allowed: cords });
    expect(lines(report)["Allowable load"].Basis).toMatch(/Megadyne/);
    expect(valuesOf(report)).toMatchObject({
      "Inertia at the shaft": close(moved * (d / 2000) ** 2 * 1e4),
      "Span frequency": close(Math.sqrt(tension / 0.16) / (2 * 2)),
      "Take-up at a shaft": close((tension * 2120) / 1e6),
      "Take-up at a clamp": close((tension * 4240) / 1e6),
      Verdict: "OK",
    });
  });

  test("a lift: 200 kg at 0.8 m/s and 2 m/s², on two 8M-30 and 30 teeth", () => {
    const d = 240 / Math.PI;
    const outside = BELT.OUTSIDEDIA("8M", 30);
    const pull = (200 + 2 * 6.24 * 0.21 + 4 * disc(outside, 30)) * 2 + 200 * G;
    const report = BELT.AXISREPORT("8M", 30, 30, 200, 0.8, 2, 3000, 1.7, "kind=lift; belts=2");
    expect(valuesOf(report)).toMatchObject({
      Pull: close(pull),
      Torque: close((pull * d) / 2000),
      "Torque at constant speed": close((200 * G * d) / 2000),
      "Static tension per span": close((1.7 * pull) / 2),
      // Megadyne at 200 rpm; Gates' load and spring rate.
      "Pull that the teeth carry": close(59 * 12 * 3),
      "Allowable load": 4676,
      Stiffness: close((2 * 4 * 1169063) / 6240),
      Utilisation: close((100 * 1.7 * pull) / 2 / 2124),
    });
    expect(report.flat().join(" ")).toMatch(/No factor allows for a broken belt: the load then falls/);
    for (const { Notes } of records(BELT.AXIS(200, 0.8, 2, 3000, 1.7, "kind=lift"))) expect(Notes).toMatch(/falls/);
  });

  test("a conveyor: 120 kg at 30 m/min up 10°, on a welded 50 T10 and 30 teeth", () => {
    const pull = 120 * G * (Math.sin(Math.PI / 18) + 0.3);
    const options = "kind=conveyor; friction=0.3; incline=10; columns=all";
    const report = BELT.AXISREPORT("T10", 30, 50, 120, "30 m/min", 0, 4003, 1.4, options);
    // Six teeth count, at Mulco's 44.8 N/cm for 100 rpm. The weld halves Gates' 3929 N.
    expect(lines(report)["Tooth shear"]).toMatchObject({ Needed: close(1.4 * pull), Allowed: close(44.8 * 6 * 5) });
    expect(lines(report)["Tension member"]).toMatchObject({ Needed: close(2.1 * pull), Allowed: 1964.5 });
    expect(valuesOf(report)).toMatchObject({
      "Timing belt": "50 T10 PU steel, welded",
      "Static shaft load": close(1.4 * pull),
      "Belt length": 8310,
      "Centre distance on that belt": 4005,
    });
  });

  test("an omega drive's belt stands still, and needs the teeth and idlers of reverse bending", () => {
    const omega = (teeth) => valuesOf(BELT.AXISREPORT("AT5", teeth, 25, 30, 1, 5, 5000, 1.5, "kind=omega; friction=0"));
    const d = 120 / Math.PI;
    expect(omega(24)).toMatchObject({
      Pull: close(5 * (30 + disc(d - 1.23, 25) + 2 * disc(60, 25))),
      "Least idler diameter": 60,
      "Belt length": 5155,
      Verdict: "OK",
    });
    expect(omega(19)).toMatchObject({ "Least teeth": "FAIL", Verdict: "FAIL" });
  });

  test("a printer's 2GT belt has Gates' rated torque, working tension, Y and least tension", () => {
    const [best] = records(BELT.AXIS("500 g", "300 mm/s", "5000 mm/s²", 350, 1.5, "friction=0.02"));
    expect(best).toMatchObject({ Belt: "2GT-6 rubber, open", Teeth: 16, "Tension (N)": near(2 * 4.44822, 1e-4) });
    const report = lines(BELT.AXISREPORT("GT2", 20, 6, 0.5, 0.004, 5, 350, 1.5, "friction=0.02"));
    expect(report["Allowable load"].Value).toBe(173);
    expect(report["Spring rate"].Value).toEqual(near(2048 * 2.05 * 4.44822, 0.1));
    // 1.63 lbf·in at 10 rpm or less, on a radius of 20/π mm.
    expect(report["Pull that the teeth carry"].Value).toEqual(near((1.63 * 112.985) / (20 / Math.PI), 0.001));
  });

  test("a GT belt's working tension limits its net pull, and only 2GT has a figure for its cords", () => {
    const checked = (profile, mass, options = "") =>
      lines(BELT.AXISREPORT(profile, 20, 6, mass, 0.5, 20, 400, 1.5, `friction=0.02; columns=all; ${options}`));
    // An ordinary printer. SDP/SI's Table 3 gives 111 N per inch, and Gates 173 N in a span of 6 mm.
    const printer = checked("2GT", 0.6, "shaft1=5");
    expect(printer["Working pull"].Allowed).toEqual(close((111 * 6) / 25.4));
    expect(printer["Tension member"]).toMatchObject({ Needed: close(2 * printer["Design pull"].Value), Allowed: 173 });
    expect(printer.Verdict.Value).toBe("OK");
    expect(checked("2GT", 0.9)["Working pull"].Value).toBe("FAIL");
    expect(checked("2GT", 0.6, "tension=160")["Tension member"].Value).toBe("FAIL");
    expect(checked("3GT", 0.6, "tension=110").Verdict).toMatchObject({
      Value: "WARN",
      Basis: expect.stringMatching(/No source says what the cords take/),
    });
  });

  test("the belt must take the motor's peak torque, and the motor must move the load", () => {
    const withPeak = (torque) =>
      valuesOf(BELT.AXISREPORT("AT10", 24, 25, 50, 2, 10, 2000, 1.5, `friction=0; peakTorque=${torque}`));
    expect(withPeak(60)).toMatchObject({ "Static tension per span": close(500 * Math.PI), Verdict: "OK" });
    expect(withPeak(70)).toMatchObject({ "Governing check": "Tooth shear at start", Verdict: "FAIL" });
    expect(withPeak(15)).toMatchObject({ "Governing check": "Motor torque", Verdict: "FAIL" });
  });
});

describe("stiffness against a chain of springs", () => {
  /** Pushes one node of a chain that is held at both ends with 1 N, and solves its equations by elimination. */
  function chainStiffness(springs, rate, node) {
    let [coupling, load] = [0, 0];
    const rows = Array.from({ length: springs - 1 }, (_, index) => {
      const pivot = 2 * rate - rate * coupling;
      [coupling, load] = [rate / pivot, (Number(index + 1 === node) + rate * load) / pivot];
      return [coupling, load];
    });
    return 1 / rows.slice(node - 1).reduceRight((next, [share, moved]) => moved + share * next, 0);
  }

  test.each(["slide", "omega"])("%s", (kind) => {
    const input = { profile: "T5", teeth: 20, width: 16, mass: 5, speed: 1, acceleration: 5, centre: 1000, service: 1 };
    const axis = evaluateAxis(input, `kind=${kind}; friction=0`);
    // A spring for each half millimetre of Gates' EA, from the middle of the driving pulley's wrap, or from a clamp.
    const [springs, rate] = [2 * axis.length, 2 * 124444];
    const before = kind === "slide" ? 25 : (axis.length - 1000) / 2;
    for (const position of [50, 300, 500, 950])
      expect(stiffnessAt(axis, position)).toEqual(near(chainStiffness(springs, rate, 2 * (position + before)), 1e-5));
    const everywhere = Array.from({ length: springs / 10 - 1 }, (_, at) => chainStiffness(springs, rate, 10 * at + 10));
    expect(axis.stiffness).toEqual(near(Math.min(...everywhere), 0.02));
  });
});

describe("units", () => {
  const pullOf = (...args) => records(BELT.AXIS(...args, "friction=0.1; profile=AT10; teeth=20"))[0];
  test.each([
    [
      ["100 lb", "120 m/min", "0.5 g", "6 ft"],
      [45.359237, 2, G / 2, 1828.8],
    ],
    [
      ["2500 g", "800 mm/s", "3000 mm/s^2", "1 m"],
      [2.5, 0.8, 3, 1000],
    ],
    [
      ["0,05 t", "100 ft/min", "100 in/s²", 900],
      [50, 0.508, 2.54, 900],
    ],
  ])("%j", (written, metric) => {
    const { "Pull (N)": pull, "Speed (rpm)": rpm } = pullOf(...metric, 1.2);
    expect(pullOf(...written, 1.2)).toMatchObject({ "Pull (N)": close(pull), "Speed (rpm)": close(rpm) });
  });

  test("units=inch converts every figure and sentence", () => {
    const [metric, inch] = ["metric", "inch"].map((units) =>
      BELT.AXIS(20, 1, 5, 900, 1.5, `kind=lift; units=${units}`),
    );
    expect(records(inch)[0]["Stiffness (lbf/in)"]).toEqual(
      near(records(metric)[0]["Stiffness (N/mm)"] * 5.71015, 0.01),
    );
    const report = BELT.AXISREPORT("T5", 20, 25, 20, 1, 5, 900, 1.5, "kind=omega; friction=0; units=inch");
    expect([inch, report].flat(2).filter((cell) => /\b(mm|N|Nm|kg|kW)\b|m\/s/.test(cell))).toEqual([]);
  });
});

test("the library gives what AXIS gives", () =>
  expect(
    axisTable(designAxes({ mass: 20, speed: 1, acceleration: 5, centre: 900, service: 1.5 }, "kind=lift")),
  ).toEqual(BELT.AXIS(20, 1, 5, 900, 1.5, "kind=lift")));

test.each([
  [[-1, 1, 5, 900, 1.5, "friction=0"], /^mass is -1, but must be more than 0/],
  [["3 m/s", 1, 5, 900, 1.5, "friction=0"], /^mass is "3 m\/s", but it takes a number with kg/],
  [[20, "1 g", 5, 900, 1.5, "friction=0"], /^speed is "1 g"/],
  [[20, 1, null, 900, 1.5, "friction=0"], /^acceleration is blank/],
  [[20, 1, 5, "long", 1.5, "friction=0"], /^centre is "long"/],
  [[20, 1, 5, 900, 0.5, "friction=0"], /^service is 0.5/],
  [[20, 1, 5, 900, 1.5], /friction is missing.*0.02 for a rolling/],
  [[20, 1, 5, 900, 1.5, "kind=conveyor"], /friction is missing.*0.2 on UHMWPE, and 0.5 on steel/],
  [[20, 1, 5, 900, 1.5, "kind=lfit"], /^kind is "lfit".*Did you mean lift/],
  [[20, 1, 5, 900, 1.5, "kind=lift; incline=120"], /^incline is "120"/],
  [[20, 1, 5, 900, 1.5, "kind=lift; incline=0"], /^incline is 0, but a lift/],
  [[20, 1, 0, 900, 1.5, "friction=0"], /Nothing loads the belt/],
  [[20, 1, 5, 900, 1.5, "kind=lift; profile=omega:8M"], /takes no range/],
])("%j is refused", (args, message) => expect(BELT.AXIS(...args)).toMatchObject(refused(message)));

test.each([
  ["XL", 9.5, "slide", /No source gives the allowable load or the spring rate of an open XL/],
  ["2GT", 6, "conveyor", /No source rates a welded 2GT/],
  ["8M", 20, "omega", /reverse bending/],
  ["T5", 12, "slide", /only at 6, 10, 16, 25/],
])("%s at %d mm on a %s says what is missing", (profile, width, kind, message) =>
  expect(BELT.AXISREPORT(profile, 24, width, 5, 1, 5, 900, 1.5, `kind=${kind}; friction=0.1`)).toMatchObject(
    unavailable(message),
  ),
);

test("a pulley past the makers' speeds fails, and is not rated", () => {
  const report = valuesOf(BELT.AXISREPORT("AT3", 15, 10, 1, 7, 5, 9000, 1.5, "friction=0"));
  expect([report["Pulley speed"], report.Verdict, report["Tooth shear"]]).toEqual(["FAIL", "FAIL", undefined]);
});
