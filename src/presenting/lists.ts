// The results beside a list's rows.
import { unavailable, type Problem } from "../base/problem";
import type { Voice } from "../base/voice";
import type { Design } from "../engineering/design/design";
import type { Fix } from "../engineering/design/fix";
import { beltOf, type Evaluation } from "../engineering/drive";
import { designationOf, type Belt } from "../parts/belt";
import { DRIVE_COLUMNS, driveCells, NO_FREQUENCY } from "./designs";
import { counted, type Status } from "./overview";
import { columnsOf, type Cell } from "./table";
import { fixText, strongerText, WIDER_PULLEYS } from "./wording/design";
import { ratedText } from "./wording/drive";
import { reasonsOf, sentencesOf } from "./wording/findings";

/** What the pane, the summary and the command line call a kind of list. */
export interface ListWords {
  /** Among the kinds in the pane, and on the button that runs it. */
  choice: string;
  action: string;
  /** What its command does. */
  about: string;
  /** It follows "It needs". */
  needs: string;
  /** Options that it might be given. */
  example: string;
  /** Headings for an empty list. */
  template: string[];
  /** The name of a sheet of its results, and the title of its summary. */
  sheet: string;
  title: string;
  meanings: Record<Status, string>;
  /** The drives that fail by something other than load. */
  others: string;
  /** The headline when some rows fail, and when none does. */
  failing(count: number, total: number): string;
  passing: string;
}

export const CHECK_WORDS: ListWords = {
  choice: "Check drives",
  action: "Check every row",
  about: "give a verdict on each existing drive in a list",
  needs: "each drive's belt, teeth, speed and power, and should have its service factor or machine",
  example: "service=1.4; adjust=10",
  template: [
    "Tag",
    "Belt",
    "Driver teeth",
    "Driven teeth",
    "Speed (rpm)",
    "Power (kW)",
    "Service factor",
    "Start torque (Nm)",
    "Centre (mm)",
  ],
  sheet: "Checked drives",
  title: "Survey of belt drives",
  meanings: {
    OK: "Every check holds",
    WARN: "Carries its load, with a warning",
    FAIL: "Overloaded, or past a limit",
    ERROR: "Could not be read or rated",
  },
  others: "Past a limit",
  failing: (count, total) => `${count} of ${counted(total, "drive")} ${count === 1 ? "fails" : "fail"}`,
  passing: "No drive fails",
};

export const DESIGN_WORDS: ListWords = {
  choice: "Design for duties",
  action: "Design every row",
  about: "design a drive for each duty in a list",
  needs: "each duty's power, both speeds, centre distance, and service factor or machine",
  example: "service=1.4; maxWidth=50",
  template: [
    "Tag",
    "Power (kW)",
    "Driver speed (rpm)",
    "Output speed (rpm)",
    "Centre (mm)",
    "Service factor",
    "Profile",
    "Max width (mm)",
  ],
  sheet: "Designed drives",
  title: "Designed drives",
  meanings: {
    OK: "A drive was found",
    WARN: "The best drive has a warning",
    FAIL: "No drive fits",
    ERROR: "Could not be read",
  },
  others: "No drive",
  failing: (count, total) => `No drive fits ${count} of ${counted(total, "duty", "duties")}`,
  passing: "Every duty has a drive",
};

/** The results beside a row start with these. */
export const VERDICT_COLUMNS = columnsOf({ status: "Status", reason: "Reason" });

export const CHECK_COLUMNS = [
  ...VERDICT_COLUMNS,
  ...columnsOf({
    belt: "Belt",
    range: "Range",
    centre: ["Centre", "mm"],
    rating: ["Rating", "kW"],
    serviceRequired: "Service required",
    serviceActual: "Service actual",
    minWidth: ["Min width", "mm"],
    tension: ["Tension", "N"],
    frequency: ["Frequency", "Hz"],
    suggestion: "Suggestion",
  }),
];

const NO_WIDTH = unavailable("No rated width is enough.");
const NOT_RATED = unavailable("The drive is past a limit of its range, so it has no rating.");

export const DESIGNLIST_COLUMNS = [...VERDICT_COLUMNS, ...DRIVE_COLUMNS];

function reasonFor(evaluation: Evaluation, say: Voice): string {
  const { verdict, findings } = evaluation;
  return verdict === "OK" ? ratedText(evaluation, say) : reasonsOf(findings, say).join(" ");
}

/** What would mend a drive that fails. */
export interface Mends {
  fix?: Fix;
  /** A stronger belt on the same pulleys. */
  stronger?: Evaluation;
}

/** The cells under `CHECK_COLUMNS`. */
export function checkCells(evaluation: Evaluation, { fix, stronger }: Mends, say: Voice): Cell[] {
  const { drive, load, demand, strength, findings, verdict } = evaluation;
  const { rating, minWidth } = strength;
  let reason = reasonFor(evaluation, say);
  for (const note of sentencesOf(findings, "note", say)) reason += ` ${note}`;
  if (fix?.change === "width") reason += ` ${WIDER_PULLEYS}`;
  if (stronger) reason += ` ${strongerText(stronger.drive)}`;
  return [
    verdict,
    reason,
    designationOf(beltOf(drive)),
    drive.section.range.name,
    drive.geometry.centre,
    rating ?? NOT_RATED,
    load.service === undefined ? "" : demand.service,
    rating === undefined ? NOT_RATED : rating / load.power,
    minWidth === undefined ? NOT_RATED : minWidth < Infinity ? minWidth : NO_WIDTH,
    evaluation.tension,
    evaluation.frequency ?? NO_FREQUENCY,
    verdict === "FAIL" ? fixText(evaluation, fix, say) : "",
  ];
}

/** The same for a drive whose profile has no ratings. Its geometry still holds. */
export const unratedCells = (problem: Problem, belt: Belt, centre: number, say: Voice): Cell[] => [
  "ERROR",
  problem.in(say),
  designationOf(belt),
  "",
  centre,
];

/** The cells under `DESIGNLIST_COLUMNS`. */
export const designCells = (best: Design, say: Voice): Cell[] => [
  best.verdict,
  reasonFor(best, say),
  ...driveCells(best, say),
];
