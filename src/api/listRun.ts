// Takes a list of any kind from its cells to its results.
import { badInput } from "../base/problem";
import { plainVoice, spoken, voiceOf, type Voice } from "../base/voice";
import { BUILT_IN, type Catalogue } from "../parts/catalogue";
import type { PriceList } from "../parts/priceList";
import { accountLines, accountPart, type PassedRows } from "./listAccount";
import {
  Digest,
  headlineOf,
  MOST_NAMED,
  STATUSES,
  tallyLine,
  type Named,
  type Status,
  type Summary,
} from "../presenting/overview";
import { stockNotes } from "../presenting/purchasing/price";
import { Columns, type Cell, type ResultTable } from "../presenting/table";
import { isBlank, type Grid } from "../reading/cell";
import { causeOf, isReplaceable, unread } from "../reading/lists/causes";
import { Fillers } from "../reading/lists/filler";
import { withPairsKept } from "../reading/lists/map";
import { isVoid } from "../reading/lists/marks";
import type { Cells } from "../reading/lists/place";
import { compareSeconds } from "../reading/lists/repeats";
import { RowReader } from "../reading/lists/row";
import { surveyList, surveyMixedList, type Corrections, type OwnResults, type Survey } from "../reading/lists/survey";
import { UnusedColumns } from "../reading/lists/unused";
import { readOptions, type OptionsInput } from "../reading/options";
import { problemIn, type Judge, type ListKind, type ListOptions, type Outcome } from "./listKind";
import { writers } from "./listKinds";
import { compareService } from "./listService";

export interface ListSettings {
  /** The built-in one, unless the user has rating cards. */
  catalogue?: Catalogue;
  options?: OptionsInput;
  stock?: PriceList;
  /** What headings mean, each as in "Riem=belt", beside those of the option. */
  map?: readonly string[];
  assign?: Corrections["assign"];
  formatAt?: OwnResults["formatAt"];
  /** Gather an overview from the rows as they are asked for. */
  summarise?: boolean;
  /** The number by which its user knows a row of the grid. */
  rowNumber?: (index: number) => number;
  /** Round the figures in sentences, for results that people read and no formula does. */
  plain?: boolean;
}

export class ListRun<Result extends Outcome = Outcome> {
  readonly survey: Survey;
  /** How many of the rows evaluated so far have each status. */
  readonly tally: Record<Status, number> = { OK: 0, WARN: 0, FAIL: 0, ERROR: 0 };
  /** How many of those with ERROR hold a V-belt, a chain or the like. */
  replaceable = 0;
  readonly columns: Columns;
  readonly options: ListOptions;
  readonly say: Voice;
  private readonly passed: PassedRows = { count: 0, rows: [] };
  private readonly reader: RowReader<string>;
  private readonly judge: Judge<Result>;
  private readonly fillers: Fillers;
  private readonly unused: UnusedColumns;
  /** What of the price list was passed over. It is said once, beside the first drive. */
  private readonly stockNotes: string[];
  private readonly digest?: Digest;

  /** Throws a Problem for a bad option. What is wrong with the list itself is in `survey.doubts`. */
  constructor(
    private readonly grid: Grid,
    readonly kind: ListKind<ListOptions, Result>,
    private readonly settings: ListSettings = {},
  ) {
    const { catalogue = BUILT_IN, assign, formatAt, stock } = settings;
    const readers = kind.options(catalogue);
    const options: ListOptions = readOptions(withPairsKept(settings.options, Object.keys(readers)), readers);
    this.options = options;
    const { decimal, ignore, units } = options;
    const map = [...(options.map ?? []), ...(settings.map ?? [])];
    this.say = settings.plain ? plainVoice(units) : voiceOf(units);
    this.columns = new Columns(kind.columns(options), units);
    const survey = kind.readsLeftAlone ? surveyMixedList : surveyList;
    this.survey = survey(catalogue, grid, kind.schema, {
      decimal,
      ignore,
      assign,
      map,
      formatAt,
      writers: writers(),
    });
    this.reader = new RowReader(catalogue, grid, this.survey);
    this.stockNotes = stockNotes(stock);
    this.fillers = new Fillers(this.reader, grid);
    this.unused = new UnusedColumns(this.reader, options);
    this.judge = kind.start({ grid, reader: this.reader, options, say: this.say, stock });
    const doubt = this.survey.doubts.length === 0 && this.judge.doubt?.();
    if (doubt) this.survey.doubts.push(doubt);
    if (settings.summarise || kind.gives === "total") this.digest = new Digest();
  }

  /** Throws the first reason why the list cannot be evaluated, if there is one. */
  requireClear(): this {
    const [doubt] = this.survey.doubts;
    if (doubt) throw badInput(doubt);
    return this;
  }

  /** Takes in a row of the list, and gives what stands beside it: the headings, a verdict, or blanks. */
  row(index: number): Cell[] {
    const { survey, columns, judge } = this;
    if (index === survey.headingRow) return [...columns.headings];
    const cells = this.driveAt(index);
    if (!cells) {
      this.passOver(index);
      return columns.row([]);
    }
    const outcome = this.judged(cells);
    const results = judge.results ? this.resultsOf(outcome) : [];
    if (results.length > 1 && this.stockNotes.length > 0)
      results[1] = [results[1], ...this.stockNotes.splice(0)].join(" ");
    const status = STATUSES.find((one) => one === results[0]);
    if (status) this.tally[status]++;
    if (outcome.problem && isReplaceable(outcome.problem)) this.replaceable++;
    if (this.digest) this.gather(this.digest, index, cells, outcome, results, status);
    return columns.row(results);
  }

