import { readFileSync } from "node:fs";
import { utils } from "@e965/xlsx";
import { fixture } from "../support/belt";
import { command, scratch } from "../support/cli";
import { DRIVES, VERDICTS } from "../support/lists";
import { edited, formatted, opened, partsOf, SHEET, valuesOf, withTable, workbookOf } from "../support/workbooks";

const LIST = workbookOf({ Drives: DRIVES });
const PLANT = fixture("workbooks/plant.xlsx");

async function checked(input, out = "out.xlsx") {
  const { status, stderr } = await command(
    "check",
    typeof input === "string" ? input : scratch("list.xlsx", input),
    "--out",
    out,
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/drives?: /)]);
  return { ...(await opened(readFileSync(scratch(out)))), stderr };
}

const columnOf = (sheet, letter) => valuesOf(sheet).map((row) => row[utils.decode_col(letter)]);
const withSheet = (edit, list = LIST) => edited(list, { [SHEET]: edit });

describe("the user's own workbook", () => {
  test("keeps every part, cell and style, and gains the results", async () => {
    const before = partsOf(readFileSync(PLANT));
    const { parts, sheets } = await checked(PLANT);
    const [list, styles] = ["xl/worksheets/sheet3.xml", "xl/styles.xml"];
    const changed = Object.keys(before).filter((path) => parts[path] !== before[path]);
    expect(changed.filter((path) => !/Content_Types|workbook\.xml/.test(path)).sort()).toEqual([styles, list]);
    for (const cell of before[list].match(/<c [^>]*[^/]>.*?<\/c>/g)) expect(parts[list]).toContain(cell);
    for (const name of ["numFmts", "fonts", "fills", "cellXfs"]) {
      const entries = (xml) => new RegExp(`<${name} [^>]*>(.*)</${name}>`).exec(xml)[1];
      expect(entries(parts[styles]).startsWith(entries(before[styles]))).toBe(true);
    }
    expect(columnOf(sheets.Drives, "K")).toEqual(["", "", "Status", "OK", "FAIL", "OK", "ERROR", ""]);
    expect(sheets.Drives).toMatchObject({
      F5: { f: "F4*2", w: "10.0 hp" },
      K5: { s: { fgColor: { rgb: "FDE7E9" } } },
      // ContiTech's worked example has this drive at 1066.7 mm.
      O4: { w: "1066.7" },
      "!autofilter": { ref: "A3:V7" },
    });
    expect(sheets.Drives["!cols"][11].width).toBeGreaterThan(40);
    expect(parts[list]).toMatch(/<pane [^>]*ySplit="3"[^>]*state="frozen"/);
  });

  test("a second run replaces the results of the first", async () => {
    await checked(LIST, "first.xlsx");
    const eased = withSheet(
      (xml) => xml.replace(/(<c r="F3"[^>]*><v>)[\d.]+/, "$10.5"),
      readFileSync(scratch("first.xlsx")),
    );
    const { sheets } = await checked(eased);
    expect(columnOf(sheets.Drives, "H")).toEqual(["Status", ...VERDICTS.with(1, "OK")]);
    expect(sheets.Drives["!ref"]).toBe("A1:S9");
  });

  test("results step over what is beside the list, but not over a far stray cell or a mere format", async () => {
    const beside = (cell) => withSheet((xml) => xml.replace(/(<row r="2".*?)(<\/row>)/, `$1${cell}$2`));
    const near = (await checked(beside('<c r="J2"><v>7</v></c>'))).sheets.Drives;
    expect([near.J2.v, near.K1.v]).toEqual([7, "Status"]);
    const { sheets, parts } = await checked(beside('<c r="I2" s="0"/><c r="XFD2"><v>7</v></c>'));
    expect([sheets.Drives.H1.v, sheets.Drives.XFD2.v]).toEqual(["Status", 7]);
    expect(parts[SHEET].match(/r="(I2|S2|XFD2)"/g)).toEqual(['r="I2"', 'r="S2"', 'r="XFD2"']);
  });

  test("a list at the sheet's right edge is refused", async () => {
    const sheet = DRIVES.map((row) => [...new Array(16_370), ...row]);
    expect(
      await command("check", scratch("list.xlsx", workbookOf({ Drives: sheet })), "--out", "out.xlsx"),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no 12 free columns/),
    });
  });

  test("its own panes, filter criteria and column widths stay", async () => {
    const pane = '<pane ySplit="2" topLeftCell="A3" state="frozen"/>';
    const criteria = '<filterColumn colId="0"><filters><filter val="Fan"/></filters></filterColumn>';
    const { parts } = await checked(
      withSheet((xml) =>
        xml
          .replace(/<sheetView [^>]*\/>/, `<sheetView workbookViewId="0">${pane}</sheetView>`)
          .replace("<sheetData>", '<cols><col min="1" max="30" width="7"/></cols>$&')
          .replace("</sheetData>", `$&<autoFilter ref="A1:G9">${criteria}</autoFilter>`),
      ),
    );
    expect(parts[SHEET].match(/<pane[^>]*>/g)).toEqual([pane]);
    expect(parts[SHEET]).toContain(`<autoFilter ref="A1:S9">${criteria}`);
    expect(parts[SHEET]).toMatch(
      /<cols><col width="7" min="1" max="7"\/>.*<col width="7" min="20" max="30"\/><\/cols>/,
    );
  });

  test("a table takes the results in, so that sorting moves them too", async () => {
    const { parts, sheets } = await checked(withTable(LIST, "A1:G9", DRIVES[0]));
    const table = parts["xl/tables/table1.xml"];
    expect(table.match(/(ref|count)="[^"]*"/g)).toEqual(['ref="A1:S9"', 'ref="A1:S9"', 'count="19"']);
    const names = [...table.matchAll(/<tableColumn id="\d+" name="([^"]*)"/g)].map(([, name]) => name);
    expect([names, names[9]]).toEqual([valuesOf(sheets.Drives)[0], "Belt2"]);
    expect(parts[SHEET]).not.toContain("autoFilter");
  });

  test("XML with prefixes, and without addresses, takes results too", async () => {
    const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x=");
    const bare = (xml) => prefixed(xml.replace(/<(row|c) r="\w+"/g, "<$1"));
    const list = workbookOf({ Drives: DRIVES.slice(0, 3) });
    const { sheets } = await checked(
      edited(list, { [SHEET]: bare, "xl/styles.xml": prefixed, "xl/workbook.xml": prefixed }),
    );
    expect(columnOf(sheets.Drives, "H")).toEqual(["Status", "OK", "FAIL"]);
  });

  test("macros stay in an .xlsm file only", async () => {
    const relation =
      '<Relationship Id="rId99" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>';
    const list = edited(workbookOf({ Drives: DRIVES }, "xlsm"), {
      "xl/vbaProject.bin": () => "code",
      "xl/_rels/workbook.xml.rels": (xml) => xml.replace("</Relationships>", `${relation}$&`),
    });
    expect((await checked(list, "out.xlsm")).parts["xl/vbaProject.bin"]).toBe("code");
    const { parts, stderr } = await checked(list);
    expect([parts["xl/vbaProject.bin"], stderr]).toEqual([undefined, expect.stringMatching(/holds no macros/)]);
    expect(parts["[Content_Types].xml"]).not.toContain("sheet.macroEnabled.main");
  });
});

