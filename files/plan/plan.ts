// The plan of a sheet: what it holds, and how it looks and prints. It is rendered to an xlsx file by `files/xlsx/`, and
// to Excel or the try-it page by `taskpane/workbook/write.ts`. Rows and columns count from 0; colours are "#rrggbb".
import type { Problem } from "../../src/api/values";

export interface Place {
  row: number;
  column: number;
}

export interface Region extends Place {
  rows: number;
  columns: number;
}

/**
 * A part of a block, counted from its top left. It runs to the block's edge unless a size is given.
 * A negative row or column reaches above the block or to its left.
 */
export type Part = Partial<Region>;

/** Text is always written as text. Only `{ formula }` calculates, and `{ error }` is an error value such as #N/A. */
export type SheetValue =
  | string
  | number
  | boolean
  | { number: number; format: string }
  /** A file keeps its `value` too, for programs that do not calculate. */
  | { formula: string; format?: string; value?: string | number | boolean }
  | { error: string }
  /** A hint about the sheet's formulas, and what a copy that has only their values says in its place. */
  | { hint: string; inCopy: string };

/** A Problem is written as #N/A. */
export type PlanCell = SheetValue | Problem | undefined;

export interface Colours {
  color?: string;
  fill?: string;
}

export interface Look extends Colours {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  /** The name of a typeface. */
  font?: string;
  size?: number;
  /** Wrapped text starts at the top unless `valign` says otherwise. */
  wrap?: boolean;
  align?: "left" | "center" | "right";
  /** In steps of about one character, from the side to which it is aligned. */
  indent?: number;
  valign?: "top" | "middle" | "bottom";
  /** A number format, in English. */
  format?: string;
  /** Into one cell, or into one for each row. Only the first cell's value is kept. */
  merge?: "all" | "rows";
  /** Thin lines: round the whole, round every cell, under every row, or along one edge. */
  border?: Border;
  borderColor?: string;
  /** Of each row, in points. A row without one is fitted to its wrapped text, but in Excel not to that of merged cells. */
  height?: number;
  /** Of each column, in characters. */
  width?: number;
}

export type Border = "box" | "grid" | "rows" | "top" | "bottom" | "left" | "right";
export type Edge = "top" | "bottom" | "left" | "right" | "horizontal" | "vertical";

/** Colours that follow a cell's value. Rules for one area should not overlap. */
export type ColourRule = Colours & ({ startsWith: string } | { above: number } | { from: number; to: number });

/** The cell that something floats from. */
export interface Anchor {
  row: number;
  column?: number;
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
export interface Chart<Data = Part> {
  title: string;
  /** Two columns, of labels and of numbers, under a row of headings. The headings name the axes. */
  data: Data;
  /** Of each bar. */
  colours?: string[];
  /** In pixels. */
  width: number;
  height: number;
}

export interface Page {
  paper: "A4" | "Letter";
  landscape?: boolean;
  /** It runs on over as many pages as it needs. Otherwise it is fitted to one. */
  long?: boolean;
  /** How many pages wide it is, if more than one. */
  across?: number;
  /** The rows, and the columns, of the sheet that are printed on every page. */
  repeat?: { rows?: Span; columns?: Span };
  /** The rows of the sheet that start a page. */
  breaks?: number[];
  /** It is a sheet to work in: it keeps its grid, and has no print area, so that rows which are added are printed. */
  open?: boolean;
}

/** The first and the last. */
export type Span = [number, number];

/** Cells with their looks, which may stand anywhere on a sheet. */
export interface Block {
  /** Short rows and holes are blank. */
  values: PlanCell[][];
  /** Later ones win. */
  looks?: [Part, Look][];
  /** Cells that are coloured while they start with OK, WARN, FAIL or ERROR. */
  verdicts?: Part | Part[];
  /** Other colours that follow the values. */
  rules?: [Part, ColourRule[]][];
  pictures?: (Picture & Anchor)[];
  charts?: (Chart & Anchor)[];
  filter?: Part;
  /** The first cell that scrolls. A direction that is left out scrolls freely. */
  freeze?: Partial<Place>;
  /** Cells of formulas, each with the text that it must start with once the sheet has calculated. */
  expected?: [Place, string][];
}

export interface SheetPlan extends Block {
  /** It is changed where Excel would refuse it, or the workbook has it already. */
  name: string;
  /** Of its columns, in characters. */
  widths: number[];
  /** A sheet that has one shows no grid, unless the page is `open`. */
  page?: Page;
  /** The whole block unless it is given. It must have rows under its pictures and charts. */
  printArea?: Part;
  /** What only a file keeps of a sheet that was in use. */
  hiding?: { rows?: number[]; columns?: number[]; grid?: boolean; sheet?: boolean };
}
