import { existsSync, linkSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { utils } from "@e965/xlsx";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { fixture } from "../support/belt";
import { beltwright, command, scratch, start } from "../support/cli";
import { DRIVES, VERDICTS } from "../support/lists";
import { edited, opened, SHEET, valuesOf, workbookOf } from "../support/workbooks";

const CSV = readFileSync(fixture("drives.csv"), "utf8").replaceAll("\r", "");
const [HEADING, SPOOLER] = CSV.split("\n");
const rowsOf = (text) => Papa.parse(text.replace(/\r\n$/, "")).data;

function statusesIn(text) {
  const rows = rowsOf(text);
  const column = rows.find((row) => row.includes("Status")).indexOf("Status");
  return rows
    .map((row) => row[column])
    .filter(Boolean)
    .slice(1);
}

const editedWorkbook = (edit) => edited(workbookOf({ Drives: DRIVES }), { [SHEET]: edit });

test("the list comes out with its results, and a summary beside it", () => {
  const { status, stdout, stderr } = beltwright("check", fixture("drives.csv"));
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^Columns read: .*\n8 drives: 3 OK, 1 WARN, 2 FAIL, 2 ERROR\n$/),
  ]);
  expect(rowsOf(stdout).map((row) => row.slice(0, 7).join())).toEqual(CSV.trim().split("\n"));
  expect(statusesIn(stdout)).toEqual(VERDICTS);
});

test("it says which column was taken as what, and which were not used", async () => {
  const file = scratch("list.csv", `${HEADING.replace("Power (kW)", "Motor hp")},Hall\n${SPOOLER},East`);
  const { stderr } = await command("check", file);
  expect(stderr).toMatch(/"Motor hp" = Power \(hp\)[^]*Not used: "Hall"/);
});

test("--strict fails on FAIL or ERROR only", () => {
  const statuses = [fixture("drives.csv"), scratch("good.csv", `${HEADING}\n${SPOOLER}`)].map(
    (file) => beltwright("check", file, "--strict").status,
  );
  expect(statuses).toEqual([1, 0]);
});

