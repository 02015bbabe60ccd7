// A list with its results as the rows of a text file.
import type { ListRun } from "../../src/api/lists";
import { calendarKind } from "../../src/api/sheets";
import type { Cell } from "../../src/api/values";
import type { ListFile } from "../read";
import { Formatted } from "../sheets/sheet";
import { isWritten, placeInCopy } from "./results";

/**
 * Gives a row of the list, as wide as the widest, with its results. Text has no formats, so a number in a column that is
 * read takes its format's unit along, and any other stays a number.
 */
export function textRows(
  { grid, filed }: ListFile,
  run: ListRun,
): (index: number, results: readonly Cell[]) => unknown[] {
  const { survey } = run;
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const used = new Set(survey.columns.map(({ index }) => index));
  const { columns, spent } = placeInCopy(run, width);
  const written = isWritten(run);
  const plain = (cell: unknown, column: number, index: number): unknown => {
    const own = filed?.cells[index]?.[column];
    return own instanceof Formatted && !used.has(column) && calendarKind(own.format) === "number" ? own.value : cell;
  };
  return (index, results) => {
    const own = grid[index] ?? [];
    const row = filed ? own.map((cell, column) => plain(cell, column, index)) : [...own];
    while (row.length < width) row.push("");
    const replaces = written(index, own, results);
    columns.forEach((column, offset) => (row[column] = replaces || column >= width ? results[offset] : row[column]));
    return spent.length > 0 ? row.filter((_, column) => !spent.includes(column)) : row;
  };
}
