import { Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";
import type { Sourced } from "../parts/figures";
import type { Cell, ResultTable } from "./table";

/** A line of a report or data sheet. `basis` is its formula, or its source and table. */
export interface Step {
  quantity: string;
  symbol: string;
  value: Cell;
  unit: string;
  basis: string;
}

const STEP_HEADINGS = ["Quantity", "Symbol", "Value", "Unit", "Basis"];

export const step = (quantity: string, symbol: string, value: Cell, unit: string, basis: string): Step => ({
  quantity,
  symbol,
  value,
  unit,
  basis,
});

/** A step for a figure that a source may lack. It is then `#N/A`, with the reason as its basis. */
export const figureStep = (quantity: string, symbol: string, figure: Sourced | Problem, unit: string): Step =>
  figure instanceof Problem
    ? step(quantity, symbol, figure, unit, figure.message)
    : step(quantity, symbol, figure.value, unit, figure.basis);

/** A line that opens a part of a report. */
export const title = (text: string): Step => step(text, "", "", "", "");

export function stepIn(system: UnitSystem, metric: Step): Step {
  const [unit, size] = unitIn(system, metric.unit);
  return { ...metric, unit, value: typeof metric.value === "number" ? metric.value / size : metric.value };
}

export function stepTable(steps: readonly Step[], system: UnitSystem = "metric"): ResultTable {
  const rows = steps.map((metric) => stepIn(system, metric));
  return [
    [...STEP_HEADINGS],
    ...rows.map(({ quantity, symbol, value, unit, basis }) => [quantity, symbol, value, unit, basis]),
  ];
}
