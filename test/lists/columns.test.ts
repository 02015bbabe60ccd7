// A list accounts for every column. Each figure is held to that of the same drive in a plain list, or in REPORT.
import { textOfUse } from "../../src/api/headings";
import { CHECK, DESIGNLIST, listKinds, ListRun } from "../../src/api/lists";
import { LOAD_OPTIONS } from "../../src/api/options";
import { BELT, records } from "../support/belt";

const PUMP = { Tag: "P1", Belt: "1200-8M-30", z1: 36, z2: 56, "Motor rpm": 1450, kW: 3, SF: 1.6 };
const DUTY = { kW: 1.5, "Motor rpm": 1450, "Output rpm": 725, Centre: 400, SF: 1.6 };

/** A list of rows that are given by heading. A heading whose cell is undefined is left out. */
function gridOf(...rows) {
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row).filter((name) => row[name] !== undefined)))];
  return [headings, ...rows.map((row) => headings.map((name) => row[name] ?? null))];
}
const pump = (changes = {}, options = null) => records(BELT.CHECK(gridOf({ ...PUMP, ...changes }), options))[0];
const duty = (changes = {}, options = null) => records(BELT.DESIGNLIST(gridOf({ ...DUTY, ...changes }), options))[0];
const figures = (row) => ({ ...row, Status: undefined, Reason: undefined, Suggestion: undefined });
const warning = (pattern) => ({ Status: "WARN", Reason: expect.stringMatching(pattern) });

describe("the account", () => {
  const grid = gridOf(
    { ...PUMP, kW: undefined, "Motor HP": 4, Volts: 400, "Peak kW": 9, Shock: "heavy", "Absorbed kW": 2 },
    { Tag: "Spare drives follow" },
  );

  test("says what became of each column, and of each row that is no drive", () => {
    const run = new ListRun(grid, CHECK, { options: "ignore=Shock", summarise: true });
    run.table();
    const uses = [
      ["Tag", "Tag"],
      ["Belt", "Belt"],
      ["z1", "Driver teeth"],
      ["z2", "Driven teeth"],
      ["Motor rpm", "Driver speed (rpm)"],
      ["SF", "Service factor"],
      ["Motor HP", "Power (HP)"],
      ["Volts", "Not used"],
      ["Peak kW", "Not used, but looks like a load"],
      ["Shock", "Ignored"],
      ["Absorbed kW", "Compared with the power"],
    ];
    expect(run.survey.account.map((use) => [use.heading, textOfUse(use)])).toEqual(uses);
    expect(run.overview().parts.at(-1).table.slice(1)).toEqual(uses);
    expect(run.account().slice(1)).toEqual([
      'Not used: "Volts".',
      'Ignored: "Shock".',
      expect.stringContaining('"Peak kW" looks like a load'),
      "Taken for notes, totals or headings: row 3.",
    ]);
  });

  test("is in the summary of every kind", () => {
    for (const kind of listKinds()) {
      const run = new ListRun(gridOf({ ...PUMP, ...DUTY, "Peak kW": 9 }), kind, { summarise: true });
      expect(run.overview().parts.at(-1).table).toContainEqual(["Peak kW", "Not used, but looks like a load"]);
    }
  });

  test("has a column without a heading", () => {
    const [headings, row] = gridOf(PUMP);
    const table = BELT.CHECK([
      [...headings, null],
      [...row, "90 Nm"],
    ]);
    expect(records(table)[0]).toMatchObject(warning(/"Column H" is not used/));
    expect(
      BELT.CHECK(
        [
          [...headings, null],
          [...row, "90 Nm"],
        ],
        "ignore=H",
      )[1][0],
    ).toBe("OK");
  });
});

