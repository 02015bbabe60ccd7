// Lays a document's entries on a sheet, row by row. Formulas are written last, when every name has its place.
import { EXCEL } from "../../files/limits";
import { heightOf, INPUT, LINE_POINTS } from "../../files/plan/looks";
import type { Look, Part, Place, SheetValue } from "../../files/plan/plan";
import { GRID, literal, numberIn, type Entry, type Formula } from "../../src/api/documents";
import { Problem, type UnitSystem } from "../../src/api/values";
import type { References } from "./References";

export const COLUMN_WIDTH = 15.5;
export const FONT_SIZE = 10;
const LINE_HEIGHT = 13.5;
const ROW_PADDING = 1.5;
const BOLD_WIDTH = 1.1;

const formatOf = (decimals?: number): string =>
  decimals === undefined ? "General" : decimals > 0 ? `0.${"0".repeat(decimals)}` : "0";

/** An input, as it was written. */
export interface Written extends Pick<Entry, "name" | "drawn"> {
  place: Place;
  label?: string;
  value: string | number;
}

/** The range that has a 1 for each input that is no longer as it was written. */
export const CHANGED = "changed";

const whileUnchanged =
  (value: string | number): Formula =>
  (cells) =>
    `IF(SUM(${cells.range(CHANGED)})=0,${typeof value === "string" ? literal(value) : value},"–")`;

export class SheetGrid {
  readonly looks: [Part, Look][] = [];
  readonly verdicts: Part[] = [];
  readonly inputs: Written[] = [];
  /** The row being filled, from 0. */
  row = 0;
  private readonly cells: (SheetValue | (() => SheetValue))[][] = [];
  private height = 0;

  constructor(
    readonly system: UnitSystem,
    readonly references: References,
    readonly live: boolean,
  ) {}

  set({ row, column }: Place, value: SheetValue | Formula, format?: string): void {
    (this.cells[row] ??= [])[column] =
      typeof value === "function" ? () => ({ formula: `=${value(this.references)}`, format }) : value;
  }

  private valueOf(entry: Entry): [value: string | number, format?: string] {
    if (entry.value instanceof Problem) return ["n/a", formatOf(1)];
    if (typeof entry.value === "string")
      return [entry.value, entry.formula && formatOf(entry.decimals ?? (entry.unit ? 2 : undefined))];
    const { number, decimals } = numberIn(this.system, entry.value, entry);
    return [number, formatOf(decimals)];
  }

  /** Puts an entry in the current row, over `span` columns. */
  put(column: number, span: number, entry: Entry & { label?: string }, look: Look = {}): Required<Part> {
    const place = { row: this.row, column };
    const part = { ...place, rows: 1, columns: span };
    const [value, format = "General"] = this.valueOf(entry);
    const formula = entry.asWritten ? whileUnchanged(value) : entry.formula;
    if (this.live && formula) this.set(place, formula, format);
    else this.set(place, typeof value === "number" ? { number: value, format } : value);
    if (entry.name) this.references.nameEntry(entry.name, place, entry.unit);
    if (entry.input) this.inputs.push({ ...entry, place, value });
    this.looks.push([part, { ...(span > 1 && { merge: "all" }), ...(this.live && entry.input && INPUT), ...look }]);
    if (typeof value === "string") this.makeRoom(value, span, look);
    return part;
  }

  private makeRoom(text: string, span: number, { size = FONT_SIZE, bold }: Look): void {
    const scale = size / FONT_SIZE;
    const lines = heightOf(text, (span * COLUMN_WIDTH) / scale / (bold ? BOLD_WIDTH : 1)) / LINE_POINTS;
    this.height = Math.max(this.height, lines * LINE_HEIGHT * scale + ROW_PADDING);
  }

  /** Ends the row, which is as high as its text needs, or as `least` points. */
  endRow(look: Look = {}, least = LINE_HEIGHT + ROW_PADDING): void {
    const height = Math.min(EXCEL.points, Math.max(least, this.height));
    this.looks.push([
      { row: this.row, rows: 1, columns: GRID },
      { ...look, height },
    ]);
    this.cells[this.row++] ??= [];
    this.height = 0;
  }

  get values(): SheetValue[][] {
    return Array.from(this.cells, (row = []) =>
      Array.from(row, (cell = "") => (typeof cell === "function" ? cell() : cell)),
    );
  }
}
