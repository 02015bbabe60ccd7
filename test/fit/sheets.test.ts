// PULLEY and the parts list. Expected figures are read from the makers' pulley, bush and key tables.
import { METRIC } from "../../src/base/voice";
import { evaluate } from "../../src/engineering/drive";
import { geometryOnBelt } from "../../src/engineering/geometry";
import { sectionOf } from "../../src/engineering/rating/sections";
import { BUILT_IN } from "../../src/parts/catalogue";
import { partLines } from "../../src/presenting/report/parts";
import { BELT, lines, near, records, refused, unavailable } from "../support/belt";

const values = (table) => Object.fromEntries(records(table).map((line) => [line.Quantity, line.Value]));

describe("PULLEY", () => {
  test("is stock only at a width that a source lists, and says which", () => {
    expect(lines(BELT.PULLEY("14M", 32, 170)).Availability).toMatchObject({
      Value: "made to order",
      Basis: expect.stringMatching(/^Stock for belts of 40, 55, 85, 115 mm/),
    });
    expect(values(BELT.PULLEY("T5", 10, 100)).Availability).toBe("made to order");
    expect([values(BELT.PULLEY("T5", 10, 16)).Availability, values(BELT.PULLEY("T5", 10)).Availability]).toEqual([
      "stock",
      "stock",
    ]);
  });

  test("keeps its first lines in their places", () => {
    const names = records(BELT.PULLEY("H", 28, 25.4, "shaft=38")).map(({ Quantity }) => Quantity);
    expect(names.slice(0, 6)).toEqual([
      "Designation",
      "Teeth",
      "Availability",
      "Pitch diameter",
      "Outside diameter",
      "Least face width with flanges",
    ]);
  });

  test("gives the bush, flanges, mass and key", () => {
    expect(values(BELT.PULLEY("H", 28, 25.4, "shaft=38"))).toMatchObject({
      "Largest bore": 42,
      "Taper bush": "1610",
      "Flange diameter": 119,
      "Hub diameter": unavailable(/hub diameter/),
      Mass: 1.5,
      "Bore for the shaft": "OK",
      Key: "10 × 8 mm",
      "Keyway depth in the hub": 3.3,
    });
  });

  test("gives Gates' figures back in inches and pounds, under Poly Chain's own name", () => {
    expect(values(BELT.PULLEY("polychain:8MGT", 22, 12, "units=inch; shaft=28.58"))).toMatchObject({
      Designation: "8MX-22S-12",
      "Largest bore": near(1.188, 1e-6),
      "Taper bush": "none",
      "Hub diameter": near(1.79, 1e-6),
      Mass: near(1, 1e-6),
      Key: "1/4 × 1/4 in",
    });
  });

  test("prefers the bushed make wherever it takes the shaft", () => {
    const sheet = (shaft) => lines(BELT.PULLEY("8M", 22, 30, `shaft=${shaft}`));
    expect([19, 24, 28].map((shaft) => sheet(shaft)["Taper bush"].Value)).toEqual(["1008", "1008", "none"]);
    expect([19, 24].map((shaft) => /shallow/.test(sheet(shaft).Key.Basis))).toEqual([false, true]);
  });

  test("judges the shaft as a drive would", () => {
    // Listed to 14 mm, with an outside diameter of 31 mm.
    expect(
      [14, 16, 18].map((shaft) => values(BELT.PULLEY("T5", 20, 10, `shaft=${shaft}`))["Bore for the shaft"]),
    ).toEqual(["OK", "WARN", "FAIL"]);
  });

  test("without a width gives each listed one, and without a listing says so", () => {
    expect(values(BELT.PULLEY("T5", 20))).toMatchObject({
      "Largest bore, 10 mm belt": 14,
      "Hub diameter, 25 mm belt": 23,
    });
    expect(values(BELT.PULLEY("2GT", 20, 6, "shaft=5"))).toMatchObject({
      "Largest bore": unavailable(/No source/),
      Key: unavailable(/key for a shaft of 5 mm/),
    });
  });

  test.each(["0", "-3", "wide", "32"])("refuses a shaft of %s", (shaft) => {
    expect(BELT.PULLEY("T5", 20, 10, `shaft=${shaft}`)).toMatchObject(refused(/^shaft /));
  });
});

describe("the parts list", () => {
  const report = (options) => lines(BELT.REPORT("8M", 38, 56, 1600, 30, 1450, 7.5, 1.6, options));

  test("has a key for a given shaft and for a motor's, but none for an estimate", () => {
    expect(report("shaft2=40")["Driven pulley: key"].Value).toBe("12 × 8 mm");
    expect(report("")).not.toHaveProperty(["Driver pulley: key"]);
    const assumed = report("motor=auto");
    expect(assumed["Driver pulley: key"]).toMatchObject({
      Value: "10 × 8 mm",
      Basis: expect.stringMatching(/assumed shaft of 38 mm/),
    });
    expect(assumed).not.toHaveProperty(["Driven pulley: key"]);
  });

  test("says when the listed bores miss the shaft, or the width is not stock", () => {
    expect(report("shaft2=60")["Driven pulley"].Basis).toMatch(/too small for a shaft of 60 mm/);
    expect(report("shaft2=10")["Driven pulley"].Basis).toMatch(/too large for a shaft of 10 mm/);
    expect(report("shaft2=60")["Driven pulley: supply"].Value).toBe("special bore");
    expect(lines(BELT.REPORT("AT10", 18, 60, 1210, 100, 1450, 2, 1.4))).toMatchObject({
      "Timing belt: supply": { Value: "stock" },
      "Driver pulley: supply": {
        Value: "made to order",
        Basis: expect.stringMatching(/^Stock for belts of 16, 25, 32, 50 mm/),
      },
    });
  });

  test("as an order, has a line for each bush and key", () => {
    const drive = {
      section: sectionOf(BUILT_IN, BUILT_IN.profile("8M")),
      geometry: geometryOnBelt(8, 38, 56, 1600),
      width: 30,
      sides: 1,
    };
    const order = partLines(evaluate(drive, { power: 7.5, rpm: 1450, service: 1.6, shaft1: 38 }), METRIC);
    expect(order.map(({ part, designation }) => `${part}: ${designation}`)).toEqual([
      "Timing belt: 1600-8M-30",
      "Driver pulley: P38-8M-30",
      "Driver bush: 1615",
      "Driver key: 10 × 8 mm",
      "Driven pulley: P56-8M-30",
      "Driven bush: 2012",
    ]);
  });
});

test("CATALOG names the widths at which each pulley is stock, and Poly Chain's own pulleys", () => {
  const listed = (profile, teeth) => records(BELT.CATALOG("pulleys", profile)).find(({ Teeth }) => Teeth === teeth);
  expect(listed("14M", 32).Source).toMatch(/^Stock for belts of 40, 55, 85, 115 mm/);
  expect(listed("R8M", 22).Source).toMatch(/^No source lists it as stock/);
  expect([listed("polychain:8MGT", 45).Pulley, listed("gt3:8MGT", 45)]).toEqual(["8MX-45S", undefined]);
});

test("NEAREST names a belt by its range's grade", () => {
  expect(records(BELT.NEAREST("omega-hp:8M", 36, 56, 415, 1))[0].Belt).toMatch(/^1200-8M.*HP/);
});
