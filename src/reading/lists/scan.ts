// What a list's rows show as a whole. Only the rows that are ours have a say.
import type { Catalogue } from "../../parts/catalogue";
import type { Grid } from "../cell";
import { parseNumber, type DecimalMark } from "../number";
import type { Column } from "./columns";
import { isDitto } from "./marks";
import type { Schema } from "./schema";
import type { HeadingRows } from "./stack";
import type { Survey } from "./survey";
import { isUnitRow } from "./units";
import { headingText } from "./vocabulary";

export const SAMPLE_ROWS = 50;

/** The rows under the heading that this kind of list is for; all of them where it has none, or cannot tell. */
export function ourRows(catalogue: Catalogue, body: Grid, { isOurs }: Schema, columns: readonly Column[]): Grid {
  const { index } =
    columns.find(({ field }) => field === "belt") ?? columns.find(({ field }) => field === "profile") ?? {};
  if (!isOurs || index === undefined) return body;
  let above = false;
  const ours = body.filter((row) => (isDitto(row[index]) ? above : (above = isOurs(catalogue, row[index]))));
  return ours.length > 0 ? ours : body;
}

const isWritten = (cell: unknown): cell is string => typeof cell === "string" && cell !== "" && !/^\d+$/.test(cell);
const numeric = (columns: readonly Column[]): Column[] => columns.filter(({ entry }) => entry.dimension);

/** The decimal mark that the numbers stored as text prove. */
export function provedMark(rows: Grid, columns: readonly Column[]): DecimalMark | "both" | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const { index } of numeric(columns)) {
    for (const { [index]: cell } of rows) if (isWritten(cell)) marks.add(parseNumber(cell)?.proves);
  }
  return marks.has(".") ? (marks.has(",") ? "both" : ".") : marks.has(",") ? "," : undefined;
}

/** The index of a second heading that changes the columns; -1 when there is none. */
export function secondHeading(grid: Grid, { topRow, firstRow, columns, schema }: Survey): number {
  const [figures, headingRows] = [numeric(columns), grid.slice(topRow, firstRow)];
  const isHeading = (cell: unknown): boolean =>
    isWritten(cell) && !/^\s*\d/.test(cell) && schema.lexicon.claimsOf(headingText(cell)).length > 0;
  return grid.findIndex((row, place) => {
    if (place < firstRow || !figures.some(({ index }) => isHeading(row[index]))) return false;
    const headed = figures.filter(({ index }) => isHeading(row[index]));
    const isNew = ({ index }: Column): boolean =>
      !headingRows.some((above) => headingText(row[index]) === headingText(above[index]));
    return headed.length > 1 && headed.some(isNew) && !isUnitRow(row);
  });
}

/** Old versions of Excel pass no blank as null, and a 0 then turns up where none can be meant. */
export function hasZeroForBlank(grid: Grid, { firstRow }: HeadingRows, columns: readonly Column[]): boolean {
  const rows = grid.slice(0, firstRow + SAMPLE_ROWS);
  const strict = columns.filter(({ entry }) => !entry.takesZero);
  const hasZero = (row: readonly unknown[], place: number): boolean =>
    place < firstRow ? row.includes(0) : strict.some(({ index }) => row[index] === 0);
  return rows.some(hasZero) && !rows.some((row) => row.includes(null));
}
