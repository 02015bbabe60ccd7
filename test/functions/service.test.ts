import { rated } from "../../src/engineering/rating/sections";
import { extremesOf, serviceFactor } from "../../src/engineering/service/factors";
import { BUILT_IN } from "../../src/parts/catalogue";
import { machinesIn } from "../../src/parts/machines";
import { dutyOf } from "../../src/reading/duty";
import { readMachine } from "../../src/reading/machines";
import { readProfile } from "../../src/reading/profile";
import { BELT, lines, refused } from "../support/belt";

const machine = (text) => readMachine(BUILT_IN, text, "machine");
const rowsOf = (text) => (machine(text).rivals ?? [machine(text)]).map(({ name }) => name);
const section = (profile) => rated(readProfile(BUILT_IN, profile));

describe("Gates", () => {
  // A machine of each row of the PowerGrip GT3 manual's p. 11, which the Poly Chain manual repeats on p. 27.
  test.each([
    ["medical equipment", [1.0, 1.2, 1.4, 1.2, 1.4, 1.6]],
    ["sewing machines", [1.1, 1.3, 1.5, 1.3, 1.5, 1.7]],
    ["drill press", [1.2, 1.4, 1.6, 1.6, 1.8, 2.0]],
    ["gear pump", [1.3, 1.5, 1.7, 1.6, 1.8, 2.0]],
    ["extruder", [1.4, 1.6, 1.8, 1.8, 2.0, 2.2]],
    ["textile machinery", [1.5, 1.7, 1.9, 1.9, 2.1, 2.3]],
    ["pulverizer", [1.6, 1.8, 2.0, 2.0, 2.2, 2.4]],
    ["jaw crusher", [1.7, 1.9, 2.1, 2.1, 2.3, 2.5]],
  ])("%s", (name, printed) => {
    for (const profile of ["8MGT", "20M", "polychain:14MGT"]) {
      const factors = ["normal", "high"].flatMap((driver) =>
        [8, 12, 24].map((hours) => BELT.SERVICE(profile, name, driver, hours)),
      );
      expect(factors).toEqual(printed);
    }
  });

  test("the PowerGrip manual's example, a gear pump that runs 16 hours a day, has 1.7", () =>
    expect(BELT.SERVICE("8MGT", "gear pump", "normal", 16, 2)).toBe(1.7));

  test("PowerGrip adds for a speed-up, and Poly Chain does not", () => {
    const at = (profile) => [1, 0.8, 0.5, 0.4, 0.25].map((ratio) => BELT.SERVICE(profile, "gear pump", null, 8, ratio));
    expect(at("8MGT")).toEqual([1.3, 1.4, 1.5, 1.6, 1.7]);
    expect(at("polychain:8MGT")).toEqual([1.3, 1.3, 1.3, 1.3, 1.3]);
  });

  test("GT2 takes PowerGrip's factor, but no less than 1.5", () =>
    expect([
      BELT.SERVICE("2GT", "printer"),
      BELT.SERVICE("2GT", "gear pump", null, 8, 0.8),
      BELT.SERVICE("2GT", "gear pump", null, 24),
    ]).toEqual([1.5, 1.5, 1.7]));
});

test.each([
  // Optibelt's c0, c3 and c6 of pp. 40-41, and the handbook's factors for Synchroflex.
  [["omega-hp:8M", "textile machine"], 1.6],
  [["omega:8M", "packaging machine", "high", 20, 0.5, 2], 1.9 + 0.2 + 0.2 + 0.2],
  [["omega-hl:14M", "extruder", null, 16], 2.0 + 0.2],
  [["2M", "measuring equipment"], 1.3],
  [["gen3:AT10", "heavy shock", null, 8, 0.5], 1.3 * 1.2],
])("Optibelt and Mulco: %j", (args, factor) => expect(BELT.SERVICE(...args)).toBeCloseTo(factor, 9));

