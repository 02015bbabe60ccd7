// The one list reader. It finds the heading, the columns, their units and the decimal mark of a list as a whole.
import { HORSEPOWER, INCH } from "../../base/units";
import type { Sentence } from "../../base/voice";
import type { Catalogue } from "../../parts/catalogue";
import { readText, type Grid } from "../cell";
import type { DecimalMark } from "../number";
import { option } from "../options";
import { oneOf, type Reader } from "../read";
import { unitExamples, unitFactor } from "../units";
import { accountOf, type ColumnUse } from "./account";
import { matchColumns, tagColumnOf, type Column, type Doubt } from "./columns";
import type { Field } from "./fields";
import { headingsOf, type Heading } from "./groups";
import { ignoredColumns, mappingOf, readPairs, sameHeading, usesOf, type Use } from "./map";
import { filledIn } from "./marks";
import { missingColumns, unmetNeeds, unsureSides } from "./refusals";
import { findEarlier, type Earlier, type Writer } from "./results";
import { hasZeroForBlank, ourRows, provedMark, SAMPLE_ROWS, secondHeading } from "./scan";
import { entryOf, type Schema } from "./schema";
import { findHeading, type HeadingRows } from "./stack";
import { remarkDoubts, unitColumnOf } from "./units";
import { headingText } from "./vocabulary";

const readMarkName = oneOf(["point", "comma"], { ".": "point", ",": "comma", dot: "point" });
const readMark: Reader<DecimalMark> = (cell, name) => (readMarkName(cell, name) === "comma" ? "," : ".");
const readHeadings: Reader<string[]> = (cell, name) => readText(cell, name, "headings separated by commas").split(",");

/** The options that settle what a list leaves in doubt. */
export const SURVEY_OPTIONS = {
  decimal: option(readMark, {
    label: "Decimal mark",
    meaning: "The decimal mark of numbers that are stored as text",
    otherwise: "the one that the list's numbers prove",
    choices: [
      ["point", "Point"],
      ["comma", "Comma"],
    ],
  }),
  ignore: option(readHeadings, {
    label: "Ignore",
    meaning: "The headings or letters of columns to pass over, separated by commas",
  }),
  map: option(readPairs, { label: "Map", meaning: "What headings mean, as in `map=Riem:belt, Toeren:rpm`" }),
};

export interface Corrections {
  decimal?: DecimalMark;
  /** Headings of columns to pass over. */
  ignore?: readonly string[];
  /** What headings mean, each as in "Riem=belt". */
  map?: readonly string[];
  /** The user's own choice for a column, by index. It wins over `map`. */
  assign?: ReadonlyMap<number, Use>;
}

/** How our own earlier results are known among a list's columns. */
export interface OwnResults {
  writers: readonly Writer[];
  /** The number format of a cell of the grid. */
  formatAt?: (row: number, column: number) => string | undefined;
}

export interface Survey extends HeadingRows {
  schema: Schema;
  headings: string[];
  columns: Column[];
  earlier: Earlier[];
  /** What became of each column. */
  account: ColumnUse[];
  /** How the rows are read that a retrofit has left as they were. */
  leftAlone?: Survey;
  /** The column that names each row. */
  tagColumn?: number;
  /** As the user gave it, or as the list's numbers prove it. */
  decimal?: DecimalMark;
  /** Unless the user gave the mark: the one to try, which holds where it gives a number of the usual size. */
  likelyDecimal?: DecimalMark;
  /** Its blanks seem to have arrived as 0. */
  zeroForBlank: boolean;
  /** Why the list cannot be evaluated as it stands. Empty when it can. */
  doubts: Sentence[];
}

/** Lists in hp or inches come from where the comma parts thousands. */
const isImperial = ({ entry: { dimension }, unit }: Column): boolean =>
  [HORSEPOWER, INCH].includes((dimension && unit && unitFactor(dimension, unit)) || 1);

function assigned(
  schema: Schema,
  headings: readonly Heading[],
  uses: ReadonlyMap<number, Use>,
  doubts: Sentence[],
): Column[] {
  const columns = [...uses].flatMap(([index, { field, unit }]) => {
    const entry = field && schema.fields[field];
    return entry
      ? { index, heading: headings[index]?.text || entry.label, field: field as Field, entry, unit, chosen: true }
      : [];
  });
  for (const [place, { field, entry, unit }] of columns.entries()) {
    const { label, dimension } = entry;
    if (columns.findIndex((other) => other.field === field) < place) doubts.push(`Two columns are set to ${label}.`);
    if (unit && dimension && !unitFactor(dimension, unit)) doubts.push(`${label} takes ${unitExamples(dimension)}.`);
  }
  return columns;
}

