import { Problem } from "../../src/problem";

export type PlainValue = string | number | boolean | Date;

/** A cell of a list or of its results as a file holds it. A figure that no source gives is "#N/A". */
export function plainValue(cell: unknown): PlainValue {
  if (cell instanceof Problem) return "#N/A";
  return cell === null || cell === undefined ? "" : (cell as PlainValue);
}
