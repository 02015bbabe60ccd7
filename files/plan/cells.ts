// What a plan means, wherever it is rendered: its extent, its parts, its numbers and its name.
import { Problem } from "../../src/api/values";
import { EXCEL } from "../limits";
import type { Block, Part, PlanCell, Region, SheetValue } from "./plan";

export const extentOf = ({ values }: Pick<Block, "values">): Region => ({
  row: 0,
  column: 0,
  rows: values.length,
  columns: values.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 1),
});

export const partOf = <T extends Region>(whole: T, { row = 0, column = 0, rows, columns }: Part): T => ({
  ...whole,
  row: whole.row + row,
  column: whole.column + column,
  rows: rows ?? whole.rows - row,
  columns: columns ?? whole.columns - column,
});

/** The part that two regions of one sheet share. */
export function overlapOf<T extends Region>(a: T, b: Region): T | undefined {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { ...a, row, column, rows, columns } : undefined;
}

export const sheetValueOf = (cell: PlanCell): SheetValue =>
  cell instanceof Problem ? { error: "#N/A" } : (cell ?? "");

/** What a cell shows where nothing calculates, before its number format. */
export function plainOf(value: SheetValue): string | number | boolean {
  if (typeof value !== "object") return value;
  if ("formula" in value) return value.value ?? "";
  return "number" in value ? value.number : "error" in value ? value.error : value.inCopy;
}

/** A number format that shows enough of an unrounded result. */
export function numberFormatOf(value: SheetValue): string {
  if (typeof value === "object") return ("format" in value && value.format) || "General";
  if (typeof value !== "number" || Math.abs(value * 1000 - Math.round(value * 1000)) < 1e-6) return "General";
  return Math.abs(value) < 1 ? "0.0000" : "0.00";
}

/** A name that Excel allows for a sheet, and that is not taken. Excel keeps the name History for itself. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const plain = wanted.replace(/[\\/?*[\]:\s\p{Cc}]+/gu, " ");
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` ${copy}` : "";
    const stem = plain.slice(0, EXCEL.sheetName - suffix.length).replace(/^[\s']+|[\s'\p{Cs}]+$/gu, "") || "Sheet";
    if (!used.has((stem + suffix).toLowerCase())) return stem + suffix;
  }
}
