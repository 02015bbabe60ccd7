import { Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";
import type { Measure } from "../engineering/finding";
import type { Sourced } from "../parts/figures";
import type { Cell, Extent, ResultTable } from "./table";

/** A line of a report or data sheet. `basis` is its formula, or its source and table. */
export interface Step {
  quantity: string;
  symbol: string;
  value: Cell;
  unit: string;
  basis: string;
  /** On the line of a check. */
  measure?: Measure;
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

/** What `columns=all` appends. */
const MEASURE_HEADINGS = ["Needed", "Allowed", "Check unit", "Utilisation (%)"];

function measureCells(system: UnitSystem, measure?: Measure): Cell[] {
  if (!measure) return MEASURE_HEADINGS.map(() => "");
  const { needed, allowed } = measure;
  const [unit, size] = unitIn(system, measure.unit);
  return [needed / size, allowed / size, unit, allowed > 0 ? (100 * needed) / allowed : ""];
}

export function stepTable(
  steps: readonly Step[],
  system: UnitSystem = "metric",
  columns: Extent = "standard",
): ResultTable {
  const all = columns === "all";
  const rows = steps.map((metric) => {
    const { quantity, symbol, value, unit, basis } = stepIn(system, metric);
    return [quantity, symbol, value, unit, basis, ...(all ? measureCells(system, metric.measure) : [])];
  });
  return [[...STEP_HEADINGS, ...(all ? MEASURE_HEADINGS : [])], ...rows];
}
