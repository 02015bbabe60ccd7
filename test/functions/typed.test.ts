// Numbers and units as people type them.
import { readHours, readLength, readPower, readPowerAt, readRatio, readRpm } from "../../src/reading/read";
import { BELT, near, readFixture, refused } from "../support/belt";

test.each(readFixture("typed.json"))("$formula ($why)", ({ formula: [id, ...args], expect: wanted, within }) =>
  expect(BELT[id](...args)).toEqual(near(wanted, within)),
);

// As robots' manuals and shops write them.
test.each(readFixture("typed-belts.json"))("$formula ($source)", ({ formula: [id, ...args], expect: wanted, within }) =>
  expect(BELT[id](...args)).toEqual(typeof wanted === "number" ? near(wanted, within) : refused(/may count its teeth/)),
);

describe("a slash", () => {
  test.each([
    [readPower, "1/2 hp", 0.7457 / 2],
    [readPower, "3/4 HP", 0.7457 * 0.75],
    [readPower, "7-1/2 hp", 0.7457 * 7.5],
    [readPower, "½ kW", 0.5],
    [readPower, "11 kW / 15 hp", 11],
    [readPower, "10 hp (7.5 kW)", 7.457],
    [readLength, '15/16"', 23.8125],
    [readLength, "2/25 in", 2.032],
    [readLength, "1.875 in", 47.625],
    [readRatio, "72/36", 2],
    [readHours, "24/7", 24],
  ])("%#: is read in %p %s", (read, text, value) => expect(read(text, "x")).toEqual(near(value, 1e-9)));

  test.each([
    ...["11/15", "11/15 kW", "1/2 kW", "1/2", "7.5/11 kW", "11/15,5", "11 / 15", "11 kW/15 kW", "11-15 kW"].map(
      (text) => [text, readPower],
    ),
    ...["10/15 hp", "2/3 hp", "11/2 hp", "7 1/2/10 hp", "11 kW / 20 hp"].map((text) => [text, readPower]),
    ...["1450/1750", "1450/1750 rpm", "1 450/1 750", "960 or 1450", "1450/725/480"].map((text) => [text, readRpm]),
    ...["450/480", "450/480 mm", "12/16 in", "13/15 in"].map((text) => [text, readLength]),
    ["8/16", readHours],
  ])("%s is two values", (text, read) => expect(() => read(text, "x")).toThrow(/which is two values/));

  test("follows the unit of its column", () => {
    expect(readPower("3/4", "x", { scale: 0.7457 })).toEqual(near(0.7457 * 0.75, 1e-9));
    expect(() => readPower("3/4", "x", { scale: 1 })).toThrow(/two values/);
  });

  test("makes no pitch without inches", () => expect(BELT.PITCHDIA("3/8", 20)).toMatchObject(refused(/no profile/)));
});

// Exact by definition: a pound is 0.45359237 kg, an inch 25.4 mm, and standard gravity 9.80665 m/s².
const [POUND, G] = [0.45359237, 9.80665];

test.each([
  ["2 kg", 2 * G],
  ["500 g", 0.5 * G],
  ["6 pounds", 6 * POUND * G],
  ["8 oz", 0.5 * POUND * G],
])("a tension of %s", (text, newtons) =>
  expect(BELT.FREQUENCY("T5", 10, 500, text, 0.025)).toEqual(near(Math.sqrt(newtons / 0.025), 1e-9)),
);

test.each([
  ["1080 g·cm²", 1.08e-4],
  ["54 gcm^2", 5.4e-6],
  ["12 kg mm2", 1.2e-5],
  ["16 oz-in²", POUND * 0.0254 ** 2],
  ["1 lb-in-s²", POUND * G * 0.0254],
])("an inertia of %s", (text, inertia) =>
  expect(BELT.ACCELTORQUE(text, 30 / Math.PI, 1)).toEqual(near(inertia, inertia * 1e-9)),
);

test("a load is a power, or a torque with its unit", () => {
  expect(readPowerAt("2.4 Nm", "power", 3000)).toEqual(near((2.4 * 100 * Math.PI) / 1000, 1e-9));
  expect(readPowerAt("10 kg·cm", "power", 30_000 / Math.PI, { scale: 0.7457 })).toEqual(near(G / 10, 1e-9));
  expect([readPowerAt(2.4, "power", 3000), readPowerAt("750 W", "power", 3000)]).toEqual([2.4, 0.75]);
  expect(() => readPowerAt("-1 Nm", "power", 3000)).toThrow(/power is "-1 Nm", but must be more than 0/);
});
