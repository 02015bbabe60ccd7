import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Formatted } from "../../files/sheets/sheet";
import { filedCell } from "../../files/survey/listSheet";
import { typedRows } from "../../files/typed";
import { bookOf, bytesOf } from "../../files/xlsx/write";
import { surveyList } from "../../src/api/headings";
import { CHECK } from "../../src/api/lists";
import { ROOT } from "../support/belt";
import { opened, SHEET, valuesOf } from "../support/workbooks";

const workbookBytes = (plans) => bytesOf(bookOf(plans.map((plan) => ({ widths: [], values: [], ...plan }))));

test("each kind of value keeps its type, and text stays as it is", async () => {
  const texts = ["=1+1", " a\tb\r\nc ", "<&\">$&'", "\u0001_x0041_", "😀 Вал"];
  const rows = [texts, [1.5, true, new Date("2024-02-29T12:00Z"), { error: "#N/A" }, NaN, new Date("1850-01-01")]];
  const { sheets, parts } = await opened(workbookBytes([{ name: "A", values: rows.map((row) => row.map(filedCell)) }]));
  expect(valuesOf(sheets.A)[0].slice(0, 5)).toEqual(texts.with(1, expect.stringMatching(/^ a\tb\r?\nc $/)));
  expect(["A2", "B2", "C2", "D2", "E2", "F2"].map((address) => sheets.A[address].t + sheets.A[address].w)).toEqual([
    "n1.5",
    "bTRUE",
    "n2024-02-29 12:00",
    "e#N/A",
    "e#NUM!",
    "s1850-01-01",
  ]);
  expect(parts[SHEET]).not.toContain("<f>");
});

test("a sheet has its looks, sizes, merges, filter, print area and picture", async () => {
  const png = readFileSync(join(ROOT, "assets/icon-16.png"));
  const block = { row: 0, column: 0, rows: 1, columns: 2 };
  const plan = {
    name: "It's",
    values: [[2]],
    looks: [[block, { fill: "#ffeecc", format: '0.0" kW"', bold: true, height: 30, merge: "all" }]],
    widths: [20],
    hiding: { rows: [2], columns: [3] },
    filter: block,
    page: { paper: "A4", repeat: { rows: [0, 0], columns: [0, 1] } },
    printArea: block,
    pictures: [{ row: 1, column: 1, width: 16, height: 16, description: "Icon", png: png.toString("base64") }],
  };
  const { sheets, book, parts } = await opened(workbookBytes([{ name: "Data", hiding: { sheet: true } }, plan]));
  expect(sheets["It's"]).toMatchObject({
    A1: { w: "2.0 kW", s: { fgColor: { rgb: "FFEECC" } } },
    "!merges": [{ s: { r: 0, c: 0 }, e: { r: 0, c: 1 } }],
    "!autofilter": { ref: "A1:B1" },
  });
  const { "!cols": columns, "!rows": rows } = sheets["It's"];
  expect([columns[0].width, columns[3].hidden, rows[0].hpt, rows[2].hidden]).toEqual([20, true, 30, true]);
  expect(book.Sheets.map(({ Hidden }) => Hidden)).toEqual([1, 0]);
  expect(book.Names[1]).toMatchObject({ Name: "_xlnm.Print_Area", Sheet: 1, Ref: "'It''s'!$A$1:$B$1" });
  expect(book.Names[2]).toMatchObject({ Name: "_xlnm.Print_Titles", Ref: "'It''s'!$A:$B,'It''s'!$1:$1" });
  expect(parts["xl/workbook.xml"]).toContain('activeTab="1"');
  expect(Object.keys(parts)).toContain("xl/media/image1.png");
});

test("nothing is written past Excel's limits", async () => {
  const long = "x".repeat(40);
  const { names } = await opened(workbookBytes(["a/b", "A B", long, long, "'"].map((name) => ({ name }))));
  expect(names).toEqual(["a b", "A B 2", "x".repeat(31), `${"x".repeat(29)} 2`, "Sheet"]);
  const writing = (values) => () => workbookBytes([{ name: "A", values }]);
  expect(writing([["x".repeat(32_768)]])).toThrow(/A1 has 32768 characters/);
  expect(writing([new Array(16_385)])).toThrow(/16385 columns/);
  expect(writing(new Array(1_048_577))).toThrow(/1048577 rows/);
});

describe("text becomes a number or a date only where it is sure", () => {
  const typed = (cells, decimal = undefined, columns = []) =>
    typedRows(
      cells.map((cell) => [cell]),
      { decimal, columns, firstRow: 0 },
    ).flat();

  test("numbers", () => {
    expect(typed(["28", "-2.5", "0,37", "1.10"])).toEqual([28, -2.5, 0.37, new Formatted(1.1, "0.00")]);
    expect(typed(["2.850", "1,4", "10.1"], ",")).toEqual([new Formatted(2850, "#,##0"), 1.4, "10.1"]);
    const codes = ["012", "1,450", "12E3", "1.2.3", "4500012345678901234", "5 hp", "1200-8M-30"];
    expect(typed(codes)).toEqual(codes);
  });

  test("a column that is read keeps the reader's doubts, and its certainties", () => {
    const speedIn = (power, ...row) => {
      const grid = [
        ["Belt", "z1", "z2", "rpm", power, "SF"],
        ["1000 H 100", "28", "36", ...row],
      ];
      return typedRows(grid, surveyList(grid, CHECK))[1][3];
    };
    expect(speedIn("kW", "1.450", "3", "1.6")).toBe("1.450");
    expect(speedIn("HP", "1,750", "5", "2")).toEqual(new Formatted(1750, "#,##0"));
  });

  test("dates and times", () => {
    const [february, march] = [new Date("2024-02-01"), new Date("2024-03-13T06:30Z")];
    expect(typed(["2024-02-01", "1.2.2024", "06:00"])).toEqual([february, february, new Formatted(0.25, "hh:mm")]);
    expect(typed(["01/02/2024", "13/03/2024 6:30"])).toEqual([february, march]);
    expect(typed(["02/01/2024", "03/13/2024 6:30"])).toEqual([february, march]);
    expect(typed(["01/02/2024", "2024-02-30"])).toEqual(["01/02/2024", "2024-02-30"]);
    expect(typed(["10:20"], undefined, [{ index: 0 }])).toEqual(["10:20"]);
  });
});
