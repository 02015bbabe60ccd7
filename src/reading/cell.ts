import { badInput, Problem, unavailable } from "../base/problem";

/** Cells as they arrive from a sheet or a file, a row to an array. They may hold anything. */
export type Grid = readonly (readonly unknown[])[];

export const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");

const ERROR_TEXT = /^#(N\/A|NV|[A-Z_/0]+[!?]|GETTING_DATA)$/;

/** The code of an error cell, such as "#REF!". Cell functions get an object for one; panes and files get text. */
export function errorCode(cell: unknown): string | undefined {
  if (typeof cell === "string") return cell.startsWith("#") && ERROR_TEXT.test(cell) ? cell : undefined;
  if (typeof cell !== "object" || cell === null) return undefined;
  const { code, basicValue } = cell as { code?: unknown; basicValue?: unknown };
  return [code, basicValue].find((text) => typeof text === "string" && text.startsWith("#")) as string | undefined;
}

/** The Problem with a cell that is blank, an error or of a type that cannot be `wanted`. `#N/A` stays `#N/A`. */
export function unusable(cell: unknown, name: string, wanted: string): Problem {
  // A file gives one for a formula that has no saved value.
  if (cell instanceof Problem) return badInput(`${name} ${cell.message}`);
  if (isBlank(cell)) return badInput(`${name} is blank; it needs ${wanted}.`);
  const code = errorCode(cell);
  if (code) return (code === "#N/A" ? unavailable : badInput)(`${name} holds the error ${code}`);
  if (cell instanceof Date) return badInput(`${name} is a date; it needs ${wanted}.`);
  const plain = typeof cell === "number" || typeof cell === "boolean";
  return badInput(`${name} is ${plain ? String(cell).toUpperCase() : "not a plain value"}; it needs ${wanted}.`);
}

/** A cell's text, trimmed and without invisible characters. */
export function readText(cell: unknown, name: string, wanted: string): string {
  if (typeof cell !== "string" || isBlank(cell) || errorCode(cell)) throw unusable(cell, name, wanted);
  if (cell.length > 2000) throw badInput(`${name} is ${cell.length} characters long; it needs ${wanted}.`);
  return cell.replace(/[\u200b-\u200d\u2060\ufeff\u00ad]/g, "").trim();
}
