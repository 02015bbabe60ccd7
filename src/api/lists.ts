// The front door for lists, row for row. Cell functions take it whole; the pane and the command line take it in parts.
import { badInput } from "../base/problem";
import { plainVoice, spoken, voiceOf, type Voice } from "../base/voice";
import type { Verdict } from "../engineering/finding";
import type { Belt } from "../parts/belt";
import { BUILT_IN, type Catalogue } from "../parts/catalogue";
import { EXTRA_HEADINGS, extraCells } from "../presenting/designs";
import { CHECK_HEADINGS, DESIGNLIST_HEADINGS } from "../presenting/lists";
import { Digest, MOST_NAMED, STATUSES, type Named, type Overview, type Status } from "../presenting/overview";
import { Columns, type Cell, type ResultTable } from "../presenting/table";
import { isBlank, type Grid } from "../reading/cell";
import { causeOf, unread } from "../reading/lists/causes";
import { checkOptions, diametersDoubt, type CheckOptions } from "../reading/lists/check";
import { designListOptions, type DesignListOptions } from "../reading/lists/design";
import type { ListKind } from "../reading/lists/fields";
import { withPairsKept } from "../reading/lists/map";
import type { Cells } from "../reading/lists/place";
import { RowReader } from "../reading/lists/row";
import { surveyList, type Corrections, type Survey } from "../reading/lists/survey";
import { readOptions, type OptionReaders, type OptionsInput } from "../reading/options";
import { readShelf } from "../reading/request";
import { designedRow, rowChecker, withCells, type Outcome } from "./listRows";
import { Spares } from "./listSpares";

export {
  shownPerCent,
  STATUSES,
  summaryParts,
  type Named,
  type Overview,
  type Ranked,
  type Status,
  type SummaryPart,
} from "../presenting/overview";
export type { Outcome };

export interface ListSettings {
  /** The built-in one, unless the user has rating cards. */
  catalogue?: Catalogue;
  options?: OptionsInput;
  stock?: readonly Belt[];
  /** What headings mean, each as in "Riem=belt", beside those of the option. */
  map?: readonly string[];
  assign?: Corrections["assign"];
  /** Gather an overview from the rows as they are asked for. */
  summarise?: boolean;
  /** The number by which its user knows a row of the grid. */
  rowNumber?: (index: number) => number;
  /** Round the figures in sentences, for results that people read and no formula does. */
  plain?: boolean;
}

const optionsIn = <R extends OptionReaders>(input: OptionsInput, readers: R) =>
  readOptions(withPairsKept(input, Object.keys(readers)), readers);

const NO_SERVICE = 'The list has no column for "Service factor" or "Machine". Add one, or give the option service.';
/** As many as fit in a cell, if they are short. */
const MOST_TAGS = 10_000;

export class ListRun {
  readonly survey: Survey;
  /** How many of the rows evaluated so far have each status. */
  readonly tally: Record<Status, number> = { OK: 0, WARN: 0, FAIL: 0, ERROR: 0 };
  readonly columns: Columns;
  private readonly say: Voice;
  private readonly reader: RowReader;
  private readonly checking?: CheckOptions;
  private readonly evaluate: (cells: Cells) => Outcome;
  private readonly extended: boolean;
  private readonly digest?: Digest;
  private readonly spares?: Spares;

  /** Throws a Problem for a bad option. What is wrong with the list itself is in `survey.doubts`. */
  constructor(
    private readonly grid: Grid,
    kind: ListKind,
    private readonly settings: ListSettings = {},
  ) {
    const { catalogue = BUILT_IN, options, assign } = settings;
    const checking = (this.checking = kind === "check" ? optionsIn(options, checkOptions(catalogue)) : undefined);
    const designing: DesignListOptions = checking ? {} : optionsIn(options, designListOptions(catalogue));
    const { decimal, ignore, map = [], service, units, columns } = checking ?? designing;
    this.say = settings.plain ? plainVoice(units) : voiceOf(units);
    this.extended = columns === "all";
    const headings = checking ? CHECK_HEADINGS : DESIGNLIST_HEADINGS;
    this.columns = new Columns(this.extended ? [...headings, ...EXTRA_HEADINGS] : headings, units);

    this.survey = surveyList(catalogue, grid, kind, {
      decimal,
      ignore,
      assign,
      map: [...map, ...(settings.map ?? [])],
    });
    const reader = (this.reader = new RowReader(catalogue, grid, this.survey));
    this.evaluate = checking
      ? rowChecker(reader, checking, this.say)
      : (cells) => designedRow(reader, cells, designing, this.say, settings.stock);
    if (this.survey.doubts.length === 0) {
      const serviced = service ?? reader.place("service") ?? reader.place("machine");
      const doubt = checking ? diametersDoubt(reader, grid.length, checking) : !serviced && NO_SERVICE;
      if (doubt) this.survey.doubts.push(doubt);
    }
    if (!settings.summarise) return;
    this.digest = new Digest();
    this.spares = checking && new Spares(reader, checking, MOST_NAMED);
  }

