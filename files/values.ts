import type { Survey } from "../src/api/headings";
import { calendarKind } from "../src/api/sheets";
import { Problem } from "../src/api/values";
import { dateText } from "./dates";
import type { ListFile } from "./read";
import { Formatted } from "./sheets/sheet";

export type PlainValue = string | number | boolean | Date;

/** A cell of a list or of its results as a file holds it. A figure that no source gives is "#N/A". */
export function plainValue(cell: unknown): PlainValue {
  if (cell instanceof Problem) return "#N/A";
  return cell === null || cell === undefined ? "" : (cell as PlainValue);
}

/** The same where a date cannot be held: it becomes text. */
export function undatedValue(cell: unknown): Exclude<PlainValue, Date> {
  const value = plainValue(cell);
  return value instanceof Date ? dateText(value) : value;
}

/**
 * Gives a row of the list for a text file, as wide as the widest. Text has no formats, so a number in a column that is
 * read takes its format's unit along, and any other stays a number.
 */
export function textRows({ grid, filed }: ListFile, { columns }: Survey): (index: number) => readonly unknown[] {
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const used = new Set(columns.map(({ index }) => index));
  return (index) => {
    const row = grid[index] ?? [];
    if (!filed) return row.length < width ? [...row, ...new Array<string>(width - row.length).fill("")] : row;
    return row.map((cell, column) => {
      const own = filed.cells[index]?.[column];
      return own instanceof Formatted && !used.has(column) && calendarKind(own.format) === "number" ? own.value : cell;
    });
  };
}
