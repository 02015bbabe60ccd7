// The Lists view on the try-it page, whose spreadsheet really moves columns and renames sheets.
import { field, openTryIt, outcome, press, screenshot, tab, waitUntil } from "../support/browser";
import { DRIVES, VERDICTS } from "../support/lists";

const shown = (page, address) =>
  page.evaluate(
    (address) => univerAPI.getActiveWorkbook().getActiveSheet().getRange(address).getDisplayValues().flat(),
    address,
  );

test("results keep to their own columns when one is inserted, the sheet renamed and a filter set", async () => {
  const page = await openTryIt({ colorScheme: "dark" });
  await page.evaluate((rows) => {
    const sheet = univerAPI.getActiveWorkbook().insertSheet("Plant");
    sheet.getRange("A1").setValue("Belt drives of hall 2");
    sheet.getRange(2, 0, rows.length, 7).setValues(rows.map((row) => row.map((cell) => cell ?? "")));
    sheet.activate().getRange("A1").activate();
  }, DRIVES);
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await field(page, "Options for every row").fill("columns=all");
  await press(page, "Check every row");
  expect(await outcome(page)).toBe("Written to Plant!H3:Z11.");
  expect(await shown(page, "H3:H11")).toEqual(["Status", ...VERDICTS]);

  await page.evaluate(() => {
    const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
    sheet.insertColumnBefore(7).setName("Hall 2");
    sheet.getRange("H3:H4").setValues([["Action"], ["order"]]);
    sheet.getRange("B8").setValue("1200-8M-50");
    sheet.getFilter().setColumnFilterCriteria(0, { colId: 0, filters: { filters: ["Spooler", "Fan narrow"] } });
  });
  await page.getByText(/stale: a row has changed/).waitFor();
  await field(page, "Options for every row").fill("");
  await press(page, "Run it again");
  expect(await outcome(page)).toBe("Written to Hall 2!I3:T11.");
  await screenshot(page, "lists-page", false);
  await page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().getFilter().removeFilterCriteria());
  await waitUntil(async () => expect(await shown(page, "I4:I11")).toEqual(VERDICTS.with(4, "OK")));
  expect([await shown(page, "H3:H4"), await shown(page, "T3:V3")]).toEqual([
    ["Action", "order"],
    ["Suggestion", "", ""],
  ]);

  await field(page, "On a new sheet").check();
  for (const [options, sheet] of [
    ["columns=all", "new sheet"],
    ["service=5", "sheet"],
  ]) {
    await field(page, "Options for every row").fill(options);
    await press(page, "Check every row");
    expect(await outcome(page)).toContain(`Written to the ${sheet} Checked drives.`);
  }
  // The one drive without a service factor of its own takes the option's.
  expect(await shown(page, "I4:I11")).toEqual(VERDICTS.with(4, "OK").with(5, "FAIL"));
  expect(await shown(page, "T3:U3")).toEqual(["Suggestion", ""]);
  await screenshot(page, "lists-copy", false);
});
