import { BELT, fixture, near } from "../support/belt";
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
import { VERDICTS } from "../support/lists";
import { enter, goTo, saved, shown, type, values } from "../support/tryIt";
import { opened, valuesOf } from "../support/workbooks";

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
  await waitUntil(async () => expect(await values(page, "B28")).toEqual([[1.4]]));
  await page.waitForTimeout(1000);
  await page.keyboard.type("ap");
  expect(await field(page, "Search the functions").inputValue()).toBe("wrap");
  expect(await page.locator("#loading").count()).toBe(0);
});

test("a write waits for the spreadsheet", async () => {
  const { page, release } = await heldBack();
  await tab(page, "Functions");
  await field(page, "Search the functions").fill("wrap angle");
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

test("on a phone the pane comes first, and the sheet is a tap away, in either theme", async () => {
  const page = await openTryIt({ viewport: { width: 320, height: 640 }, hasTouch: true });
  const help = await page.getByRole("link", { name: "Help" }).getAttribute("href");
  expect((await page.request.get(new URL(help, page.url()).href)).ok()).toBe(true);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect((await page.locator(".pane").boundingBox()).y).toBeLessThan(50);
    await screenshot(page, `phone-${colorScheme}`, false);
    await page.getByRole("tab", { name: "Spreadsheet" }).tap();
    const { height } = await page.locator("#grid").boundingBox();
    expect([await page.locator(".pane").isVisible(), height > 450]).toEqual([false, true]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await screenshot(page, `phone-${colorScheme}-sheet`, false);
    await page.getByRole("tab", { name: "Pane" }).tap();
  }
});

test("it opens on live examples with a quiet console, and shows a cell's error message", async () => {
  const logged = [];
  const log = (message) => ["error", "warning"].includes(message.type()) && logged.push(message.text());
  const page = await openTryIt({}, (page) => page.on("console", log));
  await waitUntil(async () =>
    expect((await values(page, "B28:B34")).flat()).toEqual([
      1.4,
      near(1066.68, 0.005),
      25.4,
      near(2.95, 0.005),
      near(210.91, 0.005),
      "1000 H 100",
      "#VALUE!",
    ]),
  );
  const [heading, first] = await page.evaluate(() =>
    workbook.read({ sheet: "Examples", row: 9, column: 0, rows: 2, columns: 5 }),
  );
  expect([heading, first]).toEqual(
    BELT.RECOMMEND(5.5, 1450, 725, 400, "centrifugal pump")
      .slice(0, 2)
      .map((row) => row.slice(0, 5)),
  );
  expect(first[2]).toBe("OK");
  await goTo(page, "B34");
  await page
    .locator("#message")
    .getByText(/B34 is #VALUE!.*would overlap/)
    .waitFor();
  await screenshot(page, "page", false);
  await goTo(page, "B3");
  await tab(page, "4 Result");
  await screenshot(page, "page-result", false);
  for (const name of ["8M", "XL", "T10"]) {
    await goTo(page, "A1", "Sheet1");
    await enter(page, "A1", `=BELT.CENTRE(${name},20,30,1200)`);
    await page
      .locator("#message")
      .getByText(name === "T10" ? /profile is blank.*in quotes/ : `in quotes: "${name}"`)
      .waitFor();
  }
  page.off("console", log);
  expect([page.outside, logged]).toEqual([[], []]);
});

test("DESIGN, typed into a cell, spills the catalogue's drive, which the pane asks before it replaces", async () => {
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

  await goTo(page, "C2");
  await tab(page, "Catalogue");
  await press(page, "Insert the table");
  await press(page, "Keep them");
  expect(await outcome(page)).toBe("Nothing was written.");
  await goTo(page, "A30");
  await press(page, "Insert the table");
  await waitUntil(async () => expect(await values(page, "A30:B30")).toEqual([["Profile", "Belt"]]));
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
