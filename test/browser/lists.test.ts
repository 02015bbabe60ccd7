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
import { check, ended, selected, statuses, withList, worst } from "../support/listsPane";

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

/** As release 1.1 left them, with no marks. */
const WITH_OLD_RESULTS = BELT.CHECK(DRIVES).map((row, index) => [...DRIVES[index], ...row.map(String)]);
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
  expect(rules).toEqual(["OK", "WARN", "FAIL", "ERROR", "STALE"].map((status) => [7, status]));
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
  await field(page, "Use of Motor power").selectOption("Ignore");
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
  expect(await ended(page)).toMatch(/^1 drive: 1 OK/);
  expect((await cells(page, "K2"))[0][0]).toMatch(/^\d+ H (075|100)( PU)?$/);
});

test("results come into view, with whole reasons, a filter, and the headings and tags frozen", async () => {
  const page = await withList();
  await check(page);
  expect(await selected(page)).toEqual([0, 8, 1, 1]);
  expect(await page.evaluate(() => [host.selection.sheet.frozen, host.selection.sheet.filter])).toMatchObject([
    { rows: 1, columns: 1 },
    { row: 0, column: 0, rows: 9, columns: 19 },
  ]);
});

test("a table takes the results in, and a second run finds them under the names that Excel gave them", async () => {
  const page = await withList();
  await page.evaluate(() => host.selection.sheet.tables.push(host.boxOf("A1:G9")));
  await check(page);
  expect(await page.evaluate(() => host.selection.sheet.tables[0].columns)).toBe(19);
  await press(page, "Read the selection");
  await page.getByText("Columns of Sheet1!A1:S9").waitFor();
  expect(await check(page)).toMatch(/3 OK, 1 WARN, 2 FAIL, 2 ERROR. Written to Sheet1!H1:S9/);
});

test("a unit in a number format and merged cells are seen", async () => {
  // 2.5 hp × 1.4 is 2.6 kW, within the 2.95 kW rating of the wider belt; 2.5 kW × 1.4 is not.
  const page = await withList([
    ["Belt", "Teeth", "", "Speed", "Power", "SF"],
    ["", "Driver", "Driven"],
    ["1000 H 100", 28, 36, 800, { value: 2.5, format: '0.0 "hp"' }, 1.4],
    ["1000 H 075", 28, 36, 800, "", 1.4],
    ["1000 H 100", 28, 36, 800, { value: 46341, format: "d-mmm" }, 1.4],
  ]);
  await page.evaluate(() => host.selection.sheet.merges.push(host.boxOf("B1:C1"), host.boxOf("E3:E4")));
  await check(page);
  expect(await statuses(page, "G2:G5")).toEqual(["Status", "OK", "FAIL", "ERROR"]);
  await page.evaluate(() => host.fill("E3", [[1]]));
  expect(await statuses(page, "G3:G4")).toEqual(["STALE", "STALE"]);
});

describe("after a run", () => {
  test("the worst drives come first, and a click goes to a row or opens its drive", async () => {
    const page = await withList();
    await check(page);
    await screenshot(page, "lists-run", false);
    expect(await shownText(page)).toMatch(
      /2 of 8 drives fail[^]*Fix: 1200-8M-50[^]*The belt does not fit its pulleys \(1\)/,
    );
    // Needed over rated: 15 × 1.6 / 15.28, and 2 × 1.4 / 2.09.
    expect((await worst(page)).slice(0, 2)).toEqual(["FAIL Fan narrow 157 %", "FAIL Spooler narrow 134 %"]);
    for (const [tag, row] of [
      ["Fan narrow", 5],
      ["Typo", 7],
    ]) {
      await press(page, tag);
      await waitUntil(async () => expect(await selected(page)).toEqual([row, 0, 1, 7]));
    }
    await press(page, "Open in Design: Fan narrow");
    await waitUntil(async () => expect(await shownText(page)).toMatch(/1200-8M-30[^]*rated 15.3 kW/));
  });

  test("an edited row is stale, in the sheet and in the pane, until it is put back or run again", async () => {
    const page = await withList(
      DRIVES.with(5, DRIVES[5].with(5, 15 + 1 / 3)).with(7, DRIVES[7].with(1, `"${"x".repeat(300)}`)),
    );
    await check(page);
    expect(await statuses(page)).toEqual(VERDICTS);
    await page.evaluate(() => host.fill("B6", [["1200-8M-50"]]));
    expect(await statuses(page)).toEqual(VERDICTS.with(4, "STALE"));
    await page.getByText(/stale: a row has changed/).waitFor();
    expect((await worst(page)).slice(0, 2)).toEqual([
      expect.stringMatching(/^STALE Fan narrow/),
      "FAIL Spooler narrow 134 %",
    ]);
    expect(await page.getByRole("button", { name: "Write a summary sheet" }).isDisabled()).toBe(true);
    await screenshot(page, "lists-stale");

    await page.evaluate(() => host.fill("B6", [["1200-8M-30"]]));
    await page.getByText(/stale: /).waitFor({ state: "hidden" });
    expect(await statuses(page)).toEqual(VERDICTS);

    await page.evaluate((row) => host.fill("A10", [row]), DRIVES[1]);
    await press(page, "Run it again");
    expect(await ended(page)).toMatch(/^9 drives: 4 OK/);
    expect(await shownText(page)).not.toMatch(/stale/);
  });

  test("a row that is edited during the run is stale when the run ends", async () => {
    const page = await withList(WITH_OLD_RESULTS);
    await press(page, "Check every row");
    await page.getByText("Replace cells?").waitFor();
    await page.evaluate(() => host.fill("B6", [["1200-8M-50"]]));
    await press(page, "Replace");
    expect(await ended(page)).toMatch(/Sheet1!H6 says "STALE" where it should say FAIL. Run it again/);
    await waitUntil(async () => expect((await worst(page))[0]).toMatch(/^STALE Fan narrow/));
  });

  test("sorting makes nothing stale, and a click follows the row; other options do", async () => {
    const page = await withList();
    await field(page, "On a new sheet").check();
    await check(page);
    await page.evaluate(
      (rows) => (host.range("A1", "Sheet1").Select(), host.fill("A2", rows)),
      DRIVES.slice(1).reverse(),
    );
    await waitUntil(async () => {
      await press(page, "Fan narrow");
      expect(await selected(page)).toEqual([4, 0, 1, 7]);
    });
    expect(await shownText(page)).not.toMatch(/stale/);
    await field(page, "Options for every row").fill("service=2");
    await page.getByText(/stale: the columns, options, ratings or prices have changed/).waitFor();
  });

  test("a summary sheet has the counts, a chart, the worst drives, the causes and the spares", async () => {
    const page = await withList(DRIVES.with(5, DRIVES[5].with(0, "=1+1")));
    await check(page);
    await press(page, "Write a summary sheet");
    await page.getByText("Written to the new sheet Summary.").waitFor();
    const rows = await cells(page, "A1:H60", "Summary");
    const under = (title, offset = 2) =>
      rows[rows.findIndex(([first]) => first === title) + offset].filter((cell) => cell !== "");
    expect(under("Verdicts").slice(0, 2)).toEqual(["OK", 3]);
    expect(under("The worst drives first")).toEqual([
      "FAIL",
      "=1+1",
      6,
      "1200-8M-30",
      157,
      expect.any(String),
      expect.stringMatching(/^Overloaded/),
      "1200-8M-50",
    ]);
    expect(under("Rows that could not be read").slice(0, 3)).toEqual(['"Belt" is not understood', 1, "Typo"]);
    expect(under("Belts to keep as spares").slice(0, 3)).toEqual(["450-5M-15", 1, "Feeder"]);
    expect(await page.evaluate(() => host.selection.sheet.charts.length)).toBe(1);
  });
});

