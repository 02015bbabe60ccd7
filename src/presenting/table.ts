import { Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";

/** A cell of a result. A Problem stands for a figure that no source gives. */
export type Cell = string | number | Problem;

/** A rectangle of cells with its headings. */
export type ResultTable = Cell[][];

/** Whether a table has the columns that it has only when asked. */
export type Extent = "standard" | "all";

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
