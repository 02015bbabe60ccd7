// The sheets and tables that the list commands make of a whole list.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { BELT } from "../support/belt";
import { command, scratch } from "../support/cli";
import { DRIVES } from "../support/lists";
import { formatted, opened, SHEET, valuesOf, workbookOf } from "../support/workbooks";

const csv = (name, rows) => scratch(name, Papa.unparse(rows));
const filled = (sheet) => valuesOf(sheet).map((row) => row.filter((cell) => cell !== ""));

async function workbookFrom(...words) {
  expect(await command(...words, "--out", "out.xlsx")).toMatchObject({ status: 0 });
  return opened(readFileSync(scratch("out.xlsx")));
}

describe("the tensioning sheet", () => {
  const LIST = [...DRIVES.slice(0, 3), DRIVES[7], ["Pump", "1600-8MGT-36", 32, 64, 1450, 7.5, 1.5]];

  async function lines(options = "") {
    const { sheets, book } = await workbookFrom("check", csv("list.csv", LIST), "--options", options);
    const rows = valuesOf(sheets.Tensioning);
    const start = rows.findIndex(([first]) => first === "Tag");
    const named = rows
      .slice(start + 1)
      .map((row) => Object.fromEntries(rows[start].map((name, at) => [name, row[at]])));
    return { lines: named, text: rows.slice(0, start).flat().join(" "), book, start };
  }

  test("has a line for each drive, with the figures of its check and room for the reading", async () => {
    const {
      lines: [spooler, narrow, pump],
      text,
      book,
      start,
    } = await lines();
    const [headings, checked] = BELT.CHECK(LIST);
    expect(spooler).toMatchObject({
      Status: "OK",
      "New belt (Hz)": checked[headings.indexOf("Frequency (Hz)")].toFixed(1),
      "New belt (N)": checked[headings.indexOf("Tension (N)")].toFixed(0),
      Reading: "",
    });
    expect(narrow).toMatchObject({ Status: "FAIL", "New belt (Hz)": "", "New belt (N)": "" });
    // Gates: a new belt has 1.0 to 1.1 times the tension, and a used one 0.7 to 0.8.
    const [fresh, ...others] = `${pump["New belt (N)"]} to ${pump["Used belt (N)"]}`.split(" to ").map(Number);
    expect(others.map((end) => end / fresh)).toEqual([1.1, 0.7, 0.8].map((share) => expect.closeTo(share, 2)));
    expect(text).toMatch(/left out: Typo\./);
    const titles = book.Names.find(({ Name, Ref }) => Name.endsWith("Print_Titles") && Ref.includes("Tensioning"));
    expect(titles.Ref).toBe(`'Tensioning'!$${start + 1}:$${start + 1}`);
  });

  test("is in the list's units, but for the meter's settings", async () => {
    const [spooler] = (await lines("units=inch")).lines;
    // 211 N, and a belt one inch wide.
    expect([spooler["New belt (lbf)"], spooler["Meter: width (millimetres)"]]).toEqual(["47.4", 25.4]);
  });
});

test("a checked list prints on two pages across with its headings and tags, and counts are whole", async () => {
  const rows = [DRIVES[0], ...new Array(8).fill(DRIVES.slice(1)).flat()];
  const { parts, book, sheets } = await workbookFrom("check", csv("list.csv", rows));
  expect(parts[SHEET]).toMatch(/<pageSetup [^>]*fitToWidth="2" fitToHeight="0" orientation="landscape"/);
  expect(book.Names.map(({ Ref }) => Ref)).toContain("'Drives'!$A:$A,'Drives'!$1:$1");
  const summary = valuesOf(sheets.Summary);
  const breaks = [...parts["xl/worksheets/sheet2.xml"].matchAll(/<brk id="(\d+)"/g)].map(([, row]) => summary[row][0]);
  expect(breaks.length).toBeGreaterThan(1);
  // Each later page starts with a table's headings or its title, and never with a drive.
  for (const first of breaks) expect(first).toMatch(/^(Status|Belt|Cause|Column|Rows|The worst|How the)/);
  const counts = Object.values(sheets.Summary).filter((cell) => cell.t === "n");
  expect(counts.filter(({ w }) => /\./.test(w))).toEqual([]);
});

test("parts are priced from the sheet of a workbook that has prices", async () => {
  const prices = [
    ["Part", "Price", "On hand"],
    ["1000 H 100", formatted(12.5, '0.00 "€"'), 1],
    ["Bearing 6205", 4, 9],
  ];
  const book = scratch(
    "plant.xlsx",
    workbookOf({ Drives: [DRIVES[0], DRIVES[1], DRIVES[1], DRIVES[1]], Stores: prices }),
  );
  const { stdout, stderr } = await command("parts", book, "--stock", book);
  expect(stderr).toMatch(/sheet Stores: .*prices from "Price".*1 row of other goods/);
  const belt = Papa.parse(stdout, { header: true }).data.find(({ Part }) => Part === "1000 H 100");
  expect(belt).toMatchObject({ Quantity: "3", "On hand": "1", "To buy": "2", Total: "25" });
  const { names, sheets } = await workbookFrom("parts", book, "--stock", book);
  expect([names, filled(sheets.Parts).map(([part]) => part)]).toEqual([["Parts"], expect.arrayContaining(["Total"])]);
});

test("a retrofit has its case, its parts are the new drives', and a second run takes the same columns", async () => {
  const rows = [
    ["Tag", "Machine", "Belt", "Driver pulley", "Driven pulley", "rpm", "kW", "Hours a day"],
    ["F1", "Fan", "SPA 1800", "140 mm", "224 mm", 1455, 7.5, 24],
    ["S1", "Belt conveyor", "1000 H 100", 28, 36, 800, 1, 8],
  ];
  const [headings, ...expected] = BELT.RETROFIT(rows);
  await command("retrofit", csv("list.csv", rows), "--out", "first.xlsx");
  const { sheets } = await workbookFrom("retrofit", "first.xlsx");
  const [written, fan, kept] = valuesOf(sheets.Drives).map((row) => row.slice(8));
  expect([written, fan[5], kept.slice(0, 2)]).toEqual([headings, expected[0][5], ["", expected[1][1]]]);
  expect(filled(sheets.Summary)[0]).toEqual(["The case for timing belts"]);
  expect((await command("parts", "out.xlsx")).stdout).toContain(`\n${fan[5]},`);
});