test("duties are designed in every range unless the options say otherwise, and one with no drive opens in Design", async () => {
  const duties = [
    ["Tag", "kW", "n1", "n2", "Centre", "SF", "Max width"],
    ["Fan", 11, 1450, 725, 500, 1.6, ""],
    ["Cramped", 90, 1450, 725, 300, 1.6, 10],
  ];
  const page = await withList(duties);
  await field(page, "Design for duties").check();
  for (const [typed, meant] of [
    ["", "range=all; rank=best"],
    ["range=htd", "range=htd; rank=best"],
  ]) {
    await field(page, "Options for every row").fill(typed);
    await field(page, "On a new sheet").check();
    await press(page, "Design every row");
    await waitUntil(async () =>
      expect((await cells(page, "J2:K2"))[0]).toEqual(BELT.DESIGNLIST(duties, meant)[1].slice(2, 4)),
    );
    await outcome(page);
  }
  expect(await shownText(page)).toMatch(/No drive fits 1 of 2 duties/);
  await press(page, "Open in Design: Cramped");
  await waitUntil(async () => expect(await shownText(page)).toMatch(/No drive fits.*Greatest width.*\(now 10\)/));
});

describe("nothing is lost", () => {
  test("results step over the user's cells, and say that they stand apart", async () => {
    const page = await withList();
    await page.evaluate(() => host.fill("K5", [["mine"]]));
    for (let run = 0; run < 2; run++)
      expect(await check(page)).toMatch(/Sheet1!L1:W9. The results in columns L to W stand apart from the list/);
    expect([await cells(page, "K5"), await statuses(page, "L2:L9")]).toEqual([[["mine"]], VERDICTS]);
  });

  test("results that are known only by their headings are replaced after a yes", async () => {
    const page = await withList(WITH_OLD_RESULTS.map((row, index) => (index ? row.with(7, "OK") : row)));
    await press(page, "Check every row");
    await press(page, "Keep them");
    expect([await outcome(page), await statuses(page)]).toEqual(["Nothing was written.", VERDICTS.map(() => "OK")]);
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
    expect(await check(page)).toMatch(/2 OK, 1 WARN, 3 FAIL, 2 ERROR. Written to Sheet1!H1:S9/);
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
  expect(await ended(page)).toMatch(/^50000 drives: 18750 OK, 6250 WARN, 12500 FAIL, 12500 ERROR/);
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

test("a list is checked with the pane's rating cards", async () => {
  const card = BELT.CARD("8M").map((row) => (/^range$/i.test(row[0]) ? row.with(1, "acme") : row));
  const page = await withList([
    [...DRIVES[0], "Range"],
    [...DRIVES[4], "acme"],
  ]);
  await page.evaluate(
    (rows) => host.fill("AA1", rows),
    card.map((row) => row.map((cell) => (typeof cell === "object" ? "" : cell))),
  );
  await select(page, "AA1");
  await tab(page, "Design");
  await page.getByText("Your own ratings").click();
  await press(page, "Proofread and use the selection");
  await tab(page, "Lists");
  await page.getByText(/Your rating cards at/).waitFor();
  expect(await check(page)).toMatch(/0 ERROR/);
  expect(await cells(page, "L2")).toEqual([["acme"]]);
});
