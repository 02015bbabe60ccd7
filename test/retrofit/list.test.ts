// RETROFIT as a user calls it.
import { BELT, near, records, refused } from "../support/belt";
import { CHAIN, FAN, listOf, PLANT, retrofit } from "./support";

const [SAVING, LEAST, MOST] = ["Saving (kWh/year)", "Least saving (kWh/year)", "Most saving (kWh/year)"];
const [SPEED, CENTRE, CHANGE] = ["Old speed (rpm)", "Old centre (mm)", "Speed change (%)"];
const saying = (Status, pattern) => ({ Status, Reason: expect.stringMatching(pattern) });

/** The fan's speed on its sheaves, and what its IE3 motor of 90.4 % draws in 16 hours on 260 days at 75 % load. */
const FAN_SPEED = (1455 * 140 * 0.99) / 224;
const FAN_ENERGY = (7.5 * 0.75 * 16 * 260) / 0.904;

describe("published examples", () => {
  test("the Department of Energy's fan saves 16,130 kWh and 1,290 dollars", () => {
    const fan = { ...FAN, Belt: "5 x 5V1800", "Driver pulley": "12.5 in", "Driven pulley": "21.2 in" };
    const row = retrofit(
      { ...fan, "Power (kW)": "100 hp", "Speed (rpm)": 1780, "Hours a day": 24 },
      "motorEfficiency=93; tariff=0.08",
    );
    expect(row).toMatchObject({ [SAVING]: near(16_130, 5), "Saving (money/year)": near(1290, 0.5) });
    // The tip sheet's 527,000 kWh, with belts of 96 and of 93 %.
    expect(row).toMatchObject({ [LEAST]: near(527_000 * (2 / 98), 5), [MOST]: near(527_000 * (5 / 98), 15) });
  });

  test.each([
    ["8 x SPB 4000", 280, 500, 132, 1485, 1383.0, 830],
    ["8 x SPC 6300", 400, 800, 224, 1775, 2198.4, 887.5],
  ])("Optibelt's %s", (Belt, driver, driven, power, rpm, centre, speed) => {
    const row = { ...FAN, Belt, "Driver pulley": driver, "Driven pulley": driven, "Power (kW)": power };
    expect(retrofit({ ...row, "Speed (rpm)": rpm }, "slip=0")).toMatchObject({
      [CENTRE]: near(centre, 0.05),
      [SPEED]: near(speed, 2),
    });
  });
});

