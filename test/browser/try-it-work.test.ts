// The try-it page as a workspace: what it keeps in the browser, and the files that it saves and opens.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { fixture, near, ROOT } from "../support/belt";
import { arrived, field, openTryIt, outcome, press, screenshot, tab, waitUntil } from "../support/browser";
import { designExample, fillIn, inDrivesMenu, openDrive } from "../support/design";
import { PAGE, readSheet } from "../support/sheets";
import {
  enter,
  goTo,
  kept,
  openFile,
  reloaded,
  saved,
  sheetNames,
  shown,
  stored,
  told,
  type,
  values,
} from "../support/tryIt";
import { formatted, opened, valuesOf, workbookOf } from "../support/workbooks";

const SAMPLES = ["Examples", "Drive list", "Old plant", "Sheet1"];

const driveName = (page) => field(page, "Name of the drive").inputValue();
const pictures = (page) => page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().getImages().length);
const verdictIs = (page, status) => waitUntil(async () => expect(await values(page, "A5")).toEqual([[status]]));

async function startAgain(page) {
  await press(page, "Start again");
  expect(await page.getByRole("alertdialog").innerText()).toMatch(
    /^Delete all your work\?\s+Every sheet and every named drive/,
  );
  await Promise.all([page.waitForEvent("load"), press(page, "Delete everything")]);
  await arrived(page);
}

