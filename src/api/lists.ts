// Runs a list, row for row. Cell functions take it whole; the pane and the command line take it in parts.
import type { Belt } from "../parts/belt";
import { attempt, badInput, Problem } from "../base/problem";
import { Columns, type Cell, type ResultTable, type UnitSystem } from "../presenting/table";
import { isBlank, type Grid } from "../reading/cell";
import { readOptions, type OptionsInput } from "../reading/options";
import { CHECK_HEADINGS, CHECK_OPTIONS, checkRow } from "../reading/lists/check";
import { DESIGNLIST_HEADINGS, DESIGNLIST_OPTIONS, designRow } from "../reading/lists/design";
import type { ListKind } from "../reading/lists/fields";
import { RowReader, type Cells } from "../reading/lists/row";
import { surveyList, type Corrections, type Survey } from "../reading/lists/survey";

export const STATUSES = ["OK", "WARN", "FAIL", "ERROR"] as const;
export type Status = (typeof STATUSES)[number];

export interface ListSettings {
  options?: OptionsInput;
  stock?: readonly Belt[];
  assign?: Corrections["assign"];
}

export class ListRun {
  readonly survey: Survey;
  /** How many of the rows evaluated so far have each status. */
  readonly tally: Record<Status, number> = { OK: 0, WARN: 0, FAIL: 0, ERROR: 0 };
  readonly columns: Columns;
  private readonly reader: RowReader;
  private readonly evaluate: (cells: Cells) => Cell[];

  /** Throws a Problem for a bad option. What is wrong with the list itself is in `survey.doubts`. */
  constructor(
    private readonly grid: Grid,
    kind: ListKind,
    { options, stock, assign }: ListSettings = {},
  ) {
    const checking = kind === "check" ? readOptions(options, CHECK_OPTIONS) : undefined;
    const designing = kind === "design" ? readOptions(options, DESIGNLIST_OPTIONS) : {};
    const { decimal, ignore, service, units } = checking ?? designing;
    const system: UnitSystem = units ?? "metric";
    this.survey = surveyList(grid, kind, { decimal, ignore, assign });
    this.columns = new Columns(checking ? CHECK_HEADINGS : DESIGNLIST_HEADINGS, system);
    const reader = (this.reader = new RowReader(this.survey));
    this.evaluate = checking
      ? (cells) => checkRow(reader, cells, checking, system)
      : (cells) => designRow(reader, cells, designing, system, stock);
    if (
      !checking &&
      !service &&
      !reader.place("service") &&
      !reader.place("machine") &&
      this.survey.doubts.length === 0
    ) {
      this.survey.doubts.push(
        'The list has no column for "Service factor" or "Machine". Add one, or give the option service.',
      );
    }
  }

  /** Throws the first reason why the list cannot be evaluated, if there is one. */
  requireClear(): this {
    const [doubt] = this.survey.doubts;
    if (doubt) throw badInput(doubt);
    return this;
  }

  /** The result beside a row of the list: the headings, a verdict, or blanks. */
  row(index: number): Cell[] {
    const { survey, columns } = this;
    const cells = this.grid[index] ?? [];
    if (index === survey.headingRow) return [...columns.headings];
    if (index < survey.firstRow || this.reader.isFiller(cells)) return columns.row([]);
    const result = this.overflow(cells) ?? attempt(() => this.evaluate(cells));
    const row = result instanceof Problem ? ["ERROR", result.message] : result;
    this.tally[row[0] as Status]++;
    return columns.row(row);
  }

  /** In a text file, a decimal comma outside quotes splits a cell and moves every later one to the wrong column. */
  private overflow(cells: Cells): Problem | undefined {
    const { length } = this.survey.headings;
    if (cells.length <= length || cells.slice(length).every(isBlank)) return undefined;
    return badInput(
      `The row has ${cells.length} cells, but the heading has ${length}. A stray separator may have shifted its columns.`,
    );
  }

  table(): ResultTable {
    this.requireClear();
    return this.grid.map((_, index) => this.row(index));
  }

  summary(): string {
    const total = STATUSES.reduce((sum, status) => sum + this.tally[status], 0);
    return `${total} ${total === 1 ? "drive" : "drives"}: ${STATUSES.map((status) => `${this.tally[status]} ${status}`).join(", ")}`;
  }
}

/** A verdict for each existing drive in a list, with one row for each of its rows. */
export const checkList = (list: Grid, options?: OptionsInput): ResultTable =>
  new ListRun(list, "check", { options }).table();

/** The best drive for each duty in a list, with one row for each of its rows. */
export const designList = (list: Grid, options?: OptionsInput, stock?: readonly Belt[]): ResultTable =>
  new ListRun(list, "design", { options, stock }).table();
export { readStock } from "../reading/request";