describe("the old drive", () => {
  test("its speed follows from the sheaves less the slip, or from the teeth", () => {
    expect(retrofit(FAN)).toMatchObject({
      "Old drive": "2 x SPA 1800 on 140 and 224 mm",
      [SPEED]: near(FAN_SPEED, 1e-9),
    });
    expect(retrofit(FAN).Reason).toMatch(/measure it before ordering/);
    expect(retrofit({ ...FAN, "Slip (%)": 2 })[SPEED]).toBeCloseTo((1455 * 140 * 0.98) / 224, 9);
    expect(retrofit(CHAIN, "slip=2")[SPEED]).toBe(45);
  });

  test("a measured speed or centre wins, and warns where it is far from the calculated one", () => {
    const measured = retrofit({ ...FAN, "Fan rpm": 890, "Centre (mm)": 620 });
    expect(measured).toMatchObject({ [SPEED]: 890, [CENTRE]: 620 });
    expect(measured.Reason).not.toMatch(/measure/);
    expect(measured.Reason).toMatch(/faster than its plate/);
    expect(retrofit({ ...FAN, "Fan rpm": 700 })).toMatchObject(saying("WARN", /700 rpm.*900 rpm/));
    expect(retrofit({ ...FAN, "Centre (mm)": 700 })).toMatchObject(saying("WARN", /700 mm.*613 mm/));
    expect(retrofit({ ...FAN, Ratio: 2.5 })).toMatchObject(saying("WARN", /Ratio is 2.5.*1.6/));
  });

  test("a measured speed and centre stand for the pulleys", () => {
    const bare = { ...FAN, "Driver pulley": undefined, "Driven pulley": undefined, "Fan rpm": 900 };
    expect(retrofit({ ...bare, Centre: 612 })).toMatchObject({ ...saying("OK", /clear the guard/), [SPEED]: 900 });
    expect(retrofit({ ...FAN, "Driver pulley": "2VP60", "Fan rpm": 900, Centre: 612 })).toEqual(
      retrofit({ ...bare, Centre: 612 }),
    );
    expect(retrofit(bare)).toMatchObject(saying("ERROR", /centre distance is not known/));
  });

  test.each([
    [{ Section: "SPA", Length: 1800, "No. of belts": 2 }, "2 x SPA 1800", "2 x SPA 1800"],
    [{ Section: "B", "Length (in)": 75 }, "B75", "B75"],
    [{ Section: "B", "Datum length (mm)": 1950 }, "B 1950 Ld", "B 1950 Ld"],
    [{ Section: "3V", "Length (in)": 71 }, "3V710", "3V710"],
    [{ Section: "9N", "Length (mm)": 1800 }, "9N 1800", "9N 1800"],
    [{ Section: "5L", "Length (in)": 78 }, "5L780", "5L780"],
    [{ "Drive type": "Cogged V-belt", Belt: "B75" }, "BX75", "B75, notched"],
  ])("%j is %s", (columns, Belt, name) => {
    const [parted, whole] = [retrofit({ ...FAN, Belt: undefined, ...columns }), retrofit({ ...FAN, Belt })];
    expect(parted["Old drive"]).toBe(`${name} on 140 and 224 mm`);
    expect(parted).toMatchObject({ [CENTRE]: whole[CENTRE], [SAVING]: whole[SAVING] });
  });

  test("a chain's links may have a column", () =>
    expect(retrofit({ ...CHAIN, Belt: "12B-1", Links: 96 })).toEqual(retrofit(CHAIN)));

  test("the column decides whether 2/B58 is a belt or a sheave", () =>
    expect(
      retrofit({ ...FAN, Belt: "2/B58", "Driver pulley": "2/B58", "Driven pulley": "2/B68" }, "units=inch")[
        "Old drive"
      ],
    ).toBe("2 x B58 on 5.8 and 6.8 in"));

  test.each([
    [{ Belt: "12B-96" }, /chain 12B-1 x 96 or the V-belts 12 x B96/],
    [{ Belt: "B 2200" }, /datum length, or the inside length/],
    [{ "Driver pulley": 5.4 }, /5.4 mm or 5.4 in/],
    [{ Belt: "SPA 800" }, /too short/],
    [{ Centre: 150 }, /would touch at 182 mm/],
    [{ "Drive type": "Chain" }, /"Chain", but Belt is "2 x SPA 1800", which is a V-belt/],
    [{ Belt: "" }, /Belt is blank/],
    [{ Machine: undefined }, /needs a machine/],
    [{ Machine: undefined, Description: "Line 3 thing" }, /"Line 3 thing", names no machine/],
    [{ "Min centre": 700, "Max centre": 600 }, /least centre/],
  ])("%j is an error", (change, pattern) =>
    expect(retrofit({ ...FAN, ...change })).toMatchObject({ ...saying("ERROR", pattern), Belt: "" }),
  );

  test.each([
    [{ Belt: "1200-8M-30" }, /already has a timing belt/],
    [{ Belt: "Goodyear Eagle W-1280", "Drive type": "Timing" }, /already has a timing belt/],
    [{ Belt: "", "Drive type": "Direct" }, /no belt or chain/],
  ])("%j has nothing to replace", (change, pattern) =>
    expect(retrofit({ ...FAN, ...change })).toMatchObject({ ...saying("", pattern), Belt: "" }),
  );
});

