import { Problem } from "../src/api/values";
import { dateText } from "./dates";

export type PlainValue = string | number | boolean | Date;

/** A cell of a list or of its results as a file holds it. A figure that no source gives is "#N/A". */
export function plainValue(cell: unknown): PlainValue {
  if (cell instanceof Problem) return "#N/A";
  return cell === null || cell === undefined ? "" : (cell as PlainValue);
}

/** The same where a date cannot be held: it becomes text. */
export function undatedValue(cell: unknown): Exclude<PlainValue, Date> {
  const value = plainValue(cell);
  return value instanceof Date ? dateText(value) : value;
}
