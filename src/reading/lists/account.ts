// What became of each column of a list.
import type { Grid } from "../cell";
import { columnLetter, type Column } from "./columns";
import { valuesIn } from "./marks";
import type { Earlier } from "./results";
import { saysNothing, suspicionOf, type Suspicion } from "./suspects";

export type ColumnUse = {
  index: number;
  /** "Column F" where it has none. */
  heading: string;
} & (
  | { state: "read"; column: Column }
  /** It gives each row's unit for a column that is read, or repeats one and is compared with it. */
  | { state: "unit" | "compared"; column: Column }
  /** It is not read, and turns OK into WARN until it is mapped or ignored. */
  | { state: "suspect"; looksLike: Suspicion }
  /** It names the rows; holds our own earlier results; was ruled out by the user; is not read, and harmless. */
  | { state: "tag" | "result" | "ignored" | "unused" }
);

export interface Findings {
  headings: readonly string[];
  sample: Grid;
  columns: readonly Column[];
  /** Columns that lost their field to a plainer heading. */
  repeats: readonly Column[];
  earlier: readonly Earlier[];
  /** Those whose place is taken by the results of a design. */
  superseded: readonly number[];
  /** Those that the user has ruled out or assigned. */
  skipped: ReadonlySet<number>;
  tagColumn?: number;
}

function useOf(index: number, found: Findings): ColumnUse[] {
  const own = found.headings[index] ?? "";
  const cells = valuesIn(found.sample, index);
  const named = { index, heading: own || `Column ${columnLetter(index)}` };
  const isHere = (column: { index: number }): boolean => column.index === index;

  const read = found.columns.find(isHere);
  if (read) return [read.field === "tag" ? { ...named, state: "tag" } : { ...named, state: "read", column: read }];
  const measured = found.columns.find(({ unitColumn }) => unitColumn === index);
  if (measured) return [{ ...named, state: "unit", column: measured }];
  if (found.skipped.has(index)) return [{ ...named, state: "ignored" }];
  if (found.earlier.some(isHere)) return [{ ...named, state: "result" }];
  const repeat = found.repeats.find(isHere);
  if (repeat) return [{ ...named, state: "compared", column: repeat }];
  const looksLike = !found.superseded.includes(index) && suspicionOf(own, cells);
  const isTag = index === found.tagColumn;
  // A first column of names may be headed "Gear pump" or "Oven".
  if (looksLike && !(isTag && index === 0)) return [{ ...named, state: "suspect", looksLike }];
  return own || !cells.every(saysNothing) ? [{ ...named, state: isTag ? "tag" : "unused" }] : [];
}

/** A use for each column that has a heading or holds anything. */
export function accountOf(found: Findings): ColumnUse[] {
  return found.headings.flatMap((_, index) => useOf(index, found));
}
