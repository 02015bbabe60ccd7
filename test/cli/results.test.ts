// Results go where they harm nothing and sort with their rows, and replace only their own columns.
import { once } from "node:events";
import { chmodSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { utils } from "@e965/xlsx";
import Papa from "papaparse";
import { fixture } from "../support/belt";
import { command, scratch, start } from "../support/cli";
import { DRIVES, VERDICTS } from "../support/lists";
import { edited, opened, partsOf, SHEET, valuesOf, withTable, workbookOf } from "../support/workbooks";

const TABLE = "xl/tables/table1.xml";
const sample = (name) => readFileSync(fixture(`workbooks/${name}.xlsx`));
const LIST = workbookOf({ Drives: DRIVES });

async function checked(input, options = "") {
  const { status, stderr } = await command(
    "check",
    scratch("list.xlsx", input),
    "--options",
    options,
    "--out",
    "o.xlsx",
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/drives: /)]);
  const bytes = readFileSync(scratch("o.xlsx"));
  const { parts, sheets } = await opened(bytes);
  const [headings, ...rows] = valuesOf(sheets.Drives);
  const under = (heading) => rows.map((row) => row[headings.indexOf(heading)]);
  return { bytes, parts, sheet: sheets.Drives, headings, under, stderr };
}

const statusAt = ({ headings }) => utils.encode_col(headings.indexOf("Status"));
const countOf = ({ headings }, heading) => headings.filter((one) => one === heading).length;

