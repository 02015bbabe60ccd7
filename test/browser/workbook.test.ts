// The pane's ways of writing and reading, driven directly: under office.js, and on the try-it page.
import { buildSync } from "esbuild";
import { ROOT } from "../support/belt";
import { cells, openPane, openTryIt, screenshot, waitUntil } from "../support/browser";

const [{ text: DRIVER }] = buildSync({
  stdin: {
    resolveDir: ROOT,
    contents: `
      import * as write from "./taskpane/workbook/write";
      import { excelWorkbook } from "./taskpane/office/excelWorkbook";
      const workbook = (window.workbook ??= excelWorkbook);
      const questions = [];
      const task = { workbook, signal: new AbortController().signal, progress() {}, confirm: async (text) => questions.push(text) };
      const area = (sheet, row, column, rows = 1, columns = 1) => ({ sheet, row, column, rows, columns });
      Object.assign(window, write, { task, questions, area });`,
  },
  bundle: true,
  write: false,
}).outputFiles;

async function driven(opening) {
  const page = await opening;
  await page.evaluate(DRIVER);
  return page;
}

const [GREEN, RED] = ["#dff6dd", "#fde7e9"];
const DOT = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

const REPORT = {
  name: "Fan: 1/2 [east], with a name that is too long",
  widths: [20, 12, 12],
  values: [
    ["Fan drive"],
    ["Power", { number: 2.5, format: '0.0 "kW"' }],
    ["Verdict", { formula: '=IF(B2>3,"FAIL: overloaded","OK")' }, { formula: "=B2/3*100" }],
    ["Utilisation", "Drives"],
    ["To 100 %", 5],
    ["Above", 2],
    ...new Array(14).fill([]),
  ],
  looks: [
    [{ rows: 1 }, { merge: "all", bold: true, align: "center", valign: "middle", height: 30, border: "box" }],
    [{ row: 2, column: 2, rows: 1 }, { format: "0" }],
    [{ row: 3, rows: 3, columns: 2 }, { border: "grid" }],
  ],
  verdicts: { row: 2, column: 1, rows: 1, columns: 1 },
  rules: [[{ row: 2, column: 2, rows: 1 }, [{ above: 100, fill: RED }]]],
  pictures: [{ png: DOT, width: 40, height: 40, row: 1, column: 3, description: "A dot" }],
  charts: [
    {
      title: "Utilisation",
      data: { row: 3, rows: 3, columns: 2 },
      colours: ["#107c10", "#c50f1f"],
      row: 7,
      width: 320,
      height: 220,
    },
  ],
  freeze: { row: 1 },
  page: { paper: "A4", repeat: { rows: [0, 0] }, breaks: [6] },
};
const NAME = "Fan 1 2 east , with a name that";

const LIST = [
  ["Tag", "Notes"],
  ["Fan", ""],
  ["Pump", ""],
];
const RESULTS = {
  values: [["Status", "Reason"], ["OK"], ["FAIL", "Overloaded"]],
  verdicts: { columns: 1 },
  filter: { column: -2 },
  freeze: { row: 1 },
  show: { row: 2, rows: 1 },
};

