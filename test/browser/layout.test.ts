// The Layout view, and its document.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BELT, near, records, ROOT } from "../support/belt";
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
import { acmeCard, rectangle } from "../support/cards";
import { fillIn, firstShownWith, readSheet } from "../support/design";

const PAGE = "A1:H90";
const lengthLine = (page) => page.locator(".view:visible p[role=status]").innerText();
const verdict = (page) => page.getByRole("region", { name: "Verdict" });
const sheetOf = async (page) => readSheet(await cells(page, PAGE));
const valuesOf = (page, ...labels) => Promise.all(labels.map((label) => field(page, label).inputValue()));

/** The view's own example, for LAYOUT. */
const EXAMPLE = [
  ["name", "x", "y", "teeth", "diameter", "side", "rpm", "power"],
  ["Motor", 0, 0, 32, "", "", 1450, ""],
  ["Pump", 420, 0, 48, "", "", "", 2],
  ["Fan", 330, 260, 36, "", "", "", 1],
  ["Idler", 132, 158, "", 120, "back", "", ""],
];

async function openLayout(...setup) {
  const page = await openPane(...setup);
  await tab(page, "Layout");
  return page;
}

async function drag(page, name, dx, dy, during = async () => {}) {
  const disc = page.getByRole("button", { name: new RegExp(`^${name}, at`) });
  await disc.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await disc.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  await during();
  await page.mouse.up();
}

/** Scrolls to the first screen, and takes its picture. */
async function shoot(page, name) {
  await page.locator(".pane main").evaluate((main) => main.scrollTo(0, 0));
  await screenshot(page, name, false);
}

async function write(page) {
  await press(page, "Write to sheet");
  await page.getByText(/^Written to the new sheet/).waitFor();
}

/** The row of the sheet, from 1, on which a pulley is entered. */
async function rowOf(page, name) {
  const rows = await cells(page, PAGE);
  return rows.findIndex(([first]) => first === name) + 1;
}

const enter = (page, address, value) =>
  page.evaluate(([address, value]) => host.fill(address, [[value]]), [address, value]);