describe("a column that is not used", () => {
  test.each([
    ["Peak kW", 20],
    ["Load (%)", 130],
    ["Shock loads", "yes"],
    ["Max rpm", 6000],
    ["VFD", "Y"],
    ["Starts per hour", 300],
    ["Duty cycle", "60 %"],
    ["Bearing temp (°C)", 95],
    ["Moc szczytowa (kW)", 20],
    ["Hmm", "30:1"],
    ["Bremsmoment", 200],
    ["Last measured rpm", 2900],
    ["Torque setting (Nm)", 900],
    ["Remarks", "on the output of a gearbox"],
    ["Remarks", "runs at 250 °F"],
    ["Env", "oven outlet 140C"],
    ["Comments", "motor changed to 7.5kW"],
    ["Comments", "reverses every 10 s"],
    ["Atmosphere", "ATEX zone 21"],
  ])("%s turns OK into WARN until it is ignored", (heading, cell) => {
    for (const run of [pump, duty]) {
      const row = run({ [heading]: cell });
      expect([row.Status, row.Reason]).toEqual(["WARN", expect.stringContaining(`"${heading}"`)]);
      expect(run({ [heading]: cell }, `ignore=${heading}`)).toEqual(run());
    }
  });

  test("or mapped", () => expect(pump({ "Jam (Nm)": 900 }, "map=Jam (Nm):startTorque").Status).toBe("FAIL"));

  test.each([
    ["Volts", 400],
    ["Tension", 400],
    ["FLA", 6.5],
    ["Cost (EUR)", 120],
    ["Location", "Hot water plant"],
    ["Total hours", 830],
    ["Hour meter", 23410],
    ["Service interval (hours)", 2000],
    ["Lead time", 14],
    ["Power factor", 0.85],
    ["Motor SF", 1.15],
    ["Hz", 50],
    ["Brake", "no"],
    ["Frame", "182C"],
    ["Notes", "Motor of 3 kW at 1450 rpm; was 1200 8M 30 HP"],
    ["Speed sensor", "yes"],
    ["Fan diameter", 600],
    ["Cycle", "Monthly"],
    ["Peak kW", null],
    ["Remarks", "no gearbox; 25 °C"],
  ])("%s of %s is harmless", (heading, cell) => expect(pump({ [heading]: cell })).toEqual(pump()));

  test("is noted among the spares", () =>
    expect(records(BELT.SPARES(gridOf({ ...PUMP, "Peak kW": 20 })))[0].Notes).toMatch(/in doubt: P1/));

  test("never mends a failure", () => expect(pump({ kW: 30, "Peak kW": 40 }).Status).toBe("FAIL"));
});

