// What happens to a list after its first run: it is edited, moved, renamed and run again, and sheets are made of it.
import { BELT } from "../support/belt";
import {
  cells,
  field,
  openPane,
  outcome,
  press,
  screenshot,
  select,
  shownText,
  tab,
  waitUntil,
} from "../support/browser";
import { DRIVES, VERDICTS } from "../support/lists";
import { check, ended, statuses, withList } from "../support/listsPane";

const fill = (page, address, rows) => page.evaluate(([address, rows]) => host.fill(address, rows), [address, rows]);
const headings = async (page, sheet = undefined) => (await cells(page, "A1:AZ1", sheet))[0].filter(Boolean);
const sheetNames = (page) => page.evaluate(() => host.sheets.map(({ Name }) => Name));
const again = (page) => press(page, "Run it again").then(() => ended(page));

/** As Excel does it, with the formats of the column on the left. The statuses' formulas refer to no column that moves. */
const insertColumn = (page, column, values = []) =>
  page.evaluate(
    ([column, values]) => {
      const { sheet } = host.selection;
      sheet.cells.forEach((line, row) =>
        line.splice(column, 0, { value: values[row] ?? "", format: line[column - 1]?.format }),
      );
      sheet.raise("DataChanged");
    },
    [column, values],
  );

async function writeSheet(page, noun, name) {
  await press(page, `Write ${noun}`);
  expect(await outcome(page)).toContain(`Written to the new sheet ${name}.`);
  return (await cells(page, "A1:T80", name)).map((row) => row.filter((cell) => cell !== ""));
}

test("only our own columns are replaced, after the user's, among them and beyond a blank one", async () => {
  const page = await withList();
  await field(page, "Options for every row").fill("columns=all");
  await check(page);
  expect(await headings(page)).toHaveLength(26);
  await insertColumn(page, 18);
  await insertColumn(page, 9, ["Action", "order"]);
  await insertColumn(page, 7, ["Hall", "East"]);
  await fill(page, "B6", [["1200-8M-50"]]);
  await fill(page, "R11", [["A total of mine"]]);
  await field(page, "Options for every row").fill("");
  expect(await check(page)).toMatch(
    /4 OK, 1 WARN, 1 FAIL.*Written to Sheet1!I1:J9 and Sheet1!L1:T9 and Sheet1!V1:V9.$/,
  );
  const [own, ours] = [DRIVES[0], BELT.CHECK(DRIVES)[0]];
  expect(await headings(page)).toEqual([...own, "Hall", ...ours.slice(0, 2), "Action", ...ours.slice(2)]);
  expect((await cells(page, "H2:K2"))[0]).toEqual(["East", "OK", expect.stringMatching(/^Rated/), "order"]);
  expect([await statuses(page, "I2:I9"), await cells(page, "V6:W6")]).toEqual([VERDICTS.with(4, "OK"), [["", ""]]]);
  expect(await cells(page, "R11")).toEqual([["A total of mine"]]);
});

test("a renamed sheet is still the list, with a drive below a blank row, and under our own filter", async () => {
  const page = await withList();
  await check(page);
  await page.evaluate(() => (host.selection.sheet.Name = "Hall 2"));
  await fill(page, "A11", [DRIVES[2]]);
  await page.getByText(/stale: a row has changed/).waitFor();
  await page.evaluate(() => host.selection.sheet.AutoFilter.Apply({}, 0, { values: ["Fan"] }));
  expect(await again(page)).toMatch(/^9 drives: .* 3 FAIL.*Written to Hall 2!H1:S11/);
  expect(await statuses(page, "H2:H11")).toEqual([...VERDICTS, "", "FAIL"]);
  expect(await page.evaluate(() => host.selection.sheet.hiddenRows)).toEqual([1, 2, 3, 5, 6, 7, 8, 9, 10]);

  // An edit of which no event tells.
  await page.waitForTimeout(600);
  await page.evaluate(() => host.selection.sheet.put(1, 5, { value: 50 }));
  await press(page, "Write a summary sheet");
  expect([await outcome(page), await sheetNames(page)]).toEqual([
    expect.stringMatching(/results are stale/),
    ["Hall 2"],
  ]);
});

test("a list has one sheet of results, and a correction in either is not ignored", async () => {
  const page = await withList();
  await field(page, "On a new sheet").check();
  expect(await check(page)).toMatch(/It is a copy: make corrections on Sheet1/);
  const onCopy = async () => (await cells(page, "H2:H9", "Checked drives")).flat();
  await select(page, "A1");
  await page.evaluate(() => (host.range("A1", "Sheet1").Select(), host.fill("B6", [["1200-8M-50"]])));
  expect(await again(page)).toMatch(/Written to the sheet Checked drives/);
  expect(await onCopy()).toEqual(VERDICTS.with(4, "OK"));
  await fill(page, "B3", [["1000 H 100"]]);
  expect(await again(page)).toMatch(/this copy, so it is the list from now on/);
  expect(await onCopy()).toEqual(VERDICTS.with(4, "OK").with(1, "OK"));
  expect([await sheetNames(page), await headings(page, "Sheet1")]).toEqual([["Sheet1", "Checked drives"], DRIVES[0]]);
});

