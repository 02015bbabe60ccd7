// The results beside a list's rows.
import { unavailable, type Problem } from "../base/problem";
import type { Voice } from "../base/voice";
import type { Design } from "../engineering/design/design";
import type { Fix } from "../engineering/design/fix";
import { beltOf, type Evaluation } from "../engineering/drive";
import { designationOf, type Belt } from "../parts/belt";
import { DRIVE_HEADINGS, driveCells, NO_FREQUENCY } from "./designs";
import type { Cell } from "./table";
import { fixText, WIDER_PULLEYS } from "./wording/design";
import { ratedText } from "./wording/drive";
import { reasonsOf, sentencesOf } from "./wording/findings";

export const CHECK_HEADINGS = [
  "Status",
  "Reason",
  "Belt",
  "Range",
  "Centre (mm)",
  "Rating (kW)",
  "Service required",
  "Service actual",
  "Min width (mm)",
  "Tension (N)",
  "Frequency (Hz)",
  "Suggestion",
];

const NO_WIDTH = unavailable("No rated width is enough.");
const NOT_RATED = unavailable("The drive is past a limit of its range, so it has no rating.");

export const DESIGNLIST_HEADINGS = ["Status", "Reason", ...DRIVE_HEADINGS];

function reasonFor(evaluation: Evaluation, say: Voice): string {
  const { verdict, findings } = evaluation;
  return verdict === "OK" ? ratedText(evaluation, say) : reasonsOf(findings, say).join(" ");
}

/** The cells under `CHECK_HEADINGS`. `fix` is for a drive that fails. */
export function checkCells(evaluation: Evaluation, fix: Fix | undefined, say: Voice): Cell[] {
  const { drive, load, demand, strength, findings, verdict } = evaluation;
  const { rating, minWidth } = strength;
  let reason = reasonFor(evaluation, say);
  for (const note of sentencesOf(findings, "note", say)) reason += ` ${note}`;
  if (fix?.change === "width") reason += ` ${WIDER_PULLEYS}`;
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
    verdict === "FAIL" ? fixText(drive, fix, say) : "",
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

/** The cells under `DESIGNLIST_HEADINGS`. */
export const designCells = (best: Design, say: Voice): Cell[] => [
  best.verdict,
  reasonFor(best, say),
  ...driveCells(best, say),
];
