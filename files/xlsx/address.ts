// Cells as A1 references.
import { columnLetter } from "../../src/api/headings";
import type { Block, Place } from "./plan";

const letters: string[] = [];

export const addressOf = (row: number, column: number): string =>
  `${(letters[column] ??= columnLetter(column))}${row + 1}`;

export const rangeOf = ({ row, column, rows, columns }: Block): string =>
  `${addressOf(row, column)}:${addressOf(row + rows - 1, column + columns - 1)}`;

/** As a formula names it: `'Hall 2'!$A$1:$B$9`. */
export const referenceTo = (sheet: string, block: Block): string =>
  `'${sheet.replace(/'/g, "''")}'!${rangeOf(block).replace(/[A-Z]+|\d+/g, "$$$&")}`;

export function placeAt(address: string): Place {
  let [column, at] = [0, 0];
  for (; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return { row: Number(address.slice(at)) - 1, column: column - 1 };
}

export function blockAt(range: string): Block {
  const [from = "", to = from] = range.replace(/\$/g, "").split(":");
  const [first, last] = [placeAt(from), placeAt(to)];
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

export const overlap = (a: Block, b: Block): boolean =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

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
