// The front door for lists, row for row. Cell functions take it whole; the pane and the command line take it in parts.
import { attempt, badInput, Problem } from "../base/problem";
import { Voice, voiceOf } from "../base/voice";
import { findDesigns } from "../engineering/design/design";
import { diagnose } from "../engineering/design/diagnose";
import { smallestFix } from "../engineering/design/fix";
import type { Request } from "../engineering/design/request";
import { evaluate } from "../engineering/drive";
import type { Belt } from "../parts/belt";
import { BUILT_IN, Catalogue } from "../parts/catalogue";
import { CHECK_HEADINGS, checkCells, designCells, DESIGNLIST_HEADINGS } from "../presenting/lists";
import { Columns, type Cell, type ResultTable } from "../presenting/table";
import { diagnosisText } from "../presenting/wording/design";
import { isBlank, type Grid } from "../reading/cell";
import { driveOf } from "../reading/drive";
import { checkOptions, readListedDrive, type ListedDrive } from "../reading/lists/check";
import { designListOptions, readListedDuty } from "../reading/lists/design";
import type { ListKind } from "../reading/lists/fields";
import { RowReader, type Cells } from "../reading/lists/row";
import { surveyList, type Corrections, type Survey } from "../reading/lists/survey";
import { readOptions, type OptionsInput } from "../reading/options";
import { readShelf } from "../reading/request";
import { entry } from "./answer";

export const STATUSES = ["OK", "WARN", "FAIL", "ERROR"] as const;
export type Status = (typeof STATUSES)[number];

export interface ListSettings {
  /** The built-in one, unless the user has rating cards. */
  catalogue?: Catalogue;
  options?: OptionsInput;
  stock?: readonly Belt[];
  assign?: Corrections["assign"];
}

function checkRow({ given, load, measured, unknownMachine }: ListedDrive, say: Voice): Cell[] {
  const evaluation = evaluate(driveOf(given), load, measured);
  const fix = evaluation.verdict === "FAIL" ? smallestFix(evaluation) : undefined;
  return checkCells(evaluation, fix, say, unknownMachine);
}

function designRow(request: Request, say: Voice): Cell[] {
  const [best] = findDesigns(request);
  return best ? designCells(best, say) : ["FAIL", diagnosisText(diagnose(request), say)];
}

export class ListRun {
  readonly survey: Survey;
  /** How many of the rows evaluated so far have each status. */
  readonly tally: Record<Status, number> = { OK: 0, WARN: 0, FAIL: 0, ERROR: 0 };
  readonly columns: Columns;
  private readonly say: Voice;
  private readonly reader: RowReader;
  private readonly evaluate: (cells: Cells) => Cell[];

  /** Throws a Problem for a bad option. What is wrong with the list itself is in `survey.doubts`. */
  constructor(
    private readonly grid: Grid,
    kind: ListKind,
    { catalogue = BUILT_IN, options, stock, assign }: ListSettings = {},
  ) {
    const checking = kind === "check" ? readOptions(options, checkOptions(catalogue)) : undefined;
    const designing = kind === "design" ? readOptions(options, designListOptions(catalogue)) : {};
    const { decimal, ignore, service, units } = checking ?? designing;
    const say = (this.say = voiceOf(units));
    this.survey = surveyList(catalogue, grid, kind, { decimal, ignore, assign });
    this.columns = new Columns(checking ? CHECK_HEADINGS : DESIGNLIST_HEADINGS, units);
    const reader = (this.reader = new RowReader(catalogue, this.survey));
    this.evaluate = entry(
      checking
        ? (cells: Cells) => checkRow(readListedDrive(reader, cells, checking), say)
        : (cells: Cells) => designRow(readListedDuty(reader, cells, designing, stock), say),
    );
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
    const row = result instanceof Problem ? ["ERROR", result.in(this.say)] : result;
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

/** The belts in a range of designations; undefined for a blank. */
export const readStock = (grid: Grid | null | undefined, catalogue = BUILT_IN): Belt[] | undefined =>
  readShelf(catalogue, grid);
