// All that the pane asks of a workbook. Excel and the try-it page each implement it.
import { columnLetter } from "../../src/api/headings";
import type { Status } from "../../src/api/lists";

/** A cell's place, counted from 0. */
export interface Corner {
  sheet: string;
  row: number;
  column: number;
}

export interface Area extends Corner {
  rows: number;
  columns: number;
}

/** Text is always written as text. Only `{ formula }` calculates, and `{ error }` is an error value such as #N/A. */
export type SheetValue = string | number | boolean | { formula: string; format?: string } | { error: string };

export interface Look {
  bold?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  wrap?: boolean;
  align?: "left" | "right";
}

/** What stands in the way of writing to an area. */
export interface Obstacles {
  protected: boolean;
  merged: boolean;
  /** Some of its rows are hidden or filtered out. */
  filtered: boolean;
  filled: boolean;
}

export interface Picture {
  /** Base64. */
  png: string;
  /** In pixels. */
  width: number;
  height: number;
}

export interface Workbook {
  selection(): Promise<Area>;
  /** The used part of the selection. For one cell: its table, or else every used row of the columns round it. */
  selectedList(): Promise<Area>;
  /** Blanks read as "", and errors as their text. */
  read(area: Area): Promise<unknown[][]>;
  obstacles(area: Area): Promise<Obstacles>;
  /** One request. Callers keep it small, and check for obstacles first: see `write.ts`. */
  write(corner: Corner, values: SheetValue[][]): Promise<void>;
  style(looks: [Area, Look][]): Promise<void>;
  copyFormats(from: Area, to: Corner): Promise<void>;
  /** Colours the cells that start with OK, WARN, FAIL or ERROR. */
  colourVerdicts(area: Area): Promise<void>;
  sheetNames(): Promise<string[]>;
  /** `widths` are in characters. A `printable` sheet fits the width of a page and hides its grid. */
  addSheet(name: string, widths: number[], printable?: boolean): Promise<void>;
  addPicture(corner: Corner, picture: Picture): Promise<void>;
  show(corner: Corner): Promise<void>;
  /** Undefined when there is none. */
  loadSetting(key: string): Promise<unknown>;
  saveSetting(key: string, value: string): Promise<void>;
}

/** The workbook refused. The message is a sentence for the user. */
export class WorkbookError extends Error {
  constructor(
    message: string,
    /** The request was too large, and a smaller one may pass. */
    readonly tooLarge = false,
  ) {
    super(message);
  }
}

export const VERDICT_LOOKS: Record<Status, { color: string; fill: string }> = {
  OK: { color: "#0e5c0e", fill: "#dff6dd" },
  WARN: { color: "#6b5200", fill: "#fff4ce" },
  FAIL: { color: "#a4262c", fill: "#fde7e9" },
  ERROR: { color: "#ffffff", fill: "#605e5c" },
};

/** A number format that shows enough of an unrounded result. */
export function numberFormatOf(value: SheetValue): string {
  if (typeof value === "object") return ("format" in value && value.format) || "General";
  if (typeof value !== "number" || Math.abs(value * 1000 - Math.round(value * 1000)) < 1e-6) return "General";
  return Math.abs(value) < 1 ? "0.0000" : "0.00";
}

export function addressOf({ sheet, row, column, rows, columns }: Area): string {
  const first = `${columnLetter(column)}${row + 1}`;
  return `${sheet}!${rows * columns > 1 ? `${first}:${columnLetter(column + columns - 1)}${row + rows}` : first}`;
}

/** The part that two areas of one sheet share. */
export function overlapOf(a: Area, b: Area): Area | undefined {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}

export const NOTHING_SELECTED = "The selection is empty. Select the cells, or one cell among them.";
