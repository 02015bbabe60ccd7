import { CHECK, DESIGNLIST, ListRun } from "../src/api/lists";
import { DRIVES } from "./support/lists";

function overviewOf(grid, kind = CHECK, settings = {}) {
  const run = new ListRun(grid, kind, { summarise: true, ...settings });
  run.table();
  return run.overview();
}

const SPOOLER = DRIVES[1];

test("the sample list's worst drives come first, with their fixes", () => {
  const { counts, worst, bands } = overviewOf(DRIVES, CHECK, { rowNumber: (index) => index + 10 });
  expect(counts).toEqual({ OK: 3, WARN: 1, FAIL: 2, ERROR: 2 });
  // Needed over rated, from the catalogues' tables: 15 × 1.6 / 15.28, and 2 × 1.4 / 2.09.
  expect(worst.slice(0, 2)).toMatchObject([
    { tag: "Fan narrow", index: 5, row: 15, utilisation: expect.closeTo(157, 0), fix: "1200-8M-50" },
    { tag: "Spooler narrow", utilisation: expect.closeTo(134, 0), fix: "1000 H 100" },
  ]);
  expect(worst.map(({ status }) => status)).toEqual(["FAIL", "FAIL", "WARN", "OK", "OK", "OK"]);
  expect(bands.slice(3).map(({ label, count }) => [label, count])).toEqual([
    ["85 to 100 %", 3],
    ["100 to 125 %", 0],
    ["125 to 150 %", 1],
    ["Over 150 %", 1],
  ]);
});

test("unread rows are grouped by cause, whatever their messages say", () => {
  const faults = [
    [5, "11/15"],
    [5, "4/5.5"],
    [5, "3/4"],
    [1, "SPZ 1250"],
    [1, "SPB 2000"],
    [4, null],
    [4, "#REF!"],
    [1, "1400-R14M-40"],
    [1, "240 H 100", 3, 96],
  ];
  const rows = faults.map(([column, cell, other = column, more = cell], index) =>
    SPOOLER.with(0, `D${index}`).with(column, cell).with(other, more),
  );
  const { unread } = overviewOf([DRIVES[0], ...rows]);
  expect(unread.map(({ cause, rows }) => [cause, rows.map(({ tag }) => tag).join()])).toEqual([
    ['"Power (kW)" has two values', "D0,D1,D2"],
    ["Not a timing belt, but one for RETROFIT: V-belt", "D3,D4"],
    ['"Speed (rpm)" is blank', "D5"],
    ['"Speed (rpm)" holds an error', "D6"],
    ["No source rates the belt", "D7"],
    ["The belt does not fit its pulleys", "D8"],
  ]);
});

test("a long list's overview holds no more than it shows, and its worst are the worst of all", () => {
  const rows = Array.from({ length: 3000 }, (_, index) =>
    SPOOLER.with(0, `D${index}`).with(5, index % 3 ? 0.5 + ((index * 7) % 3000) / 1000 : null),
  );
  const overview = overviewOf([DRIVES[0], ...rows]);
  const heaviest = rows.toSorted((a, b) => b[5] - a[5]).slice(0, 100);
  expect(overview.worst.map(({ tag }) => tag)).toEqual(heaviest.map(([tag]) => tag));
  expect(overview.bands.reduce((sum, { count }) => sum + count, 0)).toBe(2000);
  const parts = Object.fromEntries(overview.parts.map((part) => [part.name, part]));
  expect(parts.worst.note).toMatch(/first 100 of 2000/);
  expect(parts.unread.table[1].slice(1, 3)).toEqual([1000, expect.stringMatching(/^D0, D3, .* D57 and 980 more$/)]);
  expect(parts.spares.table[1].slice(0, 3)).toEqual(["1000 H 100", 3000, expect.stringMatching(/D19 and 2980 more$/)]);
});

test("a duty that no drive fits is the worst of its list, which has no spares", () => {
  const duties = [
    ["kW", "n1", "n2", "Centre", "SF"],
    [2, 1450, 725, 400, 1.6],
    [5000, 1450, 725, 400, 1.6],
  ];
  const overview = overviewOf(duties, DESIGNLIST);
  expect(overview.worst.map(({ tag, status }) => [tag, status])).toEqual([
    ["Row 3", "FAIL"],
    ["Row 2", "OK"],
  ]);
  expect(overview.parts.map(({ name }) => name)).toEqual(["counts", "bands", "worst", "columns"]);
});
