import type { Erratum, Figure, PrintedTable, Range } from "../../catalog/types";
import { at, last, SLACK } from "../base/lookup";
import { Catalogue } from "./catalogue";

const UNCORRECTED = new Map<string, Erratum>();

/** A row of a catalogue table, read by column heading. */
export class Row {
  /** The errata that changed this row, by column heading. */
  corrections: ReadonlyMap<string, Erratum> = UNCORRECTED;

  constructor(
    readonly table: Table,
    public cells: readonly Figure[],
  ) {}

  /** The number in a column; undefined where nothing is printed. */
  optional(column: string): number | undefined {
    const cell = this.cells[this.table.columns.indexOf(column)];
    return typeof cell === "number" ? cell : undefined;
  }

  number(column: string): number {
    const value = this.optional(column);
    if (value === undefined) throw new Error(`${this.table.id} has no number under ${column}`);
    return value;
  }

  text(column: string): string {
    return String(this.cells[this.table.columns.indexOf(column)] ?? "");
  }

  /** Where the row comes from, and whether the given column was corrected. */
  cite(column = ""): string {
    const origin =
      this.table.printed.source === "several" ? this.table.catalogue.sourceName(this.text("Source")) : this.table.cite;
    const erratum = this.corrections.get(column);
    return erratum ? `${origin}. ${correctedNote(erratum)}` : origin;
  }
}

/** A catalogue table with its errata applied. */
export class Table {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Source and place, as in "ContiTech Synchrobelt (2002), Table 35". */
  readonly cite: string;

  constructor(
    readonly catalogue: Catalogue,
    readonly id: string,
    readonly printed: PrintedTable,
  ) {
    this.columns = printed.columns;
    this.rows = printed.rows.map((cells) => new Row(this, cells));
    this.cite =
      printed.source === "several" ? "Several makers" : `${catalogue.sourceName(printed.source)}, ${printed.ref}`;
    for (const erratum of catalogue.errata) if (erratum.corrects?.[id]) this.correct(erratum);
  }

  private correct(erratum: Erratum): void {
    for (const [key, heading, printed, used] of erratum.corrects?.[this.id] ?? []) {
      const leading = [key].flat();
      const index = this.printed.rows.findIndex((cells) => leading.every((cell, i) => cells[i] === cell));
      const row = at(this.rows, index);
      const column = this.columns.indexOf(heading);
      if (row.cells[column] !== printed) throw new Error(`The erratum for ${erratum.where} does not match ${this.id}`);
      row.cells = row.cells.map((cell, place) => (place === column ? used : cell));
      row.corrections = new Map(row.corrections).set(heading, erratum);
    }
  }

  numbers(column: string): number[] {
    return this.rows.map((row) => row.number(column));
  }

  where(column: string, value: Figure | undefined): Row[] {
    const index = this.columns.indexOf(column);
    return this.rows.filter((row) => row.cells[index] === value);
  }

  /** The first row that holds `value` in a column. */
  row(column: string, value: Figure): Row {
    return at(this.where(column, value), 0);
  }

  /** A named figure from a table of rules. */
  rule(name: string): number {
    return this.row("Rule", name).number("Value");
  }

  /** The same, for a rule that only some sources have. */
  findRule(name: string): number | undefined {
    return this.where("Rule", name)[0]?.number("Value");
  }

  /** The row whose band, from "Over (mm)" to "Up to (mm)" inclusive, holds a size. An open end has no figure. */
  band(size: number): Row | undefined {
    return this.rows.find(
      (row) =>
        size > (row.optional("Over (mm)") ?? 0) + SLACK && size <= (row.optional("Up to (mm)") ?? Infinity) + SLACK,
    );
  }

  /** What the source adds to its last row for a length past `endColumn`: a step for each stretch begun. */
  addedBeyond(length: number, endColumn: string): number {
    const { add, per } = this.printed.beyond ?? { add: NaN, per: 1 };
    return add * Math.max(0, Math.ceil((length - last(this.rows).number(endColumn)) / per - SLACK));
  }
}

export const correctedNote = ({ where, printed, used }: Erratum): string =>
  `Corrected: ${where}: printed ${printed}, used ${used}`;

/** Whether a table is a range's own, or another's from the same publication. */
export const isOwn = (range: Range, table: Table): boolean =>
  table.id.startsWith(`${range.name}.`) || table.printed.source === range.source;

/** The citation of a table as a range uses it, marked when the range borrows it. */
export const citeFor = (range: Range, used: Table): string =>
  isOwn(range, used) ? used.cite : `Borrowed: ${used.cite}`;
