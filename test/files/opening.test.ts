// A workbook opened whole, as the try-it page opens it.
import { readFileSync } from "node:fs";
import { addLive } from "../../files/open/live";
import { openWorkbook } from "../../files/open/workbook";
import { Layout } from "../../files/xlsx/layout";
import { bookOf, bytesOf } from "../../files/xlsx/write";
import { fixture, near } from "../support/belt";
import { edited, formatted, opened, SHEET, withTable, workbookOf } from "../support/workbooks";

const DOT = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

const sample = (name) => openWorkbook(readFileSync(fixture(`workbooks/${name}`)));

/** The look of each cell of a row, as its plan's regions add up. */
function looksIn(plan, wanted) {
  const layout = new Layout({ ...plan, rules: [] });
  for (let row = 0; row < wanted; row++) layout.row(row);
  return layout.row(wanted).cells.map(({ style }) => style);
}

test.each(["xlsx", "ods", "biff8"])("every sheet of an %s file keeps its values, formats and merges", async (type) => {
  const rows = [["Hall 1"], [], ["00012", formatted(0.07, "0%"), formatted(12, "00000"), 2.125, true]];
  const { plans } = await openWorkbook(workbookOf({ One: { rows, merges: ["A1:C1"] }, Two: [[1]] }, type));
  expect(plans.map(({ name }) => name)).toEqual(["One", "Two"]);
  const [{ values, looks }] = plans;
  expect(values[2]).toEqual([
    "00012",
    { number: 0.07, format: "0%" },
    { number: 12, format: "00000" },
    { number: 2.125, format: "General" },
    true,
  ]);
  expect(looks).toContainEqual([{ row: 0, column: 0, rows: 1, columns: 3 }, { merge: "all" }]);
});

test("one plant has the same widths as xlsx, xls and ods", async () => {
  const [xlsx, ...others] = await Promise.all(["xlsx", "xls", "ods"].map((type) => sample(`plant.${type}`)));
  const widthsOf = ({ plans }) => plans.find(({ name }) => name === "Drives").widths.slice(0, 3);
  expect(widthsOf(xlsx).length).toBeGreaterThan(2);
  for (const other of others) expect(widthsOf(other)).toEqual(widthsOf(xlsx).map((width) => near(width, 0.2 * width)));
});

test("fonts, fills, lines and alignment come from the styles, the theme and the palette", async () => {
  const bytes = edited(workbookOf({ A: [["a", "b"]] }), {
    [SHEET]: (xml) =>
      xml
        .replace(/<c r="A1"( s="\d+")?/, '<c r="A1" s="1"')
        .replace(/(<c r="B1")( s="\d+")?/, "$1")
        .replace("<sheetData>", '<cols><col min="2" max="16384" width="20" hidden="1"/></cols>$&'),
    "xl/styles.xml": (xml) =>
      xml
        .replace("</fonts>", '<font><b/><i val="0"/><sz val="14"/><color indexed="10"/><name val="Arial"/></font>$&')
        .replace(
          "</fills>",
          '<fill><patternFill patternType="solid"><fgColor theme="0" tint="-0.25"/></patternFill></fill>$&',
        )
        .replace("</borders>", '<border><left/><bottom style="medium"><color rgb="FF0000FF"/></bottom></border>$&')
        .replace(
          /<cellXfs.*<\/cellXfs>/,
          '<cellXfs><xf/><xf fontId="1" fillId="2" borderId="1"><alignment horizontal="center"/></xf></cellXfs>',
        ),
  });
  const [plan] = (await openWorkbook(bytes)).plans;
  // Excel's "White, Background 1, Darker 25%" is BFBFBF, and colour 10 of its palette is red.
  expect(looksIn(plan, 0)).toEqual([
    {
      bold: true,
      size: 14,
      font: "Arial",
      color: "#ff0000",
      fill: "#bfbfbf",
      lines: { bottom: "#0000ff" },
      align: "center",
    },
    undefined,
  ]);
  expect([plan.widths[1], plan.hiding.columns[0], plan.widths.length < 100]).toEqual([20, 1, true]);
});

test("what cannot be kept is named", async () => {
  expect((await sample("chart_right.xlsx")).losses.text).toMatch(/^Not kept: 1 chart\./);
  const table = withTable(workbookOf({ A: [["Tag"], [{ t: "n", v: 2, f: "1+1" }]] }), "A1:A2", ["Tag"]);
  expect((await openWorkbook(table)).losses.text).toMatch(/^Not kept: 1 formula, 1 table\./);
  expect((await openWorkbook(workbookOf({ A: [[1]] }))).losses.text).toBe("");
});

