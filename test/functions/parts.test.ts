import { BELT, lines, near, records, refused, unavailable } from "../support/belt";

const valuesOf = (table) => Object.fromEntries(records(table).map(({ Quantity, Value }) => [Quantity, Value]));

describe("NEAREST", () => {
  test("gives stock belts on both sides, nearest first", () => {
    // At 1:1 on 20 teeth, a centre is (length − 160)/2. ISO 13050 lists 1200 and 1280 mm.
    expect(BELT.NEAREST("8M", 20, 20, 525, 2).slice(1)).toEqual([
      ["1200-8M", 1200, 150, 520, -5, "stock"],
      ["1280-8M", 1280, 160, 560, 35, "stock"],
    ]);
  });

  test("lists every belt that fits a slot, and says where no source has a list", () => {
    const belts = records(BELT.NEAREST("2GT", 22, 22, 98, null, "minCentre=91; maxCentre=106"));
    expect(belts.map((belt) => belt["Length (mm)"]).sort()).toEqual(
      Array.from({ length: 16 }, (_, index) => 226 + 2 * index),
    );
    expect(belts[0].Availability).toBe("availability unknown");
  });
});

test("PULLEY gives ISO 13050's figures", () => {
  expect(valuesOf(BELT.PULLEY("H14M", 30, 40))).toMatchObject({
    Designation: "P30-H14M-40",
    "Outside diameter": near(130.99, 0.005),
    "Least face width with flanges": 42,
    "Least face width without flanges": 55,
    "Least flange height": near(6.02 + 1.397, 1e-9),
    "Groove: R1": 4.859,
    "Generating rack: hr": 6.32,
    "Outside diameter tolerance, plus": 0.13,
    "Axial run-out": near(0.131, 0.001),
    "Radial run-out": 0.13,
  });
});

test("PULLEY gives ContiTech's figures, and #N/A with the reason where no source has one", () => {
  expect(valuesOf(BELT.PULLEY("H", 28, 25.4))).toMatchObject({
    "Least face width with flanges": 26.7,
    "Hob: Bottom radius": 1.42,
    "Least flange height": 2,
  });
  expect(lines(BELT.PULLEY("T10", 30))["Radial run-out"]).toMatchObject({
    Value: { code: "#N/A" },
    Basis: expect.stringMatching(/No source/),
  });
  expect(BELT.OUTSIDEDIA("AT20", 30)).toMatchObject(unavailable(/No source gives/));
});

test.each([
  [
    ["H", 2540, 25.4],
    {
      "Centre tolerance, plus": 0.5,
      "Width tolerance, minus": 1.3,
      "Thickness tolerance, plus": 0.25,
      "Measuring force": 620,
    },
  ],
  [
    ["8M", "480-D8M", 20],
    { "Length tolerance, plus": 1.02, "Length tolerance, minus": 0.76, Thickness: 8.1, "Measuring force": 470 },
  ],
  [["S14M", 1400, 60], { "Width tolerance, plus": 1.5, "Measuring force": 3840 }],
  [["T10", 1200, 32], { "Centre tolerance, plus": 0.4, "Width tolerance, plus": { code: "#N/A" } }],
  [["5M", 450, 15], { "Centre tolerance, minus": 0.25 }],
])("TOLERANCE %j", (args, figures) => expect(valuesOf(BELT.TOLERANCE(...args))).toMatchObject(figures));

test("INFO gives a figure, or says that no source has it", () => {
  expect([BELT.INFO("H", "mass", 25.4), BELT.INFO("T10", "mass"), BELT.INFO("AT10", "min teeth")]).toEqual([
    near(0.117, 1e-12),
    near(0.048, 1e-12),
    15,
  ]);
  expect(BELT.INFO("T10", "toothHeight")).toMatchObject(unavailable(/No source/));
  expect(BELT.INFO("H", "pich")).toMatchObject(refused(/Did you mean pitch/));
});

