import { BELT, near, records, refused } from "../support/belt";
import { DRIVES, VERDICTS } from "../support/lists";

const HEADINGS = ["Belt", "z1", "z2", "Speed", "Power", "Service factor"];
const SPOOLER = ["1000 H 100", 28, 36, 800, 2, 1.4];
const statuses = (table) => table.code ?? table.map(([status]) => status);
const changed = (row, changes) => Object.assign([...row], changes);

/** The result for the catalogue's spooler, with some headings and cells changed or added, by column. */
const spooler = (headings = {}, cells = {}, options = null) => {
  const table = BELT.CHECK([changed(HEADINGS, headings), changed(SPOOLER, cells)], options);
  return table.code ? table : records(table)[0];
};
/** Rated 2.95 kW for 2 kW. Any misread column changes this. */
const AS_PUBLISHED = {
  Status: "OK",
  "Service required": 1.4,
  "Service actual": near(1.4736, 0.001),
  "Centre (mm)": near(1066.68, 0.005),
};

test("the sample list gets its verdicts", () => {
  const rows = records(BELT.CHECK(DRIVES));
  expect(rows.map(({ Status }) => Status)).toEqual(VERDICTS);
  expect(rows.slice(0, 5).map((row) => row["Rating (kW)"])).toEqual([
    near(2.95, 0.005),
    near(2.09, 0.005),
    near(15.5, 0.05),
    near(26.4, 0.05),
    near(15.28, 0.005),
  ]);
  expect(rows.map(({ Suggestion }) => Suggestion)).toEqual(["", "1000 H 100", "", "", "1200-8M-50", "", "", ""]);
  expect(rows.slice(5).map(({ Reason }) => Reason)).toEqual(
    [/No service factor/, /^Belt, "1200-9M-30"/, /overlap/].map((text) => expect.stringMatching(text)),
  );
});

describe("headings", () => {
  const each = (column, cell, names) => names.map((name) => [name, column, cell]);
  test.each([
    ...each(0, "1000 H 100", [
      "Timing belt",
      "Belt designation",
      "Belt No.",
      "Belt type",
      "Zahnriemen",
      "Riemenbezeichnung",
      "Belt part number",
    ]),
    ...each(1, 28, [
      "Driver teeth",
      "Teeth (driver)",
      "Motor pulley teeth",
      "No. of teeth, driver",
      "Z 1",
      "Zähnezahl Antrieb",
      "Driver",
      "driver_teeth",
      "Teeth in",
      "Driver pulley",
    ]),
    ...each(2, 36, ["Driven teeth", "DrivenTeeth", "Zähne Abtrieb", "Driven", "Teeth 2"]),
    ...each(3, 800, [
      "RPM",
      "Motor speed (r/min)",
      "n1",
      "Input rpm",
      "Drehzahl [1/min]",
      "Motordrehzahl in U/min",
      "n [min⁻¹]",
      " Driver\nspeed ",
    ]),
    ...each(4, 2, [
      "kW",
      "Power (kW)",
      "Motor kW",
      "Leistung in kW",
      "Nennleistung",
      "P [kW]",
      "PowerkW",
      "Rated power / kW",
    ]),
    ...each(4, 2 / 0.7457, [
      "Motor HP",
      "HP",
      "Power (hp)",
      "Horsepower",
      "Power, H.P.",
      "power_hp",
      "Motor power in hp",
      "BHP",
    ]),
    ...each(4, 2 / 0.7355, ["Leistung (PS)"]),
    ...each(4, 2000, ["Power (W)", "Watts"]),
    ...each(4, 23.873, ["Torque", "Drehmoment [Nm]", "Motor torque (N·m)", "Nm"]),
    ...each(4, 17.608, ["Torque (lbf·ft)", "Torque ft-lb"]),
    ...each(4, 211.3, ["Torque (in-lb)", "Torque in lb-in"]),
    ...each(5, 1.4, ["SF", "S.F.", "Service", "Safety factor", "Betriebsfaktor", "Service factor (c0)"]),
  ])("%j", (heading, column, cell) =>
    expect(spooler({ [column]: heading }, { [column]: cell })).toMatchObject(AS_PUBLISHED),
  );

  test("other columns are passed over", () => {
    const extra = {
      6: "Output speed",
      7: "Motor",
      8: "Belt speed (m/s)",
      9: "Power factor",
      10: "Type",
      11: "Bezeichnung",
    };
    expect(spooler(extra, { 6: 622, 7: "M12", 8: 4.7, 9: 0.85, 10: "Spool", 11: "Wickler 1" })).toMatchObject(
      AS_PUBLISHED,
    );
  });

  test("a unit in a cell wins over the heading's", () =>
    expect(spooler({ 4: "Power (hp)" }, { 4: "2 kW" })).toMatchObject(AS_PUBLISHED));

  test("two columns that could be the power are named, until one is ignored", () => {
    expect(spooler({ 6: "Motor HP" }, { 6: 5 })).toMatchObject(
      refused(/"Power" and "Motor HP" could each be the power/),
    );
    expect(spooler({ 6: "Motor HP" }, { 6: 5 }, "ignore=Motor HP")).toMatchObject(AS_PUBLISHED);
  });

  test.each([
    [{ 4: "Power (kVA)" }, /"Power \(kVA\)" gives no unit that is known/],
    [{ 4: "Power (kW/hp)" }, /gives no unit that is known/],
    [{ 4: "Power (MW)" }, /gives no unit that is known/],
    [{ 1: "Small pulley" }, /no column for "Driver teeth".*"Small pulley"/],
  ])("%j is refused", (headings, message) => expect(spooler(headings)).toMatchObject(refused(message)));

  test("a title's unit is neither ignored nor guessed at", () => {
    expect(BELT.CHECK([["All powers in hp"], HEADINGS, SPOOLER])).toMatchObject(
      refused(/mentions hp, but "Power" gives no unit/),
    );
  });

  test("a footnote's unit is not ignored either", () => {
    expect(BELT.CHECK([HEADINGS, SPOOLER, ["Power in PS", ...new Array(5).fill(null)]])).toMatchObject(
      refused(/mentions ps/),
    );
  });

  test("a column of units holds, row by row", () => {
    const rows = [
      [2 / 0.7457, "hp"],
      [2, "kW"],
      [2000, "W"],
      [2, null],
      [2, "kVA"],
    ].map(([power, unit]) => changed(SPOOLER, { 4: power, 6: unit }));
    const unknown = { Status: "ERROR", Reason: expect.stringMatching(/unit of Power/) };
    expect(records(BELT.CHECK([[...HEADINGS, "Unit"], ...rows]))).toMatchObject([
      AS_PUBLISHED,
      AS_PUBLISHED,
      AS_PUBLISHED,
      unknown,
      unknown,
    ]);
  });

  test("a row of units under the heading holds", () => {
    const table = BELT.CHECK([HEADINGS, [null, "-", "-", "[rpm]", "[hp]", null], changed(SPOOLER, { 4: 2 / 0.7457 })]);
    expect(records(table)).toMatchObject([{ Status: "" }, AS_PUBLISHED]);
  });

  test("a second heading in other units stops the list", () => {
    expect(BELT.CHECK([HEADINGS, SPOOLER, changed(HEADINGS, { 4: "Power (hp)" }), SPOOLER])).toMatchObject(
      refused(/Row 3.*second heading/),
    );
  });
});