test("the limits hold, and a stray cell costs no more than its gap", async () => {
  const withRows = (rows) =>
    edited(workbookOf({ A: [["first"]] }), { [SHEET]: (xml) => xml.replace("</sheetData>", `${rows}$&`) });
  const cell = (row, column = "A") => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`;
  expect((await openWorkbook(withRows(cell(500, "C")))).plans[0].values[499][2]).toBe(1);
  const { plans, losses } = await openWorkbook(withRows(cell(1_000_000, "XFD")));
  expect([plans[0].values.length, losses.text]).toEqual([3, expect.stringMatching(/gaps are closed/)]);
  const long = Array.from({ length: 2100 }, (_, index) => cell(50 * (index + 1))).join("");
  await expect(openWorkbook(withRows(long))).rejects.toThrow(/up to 100000 rows/);
});

describe("a workbook that the page saved", () => {
  const [first, second] = [
    { row: 0, column: 0, rows: 1, columns: 1 },
    { row: 1, column: 0, rows: 2, columns: 1 },
  ];
  const DRIVE = {
    name: "Fan's",
    widths: [20],
    values: [[5], ["OK"], ["spilled"], ["Values only"]],
    looks: [
      [first, { bold: true, height: 30 }],
      [{ ...first, row: 3 }, { format: '"Mark";;;@' }],
    ],
    verdicts: second,
    pictures: [{ png: DOT, row: 3, column: 1, width: 40, height: 20, description: "A & B" }],
    page: { paper: "Letter", landscape: true, long: true, repeat: { rows: [0, 0] }, breaks: [2] },
    freeze: { row: 1 },
  };
  const LIVE = [
    {
      formulas: [{ ...second, formula: "=BELT.X(A1<B:C,Cards!A1)" }],
      hints: [{ row: 3, column: 0, hint: "Edit", inCopy: "Values only" }],
      inputs: [first],
    },
    { formulas: [], hints: [], inputs: [] },
  ];
  const SETTINGS = { beltwright: '{"name":"<a:b >"}' };
  const book = bookOf([DRIVE, { name: "Cards", widths: [], values: [["card"]], hiding: { sheet: true } }]);
  addLive(book, LIVE, SETTINGS);
  const bytes = bytesOf(book);

  test("has values for other programs, and comes back alive", async () => {
    expect((await opened(bytes)).sheets["Fan's"].A2).toMatchObject({ v: "OK" });
    const { plans, settings, losses } = await openWorkbook(bytes);
    expect([settings, losses.text, plans[1].hiding.sheet]).toEqual([SETTINGS, "", true]);
    const { name, widths, pictures, page, freeze } = DRIVE;
    expect(plans[0]).toMatchObject({ name, widths, pictures, page, freeze });
    expect(plans[0].values).toEqual([
      [5],
      [{ formula: LIVE[0].formulas[0].formula }],
      [undefined],
      [{ hint: "Edit", inCopy: "Values only" }],
    ]);
    expect(looksIn(plans[0], 0)).toEqual([{ bold: true, fill: "#fff8e1" }]);
    expect(looksIn(plans[0], 3)).toEqual([{ format: '"Mark";;;@' }]);
    // The verdict's green is left to its rule, or it would outlast the verdict.
    expect([looksIn(plans[0], 1)[0]?.fill, plans[0].rules[0][1][0]]).toEqual([
      undefined,
      expect.objectContaining({ startsWith: "OK" }),
    ]);
  });

  test.each([SHEET, "xl/worksheets/sheet2.xml"])(
    "keeps a change to %s, which its formulas might undo",
    async (path) => {
      const { plans, losses } = await openWorkbook(
        edited(bytes, { [path]: (xml) => xml.replace(/spilled|card/, "mine") }),
      );
      expect([plans[0].values[1], losses.text]).toEqual([["OK"], expect.stringMatching(/values only: Fan's\.$/)]);
    },
  );

  test.each(["{", '{"format":2,"settings":{},"sheets":[]}'])(
    "opens as values where its own part is %s",
    async (text) => {
      const { plans, settings, losses } = await openWorkbook(edited(bytes, { "beltwright/live.json": () => text }));
      expect([plans[0].values[1], settings, losses.text]).toEqual([
        ["OK"],
        undefined,
        expect.stringMatching(/damaged, or from a newer/),
      ]);
    },
  );
});
