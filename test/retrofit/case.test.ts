// The case for management, against sums over the rows' own results.
import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { ListRun } from "../../src/api/lists";
import { RETROFIT } from "../../src/api/retrofit";
import { readStock } from "../../src/api/stock";
import { BUILT_IN } from "../../src/api/values";
import { near, records } from "../support/belt";
import { command, scratch } from "../support/cli";
import { CHAIN, FAN, listOf, PLANT, PLANT_FILE } from "./support";

const SAVINGS = ["Saving (kWh/year)", "Least saving (kWh/year)", "Most saving (kWh/year)"];
const [SAVING] = SAVINGS;

function caseOf(list, options?, prices?) {
  const run = new ListRun(list, RETROFIT, { options, stock: readStock(BUILT_IN, prices), summarise: true });
  const rows = records(run.table());
  const { headline, parts } = run.overview();
  const tables = Object.fromEntries(parts.map(({ name, table }) => [name, records(table)]));
  return { rows, headline, tables, text: parts.flatMap(({ text = [] }) => text).join(" ") };
}

const sum = (rows, heading) => rows.reduce((total, row) => total + (row[heading] || 0), 0);
const sums = (rows) => Object.fromEntries(SAVINGS.map((heading) => [heading, near(sum(rows, heading), 1e-6)]));

describe("of a plant", () => {
  const { rows, tables, headline, text } = caseOf(PLANT, "tariff=€0.15");
  const tagged = records(PLANT).map((old, index) => ({
    ...rows[index],
    tag: old["Asset No"],
    old: old["Belt / chain"],
  }));
  const worth = tagged.filter((row) => !/X/.test(row.old) && row[SAVING] >= 500);

  test("the totals are those of its rows", () => {
    expect(tables.totals).toMatchObject([
      { Total: "Worth converting", Drives: 20, ...sums(worth) },
      { Total: "All that can be converted", Drives: 50, ...sums(rows) },
    ]);
    const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");
    expect(headline).toBe(`Converting 20 of 50 drives saves about ${rounded(sum(worth, SAVING))} kWh a year`);
    expect(text).toContain(`€ ${rounded(0.15 * sum(worth, SAVING))} a year`);
  });

  test("the drives stand by their saving, and the chart adds them up", () => {
    const inOrder = worth.toSorted((a, b) => b[SAVING] - a[SAVING]);
    expect(tables.drives.map(({ Tag }) => Tag)).toEqual(inOrder.map(({ tag }) => tag));
    expect(tables.cumulative).toHaveLength(10);
    for (const { Converted, [SAVING]: saving } of tables.cumulative)
      expect(saving).toBeCloseTo(sum(inOrder.slice(0, Number(/\d+/.exec(Converted))), SAVING), 6);
  });

  test("every other old drive is named, with why", () => {
    const named = (pattern) => tables.against.find(({ Why }) => pattern.test(Why)).Tags.split(", ");
    const tags = (holds) => tagged.filter(holds).map(({ tag }) => tag);
    expect(named(/notched/)).toEqual(tags(({ tag, old }) => tag.startsWith("V") && /X/.test(old)));
    expect(named(/chain/)).toEqual(tags(({ tag }) => tag.startsWith("C")));
    expect(named(/under 500/)).toEqual(["V-107", "V-111", "V-123", "V-135"]);
    expect(sum(tables.against, "Drives")).toBe(30);
  });

  test("the parts are those of the drives that are worth converting", () => {
    const counted = (kind) =>
      sum(
        tables.parts.filter(({ Kind }) => Kind === kind),
        "Quantity",
      );
    expect([counted("Belt"), counted("Pulley")]).toEqual([20, 40]);
  });
});

test("with prices the shortest payback is first, and a long one is not worth it", () => {
  const prices = [
    ["Part", "Price"],
    ["1696-8M-50", 60],
    ["P44-8M-50 pilot bore", 70],
    ["P72-8M-50 pilot bore", 120],
  ];
  const fans = [
    ["A", 16, 0.1],
    ["B", 24, 0.02],
    ["C", 8, 0.4],
  ].map(([Tag, hours, Tariff]) => ({ Tag, ...FAN, "Hours a day": hours, Tariff }));
  const { rows, tables, text } = caseOf(listOf(...fans), null, prices);
  const payback = 500 / (0.1 * rows[0][SAVING] + 0.4 * rows[2][SAVING]);
  expect(tables.drives.map(({ Tag }) => Tag)).toEqual(["C", "A"]);
  expect(tables.against).toMatchObject([{ Why: expect.stringMatching(/over 5 years/), Tags: "B" }]);
  expect(tables.totals[0]).toMatchObject({ Price: 500, "Payback (years)": near(payback, 1e-9) });
  expect(text).toContain(`cost 500, and pay back in about ${payback.toFixed(1)} years`);
});

test.each([
  [{ "No. of drives": 3 }, 3],
  [{ Qty: 3 }, 3],
  [{ Qty: 2 }, 1],
  [{ Belt: "SPA 1800", Qty: 3 }, 1],
])("a row with %j counts %d times", (change, drives) => {
  const { rows, tables } = caseOf(listOf({ ...FAN, ...change }));
  expect(tables.totals).toMatchObject([{ Drives: drives, [SAVING]: near(drives * rows[0][SAVING], 1e-6) }]);
});

test.each([
  [[CHAIN, CHAIN], null, "Energy alone makes no case for any of the 2 drives"],
  [[{ ...FAN, "Hours a day": undefined }], null, "The saving cannot be counted without the running hours"],
  [[FAN], "adjust=0", "No timing belt drive fits"],
  [[{ ...FAN, Belt: "SPA 800" }], null, "No V-belt or chain was read"],
])("no case is made where there is none, %#", (rows, options, headline) =>
  expect(caseOf(listOf(...rows), options).headline).toBe(headline),
);

test("the command writes the results beside the list, and the case", async () => {
  const { status } = await command("retrofit", PLANT_FILE, "--out", scratch("case.xlsx"));
  const { Sheets, SheetNames } = read(readFileSync(scratch("case.xlsx")));
  const [first] = utils.sheet_to_json(Sheets[SheetNames[0]]);
  expect(status).toBe(0);
  expect(first).toMatchObject({ "Asset No": "V-101", Status: "OK", [SAVING]: near(792.4, 0.05) });
  expect(utils.sheet_to_csv(Sheets.Summary)).toMatch(
    /Converting 20 of 50 drives[^]*Not worth converting[^]*Parts to buy/,
  );
});
