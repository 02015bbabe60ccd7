// A motor, its gearbox and its move on a linear axis.
import fc from "fast-check";
import { BELT, lines, near, records, refused, unavailable } from "../support/belt";

const G = 9.80665;
const valuesOf = (report) => Object.fromEntries(Object.values(lines(report)).map((it) => [it.Quantity, it.Value]));
const within = (value, share) => near(value, share * value);
const ownMass = (report) => report["Moving mass of the belts"] + report["Reduced mass of the pulleys"];

describe("published slides", () => {
  /** The examples have pulleys of their own and no belt, so the mass is set to move as much as theirs. */
  function slide(teeth, { mass, pulleys, friction }, [speed, acceleration], options) {
    const report = (load) =>
      valuesOf(
        BELT.AXISREPORT(
          "T2.5",
          teeth,
          20,
          load,
          speed,
          acceleration,
          1200,
          1,
          `friction=${(friction * mass) / load}; ${options}`,
        ),
      );
    return report(mass + pulleys - ownMass(report(mass)));
  }

  test("Yaskawa, Junma series catalogue, p. 38: 4 kg behind a 5:1 gear", () => {
    // Two aluminium pulleys of 64 × 20 mm; 80 teeth are 0.5 % smaller. The large gear is steel, 100 × 20 mm.
    const pulleys = 2690 * Math.PI * 0.032 ** 2 * 0.02;
    const gearInertia = 1e4 * (3.62e-5 + ((Math.PI / 32) * 7870 * 0.02 * 0.1 ** 4) / 25);
    const options = `ratio=5; efficiency=90; gearInertia=${gearInertia}; force=${0.05 / 0.032}; stroke=500; cycle=1.5`;
    expect(slide(80, { mass: 4, pulleys, friction: 0.2 }, ["30 m/min", 5], options)).toMatchObject({
      "Speed of the pulley": within(149, 0.007),
      "Motor speed": within(745, 0.007),
      "Steady torque at the motor": within(0.0669, 0.007),
      "Inertia at the motor": within(2.69, 0.01),
      "Time to speed": near(0.1, 1e-9),
      "Time at speed": near(0.9, 1e-9),
    });
  });

  test("Weihong, WISE servo manual, 3.5.2.2: a direct drive, without its two slips", () => {
    // It lists 10 kg but works with 2. Its inertial torque of 0.751 Nm should be 0.733, so that its peak of 0.812 Nm
    // should be 0.794, and its RMS of 0.241 Nm should be 0.236. 63 teeth are 0.3 % larger than its 50 mm pulleys.
    const options = "efficiency=0.8; stroke=1 m; cycle=2; motorInertia=8.7e-5 kgm2";
    expect(slide(63, { mass: 2, pulleys: 0.5, friction: 0.1 }, [1 / 0.9, 1 / 0.09], options)).toMatchObject({
      "Motor speed": within(424.8, 0.005),
      "Inertia at the motor": within(15.6, 0.008),
      "Inertia ratio": within(17.9, 0.01),
      "Steady torque at the motor": within(0.061, 0.01),
      "Peak torque at the motor": within(0.794, 0.005),
      "RMS torque at the motor": within(0.236, 0.005),
    });
  });
});

const spread = (least, most) => fc.integer({ min: 0, max: 1000 }).map((at) => least * (most / least) ** (at / 1000));
const moves = fc.record({
  kind: fc.constantFrom("slide", "lift"),
  mass: spread(1, 100),
  speed: spread(0.2, 4),
  acceleration: spread(1, 30),
  stroke: spread(20, 1900),
  rest: spread(0.01, 3),
  ratio: fc.constantFrom(1, 3, 10),
  efficiency: spread(60, 100),
  gearInertia: spread(0.01, 2),
  motorInertia: spread(0.1, 10),
  balanced: fc.constantFrom(0, 0.5, 0.9),
});

/** Steps a controller through the move: it speeds up, holds its speed, and brakes when it must to stop in time. */
function simulated({ speed, acceleration, stroke }, torqueAt) {
  const step = Math.min(speed / acceleration, Math.sqrt(stroke / 1000 / acceleration)) / 4000;
  let [at, velocity, time, squares, peak, fastest, braking] = [0, 0, 0, 0, 0, 0, false];
  do {
    braking ||= velocity ** 2 / (2 * acceleration) >= stroke / 1000 - at;
    const rate = braking ? -acceleration : velocity < speed ? acceleration : 0;
    const torque = torqueAt(rate);
    at += (velocity + (rate * step) / 2) * step;
    velocity += rate * step;
    [time, squares] = [time + step, squares + torque ** 2 * step];
    [peak, fastest] = [Math.max(peak, Math.abs(torque)), Math.max(fastest, velocity)];
  } while (velocity > 0);
  return { time, squares, peak, fastest };
}