test("a table gets plain statuses, and a refused undo group is told of", async () => {
  const page = await withList(DRIVES, { excelApi: "1.20", undoGroupLimit: 3 });
  await page.evaluate(() => host.selection.sheet.tables.push(host.boxOf("A1:G9")));
  expect(await check(page)).toMatch(/Written to Sheet1!H1:S9. Excel cannot undo this in one step/);
  expect(await statuses(page)).toEqual(VERDICTS);
  expect(await page.evaluate(() => host.range("H2:H9").Formulas.flat())).toEqual(VERDICTS);
});

test("a list is found from its title, past hidden columns and another list's results", async () => {
  const page = await openPane();
  await fill(page, "A1", [["Belt drives of hall 2"], [], ...DRIVES]);
  await page.evaluate(() => host.selection.sheet.hiddenColumns.push(7));
  await tab(page, "Lists");
  await press(page, "Read the selection");
  await page.getByText("Columns of Sheet1!A1:G11").waitFor();
  expect(await check(page)).toMatch(/Written to Sheet1!I3:T11.$/);

  await fill(page, "W3", DRIVES.slice(0, 2));
  await select(page, "W4");
  await press(page, "Read the selection");
  await page.getByText(/^Columns of Sheet1!W/).waitFor();
  expect(await check(page)).toMatch(/Written to Sheet1!AD3:AO4.$/);
  expect(await statuses(page, "I4:I11")).toEqual(VERDICTS);
});

test("a column in doubt warns until it is ignored, and the choice follows it", async () => {
  const rows = DRIVES.slice(0, 3).map((row, index) => [...row, index ? 40 : "Jog torque", index ? "East" : "Hall"]);
  const page = await withList(rows, {});
  expect(await shownText(page)).toMatch(/Jog torque[^]*Not used, but looks like a load/);
  await screenshot(page, "lists-columns");
  expect(await check(page)).toMatch(/^2 drives: 0 OK, 1 WARN, 1 FAIL/);
  await field(page, "Use of Jog torque").selectOption("Ignore");
  await insertColumn(page, 7, ["Line", "North"]);
  expect(await again(page)).toMatch(/^2 drives: 1 OK, 0 WARN, 1 FAIL/);
  await press(page, "Read the selection");
  await page.getByText(/^Columns of Sheet1!A1:V3/).waitFor();
  expect(await check(page)).toMatch(/^2 drives: 1 OK, 0 WARN, 1 FAIL/);
  const summary = await writeSheet(page, "a summary sheet", "Summary");
  expect(summary).toEqual(
    expect.arrayContaining([
      ["Jog torque", "Ignored"],
      ["Hall", "Not used"],
    ]),
  );
});

test("a checked list gives a tensioning sheet and a parts list, and its V-belts a retrofit", async () => {
  const page = await withList(
    [
      ["Tag", "Machine", "Belt", "Driver pulley", "Driven pulley", "rpm", "kW", "Hours a day"],
      ["S1", "Belt conveyor", "1000 H 100", 28, 36, 800, 1, 8],
      ["F1", "Fan", "SPA 1800", "140 mm", "224 mm", 1455, 7.5, 24],
    ],
    { excelApi: "1.20" },
  );
  expect(await shownText(page)).toMatch(/This list has V-belts or chains/);
  await check(page);
  await screenshot(page, "lists-mixed");
  const [[frequency]] = await cells(page, "S2");
  const line = (await writeSheet(page, "a tensioning sheet", "Tensioning")).find(([tag]) => tag === "S1");
  expect(line.slice(0, 4)).toEqual(["S1", "OK", "1000 H 100", frequency.toPrecision(3)]);
  expect((await writeSheet(page, "a parts list", "Parts")).map(([part]) => part)).toContain("1000 H 100");

  await press(page, "Find their replacements");
  await press(page, "Replace every V-belt and chain");
  expect(await outcome(page)).toMatch(/^Written to Sheet1!U1:AL3/);
  await screenshot(page, "lists-retrofit");
  const [status, , , , , belt] = (await cells(page, "U3:Z3", "Sheet1"))[0];
  expect([status, belt]).toEqual(["OK", expect.stringMatching(/^\d+-/)]);
  await waitUntil(async () => expect(await shownText(page)).toMatch(/kWh a year[^]*Worth converting\s+1\s+\d+\s/));
  expect((await writeSheet(page, "the case for management", "Summary"))[0]).toEqual(["The case for timing belts"]);
  expect((await writeSheet(page, "a parts list", "Parts 2")).map(([part]) => part)).toContain(belt);
});