describe("CATALOG", () => {
  test("every table that it lists opens, as a rectangle with a source", () => {
    const names = records(BELT.CATALOG()).map(({ Table }) => Table);
    expect(names.slice(0, 8)).toEqual([
      "profiles",
      "lengths",
      "widths",
      "pulleys",
      "ratings",
      "machines",
      "errata",
      "sources",
    ]);
    for (const name of names) {
      const table = BELT.CATALOG(name);
      expect({
        name,
        widths: new Set(table.map((row) => row.length)).size,
        cited: records(table).every((row) => row.Source),
      }).toEqual({ name, widths: 1, cited: true });
    }
  });

  test("ratings come corrected, and say so", () => {
    const row = records(BELT.CATALOG("ratings", "synchroflex:L")).find((line) => line["Speed (rpm)"] === 2400);
    expect(row).toMatchObject({ "Power (W/cm)": 6.75, Source: expect.stringMatching(/Corrected/) });
  });
});

describe("REPORT", () => {
  test("has every line of ContiTech's computer printout", () => {
    const printed = {
      "Tooth pitch": 12.7,
      "Teeth of the small pulley": 28,
      "Pitch diameter of the small pulley": 113.19,
      "Teeth of the large pulley": 36,
      "Pitch diameter of the large pulley": 145.53,
      "Speed of the small pulley": 800,
      "Speed of the large pulley": 622.22,
      "Transmission ratio": 1.29,
      "Belt pitch length": 2794,
      "Teeth of the belt": 220,
      "Centre distance": 1193.69,
      "Wrap angle on the small pulley": 178.45,
      "Teeth in mesh on the small pulley": 13.88,
      "Belt speed": 4.74,
      "Belt flex frequency": 3.39,
      "Service factor": 1.4,
      "Teeth in mesh factor": 1,
      "Power to be transmitted": 2,
      "Chosen belt width": 25.4,
      "Power rating for the belt width": 2.95,
      "Calculated service factor": 1.47,
      "Effective pull": 421.82,
      "Static belt tension per span": 210.91,
      "Static shaft load": 421.78,
    };
    expect(valuesOf(BELT.REPORT("H", 28, 36, 2794, 25.4, 800, 2, 1.4))).toMatchObject({
      ...Object.fromEntries(Object.entries(printed).map(([name, value]) => [name, near(value, 0.005)])),
      "Belt profile": "H",
      "Calculated belt width": near(24.28, 0.15),
      // These three differ from the printout; see the errata.
      "Natural frequency of the span": near(17.8, 0.05),
      "Tension test deflection": near(1193.58 / 50, 0.005),
      "Tension test force": near(16.87 + 10.7, 0.01), // 4·T/50, and the stretch for Gates' Y of 42.97 lbf
      "Timing belt": "1100 H 100",
      "Driver pulley": "P 28 H 100",
      "Driven pulley": "P 36 H 100",
    });
  });

  test("marks what is derived, borrowed and corrected", () => {
    expect(lines(BELT.REPORT("8M", 36, 56, 1200, 50, 2850, 15, 1.6))["Rated power of the 50 mm belt"].Basis).toMatch(
      /Derived.*Borrowed/,
    );
    expect(lines(BELT.REPORT("L", 20, 20, "240 L", 12.7, 1000, 0.1, 1.4))["Width factor"].Basis).toMatch(
      /Corrected.*0.48/,
    );
    expect(lines(BELT.REPORT("T10", 40, 40, 1200, 32, 2600, 5, "steady"))["Pull at start"].Basis).toMatch(/2.5 times/);
  });

  test("a drive past a limit has no rating, and fails", () => {
    expect(valuesOf(BELT.REPORT("AT10", 12, 30, 1000, 32, 1000, 1, 1.4))).toMatchObject({
      "Power rating for the belt width": { code: "#N/A" },
      Verdict: "FAIL",
    });
  });

  test("units=inch changes the results, and not how numbers are read", () => {
    expect(lines(BELT.REPORT("H", 28, 36, 2794, 25.4, 800, 2, 1.4, "units=inch"))).toMatchObject({
      "Belt pitch length": { Value: near(110, 1e-9), Unit: "in" },
      "Power to be transmitted": { Value: near(2 / 0.7457, 1e-9), Unit: "hp" },
    });
  });
});
