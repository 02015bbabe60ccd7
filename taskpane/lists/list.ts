// Reads a list from the workbook and evaluates it, without blocking the pane.
import { FIRST_ROWS } from "../../files/limits";
import { surveyList, type Survey } from "../../src/api/headings";
import { ListRun, type ListKind, type ListSettings } from "../../src/api/lists";
import { calendarKind, fillMerges, isBlank, withUnit } from "../../src/api/sheets";
import type { Cell, Grid } from "../../src/api/values";
import { readArea, readFormats } from "../workbook/read";
import { checkpoint, type Task } from "../workbook/task";
import type { Area } from "../workbook/workbook";
import { endOf, follow, LIKE_A_LIST, type Found, type Spot } from "./spot";

export interface Cells {
  spot: Spot;
  /** The list with our own results, which may stand apart from it. */
  area: Area;
  /** As they stand in the sheet, but blank in the columns that are `between`. */
  values: Grid;
  /** The sheet's columns that hold something else between the list and such results. */
  between: number[];
}

export interface List extends Cells {
  /** As a reader sees them: with the units of their number formats, and merged cells filled. */
  grid: Grid;
  /** The number formats of the first rows. */
  formats: string[][];
}

const SLICE_MS = 40;

/** The columns of each group of headings on one side of a list, the nearest first. */
function groupsFrom(headings: readonly unknown[], start: number, step: 1 | -1): number[][] {
  const groups: number[][] = [[]];
  for (let column = start; column >= 0 && column < headings.length; column += step) {
    if (isBlank(headings[column])) groups.push([]);
    else groups.at(-1)?.push(column);
  }
  return groups.filter(({ length }) => length > 0).map((group) => (step > 0 ? group : group.reverse()));
}

/** Our results that stand apart from a list, with what was put among them. Those beside another list are that list's. */
async function resultsApart(task: Task, { spot, headings, headingLine }: Found, kind: ListKind): Promise<number[]> {
  const sides = [groupsFrom(headings, spot.area.column - 1, -1), groupsFrom(headings, endOf(spot.area), 1)];
  if (sides.flat().length === 0) return [];
  const [formats = []] = await readFormats(task, headingLine);
  const [left = [], right = []] = sides.map((groups) =>
    groups.map((group) => {
      const formatAt = (_: number, index: number): string | undefined => formats[group[index] ?? 0];
      const { earlier, columns } = new ListRun([group.map((column) => headings[column])], kind, { formatAt }).survey;
      const read = columns.filter((column) => earlier.every(({ index }) => index !== column.index));
      const ours = group.slice(earlier[0]?.index ?? 0, (earlier.at(-1)?.index ?? -1) + 1);
      return { ours, isList: read.length >= LIKE_A_LIST };
    }),
  );
  const next = right.findIndex(({ isList }) => isList);
  const near = [...(left.some(({ isList }) => isList) ? [] : left), ...(next < 0 ? right : right.slice(0, next))];
  return near.flatMap(({ ours }) => ours);
}

/** The cells as they are now, as far as the last column that holds anything. */
export async function readCells(task: Task, last: Spot, kind: ListKind): Promise<Cells> {
  const found = await follow(task, last, kind);
  const own = found.spot.area;
  const apart = await resultsApart(task, found, kind);
  const column = Math.min(own.column, ...apart);
  const whole = { ...own, column, columns: Math.max(endOf(own) - 1, ...apart) - column + 1 };
  const values = await readArea(task, whole);
  const isFilled = (at: number): boolean => values.some((row) => !isBlank(row[at - column]));
  const between = Array.from({ length: whole.columns }, (_, offset) => column + offset).filter(
    (at) => (at < own.column || at >= endOf(own)) && !apart.includes(at) && isFilled(at),
  );
  for (const at of between) for (const row of values) row[at - column] = "";
  let end = endOf(whole);
  while (end > own.column + 1 && !isFilled(end - 1)) end--;
  for (const row of values) row.length = end - column;
  const spot = { ...found.spot, area: { ...own, columns: Math.min(own.columns, end - own.column) } };
  return { spot, area: { ...whole, columns: end - column }, values, between };
}

/** Excel makes a date of a typed 11/15. No column takes a date, so which day it is does not matter. */
const shownAs = (value: number, format: string): unknown =>
  calendarKind(format) === "date" ? new Date(0) : withUnit(value, format);

/** Asking Excel for merged cells can clear its undo history, so they are asked for only where a gap may be one. */
function mayHaveMerges(values: Grid, kind: ListKind): boolean {
  const { topRow, firstRow, columns, tagColumn, doubts } = surveyList(values.slice(0, FIRST_ROWS), kind);
  const used = [...columns.map(({ index }) => index), tagColumn ?? 0];
  const isGap = (row: number, column: number): boolean =>
    isBlank(values[row]?.[column]) && !isBlank(values[row - 1]?.[column]) && row > firstRow;
  const hasGap = (cells: readonly unknown[], row: number): boolean =>
    row < firstRow ? cells.some(isBlank) : used.some((column) => isGap(row, column)) && !cells.every(isBlank);
  return doubts.length > 0 || values.some((cells, row) => row >= topRow && hasGap(cells, row));
}

export async function readList(task: Task, spot: Spot, kind: ListKind): Promise<List> {
  const cells = await readCells(task, spot, kind);
  const { area, values } = cells;
  const formats = await readFormats(task, area);
  const shown = values.map((row, index) =>
    row.map((cell, column) => (typeof cell === "number" ? shownAs(cell, formats[index]?.[column] ?? "General") : cell)),
  );
  const merges = (mayHaveMerges(values, kind) ? await task.workbook.merges(area) : [])
    .map((merge) => ({ ...merge, row: merge.row - area.row, column: merge.column - area.column }))
    .filter(({ row, column }) => row >= 0 && column >= 0);
  return { ...cells, grid: fillMerges(shown, merges), formats: formats.slice(0, FIRST_ROWS) };
}

/** Throws a Problem for a bad option. */
export const runOf = ({ grid, formats, area }: List, kind: ListKind, settings: ListSettings): ListRun =>
  new ListRun(grid, kind, {
    ...settings,
    summarise: true,
    plain: true,
    rowNumber: (index) => area.row + index + 1,
    formatAt: (row, column) => formats[row]?.[column],
  });

/** The columns that a row's result rests on. */
export const inputColumns = ({ account }: Survey): number[] =>
  account.filter(({ state }) => ["read", "unit", "compared", "suspect"].includes(state)).map(({ index }) => index);

/** Where each column has gone, by its heading; -1 for one that is no longer there. */
export function columnsMoved(before: readonly unknown[], now: readonly unknown[]): number[] {
  const taken = new Set<number>();
  return before.map((heading) => {
    const index = now.findIndex((other, at) => other === heading && !taken.has(at));
    taken.add(index);
    return index;
  });
}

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
