// Numbers and dates out of a text file's cells. What is in doubt stays text, and so does a code such as 012.
import type { Survey } from "../src/api/headings";
import { decimalMarkIn } from "../src/api/sheets";
import { parseNumber, type DecimalMark, type Grid } from "../src/api/values";
import { Formatted } from "./sheets/sheet";

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)([.,]\d+)*$/;
/** Excel keeps 15 digits, and shows 12 or more as a power of ten. */
const [MOST_DIGITS, LONG] = [15, 1e11];

function numberIn(text: string, decimal: DecimalMark | undefined): number | Formatted | undefined {
  const written = PLAIN_NUMBER.test(text) && text.replace(/\D/g, "").length <= MOST_DIGITS && parseNumber(text);
  if (!written || written.unit) return undefined;
  const { withPoint, withComma, proves } = written;
  const mark = decimal ?? proves;
  if (mark ? (proves ?? mark) !== mark : withPoint !== withComma) return undefined;
  const value = mark === "," ? withComma : withPoint;
  const [whole = "", decimals = ""] = mark ? text.split(mark) : [text];
  const grouped = /[.,]/.test(whole);
  if (!grouped && !decimals.endsWith("0") && Math.abs(value) < LONG) return value;
  // Item 1.10 is not item 1.1, so it is shown as it was written.
  return new Formatted(value, (grouped ? "#,##0" : "0") + (decimals && `.${"0".repeat(decimals.length)}`));
}

const TIME = String.raw`(?:[ T]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?)?$`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)${TIME}`);
const YEAR_LAST = new RegExp(String.raw`^(\d\d?)[-/.](\d\d?)[-/.](\d{4})${TIME}`);
const CLOCK = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;

/** Whether a column's dates have the day first. 01/02/2024 alone does not tell; with points the day always is. */
function dayIsFirst(grid: Grid, column: number): boolean | undefined {
  const orders = new Set<boolean>();
  for (const row of grid) {
    const [text, first, second] = YEAR_LAST.exec(String(row[column]).trim()) ?? [];
    if (Number(first) > 12 || text?.includes(".")) orders.add(true);
    if (Number(second) > 12) orders.add(false);
  }
  return orders.size === 1 ? orders.has(true) : undefined;
}

function dateFrom(...parts: (string | undefined)[]): Date | undefined {
  const [year = 0, month = 0, day, ...time] = parts.map((part) => Number(part ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day, ...time));
  return year >= 1900 && date.getUTCMonth() === month - 1 ? date : undefined;
}

function momentIn(text: string, dayFirst: () => boolean | undefined): Date | Formatted | undefined {
  const [, hours, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (hours) {
    const days = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds ?? 0)) / 86_400;
    return new Formatted(days, seconds ? "hh:mm:ss" : "hh:mm");
  }
  const sorted = YEAR_FIRST.exec(text);
  if (sorted) return dateFrom(...sorted.slice(1));
  const [, first, second, year, ...time] = YEAR_LAST.exec(text) ?? [];
  if (!year || dayFirst() === undefined) return undefined;
  return dayFirst() ? dateFrom(year, second, first, ...time) : dateFrom(year, first, second, ...time);
}

/** The list's rows with numbers, `Formatted` numbers and Dates. They are read as the text was. */
export function typedRows(grid: Grid, survey: Survey): Grid {
  const used = new Map(survey.columns.map((column) => [column.index, column]));
  const orders = new Map<number, boolean | undefined>();
  const dayFirstIn = (column: number) => (): boolean | undefined =>
    (orders.has(column) ? orders : orders.set(column, dayIsFirst(grid, column))).get(column);
  const typed = (cell: unknown, index: number, row: readonly unknown[]): unknown => {
    if (typeof cell !== "string" || !/^\s*-?\d/.test(cell)) return cell;
    const [text, column] = [cell.trim(), used.get(index)];
    if (!column) return numberIn(text, survey.decimal) ?? momentIn(text, dayFirstIn(index)) ?? cell;
    // In a column that is read, 10:20 is a ratio, and a speed of 1.450 may be in doubt whatever the list's mark.
    return numberIn(text, /[.,]\d{3}$/.test(text) ? decimalMarkIn(survey, column, row) : undefined) ?? cell;
  };
  return grid.map((row, index) => (index < survey.firstRow ? row : row.map(typed)));
}