describe("the view", () => {
  test("an overload shows on the first screen, and no field needs sideways scrolling", async () => {
    const page = await openLayout({}, { viewport: { width: 320, height: 600 } });
    expect(await verdict(page).innerText()).toMatch(/^1440-8M-30\s+OK/);
    await shoot(page, "layout-example");
    await field(page, "power of pulley 2").fill("40");
    await shoot(page, "layout-overloaded");
    expect(await verdict(page).innerText()).toMatch(/FAIL[^]*Motor: Overloaded/);
    expect((await page.getByRole("alert").boundingBox()).y).toBeLessThan(520);
    expect(await page.locator(".movable.FAIL").count()).toBe(2);
    for (const name of ["name", "side", "rpm", "power"]) {
      const { x, width } = await field(page, `${name} of pulley 1`).boundingBox();
      expect([x >= 0, x + width <= 320]).toEqual([true, true]);
    }
  });

  test("the belts on offer are never those of the layout before", async () => {
    const page = await openLayout();
    await fillIn(page, { Tensioner: "" });
    expect(await shownText(page)).toMatch(/to suit\s+(\d+-8M\s+)*1440-8M/);
    // With two shafts 1,000 mm apart, the path is longer than 2,000 mm.
    expect(await firstShownWith(page, "x of pulley 2", "1000")).toMatch(/to suit\s+(2\d{3}-8M\s+){4}/);
  });

  test("with no tensioner a dragged pulley snaps to a stock belt, and says so", async () => {
    const page = await openLayout();
    await fillIn(page, { Tensioner: "" });
    await drag(page, "Pump", -30, 10, async () => {
      expect(Number(await field(page, "x of pulley 2").inputValue())).toBeLessThan(400);
      expect(await lengthLine(page)).toMatch(/no stock length/);
    });
    await page.getByText(/^Pump moved [\d.]+\smm to suit \d+-8M\./).waitFor();
    expect(await lengthLine(page)).toMatch(/\d+ teeth: stock/);
  });

  test("it snaps too when it is dropped in the instant of its move", async () => {
    const page = await openLayout();
    await fillIn(page, { Tensioner: "" });
    const disc = page.getByRole("button", { name: /^Pump, at/ });
    await disc.hover();
    await page.mouse.down();
    await disc.evaluate((element) => {
      const { left, top } = element.getBoundingClientRect();
      for (const type of ["pointermove", "lostpointercapture"])
        element.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: left, clientY: top }));
    });
    await page.getByText(/^Pump moved [\d.]+\smm to suit \d+-8M\./).waitFor();
    expect(await lengthLine(page)).toMatch(/\d+ teeth: stock/);
  });

  test("with a tensioner, the pulley stays where it is dropped and the belt is taken up", async () => {
    const page = await openLayout();
    expect(await page.locator(".drawing:visible .travel").count()).toBe(1);
    await page.getByRole("button", { name: /^Pump, at/ }).focus();
    for (const key of ["ArrowLeft", "ArrowLeft", "Shift+ArrowDown", "Shift+ArrowUp"]) await page.keyboard.press(key);
    expect(await verdict(page).innerText()).toMatch(/WARN[^]*No belt fits/);
    await page.keyboard.press("Enter");
    expect(await valuesOf(page, "x of pulley 2", "y of pulley 2", "Belt to suit")).toEqual(["418", "0", "1440-8M"]);
    expect(await shownText(page)).toMatch(
      /The slot of Idler takes belts from [\d.]+\smm to [\d.]+\smm. It slid [\d.]+\smm/,
    );
    expect(await lengthLine(page)).toBe("1440 mm, 180 teeth: stock");

    await field(page, "x of pulley 2").fill("500");
    expect(await verdict(page).innerText()).toMatch(/No position of Idler suits a belt of 1440 mm/);
    await field(page, "x of pulley 2").fill("420");
    await drag(page, "Idler", 3, 3, async () => expect(await valuesOf(page, "Belt to suit")).toEqual([""]));
    await page.getByText(/It slid [\d.]+\smm/).waitFor();
  });

  test("a tensioner swings on an arm, keeps its part when renamed, and is kept in the workbook", async () => {
    const page = await openLayout({ theme: { bodyBackgroundColor: 0x262626 } });
    await page.getByLabel("On an arm").check();
    await fillIn(page, { "Pivot x": "40", "Pivot y": "100", "x of pulley 2": "415", "name of pulley 4": "Jockey" });
    await press(page, "1440-8M");
    expect(await shownText(page)).toMatch(/The arm of Jockey .* Its arm swung [\d.]+° clockwise/);
    const [x, y] = (await page.getByRole("button", { name: /^Jockey, at/ }).getAttribute("aria-label")).match(
      /[\d.]+/g,
    );
    expect(Math.hypot(x - 40, y - 100)).toEqual(near(Math.hypot(92, 58), 0.1));
    await shoot(page, "layout-arm");
    const before = await verdict(page).innerText();
    await write(page);
    const reopened = await openLayout({ settings: await page.evaluate(() => host.settings) });
    expect(await verdict(reopened).innerText()).toBe(before);
  });

  test("an impossible layout is explained, and can still be mended", async () => {
    const page = await openLayout();
    await field(page, "y of pulley 4").fill("400");
    expect(await shownText(page)).toMatch(/The belt does not touch Idler/);
    await press(page, "Remove");
    expect(await lengthLine(page)).toMatch(/teeth/);
    await press(page, "Add after");
    expect(await lengthLine(page)).toMatch(/teeth/);
  });

  test("with no stock belt in reach it names the nearest, and an example can be undone", async () => {
    const page = await openLayout();
    await fillIn(page, { "x of pulley 2": "445", "Travel, either way": "2" });
    expect(await shownText(page)).toMatch(
      /No stock belt is in reach of Idler. Nearest to this path: 1440-8M, [\d.]+\smm shorter; \d+-8M, [\d.]+\smm longer/,
    );
    await press(page, "a CoreXY printer");
    expect(await lengthLine(page)).toMatch(/^Cut/);
    await press(page, "Undo in the pane");
    expect(await valuesOf(page, "x of pulley 2", "Travel, either way")).toEqual(["445", "2"]);
  });

  test("an open belt starts as a CoreXY, or from the user's own pulleys", async () => {
    const page = await openLayout();
    await page.getByLabel("Open, between clamps").check();
    expect(await lengthLine(page)).toMatch(/^Cut \d+ mm, \d+ teeth, with 20 mm in each clamp/);
    expect(await verdict(page).innerText()).toMatch(/^2GT open length, 6 mm wide\s+OK[^]*strength is not checked/);
    await shoot(page, "layout-open");
    await page.getByLabel("Endless").check();
    await field(page, "x of pulley 2").fill("430");
    await page.getByLabel("Open, between clamps").check();
    expect(await valuesOf(page, "name of pulley 1", "x of pulley 3", "name of pulley 6")).toEqual([
      "Clamp 1",
      "430",
      "Clamp 2",
    ]);
    expect(await lengthLine(page)).toMatch(/plus what the clamps hold/);
    await page.getByLabel("Endless").check();
    expect(await valuesOf(page, "name of pulley 1", "x of pulley 2")).toEqual(["Motor", "430"]);
  });
});