describe("facts that repeat each other", () => {
  test.each([
    ["Ratio", 1.56, 3, /Ratio is 3, but the teeth give 1\.56/],
    ["Ratio", "1:1.56", "1:2", /Ratio is 1:2, but/],
    ["Output rpm", 930, 46.6, /46\.6, but the teeth give 932\.14 rpm/],
    ["Driver pulley dia", 91.7, 56, /56, but 36 teeth have a pitch diameter of 91\.67 mm/],
    ["Pitch", 8, 5, /Pitch is 5, but 8M has a pitch of 8 mm/],
    ["Poles", 4, 8, /1450, but a motor with 8 poles/],
    ["Output torque (Nm)", 30, 300, /300, which is 29\.28 kW/],
    ["Absorbed kW", 2.5, 5, /Absorbed kW is 5, but kW is 3/],
    ["Belt speed (m/s)", 7, 0.5, /0\.5, but the timing belt runs at 6\.96 m\/s/],
    ["Belt speed (ft/min)", 1370, 100, /100, but the timing belt/],
    ["Machine", "centrifugal pump", "hammer mill", /SF is 1\.6, but Machine is "hammer mill", which asks for/],
    ["Description", "HTD 1200-8M-30", "HTD 1200-8M-20", /1200-8M-20", but Belt is "1200-8M-30"/],
  ])("%s", (heading, agrees, disagrees, pattern) => {
    const changes = heading === "Machine" ? { kW: 4.5 } : {};
    expect(pump({ ...changes, [heading]: agrees })).toEqual(pump(changes));
    expect(pump({ ...changes, [heading]: disagrees })).toMatchObject(warning(pattern));
  });

  test("swapped teeth are not taken for a ratio that is written the other way up", () =>
    expect(pump({ z1: 56, z2: 36, Ratio: 1.56 })).toMatchObject(warning(/the teeth give 0\.64/)));

  test("a duty's ratio and its speeds", () => expect(duty({ Ratio: 3 })).toMatchObject(warning(/the speeds give 2/)));

  test("a grade completes a plain designation, and does not overrule a marked one", () => {
    expect(pump({ Grade: "OMEGA HP" })).toEqual(pump({ Belt: "1200-8M-30 HP" }));
    expect(pump({ Belt: "1200-8M-30 HP", Grade: "standard" })).toMatchObject(warning(/"standard", but .* HP"/));
    expect(pump({ Type: "HP" })).toEqual(pump());
  });
});

describe("a gearbox", () => {
  const geared = { kW: 2.2, "Gearbox ratio": 20 };

  test("before the belt slows it down, and multiplies its start torque", () => {
    const row = pump({ kW: 0.2, "Gearbox ratio": "1:20", "Start torque": 8 }, "gearbox=before");
    const plain = pump({ kW: 0.2, "Motor rpm": 72.5, "Start torque": 160 });
    expect([row.Status, figures(row)]).toEqual([plain.Status, figures(plain)]);
    expect(pump({ ...geared, Gearbox: "before" }, "gearbox=after").Status).toBe("FAIL");
  });

  test("after it changes nothing", () => expect(pump(geared, "gearbox=after")).toEqual(pump({ kW: 2.2 })));

  test("on a side that is not given is judged on both", () => {
    expect(pump({ ...geared, kW: 0.1 }).Status).toBe("OK");
    expect(pump({ ...geared, kW: 30 }).Status).toBe("FAIL");
    expect(pump(geared)).toMatchObject(warning(/72\.5 rpm.*gearbox=before/));
    expect(figures(pump(geared))).toEqual(figures(pump({ kW: 2.2, "Motor rpm": 72.5 })));
  });

  test("is not allowed for twice, where the speed is the pulley's or follows from the output", () => {
    const slow = { kW: 0.2, "Motor rpm": undefined };
    const plain = figures(pump({ ...slow, rpm: 70 }));
    for (const speed of [{ "Pulley rpm": 70 }, { rpm: 70 }, { "Output rpm": 45 }])
      expect(figures(pump({ ...slow, ...speed, "Gearbox ratio": 20 }, "gearbox=before"))).toEqual(plain);
  });

  test("whose ratio Excel took for a time is still read", () =>
    expect(pump({ ...geared, "Gearbox ratio": (30 * 60 + 1) / 1440 }).Reason).toMatch(/48\.33 rpm/));

  test("with no ratio is a doubt, unless it is after the belt", () => {
    expect(pump({ Gearbox: "R47" })).toMatchObject(warning(/"Gearbox"/));
    expect(pump({ Gearbox: "before" })).toMatchObject(warning(/no "Gearbox ratio"/));
    expect(pump({ Gearbox: "R47" }, "gearbox=after")).toEqual(pump());
  });

  test("takes its share of a duty's ratio", () => {
    const slow = { "Output rpm": 72.5, "Gearbox ratio": 10 };
    const behind = figures(duty({ "Motor rpm": 145, "Output rpm": 72.5 }, "motor=other"));
    expect(figures(duty(slow, "gearbox=after"))).toEqual(figures(duty()));
    expect(figures(duty(slow, "gearbox=before"))).toEqual(behind);
    expect(duty(slow)).toMatchObject(warning(/from 145 to 72\.5 rpm.*gearbox=before/));
  });
});

describe("running time", () => {
  const running = (changes) => pump({ SF: undefined, Machine: "centrifugal pump", ...changes });

  test.each([
    ["Shifts", 3, 24],
    ["Schichten", "2-Schicht", 16],
    ["Hours per week", 168, 24],
    ["h/week", 40, 8],
    ["Annual operating hours", 4000, 16],
    ["Run hours", 12500, 8],
  ])("%s of %s is %d hours a day", (heading, cell, Hours) =>
    expect(figures(running({ [heading]: cell }))).toEqual(figures(running({ Hours }))),
  );

  test("that is given twice is compared, and the longer holds", () => {
    expect(running({ Hours: 16, "Hours per week": 112 })).toEqual(running({ Hours: 16 }));
    expect(running({ Hours: 8, Shifts: 3 })).toMatchObject(warning(/Hours is 8, but Shifts is 3/));
    expect(figures(running({ Hours: 8, Shifts: 3 }))).toEqual(figures(running({ Hours: 24 })));
  });
});

describe("options as columns", () => {
  const fieldsOf = (kind, headings) =>
    new ListRun(gridOf({ ...PUMP, ...DUTY, ...headings }), kind).survey.columns.map(({ field }) => field);
  const CELLS = { driver: "servo", motor: "iec", rank: "best", material: "rubber", gearbox: "after" };
  const cellFor = (name) => CELLS[name] ?? (LOAD_OPTIONS[name]?.choices ? "yes" : 5);
  const SHARED = [...Object.keys(LOAD_OPTIONS), "gearbox", "gearRatio"];

  test.each([
    [CHECK, [...SHARED, "measuredTension", "measuredFrequency"]],
    [DESIGNLIST, [...SHARED, "rank", "reserve", "material", "minRpm2", "maxRpm2"]],
  ])("each is read under its own name (%#)", (kind, names) => {
    for (const name of names) expect(fieldsOf(kind, { [name]: cellFor(name) })).toContain(name);
  });

  test("headings keep the meaning that they had", () => {
    expect(fieldsOf(CHECK, { "Motor torque": 20, "Run time (h)": 16 }).slice(-2)).toEqual(["torque", "hours"]);
    const torque = pump({ kW: undefined, Torque: 20 });
    expect(pump({ kW: undefined, motorTorque: 20 })).toEqual(torque);
    expect(pump({ kW: undefined, X: 20 }, "map=X:Motor torque")).toEqual(torque);
  });

  test("a thousands mark does not hide a maximum torque", () =>
    expect(pump({ kW: "2.5", "Max torque": "1,250" })).toEqual(pump({ kW: 2.5, "Start torque": 1250 })));

  test("a cell that cannot be read under a heading of the surroundings only warns", () =>
    expect(pump({ Ambient: "varies" })).toMatchObject(warning(/Ambient is "varies"/)));

  test("a temperature may be 0, or in Fahrenheit", () => {
    expect(pump({ Ambient: 0 }, "temperature=150").Status).toBe("OK");
    expect(pump({ "Ambient temp (deg F)": 302 })).toEqual(pump({}, "temperature=150"));
  });

  test("a measured frequency of 50 Hz is no supply's", () =>
    expect(pump({ kW: 2, "Measured frequency (Hz)": 50 })).toMatchObject(warning(/too tight/)));
});

describe("rows that are not ours", () => {
  const ours = { Tag: "T", Belt: "1200-8M-30", "Driver pulley": 32, "Driven pulley": 64, rpm: "1.450", kW: 3, SF: 2 };
  const OTHERS = [
    { Belt: "SPA 1800", "Driver pulley": "140 mm", "Driven pulley": "224 mm", rpm: 1455, kW: "7,5" },
    { Belt: "12B-1 x 96", "Driver pulley": 19, "Driven pulley": 57, rpm: 72, kW: "1.5" },
    { Belt: "Coupling", "Driver pulley": "none", "Driven pulley": "none", rpm: 2950, kW: "0,75" },
  ];

  test.each(OTHERS)("$Belt has no say in how another is read", (other) => {
    for (const row of [ours, { ...ours, rpm: 1450 }])
      expect(BELT.CHECK(gridOf(...Array(60).fill({ Tag: "V", ...other }), row)).at(-1)).toEqual(
        BELT.CHECK(gridOf(row))[1],
      );
  });

  test("V-belts and chains are counted apart", () => {
    const run = new ListRun(gridOf({ ...ours, rpm: 1450 }, ...OTHERS), CHECK, { summarise: true });
    expect(run.table()[2][1]).toMatch(/is a V-belt.*RETROFIT/);
    expect(run.summary()).toBe(
      "4 drives: 1 OK, 0 WARN, 0 FAIL, 3 ERROR (2 V-belts or chains, which RETROFIT replaces)",
    );
    expect(run.overview().headline).toMatch(/^1 of 2 rows could not be read\. .* 2 V-belts or chains/);
  });

  test.each([
    [{ Tag: "P-102" }, "ERROR"],
    [{ Tag: "Mixer", SF: 1.6 }, "ERROR"],
    [{ Belt: "SPA 1800" }, "ERROR"],
    [{ ...PUMP, Tag: "Total flow pump", kW: null }, "ERROR"],
    [{ Tag: "Hall 2" }, ""],
    [{ z1: "-", Ambient: "°C", Cost: "$" }, ""],
    [{ Tag: "Total", kW: 30 }, ""],
  ])("%j is %j", (row, status) => expect(BELT.CHECK(gridOf(PUMP, row))[2][0]).toBe(status));
});

test("beside a retrofit's results, the new drives are checked, and those that it left alone as well", () => {
  const timing = { Tag: "T", Belt: "1200-8M-30", "Driver pulley": 36, "Driven pulley": 56, rpm: 1450, kW: 3, SF: 1.6 };
  const list = gridOf(timing, { ...timing, Belt: "SPA 1800", "Driver pulley": "140 mm", "Driven pulley": "224 mm" });
  const replaced = BELT.RETROFIT(list);
  const [kept, converted] = records(BELT.CHECK(list.map((row, index) => [...row, ...replaced[index]])));
  expect(kept).toEqual(records(BELT.CHECK(list))[0]);
  expect(converted).toMatchObject({ Status: "OK", Belt: records(replaced)[1].Belt });
});