/** What each spreadsheet shows, in the same terms. */
const SPREADSHEETS = {
  Excel: {
    open: () => openPane({ excelApi: "1.20" }),
    undo: () => host.undo(),
    filterFans: () => host.selection.sheet.AutoFilter.Apply({}, 0, { filterOn: "Values", values: ["Fan"] }),
    fills: (addresses) => host.calculated.then(() => addresses.map((address) => host.fillOf(address) ?? null)),
    state() {
      const { verdictRules, filter, frozen, pictures, charts } = host.selection.sheet;
      return {
        rules: verdictRules.length,
        filter: filter?.columns,
        frozen: frozen?.rows,
        floating: pictures.length + charts.length,
      };
    },
  },
  "the try-it page": {
    open: openTryIt,
    undo: () => univerAPI.getActiveWorkbook().undo() && undefined,
    filterFans() {
      const filter = univerAPI.getActiveWorkbook().getActiveSheet().getFilter();
      filter.setColumnFilterCriteria(0, { colId: 0, filters: { filters: ["Fan"] } });
    },
    fills(addresses) {
      const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
      return addresses.map((address) => {
        const range = sheet.getRange(address);
        const rgb = sheet.getSheet().getComposedCellStyle(range.getRow(), range.getColumn()).bg?.rgb;
        return rgb
          ? `#${rgb
              .match(/\d+/g)
              .map((part) => Number(part).toString(16))
              .join("")}`
          : null;
      });
    },
    state() {
      const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
      return {
        rules: sheet.getConditionalFormattingRules().length,
        filter: sheet.getFilter()?.getRange().getWidth(),
        frozen: sheet.getFreeze().ySplit,
        floating: sheet.getImages().length,
      };
    },
  },
};

describe.each(Object.entries(SPREADSHEETS))("in %s", (_, { open, undo, filterFans, fills, state }) => {
  test("a dressed sheet has its merges, formats and drawings, and colours that follow its values", async () => {
    const page = await driven(open());
    expect((await page.evaluate((block) => writeSheet(task, block), REPORT)).sheet).toBe(NAME);
    expect(await page.evaluate((name) => workbook.merges(area(name, 0, 1, 5)), NAME)).toEqual([
      { sheet: NAME, row: 0, column: 0, rows: 1, columns: 3 },
    ]);
    expect(await page.evaluate((name) => workbook.readFormats(area(name, 1, 1, 2, 2)), NAME)).toEqual([
      ['0.0 "kW"', "General"],
      ["General", "0"],
    ]);
    expect(await page.evaluate(state)).toMatchObject({ rules: 5, frozen: 1, floating: 2 });
    await waitUntil(async () => expect(await page.evaluate(fills, ["B3", "C3"])).toEqual([GREEN, null]));
    await page.evaluate((name) => workbook.write(area(name, 1, 1), [[4]]), NAME);
    await waitUntil(async () => expect(await page.evaluate(fills, ["B3", "C3"])).toEqual([RED, RED]));
    await screenshot(page, "dressed", false);
    expect(await page.evaluate((name) => workbook.coveredColumns(area(name, 0, 2, 3, 4)), NAME)).toEqual([3]);

    expect((await page.evaluate((block) => writeSheet(task, block), REPORT)).sheet).toBe(`${NAME.slice(0, 29)} 2`);
  });

  test("results that are written twice have one set of colours and one filter, and undo in one step", async () => {
    const page = await driven(open());
    await page.evaluate((values) => writeAt(task, area("Sheet1", 0, 0), { values, filter: {} }), LIST);
    const write = (block) => page.evaluate((block) => writeAt(task, area("Sheet1", 0, 2), block), block);
    const read = () => page.evaluate(() => workbook.read(area("Sheet1", 2, 0, 1, 4)));
    await write(RESULTS);
    expect(await page.evaluate(() => workbook.selection())).toMatchObject({ row: 2, column: 2, columns: 2 });
    await write({ ...RESULTS, values: [["Status", "Reason"], ["OK"], ["OK"]] });
    expect(await page.evaluate(() => questions)).toEqual(["Sheet1!C1:D3 is not empty. Replace what is there?"]);
    expect(await page.evaluate(state)).toMatchObject({ rules: 4, filter: 4, frozen: 1 });
    await page.evaluate(undo);
    await waitUntil(async () => expect(await read()).toEqual([["Pump", "", "FAIL", "Overloaded"]]));
    await page.evaluate(undo);
    await waitUntil(async () => expect(await read()).toEqual([["Pump", "", "", ""]]));
    expect(await page.evaluate(state)).toMatchObject({ rules: 0, filter: 2 });

    const isFiltered = () => page.evaluate(async () => (await workbook.obstacles(area("Sheet1", 0, 2, 3))).filtered);
    await page.evaluate(filterFans);
    await page.evaluate(async () => void (window.putBack = await workbook.liftFilter(area("Sheet1", 0, 0, 3, 2))));
    expect(await isFiltered()).toBe(false);
    await write(RESULTS);
    await page.evaluate(() => putBack());
    expect(await isFiltered()).toBe(true);
    await page.evaluate(() =>
      workbook.liftFilter(area("Sheet1", 0, 0, 3, 2)).then(() => workbook.clear(area("Sheet1", 0, 2, 3, 2))),
    );
    expect([await read(), (await page.evaluate(state)).rules]).toEqual([[["Pump", "", "", ""]], 0]);
    expect(await page.evaluate(() => workbook.usedArea("Sheet1"))).toMatchObject({ rows: 3, columns: 2 });
  });

  test("a watch reports changes until it is stopped", async () => {
    const page = await driven(open());
    const counts = await page.evaluate(async () => {
      let count = 0;
      const afterWriting = async (value) => {
        await workbook.write(area("Sheet1", 0, 0), [[value]]);
        await new Promise((resolve) => setTimeout(resolve, 200));
        return count;
      };
      const stop = await workbook.watch("Sheet1", () => count++);
      const watched = await afterWriting(1);
      stop();
      return [watched, await afterWriting(2)];
    });
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[1]).toBe(counts[0]);
  });
});