describe("a new workbook", () => {
  test("from CSV it has numbers as numbers, and gives the same verdicts again", async () => {
    const { sheets } = await checked(fixture("drives-german-excel.csv"));
    expect(
      valuesOf(sheets.Drives)
        .find((row) => row.includes("Mixer"))
        .slice(0, 6),
    ).toEqual([1.4, 10, 2600, 40, 40, "32 T10 / 1200"]);
    expect(columnOf(sheets.Drives, "I").filter(Boolean)).toEqual(["Status", ...VERDICTS]);
    expect((await command("check", "out.xlsx")).stderr).toContain("8 drives: 3 OK, 1 WARN, 2 FAIL, 2 ERROR\n");
  });

  test("of designs it is designed again in the same columns", async () => {
    await command("design", fixture("lists/ratio-duty.csv"), "--out", "first.xlsx");
    await command("design", "first.xlsx", "--out", "out.xlsx");
    const [headings] = valuesOf((await opened(readFileSync(scratch("out.xlsx")))).sheets.Drives);
    expect(headings.filter((heading) => heading === "Status")).toHaveLength(1);
  });

  test.each(["xls", "ods"])("from %s it keeps formats, dates and merges", async (type) => {
    const { sheets } = await checked(fixture(`workbooks/plant.${type}`));
    expect(sheets.Drives).toMatchObject({
      F4: { v: 5, w: "5.0 hp" },
      H4: { t: "n", v: 45_242 },
      J4: { v: "012" },
      K5: { v: "FAIL" },
    });
    expect(sheets.Drives["!merges"].map((merge) => utils.encode_range(merge))).toEqual(["A1:J1", "E4:E5"]);
  });
});

