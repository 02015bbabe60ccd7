// Reads a list from the workbook and evaluates it, without blocking the pane.
import { earlierResults, type Survey } from "../../src/api/headings";
import type { ListRun } from "../../src/api/lists";
import { calendarKind, fillMerges, isBlank, withUnit } from "../../src/api/sheets";
import type { Cell, Grid } from "../../src/api/values";
import { readArea, readFormats } from "../workbook/read";
import { checkpoint, type Task } from "../workbook/task";
import type { Area } from "../workbook/workbook";

export interface Cells {
  area: Area;
  /** As they stand in the sheet. */
  values: Grid;
  /** Nothing stood straight under them when they were chosen, so what stands there later belongs to the list. */
  open: boolean;
}

export interface List extends Cells {
  /** As a reader sees them: with the units of their number formats, and merged cells filled. */
  grid: Grid;
}

const LAST_ROW = 1_048_576;
const ROWS_AHEAD = 200;
const SLICE_MS = 40;

/** The rows that follow an area, as far as the first blank one or `most` of them. */
async function rowsUnder(task: Task, area: Area, most: number): Promise<unknown[][]> {
  const row = area.row + area.rows;
  const rows = await readArea(task, { ...area, row, rows: Math.min(most, LAST_ROW - row) });
  const end = rows.findIndex((cells) => cells.every(isBlank));
  return end < 0 ? rows : rows.slice(0, end);
}

/** The cells as they are now. Inserted rows push the last ones down, so an open list is followed to its end. */
export async function readCells(task: Task, { area, open }: Omit<Cells, "values">): Promise<Cells> {
  const values = await readArea(task, area);
  for (let found = open ? ROWS_AHEAD : 0; found === ROWS_AHEAD;) {
    const more = await rowsUnder(task, { ...area, rows: values.length }, ROWS_AHEAD);
    values.push(...more);
    found = more.length;
  }
  return { area: { ...area, rows: values.length }, values, open };
}

/** Excel makes a date of a typed 11/15. No column takes a date, so which day it is does not matter. */
const shownAs = (value: number, format: string): unknown =>
  calendarKind(format) === "date" ? new Date(0) : withUnit(value, format);

export async function readList(task: Task, place: Omit<Cells, "values">): Promise<List> {
  const cells = await readCells(task, place);
  const { area, values } = cells;
  const formats = await readFormats(task, area);
  const shown = values.map((row, index) =>
    row.map((cell, column) => (typeof cell === "number" ? shownAs(cell, formats[index]?.[column] ?? "General") : cell)),
  );
  const merges = (await task.workbook.merges(area))
    .map((merge) => ({ ...merge, row: merge.row - area.row, column: merge.column - area.column }))
    .filter(({ row, column }) => row >= 0 && column >= 0);
  return { ...cells, grid: fillMerges(shown, merges) };
}

export async function readSelectedList(task: Task): Promise<List> {
  const area = await task.workbook.selectedList();
  return readList(task, { area, open: (await rowsUnder(task, area, 1)).length === 0 });
}

/** The columns that a row's result rests on. */
export const inputColumns = ({ columns }: Survey): number[] => [
  ...new Set(
    columns.flatMap(({ field, index, unitColumn = [] }) => (field === "tag" ? [] : [index, unitColumn].flat())),
  ),
];

/** The columns, counted from the list's left, in which results of this kind stand already. */
export const earlierBlock = ({ headings, kind }: Survey): { start: number; end: number } | undefined =>
  earlierResults(headings)
    .filter((block) => block.kind === kind)
    .pop();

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
