// Builds a sheet of labelled lines: quantity, value, unit and basis.
import { unitIn, type Cell, type UnitSystem } from "../../src/api/values";
import type { Look } from "../workbook/workbook";
import { HEADING, INPUT, type Block, type Part } from "../workbook/write";

/** Our label for a line, with its metric unit. */
export type Label = [quantity: string, unit?: string];

export class SheetLines {
  readonly values: Block["values"] = [];
  readonly looks: [Part, Look][] = [];

  constructor(
    private readonly system: UnitSystem,
    private readonly valuesOnly: boolean,
  ) {}

  /** The row that the next line takes, from 0. */
  get next(): number {
    return this.values.length;
  }

  text(text: string, look?: Look): void {
    if (look) this.looks.push([{ row: this.next, rows: 1 }, look]);
    this.values.push([text, "", "", ""]);
  }

  heading(text: string): void {
    this.values.push([]);
    this.text(text, HEADING);
  }

  /** Adds a line whose value is in the sheet's units. Returns what a formula writes for that value in metric units. */
  private line([quantity, metric = ""]: Label, value: Cell, basis: string, formula?: string): string {
    const [unit, size] = unitIn(this.system, metric);
    const shown = typeof value === "number" ? value / size : value;
    const live = formula && !this.valuesOnly;
    const format = typeof value === "number" && quantity !== "Belt teeth" ? "0.00" : undefined;
    this.values.push([
      quantity,
      live ? { formula: size === 1 ? `=${formula}` : `=${formula}/${size}`, format } : shown,
      unit,
      basis,
    ]);
    this.looks.push([{ row: this.next - 1, rows: 1 }, { wrap: true }]);
    return size === 1 ? `B${this.next}` : `(B${this.next}*${size})`;
  }

  input(label: Label, value: Cell, basis = ""): string {
    if (!this.valuesOnly) this.looks.push([{ row: this.next, column: 1, rows: 1, columns: 1 }, INPUT]);
    return this.line(label, value, basis);
  }

  /** `value` is what the formula gives now. It is what a values-only sheet holds. */
  result(label: Label, value: Cell, formula: string, basis: string): string {
    return this.line(label, value, basis, formula);
  }
}
