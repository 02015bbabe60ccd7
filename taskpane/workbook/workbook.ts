// All that the pane asks of a workbook. Excel and the try-it page each implement it.
import type { Chart, ColourRule, Look, Page, Picture, Place, Region, SheetValue } from "../../files/plan/plan";
import { columnLetter } from "../../src/api/headings";

export interface Corner extends Place {
  sheet: string;
}

export interface Area extends Corner, Region {}

/** What stands in the way of writing to an area. */
export interface Obstacles {
  protected: boolean;
  /** Not asked of an Excel that has an undo history to lose. There a merge shows when the write is read back. */
  merged: boolean;
  /** Some of its rows are hidden or filtered out. */
  filtered: boolean;
  hiddenColumns: boolean;
  filled: boolean;
}

export interface Workbook {
  selection(): Promise<Area>;
  /** The used part of the selection. For one cell: its table, or else every used row of the columns round it. */
  selectedList(): Promise<Area>;
  /** The cells of a sheet that hold values. */
  usedArea(sheet: string): Promise<Area | undefined>;
  /** The Excel table that holds a cell, with its row of headings. */
  tableAt(corner: Corner): Promise<Area | undefined>;
  /** Blanks read as "", and errors as their text, which may be in the user's language. */
  read(area: Area): Promise<unknown[][]>;
  /** Number formats, in English: "General" where there is none. */
  readFormats(area: Area): Promise<string[][]>;
  /** The merged areas that meet an area, each whole. An Excel before ExcelApi 1.13 shows none. Asking may clear the undo history. */
  merges(area: Area): Promise<Area[]>;
  obstacles(area: Area): Promise<Obstacles>;
  /** The columns of an area that are hidden, or in which a chart or a picture lies over it. */
  coveredColumns(area: Area): Promise<number[]>;
  /** Calls back after cells of a sheet were edited, sorted or recalculated, by anyone. Resolves to a way to stop. */
  watch(sheet: string, changed: () => void): Promise<() => void>;

  /** Whether the user can take back what the pane writes. */
  readonly canUndo: boolean;
  /** All that `work` does through the workbook that it is given is one step to undo. `split` is called if it is not. */
  asOneStep<T>(work: (workbook: Workbook) => Promise<T>, split?: () => void): Promise<T>;
  /** Calls back after the user took back a change to the cells, where that can be known. Returns a way to stop. */
  onUndo?(undone: () => void): () => void;
  /** One request. Callers keep it small, and check for obstacles first: see `write.ts`. */
  write(corner: Corner, values: SheetValue[][]): Promise<void>;
  /** Of values, formats and colour rules. */
  clear(area: Area): Promise<void>;
  /** Shows the rows that a filter hides there. Resolves to a way to put its criteria back. */
  liftFilter(area: Area): Promise<() => Promise<void>>;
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
  addChart(corner: Corner, chart: Chart<Area>): Promise<void>;

  /** A sheet keeps its id when it is renamed. */
  sheets(): Promise<{ id: string; name: string }[]>;
  sheetNames(): Promise<string[]>;
  /** `widths` are in characters. */
  addSheet(name: string, widths: number[]): Promise<void>;
  /** Makes an area the part of its sheet that is printed. An open page leaves alone a sheet that has its own. */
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

export function addressOf({ sheet, row, column, rows, columns }: Area): string {
  const first = `${columnLetter(column)}${row + 1}`;
  return `${sheet}!${rows * columns > 1 ? `${first}:${columnLetter(column + columns - 1)}${row + rows}` : first}`;
}

export const cellAt = ({ sheet, row, column }: Corner): Area => ({ sheet, row, column, rows: 1, columns: 1 });

export const SHEET_GONE = "The sheet is no longer there; it may have been renamed or deleted.";
export const NOTHING_SELECTED = "The selection is empty. Select the cells, or one cell among them.";