describe("under office.js", () => {
  async function withList(setup, prepare = () => undefined) {
    const page = await driven(openPane(setup));
    await page.evaluate((rows) => host.fill("A1", rows), LIST);
    await page.evaluate(prepare);
    return page;
  }
  const writeResults = (page) =>
    page.evaluate((block) => writeAt(task, area("Sheet1", 0, 2), block).catch((error) => error.message), RESULTS);

  test("the page is set up for print, and the chart and picture stand at their cells", async () => {
    const page = await driven(openPane({ excelApi: "1.12" }));
    await page.evaluate((block) => writeSheet(task, block), REPORT);
    const { PageLayout, charts, pictures } = await page.evaluate(() => {
      const { PageLayout, charts, pictures } = host.selection.sheet;
      return JSON.parse(JSON.stringify({ PageLayout, charts, pictures }));
    });
    expect(PageLayout).toMatchObject({
      PaperSize: "A4",
      Zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 },
      titleRows: "$1:$1",
      printArea: { row: 0, column: 0, rows: 20, columns: 3 },
    });
    // Under a title of 30 points, and right of 44 characters of 7.5 pixels.
    expect(pictures).toMatchObject([{ Top: 30, Left: 44 * 7.5 * 0.75, Width: 30, AltTextDescription: "A dot" }]);
    expect(charts).toMatchObject([
      {
        data: REPORT.values.slice(3, 6),
        colours: REPORT.charts[0].colours,
        Top: 30 + 6 * 15,
        Axes: { ValueAxis: { Title: { Text: "Drives" } } },
      },
    ]);
  });

  test.each([
    ["1.12", false],
    ["1.13", false],
    ["1.13", true],
  ])("results join their table in ExcelApi %s, with AutoCorrect's growth %s", async (excelApi, autoExpand) => {
    const page = await withList({ excelApi, autoExpand }, () => host.selection.sheet.tables.push(host.boxOf("A1:B3")));
    await page.evaluate(() => workbook.joinTable(area("Sheet1", 0, 2, 3, 2)));
    expect(await writeResults(page)).toBe("Sheet1!C1:D3");
    expect(await page.evaluate(() => [host.selection.sheet.tables[0].columns, host.selection.sheet.filter])).toEqual([
      4,
      null,
    ]);
    expect(await cells(page, "A1:D1")).toEqual([["Tag", "Notes", "Status", "Reason"]]);
  });

  test.each([
    [
      "a merge that starts to the left",
      () => host.selection.sheet.merges.push(host.boxOf("B3:C3")),
      /has merged cells/,
    ],
    ["a hidden column", () => host.selection.sheet.hiddenColumns.push(3), /has hidden columns/],
  ])("%s stops a write before it starts", async (_, obstruct, message) => {
    const page = await withList({}, obstruct);
    expect(await writeResults(page)).toMatch(message);
    expect(await cells(page, "C1")).toEqual([[""]]);
  });

  test("a write costs an Excel that can undo none of its history", async () => {
    const page = await withList({ excelApi: "1.20", mergesClearUndo: true });
    await writeResults(page);
    expect(await page.evaluate(() => host.history.length)).toBe(2);
  });

  test("a merge that starts far above is found out by reading back", async () => {
    const page = await withList({}, () => host.selection.sheet.merges.push(host.boxOf("E1:E500")));
    await expect(page.evaluate(() => writeAt(task, area("Sheet1", 400, 4), { values: [[1]] }))).rejects.toThrow(
      /may be merged/,
    );
  });

  test("more merges than Excel lists at once are all found", async () => {
    const page = await withList({}, () => {
      for (let row = 1; row <= 1200; row++) host.selection.sheet.merges.push(host.boxOf(`A${row}:B${row}`));
    });
    expect(await page.evaluate(() => workbook.merges(area("Sheet1", 0, 1, 1200)))).toHaveLength(1200);
  });

  test("an Excel without undo says so before replacing, and the user's own colours stay", async () => {
    const page = await withList({}, () => {
      const own = host.range("C1:C3").ConditionalFormats.Add("ContainsText").TextComparison;
      own.Rule = { operator: "BeginsWith", text: "OK" };
      own.Format.Fill.Color = "#00FF00";
    });
    await writeResults(page);
    await writeResults(page);
    expect(await page.evaluate(() => questions)).toEqual([expect.stringMatching(/cannot undo that\.$/)]);
    expect(await page.evaluate(() => host.selection.sheet.verdictRules.length)).toBe(5);
  });

  test.each([0, 1, 12, 20])(
    "a sheet is written whole, and once, when Excel refuses a group at change %d",
    async (limit) => {
      const page = await driven(openPane({ excelApi: "1.20", undoGroupLimit: limit }));
      const splits = await page.evaluate(async (block) => {
        let splits = 0;
        await workbook.asOneStep(
          (workbook) => writeSheet({ ...task, workbook }, block),
          () => splits++,
        );
        return splits;
      }, REPORT);
      expect([splits, await page.evaluate(() => workbook.sheetNames())]).toEqual([1, ["Sheet1", NAME]]);
      expect(await cells(page, "A2:B3")).toEqual([
        ["Power", 2.5],
        ["Verdict", "OK"],
      ]);
      expect(await page.evaluate(SPREADSHEETS.Excel.state)).toMatchObject({ rules: 5, frozen: 1, floating: 2 });
    },
  );

  test("the host makes one calculated column of a table's formulas, as Excel does", async () => {
    const page = await withList({}, () => host.selection.sheet.tables.push(host.boxOf("A1:B3")));
    const formulas = [[{ formula: '=IF(A2="Fan","OK","STALE")' }], [{ formula: '=IF(A3="Pump","OK","STALE")' }]];
    await page.evaluate((formulas) => workbook.write(area("Sheet1", 1, 1), formulas), formulas);
    expect(await cells(page, "B2:B3")).toEqual([["OK"], ["STALE"]]);
  });

  test("a kept setting waits for a write, and so leaves the undo history alone", async () => {
    const page = await withList();
    await page.evaluate(
      () => void (window.saved = Promise.all(["a", "b"].map((value) => workbook.keepSetting("key", value)))),
    );
    await page.evaluate(() => workbook.sheetNames());
    expect(await page.evaluate(() => [host.settings, host.history.length])).toEqual([{}, 1]);
    await writeResults(page);
    expect(await page.evaluate(() => saved.then(() => host.settings))).toEqual({ key: "b" });
  });
});
