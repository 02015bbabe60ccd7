// CSV and TSV as spreadsheets on any system save them.
import Papa from "papaparse";
import { surveyList, type ListKind } from "../src/api/headings";
import { badInput, type DecimalMark } from "../src/api/values";
import { MOST_ROWS, tooManyRows } from "./limits";
import { undatedValue } from "./values";

const DELIMITERS = [",", ";", "\t", "|"];

/** The delimiter under which most columns are understood. Titles and decimal commas mislead a count of characters. */
function delimiterOf(text: string, kind: ListKind): string {
  const start = text.slice(0, 100_000);
  const merits = DELIMITERS.map((delimiter) => {
    const { columns, headings } = surveyList(
      Papa.parse<string[]>(start, { delimiter, newline: "\n", preview: 200 }).data,
      kind,
    );
    return columns.length * 1000 + headings.length;
  });
  return DELIMITERS[merits.indexOf(Math.max(...merits))] ?? ",";
}

function lineCount(text: string): number {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

export function readCsv(content: string, kind: ListKind): { grid: string[][]; delimiter: string } {
  const whole = content.replace(/\r\n?/g, "\n");
  if (whole.includes("\0"))
    throw badInput("The file is neither text nor an xlsx workbook. Save the list as CSV or xlsx.");
  const [declaration = "", declared] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length, whole.endsWith("\n") ? -1 : undefined);
  if (text.trim() === "") throw badInput("The file is empty.");
  // The heading is not one of the million. Quoted cells may hold line ends, so with quotes only parsing can tell.
  if (!text.includes('"') && lineCount(text) > MOST_ROWS + 1) throw tooManyRows();

  const delimiter = declared ?? delimiterOf(text, kind);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: MOST_ROWS + 2 });
  if (data.length > MOST_ROWS + 1) throw tooManyRows();
  const [error] = errors;
  if (error)
    throw badInput(
      `Row ${(error.row ?? 0) + 1} has a quotation mark that is never closed, or text after a closing one.`,
    );
  return { grid: data, delimiter };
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
