// Which sheets each kind of list has.
import type { ListKind } from "../../src/api/lists";
import { PARTS_SHEETS } from "../purchasing/sheets";
import { SUMMARY, totalOf, type ListSheet } from "./sheets";
import { TENSIONING } from "./tensioning";

/** By the kind's name. */
const OWN_SHEETS: Record<string, readonly ListSheet[]> = {
  check: [SUMMARY, TENSIONING],
  parts: PARTS_SHEETS,
  retrofit: [{ ...SUMMARY, noun: "the case for management" }],
};

/** Those that go with results beside the list; or, of a kind that gives a total, its result. */
export const sheetsOf = (kind: ListKind): readonly ListSheet[] =>
  OWN_SHEETS[kind.name] ?? [kind.gives === "rows" ? SUMMARY : totalOf(kind)];
