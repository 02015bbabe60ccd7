import { readFileSync } from "node:fs";
import { CFB } from "@e965/xlsx";
import { readListFile, readTableFile } from "../../files/read";
import { CHECK } from "../../src/api/lists";
import { calendarKind, fillMerges, withUnit } from "../../src/api/sheets";
import { Problem } from "../../src/api/values";
import { fixture } from "../support/belt";
import { edited, formatted, SHEET, workbookOf } from "../support/workbooks";

const HEADING = ["Tag", "Belt", "z1", "z2", "rpm", "Power", "SF"];
const DRIVE = ["A", "1000 H 100", 28, 36, 800, 2, 1.4];
const LIST = workbookOf({ Drives: [HEADING, DRIVE] });
const PLANT_ODS = readFileSync(fixture("workbooks/plant.ods"));

const read = (content, options = {}) => readListFile(Buffer.from(content), CHECK, options);
const gridOf = async (content, options = {}) => (await read(content, options)).grid;
const withRows = (rows) => edited(LIST, { [SHEET]: (xml) => xml.replace("</sheetData>", `${rows}$&`) });

describe("number formats", () => {
  test.each([
    [5, '0.0" hp"', "5 hp"],
    [5, "0.0\\ \\h\\p", "5 hp"],
    [5, "0.0 hp", "5 hp"],
    [5, 'General" PS"', "5 PS"],
    [5, '"HP "0.0', "5 HP"],
    [5, '_-* #,##0.0\\ "kW"_-;\\-* #,##0.0\\ "kW"_-;"-"', "5 kW"],
    [48, '0.00\\"', '48 "'],
    [1450, '0" 1/min"', "1450 1/min"],
    [750, '[>=1000]0.0," kW";0" W"', "750 W"],
    [5500, '[>=1000]0.0," kW";0" W"', "5.5 kW"],
    [1.125, '0.000" hp"', "1.1250 hp"],
    [5, '0" kVA"', "5 kVA"],
    [0.07, "0%", "7 %"],
    [1.4, "0%", 1.4],
    [1.4, '0.0"x"', 1.4],
    [101, '"P-"000', 101],
    [12.5, "[Red]#,##0.00 [$€-407]", 12.5],
    [1500, "0.00E+00", 1500],
    [1.5, "# ?/?", 1.5],
    [5, "@", 5],
  ])("%s as %s is %s", (value, format, meant) => expect(withUnit(value, format)).toBe(meant));

  test.each([
    ["date", ["m/d/yy", "dd\\.mm\\.yyyy", "[$-F800]dddd, mmmm dd, yyyy", "yyyy-mm-dd hh:mm:ss.000", "mmm"]],
    ["time", ["h:mm", "[h]:mm:ss", "mm:ss.0", "h:mm AM/PM", "[mm]"]],
    ["number", ["General", '0" days"', "0.0 mm", "[Red]0", "@"]],
  ])("those of a %s", (kind, formats) => expect(formats.map(calendarKind)).toEqual(formats.map(() => kind)));

  test("a date in a built-in format of East Asian Excel is a date", async () => {
    const list = workbookOf({ Drives: [HEADING, [...DRIVE, formatted(45_242, "m/d/yy")]] });
    const asian = edited(list, { "xl/styles.xml": (xml) => xml.replace('numFmtId="14"', 'numFmtId="31"') });
    expect((await gridOf(asian))[1][7]).toEqual(new Date("2023-11-12"));
  });

  test("a number that is stored as text has its cell's unit too", async () => {
    const cells = ["7,5", "4 kW"].map((v) => ({ t: "s", v, z: '0.0" hp"' }));
    expect((await gridOf(workbookOf({ Drives: [HEADING, cells] })))[1].slice(0, 2)).toEqual(["7,5 hp", "4 kW"]);
  });

  test("dates count from 1904 where the workbook says so", async () => {
    const list = workbookOf({ Drives: [HEADING, [...DRIVE, formatted(366, "m/d/yy"), formatted(0.5, "h:mm")]] });
    const mac = edited(list, { "xl/workbook.xml": (xml) => xml.replace("<workbookPr", '$& date1904="1"') });
    expect((await gridOf(mac))[1].slice(7)).toEqual([new Date("1905-01-01"), "12:00"]);
  });
});