test("a messy list lines up, and gets the verdicts of a clean one", () => {
  const pad = (...cells) => changed(new Array(7).fill(null), cells);
  const asText = (row) =>
    [...row].reverse().map((cell) => (typeof cell === "number" ? ` ${cell.toLocaleString("de-DE")}\u00a0` : cell));
  const [headings, ...rows] = DRIVES.map(asText);
  const messy = [
    pad("Belt drives, hall 2"),
    pad("Speed"),
    pad(),
    headings,
    ...rows.slice(0, 3),
    pad(),
    pad("Line 2"),
    headings,
    ...rows.slice(3),
    pad(null, 48.37, null, null, null, null, "Total"),
  ];
  const table = BELT.CHECK(messy);
  expect(statuses(table)).toEqual([
    "",
    "",
    "",
    "Status",
    ...VERDICTS.slice(0, 3),
    "",
    "",
    "",
    ...VERDICTS.slice(3),
    "",
  ]);
  expect(table.filter(([status]) => status)).toEqual(BELT.CHECK(DRIVES));
});

test("a row of sums is no drive, even when every column has one", () => {
  expect(statuses(BELT.CHECK([...DRIVES, ["Total", null, 284, 400, 13750, 48.37, 10.6]]))).toEqual([
    "Status",
    ...VERDICTS,
    "",
  ]);
  const duties = [
    ["Tag", "kW", "n1", "n2", "Centre", "SF"],
    ["Total Oil pump", 2, 800, 620, 1065, 1.4],
    ["Summe:", 2, 800, 620, 1065, 1.4],
  ];
  expect(statuses(BELT.DESIGNLIST(duties))).toEqual(["Status", "OK", ""]);
});

test("a thousands separator is settled by the list, or by an option, and never guessed", () => {
  const fan = (service, options) => BELT.CHECK([HEADINGS, ["1200-8M-50", 36, 56, "2,850", 15, service]], options)[1];
  expect([fan("1.6")[0], fan("1,6")[0], fan(1.6, "decimal=point")[0]]).toEqual(["OK", "ERROR", "OK"]);
  expect(fan(1.6).slice(0, 2)).toEqual([
    "ERROR",
    expect.stringMatching(/Speed is "2,850", which could mean 2850 or 2.85/),
  ]);
});

