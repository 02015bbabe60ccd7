// Our own results from an earlier run, among a list's columns. Each is known by itself, wherever it has been moved.
import { squeeze } from "../../base/format";
import { unitIn } from "../../base/units";
import { isBlank, type Grid } from "../cell";
import type { Field } from "./fields";

/** The headings of a kind of list's results, in metric units. They start with Status and Reason. */
export interface Writer {
  kind: string;
  headings: readonly string[];
  /** Those that are written only when asked for. */
  extra?: readonly string[];
}

export interface Earlier {
  index: number;
  kind: string;
  /** Its writer's heading for it, whatever its unit is now. */
  name: string;
  /** Its heading cell has our mark. Otherwise it is known only by its heading and its neighbours. */
  marked: boolean;
}

/**
 * The number format that marks a heading as ours. It goes wherever the cell goes, and never shows, since the cell holds
 * text. It names the column, because a column that is inserted takes the formats of its neighbour.
 */
export const markOf = (kind: string, name: string): string => `"Beltwright ${kind}: ${name}";;;@`;
const MARK = /^"Beltwright (\w+): ([^"]+)"/;

/** In either system of units. An Excel table numbers a heading that it has twice. */
export function isHeadingOf(name: string, heading: string): boolean {
  const found = squeeze(heading);
  return [name, name.replace(/\((.+)\)$/, (_, unit: string) => `(${unitIn("inch", unit)[0]})`)]
    .map(squeeze)
    .some((wanted) => found.startsWith(wanted) && /^([2-9]|[1-9]\d)?$/.test(found.slice(wanted.length)));
}

/** A column that was renamed is its user's, and so is a second copy of one. */
function byMarks(headings: readonly string[], formats: readonly string[]): Earlier[] {
  const found: Earlier[] = [];
  headings.forEach((heading, index) => {
    const [, kind, name] = MARK.exec(formats[index] ?? "") ?? [];
    if (!kind || !name || !isHeadingOf(name, heading)) return;
    if (!found.some((other) => other.kind === kind && other.name === name))
      found.push({ index, kind, name, marked: true });
  });
  return found;
}

interface Match {
  index: number;
  /** Its place among its writer's headings. */
  rank: number;
}

/** The most matches that stand in their writer's order. */
function inOrder(matches: readonly Match[]): Match[] {
  const longest = (runs: Match[][]): Match[] => runs.reduce((a, b) => (b.length > a.length ? b : a), []);
  const runs: Match[][] = [];
  for (const match of matches)
    runs.push([...longest(runs.filter((run) => (run.at(-1)?.rank ?? 0) < match.rank)), match]);
  return longest(runs);
}

/** Fewer may be the user's own: few lists have a Reason, and none has this many of our headings after it. */
const [LEAST_MATCHES, LEAST_EXTRAS] = [3, 3];

/** What follows a Reason, with other columns between. A last one that neither touches nor follows on is not trusted. */
function afterReason(headings: readonly string[], reason: number, end: number, writer: Writer): Match[] {
  const names = [...writer.headings, ...(writer.extra ?? [])];
  const matches = headings.slice(reason + 1, end).flatMap((heading, offset) => {
    const rank = names.findIndex((name) => isHeadingOf(name, heading));
    return rank > 1 ? { index: reason + 1 + offset, rank } : [];
  });
  let run = inOrder(matches);
  const usual = run.filter(({ rank }) => rank < writer.headings.length);
  if (run.length - usual.length < LEAST_EXTRAS) run = usual;
  const follows = (a?: Match, b?: Match): boolean => !a || !b || b.index === a.index + 1 || b.rank === a.rank + 1;
  while (!follows(run.at(-2), run.at(-1))) run.pop();
  return run;
}

const STATUS = /^(OK|WARN|FAIL|ERROR|STALE|Status)$/;

/** For a text file, for cell functions, and for what was written without marks. */
function byHeadings(headings: readonly string[], sample: Grid, writers: readonly Writer[]): Earlier[] {
  const headed = (name: string): number[] => [...headings.keys()].filter((at) => isHeadingOf(name, headings[at] ?? ""));
  const reasons = headed("Reason");
  const statuses = headed("Status").filter((at) =>
    sample.every((row) => isBlank(row[at]) || STATUS.test(String(row[at]))),
  );
  return reasons.flatMap((reason, place) => {
    const end = reasons[place + 1] ?? headings.length;
    const [best] = writers
      .map((writer) => ({ writer, run: afterReason(headings, reason, end, writer) }))
      .sort((a, b) => b.run.length - a.run.length);
    const before = statuses.filter((at) => at < reason && at > (reasons[place - 1] ?? -1)).pop();
    // Without a Status, only most of the headings together are proof.
    const needed = best && before === undefined ? (best.writer.headings.length * 2) / 3 : LEAST_MATCHES;
    if (!best || best.run.length < needed) return [];
    const status = before ?? (end === headings.length ? statuses.find((at) => at > reason) : undefined);
    const names = [...best.writer.headings, ...(best.writer.extra ?? [])];
    const all = [
      ...(status === undefined ? [] : [{ index: status, rank: 0 }]),
      { index: reason, rank: 1 },
      ...best.run,
    ];
    return all.map(({ index, rank }) => ({ index, kind: best.writer.kind, name: names[rank] ?? "", marked: false }));
  });
}

/** `sample` is the first rows under the headings, and `formats` the number formats of the headings' cells. */
export function findEarlier(
  headings: readonly string[],
  sample: Grid,
  writers: readonly Writer[],
  formats: readonly string[] = [],
): Earlier[] {
  const marked = byMarks(headings, formats);
  const others = headings.map((heading, index) => (marked.some((column) => column.index === index) ? "" : heading));
  return [...marked, ...byHeadings(others, sample, writers)].sort((a, b) => a.index - b.index);
}

const FROM_DESIGN: Field[] = ["belt", "range", "z1", "z2", "centre"];
const OF_A_BELT: Field[] = [
  ...FROM_DESIGN,
  "profile",
  "pitch",
  "length",
  "width",
  "grade",
  "measuredTension",
  "measuredFrequency",
];

/** For each kind whose results are drives: the list's own columns that those take the place of. */
const SUPERSEDED: Partial<Record<string, Field[]>> = {
  design: OF_A_BELT,
  retrofit: [...OF_A_BELT, "beltTeeth", "beltCount", "dia1", "dia2", "ratio", "rpm2"],
};

/** The columns to pass over: earlier results, except that the drives of a designed list can be checked. */
export function passedOver(
  earlier: readonly Earlier[],
  readsDesigns = false,
): (index: number, field: Field) => boolean {
  // Of two sets of designs, the one on the right is the later.
  const kind = readsDesigns ? earlier.filter((column) => column.kind in SUPERSEDED).pop()?.kind : undefined;
  const designed = earlier.filter((column) => column.kind === kind);
  const source = new Set(new Map(designed.map(({ name, index }) => [name, index])).values());
  return (index, field) =>
    earlier.some((column) => column.index === index)
      ? !source.has(index) || !FROM_DESIGN.includes(field)
      : (SUPERSEDED[kind ?? ""]?.includes(field) ?? false);
}
