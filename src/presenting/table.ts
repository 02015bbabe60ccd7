import { Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";

/** A cell of a result. A Problem stands for a figure that no source gives. */
export type Cell = string | number | Problem;

/** A rectangle of cells with its headings. */
export type ResultTable = Cell[][];

/** Whether a table has the columns that it has only when asked. */
export type Extent = "standard" | "all";

/** Code knows a column by its id. Its label and unit are how it is shown. */
export interface Column {
  id: string;
  label: string;
  unit?: string;
}

/** Columns by id, each with its label and any metric unit: `{ belt: "Belt", centre: ["Centre", "mm"] }`. */
export const columnsOf = (declared: Record<string, string | readonly [label: string, unit: string]>): Column[] =>
  Object.entries(declared).map(([id, shown]) =>
    typeof shown === "string" ? { id, label: shown } : { id, label: shown[0], unit: shown[1] },
  );

export const headingOf = ({ label, unit }: Column): string => (unit ? `${label} (${unit})` : label);

/** The column of a catalogue's table, whose heading is data. */
export function printedColumn(heading: string): Column {
  const [, label = heading, unit] = /^(.*?) \((.+)\)$/.exec(heading) ?? [];
  return { id: label, label, unit };
}

/** Columns of metric figures, shown in either system. */
export class Columns {
  /** With their units in this system. */
  readonly shown: Column[] = [];
  readonly headings: string[];
  private readonly sizes: number[] = [];

  constructor(
    /** In metric units. */
    readonly declared: readonly Column[],
    readonly system: UnitSystem = "metric",
  ) {
    for (const column of declared) {
      const [unit, size] = unitIn(system, column.unit ?? "");
      this.shown.push(unit ? { ...column, unit } : column);
      this.sizes.push(size);
    }
    this.headings = this.shown.map(headingOf);
  }

  /** -1 when there is no such column. */
  indexOf(id: string): number {
    return this.shown.findIndex((column) => column.id === id);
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