describe("a row", () => {
  test.each([
    [{}, { 4: { type: "Error", basicValue: "#REF!" } }, /Power holds the error #REF!/],
    [{}, { 5: "#DIV/0!" }, /Service factor holds the error/],
    [{}, { 3: null }, /Speed is blank/],
    [{}, { 0: null }, /Belt is blank/],
    [{}, { 0: "1000 H" }, /no width/],
    [{}, { 0: "1400-R14M-40" }, /No source rates/],
    [{ 6: "Torque" }, { 6: 40 }, /Power gives 2 kW, but Torque gives 3.35 kW/],
    [{ 6: "Width (mm)" }, { 6: 38.1 }, /gives 38.1 mm, but.*25.4 mm/],
    [{ 6: "Width" }, { 0: "1000 H", 6: 100 }, /could be 100 mm or the code for 25.4 mm/],
    [{ 5: "Machine" }, { 5: "thingamajig" }, /no machine/],
  ])("%j %j is an ERROR", (headings, cells, reason) => {
    expect(spooler(headings, cells)).toMatchObject({ Status: "ERROR", Reason: expect.stringMatching(reason) });
  });

  test("may give its belt in parts, and its duty as a machine", () => {
    expect(spooler({ 0: "Profile", 6: "Length (in)", 7: "Width (in)" }, { 0: "H", 6: 100, 7: 1 })).toMatchObject(
      AS_PUBLISHED,
    );
    expect(spooler({ 0: "Belt type", 6: "Belt teeth", 7: "Width" }, { 0: "H", 6: 200, 7: 25.4 })).toMatchObject(
      AS_PUBLISHED,
    );
    expect(spooler({ 5: "Machine", 6: "Driver", 7: "Hours/day" }, { 5: "spooler", 6: "low", 7: 16 })).toMatchObject(
      AS_PUBLISHED,
    );
    expect(spooler({ 6: "Range" }, { 6: "synchroflex" }).Range).toBe("synchroflex");
  });

  test("warns of a measured centre outside Table 8's ±0.5 mm, and fails on its start torque", () => {
    expect([1067, 1067.3].map((centre) => spooler({ 6: "Measured centre distance" }, { 6: centre }).Status)).toEqual([
      "OK",
      "WARN",
    ]);
    expect(spooler({ 6: "Anlaufmoment" }, { 6: 40 })).toMatchObject({ Status: "FAIL", Suggestion: "1000 H 150" });
  });

  test.each([
    [12, {}],
    [150, {}],
    [1, { 0: "32 AT10-1000", 1: 12, 2: 24 }],
  ])("that no width saves at %d kW gets other pulleys that pass", (power, cells) => {
    const failed = spooler({}, { 4: power, ...cells });
    const [, belt, z1, z2, centre] = /^(.+?)(?: \(\w+\))? on (\d+) and (\d+) teeth, at ([\d.]+) mm\. /.exec(
      failed.Suggestion,
    );
    expect(spooler({}, { 0: belt, 1: z1, 2: z2, 4: power }).Status).toMatch(/OK|WARN/);
    expect(z2 / z1 / ((cells[2] ?? 36) / (cells[1] ?? 28))).toEqual(near(1, 0.053));
    expect(centre / failed["Centre (mm)"]).toEqual(near(1, 0.15));
  });
});

describe("DESIGNLIST", () => {
  const duties = [
    [
      "Tag",
      "Motor HP",
      "Input speed",
      "Output speed",
      "Achsabstand",
      "Service factor",
      "profile",
      "minDia2",
      "maxDia2",
    ],
    ["Spooler", 2 / 0.7457, 800, 620, 1065, 1.4, "H", 144, 146],
    ["Free", 5, 1450, 725, 400, "medium shock", null, null, null],
    ["Huge", 5000, 1450, 725, 400, 1.4, null, null, null],
    ["No factor", 5, 1450, 725, 400, null, null, null, null],
  ];

  test("gives each duty the drive that DESIGN ranks first", () => {
    const table = BELT.DESIGNLIST(duties);
    expect(statuses(table)).toEqual(["Status", "OK", "OK", "FAIL", "ERROR"]);
    expect(table[1][2]).toBe("1000 H 100");
    expect(table[2].slice(2)).toEqual(BELT.DESIGN("5 hp", 1450, 725, 400, "medium shock")[1].slice(1));
    expect(table[3][1]).toMatch(/No drive fits/);
  });

  test("takes options and stock for the whole list", () => {
    const table = BELT.DESIGNLIST(duties, "service=1.5; units=inch", [["1200-8M-50"]]);
    expect(records(table)[3]).toMatchObject({
      Belt: "1200-8M-50",
      "Service required": 1.5,
      "Width (in)": near(50 / 25.4, 1e-9),
    });
  });

  test("its results can be checked as they stand", () => {
    const designed = BELT.DESIGNLIST(duties)
      .slice(0, 3)
      .map((row, index) => [...duties[index], ...row]);
    expect(statuses(BELT.CHECK(designed))).toEqual(["Status", "OK", "OK"]);
  });

  test("assumes no service factor", () => {
    expect(BELT.DESIGNLIST(duties.map((row) => row.slice(0, 5)))).toMatchObject(
      refused(/no column for "Service factor" or "Machine"/),
    );
  });
});
