// What both renderers ask of an entry or a column.
import { unitIn, type UnitSystem } from "../../base/units";
import { decimalsOf } from "../precision";
import type { Column, Entry, Table } from "./model";

export const headingIn = (system: UnitSystem, { heading, unit }: Column): string =>
  unit && unit !== heading ? `${heading} (${unitIn(system, unit)[0]})` : heading;

/** A column of figures is set to the right. */
export const isNumeric = ({ columns, rows }: Table, column: number): boolean =>
  columns[column]?.unit !== undefined || rows.some((row) => typeof row[column]?.value === "number");

/** A number in the document's units, and how many decimals to show of it: undefined for all that it has. */
export function numberIn(system: UnitSystem, value: number, entry: Entry): { number: number; decimals?: number } {
  const [unit, size] = unitIn(system, entry.unit ?? "");
  const number = Number((value / size).toPrecision(15));
  const typed = Number(number.toPrecision(7));
  // An input that was typed in these units is shown whole. One that was converted to them has endless digits.
  if (entry.input && Math.abs(typed - number) <= 1e-11 * Math.abs(number)) return { number: typed };
  return { number, decimals: entry.decimals ?? decimalsOf(number, unit) };
}
