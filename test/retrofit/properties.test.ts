// What holds for every replacement, on seeded plants.
import fc from "fast-check";
import { BELT, near, records } from "../support/belt";
import { listOf } from "./support";

const between = (min, max) => fc.integer({ min, max });
const FANS = ["Supply fan", "Axial fan", "Blower", "Roots blower", "Centrifugal pump", "Pump", "AHU 3"];
const OTHERS = ["Mixer", "Piston compressor", "Belt conveyor", "Hammer mill"];

const vBelts = fc
  .record({ section: fc.constantFrom("SPZ", "SPA", "XPB", "5V"), driver: between(90, 315), ratio: between(60, 350) })
  .map(({ section, driver, ratio }) => ({
    Belt: section,
    driver,
    driven: Math.round((driver * ratio) / 100),
    slip: 0.01,
  }));

const chains = fc.record({
  Belt: fc.constantFrom("10B-1", "ANSI 60-2"),
  driver: between(15, 30),
  driven: between(15, 45),
  slip: fc.constant(0),
});

const drives = fc.record({
  old: fc.oneof({ arbitrary: vBelts, weight: 4 }, { arbitrary: chains, weight: 1 }),
  Machine: fc.constantFrom(...FANS, ...OTHERS),
  kW: fc.constantFrom(0.37, 1.1, 3, 7.5, 15, 30, 55),
  rpm: fc.constantFrom(140, 725, 970, 1460, 1770, 2940),
  Hours: fc.constantFrom(4, 10, 16, 24),
  Temperature: fc.constantFrom("", "", 40, 90),
  room: between(0, 900),
  measured: fc.option(between(960, 1010)),
});

const PLANT = fc.sample(drives, { seed: 24, numRuns: 400 }).map(({ old, room, measured, ...duty }) => {
  const calculated = ((duty.rpm * old.driver) / old.driven) * (1 - old.slip);
  const speed = measured ? (calculated * measured) / 1000 : calculated;
  const centre = 300 + 0.6 * (old.driver + old.driven) + room;
  const given = { Belt: old.Belt, "Driver pulley": old.driver, "Driven pulley": old.driven, Centre: centre };
  return { duty, speed, centre, row: { ...duty, ...given, "Driven rpm": measured ? speed : "" } };
});

const results = records(BELT.RETROFIT(listOf(...PLANT.map(({ row }) => row))));
const replaced = PLANT.map((drive, index) => ({ ...drive, result: results[index] })).filter(
  ({ result }) => result.Belt,
);

test("every row is read, and most get a drive", () => {
  expect(results.filter(({ Status }) => Status === "ERROR")).toEqual([]);
  expect(replaced.length).toBeGreaterThan(0.8 * PLANT.length);
});

test("every drive passes CHECK at its centre, and warns if CHECK does", () => {
  const list = replaced.map(({ duty, result: { Belt, z1, z2 } }) => ({ ...duty, Belt, z1, z2 }));
  records(BELT.CHECK(listOf(...list), "motor=auto")).forEach((checked, index) => {
    const { Status, Belt, "Centre (mm)": centre } = replaced[index].result;
    const allowed = expect.stringMatching(Status === "OK" ? /OK/ : /OK|WARN/);
    expect(checked).toMatchObject({ Status: allowed, Belt, "Centre (mm)": near(centre, 1e-6) });
  });
});

test("no fan gains speed, and no other machine changes by over 2 %", () => {
  for (const { duty, speed, result } of replaced) {
    const change = 100 * ((duty.rpm * result.z1) / result.z2 / speed - 1);
    expect(result["Speed change (%)"]).toBeCloseTo(change, 8);
    if (!FANS.includes(duty.Machine)) expect(change).toEqual(near(0, 2 + 1e-6));
    else expect(change).toEqual(result.Status === "OK" ? near(-1, 1 + 1e-9) : near(-2, 2 + 1e-9));
  }
});

test("the centre moves by 5 % at most", () => {
  for (const { centre, result } of replaced) expect(result["Centre (mm)"]).toEqual(near(centre, 0.05 * centre + 1e-6));
});

test("a saving lies within its range, and is never more than neglected belts lose", () => {
  const saving = replaced.filter(({ result }) => result["Saving (kWh/year)"] !== "");
  expect(saving.length).toBeGreaterThan(200);
  for (const { duty, result } of saving) {
    const figures = ["Least saving", "Saving", "Most saving"].map((name) => result[`${name} (kWh/year)`]);
    expect(figures).toEqual(figures.toSorted((a, b) => a - b));
    // A motor at 75 % load draws more than its rated power only if it is under 75 % efficient.
    expect(figures[2]).toBeLessThan((duty.kW / 0.9) * duty.Hours * 365 * (5 / 98));
  }
});