test("sheets survive a reload, with live formulas, until the user starts again", async () => {
  const page = await openTryIt();
  await fillIn(page, { "Name of the drive": "Mine" });
  await type(page, "B3", "3");
  await goTo(page, "A1", "Sheet1");
  await type(page, "A1", '=BELT.PITCHDIA("H", {28;36})');
  await waitUntil(async () => expect(await shown(page, "A2")).toEqual([["145.53"]]));
  await kept(page);
  await reloaded(page);
  await waitUntil(async () => expect(await shown(page, "A1:A2")).toEqual([["113.19"], ["145.53"]]));
  await goTo(page, "B34", "Examples");
  expect([await values(page, "B3"), await driveName(page)]).toEqual([[[3]], "Mine"]);
  await page.getByText(/B34 is #VALUE!.*would overlap/).waitFor();

  await startAgain(page);
  expect([await values(page, "B3"), await driveName(page)]).toEqual([[[5.5]], "Drive 1"]);
  expect(await page.locator(".outcome:visible").count()).toBe(0);
});

test("a second tab changes neither the sheets nor the drives, and sheets of a newer format are left alone", async () => {
  const page = await openTryIt();
  const second = await page.context().newPage();
  await second.goto(page.url());
  await second.getByText(/open in another tab/).waitFor({ timeout: 90_000 });
  await fillIn(page, { "Name of the drive": "Fan" });
  await inDrivesMenu(page, "menuitem", "Add a drive");
  await fillIn(page, { "Name of the drive": "Pump" });
  await field(second, "Inch units").check();
  await second.evaluate(() => workbook.addSheet("Mine", []));
  await second.waitForTimeout(1000);
  await second.close();
  await kept(page);
  expect(Object.values((await stored(page))?.book.sheets ?? {}).map(({ name }) => name)).not.toContain("Mine");

  await stored(page, { format: 99 });
  await reloaded(page);
  expect([await driveName(page), await field(page, "Inch units").isChecked()]).toEqual(["Pump", false]);
  await openDrive(page, "Fan");
  await page.getByText(/from a newer Beltwright/).waitFor();
  await page.evaluate(() => workbook.addSheet("Mine", []));
  await page.waitForTimeout(1000);
  expect([await stored(page), await sheetNames(page)]).toEqual([{ format: 99 }, [...SAMPLES, "Mine"]]);
});

test("what release 1.1 kept in the browser opens whole", async () => {
  // Taken from that release's own page, where the CoreXY's sheet said ERROR for want of rows.
  const sample = JSON.parse(gunzipSync(readFileSync(fixture("page-1.1.json.gz"))));
  const page = await openTryIt({}, async (page) => {
    await stored(page, sample.sheets);
    await page.evaluate((items) => void Object.assign(localStorage, items), sample.localStorage);
  });
  expect(await sheetNames(page)).toEqual(["Examples", "Drive list", "Sheet1", "Spooler", "Printer"]);
  await verdictIs(page, "OK");
  expect([await pictures(page), await driveName(page)]).toEqual([1, "Printer"]);
  await goTo(page, "A1", "Spooler");
  await verdictIs(page, "OK");
  const { places, figures } = readSheet(await values(page, PAGE));
  expect(figures).toMatchObject({ Power: 1.5, "Driver teeth": 30, "Output speed": near((1450 * 30) / 56, 0.01) });
  await enter(page, places.Power, 15);
  await verdictIs(page, "FAIL");
  await goTo(page, "A1", "Examples");
  expect(await values(page, "B8")).toEqual([[2.2]]);
  await openDrive(page, "Spooler");
  await tab(page, /^1 /);
  expect(await field(page, "Power").inputValue()).toBe("1.5");
  await tab(page, /^2 /);
  expect(await field(page, "Belt").inputValue()).toBe("960-8M-30");
});

test("a saved file has values for other programs, and comes back with its formulas, drawings and drives", async () => {
  const page = await openTryIt();
  await designExample(page);
  await fillIn(page, { "Name of the drive": "Spooler" });
  await tab(page, "4 Result");
  await press(page, "Write to sheet");
  await outcome(page);
  await goTo(page, "A1", "Sheet1");
  await enter(page, "A2", "In the way");
  await enter(page, "A1", '=BELT.PITCHDIA("H", {28;36})');
  await kept(page);
  await reloaded(page);
  const bytes = await saved(page, "Save as xlsx");
  if (process.env.SCREENSHOTS) {
    mkdirSync(join(ROOT, ".screenshots"), { recursive: true });
    writeFileSync(join(ROOT, ".screenshots/page.xlsx"), bytes);
  }
  const { names, sheets, parts } = await opened(bytes);
  expect(names).toEqual([...SAMPLES, "Spooler"]);
  const { Examples, Spooler } = sheets;
  expect(Examples.B29).toMatchObject({ v: near(1066.68, 0.005), z: "0.00" });
  expect(Examples.A10.s.fgColor.rgb).toBe("0F548C");
  expect([Examples.A1.v, Examples.B3.s?.fgColor]).toEqual([expect.stringMatching(/Values only/), undefined]);
  expect([Examples.B34.t, Examples.A15.v]).toEqual(["e", 5]);
  expect([Spooler.A5.v, Spooler.A5.s.fgColor.rgb]).toEqual(["OK", "DFF6DD"]);
  expect(Spooler["!cols"][0].width).not.toBe(Spooler["!cols"][9].width);
  const xml = parts["xl/worksheets/sheet5.xml"];
  expect(xml).toMatch(/fitToPage="1"[^]*<drawing /);
  expect(xml).not.toMatch(/<f>/);
  expect(Object.keys(parts).filter((path) => path.endsWith(".png"))).toHaveLength(1);
  // The drawing has a row to itself, under its caption. Heights are in points, of 12,700 units each.
  const [, drawing] = Object.entries(parts).find(([path]) => /drawings\/[^/]+\.xml$/.test(path));
  const row = valuesOf(Spooler).findIndex(([text]) => /to scale$/.test(text)) + 1;
  expect(Number(/row>(\d+)</.exec(drawing)[1])).toBe(row);
  expect(Spooler["!rows"][row].hpt).toBeGreaterThanOrEqual(/cy="(\d+)"/.exec(drawing)[1] / 12_700);

  await fillIn(page, { "Name of the drive": "Later" });
  await page.evaluate(() => workbook.addSheet("Later", []));
  await openFile(page, "Mine.xlsx", bytes);
  await press(page, "Keep my work");
  await told(page, "Nothing was opened.");
  expect(await sheetNames(page)).toContain("Later");
  await openFile(page, "Mine.xlsx", bytes);
  await press(page, "Open the file");
  expect(await told(page, "Opened")).toBe(`Opened Mine.xlsx as the sheets ${names.join(", ")}.`);
  expect([await sheetNames(page), await driveName(page)]).toEqual([names, "Spooler"]);
  await enter(page, "B5", 580);
  await waitUntil(async () => expect(Number(await shown(page, "K11"))).toEqual(near(580, 12)));
  expect(await values(page, "A1")).toEqual([[expect.stringMatching(/Change a shaded cell/)]]);
  await goTo(page, "A1", "Sheet1");
  expect(await shown(page, "A1:A2")).toEqual([["#SPILL!"], ["In the way"]]);
  await goTo(page, "A1", "Spooler");
  await verdictIs(page, "OK");
  await screenshot(page, "page-reopened", false);
  await enter(page, readSheet(await values(page, PAGE)).places.Power, 3);
  await verdictIs(page, "FAIL");
  expect(await pictures(page)).toBe(1);

  const again = (await opened(await saved(page, "Save as xlsx"))).sheets.Spooler;
  expect([again.A5.s.fgColor.rgb, again["!merges"].length]).toEqual(["FDE7E9", Spooler["!merges"].length]);
  expect(again["!cols"].map(({ width }) => width)).toEqual(Spooler["!cols"].map(({ width }) => near(width, 0.01)));
});

test("any other workbook is added whole, and is saved as it came", async () => {
  const page = await openTryIt();
  const rows = [
    ["Hall 1"],
    [
      formatted(0.07, "0%"),
      formatted(5.5, '0.0 "kW"'),
      formatted(12, "00000"),
      formatted(3.5, '"£"0.00'),
      "00012",
      3.14159,
    ],
  ];
  const file = workbookOf({ Examples: { rows, merges: ["A1:C1"] }, "Hall 2": [["=1+1", { t: "n", v: 2, f: "1+1" }]] });
  await openFile(page, "Plant.xlsx", file);
  expect(await told(page, "Opened")).toMatch(/as the sheets Examples 2, Hall 2\..* Not kept: 1 formula\./);
  expect(await sheetNames(page)).toEqual([...SAMPLES, "Examples 2", "Hall 2"]);
  expect(await shown(page, "A2:F2")).toEqual([["7%", "5.5 kW", "00012", "£3.50", "00012", "3.14159"]]);
  const { sheets } = await opened(await saved(page, "Save as xlsx"));
  const { A2, B2, E2, F2, "!merges": merges } = sheets["Examples 2"];
  expect([A2, B2, E2, F2, merges]).toMatchObject([
    ...rows[1].slice(0, 2),
    { v: "00012" },
    { v: 3.14159, z: "General" },
    [{ e: { c: 2 } }],
  ]);
  expect(valuesOf(sheets["Hall 2"])).toEqual([["=1+1", 2]]);

  await openFile(page, "Broken.xlsx", file.subarray(0, 900));
  await told(page, "damaged");
  await openFile(page, "plant.xlsx", readFileSync(fixture("workbooks/plant.xlsx")));
  await told(page, "Opened plant.xlsx");
  await screenshot(page, "page-opened", false);
});
