// Finds the rows of a list's heading: one, or several that stand over each other, and perhaps a row of units.
import { memoise } from "../../base/lookup";
import type { Grid } from "../cell";
import { parseNumber } from "../number";
import { isUnitWord, type Lexicon } from "./headings";
import { filledIn, isVoid } from "./marks";
import type { Schema } from "./schema";
import { isUnitRow } from "./units";
import { headingText, headingWords, keyOf, namesMachine } from "./vocabulary";

type Row = readonly unknown[];

export interface HeadingRows {
  /** The first row of the heading. */
  topRow: number;
  /** Its last row, apart from a row of units. */
  headingRow: number;
  /** The row after all of them. */
  firstRow: number;
}

const ROWS_SEARCHED = 200;
const MOST_TIERS = 4;

/** The row with the most headings that name a field. `mapped` gives the field of a heading that the user has explained. */
function plainestRow(
  grid: Grid,
  { fields, needs, lexicon }: Schema,
  mapped: (heading: string) => string | undefined,
): number {
  let [best, most] = [0, 0];
  grid.slice(0, ROWS_SEARCHED).some((row, index) => {
    const named = new Set<string>();
    const telling = new Set<string>();
    for (const cell of row) {
      if (typeof cell !== "string" || cell === "" || /^\s*\d/.test(cell)) continue;
      const text = headingText(cell);
      const given = mapped(text);
      // A machine's name, as in "Fan", is more often a row's tag than a heading.
      for (const { field } of given ? [{ field: given }] : isMachine(text) ? [] : lexicon.claimsOf(text)) {
        if (!(field in fields)) continue;
        named.add(field);
        telling.add(text);
      }
    }
    if (telling.size > most) [best, most] = [index, telling.size];
    return telling.size >= 4 && needs.every((need) => need.some((field) => named.has(field)));
  });
  const firstFilled = (): number => grid.findIndex((row) => !row.every(isVoid));
  return most > 0 ? best : Math.max(0, firstFilled());
}

const isMachine = memoise((text: string): boolean => text.length < 20 && headingWords(text).every(namesMachine));

const isSide = (text: string): boolean => /^[12]$/.test(keyOf(headingWords(text))) && !isMachine(text);

const isFigure = (cell: unknown): boolean =>
  typeof cell !== "string" || parseNumber(cell)?.unit === "" || /\d\d(?!\s*hz)/i.test(cell);

/** Whether a row goes on with the heading above it. */
function isSubheading({ claimsOf, isKnownWord }: Lexicon, row: Row): boolean {
  const cells = filledIn(row);
  if (isUnitRow(row)) return true;
  if (cells.some(isFigure)) return false;
  const texts = cells.map(headingText).filter((text) => !isMachine(text));
  const telling = texts.filter((text) => isSide(text) || claimsOf(text).some(({ weak }) => !weak));
  const known = texts.filter((text) => headingWords(text).every(isKnownWord));
  return telling.length >= 2 || (known.length >= 2 && known.length > cells.length / 2);
}

/** Whether a row holds headings over those below it, and is no title, nor a line such as "Site: North". */
function isGroupRow({ claimsOf, isKnownWord }: Lexicon, row: Row, below: Row): boolean {
  const cells = filledIn(row);
  const isWords = (cell: unknown): boolean =>
    typeof cell === "string" && parseNumber(cell)?.unit !== "" && !cell.includes(":");
  if (cells.length === 0 || !cells.every(isWords)) return false;
  const first = row.findIndex((cell) => !isVoid(cell));
  if (new Set(cells).size > 1 || first > below.findIndex((cell) => !isVoid(cell))) return true;
  // One text at the left is a title, unless it makes sense of the heading under it.
  const [text, under] = [headingText(row[first]), headingText(below[first])];
  const words = headingWords(text);
  const joined = claimsOf(`${text} ${under}`).some(({ weak }) => !weak);
  return joined && keyOf(headingWords(under)) !== "" && words.every(isKnownWord) && !words.some(namesMachine);
}

/** Whether a row only adds a unit to each heading straight above it. */
const addsUnits = (row: Row, above: Row): boolean =>
  isUnitRow(row) &&
  row.every((cell, index) => {
    const text = headingText(cell);
    return !/\p{L}/u.test(text) || (!isVoid(above[index]) && (!isSide(text) || headingWords(text).every(isUnitWord)));
  });

export function findHeading(grid: Grid, schema: Schema, mapped: (heading: string) => string | undefined): HeadingRows {
  const rowAt = (index: number): Row => grid[index] ?? [];
  let topRow = plainestRow(grid, schema, mapped);
  let firstRow = topRow + 1;
  while (firstRow - topRow < MOST_TIERS && isSubheading(schema.lexicon, rowAt(firstRow))) firstRow++;
  while (firstRow - topRow < MOST_TIERS && isGroupRow(schema.lexicon, rowAt(topRow - 1), rowAt(topRow))) topRow--;
  const hasUnits = firstRow - topRow > 1 && addsUnits(rowAt(firstRow - 1), rowAt(firstRow - 2));
  return { topRow, headingRow: firstRow - (hasUnits ? 2 : 1), firstRow };
}
