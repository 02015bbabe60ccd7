// Why a row could not be read, as data, so that rows with one cause can be counted together.
import { badInput, Problem } from "../../base/problem";
import type { Sentence } from "../../base/voice";

const TITLES = {
  blank: (column: string) => `"${column}" is blank`,
  errorValue: (column: string) => `"${column}" holds an error`,
  unsaved: (column: string) => `"${column}" is a formula with no saved value`,
  unreadable: (column: string) => `"${column}" is not understood`,
  twoValues: (column: string) => `"${column}" has two values`,
  decimalMark: (column: string) => `"${column}" has a doubtful decimal mark`,
  ambiguous: (column: string) => `"${column}" could mean several things`,
  conflict: (column: string) => `"${column}" disagrees with another column`,
  otherKind: (kind: string) => `Not an endless timing belt: ${kind}`,
  replaceable: (kind: string) => `Not a timing belt, but one for RETROFIT: ${kind}`,
  noWidth: () => "The belt has no width",
  noFrequency: () => "Motor poles without the supply frequency",
  diameters: () => "Diameters where teeth are due",
  shifted: () => "More cells than headings",
  unrated: () => "No source rates the belt",
  geometry: () => "The belt does not fit its pulleys",
  other: () => "The figures do not go together",
};

export type CauseKind = keyof typeof TITLES;

const causes = new WeakMap<Problem, { kind: CauseKind; title: string }>();

/** Records the cause of a Problem, unless it has one. `column` is the heading of the cell at fault, or what it holds. */
export function blame(problem: Problem, kind: CauseKind, column = ""): Problem {
  if (!causes.has(problem)) causes.set(problem, { kind, title: TITLES[kind](column) });
  return problem;
}

export const unread = (kind: CauseKind, column: string | undefined, sentence: Sentence): Problem =>
  blame(badInput(sentence), kind, column);

/** The same few words for every row that has this cause. */
export const causeOf = (problem: Problem): string => causes.get(problem)?.title ?? TITLES.other();

/** Whether the row holds a V-belt, a chain or the like, which a timing belt could replace. */
export const isReplaceable = (problem: Problem): boolean => causes.get(problem)?.kind === "replaceable";
