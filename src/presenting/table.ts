import { show } from "../base/format";
import type { Problem } from "../base/problem";
import { oneOf } from "../reading/read";
import { HORSEPOWER, INCH, POUND, POUND_FORCE } from "../reading/units";

/** A cell of a result. A Problem stands for a figure that no source gives. */
export type Cell = string | number | Problem;

/** A rectangle of cells with its headings. */
export type ResultTable = Cell[][];

export type UnitSystem = "metric" | "inch";

export const readUnits = oneOf<UnitSystem>(["metric", "inch"], {
  mm: "metric",
  si: "metric",
  in: "inch",
  inches: "inch",
  imperial: "inch",
});

/** For each metric unit that has one: the inch unit, and its size in the metric one. */
const INCH_UNITS = new Map<string, [string, number]>([
  ["mm", ["in", INCH]],
  ["kW", ["hp", HORSEPOWER]],
  ["N", ["lbf", POUND_FORCE]],
  ["Nm", ["lbf·in", (POUND_FORCE * INCH) / 1000]],
  ["m/s", ["ft/min", (12 * INCH) / 60_000]],
  ["kg/m", ["lb/ft", POUND / ((12 * INCH) / 1000)]],
]);

/** The unit that stands for a metric one in a system, and its size in the metric one. */
export const unitIn = (system: UnitSystem, unit: string): [string, number] =>
  (system === "inch" && INCH_UNITS.get(unit)) || [unit, 1];

/** One of our own sentences, with its quantities in the given system. */
export function sentenceIn(system: UnitSystem, sentence: string): string {
  if (system === "metric") return sentence;
  return sentence.replace(/(\d+(?:\.\d+)?) (mm|kW|Nm|N|m\/s)\b/g, (_, value: string, metric: string) => {
    const [unit, size] = unitIn(system, metric);
    return `${show(Number(value) / size)} ${unit}`;
  });
}

/** Columns whose headings end in a metric unit, such as "Centre (mm)", shown in either system. */
export class Columns {
  readonly headings: string[] = [];
  private readonly sizes: number[] = [];

  constructor(
    metricHeadings: readonly string[],
    readonly system: UnitSystem = "metric",
  ) {
    for (const heading of metricHeadings) {
      const metric = /\((.+)\)$/.exec(heading)?.[1] ?? "";
      const [unit, size] = unitIn(system, metric);
      this.headings.push(heading.replace(`(${metric})`, `(${unit})`));
      this.sizes.push(size);
    }
  }

  /** A row of metric cells in this system's units, padded with blanks to the full width. */
  row(cells: Cell[]): Cell[] {
    while (cells.length < this.sizes.length) cells.push("");
    if (this.system === "metric") return cells;
    return cells.map((cell, column) => (typeof cell === "number" ? cell / (this.sizes[column] ?? 1) : cell));
  }

  table(rows: Cell[][]): ResultTable {
    return [[...this.headings], ...rows.map((cells) => this.row(cells))];
  }
}
