import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixture, near, ROOT } from "../support/belt";
import {
  arrived,
  field,
  openPage,
  openTryIt,
  outcome,
  press,
  screenshot,
  shownText,
  tab,
  waitUntil,
} from "../support/browser";
import { designExample } from "../support/design";
import { VERDICTS } from "../support/lists";
import { opened, valuesOf } from "../support/workbooks";

const values = (page, address) =>
  page.evaluate((address) => univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getRawValues(), address);
const shown = (page, address) =>
  page.evaluate(
    (address) => univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getDisplayValues(),
    address,
  );

const goTo = (page, address, sheet = undefined) =>
  page.evaluate(
    ([address, name]) => {
      const book = univerAPI.getActiveWorkbook();
      (name ? book.getSheetByName(name).activate() : book.getActiveSheet()).getRange(address).activate();
    },
    [address, sheet],
  );

/** Types into a cell with the keyboard. */
async function type(page, address, text) {
  await waitUntil(async () => {
    await page.mouse.click(700, 400);
    expect(await page.evaluate(() => document.activeElement.isContentEditable)).toBe(true);
  });
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 15 });
  await page.keyboard.press("Enter");
}

const saved = async (page, button) =>
  readFileSync(await (await Promise.all([page.waitForEvent("download"), press(page, button)]))[0].path());
const sheetNames = (page) => page.evaluate(() => workbook.sheetNames());
const kept = (page) => page.getByText("Your sheets stay in this browser.").waitFor();
const reloaded = (page) => page.reload().then(() => arrived(page));

/** The page without its spreadsheet, which comes when `release` is called. */
async function heldBack() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const isLater = ({ pathname }) => /spreadsheet-.*\.js$/.test(pathname);
  const hold = (page) => page.route(isLater, (route) => released.then(() => route.continue()));
  const page = await openPage("", { viewport: { width: 1400, height: 860 } }, hold, "domcontentloaded");
  await page.getByText("Loading the spreadsheet…").waitFor();
  return { page, release };
}

test("the pane works before the spreadsheet has arrived, which does not take the keyboard from it", async () => {
  const { page, release } = await heldBack();
  await screenshot(page, "page-loading", false);
  await tab(page, "Functions");
  await field(page, "Search the functions").fill("wr");
  release();
  await arrived(page);
  await waitUntil(async () => expect(await values(page, "B9")).toEqual([[1.4]]));
  await page.waitForTimeout(1000);
  await page.keyboard.type("ap");
  expect(await field(page, "Search the functions").inputValue()).toBe("wrap");
  expect(await page.locator("#loading").count()).toBe(0);
});

test("a write waits for the spreadsheet", async () => {
  const { page, release } = await heldBack();
  await tab(page, "Functions");
  await page.getByText("BELT.WRAP").first().click();
  await press(page, "Insert this example");
  release();
  await press(page, "Replace");
  await waitUntil(async () => expect(await values(page, "A1")).toEqual([[near(178.26, 0.01)]]));
});

test("a spreadsheet that does not arrive is reported, and the pane goes on", async () => {
  const page = await openPage("", {}, (page) => page.route(/functions\.js$/, (route) => route.abort()));
  await page
    .locator("#loading")
    .getByText(/could not be loaded/)
    .waitFor();
  await tab(page, "Lists");
  await press(page, "Insert a template");
  expect(await outcome(page)).toMatch(/could not be loaded.*Nothing was written/);
});

