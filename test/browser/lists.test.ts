import { cells, field, openPane, outcome, press, select, shownText, tab, waitUntil } from "../support/browser";
import { DRIVES, VERDICTS } from "../support/lists";

async function withList(rows = DRIVES, setup = {}) {
  const page = await openPane(setup);
  await page.evaluate((rows) => host.fill("A1", rows), rows);
  await select(page, "B2");
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await page.getByText(/^Columns of/).waitFor();
  return page;
}

async function withLongList(count, setup = {}) {
  const page = await withList(DRIVES, setup);
  await page.evaluate(
    ([rows, count]) =>
      host.fill(
        "A2",
        Array.from({ length: count }, (_, index) => rows[index % rows.length]),
      ),
    [DRIVES.slice(1), count],
  );
  await press(page, "Read the selection");
  await page.getByText(`Columns of Sheet1!A1:G${count + 1}`).waitFor();
  return page;
}

const check = (page) => press(page, "Check every row").then(() => outcome(page));
const statuses = async (page, address = "H2:H9") => (await cells(page, address)).flat();
const NONE = VERDICTS.map(() => "");

test("one cell finds the whole list, past a blank row, and the results go beside it", async () => {
  const rows = [...DRIVES.slice(0, 4), [], ...DRIVES.slice(4)];
  const page = await withList(rows);
  const before = await cells(page, "A1:G10");
  expect(await field(page, "Use of Power (kW)").inputValue()).toBe("power");
  expect(await check(page)).toBe("8 drives: 3 OK, 1 WARN, 2 FAIL, 2 ERROR. Written to Sheet1!H1:S10.");
  expect(await statuses(page, "H2:H10")).toEqual([...VERDICTS.slice(0, 3), "", ...VERDICTS.slice(3)]);
  expect(await cells(page, "A1:G10")).toEqual(before);
  const rules = await page.evaluate(() =>
    host.selection.sheet.verdictRules.map(({ box, TextComparison }) => [box.column, TextComparison.Rule.text]),
  );
  expect(rules).toEqual(["OK", "WARN", "FAIL", "ERROR"].map((status) => [7, status]));
});

test("a cell in a table takes the table only", async () => {
  const page = await withList();
  await page.evaluate(() => host.selection.sheet.tables.push(host.boxOf("A1:G4")));
  await press(page, "Read the selection");
  await page.getByText("Columns of Sheet1!A1:G4").waitFor();
  expect(await check(page)).toMatch(/^3 drives/);
});

test("the user settles an ambiguous column and corrects a unit", async () => {
  const page = await withList([
    ["Belt", "z1", "z2", "rpm", "Power", "Motor power", "SF"],
    ["1000 H 100", 28, 36, 800, 2.5, 9, 1.4],
  ]);
  expect(await shownText(page)).toMatch(/"Power" and "Motor power" could each be the power. Choose one above/);
  expect(await page.getByRole("button", { name: "Check every row" }).isDisabled()).toBe(true);
  await field(page, "Use of Power").selectOption("power");
  await field(page, "Unit of Power").selectOption("hp");
  // 2.5 hp × 1.4 is 2.6 kW, within the 2.95 kW rating; 2.5 kW × 1.4 is not.
  expect(await check(page)).toMatch(/^1 drive: 1 OK/);
});

test("on a new sheet, the user's text stays text", async () => {
  const tags = ["=1+1", "012", "1-2", "<img src=x onerror=alert(1)>", "+49", "'a", "@x", "-"];
  const page = await withList(DRIVES.map((row, index) => [tags[index - 1] ?? "<b>Tag</b>", ...row.slice(1)]));
  expect(await shownText(page)).toContain("<b>Tag</b>");
  await field(page, "On a new sheet").check();
  expect(await check(page)).toMatch(/Written to the new sheet Checked drives/);
  expect((await cells(page, "A2:A9", "Checked drives")).flat()).toEqual(tags);
  expect(await statuses(page)).toEqual(VERDICTS);
  expect(await cells(page, "A11")).toEqual([["Total of 8 drives: 3 OK, 1 WARN, 2 FAIL, 2 ERROR"]]);
});

test("a template, filled in, is designed", async () => {
  const page = await openPane();
  await tab(page, "Lists");
  await field(page, "Design for duties").check();
  await press(page, "Insert a template");
  await outcome(page);
  await page.evaluate(() => host.fill("A2", [["Spooler", 2, 800, 620, 1065, 1.4, "H", 25.4]]));
  await press(page, "Read the selection");
  await press(page, "Design every row");
  expect(await outcome(page)).toMatch(/^1 drive: 1 OK/);
  expect((await cells(page, "K2"))[0][0]).toMatch(/^\d+ H (075|100)$/);
});

