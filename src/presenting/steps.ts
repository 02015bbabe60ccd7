import { Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";
import type { Measure } from "../engineering/finding";
import type { Sourced } from "../parts/figures";
import type { Cell, Extent, ResultTable } from "./table";

/** What a line of a report or data sheet is. Code knows it by `id`; people and cells know it by `quantity`. */
export interface Line {
  id: string;
  quantity: string;
  symbol: string;
  unit: string;
}

/** A line with its value. `basis` is its formula, or its source and table. */
export interface Step extends Line {
  value: Cell;
  basis: string;
  /** On the line of a check. */
  measure?: Measure;
}

const STEP_HEADINGS = ["Quantity", "Symbol", "Value", "Unit", "Basis"];

export const line = (id: string, quantity: string, unit = "", symbol = ""): Line => ({ id, quantity, symbol, unit });

type LineFacts = [quantity: string, unit?: string, symbol?: string];

/** Some lines, by their ids. */
export function linesOf<Id extends string>(table: Record<Id, LineFacts>): Record<Id, Line> {
  const lines = Object.entries<LineFacts>(table).map(([id, facts]) => [id, line(id, ...facts)]);
  return Object.fromEntries(lines) as Record<Id, Line>;
}

export const step = (of: Line, value: Cell, basis = ""): Step => ({ ...of, value, basis });

/** A step for a figure that a source may lack. It is then `#N/A`, with the reason as its basis. */
export const figureStep = (of: Line, figure: Sourced | Problem): Step =>
  figure instanceof Problem ? step(of, figure, figure.message) : step(of, figure.value, figure.basis);

/** A step, if there is a value for it. */
export const stepIf = (of: Line, value: Cell | undefined, basis?: string): Step[] =>
  value === undefined ? [] : [step(of, value, basis)];

/** A line that opens a part of a report. */
export const title = (text: string): Step => step(line("title", text), "");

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