/** Titles, headings over others that name no column themselves, and footnotes. */
function remarksOf({ lexicon }: Schema, grid: Grid, { topRow, headingRow, firstRow }: HeadingRows): unknown[] {
  const groups = grid.slice(topRow, headingRow).flat();
  const footnotes = grid.slice(Math.max(firstRow, grid.length - SAMPLE_ROWS)).map(filledIn);
  return [
    ...grid.slice(0, topRow).flat(),
    ...groups.filter((cell) => lexicon.claimsOf(headingText(cell)).every(({ weak }) => weak)),
    ...footnotes.filter((cells) => cells.length === 1).flat(),
  ];
}

/** Throws a Problem for a `map` that cannot be read. What is wrong with the list itself is among the doubts. */
export function surveyList(
  catalogue: Catalogue,
  grid: Grid,
  schema: Schema,
  corrections: Corrections & OwnResults,
): Survey {
  const mappings = (corrections.map ?? []).map((pair) => mappingOf(pair, schema));
  const rows = findHeading(grid, schema, (text) => mappings.find(({ heading }) => sameHeading(heading, text))?.field);
  const headings = headingsOf(schema.lexicon, catalogue, grid, rows);
  const texts = headings.map(({ text }) => text);
  const body = grid.slice(rows.firstRow);
  const first = body.slice(0, SAMPLE_ROWS);
  const formats = headings.map((_, column) => corrections.formatAt?.(rows.headingRow, column) ?? "");
  const earlier = findEarlier(
    headings.map(({ own }) => own),
    first,
    corrections.writers,
    formats,
  );

  const doubts: Sentence[] = [];
  const uses = new Map([...usesOf(schema, mappings, headings, doubts), ...(corrections.assign ?? [])]);
  const chosen = assigned(schema, headings, uses, doubts);
  const skipped = ignoredColumns(headings, corrections.ignore ?? [], new Set(uses.keys()), doubts);
  const taken = chosen.map(({ field }) => field);
  const match = (cells: Grid) => matchColumns(catalogue, headings, cells, schema, skipped, taken, earlier);
  // A first look finds the belts, and so the rows that are ours.
  const ours = ourRows(catalogue, body, schema, [...chosen, ...match(first).columns]);
  const sample = ours.slice(0, SAMPLE_ROWS);
  const matching = match(sample);
  const columns = [...chosen, ...matching.columns].sort((a, b) => a.index - b.index);
  // A unit that the user has chosen is final.
  for (const column of columns)
    if (!(chosen.includes(column) && column.unit)) column.unitColumn = unitColumnOf(column, columns, texts, sample);

  const usual = columns.filter(({ entry }) => !entry.standsIn);
  const wanted = unmetNeeds(schema, usual).flat();
  const matters = ({ field }: Doubt): boolean =>
    !(entryOf(schema, field).standsIn ?? entryOf(schema, field).warnsOnly) || wanted.includes(field);
  const unassigned = columns.filter(({ index }) => !corrections.assign?.has(index));
  const found = [...matching.doubts, ...remarkDoubts(remarksOf(schema, grid, rows), unassigned, sample)];
  doubts.push(...found.filter(matters).map(({ sentence }) => sentence), ...unsureSides(headings, columns, skipped));

  const tagColumn = tagColumnOf(headings, sample, columns, new Set([...skipped, ...earlier.map(({ index }) => index)]));
  const survey: Survey = {
    schema,
    ...rows,
    headings: texts,
    columns,
    earlier,
    account: accountOf({ ...matching, headings: texts, sample, columns, earlier, skipped, tagColumn }),
    tagColumn,
    decimal: corrections.decimal,
    zeroForBlank: hasZeroForBlank(grid, rows, columns),
    doubts,
  };
  if (doubts.length === 0) doubts.push(...missingColumns(unmetNeeds(schema, columns), survey));
  const second = secondHeading(grid, survey);
  if (second >= 0)
    doubts.push(
      `Row ${second + 1} of the list is a second heading that differs from the first. Give each part on its own.`,
    );
  const proved = provedMark(ours, columns);
  if (survey.decimal || proved === "both") return survey;
  return { ...survey, decimal: proved, likelyDecimal: proved ?? (columns.some(isImperial) ? "." : undefined) };
}

/** The same for a list that holds a retrofit's results, where a row without a new belt is read from its own columns. */
export function surveyMixedList(...[catalogue, grid, schema, corrections]: Parameters<typeof surveyList>): Survey {
  const survey = surveyList(catalogue, grid, schema, corrections);
  const belts = survey.columns.find(({ field }) => field === "belt");
  if (!survey.earlier.some(({ index, kind }) => index === belts?.index && kind === "retrofit")) return survey;
  const leftAlone = surveyList(catalogue, grid, { ...schema, readsDesigns: undefined }, corrections);
  if (leftAlone.doubts.length > 0) return survey;
  const orOwn = (use: ColumnUse): ColumnUse =>
    (use.state === "unused" && leftAlone.account.find(({ index, state }) => index === use.index && state === "read")) ||
    use;
  return { ...survey, leftAlone, account: survey.account.map(orOwn) };
}