describe("the summary", () => {
  test("has the counts, the worst drive first by its row on the sheet, unread rows and spares", async () => {
    const { sheets, names } = await checked(
      workbookOf({ Drives: [...new Array(99).fill([]), ...DRIVES.slice(0, 3), DRIVES[7]] }),
    );
    expect(names).toEqual(["Drives", "Summary", "Tensioning"]);
    const rows = valuesOf(sheets.Summary).map((row) => row.filter((cell) => cell !== ""));
    const under = (title, count) => rows.slice(rows.findIndex(([first]) => first === title) + 2).slice(0, count);
    expect(under("Verdicts", 4).map(([, drives]) => drives)).toEqual([1, 0, 1, 1]);
    expect(under("The worst drives first", 2).map((row) => row.slice(0, 3))).toEqual([
      ["FAIL", "Spooler narrow", 102],
      ["OK", "Spooler", 101],
    ]);
    expect(under("Rows that could not be read", 1)[0].slice(1, 3)).toEqual([1, "Typo"]);
    expect(
      under("Belts to keep as spares", 2)
        .map(([belt]) => belt)
        .sort(),
    ).toEqual(["1000 H 075", "1000 H 100"]);
  });

  test("has a chart that is drawn from its own cells", async () => {
    const { sheets, parts } = await checked(LIST);
    const ranges = [...parts["xl/charts/chart1.xml"].matchAll(/<c:f>'Summary'!(.*?)<\/c:f>/g)];
    const [labels, counts] = ranges.map(([, range]) =>
      utils.sheet_to_json(sheets.Summary, { header: 1, range: range.replaceAll("$", "") }).flat(),
    );
    expect(labels).toEqual(counts.map(() => expect.stringContaining("%")));
    expect(counts.reduce((sum, count) => sum + count)).toBe(VERDICTS.filter((verdict) => verdict !== "ERROR").length);
  });

  test("is not taken for a list, and does not replace an earlier one", async () => {
    await checked(LIST, "first.xlsx");
    const { names, stderr } = await checked(scratch("first.xlsx"));
    expect([names, stderr]).toEqual([
      ["Drives", "Summary", "Tensioning", "Summary 2", "Tensioning 2"],
      expect.not.stringContaining("--sheet"),
    ]);
  });
});

test("in CSV a number takes its unit along only where it is read", async () => {
  const rows = [
    [...DRIVES[0], "Cost"],
    [...DRIVES[1].with(5, formatted(2, '0" hp"')), formatted(12.5, '0.00" EUR"')],
  ];
  expect((await command("check", scratch("list.xlsx", workbookOf({ Drives: rows })))).stdout).toMatch(
    /,2 hp,1.4,12.5,OK,/,
  );
});
