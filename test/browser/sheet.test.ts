// A drive's document: as a live sheet, as values, and as a printed page.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exampleOf } from "../../taskpane/layout/edits";
import { BELT, near, ROOT } from "../support/belt";
import {
  cells,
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
import { designExample, fillIn, openDrive, settingsOf } from "../support/design";
import { CONVEYOR, EXISTING, FAN, PAGE, readSheet, SERVO } from "../support/sheets";
import { enter, saved, values } from "../support/tryIt";

const sheetOf = async (page) => readSheet(await cells(page, PAGE));

async function edit(page, edits) {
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

async function exampleResult(page) {
  await designExample(page);
  await press(page, "Next: result");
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

  const overloaded = await edit(page, { Power: 3 });
  expect([overloaded.status, await colour()]).toEqual(["FAIL", "#fde7e9"]);
  expect(overloaded.reasons).toMatch(/^Overloaded: rated 2.95 kW, but 4.2 kW/);
  expect(overloaded.line("Power rating").slice(-2)).toEqual([near((100 * 4.2) / 2.95, 0.3), "FAIL"]);
  expect(overloaded.text).toMatch(/to scale/);

  // A check that had no row when the sheet was written.
  const limited = await edit(page, { Power: 2, "Greatest shaft load": 100 });
  expect(limited.line("Governing")).toEqual([
    "Governing: Shaft load limit",
    expect.any(Number),
    100,
    "N",
    expect.any(Number),
    "FAIL",
  ]);

  const changed = await edit(page, { "Driven teeth": 40, "Driver shaft": 24 });
  expect(changed.text).toMatch(/WARN: the cells have changed since this was drawn/);
  // DIN 6885 gives a key of 8 × 7 mm for shafts over 22 and up to 30 mm.
  expect(changed.line("Driver pulley")).toEqual(expect.arrayContaining([24, "8 × 7 mm"]));
  expect(changed.line("Driven pulley")).toContain("P 40 H 100");
  expect((await edit(page, { "Driven teeth": 36 })).text).not.toMatch(/cells have changed/);

  const wrong = await edit(page, { Power: "much" });
  expect([wrong.status, wrong.reasons]).toEqual([
    "ERROR",
    `Power (${sheet.places.Power}) is "much", which is not a number.`,
  ]);
  expect(wrong.text).not.toMatch(/#|\bOK\b/);
});

test("live formulas use the rating cards that the pane uses", async () => {
  const page = await openPane(settingsOf({ Carded: { ...EXISTING, beltRange: "acme" } }));
  const card = BELT.CARD("8M").map((row) => (/^range$/i.test(row[0]) ? row.with(1, "acme") : row));
  const usable = card.map((row) => row.map((cell) => (typeof cell === "object" ? "" : cell)));
  await page.evaluate((rows) => host.fill("A1", rows), usable);
  await select(page, "A1");
  await page.getByText("Your own ratings").click();
  await press(page, "Proofread and use the selection");
  await page.getByText(/In use, from/).waitFor();
  await tab(page, "3 Result");
  expect(await shownText(page)).toMatch(/960-8M-30\s+OK\s+acme/);
  await page.getByText("Your own ratings").click();
  await write(page);
  const { status, figures } = await sheetOf(page);
  expect([status, figures["Rated power"]]).toEqual([
    "OK",
    near(BELT.RATING("acme:8M", 30, 56, figures["Centre distance"], 1450, 30, usable), 1e-6),
  ]);
});

test.each([
  ["an ordinary drive", FAN, "Dust extraction"],
  ["a servo drive", SERVO, "Index table"],
  ["two stages", CONVEYOR, "Conveyor"],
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

/** A drive of each kind that has a sheet, with its view, its forms and its verdict. */
const KINDS = {
  Drive: ["Design", { drive: EXISTING }, "OK"],
  Overloaded: ["Design", { drive: { ...EXISTING, power: "20" } }, "FAIL"],
  "Two stages": ["Design", { drive: CONVEYOR }, "OK"],
  Servo: ["Design", { drive: SERVO }, "OK"],
  Axis: ["Design", { drive: { mode: "axis" }, axis: { stroke: "1000", cycle: "2", motorInertia: "30" } }, "OK"],
  Retrofit: ["Design", { drive: { mode: "retrofit" } }, "OK"],
  Arm: ["Layout", { layout: { mount: "arm", pivotX: "60", pivotY: "200" } }, "OK"],
  CoreXY: ["Layout", { layout: exampleOf(true, "metric").form, pulleys: exampleOf(true, "metric").rows }, "OK"],
};

function projectOf(units) {
  const formsOf = (forms) =>
    Object.entries(forms).map(([key, rows]) => [key, { units: "metric", rows: [rows].flat() }]);
  const drives = Object.entries(KINDS).map(([name, [, forms]]) => ({
    name,
    forms: Object.fromEntries(formsOf(forms)),
  }));
  return JSON.stringify({ format: 2, units, forms: {}, open: 0, drives });
}

test.each(["metric", "inch"])("on the try-it page every kind of sheet calculates, in %s units", async (units) => {
  const page = await openTryIt({}, (page) =>
    page.evaluate((text) => localStorage.setItem("beltwright", text), projectOf(units)),
  );
  const read = async () => readSheet((await values(page, PAGE)).map((row) => row.map((cell) => cell ?? "")));
  for (const [name, [view, , verdict]] of Object.entries(KINDS).reverse()) {
    await tab(page, view);
    await openDrive(page, name);
    if (view === "Design") await tab(page, "Result");
    await press(page, "Write to sheet");
    expect(await outcome(page)).toBe(`Written to the new sheet ${name}.`);
    const { status, text } = await read();
    const badge = await page.locator(".view:visible .fui-Badge").first().innerText();
    expect([name, status, badge, /#[A-Z]/.test(text)]).toEqual([name, verdict, verdict, false]);
    await screenshot(page, `sheet-${name}-${units}`, false);
  }
  if (process.env.SCREENSHOTS)
    writeFileSync(join(ROOT, `.screenshots/sheets-${units}.xlsx`), await saved(page, "Save as xlsx"));

  const { places, figures, text } = await read();
  // A belt of 120 teeth on pulleys of 30 and 56: 960 = 2·a·cos φ + 344 + 66.21·φ, with sin φ = 33.1/a.
  expect(figures["Centre distance"]).toEqual(units === "inch" ? near(306.21 / 25.4, 0.001) : near(306.21, 0.01));
  expect(text).toMatch(/P56-8M-30[^]*to scale/);
  await enter(page, places.Power, "20 hp");
  await enter(page, places["Driven teeth"], 40);
  await waitUntil(async () => {
    const { status, reasons, text } = await read();
    expect([status, reasons]).toEqual([
      "FAIL",
      expect.stringMatching(units === "inch" ? /but [\d.]+ hp/ : /but [\d.]+ kW/),
    ]);
    expect(text).toMatch(/the cells have changed/);
  });
  await enter(page, places["Driver shaft"], "1 1/8");
  await waitUntil(async () => expect((await read()).line("Driver pulley")[2]).toEqual(near(1.125, 1e-9)));
  await enter(page, places["Driver teeth"], 3.5);
  await waitUntil(async () =>
    expect((await read()).reasons).toMatch(`Driver teeth (${places["Driver teeth"]}) is 3.5, but`),
  );

  await page.evaluate(() => void univerAPI.getActiveWorkbook().undo());
  await page.locator(".pane .outcome:visible").waitFor({ state: "detached" });
});

test("an Excel that refuses undo groups gets one whole sheet, and the pane says so", async () => {
  const page = await openPane({ ...settingsOf({ Fan: FAN }), excelApi: "1.20", undoGroupLimit: 40 });
  await tab(page, "Result");
  await press(page, "Write to sheet");
  expect(await outcome(page)).toMatch(/^Written to the new sheet Fan\. Excel cannot undo this in one step/);
  expect([(await sheetOf(page)).status, await page.evaluate(() => host.sheets.length)]).toEqual(["OK", 2]);
});

test("a sheet that does not calculate is not called a success", async () => {
  const page = await openPane(settingsOf({ Fan: FAN }));
  await page.evaluate(() => void (host.call = () => ({ code: "#NAME?" })));
  await tab(page, "Result");
  await press(page, "Write to sheet");
  expect(await outcome(page)).toMatch(/Fan!A5 says "ERROR" where it should say OK/);
  expect((await sheetOf(page)).reasons).toMatch(/without the Beltwright add-in/);
});
