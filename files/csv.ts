// CSV and TSV as spreadsheets on any system save them.
import Papa from "papaparse";
import { isBlank } from "../src/api/sheets";
import { badInput, type DecimalMark, type Grid } from "../src/api/values";
import { closeGaps, WIDEST_GAP } from "./gaps";
import { MOST_ROWS, requireExtent, tooManyRows } from "./limits";
import { undatedValue } from "./values";

const DELIMITERS = [",", ";", "\t", "|"];

/** How well the first rows of a file make sense; more is better. */
export type Merit = (start: Grid) => number;

/** The delimiter under which the text makes most sense. Titles and decimal commas mislead a count of characters. */
function delimiterOf(text: string, merit: Merit): string {
  const start = text.slice(0, 100_000);
  const merits = DELIMITERS.map((delimiter) =>
    merit(Papa.parse<string[]>(start, { delimiter, newline: "\n", preview: 200 }).data),
  );
  return DELIMITERS[merits.indexOf(Math.max(...merits))] ?? ",";
}

function lineCount(text: string): number {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

/** Two stray quotation marks, such as ditto marks, make one cell of all that lies between them. */
function swallowingRow(rows: readonly string[][], delimiter: string): number {
  const swallows = (cell: string, _: number, row: readonly string[]): boolean => {
    if (!cell.includes("\n")) return false;
    const fields = cell.split(delimiter);
    return fields.length > row.length / 2 && fields.filter((field) => /^\s*\d/.test(field)).length >= 3;
  };
  return rows.findIndex((row) => row.some(swallows));
}

const parse = (text: string, delimiter: string, quoteChar = '"') =>
  Papa.parse<string[]>(text, { delimiter, quoteChar, newline: "\n", preview: MOST_ROWS + 2 });

function rowsOf(text: string, delimiter: string): string[][] {
  const { data, errors } = parse(text, delimiter);
  const swallowing = text.includes('"') ? swallowingRow(data, delimiter) : -1;
  const [error] = errors;
  if (!error && swallowing < 0) return data;
  // Where every cell that starts with a quotation mark is just that, they are ditto marks and nothing is quoted.
  const bare = parse(text, delimiter, "\0").data;
  if (bare.every((row) => row.every((cell) => !cell.startsWith('"') || cell.trim() === '"'))) return bare;
  throw badInput(
    error
      ? `Row ${(error.row ?? 0) + 1} has a quotation mark that is never closed, or text after a closing one.`
      : `Row ${swallowing + 1} has a quotation mark that is closed only on a later line, so one cell has swallowed ` +
          "other rows. If it is a ditto mark, write the value out.",
  );
}

/** A sheet with one stray cell far to the right is saved with thousands of empty cells in every row. */
function narrowed(rows: string[][]): string[][] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width <= WIDEST_GAP) return rows;
  const used = new Set<number>();
  for (const row of rows) row.forEach((cell, column) => isBlank(cell) || used.add(column));
  const kept = closeGaps(used);
  // The output pads every row to the widest.
  const padding = rows.reduce((sum, row) => sum + Math.max(0, kept.length - row.length), 0);
  requireExtent(rows.length, kept.length, padding);
  if (width - kept.length <= WIDEST_GAP) return rows;
  return rows.map((row) => kept.flatMap((column) => row[column] ?? []));
}

export function readCsv(content: string, merit: Merit): { grid: string[][]; delimiter: string } {
  const whole = content.replace(/\r\n?/g, "\n");
  if (whole.includes("\0")) throw badInput("The file is neither text nor a workbook. Save the list as CSV or xlsx.");
  const [declaration = "", declared] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length, whole.endsWith("\n") ? -1 : undefined);
  if (text.trim() === "") throw badInput("The file is empty.");
  // The heading is not one of the million. Quoted cells may hold line ends, so with quotes only parsing can tell.
  if (!text.includes('"') && lineCount(text) > MOST_ROWS + 1) throw tooManyRows();

  const delimiter = declared ?? delimiterOf(text, merit);
  const data = rowsOf(text, delimiter);
  if (data.length > MOST_ROWS + 1) throw tooManyRows();
  return { grid: narrowed(data), delimiter };
}

export interface Dialect {
  delimiter: string;
  decimal: DecimalMark;
}

/** Text that a spreadsheet would run as a formula. A signed number and a lone dash are not. */
const FORMULA = /^(?![+-][\d.,]*$)(\s*[=+\-@]|[\t\r])/;

/** Lines of CSV. Text that could become a formula gets a leading apostrophe. */
export function csvLines(rows: readonly (readonly unknown[])[], { delimiter, decimal }: Dialect): string {
  const written = rows.map((row) =>
    row.map((cell) => {
      const value = undatedValue(cell);
      return typeof value === "number" ? String(value).replace(".", decimal) : value;
    }),
  );
  return `${Papa.unparse(written, { delimiter, newline: "\r\n", escapeFormulae: FORMULA })}\r\n`;
}
