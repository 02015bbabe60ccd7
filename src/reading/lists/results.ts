// Our own results from an earlier run, among a list's columns.
import { squeeze } from "../../base/format";
import type { Field, ListKind } from "./fields";

/** They start with these headings. */
const OWN_BLOCK = ["status", "reason", "belt", "range"];
/** The last heading of those that `columns=all` adds, and how many they are. */
const [LAST_ADDED, ADDED] = ["drivenpulley", 7];
const FROM_DESIGN_BLOCK: Field[] = ["belt", "range", "z1", "z2", "centre"];
const SUPERSEDED: Field[] = [...FROM_DESIGN_BLOCK, "profile", "length", "width"];

/** Where results of an earlier run stand among the headings. An Excel table numbers a heading that it has twice. */
export function earlierResults(headings: readonly string[]): { kind: ListKind; start: number; end: number }[] {
  const plain = headings.map((heading) => squeeze(heading).replace(/\d+$/, ""));
  return plain.flatMap((_, start) => {
    if (!OWN_BLOCK.every((name, offset) => plain[start + offset] === name)) return [];
    const kind = plain[start + 4] === "profile" ? "design" : "check";
    const end = plain.indexOf(kind === "design" ? "notes" : "suggestion", start);
    return end < 0 ? [] : [{ kind, start, end: plain[end + ADDED] === LAST_ADDED ? end + ADDED : end }];
  });
}

/** The columns to pass over: earlier results, except that the drives of a designed list can be checked. */
export function ownResults(headings: readonly string[], kind: ListKind): (index: number, field: Field) => boolean {
  const blocks = earlierResults(headings);
  const source = kind === "check" ? blocks.filter((block) => block.kind === "design").pop() : undefined;
  return (index, field) => {
    const block = blocks.find(({ start, end }) => index >= start && index <= end);
    if (block) return block !== source || !FROM_DESIGN_BLOCK.includes(field);
    return source !== undefined && SUPERSEDED.includes(field);
  };
}