describe("the document", () => {
  test("a table is read from a sheet, and names stay text when it is written", async () => {
    const page = await openLayout();
    // The pybeltsolver library's example.
    await page.evaluate(() =>
      host.fill("B2", [
        ["profile", "2GT", "", "", ""],
        ["width", "", "", "", ""],
        ["name", "x", "y", "teeth", "side"],
        ["=A", 0, 0, 52, "inside"],
        ["012", 10, 50, 23, "back"],
        ["<i>", 0, 78.87, 20, "inside"],
      ]),
    );
    await select(page, "C5");
    await press(page, "Read the selection");
    expect(await outcome(page)).toMatch(/^Read 3 pulleys/);
    expect(await lengthLine(page)).toMatch(/^232.61\smm/);
    await write(page);
    const first = await rowOf(page, "=A");
    expect((await cells(page, `A${first}:A${first + 2}`)).flat()).toEqual(["=A", "012", "<i>"]);
    expect(await sheetOf(page)).toMatchObject({
      status: "WARN",
      figures: { "Length of the path": near(232.614, 0.001) },
    });
  });

  test("the sheet is live on an Excel that passes blanks as 0, and is read back", async () => {
    const page = await openLayout({ blankAsZero: true });
    await fillIn(page, { "Belt to suit": "1440-8M", Project: "Line 2" });
    await write(page);
    const sheet = await sheetOf(page);
    const [motor] = records(BELT.LAYOUT("8M", EXAMPLE, "width=30; service=1.8"));
    expect(sheet).toMatchObject({ status: "OK", reasons: "Every check holds." });
    expect(sheet.figures).toMatchObject({
      "Tension per span, at rest": near(motor["Tension (N)"], 0.01),
      Tensioner: "Idler",
    });
    expect(sheet.text).toMatch(/^Belt layout[^]*Line 2[^]*1440-8M-30[^]*P32-8M-30[^]*1440-8M-30, to scale/);
    expect(sheet.text).not.toMatch(/startTorque|#/);
    expect(await page.evaluate(() => host.selection.sheet.pictures.length)).toBe(1);

    const pump = await rowOf(page, "Pump");
    await enter(page, `H${pump}`, "60 hp");
    const overloaded = await sheetOf(page);
    expect([overloaded.status, await page.evaluate(() => host.fillOf("A5"))]).toEqual(["FAIL", "#fde7e9"]);
    expect(overloaded.reasons).toMatch(/^Motor: Overloaded.* Pump: Overloaded/);
    expect(overloaded.line("Governing").at(-1)).toBe("FAIL");
    await enter(page, `H${pump}`, 2);
    // A blank coordinate is an error, and not the origin.
    await enter(page, `C${pump}`, "");
    expect((await sheetOf(page)).status).toBe("ERROR");
    await enter(page, `C${pump}`, -5);
    const moved = await sheetOf(page);
    expect([moved.status, moved.figures["Length of the path"]]).toEqual(["OK", near(1440, 1e-6)]);
    expect(moved.figures["Tensioner set to y"]).not.toEqual(near(158, 0.3));
    expect(moved.text).toMatch(/the cells have changed since this was drawn/);

    await fillIn(page, { Profile: "T10", Tensioner: "" });
    await select(page, `B${pump}`);
    await press(page, "Read the selection");
    await press(page, "Keep it");
    await page.getByText("The layout was kept.").waitFor();
    expect(await valuesOf(page, "Profile")).toEqual(["T10"]);
    await press(page, "Read the selection");
    await press(page, "Replace");
    await page.getByText(/^Read 4 pulleys/).waitFor();
    expect(await valuesOf(page, "Profile", "y of pulley 2", "Tensioner", "Belt to suit")).toEqual([
      "8M",
      "-5",
      "Idler",
      "1440",
    ]);
  });

  test("inch units are whole, in a named range and with a machine", async () => {
    const page = await openLayout();
    await fillIn(page, { Range: "omega-hp", "Service factor": "centrifugal pump", "Start torque": "40" });
    await page.getByLabel("On an arm").check();
    await field(page, "Inch units").check();
    expect(await shownText(page)).not.toMatch(/\d\s(mm|kW|N|Nm)\b/);
    await field(page, "x of pulley 2").fill("16.535");
    await page.getByRole("button", { name: /^Pump, at 16.5[34]\sin/ }).waitFor();
    await field(page, "x of pulley 2").fill("420 mm");
    await write(page);
    const sheet = await sheetOf(page);
    const options = "width=30; service=centrifugal pump; startTorque=40; units=inch";
    const [motor] = records(BELT.LAYOUT("omega-hp:8M", EXAMPLE, options));
    expect(sheet.status).toBe(motor.Status);
    expect(sheet.figures).toMatchObject({
      "Length of the path": near(1440 / 25.4, 0.001),
      "Tension per span, at rest": near(motor["Tension (lbf)"], 1e-6),
    });
    expect(sheet.text).not.toMatch(/\b(mm|kW|Nm)\b/);
    const before = await verdict(page).innerText();
    await fillIn(page, { Range: "", "Start torque": "", "Pivot x": "0" });
    await field(page, "Inch units").uncheck();
    await select(page, `B${await rowOf(page, "Pump")}`);
    await press(page, "Read the selection");
    await press(page, "Replace");
    await page.getByText(/^Read 4 pulleys/).waitFor();
    expect(await valuesOf(page, "diameter of pulley 4", "x of pulley 2", "y of pulley 3")).toEqual([
      "120",
      "420",
      "260",
    ]);
    await field(page, "Inch units").check();
    expect(await verdict(page).innerText()).toBe(before);
  });

  test("a rating card rates the layout, in the pane and on the sheet", async () => {
    const page = await openPane();
    await page.evaluate((rows) => host.fill("A1", rows), rectangle(acmeCard()));
    await select(page, "A1");
    await page.getByText("Your own ratings").click();
    await press(page, "Proofread and use the selection");
    await page.getByText(/In use, from/).waitFor();
    await tab(page, "Layout");
    const sizes = { "teeth of pulley 1": "28", "teeth of pulley 2": "28", "rpm of pulley 1": "1000" };
    await fillIn(page, { Profile: "C8M", "Belt width": "36", ...sizes });
    // The card's 4.12 kW, by 3.6 for the width.
    expect(await shownText(page)).toMatch(/Rated 14.8\skW[^]*Rated as acme/i);
    await write(page);
    expect((await sheetOf(page)).line("Motor: Power rating").at(-2)).toEqual(near((100 * 3 * 1.8) / (4.12 * 3.6), 0.1));
  });

  test.each(["Endless", "Open, between clamps"])("%s: the page fits A4 and Letter", async (kind) => {
    const page = await openLayout();
    await page.getByLabel(kind).check();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save as a page")]);
    const printed = await page.context().newPage();
    await printed.setContent(readFileSync(await download.path(), "utf8"));
    expect(await printed.locator("body").innerText()).toMatch(
      kind === "Endless" ? /^Belt layout[^]*OK[^]*1440-8M-30[^]*Checks[^]*Installation/ : /^Open belt[^]*Length to cut/,
    );
    for (const format of ["A4", "Letter"]) {
      const pdf = await printed.pdf({ format });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
      if (!process.env.SCREENSHOTS) continue;
      mkdirSync(join(ROOT, ".screenshots"), { recursive: true });
      writeFileSync(join(ROOT, `.screenshots/layout ${kind} on ${format}.pdf`), pdf);
    }
  });

  test("on the try-it page the sheet is live too, and is read back", async () => {
    const page = await openTryIt();
    await tab(page, "Layout");
    await write(page);
    const read = () =>
      page.evaluate((address) => {
        const rows = univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getRawValues();
        return rows.map((row) => row.map((cell) => cell ?? ""));
      }, PAGE);
    const length = async () => readSheet(await read()).figures["Length of the path"];
    await waitUntil(async () => expect(await length()).toEqual(near(1440, 0.01)));
    await screenshot(page, "page-layout", false);
    await page.evaluate(
      (address) => void univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).setValue(500).activate(),
      `B${(await read()).findIndex(([first]) => first === "Pump") + 1}`,
    );
    await waitUntil(async () => expect(await length()).toBeGreaterThan(1540));
    await press(page, "Read the selection");
    await waitUntil(async () => expect(await valuesOf(page, "x of pulley 2")).toEqual(["500"]));
    await page.getByText(/^Read 4 pulleys/).waitFor();
    await page.evaluate(() => univerAPI.undo());
    await page.getByText(/^Read 4 pulleys/).waitFor({ state: "hidden" });
  });
});