test("seeded moves agree with a numerical integration of torque over time", () => {
  const seen = new Set();
  const agrees = ({ mass, speed, acceleration, rest, balanced, ...options }) => {
    const { kind, stroke, ratio, efficiency, gearInertia, motorInertia } = options;
    const counterweight = kind === "lift" ? balanced * mass : 0;
    const radius = 0.24 / (2 * Math.PI);
    // 4240 mm of 0.16 kg/m, and two steel discs 25 mm wide and 1.86 mm under the pitch diameter.
    const moved = mass + counterweight + 4.24 * 0.16 + 7850 * Math.PI * (radius - 0.00093) ** 2 * 0.025;
    const force = 0.05 * mass * G + (kind === "lift" ? (mass - counterweight) * G : 0);
    const steady = (force * radius) / ratio / (efficiency / 100);
    const torqueAt = (rate) =>
      steady + (moved * rate * radius) / ratio + ((gearInertia + motorInertia) * 1e-4 * rate * ratio) / radius;
    const { time, squares, peak, fastest } = simulated({ speed, acceleration, stroke }, torqueAt);
    const cycle = time + rest;
    const given = Object.entries({ ...options, cycle, counterweight, friction: 0.05 });
    const report = BELT.AXISREPORT("AT10", 24, 25, mass, speed, acceleration, 2000, 1.5, given);
    expect(valuesOf(report)).toMatchObject({
      "Motor speed": within((fastest / radius) * ratio * (30 / Math.PI), 0.002),
      "Peak torque at the motor": within(peak, 1e-6),
      "RMS torque at the motor": within(
        Math.sqrt((squares + (kind === "lift" ? steady ** 2 * rest : 0)) / cycle),
        0.002,
      ),
    });
    const triangular = report.flat().join(" ").includes("the move is triangular");
    expect(triangular).toBe(speed ** 2 / acceleration > stroke / 1000);
    seen.add(`${kind} ${triangular}`);
  };
  fc.assert(fc.property(moves, agrees), { seed: 25, numRuns: 60 });
  expect(seen.size).toBe(4);
});

const stage = (options) => BELT.AXISREPORT("AT10", 24, 25, 50, 2, 10, 2000, 1.5, `friction=0.02; ${options}`);

describe("the motor's data sheet", () => {
  const move = "ratio=5; efficiency=95; stroke=1500; cycle=2; motorInertia=4";
  const free = valuesOf(stage(move));
  const [peak, rms] = [free["Peak torque at the motor"], free["RMS torque at the motor"]];

  test.each([
    [0.79, "OK"],
    [0.81, "WARN"],
    [1.01, "FAIL"],
  ])("%d of the peak or of the rated torque is %s", (share, verdict) => {
    expect(valuesOf(stage(`${move}; motorPeak=${peak / share}`)).Verdict).toBe(verdict);
    expect(valuesOf(stage(`${move}; motorTorque=${rms / share}`)).Verdict).toBe(verdict);
  });

  test("an inertia ratio over 10 names a gear ratio that mends it", () => {
    const verdictAt = (ratio) => lines(stage(`ratio=${ratio}; gearInertia=0.5; motorInertia=1`)).Verdict;
    const mended = Number(/A ratio of ([\d.]+):1/.exec(verdictAt(3).Basis)[1]);
    expect([mended - 0.1, mended].map((ratio) => verdictAt(ratio).Value)).toEqual(["WARN", "OK"]);
    expect(lines(stage("gearInertia=11; motorInertia=1")).Verdict.Basis).toMatch(/No ratio mends/);
  });

  test("the belt takes the motor's peak through the gearbox", () => {
    const pullOf = (options) => valuesOf(stage(options))["Pull of the peak torque"];
    expect(pullOf("ratio=5; efficiency=90; motorPeak=10")).toEqual(near(pullOf("peakTorque=45"), 1e-9));
    expect(valuesOf(stage("ratio=5; motorPeak=14"))["Governing check"]).toBe("Tooth shear at start");
  });

  test("a rated torque is not passed without the cycle, unless even the peak is within it", () => {
    expect(lines(stage("ratio=5; motorInertia=4; motorTorque=3")).Verdict.Basis).toMatch(/give the cycle/);
    expect(valuesOf(stage("ratio=5; motorInertia=4; motorTorque=8")).Verdict).toBe("OK");
  });

  test("a design takes the pulley that suits the motor", () => {
    // The rotor's own torque falls as the pulley grows, so the smallest pulley overloads a heavy one.
    const first = (options) => records(BELT.AXIS(2, 2, 20, 1000, 1.5, `friction=0; profile=AT5; ${options}`))[0];
    const motor = "motorInertia=12; motorPeak=3.3";
    const peakOn = ({ Teeth, "Width (mm)": width }) =>
      valuesOf(BELT.AXISREPORT("AT5", Teeth, width, 2, 2, 20, 1000, 1.5, `friction=0; ${motor}`))[
        "Peak torque at the motor"
      ];
    expect(peakOn(first(motor))).toBeLessThanOrEqual(0.8 * 3.3);
    const light = "motorInertia=12; motorPeak=2.7";
    expect(first(light).Teeth).toBeGreaterThan(first("").Teeth);
    expect(peakOn(first(light))).toBeLessThanOrEqual(0.8 * 2.7);
  });

  test("a motor that is too weak is named, with what would do", () =>
    expect(BELT.AXIS(50, 2, 10, 2000, 1.5, "friction=0.02; motorPeak=1")).toMatchObject(
      unavailable(/motorPeak=[\d.]+ Nm \(now 1\)/),
    ));
});