test("no factor is below 1, which the search relies on", () => {
  const gentlest = { driver: "low", hours: 1 } as const;
  const factors = BUILT_IN.ranges.flatMap((range) =>
    machinesIn(BUILT_IN).all.map((one) => serviceFactor({ catalogue: BUILT_IN, range }, dutyOf(one, gentlest), 5)),
  );
  expect(Math.min(...factors)).toBe(1);
});

test("a report gives the maker's steps, and marks what is borrowed or chosen", () => {
  const report = (profile, belt, width, name) => lines(BELT.REPORT(profile, 40, 30, belt, width, 1000, 0.01, name));
  expect(report("2GT", 400, 6, "printer")).toMatchObject({
    "Basic service factor": { Value: 1, Basis: expect.stringMatching(/^Borrowed: Gates PowerGrip GT3.*row 1/) },
    "Speed-up addition": { Value: 0.1 },
    "Addition to reach the least factor": { Value: 0.4 },
    "Service factor": { Value: 1.5 },
  });
  expect(report("omega-hp:8M", 1200, 30, "loom")["Fatigue correction"].Basis).toMatch(/^Optibelt/);
  expect(report("AT3", 501, 10, "loom")["Shock factor"].Basis).toMatch(/^Borrowed/);
  expect(report("8M", 1200, 30, "pump")["Service factor"].Basis).toMatch(/Reciprocating pumps: the harshest.*"pump"/);
});

describe("machines", () => {
  test("every label means its own row, and every everyday name at least its own", () => {
    const { all, everydayNames } = machinesIn(BUILT_IN);
    for (const one of all) {
      expect(machine(one.label)).toBe(one);
      for (const name of everydayNames(one))
        expect([name, rowsOf(name)]).toEqual([name, expect.arrayContaining([one.name])]);
    }
  });

  test.each([
    ["Exhaust fan", ["Exhausters, radial blowers"]],
    ["Line 3 exhaust fan no. 2", ["Exhausters, radial blowers"]],
    ["Pump, centrifugal", ["Centrifugal and gear pumps"]],
    ["centrifugal feed pump P-101", ["Centrifugal and gear pumps"]],
    ["Kreiselpumpe", ["Centrifugal and gear pumps"]],
    ["screw conveyor to mixer", ["Elevators, screw conveyors"]],
    ["Packaging machine 2", ["Packaging machines"]],
    ["Belt conveyor", ["Belt conveyors for ore, coal, sand", "Light-duty belt conveyors"]],
  ])("%s", (text, rows) => expect(rowsOf(text)).toEqual(rows));

  test.each(["coffee machine", "fan room heater", "oven", "machine", "other"])("%s is no known machine", (text) =>
    expect(() => machine(text)).toThrow(/no machine/),
  );

  test("a word that fits several rows keeps its meaning as a label", () => {
    const pump = machine("pump");
    expect(pump).toMatchObject({ typed: "pump", name: "Reciprocating pumps" });
    expect(pump.milder.name).toBe("Centrifugal and gear pumps");
    expect(machine(pump.label)).toBe(pump);
  });

  test("the order of the rows depends on the range", () => {
    const duty = dutyOf(machine("compressor"), {});
    const mildest = (profile) => extremesOf(section(profile), duty, 1).mildest.machine.name;
    expect([mildest("H"), mildest("8MGT")]).toEqual(["Helical compressors", "Centrifugal compressors"]);
    // Piston compressors have 1.8 in ContiTech's Table 24, and 1.7 in Gates' last row.
    expect([serviceFactor(section("H"), duty, 1), serviceFactor(section("8MGT"), duty, 1)]).toEqual([1.8, 1.7]);
    expect(extremesOf(section("T10"), duty, 1)).toBeUndefined();
  });

  test.each(["press", "centrifugal", "rotary", "roller"])("SERVICE refuses %s, naming the rows", (name) =>
    expect(BELT.SERVICE("8M", name)).toMatchObject(refused(/different factors: .+ \(\d[.\d]*\); .+/)),
  );

  test("rows with the same load factors count as one, in the heaviest class", () =>
    expect([BELT.SERVICE("8M", "drier"), BELT.SERVICE("8M", "elevator")]).toEqual([2, 2]));
});
