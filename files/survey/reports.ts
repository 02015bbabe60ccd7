// Which sheets each kind of list has.
import type { ListKind } from "../../src/api/lists";
import { SUMMARY, TOTAL, type ListSheet } from "./sheets";

/** By the kind's name. */
const OWN_SHEETS: Record<string, readonly ListSheet[]> = {};

/** Those that go with results beside the list; or, of a kind that gives a total, its result. */
export const sheetsOf = ({ name, gives }: ListKind): readonly ListSheet[] =>
  OWN_SHEETS[name] ?? [gives === "rows" ? SUMMARY : TOTAL];
