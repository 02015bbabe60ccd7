// What people, and old versions of Excel, put in a cell that has no value of its own.
import { isBlank } from "../cell";

/** Some desktop versions of Excel pass each blank cell of a range to a function as 0. */
export const isVoid = (cell: unknown): boolean => cell === 0 || isBlank(cell);

export const filledIn = (row: readonly unknown[]): unknown[] => row.filter((cell) => !isVoid(cell));

/** Most cells of a long list do, and this is quicker than any pattern. */
const startsWithDigit = (text: string): boolean => text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57;

const NOTHING = /^\s*([-–—]+|n\/a|n\.\s?a\.|k\.\s?a\.|n\.?v\.?t\.?|n[./]d\.?|s\/o|\(?null\)?|\\N|nan)?\s*$/i;

/** Blank, a dash, "n/a", or a database's NULL. */
export const isEmpty = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && !startsWithDigit(cell) && NOTHING.test(cell));

const DITTO =
  /^\s*([-–]*\s?(["“”„″〃»]{1,2}|''|,,|’’)\s?[-–]*|(do|dto|dit+o|id|idem|dgl|desgl)\.?|same|(same )?as above|s\.\s?o\.)\s*$/i;

/** Whether a cell stands for the one above it. */
export const isDitto = (cell: unknown): boolean =>
  typeof cell === "string" && cell.length < 16 && !startsWithDigit(cell) && DITTO.test(cell);

/** The cells of a column that hold a value of their own. */
export const valuesIn = (sample: readonly (readonly unknown[])[], column: number): unknown[] =>
  sample.map((row) => row[column]).filter((cell) => !isVoid(cell) && !isEmpty(cell) && !isDitto(cell));