  /** What is made of one row, without counting it; undefined for a row that describes no drive. */
  outcome(index: number): Result | undefined {
    const cells = this.driveAt(index);
    return cells && this.judged(cells);
  }

  /** A row's name, and its number as its user counts rows. */
  named(index: number): Named & { row: number } {
    const row = this.settings.rowNumber?.(index) ?? index + 1;
    return { index, row, tag: this.reader.tag(this.grid[index] ?? []) || `Row ${row}` };
  }

  private passOver(index: number): void {
    if (index < this.survey.firstRow || (this.grid[index] ?? []).every(isVoid)) return;
    if (this.passed.count++ < MOST_NAMED) this.passed.rows.push(this.named(index).row);
  }

  private driveAt(index: number): Cells | undefined {
    const cells = index < this.survey.firstRow ? undefined : this.reader.start(index);
    return cells && !this.fillers.has(cells) ? cells : undefined;
  }

  private judged(cells: Cells): Result {
    const { length } = this.survey.headings;
    try {
      // In a text file, a decimal comma outside quotes splits a cell and moves every later one to the wrong column.
      if (cells.length <= length || cells.slice(length).every(isBlank))
        return this.doubted(cells, this.judge.judge(cells));
      const counts = `The row has ${cells.length} cells, but the heading has ${length}.`;
      throw unread("shifted", undefined, `${counts} A stray separator may have shifted its columns.`);
    } catch (error) {
      return { problem: problemIn(error) } as Result;
    }
  }

  /** Holds the row's other columns against what was made of it, whatever the kind. */
  private doubted(cells: Cells, outcome: Result): Result {
    const { reader, options } = this;
    const { evaluation, problem } = outcome;
    if (problem) return outcome;
    compareSeconds(reader, cells);
    if (evaluation) compareService(reader, cells, options, evaluation);
    this.unused.doubt(cells, evaluation);
    return outcome;
  }

  /** The kind's cells, with what the reader has to add: its warnings go before routine reasons, and its remarks last. */
  private resultsOf(outcome: Result): Cell[] {
    const { say, reader } = this;
    const results = this.judge.results?.(outcome) ?? ["ERROR", outcome.problem?.in(say) ?? ""];
    if (outcome.problem || reader.warnings.length + reader.remarks.length === 0) return results;
    const [status, reason] = results;
    const warnings = status === "" ? new Set() : new Set(reader.warnings.map((warning) => spoken(warning, say)));
    const reasons = status === "FAIL" ? [reason, ...warnings] : [...warnings, reason];
    if (status === "OK" && warnings.size > 0) results[0] = "WARN";
    results[1] = [...reasons, ...reader.remarks.map((remark) => spoken(remark, say))].join(" ");
    return results;
  }

  private gather(digest: Digest, index: number, cells: Cells, outcome: Result, results: Cell[], status?: Status): void {
    const { row, ...named } = this.named(index);
    const text = (id: string): string => String(results[this.columns.indexOf(id)] ?? "");
    this.judge.gather?.({ ...named, row, cells, outcome, results });
    if (outcome.problem) digest.addUnread(named, causeOf(outcome.problem), outcome.problem.in(this.say));
    else if (status && status !== "ERROR") {
      const describe = () => ({ ...named, row, belt: text("belt"), reason: text("reason"), fix: text("suggestion") });
      digest.addDrive(status, outcome.evaluation?.findings ?? [], describe);
    }
  }

  /** The whole result: a row for each row of the list, or the kind's total. */
  table(): ResultTable {
    this.requireClear();
    if (this.kind.gives === "rows") return this.grid.map((_, index) => this.row(index));
    this.grid.forEach((_, index) => this.row(index));
    return this.total();
  }

  /** What the rows taken in so far come to, in a kind that gives a total. */
  total(): ResultTable {
    return this.columns.table(this.judge.total?.() ?? []);
  }

  /** The same in one line. */
  summary(): string {
    return this.judge.line?.() ?? tallyLine(this.tally, this.replaceable);
  }

  /** Which column was taken as what, and which columns and rows were not used so far, in a few sentences. */
  account(): string[] {
    return accountLines(this.survey.account, this.passed);
  }

  /** The summary at length. It needs the setting `summarise`. */
  overview(): Summary {
    if (!this.digest) throw new Error("The run was not told to summarise.");
    const { words } = this.kind;
    const overview = this.digest.overview(this.tally, this.replaceable, words);
    const all = [...(this.judge.summary?.(overview) ?? []), accountPart(this.survey.account, this.passed)];
    const parts = all.filter(({ table, text }) => table.length > 1 || text);
    const headline = this.judge.headline?.() ?? this.judge.line?.() ?? headlineOf(overview, words);
    return { ...overview, title: words.title, headline, parts };
  }
}