describe("merged cells", () => {
  const merge = (row, column, rows, columns) => ({ row, column, rows, columns });
  const _ = null;

  test("a title, a note, a heading over one column and a drive of two rows stay single", () => {
    const grid = [
      ["Power in hall 2", _, _, _],
      ["Belt", "Power", _, "rpm"],
      ["1000 H 100", 2, "kW", 800],
      [_, _, _, _],
      ["Belts are changed yearly", _, _, _],
    ];
    const merges = [merge(0, 0, 1, 4), merge(1, 1, 1, 2), merge(2, 0, 2, 1), merge(2, 3, 2, 1), merge(4, 0, 9, 4)];
    expect(fillMerges(grid, merges)).toEqual(grid);
  });

  test("a group holds for the headings under it, and a shared value for each drive", () => {
    const grid = [
      ["Tag", "Teeth", _],
      [_, "Driver", "Driven"],
      ["A", 28, _],
      ["B", _, _],
    ];
    expect(fillMerges(grid, [merge(0, 0, 2, 1), merge(0, 1, 1, 2), merge(2, 1, 2, 2)])).toEqual([
      ["Tag", "Teeth", "Teeth"],
      [_, "Driver", "Driven"],
      ["A", 28, 28],
      ["B", 28, 28],
    ]);
  });
});

// LibreOffice saved one workbook in the three formats. Its ods has the format of the powers on their column only.
test.each(["xlsx", "xls", "ods"])(
  "%s gives units, merges, dates, times, errors and the visible sheet",
  async (type) => {
    const bytes = readFileSync(fixture(`workbooks/plant.${type}`));
    const { grid, sheet, otherLists } = await read(bytes);
    expect([sheet, otherLists]).toEqual(["Drives", []]);
    expect(grid.slice(3, 5)).toEqual([
      ["Lüfter 1", "1000 H 100", 28, 36, 1750, "5 hp", 1.4, new Date("2023-11-12"), "40:00", "012"],
      ["Lüfter 2", "1000 H 100", 28, 36, 1750, "10 hp", 1.4, new Date("2024-02-29"), "06:30", "Вал & <hub>"],
    ]);
    expect(grid[6][6]).toBe("#DIV/0!");
    expect((await gridOf(bytes, { sheet: "old" }))[1][0]).toBe("Old");
  },
);

test.each(["xlsb", "xlml", "biff5", "biff2"])("it reads %s too", async (type) =>
  expect(await gridOf(workbookOf({ Drives: [HEADING, DRIVE] }, type))).toEqual([HEADING, DRIVE]),
);

describe("xlsx", () => {
  test("a formula without a value is marked, and one that gives empty text is blank", async () => {
    const cells = ["<c><f>1</f></c>", '<c t="n"><f t="shared" si="0"/><v/></c>', '<c t="str"><f>""</f><v></v></c>'];
    const [plain, shared, empty] = (await gridOf(withRows(`<row>${cells.join("")}</row>`)))[2];
    expect([plain, shared, empty]).toEqual([expect.any(Problem), expect.any(Problem), null]);
  });

  test("empty rows and cells without an address keep the others in their place", async () => {
    const grid = await gridOf(withRows('<row/><row><c s="0"/><c/><c t="e"><v>#SPILL!</v></c></row>'));
    expect(grid[3].slice(0, 3)).toEqual([null, null, "#SPILL!"]);
  });

  test("the space round a stray cell costs nothing", async () => {
    const { grid, filed } = await read(withRows('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'));
    expect(grid.map((row) => row.length)).toEqual([9, 9, 9, 9]);
    expect([filed.rowAt[3], filed.columnAt[8]]).toEqual([1_048_575, 16_383]);
  });

  test("one with a password says so", async () => {
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, "/EncryptedPackage", LIST);
    await expect(read(CFB.write(container))).rejects.toThrow(/has a password/);
  });

  test("a workbook whose only list is hidden says so", async () => {
    const hidden = edited(workbookOf({ Empty: [[]], Drives: [HEADING, DRIVE] }), {
      "xl/workbook.xml": (xml) => xml.replace('name="Drives"', '$& state="hidden"'),
    });
    await expect(read(hidden)).rejects.toThrow(/--sheet for a hidden one: Drives/);
  });
});

