// A drive's document: as a live sheet, as values, and as a printed page.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BELT, near, ROOT } from "../support/belt";
import {
  cells,
  field,
  openPane,
  openTryIt,
  outcome,
  press,
  screenshot,
  select,
  shownText,
  tab,
  waitUntil,
} from "../support/browser";
import { designExample, fillIn, openDrive, PAGE, readSheet, settingsOf } from "../support/design";

const sheetOf = async (page) => readSheet(await cells(page, PAGE));
const formulasOf = (page, address) => page.evaluate((address) => host.range(address).Formulas.flat(), address);

async function enter(page, edits) {
  const { places } = await sheetOf(page);
  for (const [label, value] of Object.entries(edits))
    await page.evaluate(([place, value]) => host.fill(place, [[value]]), [places[label], value]);
  return sheetOf(page);
}

async function write(page) {
  const before = await page.locator(".outcome:visible").allInnerTexts();
  await press(page, "Write to sheet");
  await waitUntil(async () => expect([await outcome(page)]).not.toEqual(before.map((text) => text.trim())));
  expect(await outcome(page)).toMatch(/^Written to the new sheet/);
}

async function exampleResult(page, units = "metric") {
  await designExample(page);
  await press(page, "Next: result");
  await field(page, "Inch units").setChecked(units === "inch");
  await fillIn(page, { "Name of the drive": "Spooler", Project: "=Line <2>", Author: "Drawing office", Date: "1-2" });
}

