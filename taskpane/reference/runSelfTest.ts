// Has the spreadsheet itself calculate the worked examples and the awkward cases, and reads back what it made of them.
import { HEADING, VERDICT_RULES } from "../../files/plan/looks";
import type { SheetValue } from "../../files/plan/plan";
import type { Task } from "../workbook/task";
import { writeSheet } from "../workbook/write";
import { EXAMPLES } from "./examples";

interface Case {
  name: string;
  /** Goes in column B. */
  entry: SheetValue;
  expect: string | number;
  within?: number;
  /** Goes in column E, where the entry may refer to it. */
  argument?: SheetValue;
}

export interface CaseResult {
  name: string;
  passed: boolean;
  expected: string;
  found: string;
}

/** The cases start in row 2. These come first, so that their formulas can name the cells of their arguments. */
const AWKWARD: Case[] = [
  { name: "A blank argument is an error, not zero", entry: { formula: '=BELT.PITCHDIA("H",E2)' }, expect: "#VALUE!" },
  {
    name: "A blank optional argument is omitted",
    entry: { formula: '=BELT.WIDTH("H",28,36,1066.67,800,2,1.4,E3)' },
    expect: 25.4,
  },
  {
    name: "A number stored as text",
    entry: { formula: '=BELT.PITCHDIA("H",E4)' },
    argument: "36",
    expect: 145.53,
    within: 0.005,
  },
  {
    name: "Text with a unit and a decimal comma",
    entry: { formula: '=BELT.PULL("H",28,800,E5)' },
    argument: "2,0 kW",
    expect: 421.82,
    within: 0.005,
  },
  {
    name: "Text with two readings is refused",
    entry: { formula: '=BELT.SPEED("H",28,E6)' },
    argument: "1,450",
    expect: "#VALUE!",
  },
  {
    name: "An error as an argument",
    entry: { formula: '=BELT.PITCHDIA("H",E7)' },
    argument: { formula: "=NA()" },
    expect: "#N/A",
  },
  { name: "What no source gives is #N/A", entry: { formula: '=BELT.RATING("S8M",36,56,415,1450,25)' }, expect: "#N/A" },
  {
    name: "A spill: its first cell",
    entry: { formula: '=BELT.PITCHDIA("H",E9:E11)' },
    argument: 28,
    expect: 113.19,
    within: 0.005,
  },
  {
    name: "A spill: an error in the range spoils its own cell",
    entry: "",
    argument: { formula: "=NA()" },
    expect: "#N/A",
  },
  { name: "A spill: the cell after the error", entry: "", argument: 36, expect: 145.53, within: 0.005 },
  ...["=1+1", "012", "1-2", "+49", "'quoted", "<b>bold</b>"].map((text) => ({
    name: `The text ${text} stays text`,
    entry: text,
    expect: text,
  })),
];

const WORKED: Case[] = Object.entries(EXAMPLES).flatMap(([id, examples]) =>
  examples.map(({ formula, cell, expect, within }) => {
    const picked = cell ? `=INDEX(${formula.slice(1)},${cell.map((index) => index + 1).join(",")})` : formula;
    return { name: `BELT.${id}`, entry: { formula: picked }, expect, within };
  }),
);

const CASES = [...AWKWARD, ...WORKED];
const PATIENCE_MS = 30_000;
const POLL_MS = 300;

const isError = (value: unknown): value is string => typeof value === "string" && value.startsWith("#");

/** `expected` is as the sheet shows it, since an error's text is in the user's language. */
const passes = ({ within = 0 }: Case, expected: unknown, found: unknown): boolean =>
  typeof expected === "number"
    ? typeof found === "number" && Math.abs(found - expected) <= within + 1e-9
    : found === expected;

/** #BUSY! is translated too, so a cell is waited for unless its error is known to be final. */
const isPending = (found: unknown, final: unknown[]): boolean =>
  found === "" || (isError(found) && !["#NAME?", "#REF!", "#SPILL!", ...final].includes(found));

export async function runSelfTest(task: Task): Promise<{ sheet: string; results: CaseResult[] }> {
  const { workbook } = task;
  const { sheet } = await writeSheet(task, {
    name: "Beltwright self-test",
    widths: [48, 18, 18, 10, 12],
    values: [
      ["Case", "Found", "Expected", "Result", "Argument"],
      ...CASES.map(({ name, entry, expect, argument = "" }) => [
        name,
        entry,
        isError(expect) ? { error: expect } : expect,
        "",
        argument,
      ]),
    ],
    looks: [[{ rows: 1 }, HEADING]],
  });
  const column = (index: number) => ({ sheet, row: 1, column: index, rows: CASES.length, columns: 1 });

  const expected = (await workbook.read(column(2))).flat();
  let found: unknown[] = [];
  for (const until = Date.now() + PATIENCE_MS; Date.now() < until && !task.signal.aborted;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    found = (await workbook.read(column(1))).flat();
    const pending = found.filter((value) => isPending(value, expected)).length;
    task.progress("Waiting for results", CASES.length - pending, CASES.length);
    if (pending === 0) break;
  }

  const results = CASES.map((one, index) => ({
    name: one.name,
    passed: passes(one, expected[index], found[index]),
    expected: String(expected[index]),
    found: String(found[index] ?? "") || "nothing",
  }));
  await workbook.asOneStep(async (step) => {
    await step.write(
      column(3),
      results.map(({ passed }) => [passed ? "OK" : "FAIL"]),
    );
    await step.colour(column(3), VERDICT_RULES);
  });
  return { sheet, results };
}
