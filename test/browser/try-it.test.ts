import { readFileSync } from "node:fs";
import { readSheet } from "read-excel-file/node";
import { fixture, near } from "../support/belt";
import {
  byLabel,
  designExample,
  field,
  openTryIt,
  outcome,
  press,
  screenshot,
  shownText,
  tab,
  waitUntil,
} from "../support/browser";
import { VERDICTS } from "../support/lists";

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
  await page.mouse.click(700, 400);
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 15 });
  await page.keyboard.press("Enter");
}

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

test.each(["metric", "inch"])("the calculation sheet recalculates its verdict, in %s units", async (units) => {
  const page = await openTryIt();
  await designExample(page);
  await tab(page, "4 Result");
  if (units === "inch") await field(page, "Inch units").check();
  await press(page, "Write to sheet");
  expect(await outcome(page)).toMatch(/new sheet Belt drive/);
  const sheet = async () => byLabel(await values(page, "A1:B60"));
  const centre = units === "inch" ? near(1066.68 / 25.4, 0.001) : near(1066.68, 0.005);
  await waitUntil(async () =>
    expect(await sheet()).toMatchObject({
      "Centre distance": centre,
      Verdict: "OK",
      "Timing belt": "1000 H 100",
      "Driven pulley": "P 36 H 100",
    }),
  );
  await screenshot(page, `sheet-${units}`, false);
  await page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().scrollToCell(30, 0));
  await screenshot(page, `sheet-${units}-end`, false);

  await type(page, `B${(await values(page, "A1:A60")).flat().indexOf("Power") + 1}`, "3");
  await waitUntil(async () => expect((await sheet()).Verdict).toMatch(/^FAIL: Overloaded/));
});

test("a German CSV is opened, checked and saved", async () => {
  const page = await openTryIt();
  await page.locator("#toolbar input[type=file]").setInputFiles(fixture("drives-german-excel.csv"));
  await page.getByText(/Opened drives-german-excel.csv.*read as Windows-1252/).waitFor();
  await goTo(page, "B4");
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await press(page, "Check every row");
  await page.getByText(/8 drives: 3 OK, 1 WARN, 2 FAIL, 2 ERROR/).waitFor();
  expect((await values(page, "I4:I12")).flat().filter(Boolean)).toEqual(VERDICTS);
  await screenshot(page, "page-list", false);

  const saved = async (button) => (await Promise.all([page.waitForEvent("download"), press(page, button)]))[0].path();
  expect(readFileSync(await saved("Save as CSV"), "utf8")).toMatch(/Spooler,geprüft,OK[^]*Mixer,"'=1\+1",OK/);
  const workbook = await saved("Save as xlsx");
  expect((await readSheet(workbook))[6].slice(6, 9)).toEqual(["Mixer", "=1+1", "OK"]);
  await page
    .locator("#toolbar input[type=file]")
    .setInputFiles({ name: "again.xlsx", mimeType: "application/zip", buffer: readFileSync(workbook) });
  await page.getByText(/as the sheet again/).waitFor();
  expect(await values(page, "G7:I7")).toEqual([["Mixer", "=1+1", "OK"]]);
});

test("a layout is written with a live formula, and read back", async () => {
  const page = await openTryIt();
  await tab(page, "Layout");
  const length = Number(/([\d.]+)\smm/.exec(await page.locator(".view:visible p[role=status]").innerText())[1]);
  await press(page, "Write to sheet");
  await outcome(page);
  await waitUntil(async () => expect(Number(await shown(page, "R8"))).toEqual(near(length, 0.006)));
  await screenshot(page, "page-layout", false);
  await type(page, "B9", "500");
  await waitUntil(async () => expect(Number(await shown(page, "R8"))).toBeGreaterThan(length + 100));
  await goTo(page, "B9");
  await press(page, "Read the selection");
  await waitUntil(async () => expect(await field(page, "x of pulley 2").inputValue()).toBe("500"));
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
  expect(await outcome(page)).toMatch(/^All \d\d cases passed/);
});
