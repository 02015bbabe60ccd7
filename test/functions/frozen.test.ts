// A program may change a result, and no later call is the worse for it.
import * as library from "../../src/index";

const drive = { belt: "1200-8M-30", z1: 32, z2: 64, rpm: 1450, power: 3, service: "fan" };
const move = { mass: 20, speed: 1, acceleration: 5, centre: 1500, service: 1.5 };
const pulleys = [
  ["name", "x", "y", "teeth", "rpm", "power"],
  ["Motor", 0, 0, 32, 1450, ""],
  ["Fan", 400, 0, 64, "", 3],
];

const CALLS = {
  evaluateDrive: () => library.evaluateDrive(drive, "motor=iec; temperature=40"),
  "a polyurethane drive": () => library.evaluateDrive({ ...drive, belt: "25 AT10/1250", service: "lathe" }),
  "a premium grade": () => library.evaluateDrive({ ...drive, belt: "1200-8M-20 CXP", power: 5 }, "inertia=50"),
  "a servo": () => library.evaluateDrive({ ...drive, belt: "450-5GT-15", power: 0.4 }, "driver=servo; inertia=20"),
  designDrives: () =>
    library.designDrives({ power: 3, rpm1: 1450, rpm2: 725, centre: 400, service: "fan" }, "range=all"),
  decode: () => library.decode("1200-8M-30 HP"),
  layOutBelt: () => library.layOutBelt("8M", pulleys, "belt=1200-8M-30; move=Fan; service=fan"),
  drawPulley: () => library.drawPulley({ profile: "8M", teeth: 30, width: 20 }),
  designAxes: () => library.designAxes(move, "friction=0.02"),
  evaluateAxis: () => library.evaluateAxis({ ...move, profile: "AT10", teeth: 24, width: 25 }, "friction=0.02"),
};

/** Every object that can be reached from a value, with the way to it. */
function objectsIn(value, path = "", found = new Map()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.set(value, path);
  for (const [field, inner] of Object.entries(value)) objectsIn(inner, `${path}.${field}`, found);
  return found;
}

test.each(Object.entries(CALLS))("all that two results share is frozen: %s", (_, call) => {
  const [first, second] = [objectsIn(call()), objectsIn(call())];
  const shared = [...first].filter(([object]) => second.has(object));
  expect(shared.length).toBeGreaterThan(0);
  expect(shared.filter(([object]) => !Object.isFrozen(object)).map(([, path]) => path)).toEqual([]);
});

test("a change to the rater is refused, and what is the result's own can be changed", () => {
  const result = library.evaluateDrive(drive);
  expect(Reflect.set(result.drive.section.rater, "tension", () => 0)).toBe(false);
  result.findings.length = 0;
  result.drive.width = 1;
  expect(library.evaluateDrive(drive)).toMatchObject({ tension: result.tension, drive: { width: 30 } });
});