describe("sheets that are kept", () => {
  test("survive a reload, with live formulas, until the user starts again", async () => {
    const page = await openTryIt();
    await type(page, "B8", "3");
    await goTo(page, "A1", "Sheet1");
    await type(page, "A1", '=BELT.PITCHDIA("H", {28;36})');
    await waitUntil(async () => expect(await shown(page, "A2")).toEqual([["145.53"]]));
    await kept(page);
    await reloaded(page);
    await waitUntil(async () => expect(await shown(page, "A1:A2")).toEqual([["113.19"], ["145.53"]]));
    await goTo(page, "B15", "Examples");
    expect(await values(page, "B8")).toEqual([[3]]);
    await page.getByText(/B15 is #VALUE!.*would overlap/).waitFor();

    await press(page, "Start again");
    await Promise.all([page.waitForEvent("load"), press(page, "Replace")]);
    await arrived(page);
    expect(await values(page, "B8")).toEqual([[2]]);
  });

  test("are not overwritten by a second tab, nor when they are of a newer format", async () => {
    const page = await openTryIt();
    const stored = (value) =>
      page.evaluate(async (value) => {
        const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const store = (await done(indexedDB.open("beltwright")))
          .transaction("workbook", "readwrite")
          .objectStore("workbook");
        return done(value ? store.put(value, "sheets") : store.get("sheets"));
      }, value);
    const second = await page.context().newPage();
    await second.goto(page.url());
    await second.getByText(/open in another tab/).waitFor({ timeout: 90_000 });
    await second.evaluate(() => workbook.addSheet("Mine", []));
    await second.waitForTimeout(1000);
    await second.close();
    await kept(page);
    expect(Object.values((await stored())?.book.sheets ?? {}).map(({ name }) => name)).not.toContain("Mine");

    await stored({ format: 99 });
    await reloaded(page);
    await page.getByText(/from a newer Beltwright/).waitFor();
    await page.evaluate(() => workbook.addSheet("Mine", []));
    await page.waitForTimeout(1000);
    expect([await stored(), await sheetNames(page)]).toEqual([
      { format: 99 },
      ["Examples", "Drive list", "Sheet1", "Mine"],
    ]);
  });
});

test("after a reload, Save as xlsx has every sheet, with its spills, formats, colours and drawing", async () => {
  const page = await openTryIt();
  await designExample(page);
  await tab(page, "4 Result");
  await press(page, "Write to sheet");
  await outcome(page);
  await kept(page);
  await reloaded(page);
  await waitUntil(async () => expect((await values(page, "A1:L80")).flat()).toContain("OK"));
  const bytes = await saved(page, "Save as xlsx");
  if (process.env.SCREENSHOTS) writeFileSync(join(ROOT, ".screenshots/page.xlsx"), bytes);
  const { names, sheets, parts } = await opened(bytes);
  expect(names).toEqual(await sheetNames(page));
  expect(sheets.Examples.B10).toMatchObject({ v: near(1066.68, 0.005), z: "0.00" });
  expect(sheets.Examples.A18.s.fgColor.rgb).toBe("0F548C");
  expect([sheets.Examples.A1.v, sheets.Examples.B8.s?.fgColor]).toEqual([
    expect.stringMatching(/Values only/),
    undefined,
  ]);
  expect(sheets.Examples.B15.t).toBe("e");
  expect(valuesOf(sheets.Examples).at(-1)[0]).toBe(5);
  const document = sheets[names.at(-1)];
  expect(
    Object.values(document)
      .filter(({ v }) => v === "OK")
      .map(({ s }) => s.fgColor?.rgb),
  ).toContain("DFF6DD");
  expect(document["!cols"][0].width).not.toBe(document["!cols"].at(-1).width);
  expect(parts["xl/worksheets/sheet4.xml"]).toMatch(/fitToPage="1"[^]*<drawing /);
  expect(Object.keys(parts).filter((path) => path.endsWith(".png"))).toHaveLength(1);
  const [, drawing] = Object.entries(parts).find(([path]) => /drawings\/[^/]+\.xml$/.test(path));
  const parted = valuesOf(document).findIndex(([label]) => label === "Parts");
  expect(Number(/row>(\d+)</.exec(drawing)[1])).toBeGreaterThan(parted);
  expect(parted).toBeGreaterThan(0);
});

test.each(["light", "dark"])(
  "on a phone the pane comes first, and the sheet is a tap away, in the %s theme",
  async (colorScheme) => {
    const page = await openTryIt({ viewport: { width: 320, height: 640 }, hasTouch: true, colorScheme });
    expect((await page.locator(".pane").boundingBox()).y).toBeLessThan(50);
    const help = await page.getByRole("link", { name: "Help" }).getAttribute("href");
    expect((await page.request.get(new URL(help, page.url()).href)).ok()).toBe(true);
    await screenshot(page, `phone-${colorScheme}`, false);
    await page.getByRole("tab", { name: "Spreadsheet" }).tap();
    expect([await page.locator(".pane").isVisible(), (await page.locator("#grid").boundingBox()).height > 450]).toEqual(
      [false, true],
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await screenshot(page, `phone-${colorScheme}-sheet`, false);
    await page.setViewportSize({ width: 1400, height: 860 });
    await screenshot(page, `page-${colorScheme}`, false);
  },
);

test("it opens on live examples, and shows a cell's error message", async () => {
  const page = await openTryIt();
  await waitUntil(async () =>
    expect((await values(page, "B9:B15")).flat()).toEqual([
      1.4,
      near(1066.68, 0.005),
      25.4,
      near(2.95, 0.005),
      near(210.91, 0.005),
      "1000 H 100",
      "#VALUE!",
    ]),
  );
  await goTo(page, "B15");
  await page
    .locator("#message")
    .getByText(/B15 is #VALUE!.*would overlap/)
    .waitFor();
  await screenshot(page, "page", false);
  await goTo(page, "B8");
  await tab(page, "4 Result");
  await screenshot(page, "page-result", false);
  expect(page.outside).toEqual([]);
});

test("DESIGN, typed into a cell, spills the catalogue's drive", async () => {
  const page = await openTryIt();
  await goTo(page, "A1", "Sheet1");
  await type(page, "A1", '=BELT.DESIGN(2, 800, 620, 1065, 1.4, "profile=H; minDia2=144; maxDia2=146")');
  await waitUntil(async () => {
    const [row] = await shown(page, "B2:I2");
    expect(row[7]).toBe("1066.68");
    expect([...row.slice(0, 5), Number(row[7])]).toEqual([
      "1000 H 100",
      "synchrobelt",
      "H",
      "28",
      "36",
      near(1066.68, 0.005),
    ]);
  });
});

test("a German CSV is opened, checked and saved", async () => {
  const page = await openTryIt();
  await page.locator("#toolbar input[type=file]").setInputFiles(fixture("drives-german-excel.csv"));
  await page.getByText(/Opened drives-german-excel.csv.*read as Windows-1252/).waitFor();
  expect((await values(page, "A4:E4"))[0].map((value) => typeof value)).toEqual(new Array(5).fill("number"));
  await goTo(page, "B4");
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await press(page, "Check every row");
  await page.getByText(/8 drives: 3 OK, 1 WARN, 2 FAIL, 2 ERROR/).waitFor();
  await waitUntil(async () => expect((await values(page, "I4:I12")).flat().filter(Boolean)).toEqual(VERDICTS));
  await screenshot(page, "page-list", false);

  expect(String(await saved(page, "Save as CSV"))).toMatch(/Spooler,geprüft,OK[^]*Mixer,"'=1\+1",OK/);
  const bytes = await saved(page, "Save as xlsx");
  const { sheets } = await opened(bytes);
  expect(valuesOf(sheets["drives-german-excel"])[6].slice(6, 9)).toEqual(["Mixer", "=1+1", "OK"]);
  await page
    .locator("#toolbar input[type=file]")
    .setInputFiles({ name: "again.xlsx", mimeType: "application/zip", buffer: bytes });
  await page.getByText(/again.xlsx as the sheet again/).waitFor();
});

test("the catalogue asks before it replaces cells, spilled ones too", async () => {
  const page = await openTryIt();
  await waitUntil(async () => expect(await shown(page, "B18")).toEqual([["Belt"]]));
  await goTo(page, "C20");
  await tab(page, "Catalogue");
  await press(page, "Insert the table");
  await press(page, "Keep them");
  expect(await outcome(page)).toBe("Nothing was written.");
  await goTo(page, "A1", "Sheet1");
  await press(page, "Insert the table");
  await waitUntil(async () => expect(await values(page, "A1:B1")).toEqual([["Profile", "Belt"]]));
});

test("the self-test passes", async () => {
  const page = await openTryIt();
  await tab(page, "Functions");
  await press(page, "Run the self-test");
  await outcome(page);
  await screenshot(page, "page-self-test", false);
  expect((await shownText(page)).match(/.*expected .*, found.*/g)).toBeNull();
  expect(await outcome(page)).toMatch(/^All \d+ cases passed/);
});
