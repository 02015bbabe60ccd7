// Where a list's results go: in our own columns of an earlier run, and in free ones clear of whatever else is there.
import { EXCEL } from "../../files/limits";
import { newColumns, placeResults, stretchesOf, type Placing, type Stretch } from "../../files/survey/placing";
import { namesOf, ownColumns, rowsWritten, type Results } from "../../files/survey/results";
import type { Earlier } from "../../src/api/headings";
import { isBlank } from "../../src/api/sheets";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import { WorkbookError, type Area } from "../workbook/workbook";
import type { List } from "./list";
import { endOf } from "./spot";

/** Where results will go, in the sheet's own columns. */
export interface Site extends Placing {
  /** The list's columns, from its heading's row to the last row that gets results or loses them. */
  rows: Area;
  /** The rows among those that do, counted from the first. */
  written: Set<number>;
  earlier: Earlier[];
  table?: Area;
  /** Columns that sorting the list would leave behind. */
  apart: number[];
  /** Those of the list that are hidden, and would show again if they were given a width. */
  hidden: number[];
}

export const areaAt = ({ rows }: Site, { column, offsets }: Stretch): Area => ({
  ...rows,
  column,
  columns: offsets.length,
});
export const areasOf = (site: Site, columns: readonly number[]): Area[] =>
  stretchesOf(columns).map((stretch) => areaAt(site, stretch));

interface Room {
  column: number;
  /** The first column that holds something and was stepped over. */
  blocked?: number;
}

/** A formula that shows nothing cannot be seen, and is taken to be in the first column. */
async function filledIn(task: Task, area: Area): Promise<number[]> {
  if (!(await task.workbook.obstacles(area)).filled) return [];
  const values = await readArea(task, area);
  const columns = Array.from({ length: area.columns }, (_, offset) => area.column + offset);
  const filled = columns.filter((column) => values.some((row) => !isBlank(row[column - area.column])));
  return filled.length > 0 ? filled : [area.column];
}

/** The first place for an area, moving it to the right. */
async function roomFor(task: Task, wanted: Area): Promise<Room> {
  const { workbook } = task;
  const room: Room = { column: wanted.column };
  while (room.column + wanted.columns <= EXCEL.columns) {
    const area = { ...wanted, column: room.column };
    const filled = await filledIn(task, area);
    const taken = [...filled, ...(await workbook.coveredColumns(area))];
    // Excel widens a table over what is written straight after it.
    if (room.column > wanted.column && (await workbook.tableAt({ ...area, column: room.column - 1 })))
      taken.push(room.column);
    if (taken.length === 0) return room;
    room.blocked ??= filled[0];
    room.column = Math.max(...taken) + 1;
  }
  throw new WorkbookError(`The sheet has no ${wanted.columns} free columns to the right of the list. Use a new sheet.`);
}

/** A table grows over the columns that follow it without a gap, if its headings are in their row. */
function outsideTable(table: Area, row: number, columns: readonly number[]): number[] {
  let end = endOf(table);
  while (table.row === row && columns.includes(end)) end++;
  return columns.filter((column) => column < table.column || column >= end);
}

export async function siteFor(task: Task, { area, spot, grid, between }: List, results: Results): Promise<Site> {
  const { run } = results;
  const { headingRow, firstRow, columns: read } = run.survey;
  const indexes = rowsWritten(results, grid);
  const rows = { ...area, row: area.row + headingRow, rows: (indexes.at(-1) ?? headingRow) - headingRow + 1 };
  const table = await task.workbook.tableAt({
    sheet: area.sheet,
    row: area.row + firstRow - 1,
    column: area.column + (read[0]?.index ?? 0),
  });
  const earlier = ownColumns(run).map((column) => ({ ...column, index: area.column + column.index }));
  const column = Math.max(endOf(area), table ? endOf(table) : 0);
  const count = newColumns(namesOf(run), earlier);
  const room = count > 0 ? await roomFor(task, { ...rows, column, columns: count }) : { column };
  const placing = placeResults(namesOf(run), earlier, () => room.column);
  const others = [...between, room.blocked ?? Infinity];
  const isParted = (at: number): boolean => others.some((other) => other < at !== other < spot.area.column);
  const apart = table ? outsideTable(table, rows.row, placing.columns) : placing.columns.filter(isParted);
  const hidden = earlier.length > 0 ? await task.workbook.coveredColumns(rows) : [];
  return {
    ...placing,
    hidden,
    rows,
    written: new Set(indexes.map((index) => index - headingRow)),
    earlier,
    table,
    apart,
  };
}
