// The one list reader. It finds the heading, the columns, their units and the decimal mark of a list as a whole.
import { quote, squeeze } from "../../base/format";
import type { Sentence } from "../../base/voice";
import { Catalogue } from "../../parts/catalogue";
import { isBlank, readText, type Grid } from "../cell";
import { parseNumber, type DecimalMark } from "../number";
import { oneOf, type Reader } from "../read";
import { unitExamples, unitFactor } from "../units";
import { headingText, matchColumns, type Column } from "./columns";
import { FIELDS, fieldsOf, NEEDS, type Field, type ListKind } from "./fields";
import { claimsOf } from "./headings";
import { isUnitRow, remarkDoubts, unitColumnOf, unitText } from "./units";

const readMarkName = oneOf(["point", "comma"], { ".": "point", ",": "comma", dot: "point" });
const readMark: Reader<DecimalMark> = (cell, name) => (readMarkName(cell, name) === "comma" ? "," : ".");
const readHeadings: Reader<string[]> = (cell, name) => readText(cell, name, "headings separated by commas").split(",");

/** The options that settle what a list leaves in doubt. */
export const SURVEY_OPTIONS = { decimal: readMark, ignore: readHeadings };

export interface Corrections {
  decimal?: DecimalMark;
  /** Headings of columns to pass over. */
  ignore?: readonly string[];
  /** The user's own choice for a column, by index. Without a field the column is not used. */
  assign?: ReadonlyMap<number, { field?: Field; unit?: string }>;
}

export interface Survey {
  kind: ListKind;
  headingRow: number;
  /** The row after the heading, or after a row of units below it. */
  firstRow: number;
  headings: string[];
  columns: Column[];
  decimal?: DecimalMark;
  /** Why the list cannot be evaluated as it stands. Empty when it can. */
  doubts: Sentence[];
}

const ROWS_SEARCHED = 200;
const SAMPLE_ROWS = 50;

/** The row that names the most fields. */
function findHeadingRow(grid: Grid, kind: ListKind): number {
  const fields = fieldsOf(kind);
  let [best, most] = [0, 0];
  grid.slice(0, ROWS_SEARCHED).some((row, index) => {
    const claims = row.flatMap((cell) =>
      typeof cell === "string" && !/^\s*\d/.test(cell) ? claimsOf(headingText(cell)) : [],
    );
    const named = new Set(claims.map(({ field }) => field).filter((field) => fields.includes(field)));
    if (named.size > most) [best, most] = [index, named.size];
    return NEEDS[kind].every((need) => need.some((field) => named.has(field)));
  });
  return most > 0
    ? best
    : Math.max(
        0,
        grid.findIndex((row) => !row.every(isBlank)),
      );
}

/** Looks at every number stored as text, for the decimal mark and for a second heading that changes the columns. */
function scanRows(grid: Grid, survey: Survey): void {
  const numeric = survey.columns.filter(({ field }) => FIELDS[field].dimension);
  const marks = new Set<DecimalMark | undefined>();
  for (let index = survey.firstRow; index < grid.length; index++) {
    let [headings, changed] = [0, false];
    for (const column of numeric) {
      const cell = grid[index]?.[column.index];
      if (typeof cell !== "string" || cell === "" || /^\d+$/.test(cell)) continue;
      const number = parseNumber(cell);
      if (number) marks.add(number.proves);
      else if (claimsOf(headingText(cell)).length > 0) {
        headings++;
        changed ||= headingText(cell) !== headingText(grid[survey.headingRow]?.[column.index]);
      }
    }
    if (headings > 1 && changed && !isUnitRow(grid[index] ?? [])) {
      survey.doubts.push(
        `Row ${index + 1} of the list is a second heading that differs from the first. Give each part on its own.`,
      );
      return;
    }
  }
  if (marks.has(".") !== marks.has(",")) survey.decimal ??= marks.has(".") ? "." : ",";
}

function missingColumns({ kind, columns, headings }: Survey): string[] {
  const unmet = NEEDS[kind].filter((need) => !columns.some(({ field }) => need.includes(field)));
  if (unmet.length === 0) return [];
  const names = [...new Set(unmet.map(([field]) => `"${FIELDS[field as Field].label}"`))].join(", ");
  const unused = headings.filter((heading, index) => heading && !columns.some((column) => column.index === index));
  const hint = unused.length > 0 ? ` Not understood: ${unused.slice(0, 6).map(quote).join(", ")}.` : "";
  return [`The list needs a heading row, and has no column for ${names}.${hint}`];
}

function assigned(headings: readonly string[], { assign }: Corrections, doubts: Sentence[]): Column[] {
  const columns = [...(assign ?? [])].flatMap(([index, { field, unit }]) =>
    field ? { index, heading: headings[index] || FIELDS[field].label, field, unit } : [],
  );
  for (const [place, { field, unit }] of columns.entries()) {
    const { label, dimension } = FIELDS[field];
    if (columns.findIndex((other) => other.field === field) < place) doubts.push(`Two columns are set to ${label}.`);
    if (unit && dimension && !unitFactor(dimension, unit)) doubts.push(`${label} takes ${unitExamples(dimension)}.`);
  }
  return columns;
}

export function surveyList(catalogue: Catalogue, grid: Grid, kind: ListKind, corrections: Corrections = {}): Survey {
  const headingRow = findHeadingRow(grid, kind);
  const below = grid[headingRow + 1] ?? [];
  const units = isUnitRow(below) ? below.map(unitText) : undefined;
  const plain = Array.from(grid[headingRow] ?? [], headingText);
  const headings = plain.map((heading, index) => {
    const unit = units?.[index];
    return heading && unit && /[\p{L}%"]/u.test(unit) ? `${heading} (${unit})` : heading;
  });
  const firstRow = headingRow + (units ? 2 : 1);
  const sample = grid.slice(firstRow, firstRow + SAMPLE_ROWS);

  const doubts: Sentence[] = [];
  const chosen = assigned(headings, corrections, doubts);
  const skipped = new Set(corrections.assign?.keys());
  for (const name of corrections.ignore ?? []) {
    const index = plain.findIndex((heading, place) => squeeze(heading) === squeeze(name) && !skipped.has(place));
    if (index < 0) doubts.push(`ignore names ${quote(name.trim())}, but the list has no such heading.`);
    skipped.add(index);
  }
  const matching = matchColumns(
    catalogue,
    headings,
    sample,
    kind,
    skipped,
    chosen.map(({ field }) => field),
  );
  const columns = [...chosen, ...matching.columns].sort((a, b) => a.index - b.index);
  // A unit that the user has chosen is final.
  for (const column of columns)
    if (!(chosen.includes(column) && column.unit)) column.unitColumn = unitColumnOf(column, columns, sample);
  const footnotes = grid
    .slice(Math.max(firstRow, grid.length - SAMPLE_ROWS))
    .filter((row) => row.filter((cell) => !isBlank(cell)).length === 1);
  doubts.push(
    ...matching.doubts,
    ...remarkDoubts([...grid.slice(0, headingRow), ...footnotes], matching.columns, sample),
  );

  const survey: Survey = { kind, headingRow, firstRow, headings, columns, decimal: corrections.decimal, doubts };
  if (doubts.length === 0) doubts.push(...missingColumns(survey));
  scanRows(grid, survey);
  return survey;
}