test.each([
  ["German Excel", readFileSync(fixture("drives-german-excel.csv"))],
  ["a byte-order mark", `\ufeff${CSV}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${CSV.replaceAll(",", "\t")}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(CSV, "utf16le").swap16()],
  ["old Mac line ends", CSV.replaceAll("\n", "\r")],
  ["mixed line ends", CSV.replace("\n", "\r\n")],
  ["a declared separator", `sep=;\n${CSV.replaceAll(",", ";")}`],
  ["a title with commas", `Hall 2, line 3, north, all, drives, a, b, c, d\n\n${CSV.replaceAll(",", ";")}`],
])("it reads %s", async (_, content) =>
  expect(statusesIn((await command("check", scratch("list.csv", content))).stdout)).toEqual(VERDICTS),
);

test("Windows-1252 keeps its own characters", async () => {
  const file = scratch("list.csv", Buffer.from(`${HEADING}\n\x80 \x96 \xfc${SPOOLER}`, "latin1"));
  const { stdout, stderr } = await command("check", file);
  expect(rowsOf(stdout)[1][0]).toBe("€ – üSpooler");
  expect(stderr).toMatch(/as Windows-1252.*--encoding/);
});

test("--encoding reads another code page, and refuses a wrong one", async () => {
  const file = scratch("list.csv", Buffer.from(`${HEADING}\n\xc2\xe0\xeb ${SPOOLER}`, "latin1"));
  const readAs = (encoding) => command("check", file, "--encoding", encoding);
  const { stdout, stderr } = await readAs("windows-1251");
  expect(rowsOf(stdout)[1][0]).toBe("Вал Spooler");
  expect(stderr).not.toMatch(/1252/);
  expect(await readAs("utf-8")).toMatchObject({ status: 2, stderr: expect.stringMatching(/not valid utf-8/) });
  expect(await readAs("russian")).toMatchObject({ status: 2, stderr: expect.stringMatching(/"russian" is unknown/) });
});

test("a decimal comma outside quotes is an ERROR, and not a shifted row", async () => {
  expect((await command("check", scratch("list.csv", `${HEADING}\nA,1000 H 100,28,36,800,1,9,1.4`))).stdout).toMatch(
    /ERROR,"The row has 8 cells/,
  );
});

test("a file is written in the input's dialect", async () => {
  await command("check", fixture("drives-german-excel.csv"), "--out", "out.csv");
  expect(readFileSync(scratch("out.csv"), "utf8")).toMatch(/^\ufeffAntriebsliste[^]*geprüft;OK;.*;1066,67\d+;/);
});

test("nothing that a user typed becomes a formula", async () => {
  const tags = ["=1+1", "+SUM(A1)", "-2+3", "@x", " =A1", "-5", "012"];
  const file = scratch("list.csv", [HEADING, ...tags.map((tag) => SPOOLER.replace("Spooler", tag))].join("\n"));
  expect(
    rowsOf((await command("check", file)).stdout)
      .slice(1)
      .map(([tag]) => tag),
  ).toEqual(["'=1+1", "'+SUM(A1)", "'-2+3", "'@x", "' =A1", "-5", "012"]);
  await command("check", file, "--out", "out.xlsx");
  const { parts, sheets } = await opened(readFileSync(scratch("out.xlsx")));
  expect(parts[SHEET]).not.toContain("<f>");
  expect(
    valuesOf(sheets.Drives)
      .slice(1)
      .map(([tag]) => tag),
  ).toEqual(tags.with(5, -5));
});

test("of a workbook it takes the sheet with the list, or the one named", async () => {
  const file = scratch("list.xlsx", workbookOf({ Cover: [["Plant"]], North: DRIVES, South: DRIVES.slice(0, 2) }));
  const { stdout, stderr } = await command("check", file);
  expect([statusesIn(stdout), stderr]).toEqual([
    VERDICTS,
    expect.stringMatching(/Reading the sheet North. Use --sheet for: South/),
  ]);
  expect(statusesIn((await command("check", file, "--sheet", "south")).stdout)).toEqual(["OK"]);
});

test("an error cell in a workbook is not taken for a blank", async () => {
  const file = scratch(
    "list.xlsx",
    editedWorkbook((xml) => xml.replace(/<c r="G2".*?<\/c>/, '<c r="G2" t="e"><v>#REF!</v></c>')),
  );
  expect(rowsOf((await command("check", file)).stdout)[1].slice(6, 9)).toEqual([
    "#REF!",
    "ERROR",
    "Service factor holds the error #REF!",
  ]);
});

test("design takes options and a file of stock", async () => {
  scratch("shelf.csv", "Belt\n1000 H 150\n");
  const file = scratch("duties.csv", "kW,n1,n2,Centre\n2,800,620,1065\n");
  expect(rowsOf((await command("design", file, "--options", "service=1.4", "--stock", "shelf.csv")).stdout)[1][6]).toBe(
    "1000 H 150",
  );
});

test("--encoding serves the stock too, unless that is Unicode", async () => {
  const file = scratch("duties.csv", "kW,n1,n2,Centre,SF\n2,800,620,1065,1.4\n");
  const shelves = [
    Buffer.from("Belt,Price (\xc2\xe0\xeb)\n1000 H 150,9\n", "latin1"),
    "Belt,Price (Вал)\n1000 H 150,9\n",
  ];
  for (const shelf of shelves) {
    const { stderr } = await command(
      "design",
      file,
      "--stock",
      scratch("shelf.csv", shelf),
      "--encoding",
      "windows-1251",
    );
    expect(stderr).toMatch(/shelf.csv: [^]*Вал/);
  }
});

test("--map names headings, and so finds the delimiter and the sheet too", async () => {
  const rows = [
    ["Pasek", "Zęby 1", "Zęby 2", "Obroty", "Moc (kW)"],
    ["1000 H 100", 28, 36, 800, 5],
  ];
  const pairs = ["Pasek=belt", "Zęby 1=z1", "Zęby 2=z2", "Obroty=rpm", "Moc (kW)=power"];
  const csv = scratch("list.csv", `a, b, c, d, e, f, g\n${rows.map((row) => row.join(";")).join("\n")}`);
  for (const file of [csv, scratch("list.xlsx", workbookOf({ Cover: [["Belt survey"]], Lista: rows }))]) {
    expect(await command("check", file)).toMatchObject({ status: 2, stderr: expect.stringContaining("--map") });
    expect(statusesIn((await command("check", file, ...pairs.flatMap((pair) => ["--map", pair]))).stdout)).toEqual([
      "FAIL",
    ]);
  }
});

test("spares keeps one belt for two drives whose centres can move far enough", async () => {
  // On equal pulleys, 80 mm more belt is 40 mm more centre.
  const file = scratch(
    "list.csv",
    "Tag,Belt,z1,z2,rpm,kW,SF\nA,1200-8M-30,36,36,1450,1,1.4\nB,1280-8M-30,36,36,1450,1,1.4",
  );
  const spares = (adjust, ...flags) => command("spares", file, "--options", `adjust=${adjust}`, ...flags);
  expect(await spares(5)).toMatchObject({ status: 0, stderr: expect.stringContaining("\n2 belts for 2 drives\n") });
  expect(rowsOf((await spares(41)).stdout).map((row) => row.slice(1, 3))).toEqual([
    ["Drives", "Tags"],
    ["2", "A, B"],
  ]);
  await spares(41, "--out", "spares.xlsx");
  const { sheets } = await opened(readFileSync(scratch("spares.xlsx")));
  expect(valuesOf(sheets.Spares)[1].slice(1, 3)).toEqual([2, "A, B"]);
});

describe("--ratings", () => {
  const CARD = [
    ["Range", "acme"],
    ["Profile", "8M"],
    ["Unit", "kW"],
    ["Table width", 30],
    ["rpm", 28, 36, 44],
    [500, 1.5, 2, 2.5],
    [1000, 3, 4, 5],
    [1500, 4.5, 6, 7.5],
  ];
  const LIST = [
    ["Belt", "Range", "z1", "z2", "rpm", "kW", "SF"],
    ["1200-8M-30", "acme", 36, 56, 1000, 2, 1.5],
  ];
  const german = (rows) => rows.map((row) => row.join(";").replaceAll(".", ",")).join("\n");

  test("cards come from CSV, or from a sheet of the list's own workbook", async () => {
    scratch("list.xlsx", workbookOf({ Drives: LIST, Cards: CARD }));
    for (const cards of [scratch("cards.csv", german(CARD)), "list.xlsx"])
      expect((await command("check", "list.xlsx", "--ratings", cards)).stdout).toMatch(/Rated 4 kW for 3 kW/);
  });

  test("a slip is named by its cell, and the cards are never overwritten", async () => {
    const check = async (cards, ...flags) =>
      await command(
        "check",
        scratch("list.csv", german(LIST)),
        "--ratings",
        scratch("cards.csv", german(cards)),
        ...flags,
      );
    expect(await check(CARD.with(6, [1000, 3, 40, 5]))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cards.csv, cell C7/),
    });
    expect((await check(CARD, "--out", "cards.csv")).stderr).toMatch(/never overwritten/);
  });
});

describe("status 2, a reason, and no file", () => {
  const refuses = async (file, reason, out = "out.csv") => {
    expect(await command("check", file, "--out", out)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(reason),
    });
    expect(readdirSync(scratch()).filter((name) => !name.startsWith("list"))).toEqual([]);
  };

  test.each([
    ["", /empty/],
    ["a,b\n1,2", /no column for/],
    [`${HEADING},Motor kW\n${SPOOLER},3`, /could each be the power/],
    [`${HEADING}\n"${SPOOLER}\n${SPOOLER}`, /Row 2 has a quotation mark/],
    [Buffer.from([0x50, 0x4b, 3, 4, 9, 9]), /damaged/],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /damaged/],
    [Buffer.from([1, 2, 3, 0, 0, 4]), /neither text nor/],
    [`${HEADING}\n${"x\n".repeat(1_000_001)}`, /million rows/],
  ])("%#", async (content, reason) => refuses(scratch("list.csv", content), reason));

  test("bad names", async () => {
    await refuses("missing.csv", /no file missing.csv/);
    await refuses(fixture("drives.csv"), /must end in/, "out.pdf");
    await refuses(fixture("drives.csv"), /does not exist/, "nowhere/out.csv");
    expect(beltwright("check").status).toBe(2);
  });

  test("a file or workbook of unreasonable size", async () => {
    truncateSync(scratch("list.csv", ""), 201 * 1024 * 1024);
    await refuses("list.csv", /201 MB, and the limit is 200 MB/);
    const diagonal = Array.from(
      { length: 6000 },
      (_, at) => `<row><c r="${utils.encode_cell({ r: at + 9, c: at })}"><v>1</v></c></row>`,
    );
    const spread = editedWorkbook((xml) => xml.replace("</sheetData>", `${diagonal.join("")}$&`));
    await refuses(scratch("list.xlsx", spread), /spans 6009 rows and 6000 columns/);
    const swollen = zipSync({ "xl/sharedStrings.xml": new Uint8Array(201 * 1024 * 1024) }, { level: 1 });
    await refuses(scratch("list.xlsx", swollen), /Unpacked, the workbook is/);
  });

  test("the input is never overwritten, under any name", async () => {
    linkSync(scratch("list.csv", CSV), scratch("list-link.csv"));
    for (const out of ["./list.csv", "list-link.csv"]) await refuses("list.csv", /never overwritten/, out);
    expect(readFileSync(scratch("list.csv"), "utf8")).toBe(CSV);
  });
});

test("a long run shows progress, and leaves no partial file when it is stopped", async () => {
  scratch("list.csv", `kW,n1,n2,Centre,SF\n${"5000,1450,500,400,1.4\n".repeat(200_000)}`);
  const { child, closed } = await start(["design", "list.csv", "--out", "out.csv"], /\d+ of 200001 rows/);
  child.kill("SIGINT");
  await closed;
  expect(existsSync(scratch("out.csv"))).toBe(false);
  // Windows ends a process without letting it tidy up.
  if (process.platform !== "win32") expect(readdirSync(scratch())).toEqual(["list.csv"]);
});
