// A linear axis in the pane: its steps, its sheet and its page.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { near, ROOT } from "../support/belt";
import { cells, field, openPane, outcome, press, screenshot, shownText, tab, waitUntil } from "../support/browser";
import { fillIn, openDrive, PAGE, readSheet } from "../support/design";

const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
const WEIGHT = 50 * 9.80665;

const AXES = {
  Gantry: { peakTorque: "12", shaft1: "14", minFrequency: "15" },
  Lift: {
    ...{ kind: "lift", mass: "200", speed: "0.8", acceleration: "2", centre: "3000", belts: "2", carriage: "300" },
    ...{ counterweight: "120", tension: "2400", stroke: "2000", cycle: "8", shaft1: "22", minFrequency: "5" },
    ...{ ratio: "10", efficiency: "95", gearInertia: "0.5", motorInertia: "3", motorTorque: "6", motorPeak: "12" },
  },
  Omega: { kind: "omega", centre: "6000" },
  Conveyor: { kind: "conveyor", mass: "120", speed: "0.5", acceleration: "0", bedFriction: "0.3", incline: "15" },
};

function settingsOf(units) {
  const form = (fields) => ({ units: "metric", rows: [fields] });
  const drives = Object.entries(AXES).map(([name, fields]) => ({
    name,
    forms: { drive: form({ mode: "axis" }), axis: form(fields) },
  }));
  return { settings: { beltwright: JSON.stringify({ format: 2, units, forms: {}, open: 0, drives }) } };
}

async function written(page) {
  const before = (await page.locator(".outcome:visible").allInnerTexts()).map((text) => text.trim());
  await press(page, "Write to sheet");
  await waitUntil(async () => expect([await outcome(page)]).not.toEqual(before));
  return cells(page, PAGE);
}

test("a lift goes from its fields to a live sheet, and is kept with the drive", async () => {
  const page = await openPane();
  await field(page, "Linear axis").check();
  await fillIn(page, { "Name of the drive": "Hoist" });
  await fillIn(page, { Kind: "conveyor" });
  expect(await shownText(page)).toMatch(/Give the coefficient of friction of the bed/);
  await fillIn(page, { Kind: "lift", "Moved mass": "heavy", Speed: "30 m/min", Acceleration: "0" });
  expect(await shownText(page)).toMatch(/Moved mass is "heavy", which is not a number/);
  await fillIn(page, { "Moved mass": "50" });
  await tab(page, "2 Limits");
  await fillIn(page, { Profile: "AT10", "Pulley teeth": "20", "Greatest width": "10" });
  expect(await shownText(page)).toMatch(/No belt fits.*“Greatest width” at 16\smm \(now 10\)/);
  await fillIn(page, { "Greatest width": "" });
  await tab(page, "3 Choice");
  await page.getByRole("radio", { name: /^25 AT10/ }).check();

  await press(page, "Drives (1)");
  await page.getByRole("menuitem", { name: "Add a drive" }).click();
  await openDrive(page, "Hoist");
  expect(await shownText(page)).toMatch(/25 AT10 PU steel, open\s+OK[^]*the load then falls/);

  const sheet = readSheet(await written(page));
  expect(sheet.figures).toMatchObject({
    "Pull, without the factor": near(WEIGHT, 1e-6),
    "Pulley speed": near(150, 1e-9),
    "Tension per span, at rest": near(1.5 * WEIGHT, 1e-6),
    "Least stiffness": near(4e6 / 3200, 1e-6),
  });
  await page.evaluate((place) => host.fill(place, [["0.2 t"]]), sheet.places.Mass);
  const heavier = readSheet(await cells(page, PAGE));
  expect([sheet.status, heavier.status]).toEqual(["OK", "FAIL"]);
  expect(heavier.figures["Pull, without the factor"]).toEqual(near(4 * WEIGHT, 1e-6));
  expect(heavier.text).toMatch(/cells have changed since this was drawn/);
});

test.each(["metric", "inch"])("every kind's formulas give what the pane gives, in %s units", async (units) => {
  const page = await openPane(settingsOf(units));
  const results = (rows) => rows.slice(rows.findIndex(([first]) => first === "Parts")).filter((row) => row.join(""));
  for (const name of Object.keys(AXES)) {
    await openDrive(page, name);
    await field(page, "Values only").uncheck();
    const live = await written(page);
    await field(page, "Values only").check();
    const fixed = await written(page);
    const like = (value) => (typeof value === "number" ? near(value, 1e-6 * value) : value);
    expect([live[4], ...results(live)]).toEqual([fixed[4], ...results(fixed).map((row) => row.map(like))]);
    const text = (await page.locator(".view:visible").evaluate((view) => view.textContent)) + fixed.flat().join(" ");
    expect([name, /\d\s(mm|N|Nm|kg|m\/s)\b/.test(text)]).toEqual([name, units === "metric"]);
  }
});

test("every kind's page fits A4 and Letter", async () => {
  const page = await openPane(settingsOf("metric"));
  const printed = await page.context().newPage();
  for (const name of Object.keys(AXES)) {
    await openDrive(page, name);
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save as a page")]);
    await printed.setContent(readFileSync(await download.path(), "utf8"));
    expect(await printed.locator("body").innerText()).toMatch(/Parts[^]*Checks[^]*Installation[^]*Forbo Siegling/);
    expect(await printed.locator("img").evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
    for (const format of ["A4", "Letter"]) {
      const pdf = await printed.pdf({ format });
      expect([name, format, pdf.toString("latin1").match(/\/Type \/Page\b/g).length]).toEqual([name, format, 1]);
      if (!process.env.SCREENSHOTS) continue;
      mkdirSync(join(ROOT, ".screenshots"), { recursive: true });
      writeFileSync(join(ROOT, `.screenshots/${name} on ${format}.pdf`), pdf);
    }
  }
});

test.each([
  ["light", 0xffffff, "Lift"],
  ["dark", 0x262626, "Omega"],
])("every step fits 320 px and is accessible in the %s theme", async (theme, bodyBackgroundColor, name) => {
  const page = await openPane({ ...settingsOf("metric"), theme: { bodyBackgroundColor } }, { reducedMotion: "reduce" });
  await page.evaluate(AXE);
  await openDrive(page, name);
  for (const step of ["Motion", "Limits", "Choice", "Result"]) {
    await tab(page, step);
    await page.waitForTimeout(400);
    await screenshot(page, `${theme}-axis-${step.toLowerCase()}`);
    const found = await page.evaluate(async () => {
      const { violations } = await axe.run({ exclude: ["[data-tabster-dummy]"] });
      const { scrollWidth, clientWidth } = document.querySelector(".pane main");
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      return { wide: scrollWidth > clientWidth, serious: serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`) };
    });
    expect({ step, ...found }).toEqual({ step, wide: false, serious: [] });
  }
});
