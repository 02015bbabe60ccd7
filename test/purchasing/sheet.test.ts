// The parts to order from the command line, as text and as a sheet to send.
import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { command, scratch } from "../support/cli";

const DRIVES = `Tag,Belt,z1,z2,rpm,kW,Service,Driver shaft,Driven shaft
=1+1,1200-8M-30,32,64,1450,3,1.5,28,35
Weak,1200-8M-20,32,64,1450,30,1.5,28,35
Mixer,25 T10-1200,24,24,1450,1,1.5,19,19
`;
const PRICES = `Artikel;Bezeichnung;Preis;Bestand
=2+2;Zahnriemen HTD 1200-8M-30;"1.041,50 €";0
00017;Zahnscheibe P24-T10-25;12,25 €;1
00018;Kugellager 6204;3,10 €;40
`;

function parts(...flags) {
  scratch("drives.csv", DRIVES);
  scratch("prices.csv", PRICES);
  return command("parts", "drives.csv", "--stock", "prices.csv", ...flags);
}

test("the sheet has the parts, their total and what is left out, and every name is text", async () => {
  expect(await parts("--out", "order.xlsx")).toMatchObject({ status: 0 });
  const book = read(readFileSync(scratch("order.xlsx")), { cellNF: true });
  const sheet = book.Sheets.Parts;
  const rows = utils.sheet_to_json<unknown[]>(sheet, { header: 1 });
  const row = (start) => rows.find(([first]) => first === start);
  expect(row("1200-8M-30").slice(1, 8)).toEqual(["Belt", 1, "=1+1", 0, 1, 1041.5, 1041.5]);
  expect(row("P24-T10-25, bore 19 mm").slice(2, 8)).toEqual([2, "Mixer", 1, 1, 12.25, 12.25]);
  expect(row("Total")[7]).toBe(1041.5 + 12.25);
  expect(row("Drives that fail")).toContain("Weak");
  const cells = Object.values(sheet);
  expect(cells.filter((cell) => cell.f)).toEqual([]);
  expect(cells.find((cell) => cell.v === 1041.5).z).toBe("#,##0.00");
});

test("in a text file no name starts a formula", async () => {
  const { stdout, stderr } = await parts();
  expect(stdout).toMatch(/^1200-8M-30,Belt,1,"'=1\+1",/m);
  expect(stdout).not.toMatch(/(^|,)"?=/m);
  expect(stderr).toMatch(/€ 1053\.75 to buy.*1 drive left out for failing/);
});

test("a bad price in a text file is named, and the file is not read as one column instead", async () => {
  scratch("drives.csv", DRIVES);
  scratch("prices.csv", "Part,Price\nTiming belt 1200-8M-30,about 41\nTiming belt 25 T10-1200,19\n");
  const { status, stderr } = await command("parts", "drives.csv", "--stock", "prices.csv");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Price in row 2 of stock is "about 41"/)]);
});