describe("the new drive", () => {
  test("is the first of rank=best for the whole rated power", () => {
    const row = retrofit(FAN, "load=40");
    const limits = `rank=best; hours=16; minRpm2=${(0.98 * FAN_SPEED).toFixed(5)}; maxRpm2=${FAN_SPEED.toFixed(5)}`;
    const [best] = records(BELT.DESIGN(7.5, 1455, FAN_SPEED, row[CENTRE], "Supply fan", `${limits}; columns=all`));
    expect(row).toMatchObject({
      Status: "OK",
      z1: best.z1,
      z2: best.z2,
      "Shaft load (N)": best["Running shaft load (N)"],
    });
    expect(row.Belt).toContain(best.Belt);
  });

  test.each([
    { Machine: "Roots blower" },
    { Machine: "Pump" },
    { Machine: "light shock" },
    { Machine: undefined, "Service factor": 1.6 },
    { Machine: undefined, Description: "Roof fan 2", "Service factor": 1.6 },
  ])("%j never runs faster", (change) => {
    const rows = [200, 212, 224, 236, 250, 265, 280].map((size) => ({ ...FAN, ...change, "Driven pulley": size }));
    for (const row of records(BELT.RETROFIT(listOf(...rows)))) expect(row[CHANGE]).toEqual(near(-2, 2));
  });

  test("a fan that must run over 2 % slower warns, and saves no more for it", () => {
    const shelf = [["Part"], ["1600-8M-50"], ["P40-8M-50"], ["P64-8M-50"]];
    const row = retrofit({ ...FAN, "Fan rpm": 937 }, null, shelf);
    expect(row).toMatchObject({ ...saying("WARN", /2.9 % slower/), z1: 40, z2: 64 });
    expect(row[SAVING]).toBeCloseTo(FAN_ENERGY * (3 / 98), 6);
  });

  test("minRpm2 lets a fan run faster, at the cost of the cube", () => {
    const row = retrofit(FAN, "minRpm2=950");
    expect(row).toMatchObject({ ...saying("WARN", /faster and draws/), "Output speed (rpm)": near(959.5, 9.5) });
    expect(row[SAVING]).toBeCloseTo(FAN_ENERGY * (1 - (95 / 98) * (row["Output speed (rpm)"] / FAN_SPEED) ** 3), 6);
  });

  test.each(["maxRpm2=1500", "minRpm2=300"])("%s alone asks for no other speed", (limit) =>
    expect(retrofit(FAN, limit)).toEqual(retrofit(FAN)),
  );

  test("the old ratio itself is not faster", () =>
    expect(
      retrofit({ ...CHAIN, Machine: undefined }, "service=1.5", [
        ["Part"],
        ["1760-8M-85"],
        ["P40-8M-85"],
        ["P80-8M-85"],
      ]),
    ).toMatchObject({
      Status: "OK",
      "Output speed (rpm)": 45,
      [CHANGE]: 0,
    }));

  test("the centre keeps to adjust, or to the row's own limits", () => {
    const centre = retrofit(FAN)[CENTRE];
    expect(retrofit(FAN, "adjust=8")["Centre (mm)"]).toEqual(near(centre, 8));
    expect(retrofit(FAN, "adjust=1 %")["Centre (mm)"]).toEqual(near(centre, centre / 100));
    expect(retrofit({ ...FAN, "Min centre": 640, "Max centre": 700 }, "adjust=8")["Centre (mm)"]).toEqual(
      near(670, 30),
    );
  });

  test("where no drive fits, the centre that the reason gives does do", () => {
    const row = retrofit(FAN, "adjust=0");
    expect(row).toMatchObject({ Status: "FAIL", Belt: "", [SAVING]: "", [SPEED]: near(FAN_SPEED, 1e-9) });
    const centre = Number(/A centre of ([\d.]+) mm would do/.exec(row.Reason)[1]);
    expect(retrofit({ ...FAN, Centre: centre }, "adjust=0.1 mm")["Centre (mm)"]).toEqual(near(centre, 0.01));
  });

  test("a pulley that is over 10 % larger warns", () =>
    expect(retrofit({ ...FAN, Belt: "SPZ 1600", "Driver pulley": 71, "Driven pulley": 112 })).toMatchObject(
      saying("WARN", /guard: the driver pulley grows from 75 mm/),
    ));

  test.each([
    [FAN, /frame must be stiff/],
    [{ ...FAN, Machine: "Piston compressor" }, /flywheel/],
    [CHAIN, /pulls harder on the gearbox/],
  ])("carries Gates' caution, %#", (row, pattern) => expect(retrofit(row).Reason).toMatch(pattern));
});

