// What a kind of list is. Cells, the pane, the summary and the command line take any.
import { Problem } from "../base/problem";
import type { UnitSystem } from "../base/units";
import type { Sentence, Voice } from "../base/voice";
import { Fault, type Reason } from "../engineering/checks";
import type { Evaluation } from "../engineering/drive";
import type { Catalogue } from "../parts/catalogue";
import type { PriceList } from "../parts/priceList";
import type { ListWords } from "../presenting/lists";
import type { Named, Overview, SummaryPart } from "../presenting/overview";
import type { Cell, Column, Extent } from "../presenting/table";
import { problemOf } from "../presenting/wording/faults";
import type { Grid } from "../reading/cell";
import { blame, type CauseKind } from "../reading/lists/causes";
import type { GearboxOption } from "../reading/lists/gearbox";
import type { Cells } from "../reading/lists/place";
import type { RowReader } from "../reading/lists/row";
import type { Schema } from "../reading/lists/schema";
import type { Corrections } from "../reading/lists/survey";
import type { Reader } from "../reading/read";

/** The options that every kind has. */
export interface ListOptions extends Omit<Corrections, "assign">, GearboxOption {
  units?: UnitSystem;
  columns?: Extent;
}

/** As much as could be made of a row. */
export interface Outcome {
  /** The drive that the row stands or falls by. */
  evaluation?: Evaluation;
  /** Why the row is an ERROR. */
  problem?: Problem;
}

/** What a kind's judge works with. */
export interface ListContext<Options, Own extends string = never> {
  grid: Grid;
  reader: RowReader<Own>;
  options: Options;
  say: Voice;
  stock?: PriceList;
}

export interface JudgedRow<Result> extends Named {
  /** As its user counts rows. */
  row: number;
  cells: Cells;
  outcome: Result;
  /** What stands beside it, in metric units. Empty in a kind that gives a total. */
  results: readonly Cell[];
}

/** Judges the rows of one list. Every part of a `Result` is optional, since a row may come to a problem alone. */
export interface Judge<Result extends Outcome> {
  /** Why the list cannot be evaluated. It is asked only once the columns are clear. */
  doubt?(): Sentence | undefined;
  /** It may throw a Problem or a Fault, which is then the outcome. */
  judge(cells: Cells): Result;
  /** The metric cells beside a row, starting with its status and reason. Undefined leaves ERROR and the problem. */
  results?(outcome: Result): Cell[] | undefined;
  /** Takes each row in turn, when a summary or a total is wanted. */
  gather?(row: JudgedRow<Result>): void;
  /** The metric rows of a kind that gives a total. */
  total?(): Cell[][];
  /** One line on what was gathered, in place of the count of each status. */
  line?(): string;
  /** The headline of its summary, where that is not its line. */
  headline?(): string;
  /** The tables of its summary. */
  summary?(overview: Overview): SummaryPart[];
}

export interface ListKind<
  Options extends ListOptions = ListOptions,
  Result extends Outcome = Outcome,
  Own extends string = string,
> {
  /** Its command. */
  name: string;
  /** Whether its results stand beside the list, row for row, or are one table for the whole of it. */
  gives: "rows" | "total";
  takesStock?: true;
  /** Beside the results of a retrofit, it reads the drives that were left as they were too. */
  readsLeftAlone?: true;
  words: ListWords;
  schema: Schema;
  options(catalogue: Catalogue): Record<string, Reader<unknown>>;
  columns(options: Options): readonly Column[];
  start(context: ListContext<Options, Own>): Judge<Result>;
}

const CAUSES: Partial<Record<Reason["cause"], CauseKind>> = {
  unrated: "unrated",
  unratedWidth: "unrated",
  beltTooShort: "geometry",
};

/** What was thrown as a Problem with its cause. Anything else is a bug, and passes on. */
export function problemIn(error: unknown): Problem {
  if (error instanceof Fault) return blame(problemOf(error), CAUSES[error.reason.cause] ?? "other");
  if (error instanceof Problem) return error;
  throw error;
}
