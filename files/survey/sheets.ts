// The sheets that any kind of list can have, for the pane and the command line alike.
import type { ListKind, ListRun, Status } from "../../src/api/lists";
import type { SheetPlan } from "../plan/plan";
import { reportSheet, tableSheet } from "../plan/report";
import type { Results } from "./results";

/** A sheet that is made from a whole list. */
export interface ListSheet {
  /** As in "Write a summary sheet". */
  noun: string;
  /** The run has taken every row, and `about` says which list it is of. Undefined when there is nothing to show. */
  plan(run: ListRun, about: string, results: Results["results"]): SheetPlan | undefined;
}

const BARS: Record<Status, string> = { OK: "#3a8f4a", WARN: "#d9a400", FAIL: "#c4383f", ERROR: "#605e5c" };

export const SUMMARY: ListSheet = {
  noun: "a summary sheet",
  plan(run, about) {
    const { title, parts } = run.overview();
    const sections = parts.map(({ chart, ...part }) => ({
      ...part,
      table: part.table.length > 1 ? part.table : undefined,
      chart: chart && { title: chart.title, colours: chart.statuses?.map((status) => BARS[status]) },
    }));
    return reportSheet({ name: "Summary", title, about, sections });
  },
};

/** Of a kind of list that comes to one table. */
export const totalOf = ({ words }: ListKind): ListSheet => ({
  noun: `a ${words.sheet.toLowerCase()} list`,
  plan: (run) => tableSheet(words.sheet, run.total()),
});
