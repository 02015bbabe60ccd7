import { badInput, Problem } from "../src/api/values";

export const MOST_ROWS = 1_000_000;
/** Of a list that is written as xlsx, whose results are all held for the summary. */
export const MOST_XLSX_ROWS = 100_000;
/** The rows in which a list's heading is looked for, and by which its sheet is chosen. */
export const FIRST_ROWS = 300;
const MOST_CELLS = 30_000_000;
const MEGABYTE = 1024 * 1024;
/** Of a file, and of a workbook once it is unpacked. */
const MOST_BYTES = 200 * MEGABYTE;

/** What Excel itself can hold: on a sheet, in a cell, in a sheet's name, as a row's height and a column's width. */
export const EXCEL = { rows: 1_048_576, columns: 16_384, characters: 32_767, sheetName: 31, points: 409, width: 255 };

export const tooManyRows = (): Problem =>
  badInput("The list has more than a million rows, which is the limit. Split it.");

/** The heading is not one of the million. */
export function requireExtent(rows: number, columns: number, cells = rows * columns): void {
  if (rows > MOST_ROWS + 1) throw tooManyRows();
  if (cells > MOST_CELLS)
    throw badInput(`The list spans ${rows} rows and ${columns} columns; the limit is ${MOST_CELLS} cells. Split it.`);
}

export function requireSize(bytes: number, what: string): void {
  if (bytes <= MOST_BYTES) return;
  throw badInput(
    `${what} is ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${MOST_BYTES / MEGABYTE} MB. Split the list.`,
  );
}
