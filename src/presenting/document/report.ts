// A report as a document draws on it. Each figure is a line of the report, and stays that line on a live sheet.
import { Problem } from "../../base/problem";
import type { Voice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import type { Catalogue } from "../../parts/catalogue";
import { LINES } from "../report/lines";
import type { Line, Step } from "../steps";
import { checkTable, type CheckLabel } from "./checkTable";
import {
  INPUTS,
  literal,
  type CalculationDocument,
  type Entry,
  type Figure,
  type Formula,
  type Working,
} from "./model";

/** The columns of a report with `columns=all`, from 1. */
const COLUMNS = { value: 3, basis: 5, needed: 6, allowed: 7, unit: 8, utilisation: 9 };
export type ReportColumn = keyof typeof COLUMNS;

/** Lines that an edit may add to a report. */
const SPARE_LINES = 80;
const MOST_NOTES = 12;

/** What stands where a line is not in the report, or has no figure. */
export const NO_FIGURE = "–";

export type Judgement = Pick<CalculationDocument, "verdict" | "checks" | "notes" | "liveNotes">;

export class Report {
  private readonly bases: string[] = [];

  /** Where a document has several reports, `prefix` starts the names of the inputs and workings of each. */
  constructor(
    private readonly steps: readonly Step[],
    readonly prefix = "",
  ) {}

  private get name(): string {
    return `${this.prefix}report`;
  }

  /** The line of an id, if the report has it. */
  find({ id }: Pick<Line, "id">): Step | undefined {
    return this.steps.find((step) => step.id === id);
  }

  /** Cells know a line only by its name, and the lines move as the inputs change. */
  lookup(line: Pick<Line, "quantity"> | Formula, column: ReportColumn = "value", otherwise = NO_FIGURE): Formula {
    return (cells) => {
      const name = typeof line === "function" ? line(cells) : literal(line.quantity);
      return `IFERROR(VLOOKUP(${name},${cells.range(this.name)},${COLUMNS[column]},FALSE),${literal(otherwise)})`;
    };
  }

  entry(line: Line): Entry {
    const { value = NO_FIGURE, basis = "" } = this.find(line) ?? {};
    this.bases.push(basis);
    const unit = line.unit || undefined;
    return { value: value instanceof Problem ? NO_FIGURE : value, unit, formula: this.lookup(line) };
  }

  figure(line: Line, label = line.quantity): Figure {
    return { label, ...this.entry(line) };
  }

  /** None, where the report lacks the line. */
  figureIf(line: Line, label?: string): Figure[] {
    return this.find(line) ? [this.figure(line, label)] : [];
  }

  /** The verdict's reasons. An error's message starts with an argument's name, for which the sheet has a label. */
  private readonly reasons: Formula = (cells) => {
    const text = this.lookup(LINES.verdict, "basis", "Nothing can be calculated without the Beltwright add-in.")(cells);
    const isError = `${this.lookup(LINES.verdict)(cells)}="ERROR"`;
    const space = `FIND(" ",${text})`;
    const labelled = (prefix: string): string =>
      `VLOOKUP(${prefix && `${literal(prefix)}&`}LEFT(${text},${space}-1),${cells.range(INPUTS)},2,FALSE)`;
    const label = this.prefix ? `IFERROR(${labelled(this.prefix)},${labelled("")})` : labelled("");
    return `IF(${isError},IFERROR(${label}&MID(${text},${space},999),${text}),${text})`;
  };

  /** The lines of the notes follow one another. */
  private readonly notes: Formula = (cells) => {
    const [names, bases] = [cells.column(this.name, 1), cells.column(this.name, COLUMNS.basis)];
    const note = literal(LINES.note.quantity);
    const notes = Array.from({ length: MOST_NOTES }, (_, index) => {
      const row = `MATCH(${note},${names},0)+${index}`;
      return `IF(INDEX(${names},${row})=${note},INDEX(${bases},${row})&" ","")`;
    });
    return `IFERROR(TRIM(${notes.join("&")}),"")`;
  };

  /** The verdict, the checks and the notes, as the report has them. */
  judgement(findings: readonly Finding[], say: Voice, label?: CheckLabel): Judgement {
    const { value = "", basis = "" } = this.find(LINES.verdict) ?? {};
    this.bases.push(...findings.map(({ source = "" }) => source));
    return {
      verdict: {
        status: { value, formula: this.lookup(LINES.verdict, "value", "ERROR") },
        reasons: { value: basis, formula: this.reasons },
      },
      checks: checkTable(this, findings, say, label),
      notes: this.steps.filter(({ id }) => id === LINES.note.id).map(({ basis }) => basis),
      liveNotes: this.notes,
    };
  }

  /** The citations of what the figures and checks that were taken so far rest on. */
  sources(catalogue: Catalogue): string[] {
    const text = this.bases.join("\n");
    return Object.values(catalogue.sources).flatMap(({ name, citation }) => (text.includes(name) ? citation : []));
  }

  /** The cells in which `call` spills the report. */
  working(call: Formula, title = "The calculation, step by step"): Working {
    const spill = { rows: this.steps.length + SPARE_LINES, columns: COLUMNS.utilisation };
    return { name: this.name, title, rows: [[call]], spill };
  }
}