describe("ods", () => {
  const withRow = (row) =>
    edited(PLANT_ODS, {
      "content.xml": (xml) => xml.replace(/(<table:table table:name="Drives"[^]*?)(<\/table:table>)/, `$1${row}$2`),
    });
  const five = (count) =>
    `<table:table-cell office:value-type="float" office:value="5" table:number-columns-repeated="${count}"><text:p>5</text:p></table:table-cell>`;

  test("a repeated number has the format of each of its columns", async () => {
    const row = `<table:table-row>${five(7)}<table:table-cell table:formula="of:=1"/></table:table-row>`;
    expect((await gridOf(withRow(row)))[8].slice(4, 8)).toEqual([5, "5 hp", 5, expect.any(Problem)]);
  });

  test("repeats are counted before they are made", async () => {
    const row = `<table:table-row table:number-rows-repeated="900000">${five(16000)}</table:table-row>`;
    await expect(read(withRow(row))).rejects.toThrow(/the limit is 30000000 cells/);
  });
});

describe("a web page saved as xls", () => {
  test("all its tables are one list, as text, with what stands outside them", async () => {
    const page = `<html><head><title>Export</title><style>td { }</style></head><body><h1>Hall&nbsp;2</h1>
      <TABLE><THEAD><TR><TH>Tag<TH>Speed<br>(rpm)</THEAD>
      <TR><TD><b>L&uuml;fter</b> &#8211; &lt;1&gt; &amp;amp;<TD ROWSPAN=2>1.450<TR><TD>012</TABLE>
      <!-- <table><tr><td>no</td></tr></table> -->
      <table><tr><td></td><td>3-4</td></tr></table></body></html>`;
    expect(await gridOf(page)).toEqual([
      ["Hall 2", null],
      ["Tag", "Speed (rpm)"],
      ["Lüfter – <1> &amp;", "1.450"],
      ["012", "1.450"],
      [null, "3-4"],
    ]);
  });

  test("it is in the code page that it declares", async () => {
    const page = Buffer.from('<meta charset="windows-1251"><table><tr><td>\xc2\xe0\xeb</td></tr></table>', "latin1");
    expect(await read(page)).toMatchObject({ grid: [["Вал"]], guessedEncoding: false });
  });

  test.each([
    ["<html><body>Please log in</body></html>", /no table/],
    ["MIME-Version: 1.0\nContent-Type: multipart/related", /web archive/],
  ])("%s is refused", (page, reason) => expect(read(page)).rejects.toThrow(reason));
});

describe("CSV", () => {
  const lines = (...rows) => rows.map((row) => row.join()).join("\n");

  test.each([
    ["last", [...DRIVE, '"'], [...DRIVE, '"']],
    ["first", DRIVE.with(0, '"'), DRIVE.with(0, '"')],
    ["middle", DRIVE.with(4, '"'), DRIVE.with(4, '"')],
  ])("ditto marks in the %s column are cells, or among quoted cells are reported", async (_, ...rows) => {
    expect((await gridOf(lines(HEADING, DRIVE, ...rows))).slice(2)).toEqual(rows.map((row) => row.map(String)));
    await expect(read(lines(HEADING, DRIVE.with(0, '"A, B"'), ...rows))).rejects.toThrow(
      /Row 3 .* swallowed other rows/,
    );
  });

  test("a note of several lines is one cell", async () => {
    const note = "Changed in May, June, July,\n2 spares, shelf 4, top, left";
    expect((await gridOf(lines(HEADING, DRIVE.with(0, `"${note}"`))))[1][0]).toBe(note);
  });

  test("thousands of empty columns are closed up", async () => {
    const wide = (row, last) => [...row, ...new Array(16_376).fill(""), last];
    expect((await gridOf(lines(wide(HEADING, ""), wide(DRIVE, "x"))))[1].slice(6)).toEqual(["1.4", "", "x"]);
  });

  test("a table without headings is split at semicolons, and not at its decimal commas", async () => {
    const { grid } = await readTableFile(
      Buffer.from("Range;acme\nrpm;22;28\n100;0,38;0,51\n1000;3,04;4,12"),
      () => 0,
      {},
    );
    expect(grid[2]).toEqual(["100", "0,38", "0,51"]);
  });

  test("a byte-order mark overrules --encoding", async () =>
    expect(await gridOf("\ufeffВал", { encoding: "windows-1251" })).toEqual([["Вал"]]));
});
