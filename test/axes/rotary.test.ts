// A rotary drive that starts and stops an inertia, against mechanics worked out here.
import fc from "fast-check";
import { BELT, lines, near, records, refused } from "../support/belt";

const report = (options, torque = 0.3, rpm = 3000) =>
  lines(BELT.REPORT("gt3:5GT", 30, 90, 600, 15, rpm, `${torque} Nm`, 1.5, `columns=all; ${options}`));
const within = (value) => near(value, 1e-3 * value);

/** A steel disc of 7850 kg/m³, 15 mm wide, in kg·cm². */
const disc = (diameter) => 1e4 * (Math.PI / 32) * 7850 * 0.015 * (diameter / 1000) ** 4;

test("peak and RMS torque agree with an integration of the motor's speed over its cycle", () => {
  const between = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
  const moves = fc.record({
    inertia: between(100, 50_000),
    motorInertia: between(10, 500),
    accelTime: between(2, 100),
    runTime: between(0, 200),
    rest: between(0, 200),
    torque: between(5, 200),
  });
  const property = fc.property(moves, ({ inertia, motorInertia, accelTime, runTime, rest, torque }) => {
    const [move, omega] = [2 * accelTime + runTime, 100 * Math.PI];
    const cycle = Number((move + rest).toFixed(2));
    const given = Object.entries({ inertia, motorInertia, accelTime, runTime, cycle });
    const found = report(given.map((pair) => pair.join("=")).join(";"), torque);
    const [small, large] = ["small", "large"].map((it) => disc(found[`Outside diameter of the ${it} pulley`].Value));
    const atMotor = small + (large + inertia) / 9;
    const speedAt = (time) => omega * Math.max(0, Math.min(1, time / accelTime, (move - time) / accelTime));
    const step = 0.001;
    const torques = Array.from({ length: Math.round(cycle / step) }, (_, index) => {
      const [from, to] = [speedAt(index * step), speedAt((index + 1) * step)];
      return from + to > 1e-6 ? torque + (1e-4 * (atMotor + motorInertia) * (to - from)) / step : 0;
    });
    const rms = Math.sqrt(torques.reduce((sum, each) => sum + each ** 2, 0) / torques.length);
    expect(found["Inertia at the motor"].Value).toEqual(within(atMotor));
    expect(found["Inertia ratio"].Value).toEqual(within(atMotor / motorInertia));
    expect(found["Peak torque at the motor"].Value).toEqual(within(Math.max(...torques)));
    expect(found["RMS torque at the motor"].Value).toEqual(within(rms));
  });
  fc.assert(property, { seed: 25, numRuns: 40 });
});

test("the belt takes the torque that speeds up what lies behind it, or a greater start torque or motor's peak", () => {
  const move = "inertia=450; accelTime=0.2; motorInertia=3";
  const found = report(move);
  const needed = 0.3 + (1e-4 * found["Inertia at the motor"].Value * 100 * Math.PI) / 0.2;
  const startOf = (more) => report(`${move}; ${more}`)["Start torque at the driver"].Value;
  expect([startOf(""), startOf("startTorque=1"), startOf("startTorque=12"), startOf("motorPeak=14")]).toEqual(
    [needed, needed, 12, 14].map(within),
  );
  expect(report("inertia=4500; accelTime=0.2").Verdict.Value).toBe("FAIL");
});

test("the stiffness is that of two spans as springs, each half of the belt", () => {
  const found = report("inertia=450; accelTime=0.2");
  const radius = (90 * 5) / (2 * Math.PI) / 1000;
  const stiffness = 2 * (found["Spring rate"].Value / 0.3) * radius ** 2;
  const inertia = 1e-4 * (450 + disc(found["Outside diameter of the large pulley"].Value));
  expect(found["Torsional stiffness"].Value).toEqual(within(stiffness));
  expect(found["Natural frequency"].Value).toEqual(within(Math.sqrt(stiffness / inertia) / (2 * Math.PI)));
});

test("the motor's checks warn above 80 % and fail above 100 %", () => {
  const move = "inertia=90; accelTime=0.2; runTime=0.2; cycle=1; motorInertia=3";
  const { "Peak torque at the motor": peak, "RMS torque at the motor": rms } = report(move);
  const results = (name, line, needed) =>
    [0.79, 0.81, 1.01].map((share) => report(`${move}; ${name}=${needed / share}`)[line].Value);
  expect(results("motorPeak", "Motor's peak torque", peak.Value)).toEqual(["OK", "WARN", "FAIL"]);
  expect(results("motorTorque", "Motor's rated torque", rms.Value)).toEqual(["OK", "WARN", "FAIL"]);
});

test("a design's pulleys suit the motor: none of its drives overloads it", () => {
  const options = "driver=servo; inertia=100; accelTime=0.1; motorInertia=1.6; motorPeak=5.5; motor=none";
  const designs = (more) => records(BELT.DESIGN("0.3 Nm", 3000, 1000, 200, 1.5, `${more}; range=gt3; count=200`));
  const peakOf = ({ Belt, Profile, "Width (mm)": width, z1, z2 }) =>
    lines(BELT.REPORT(Profile, z1, z2, Belt, width, 3000, "0.3 Nm", 1.5, options))["Peak torque at the motor"].Value;
  expect(Math.max(...designs(options).map(peakOf))).toBeLessThanOrEqual(5.5);
  expect(Math.max(...designs("startTorque=5.5; motor=none").map(peakOf))).toBeGreaterThan(5.5);
});

test("without the options a report has no rows of a motor, and an impossible cycle is named", () => {
  expect(report("")["Motor speed"]).toBeUndefined();
  const impossible = BELT.REPORT("5GT", 30, 90, 600, 15, 3000, 0.1, 1.5, "accelTime=0.5; runTime=1; cycle=1.5");
  expect(impossible).toMatchObject(refused(/^cycle is 1.5\ss, but the move alone takes 2\ss/));
});
