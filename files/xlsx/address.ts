// Cells as A1 references.
import { columnLetter } from "../../src/api/headings";
import type { Page, Place, Region } from "../plan/plan";

const letters: string[] = [];

export const addressOf = (row: number, column: number): string =>
  `${(letters[column] ??= columnLetter(column))}${row + 1}`;

export const rangeOf = ({ row, column, rows, columns }: Region): string =>
  `${addressOf(row, column)}:${addressOf(row + rows - 1, column + columns - 1)}`;

const onSheet = (sheet: string, range: string): string =>
  `'${sheet.replace(/'/g, "''")}'!${range.replace(/[A-Z]+|\d+/g, "$$$&")}`;

/** As a formula names it: `'Hall 2'!$A$1:$B$9`. */
export const referenceTo = (sheet: string, region: Region): string => onSheet(sheet, rangeOf(region));

/** The whole columns and rows that are printed on every page. */
export const titlesOf = (sheet: string, { rows, columns }: NonNullable<Page["repeat"]>): string =>
  [columns?.map(columnLetter), rows?.map((row) => row + 1)]
    .flatMap((ends) => (ends ? onSheet(sheet, ends.join(":")) : []))
    .join();

export function placeAt(address: string): Place {
  let [column, at] = [0, 0];
  for (; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return { row: Number(address.slice(at)) - 1, column: column - 1 };
}

export function regionAt(range: string): Region {
  const [from = "", to = from] = range.replace(/\$/g, "").split(":");
  const [first, last] = [placeAt(from), placeAt(to)];
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

const LACKS_ADDRESS = /<(?:row|c)(?=[\s/>])(?![^>]*\sr\s*=)/;

/** A sheet's XML in which every row and cell says where it is. The format lets them just follow the one before. */
export function addressed(sheet: string): string {
  if (!LACKS_ADDRESS.test(sheet)) return sheet;
  let [row, column] = [-1, -1];
  return sheet.replace(/<(row|c)(?=[\s/>])([^>]*)>/g, (tag, name: string, rest: string) => {
    const given = /\sr\s*=\s*["'](\w+)/.exec(rest)?.[1];
    if (name === "row") [row, column] = [given ? Number(given) - 1 : row + 1, -1];
    else column = given ? placeAt(given).column : column + 1;
    return given ? tag : `<${name} r="${name === "row" ? row + 1 : addressOf(row, column)}"${rest}>`;
  });
}