test("the sheet holds the catalogue's example, with the verdict on top, and follows its inputs", async () => {
  const page = await openPane();
  await exampleResult(page);
  await write(page);
  const sheet = await sheetOf(page);
  expect(await cells(page, "A2:F3")).toEqual([
    ["Project", "=Line <2>", "", "", "Author", "Drawing office"],
    ["Drive", "Spooler", "", "", "Date", "1-2"],
  ]);
  // ContiTech Synchrobelt (2002), worked example.
  expect(sheet.figures).toMatchObject({
    Power: 2,
    "Output speed wanted": 620,
    "Centre distance wanted": 1065,
    Range: "ContiTech Synchrobelt",
    "Service factor applied": 1.4,
    "Centre distance": near(1066.67, 0.01),
    "Output speed": near((800 * 28) / 36, 1e-6),
    "Rated power": near(2.95, 0.005),
    "Tension per span, at rest": near(210.91, 0.005),
    "Deflection under that force": expect.any(Number),
    "Travel outwards, to tension": expect.any(Number),
  });
  expect(sheet.line("Driver pulley")).toContain("P 28 H 100");
  expect(sheet.line("Power rating").slice(-2)).toEqual([near((100 * 2.8) / 2.95, 0.2), "OK"]);
  expect(sheet.text).toMatch(/1000 H 100 on 28 and 36 teeth, to scale[^]*CONTI SYNCHROBELT/);
  const colour = () => page.evaluate(() => host.fillOf("A5"));
  expect([sheet.status, await colour()]).toEqual(["OK", "#dff6dd"]);
  const { pictures, PageLayout } = await page.evaluate(() => {
    const { pictures, PageLayout } = host.selection.sheet;
    return { pictures, PageLayout };
  });
  expect(Buffer.from(pictures[0].png, "base64").toString("latin1", 1, 4)).toBe("PNG");
  expect(PageLayout.Zoom).toMatchObject({ horizontalFitToPages: 1, verticalFitToPages: 1 });

  const overloaded = await enter(page, { Power: 3 });
  expect([overloaded.status, await colour()]).toEqual(["FAIL", "#fde7e9"]);
  expect(overloaded.reasons).toMatch(/^Overloaded: rated 2.95 kW, but 4.2 kW/);
  expect(overloaded.line("Power rating").slice(-2)).toEqual([near((100 * 4.2) / 2.95, 0.3), "FAIL"]);
  expect(overloaded.text).toMatch(/to scale/);

  // A check that had no row when the sheet was written.
  const limited = await enter(page, { Power: 2, "Greatest shaft load": 100 });
  expect(limited.line("Governing")).toEqual([
    "Governing: Shaft load limit",
    expect.any(Number),
    100,
    "N",
    expect.any(Number),
    "FAIL",
  ]);

  const changed = await enter(page, { "Driven teeth": 40, "Driver shaft": 24 });
  expect(changed.text).toMatch(/WARN: the cells have changed since this was drawn/);
  // DIN 6885 gives a key of 8 × 7 mm for shafts over 22 and up to 30 mm.
  expect(changed.line("Driver pulley")).toEqual(expect.arrayContaining([24, "8 × 7 mm"]));
  expect(changed.line("Driven pulley")).toContain("P 40 H 100");
  expect((await enter(page, { "Driven teeth": 36 })).text).not.toMatch(/cells have changed/);

  const wrong = await enter(page, { Power: "much" });
  expect([wrong.status, wrong.reasons]).toEqual([
    "ERROR",
    `Power (${sheet.places.Power}) is "much", which is not a number.`,
  ]);
  expect(wrong.text).not.toMatch(/#|\bOK\b/);
});

test("in inch units, inputs, results, messages and formulas are all in them", async () => {
  const page = await openPane();
  await exampleResult(page, "inch");
  await write(page);
  const sheet = await sheetOf(page);
  expect(sheet.figures).toMatchObject({ "Belt length": 100, "Belt width": 1, "Centre distance": near(41.995, 0.001) });
  expect(sheet.line("Power rating")).toContain("lbf");
  expect((await formulasOf(page, "A1:L130")).filter((cell) => /^=.*\d\.\d{5}/.test(cell))).toEqual([]);

  for (const Power of [5, "5 hp", "3728.5 W"]) {
    const { reasons, figures } = await enter(page, { Power });
    expect(reasons).toMatch(/^Overloaded: rated 3.9\d hp, but 7 hp is needed/);
    expect(figures["Power × service factor"]).toEqual(near(7, 1e-6));
  }
  const longer = await enter(page, { Power: 2, "Belt length": 110, "Greatest shaft load": 50, "Driver shaft": 0.875 });
  expect(longer.line("Belt")).toContain("1100 H 100");
  expect(longer.reasons).toMatch(/but 50 lbf is allowed/);
  expect(longer.text.replace(/\d+ × \d+ mm/g, "")).not.toMatch(/\b(mm|kW|N|Nm)\b/);
});

const FAN = { power: "7.5", rpm2: "960", centre: "500", machine: "exhaust fan" };
const EXISTING = { mode: "existing", belt: "960-8M-30", power: "2" };
const DRIVES = {
  "Assumed motor": FAN,
  "Assumed start": { profile: "AT10" },
  "Given start": { profile: "T10", serviceBy: "factor", startTorque: "60", loadBy: "torque" },
  "Speed-up": { rpm1: "720", rpm2: "1500", range: "gt3", motor: "none" },
  "Shaft too large": { ...EXISTING, shaft1: "60" },
  "Small for a NEMA motor": { ...EXISTING, belt: "960-8M-50", z1: "22", power: "3", rpm1: "1160", motor: "nema" },
  "Shaft load": { ...EXISTING, maxShaftLoad: "200", idlers: "1" },
  "Doubtful machine": { ...EXISTING, power: "3.2", machine: "pump" },
  "Too few teeth": { ...EXISTING, z1: "12" },
  "Double-sided": { ...EXISTING, belt: "25 DT10/1210", z1: "24", z2: "48", serviceBy: "factor" },
};

/** A live sheet has more inputs than one of values, so the two are compared from the parts down. */
async function fromParts(page) {
  const rows = await cells(page, PAGE);
  const start = rows.findIndex(([first]) => first === "Parts");
  return [rows[4], ...rows.slice(start).filter((row) => row.some((cell) => cell !== ""))];
}

/** The pane's own figures are on the sheet of values, so that is what the formulas must come to. */
async function expectLiveToAgree(page, name) {
  await field(page, "Values only").uncheck();
  await write(page);
  const live = await fromParts(page);
  const { status } = await sheetOf(page);
  await field(page, "Values only").check();
  await write(page);
  const like = (value) => (typeof value === "number" ? near(value, 1e-6) : value);
  const fixed = await fromParts(page);
  const noted = fixed.some(([first]) => first === "Notes");
  expect([name, live.filter(([first]) => noted || first !== "Notes")]).toEqual([
    name,
    fixed.map((row) => row.map(like)),
  ]);
  expect(await page.locator(".view:visible .fui-Badge").first().innerText()).toBe(status);
  return status;
}

test.each(["metric", "inch"])("live formulas give what the pane gives, in %s units", async (units) => {
  const page = await openPane(settingsOf(DRIVES, units));
  const verdicts = new Set();
  for (const name of Object.keys(DRIVES)) {
    await openDrive(page, name);
    verdicts.add(await expectLiveToAgree(page, name));
  }
  expect([...verdicts].sort()).toEqual(["FAIL", "OK", "WARN"]);
  const fixed = await formulasOf(page, "A1:L130");
  expect(fixed.filter((cell) => /^=|Shaded|low, normal|workings/.test(cell))).toEqual([]);
});

test("live formulas use the rating cards that the pane uses", async () => {
  const page = await openPane(settingsOf({ Carded: { ...EXISTING, beltRange: "acme" } }));
  const card = BELT.CARD("8M").map((row) => (/^range$/i.test(row[0]) ? row.with(1, "acme") : row));
  await page.evaluate(
    (rows) => host.fill("A1", rows),
    card.map((row) => row.map((cell) => (typeof cell === "object" ? "" : cell))),
  );
  await select(page, "A1");
  await page.getByText("Your own ratings").click();
  await press(page, "Proofread and use the selection");
  await page.getByText(/In use, from/).waitFor();
  await tab(page, "3 Result");
  expect(await shownText(page)).toMatch(/960-8M-30 \[acme\]\s+OK/);
  await page.getByText("Your own ratings").click();
  expect(await expectLiveToAgree(page, "Carded")).toBe("OK");
});

test.each([
  ["an ordinary drive", FAN, "Dust extraction"],
  [
    "a drive with much to say",
    { ...EXISTING, belt: "50 T10-500", z1: "14", z2: "40", shaft1: "38", motor: "iec", maxShaftLoad: "90" },
    "A long name. ".repeat(150),
  ],
])("the page of %s fits A4 and Letter", async (title, drive, project) => {
  const page = await openPane(settingsOf({ "<b>Fan</b>": drive }));
  await tab(page, "Result");
  await fillIn(page, { Project: project });
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save as a page")]);
  const printed = await page.context().newPage();
  await printed.setContent(readFileSync(await download.path(), "utf8"));
  expect(await printed.locator("body").innerText()).toMatch(
    /Drive\s+<b>Fan<\/b>[^]*Parts[^]*Checks[^]*Installation[^]*Sources/,
  );
  expect(await printed.locator("img").evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
  for (const format of ["A4", "Letter"]) {
    const pdf = await printed.pdf({ format });
    expect([format, pdf.toString("latin1").match(/\/Type \/Page\b/g).length]).toEqual([format, 1]);
    if (!process.env.SCREENSHOTS) continue;
    mkdirSync(join(ROOT, ".screenshots"), { recursive: true });
    writeFileSync(join(ROOT, `.screenshots/${title} on ${format}.pdf`), pdf);
  }
});

test("Print prints the page, and not the pane", async () => {
  const page = await openPane();
  await page.addInitScript(() => (window.print = () => (window.top.printed = document.body.innerText)));
  await tab(page, "4 Result");
  await press(page, "Print");
  await waitUntil(async () =>
    expect(await page.evaluate(() => window.printed)).toMatch(/^Timing belt drive[^]*Checked by/),
  );
});

test.each(["metric", "inch"])("on the try-it page the sheet is live too, in %s units", async (units) => {
  const page = await openTryIt();
  await exampleResult(page, units);
  await write(page);
  const read = async () =>
    readSheet(
      await page.evaluate((address) => {
        const rows = univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getRawValues();
        return rows.map((row) => row.map((cell) => cell ?? ""));
      }, PAGE),
    );
  const centre = units === "inch" ? near(1066.68 / 25.4, 0.001) : near(1066.68, 0.005);
  await waitUntil(async () =>
    expect(await read()).toMatchObject({ status: "OK", figures: { "Centre distance": centre } }),
  );
  expect((await read()).text).toMatch(/P 36 H 100[^]*to scale[^]*Assumed: /);
  await screenshot(page, `sheet-${units}`, false);

  const { places } = await read();
  for (const [label, value] of [
    ["Power", "5 hp"],
    ["Driven teeth", 40],
  ])
    await page.evaluate(
      ([place, value]) => void univerAPI.getActiveWorkbook().getActiveSheet().getRange(place).setValue(value),
      [places[label], value],
    );
  await waitUntil(async () => {
    const { status, reasons, text } = await read();
    expect([status, reasons]).toEqual(["FAIL", expect.stringMatching(units === "inch" ? /but 7 hp/ : /but 5.22 kW/)]);
    expect(text).toMatch(/the cells have changed/);
  });
  await screenshot(page, `sheet-${units}-changed`, false);
});