test("a carriage is not belt: Mehmood et al.'s stage has 5816 mm between its clamps", () => {
  const report = (options) =>
    valuesOf(BELT.AXISREPORT("AT10", 32, 32, 138, 1.84, 5, 2936, 1, `friction=0; ${options}`));
  expect(report("carriage=376")).toMatchObject({
    "Length to order": 5820,
    Stiffness: near((4 * 1285969) / 5820, 1e-6),
  });
  expect(report("")["Length to order"]).toBe(6200);
});

test("a counterweight is accelerated, takes from the weight, and still hangs on the belt", () => {
  const lift = (counterweight) =>
    BELT.AXISREPORT("AT10", 30, 50, 200, 0.5, 1, 2000, 1.5, `kind=lift; counterweight=${counterweight}; columns=all`);
  const report = valuesOf(lift(150));
  const pull = 350 + ownMass(report) + 50 * G;
  expect(report).toMatchObject({ Pull: near(pull, 1e-6), "Static shaft load": near(3 * pull + 300 * G, 1e-6) });
  expect(lines(lift(150))["Tension member"].Needed).toEqual(near(3 * pull + 150 * G, 1e-6));
  expect(valuesOf(lift(250))["Lifting force"]).toEqual(near(50 * G, 1e-9));
});

test("the user's own tension is held to the pull and to the cords", () => {
  // The pull is about 525 N, and 790 N with the service factor. Mulco allows 3500 N, and the others 4000.
  const verdicts = [500, 600, 900, 3300].map((tension) => valuesOf(stage(`tension=${tension}`)).Verdict);
  expect(verdicts).toEqual(["FAIL", "WARN", "OK", "FAIL"]);
  expect(valuesOf(stage("tension=900"))["Span frequency"]).toEqual(near(Math.sqrt(900 / 0.16) / 4, 1e-9));
});

test.each([
  ["stroke=1000; cycle=0.5", /^cycle is 0.5 s, but the move alone takes 0.7 s/],
  ["stroke=2100", /^stroke is 2100 mm, but the axis has only 2000 mm/],
  ["stroke=1900; carriage=200", /only 1800 mm of travel: its centre distance less the carriage/],
  ["carriage=2000", /leaves no travel/],
  ["cycle=2", /^cycle needs stroke/],
  ["counterweight=10", /only a lift/],
  ["kind=omega; carriage=100", /only a slide or a lift/],
  ["efficiency=120", /^efficiency is "120"/],
  ["motorTorque=5; motorPeak=2", /may be swapped/],
])("%s is refused", (options, message) => expect(stage(options)).toMatchObject(refused(message)));

test("rank=best gives the slide of 20 kg a belt with reserve, on a pulley for a 14 mm shaft", () => {
  const [best] = records(BELT.AXIS(20, 2, 10, 1500, 1.5, "friction=0.05; rank=best"));
  expect(best).toMatchObject({
    Profile: "AT5",
    Notes: expect.stringMatching(/14 mm, which the pulley takes/),
  });
  expect(best["Utilisation (%)"]).toBeLessThanOrEqual(70);
  expect(BELT.AXIS(20, 2, 10, 1500, 1.5, "friction=0.05; reserve=20")).toMatchObject(refused(/needs rank=best/));
});
