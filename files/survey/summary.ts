// A list's summary as a sheet, for the pane and the command line alike.
import type { Status, Summary } from "../../src/api/lists";
import type { SheetPlan } from "../plan/plan";
import { reportSheet } from "../plan/report";

const BARS: Record<Status, string> = { OK: "#3a8f4a", WARN: "#d9a400", FAIL: "#c4383f", ERROR: "#605e5c" };

/** `about` says which list it is of. */
export const summarySheet = ({ title, parts }: Summary, about: string): SheetPlan =>
  reportSheet({
    name: "Summary",
    title,
    about,
    sections: parts.map(({ chart, ...part }) => ({
      ...part,
      chart: chart && { title: chart.title, colours: chart.statuses?.map((status) => BARS[status]) },
    })),
  });
