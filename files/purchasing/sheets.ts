// The parts to order, as a sheet to send to a supplier.
import type { SummaryPart } from "../../src/api/lists";
import { ORDER_WORDS } from "../../src/api/partsList";
import type { SheetPlan } from "../plan/plan";
import { reportSheet } from "../plan/report";
import type { ListSheet } from "../survey/sheets";

/** How a list's columns were read is for its owner, and not for whoever gets the order. */
const SENT = ["parts", "leftOut"];

export function partsSheet(parts: readonly SummaryPart[], about: string): SheetPlan {
  const { sheet: name, title } = ORDER_WORDS;
  const sections = parts
    .filter((part) => SENT.includes(part.name))
    .map((part) => ({ ...part, title: part.title === title ? undefined : part.title }));
  return reportSheet({ name, title, about, sections });
}

export const PARTS_SHEETS: ListSheet[] = [
  { noun: "a parts list", plan: (run, about) => partsSheet(run.overview().parts, about) },
];
