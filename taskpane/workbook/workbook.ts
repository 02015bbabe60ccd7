// All that the pane asks of a workbook. Excel and the try-it page each implement it.
import { columnLetter } from "../../src/api/headings";
import { VERDICT_LOOKS } from "../../src/api/values";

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
export type SheetValue =
  | string
  | number
  | boolean
  | { number: number; format: string }
  | { formula: string; format?: string }
  | { error: string }
  /** A hint about the sheet's formulas, and what a copy that has only their values says in its place. */
  | { hint: string; inCopy: string };

export interface Colours {
  color?: string;
  fill?: string;
}

export interface Look extends Colours {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  /** Wrapped text starts at the top unless `valign` says otherwise. */
  wrap?: boolean;
  align?: "left" | "center" | "right";
  valign?: "top" | "middle" | "bottom";
  /** A number format, in English. */
  format?: string;
  /** Into one cell, or into one for each row. Only the first cell's value is kept. */
  merge?: "all" | "rows";
  /** Thin lines: round the whole, round every cell, under every row, or along one edge. */
  border?: Border;
  borderColor?: string;
  /** Of each row, in points. Excel does not fit a row to wrapped text in merged cells. */
  height?: number;
  /** Of each column, in characters. */
  width?: number;
}

export type Border = "box" | "grid" | "rows" | "top" | "bottom";
export type Edge = "top" | "bottom" | "left" | "right" | "horizontal" | "vertical";

export const EDGES: Record<Border, Edge[]> = {
  box: ["top", "bottom", "left", "right"],
  grid: ["top", "bottom", "left", "right", "horizontal", "vertical"],
  rows: ["horizontal", "bottom"],
  top: ["top"],
  bottom: ["bottom"],
};
export const BORDER_COLOR = "#bdbdbd";

/** Colours that follow a cell's value as it changes. Rules for one area should not overlap. */
export type ColourRule = Colours & ({ startsWith: string } | { above: number } | { from: number; to: number });

/** What stands in the way of writing to an area. */
export interface Obstacles {
  protected: boolean;
  merged: boolean;
  /** Some of its rows are hidden or filtered out. */
  filtered: boolean;
  hiddenColumns: boolean;
  filled: boolean;
}

export interface Picture {
  /** Base64. */
  png: string;
  /** In pixels. */
  width: number;
  height: number;
  /** For those who cannot see it. */
  description?: string;
}

/** Upright bars of one series. */
export interface Chart {
  title: string;
  /** Two columns, of labels and of numbers, under a row of headings. The headings name the axes. */
  data: Area;
  /** Of each bar. */
  colours?: string[];
  /** In pixels. */
  width: number;
  height: number;
}

export interface Page {
  paper: "A4" | "Letter";
  landscape?: boolean;
  /** It is one page wide, and runs on over as many as it needs. Otherwise it is fitted to one. */
  long?: boolean;
}

/** Sizes on a sheet in the default font. */
export const PIXELS_PER_CHARACTER = 7.5;
export const POINTS_PER_PIXEL = 0.75;
/** On every side of a printed page, in points. */
export const PAGE_MARGIN = 36;

export interface Workbook {
  selection(): Promise<Area>;
  /** The used part of the selection. For one cell: its table, or else every used row of the columns round it. */
  selectedList(): Promise<Area>;
  /** Blanks read as "", and errors as their text, which may be in the user's language. */
  read(area: Area): Promise<unknown[][]>;
  /** Number formats, in English: "General" where there is none. */
  readFormats(area: Area): Promise<string[][]>;
  /** The merged areas that meet an area, each whole. An Excel before ExcelApi 1.13 shows none. */
  merges(area: Area): Promise<Area[]>;
  obstacles(area: Area): Promise<Obstacles>;
  /** Calls back after cells of a sheet were edited, sorted or recalculated, by anyone. Resolves to a way to stop. */
  watch(sheet: string, changed: () => void): Promise<() => void>;

  /** Whether the user can take back what the pane writes. */
  readonly canUndo: boolean;
  /** All that `work` does through the workbook that it is given is one step to undo. */
  asOneStep<T>(work: (workbook: Workbook) => Promise<T>): Promise<T>;
  /** One request. Callers keep it small, and check for obstacles first: see `write.ts`. */
  write(corner: Corner, values: SheetValue[][]): Promise<void>;
  style(looks: [Area, Look][]): Promise<void>;
  copyFormats(from: Area, to: Corner): Promise<void>;
  /** Takes the place of the same rules, where an earlier run left them. */
  colour(area: Area, rules: ColourRule[]): Promise<void>;
  /** Widens the table, if there is one, that has its headings in the area's first row and reaches its left edge. */
  joinTable(area: Area): Promise<void>;
  /** Puts filter buttons on an area's first row, unless it is a table or the sheet has a filter elsewhere. */
  filter(area: Area): Promise<void>;
  /** Keeps the rows above a cell and the columns to its left in view, unless some are frozen already. */
  freeze(corner: Corner): Promise<void>;
  addPicture(corner: Corner, picture: Picture): Promise<void>;
  addChart(corner: Corner, chart: Chart): Promise<void>;

  sheetNames(): Promise<string[]>;
  /** `widths` are in characters. */
  addSheet(name: string, widths: number[]): Promise<void>;
  /** Makes an area the part of its sheet that is printed, and hides the grid. */
  setPage(area: Area, page: Page): Promise<void>;
  /** Brings an area's sheet to the front, and selects the area, which scrolls it into view. */
  show(area: Area): Promise<void>;

  /** Undefined when there is none. */
  loadSetting(key: string): Promise<unknown>;
  saveSetting(key: string, value: string): Promise<void>;
  /**
   * Saves a setting when that costs the user no undo history: with the pane's next write, or when the pane hides.
   * Resolves once this value or a later one is saved.
   */
  keepSetting(key: string, value: string): Promise<void>;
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

export const VERDICT_RULES: ColourRule[] = Object.entries(VERDICT_LOOKS).map(([startsWith, colours]) => ({
  startsWith,
  ...colours,
}));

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

export const cellAt = ({ sheet, row, column }: Corner): Area => ({ sheet, row, column, rows: 1, columns: 1 });

export const SHEET_GONE = "The sheet is no longer there; it may have been renamed or deleted.";
export const NOTHING_SELECTED = "The selection is empty. Select the cells, or one cell among them.";
