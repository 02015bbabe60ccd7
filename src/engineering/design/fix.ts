// The smallest changes that make a failing drive pass, and leave one that can be built.
import { SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import type { Finding } from "../checks";
import { evaluate, type Drive, type Evaluation } from "../drive";
import { strongerOnPulleys } from "../purchasing/equivalents";
import type { Section } from "../rating/section";
import { defaultSections, sectionsIn } from "../rating/sections";
import { advisedSections, requestFor } from "./request";
import { search } from "./search";
import { isWellSized } from "./wishes";

export interface Fix {
  /** A wider belt on as many teeth, other pulleys of the same section, or another profile or range. */
  change: "width" | "pulleys" | "section";
  after: Evaluation;
}

/** Tried in turn: speed and centre tolerances in per cent. */
const TOLERANCES = [
  { speedTol: 2, centreTol: 5 },
  { speedTol: 5, centreTol: 15 },
];

/** A warning that the drive had before does not count against its fix, unless a wider belt makes it worse. */
function isMended(before: Evaluation, after: Evaluation): boolean {
  const isWider = after.drive.width > before.drive.width;
  const isOld = ({ check }: Finding): boolean =>
    !(isWider && (check === "beltWidth" || check === "clearance")) &&
    before.findings.some((old) => old.check === check && old.severity === "warn");
  return after.verdict !== "FAIL" && after.findings.every((finding) => finding.severity !== "warn" || isOld(finding));
}

/** The same drive on a stronger belt whose maker says that it runs on these pulleys. Nothing else need be bought. */
export const strongerBelt = (before: Evaluation): Evaluation | undefined =>
  strongerOnPulleys(before).find((after) => isMended(before, after));

function widerBelt(before: Evaluation): Evaluation | undefined {
  const { drive, load, strength } = before;
  const { section, geometry, sides } = drive;
  const widest = pitchDiameter(section.profile.pitch, Math.min(geometry.z1, geometry.z2)) * (1 + SLACK);
  const least = Math.max(drive.width + SLACK, (strength.minWidth ?? Infinity) * (1 - SLACK));
  for (const width of section.rater.stockWidths) {
    if (width < least || width > widest) continue;
    const after = evaluate({ section, geometry, width, sides }, load);
    if (isMended(before, after)) return after;
  }
  return undefined;
}

/** New pulleys must fit the shafts too, so a motor is assumed as it is for a design. */
function newPulleys({ drive, load }: Evaluation, sections: readonly Section[]): Evaluation | undefined {
  const { section, geometry, sides } = drive;
  const designed = { ...load, service: load.service ?? 1, motor: load.motor ?? "auto" };
  const rpm2 = (load.rpm * geometry.z1) / geometry.z2;
  const request = requestFor(section.catalogue, designed, rpm2, geometry.centre, { count: 1, sections, sides });
  for (const tolerances of TOLERANCES) {
    const [found] = search(Object.assign(request, tolerances));
    if (found && isWellSized(found.evaluation)) return found.evaluation;
  }
  return undefined;
}

/**
 * Up to `most` fixes, the least drastic first. Another section is one of `others`: by default those of the drive's own
 * range, and those that a design searches, or every maker's when the belt must stand a temperature.
 */
export function fixesFor(evaluation: Evaluation, most = 3, others?: readonly Section[]): Fix[] {
  const { section } = evaluation.drive;
  const { catalogue, range } = section;
  const usual = evaluation.load.temperature === undefined ? defaultSections(catalogue) : advisedSections(catalogue);
  const otherSections = (): Section[] =>
    [...new Set(others ?? [...sectionsIn(catalogue, [range]), ...usual])].filter(
      ({ rater }) => rater !== section.rater,
    );
  const attempts = {
    width: () => widerBelt(evaluation),
    pulleys: () => newPulleys(evaluation, [section]),
    section: () => newPulleys(evaluation, otherSections()),
  };
  const fixes: Fix[] = [];
  for (const change of ["width", "pulleys", "section"] as const) {
    const after = fixes.length < most && attempts[change]();
    if (after && !fixes.some((fix) => isSame(fix.after.drive, after.drive))) fixes.push({ change, after });
  }
  return fixes;
}

const isSame = (a: Drive, b: Drive): boolean =>
  a.section.rater === b.section.rater &&
  a.width === b.width &&
  (["z1", "z2", "length"] as const).every((figure) => a.geometry[figure] === b.geometry[figure]);
