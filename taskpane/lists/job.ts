// Evaluates a list of the workbook and writes its results, without blocking the pane.
import { earlierResults } from "../../src/api/headings";
import { ListRun } from "../../src/api/lists";
import type { Cell, Grid } from "../../src/api/values";
import { checkpoint, type Task } from "../workbook/task";
import type { Area, SheetValue } from "../workbook/workbook";
import { HEADING, writeAt, writeSheet, type Block } from "../workbook/write";

export interface List {
  area: Area;
  grid: Grid;
}

const SLICE_MS = 40;

export async function evaluateList(task: Task, run: ListRun, rows: number): Promise<Cell[][]> {
  const results: Cell[][] = [];
  while (results.length < rows) {
    task.progress("Calculating", results.length, rows);
    await checkpoint(task);
    const until = performance.now() + SLICE_MS;
    while (results.length < rows && performance.now() < until) results.push(run.row(results.length));
  }
  return results;
}

/** Looks for results whose heading is in the given row and column of a block. */
const dressing = (row: number, column: number): Pick<Block, "looks" | "verdicts"> => ({
  looks: [[{ row, column, rows: 1 }, HEADING]],
  verdicts: { row, column, columns: 1 },
});

/** The column, counted from the list's left, at which results of this kind stand already. */
const earlierColumn = ({ survey }: ListRun): number | undefined =>
  earlierResults(survey.headings)
    .filter(({ kind }) => kind === survey.kind)
    .pop()?.start;

/** With no gap, so that sorting or filtering the list takes the results along. Earlier results are replaced. */
export function writeBeside(task: Task, { area }: List, run: ListRun, results: Cell[][]): Promise<string> {
  const { headingRow } = run.survey;
  const corner = {
    sheet: area.sheet,
    row: area.row + headingRow,
    column: area.column + (earlierColumn(run) ?? area.columns),
  };
  return writeAt(task, corner, { values: results.slice(headingRow), ...dressing(0, 0) });
}

/** A copy of the list with its results, and the summary under them. */
export async function writeOnNewSheet(
  task: Task,
  { area, grid }: List,
  run: ListRun,
  results: Cell[][],
): Promise<string> {
  const { kind, headingRow } = run.survey;
  const { sheet } = await writeSheet(task, {
    name: kind === "check" ? "Checked drives" : "Designed drives",
    widths: [
      ...new Array<number>(area.columns).fill(15),
      ...run.columns.headings.map((name) => (/Reason|Suggestion|Notes/.test(name) ? 48 : 16)),
    ],
    values: [
      ...grid.map((row, index) => [...(row as SheetValue[]), ...(results[index] ?? [])]),
      [],
      [`Total of ${run.summary()}`],
    ],
    formatsOf: area,
    ...dressing(headingRow, area.columns),
  });
  return `the new sheet ${sheet}`;
}