describe("nothing is lost", () => {
  test("filled cells are replaced only after a yes", async () => {
    const page = await withList();
    await page.evaluate(() => host.fill("K5", [["mine"]]));
    await press(page, "Check every row");
    await press(page, "Keep them");
    expect(await outcome(page)).toBe("Nothing was written.");
    expect([await cells(page, "K5"), await statuses(page)]).toEqual([[["mine"]], NONE]);
    await press(page, "Check every row");
    await press(page, "Replace");
    await waitUntil(async () => expect(await statuses(page)).toEqual(VERDICTS));
  });

  test("a second run reads the cells afresh, and replaces its own results", async () => {
    const page = await withList();
    await check(page);
    await press(page, "Read the selection");
    await page.getByText("Columns of Sheet1!A1:S9").waitFor();
    await page.evaluate(() => host.fill("F2", [[5]]));
    await press(page, "Check every row");
    await press(page, "Replace");
    expect(await outcome(page)).toMatch(/2 OK, 1 WARN, 3 FAIL, 2 ERROR. Written to Sheet1!H1:S9/);
  });

  test.each([
    ["a protected sheet", () => (host.selection.sheet.Protection.Protected = true), /Sheet1 is protected/],
    ["merged cells", () => host.selection.sheet.merges.push(host.boxOf("I3:J4")), /H1:S9 has merged cells/],
    ["filtered rows", () => host.selection.sheet.hiddenRows.push(3), /filtered or hidden rows/],
    ["a cell being edited", () => (host.editing = true), /A cell is being edited/],
    ["changed headings", () => host.fill("F1", [["Power (hp)"]]), /headings have changed/],
  ])("%s stops it before anything is written", async (_, obstruct, message) => {
    const page = await withList();
    await page.evaluate(obstruct);
    const said = await check(page);
    expect(said).toMatch(message);
    expect(said).toMatch(/Nothing was written\.$/);
    expect(await statuses(page)).toEqual(NONE);
  });

  test("a protected workbook refuses a new sheet", async () => {
    const page = await withList(DRIVES, { structureProtected: true });
    await field(page, "On a new sheet").check();
    expect(await check(page)).toMatch(/protected, or read-only. Nothing was written/);
  });

  test("an Excel too old to show merged cells finds them out by reading back", async () => {
    const page = await withList(DRIVES, { excelApi: "1.12" });
    await page.evaluate(() => host.selection.sheet.merges.push(host.boxOf("I3:J4")));
    expect(await check(page)).toMatch(/they may be merged. Sheet1!H1:S9 was not written, or only in part/);
  });

  test("a failure midway says which rows were written", async () => {
    const page = await withLongList(3000, { failAtWrite: 12 });
    const [, last, next] = /internal error.* Sheet1!H1:S(\d+) was written; Sheet1!H(\d+):S3001 was not written/.exec(
      await check(page),
    );
    expect(next - last).toBe(1);
    expect([(await statuses(page, `H2:H${last}`)).includes(""), await statuses(page, "H3001")]).toEqual([false, [""]]);
  });
});

test("50,000 rows go in small requests, with progress, and can be cancelled", async () => {
  const page = await withLongList(50_000);
  await press(page, "Check every row");
  await press(page, "Cancel");
  expect(await outcome(page)).toMatch(/^Cancelled. Nothing was written/);

  await press(page, "Check every row");
  await page.getByText(/^Writing: \d+ of 50001/).waitFor();
  expect(await outcome(page)).toMatch(/^50000 drives: 18750 OK, 6250 WARN, 12500 FAIL, 12500 ERROR/);
  expect(await statuses(page, "H49994:H50001")).toEqual(VERDICTS);
  expect(await page.evaluate(() => host.largestPayload)).toBeLessThan(1_000_000);
});

test("long texts are read in smaller parts when a response is too large", async () => {
  const page = await withList();
  await page.evaluate(
    (row) =>
      host.fill(
        "A2",
        Array.from({ length: 400 }, () => ["x".repeat(30_000), ...row.slice(1)]),
      ),
    DRIVES[1],
  );
  await press(page, "Read the selection");
  await page.getByText("Columns of Sheet1!A1:G401").waitFor();
  await field(page, "On a new sheet").check();
  expect(await check(page)).toMatch(/^400 drives: 400 OK/);
});
