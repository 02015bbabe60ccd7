// How a table of results looks on any sheet: its widths, its alignment and its rounding.
import { STATUSES } from "../../src/api/lists";
import type { Cell } from "../../src/api/values";
import { EXCEL } from "../limits";
import { HEADING } from "./looks";
import type { Block, Look, PlanCell } from "./plan";

export const RULED: Look = { border: "rows", borderColor: "#d9d9d9" };
/** Indented, to stand clear of a figure on its left. */
export const TEXT: Look = { wrap: true, align: "left", indent: 1, valign: "top" };
const FIGURE: Look = { wrap: false, align: "right", indent: 1, valign: "top" };
export const TABLE_HEADING: Look = { ...HEADING, wrap: true, valign: "top" };

/** By the unit in a heading; any other figure has two. */
const DECIMALS: Record<string, number> = {
  mm: 1,
  millimetres: 1,
  N: 0,
  lbf: 1,
  Hz: 1,
  rpm: 0,
  "%": 1,
  "kWh/year": 0,
  "money/year": 0,
  years: 1,
};
const FORMATS = [0, 1, 2, 3, 4, 5, 6].map((places) => (0).toFixed(places));

/** In characters. Longer text wraps. */
export const [NARROWEST, WIDEST] = [9, 60];
/** What the margins and a filter's button take of a heading. */
const BESIDE_HEADING = 4;

/** A width for a column, in which its heading wraps between words. */
export function widthFor(heading: unknown, cells: readonly unknown[], widest = WIDEST): number {
  const words = String(heading ?? "").split(" ");
  const longest = (texts: readonly unknown[]): number =>
    texts.reduce<number>((most, text) => Math.max(most, typeof text === "string" ? text.length : 0), 0);
  return Math.ceil(Math.min(widest, Math.max(NARROWEST, longest(words) + BESIDE_HEADING, longest(cells) * 1.1 + 2)));
}

/** The cell keeps the whole figure. A small one is shown with two digits at least. */
function formatFor(value: number, places: number): string {
  const needed = value === 0 || Math.abs(value) >= 10 ? 0 : 1 - Math.floor(Math.log10(Math.abs(value)) + 1e-9);
  return FORMATS[Math.min(Math.max(places, needed), FORMATS.length - 1)] ?? "General";
}

const clipped = (text: string): string =>
  text.length > EXCEL.characters ? `${text.slice(0, EXCEL.characters - 1)}…` : text;

export interface DressedColumn {
  heading: string;
  width: number;
  look: Look;
  /** It holds verdicts, which are coloured. */
  verdicts: boolean;
  cell(value: Cell | undefined): PlanCell;
}

/** `format` is for all its numbers. Without one, counts are whole and other figures are rounded by their unit. */
export function dressColumn(heading: string, cells: readonly (Cell | undefined)[], format?: string): DressedColumn {
  const whole = cells.every((cell) => typeof cell !== "number" || Number.isInteger(cell));
  const places = DECIMALS[/\((.*)\)/.exec(heading)?.[1] ?? ""] ?? 2;
  const filled = cells.filter((cell) => cell !== undefined && cell !== "");
  const verdicts = filled.length > 0 && filled.every((cell) => STATUSES.some((status) => status === cell));
  const largest = filled.reduce<number>((most, cell) => Math.max(most, typeof cell === "number" ? cell : 0), 0);
  return {
    heading,
    width: widthFor(heading, [...filled, largest.toFixed(whole && !format ? 0 : 3)]),
    look: filled.some((cell) => typeof cell !== "string") ? FIGURE : verdicts ? { ...TEXT, bold: true } : TEXT,
    verdicts,
    cell(value) {
      if (typeof value !== "number") return typeof value === "string" ? clipped(value) : value;
      return { number: value, format: format ?? (whole ? "0" : formatFor(value, places)) };
    },
  };
}

/** A table for any place on a sheet, which leaves the widths of its columns alone. */
export const tableBlock = (values: Block["values"]): Block => ({ values, looks: [[{ rows: 1 }, HEADING]] });