describe("the saving", () => {
  test("is a range, with what it assumes", () =>
    expect(retrofit(FAN)).toMatchObject({
      ...saying(
        "OK",
        /4160 hours a year \(16 a day on 260 days\) at 75 % load, on a motor of 90.4 %.*Notched belts alone/,
      ),
      [SAVING]: near(FAN_ENERGY * (3 / 98), 1e-6),
      [LEAST]: near(FAN_ENERGY * (2 / 98), 1e-6),
      [MOST]: near(FAN_ENERGY * (5 / 98), 1e-6),
      "Saving (money/year)": "",
      Price: "",
      "Payback (years)": "",
    }));

  test.each([
    [{ "Hours a day": 24 }, 8760 / 4160],
    [{ "Hours a day": undefined, "Hours/year": 2080 }, 0.5],
    [{ "Hours a day": undefined, "Betriebsstunden pro Jahr": 2080 }, 0.5],
    [{ "Hours a day": undefined, "Hours per week": 120 }, 1.5],
    [{ "Hours a day": undefined, Shifts: 2, Machine: undefined, "Service factor": 1.8 }, 1],
    [{ "Load (%)": 50 }, 50 / 75],
    [{ "Motor load": 0.5 }, 50 / 75],
    [{ "Motor efficiency": "80 %" }, 90.4 / 80],
    [{ Belt: "2 x XPA 1800" }, 1 / 3],
  ])("follows %j", (change, times) =>
    expect(retrofit({ ...FAN, ...change })[SAVING]).toBeCloseTo(times * FAN_ENERGY * (3 / 98), 6),
  );

  test.each([
    [{ ...FAN, "Hours a day": undefined }, /Give the hours/],
    [CHAIN, /No energy is claimed for a chain/],
    [{ ...FAN, Belt: "8PK1800", Centre: 612 }, /ribbed or flat/],
  ])("is not claimed, %#", (row, pattern) =>
    expect(retrofit(row, "tariff=0.2")).toMatchObject({
      Reason: expect.stringMatching(pattern),
      Belt: expect.stringMatching(/\d/),
      [SAVING]: "",
      "Saving (money/year)": "",
    }),
  );

  test.each([
    [{ Tariff: 0.15 }],
    [{ Tariff: "€ 0,15/kWh" }],
    [{ Tariff: "15 ct/kWh" }],
    [{ "Tariff (p/kWh)": 15 }],
    [{ "Electricity price (EUR/MWh)": 150 }],
  ])("is money at %j", (tariff) =>
    expect(retrofit({ ...FAN, ...tariff })["Saving (money/year)"]).toBeCloseTo(0.15 * FAN_ENERGY * (3 / 98), 6),
  );

  test("is in one currency", () => {
    const prices = [
      ["Part", "Price (EUR)"],
      ["1696-8M-50", 60],
    ];
    expect(retrofit(FAN, "tariff=$0.2", prices)).toMatchObject(
      saying("ERROR", /tariff is in \$, but other prices are in EUR/),
    );
    expect(retrofit(FAN, "tariff=€0.2", prices).Status).toBe("OK");
  });

  test("pays back the whole drive, and never a belt alone", () => {
    const belts = [
      ["Part", "Price"],
      ["1696-8M-50", 60],
    ];
    const whole = [...belts, ["P44-8M-50 pilot bore", 70], ["P72-8M-50 pilot bore", 120]];
    expect(retrofit(FAN, "tariff=0.2", whole)).toMatchObject({
      Reason: expect.stringMatching(/parts only/),
      Price: 250,
      "Payback (years)": near(250 / (0.2 * FAN_ENERGY * (3 / 98)), 1e-9),
    });
    expect(retrofit(FAN, "tariff=0.2", belts)).toMatchObject({ Price: 60, "Payback (years)": "" });
  });

  test.each([
    "load=130",
    "motorEfficiency=20",
    "hoursPerYear=9000",
    "tariff=free",
    "slip=30",
    "adjust=0.05",
    "rank=size",
  ])("%s is refused by name", (option) =>
    expect(BELT.RETROFIT(listOf(FAN), option)).toMatchObject(refused(new RegExp(option.split("=")[0]))),
  );
});

