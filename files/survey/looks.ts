// How results look in a workbook: their colours, widths and rounding.
import type { Status } from "../../src/api/lists";
import { Problem, VERDICT_LOOKS, type Cell, type ResultTable } from "../../src/api/values";
import { EXCEL } from "../limits";
import { isStyled } from "../xlsx/cells";
import type { Look, PlanCell, SheetPlan, StyledValue } from "../xlsx/plan";

export const ROW: Look = { valign: "top", borders: { bottom: "#d9d9d9" } };
/** Indented, to stand clear of a figure on its left. */
export const TEXT: Look = { ...ROW, wrap: true, align: "left", indent: 1 };
const FIGURE: Look = { ...ROW, align: "right" };
export const HEADING: Look = {
  bold: true,
  color: "#ffffff",
  fill: "#1f3864",
  wrap: true,
  align: "center",
  valign: "top",
};

const TEXT_HEADING: Look = { ...HEADING, align: "left", indent: 1 };

const STATUS_LOOKS: Record<Status, Look> = {
  OK: { ...TEXT, bold: true, ...VERDICT_LOOKS.OK },
  WARN: { ...TEXT, bold: true, ...VERDICT_LOOKS.WARN },
  FAIL: { ...TEXT, bold: true, ...VERDICT_LOOKS.FAIL },
  ERROR: { ...TEXT, bold: true, ...VERDICT_LOOKS.ERROR },
};

/** By the unit in a heading; any other figure has two. */
const DECIMALS: Record<string, number> = { mm: 1, N: 0, lbf: 1, Hz: 1, rpm: 0, "%": 1 };
const ROUNDED: Look[] = [0, 1, 2, 3, 4, 5, 6].map((places) => ({ ...FIGURE, format: (0).toFixed(places) }));

/** In characters. Longer text wraps. */
const [NARROWEST, WIDEST] = [9, 64];
/** What a filter's button takes of a heading, on both sides of one that is centred. */
const BUTTON = 5;

/** A width for a column, from its heading and its cells. */
export function widthFor(heading: unknown, cells: readonly unknown[], widest = WIDEST): number {
  const longest = cells.reduce<number>(
    (most, cell) => Math.max(most, typeof cell === "string" ? cell.length : cell instanceof Date ? 15 : 0),
    0,
  );
  return Math.ceil(Math.min(widest, Math.max(NARROWEST, String(heading ?? "").length + BUTTON, longest * 1.1 + 3)));
}

const LINE_POINTS = 15;

/** The height of a row whose text wraps; undefined for one line. Not every spreadsheet fits rows when it opens a file. */
export function heightFor(cells: readonly PlanCell[], widths: readonly number[]): number | undefined {
  const lines = cells.reduce<number>((most, cell, column) => {
    if (!isStyled(cell) || !cell.look?.wrap || typeof cell.value !== "string") return most;
    return Math.max(most, Math.ceil(cell.value.length / ((widths[column] ?? NARROWEST) - 2)));
  }, 1);
  return lines > 1 ? Math.min(lines * LINE_POINTS, EXCEL.points) : undefined;
}

/** The cell keeps the whole figure. A small one is shown with two digits at least. */
function roundedLook(value: number, places: number): Look | undefined {
  const needed = value === 0 || Math.abs(value) >= 10 ? 0 : 1 - Math.floor(Math.log10(Math.abs(value)) + 1e-9);
  return ROUNDED[Math.min(Math.max(places, needed), ROUNDED.length - 1)];
}

const clipped = (text: string): string =>
  text.length > EXCEL.characters ? `${text.slice(0, EXCEL.characters - 1)}…` : text;

function dresserOf(heading: string, cells: readonly (Cell | undefined)[]): (cell: Cell) => PlanCell {
  const whole = cells.every((cell) => typeof cell !== "number" || Number.isInteger(cell));
  const places = DECIMALS[/\((.*)\)/.exec(heading)?.[1] ?? ""] ?? 2;
  return (value) => {
    if (value instanceof Problem) return { value: { error: "#N/A" }, look: FIGURE };
    if (typeof value === "number") return { value, look: whole ? ROUNDED[0] : roundedLook(value, places) };
    const look = (heading === "Status" && STATUS_LOOKS[value as Status]) || TEXT;
    return { value: clipped(String(value)), look };
  };
}

const FOOTED = new Map<Look | undefined, Look>();

/** The user's own cells stand at the foot of a tall row. So do these then, except text that may not all show. */
export const atFoot = (cells: readonly PlanCell[], widths: readonly number[]): PlanCell[] =>
  cells.map((cell, column) => {
    if (!isStyled(cell) || widths[column] === WIDEST) return cell;
    if (!FOOTED.has(cell.look)) FOOTED.set(cell.look, { ...cell.look, valign: undefined });
    return { value: cell.value, look: FOOTED.get(cell.look) };
  });

export interface Dress {
  widths: number[];
  headings: StyledValue[];
  row(cells: readonly Cell[]): PlanCell[];
}

/** For a table of results with those headings and rows. */
export function dressFor(headings: readonly string[], rows: readonly (readonly Cell[])[]): Dress {
  const columns = headings.map((heading, index) => {
    const cells = rows.map((row) => row[index]);
    const look = cells.some((cell) => typeof cell === "number") ? HEADING : TEXT_HEADING;
    return { heading: { value: heading, look }, width: widthFor(heading, cells), dress: dresserOf(heading, cells) };
  });
  return {
    widths: columns.map(({ width }) => width),
    headings: columns.map(({ heading }) => heading),
    row: (cells) => columns.map(({ dress }, index) => dress(cells[index] ?? "")),
  };
}

export interface DressedTable {
  widths: number[];
  rows: PlanCell[][];
}

export function dressedTable([headings = [], ...body]: ResultTable): DressedTable {
  const dress = dressFor(headings.map(String), body);
  return { widths: dress.widths, rows: [dress.headings, ...body.map(dress.row)] };
}

/** A sheet that is one table of results. */
export function tableSheet(name: string, table: ResultTable): SheetPlan {
  const { widths, rows } = dressedTable(table);
  return {
    name,
    rows,
    widths,
    heights: rows.map((row) => heightFor(row, widths)),
    frozen: { rows: 1 },
    filter: { row: 0, column: 0, rows: rows.length, columns: widths.length },
    page: { landscape: true, fit: "width" },
  };
}
