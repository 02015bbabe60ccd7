// One sheet of a workbook, as it is filed and as the list reader takes it.
import type { CellObject, WorkSheet } from "@e965/xlsx";
import { calendarKind, fillMerges, textWithUnit, withUnit } from "../../src/api/sheets";
import { badInput, type Grid, type Problem } from "../../src/api/values";
import { clockText, dateOf } from "../dates";
import { closeGaps, countBefore } from "../gaps";
import { FIRST_ROWS, requireExtent } from "../limits";
import type { Region } from "../plan/plan";
import { UNSAVED_MARK } from "./source";

/** A number with a format of its own. */
export class Formatted {
  constructor(
    readonly value: number,
    readonly format: string,
  ) {}
}

export type Filed = string | number | boolean | Date | Formatted | Problem | null;

/** Long runs of empty rows and columns are closed up, in `cells` and `merges` alike. */
export interface Sheet {
  name: string;
  cells: readonly (readonly Filed[])[];
  merges: readonly Region[];
  /** The number formats of the first rows, in which the headings of our own results have their marks. */
  formats: readonly (readonly (string | undefined)[])[];
  /** Where each row and column of `cells` is on the sheet itself. */
  rowAt: readonly number[];
  columnAt: readonly number[];
}

/** Its message follows the name of the column. */
const UNSAVED = badInput("is a formula with no saved value. Open the workbook in a spreadsheet, and save it.");
const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};
/** Days from 1900 to 1904, where workbooks from old Macs start counting. */
const MAC_OFFSET = 1462;

function filed({ t: type, v: value, z: format }: CellObject, from1904: boolean): Filed {
  if (type === "e") return ERRORS[value as number] ?? "#N/A";
  if (value === undefined || value === "") return null;
  if (value === UNSAVED_MARK) return UNSAVED;
  if (typeof format !== "string" || format === "General") return value;
  if (typeof value !== "number") return typeof value === "string" ? textWithUnit(value, format) : value;
  return new Formatted(from1904 && calendarKind(format) === "date" ? value + MAC_OFFSET : value, format);
}

/** Visits only what an array with holes has in it. */
function eachOf<T>(items: readonly (T | undefined)[], visit: (item: T, index: number) => void): void {
  const indexes = items.length > 256 ? Object.keys(items).map(Number) : items.keys();
  for (const index of indexes) {
    const item = items[index];
    if (item) visit(item, index);
  }
}

export function sheetOf(name: string, sheet: WorkSheet, from1904: boolean): Sheet {
  const data = (sheet["!data"] ?? []) as CellObject[][];
  const [usedRows, usedColumns] = [new Set<number>(), new Set<number>()];
  eachOf(data, (cells, row) =>
    eachOf(cells, ({ t: type, v: value }, column) => {
      if (type === "z" || value === "") return;
      usedRows.add(row);
      usedColumns.add(column);
    }),
  );
  const [rowAt, columnAt] = [closeGaps(usedRows), closeGaps(usedColumns)];
  requireExtent(rowAt.length, columnAt.length);
  const blanks = columnAt.map(() => null);
  const cells = rowAt.map((row) => {
    const own = data[row];
    return own ? columnAt.map((column) => (own[column] ? filed(own[column], from1904) : null)) : blanks;
  });
  const merges = (sheet["!merges"] ?? []).flatMap(({ s: first, e: last }) => {
    if (!usedRows.has(first.r) || !usedColumns.has(first.c)) return [];
    const [row, column] = [countBefore(rowAt, first.r), countBefore(columnAt, first.c)];
    const [rows, columns] = [countBefore(rowAt, last.r + 1) - row, countBefore(columnAt, last.c + 1) - column];
    return rows * columns > 1 ? { row, column, rows, columns } : [];
  });
  const formats = rowAt.slice(0, FIRST_ROWS).map((row) => columnAt.map((column) => data[row]?.[column]?.z?.toString()));
  return { name, cells, merges, formats, rowAt, columnAt };
}

/** A number that is too large for its date format, such as an order number, is only a number. */
export function meaningOf(cell: unknown): unknown {
  if (!(cell instanceof Formatted)) return cell;
  const { value, format } = cell;
  const kind = calendarKind(format);
  if (kind === "number") return withUnit(value, format);
  return kind === "time" || (value > 0 && value < 1) ? clockText(value) : (dateOf(value) ?? value);
}

/** The first rows, or all, with the units of their formats and with merged cells filled in. */
export function gridOf({ cells, merges }: Sheet, rows = cells.length): Grid {
  const isPlain = (row: readonly Filed[]): boolean => !row.some((cell) => cell instanceof Formatted);
  return fillMerges(
    cells.slice(0, rows).map((row) => (isPlain(row) ? row : row.map(meaningOf))),
    merges,
  );
}