describe("as a kind of list", () => {
  const figures = (row) => ({ ...row, Reason: "" });

  test.each([
    ["Maschine", "Keilriemen", "Motorscheibe", "Abtriebsscheibe", "Leistung (kW)", "Drehzahl", "Stunden pro Tag"],
    ["Machine", "Courroie", "Poulie motrice", "Poulie menée", "Puissance (kW)", "Vitesse (tr/min)", "Heures par jour"],
    ["Máquina", "Correa", "Polea motriz", "Polea conducida", "Potencia (kW)", "Velocidad (rpm)", "Horas al día"],
    ["Equipment", "V-belt size", "Motor sheave", "Fan sheave", "Motor kW", "Motor rpm", "Hrs/day"],
  ])("it reads the headings %s, %s, %s", (...headings) =>
    expect(records(BELT.RETROFIT([headings, Object.values(FAN)])).map(figures)).toEqual([figures(retrofit(FAN))]),
  );

  test("it takes map", () =>
    expect(retrofit({ ...FAN, Belt: undefined, Rem: FAN.Belt }, "map=Rem:belt")).toEqual(retrofit(FAN)));

  test("it answers in inches", () =>
    expect(retrofit(FAN, "units=inch")).toMatchObject({
      "Old centre (in)": near(retrofit(FAN)[CENTRE] / 25.4, 1e-9),
      [SAVING]: retrofit(FAN)[SAVING],
    }));

  test("an unused column that looks like a load warns", () => {
    const row = { ...FAN, "Stall torque (Nm)": 400 };
    expect(retrofit(row)).toMatchObject(saying("WARN", /Stall torque/));
    expect(retrofit(row, "ignore=Stall torque (Nm)").Status).toBe("OK");
  });

  test("a gearbox must be placed, and then drives the belt", () => {
    const geared = { ...CHAIN, "Speed (rpm)": undefined, "Motor rpm": 1440, "Gearbox ratio": 16 };
    expect(retrofit(geared)).toMatchObject(
      saying("ERROR", /before the old drive, which is then driven at 90 rpm, or after/),
    );
    expect(figures(retrofit(geared, "gearbox=before"))).toEqual(figures(retrofit(CHAIN)));
    expect(retrofit({ ...geared, "Output rpm": 45 }, "gearbox=after")[SPEED]).toBe(720);
    expect(retrofit({ ...geared, "Output rpm": 45 }, "ignore=Gearbox ratio")).toMatchObject(
      saying("ERROR", /gives 720 rpm/),
    );
  });
});

test("beside its results, a list is checked and ordered as the new drives, and replaced again as before", () => {
  const list = listOf(FAN, CHAIN);
  const results = BELT.RETROFIT(list);
  const both = list.map((row, index) => [...row, ...results[index]]);
  const belts = records(results).map(({ Belt }) => Belt);
  expect(records(BELT.CHECK(both))).toMatchObject(belts.map((Belt) => ({ Status: "OK", Belt })));
  expect(records(BELT.PARTSLIST(both)).map(({ Part }) => Part)).toEqual(expect.arrayContaining(belts));
  expect(BELT.RETROFIT(both)).toEqual(results);
});

test("each V-belt and chain of a plant gets a drive that CHECK passes, or a reason", () => {
  const results = records(BELT.RETROFIT(PLANT));
  records(PLANT).forEach((old, index) => {
    const row = results[index];
    if (old["Drive type"] === "Timing") return expect(row).toMatchObject(saying("", /already has a timing belt/));
    if (row.Status === "FAIL") return expect(row.Reason).toMatch(/^No drive fits.* would/);
    const drive = { Belt: row.Belt, z1: row.z1, z2: row.z2, kW: old["Motor kW"], rpm: old["Motor rpm"] };
    const [checked] = records(
      BELT.CHECK(listOf({ ...drive, Machine: old.Description, Hours: old["Hours/day"] }), "motor=auto"),
    );
    expect([old["Asset No"], checked.Status]).toEqual([
      old["Asset No"],
      expect.stringMatching(row.Status === "OK" ? "OK" : /OK|WARN/),
    ]);
    expect(row["Centre (mm)"]).toEqual(near(old["Centres (mm)"], 0.05 * old["Centres (mm)"]));
  });
  expect(results.filter(({ Belt }) => Belt).length).toBeGreaterThanOrEqual(44);
});