  /** Throws the first reason why the list cannot be evaluated, if there is one. */
  requireClear(): this {
    const [doubt] = this.survey.doubts;
    if (doubt) throw badInput(doubt);
    return this;
  }

  /** The result beside a row of the list: the headings, a verdict, or blanks. */
  row(index: number): Cell[] {
    const { survey, columns, say } = this;
    if (index === survey.headingRow) return [...columns.headings];
    const cells = this.driveAt(index);
    if (!cells) return columns.row([]);
    const outcome = this.judge(cells);
    const {
      evaluation,
      problem,
      cells: row = ["ERROR", problem?.in(say) ?? ""],
    } = this.checking ? withCells(outcome, say) : outcome;
    if (!problem) for (const remark of this.reader.remarks) row[1] = `${row[1]} ${spoken(remark, say)}`;
    this.tally[row[0] as Status]++;
    if (this.digest) this.gather(index, cells, outcome, row);
    if (this.extended && evaluation) row.push(...extraCells(evaluation));
    return columns.row(row);
  }

  /** What is made of one row, without counting it; undefined for a row that describes no drive. */
  outcome(index: number): Outcome | undefined {
    const cells = this.driveAt(index);
    return cells && this.judge(cells);
  }

  private driveAt(index: number): Cells | undefined {
    const cells = index < this.survey.firstRow ? undefined : this.reader.start(index);
    return cells && !this.reader.isFiller(cells) ? cells : undefined;
  }

  private judge(cells: Cells): Outcome {
    const { length } = this.survey.headings;
    // In a text file, a decimal comma outside quotes splits a cell and moves every later one to the wrong column.
    if (cells.length > length && !cells.slice(length).every(isBlank)) {
      const counts = `The row has ${cells.length} cells, but the heading has ${length}.`;
      return { problem: unread("shifted", undefined, `${counts} A stray separator may have shifted its columns.`) };
    }
    return this.evaluate(cells);
  }

  private numberOf(index: number): number {
    return this.settings.rowNumber?.(index) ?? index + 1;
  }

  private named(index: number, cells: Cells): Named {
    return { index, tag: this.reader.tag(cells) || `Row ${this.numberOf(index)}` };
  }

  private gather(index: number, cells: Cells, outcome: Outcome, row: Cell[]): void {
    const named = this.named(index, cells);
    const [status, reason = "", belt = ""] = row as string[];
    this.spares?.add(named, cells, outcome);
    if (outcome.problem) return this.digest?.addUnread(named, causeOf(outcome.problem), reason);
    this.digest?.addDrive(status as Verdict, outcome.evaluation?.findings ?? [], () => {
      const fix = this.checking ? String(row[CHECK_HEADINGS.indexOf("Suggestion")]) : "";
      return { ...named, row: this.numberOf(index), belt, reason, fix };
    });
  }

  table(): ResultTable {
    this.requireClear();
    return this.grid.map((_, index) => this.row(index));
  }

  summary(): string {
    const total = STATUSES.reduce((sum, status) => sum + this.tally[status], 0);
    return `${total} ${total === 1 ? "drive" : "drives"}: ${STATUSES.map((status) => `${this.tally[status]} ${status}`).join(", ")}`;
  }

  /** What the rows asked for so far come to. It needs the setting `summarise`. */
  overview(): Overview {
    if (!this.digest) throw new Error("The run was not told to summarise.");
    return this.digest.overview(this.survey.kind, this.tally, this.spares?.table(this.say));
  }

  /** The spares of a whole list of existing drives, with all their tags. */
  allSpares(): { table: ResultTable; leftOut: number } {
    const spares = new Spares(this.requireClear().reader, this.checking ?? {}, MOST_TAGS);
    for (let index = 0; index < this.grid.length; index++) {
      const cells = this.driveAt(index);
      if (cells) spares.add(this.named(index, cells), cells, this.judge(cells));
    }
    return { table: spares.table(this.say), leftOut: spares.unread.rows };
  }
}

/** The belts in a range of designations; undefined for a blank. */
export const readStock = (grid: Grid | null | undefined, catalogue = BUILT_IN): Belt[] | undefined =>
  readShelf(catalogue, grid);
