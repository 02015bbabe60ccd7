import { badInput, Problem } from "../src/api/values";

export const MOST_ROWS = 1_000_000;
export const MOST_CELLS = 30_000_000;
const MEGABYTE = 1024 * 1024;
/** Of a file, and of a workbook once it is unpacked. */
const MOST_BYTES = 200 * MEGABYTE;

export const tooManyRows = (): Problem =>
  badInput("The list has more than a million rows, which is the limit. Split it.");

export function requireSize(bytes: number, what: string): void {
  if (bytes <= MOST_BYTES) return;
  throw badInput(
    `${what} is ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${MOST_BYTES / MEGABYTE} MB. Split the list.`,
  );
}