describe("what stands to the right", () => {
  test("another table is left alone, and a notice says that the results are apart", async () => {
    const result = await checked(sample("table_lookup_right"));
    expect(result.parts[TABLE]).toBe(partsOf(sample("table_lookup_right"))[TABLE]);
    expect([result.under("Area").slice(0, 2), statusAt(result)]).toEqual([["b", "d"], "L"]);
    expect(result.stderr).toMatch(/columns L to W stand apart from the list/);
  });

  test("a filter that runs below the list is not widened over a table", async () => {
    const rows = [
      ...DRIVES,
      [],
      [],
      ...[
        ["Code", "Area"],
        ["a", "b"],
      ].map((row) => [...new Array(9), ...row]),
    ];
    const filtered = edited(workbookOf({ Drives: rows }), {
      [SHEET]: (xml) => xml.replace("</sheetData>", '$&<autoFilter ref="A1:G20"/>'),
    });
    const { sheet } = await checked(withTable(filtered, "J12:K13", ["Code", "Area"]));
    expect(sheet["!autofilter"].ref).toBe("A1:S9");
  });

  test("a note beside the list's table keeps the results out of it, with a notice", async () => {
    const { parts, sheet, stderr } = await checked(sample("table_note_right"));
    expect([sheet.I3.v, parts[TABLE]]).toEqual(["check this", expect.stringContaining('ref="A1:G5"')]);
    expect(stderr).toMatch(/columns J to U stand outside the list's table/);
  });

  test("hidden columns stay hidden, inside the filter", async () => {
    const result = await checked(sample("hidden_helper"));
    expect(result.sheet["!cols"].slice(7, 11).map(({ hidden }) => Boolean(hidden))).toEqual([true, true, true, false]);
    expect([statusAt(result), result.sheet["!autofilter"].ref]).toEqual(["K", "A1:V5"]);
  });

  test("results are clear of a chart, which reaches column O", async () => {
    const result = await checked(sample("chart_right"));
    expect([statusAt(result), result.sheet["!autofilter"].ref]).toEqual(["P", "A1:AA5"]);
  });

  test("a table's sort is widened with it", async () => {
    expect((await checked(sample("table_sort"))).parts[TABLE]).toMatch(/<sortState[^>]* ref="A2:S5"/);
  });
});

describe("a second run", () => {
  // In both samples, the first drive's power has gone from 5 to 50 kW since release 1.1 called it OK.
  test.each(["rerun_deleted_columns", "rerun_inserted_column"])("replaces the results in %s", async (name) => {
    const result = await checked(sample(name));
    expect([countOf(result, "Status"), countOf(result, "Suggestion")]).toEqual([1, 1]);
    expect(result.under("Status")).toEqual(["FAIL", "FAIL", "OK", "ERROR"]);
    if (name.includes("inserted")) expect(result.under("Action")).toEqual(["order", "", "", ""]);
  });

  test("with other units or columns leaves none of the first", async () => {
    const plain = await checked(LIST);
    const wide = await checked(plain.bytes, "units=inch; columns=all");
    expect(wide.headings.filter((heading) => /^(Centre|Status)/.test(heading))).toEqual(["Status", "Centre (in)"]);
    const again = await checked(wide.bytes);
    expect(again.headings.filter(Boolean)).toEqual(plain.headings);
    expect([again.sheet.T2, again.sheet["!autofilter"].ref]).toEqual([undefined, "A1:S9"]);
  });

  test("finds a column that was moved, and leaves one that was renamed to its user", async () => {
    const { bytes } = await checked(LIST);
    const move = (xml) =>
      xml
        .replace(/(<c r=")H(\d+"[^]*?<\/c>)([^]*?)(<\/row>)/g, "$3$1X$2$4")
        .replace(">Suggestion<", ">Ordered<")
        .replace(/(<c r="F2"[^>]*><v>)[\d.]+/, "$150");
    const result = await checked(edited(bytes, { [SHEET]: move }));
    expect([statusAt(result), result.under("Status")]).toEqual(["X", VERDICTS.with(0, "FAIL")]);
    expect([result.under("Ordered")[0], result.under("Suggestion")[0]]).toEqual(["", expect.stringMatching(/\d/)]);
  });

  test("leaves the user's own Status and Reason, and a total under our columns", async () => {
    const own = DRIVES.map((row, index) => [...row, ...(index ? ["OK", "Inspected"] : ["Status", "Reason"])]);
    const { bytes } = await checked(workbookOf({ Drives: own }));
    const total = (xml) => xml.replace("</sheetData>", '<row r="10"><c r="O10"><v>77</v></c></row>$&');
    const { sheet } = await checked(edited(bytes, { [SHEET]: total }));
    expect([sheet.H3.v, sheet.I3.v, sheet.J3.v, sheet.O10.v, sheet.V1]).toEqual([
      "OK",
      "Inspected",
      "FAIL",
      77,
      undefined,
    ]);
  });

  test("of a design says that the check beside it is not renewed", async () => {
    await command("design", fixture("lists/ratio-duty.csv"), "--out", "designed.xlsx");
    expect((await command("check", "designed.xlsx", "--out", "checked.xlsx")).stderr).not.toMatch(/out of date/);
    expect((await command("design", "checked.xlsx")).stderr).toMatch(/columns \w+ to \w+ are another command's/);
  });

  test.each(["second.csv", "second.xlsx"])("of a text file replaces them in %s", async (out) => {
    await command("check", fixture("drives.csv"), "--options", "columns=all", "--out", "first.csv");
    scratch("first.csv", readFileSync(scratch("first.csv"), "utf8").replace(",800,2,", ",800,50,"));
    await command("check", "first.csv", "--out", out);
    const bytes = readFileSync(scratch(out));
    const rows = out.endsWith("csv") ? Papa.parse(String(bytes)).data : valuesOf((await opened(bytes)).sheets.Drives);
    expect([rows[0].filter(Boolean).length, rows[1][7]]).toEqual([19, "FAIL"]);
  });
});

test("--strict speaks of the whole list when its reader leaves early", async () => {
  const rows = [DRIVES[0], ...new Array(1999).fill(DRIVES[1]), DRIVES[2]];
  const { child } = await start(["check", scratch("list.csv", Papa.unparse(rows)), "--strict"], /Status/);
  child.stdout.destroy();
  expect((await once(child, "close"))[0]).toBe(1);
});

describe("an output file that exists", () => {
  const check = (out) => command("check", fixture("drives.csv"), "--out", out);
  const onUnix = process.platform === "win32" ? test.skip : test;

  test("is refused if it is read-only", async () => {
    chmodSync(scratch("out.csv", "kept"), 0o444);
    expect(await check("out.csv")).toMatchObject({ status: 2, stderr: expect.stringMatching(/out.csv is read-only/) });
    expect(readFileSync(scratch("out.csv"), "utf8")).toBe("kept");
  });

  onUnix("keeps its mode, and a link to it stays a link", async () => {
    chmodSync(scratch("real.csv", "old"), 0o660);
    for (const name of ["real", "new"]) {
      symlinkSync(`${name}.csv`, scratch(`to-${name}.csv`));
      await check(`to-${name}.csv`);
      expect(lstatSync(scratch(`to-${name}.csv`)).isSymbolicLink()).toBe(true);
      expect(readFileSync(scratch(`${name}.csv`), "utf8")).toContain("Status");
    }
    expect(statSync(scratch("real.csv")).mode & 0o777).toBe(0o660);
  });

  onUnix("a folder that cannot be written is named", async () => {
    mkdirSync(scratch("locked"), { mode: 0o555 });
    expect((await check("locked/out.csv")).stderr).toMatch(/The folder .*locked cannot be written to/);
  });
});
