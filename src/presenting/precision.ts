// How many digits a figure deserves: a length what a fitter can measure, and anything else three significant ones.
import { Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";
import type { Cell } from "./table";

const WHOLE = ["teeth", "%", "deg"];

/** `value` is in `unit`, which may be metric or not. */
export function decimalsOf(value: number, unit: string): number {
  if (WHOLE.includes(unit) && (Math.abs(value) >= 10 || Number.isInteger(value))) return 0;
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  const [two, three] = [1 - magnitude, 2 - magnitude];
  if (unit === "mm") return Math.min(8, magnitude < 0 ? two : Math.max(1, three));
  if (unit === "in") return Math.min(8, magnitude > 0 ? 2 : Math.max(3, two));
  return Math.min(8, Math.max(0, three));
}

/** A metric value as a bare number of a system, rounded. */
export function roundedIn(system: UnitSystem, value: number, metric = "", decimals?: number): number {
  const [unit, size] = unitIn(system, metric);
  return Number((value / size).toFixed(decimals ?? decimalsOf(value / size, unit)));
}

/** The same with its unit. Text stays as it is. */
export function figureText(system: UnitSystem, value: Cell, metric = "", decimals?: number): string {
  if (value instanceof Problem) return "n/a";
  if (typeof value === "string") return value;
  const [unit] = unitIn(system, metric);
  const number = String(roundedIn(system, value, metric, decimals));
  return unit === "deg" ? `${number}°` : `${number}\u00a0${unit}`.trim();
}

/** A share in whole per cent. What is over its limit never shows as 100. */
export const percentOf = (share: number): number =>
  share > 1 + 1e-9 ? Math.max(101, Math.round(share * 100)) : Math.round(share * 100);
