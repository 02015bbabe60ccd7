// The one-page document of a drive, a layout or an axis. `page.ts` renders it for print, and the pane to a sheet.
import type { UnitSystem } from "../../base/units";
import type { Cell } from "../table";

/** What a formula can refer to on the sheet. Each gives a piece of formula. */
export interface Cells {
  /** The named entry as a BELT function takes it: a metric number, text with its own unit, or "" for a blank. */
  of(name: string): string;
  /** The named table with its headings, or the named working. */
  range(name: string): string;
  /** One column of it, from 1. */
  column(name: string, column: number): string;
  /** The first cell of the named working. */
  first(name: string): string;
  /** An expression in the document's units as a number in the metric `unit`. */
  metric(expression: string, unit: string): string;
  /** The range of the user's rating cards, if any are in use. */
  ratings?: string;
}

/** A formula without its "=". It gives its value in the document's units. */
export type Formula = (cells: Cells) => string;

/** Text in a formula, which takes 255 characters in one piece. */
export const literal = (text: string): string =>
  (text.match(/[^]{1,120}/g) ?? [""]).map((piece) => `"${piece.replace(/"/g, '""')}"`).join("&");

/** The name of a range that every live sheet has: each named input, beside its label and its cell. */
export const INPUTS = "inputs";

/** The row of a report's options that makes it give an error's message as the basis of its verdict. */
export const ERRORS_AS_TEXT = ["errors", "text"];

/** One value. The page and a values-only sheet show `value`; a live sheet has the formula, if there is one. */
export interface Entry {
  /** A number is metric. */
  value: Cell;
  /** The metric unit of a number. In a table it is the column's, unless it is given here. */
  unit?: string;
  /** Where the usual precision of its unit does not suit. */
  decimals?: number;
  formula?: Formula;
  /** What formulas call it. */
  name?: string;
  /** The user may change it on a live sheet. It is shown as it was given, not rounded. */
  input?: boolean;
  /** An input that the drawing depends on. */
  drawn?: boolean;
  /** No formula gives it, so a live sheet shows it only while every input is as it was written. */
  asWritten?: boolean;
}

export interface Figure extends Entry {
  label: string;
  /** It takes a line to itself, for long text. Others go two to a line. */
  wide?: boolean;
  /** The words that an input takes. Only a live sheet shows them. */
  hint?: string;
  /** It is there to be changed on a live sheet, and says nothing to a reader. A blank input is always so. */
  liveOnly?: boolean;
}

/** A page is so many columns wide. */
export const GRID = 8;

export interface Column {
  heading: string;
  /** Of the grid; 1 by default. The last column takes what is left. */
  span?: number;
  /** Metric. The heading shows it in the document's units. */
  unit?: string;
  /** Its cells are OK, WARN or FAIL, and coloured so. */
  verdicts?: boolean;
  /** Its cells are utilisations in per cent, which the page draws as bars. */
  bars?: boolean;
}

export interface Table {
  columns: Column[];
  rows: Entry[][];
  /** What formulas call it. Only a table whose columns span 1 each is fit to be a function's argument. */
  name?: string;
}

export type Section = { title: string } & ({ figures: Figure[] } | { table: Table });

export interface TitleBlock {
  project: string;
  drive: string;
  author: string;
  date: string;
}

/** Cells beside a live sheet's page, which are not printed: a function's options, or its whole result. */
export interface Working {
  name: string;
  title: string;
  rows: (string | number | Formula)[][];
  /** The room that its one formula may spill over. */
  spill?: { rows: number; columns: number };
}

export interface Drawing {
  /** A whole SVG file, with a `viewBox`. */
  svg: string;
  /** What it shows. */
  caption: string;
}

export interface CalculationDocument {
  /** What kind of thing is calculated, such as "Timing belt drive". */
  heading: string;
  system: UnitSystem;
  titleBlock: TitleBlock;
  /** `status` is OK, WARN or FAIL. */
  verdict: { status: Entry; reasons: Entry };
  asked: Figure[];
  /** Further inputs, such as the chosen belt or a layout's pulleys. */
  given?: Section[];
  parts: Table;
  drawing?: Drawing;
  results?: Section[];
  checks: Table;
  installation: Figure[] | Table;
  /** Assumptions and advice. */
  notes?: string[];
  /** Gives them all as one text. Without it a live sheet keeps them as they were written. */
  liveNotes?: Formula;
  sources: string[];
  workings?: Working[];
}

export const CAUTION = "Ratings are the catalogues' own. Confirm a critical drive with its supplier.";

const isFilled = (section: Section): boolean => ("table" in section ? section.table.rows : section.figures).length > 0;

/** The sections that stand above the drawing, and those below it. */
export function sectionsOf(it: CalculationDocument): [above: Section[], below: Section[]] {
  const above = [{ title: "Asked for", figures: it.asked }, ...(it.given ?? []), { title: "Parts", table: it.parts }];
  const { installation } = it;
  const below = [
    ...(it.results ?? []),
    { title: "Checks", table: it.checks },
    { title: "Installation", ...(Array.isArray(installation) ? { figures: installation } : { table: installation }) },
  ];
  return [above.filter(isFilled), below.filter(isFilled)];
}

export const titleFigures = ({ project, drive, author, date }: TitleBlock): Figure[] => [
  { label: "Project", value: project },
  { label: "Author", value: author },
  { label: "Drive", value: drive },
  { label: "Date", value: date },
];

/** The figures that a page or a values-only sheet shows. */
export const forReading = (figures: readonly Figure[]): Figure[] =>
  figures.filter(({ value, liveOnly }) => value !== "" && !liveOnly);

/** Figures two to a line, or one where it is wide. */
export function linesOf(figures: readonly Figure[]): Figure[][] {
  const lines: Figure[][] = [];
  for (const figure of figures) {
    const open = lines[lines.length - 1];
    if (open?.length === 1 && !open[0]?.wide && !figure.wide) open.push(figure);
    else lines.push([figure]);
  }
  return lines;
}

/** How many columns of the grid each column of a table takes. */
export function spansOf({ columns }: Table): number[] {
  const spans = columns.slice(0, -1).map(({ span = 1 }) => span);
  return [...spans, GRID - spans.reduce((sum, span) => sum + span, 0)];
}
