// The one judgement of a belt under load, for a drive of two pulleys and for a layout alike.
import { isPlainGrade, type Marks } from "../parts/belt";
import type { Finding } from "./checks";
import { verdictOf, type Measure, type Plain } from "./finding";
import { harshestFinding, loadFindings, startReserve, type Load } from "./load";
import type { Point, Section } from "./rating/section";
import { strengthAt, type Demand, type Strength } from "./rating/strength";
import { surroundingFindings } from "./surroundings";

/** A belt of any length, as a range rates it. */
export interface RatedBelt extends Marks {
  section: Section;
  width: number;
}

export interface BeltChecks {
  doubleSided: Plain;
  carbonBelt: Plain;
  premiumGrade: { grade: string; section: Section };
  /** A pulley against the least teeth for a belt that bends both ways, by the reason that it does. */
  reverseBending: Measure;
  doubleSidedTeeth: Measure;
  backIdlerTeeth: Measure;
  leastWrap: Measure;
}

/** Adds to `findings` what holds at a pulley that carries load. `demand` is that pulley's share of it. */
export function judgePulley(
  { section, width }: RatedBelt,
  point: Point,
  demand: Demand,
  load: Load,
  findings: Finding[],
): Strength {
  const strength = strengthAt(section, point, demand, width, findings);
  const reserve = verdictOf(findings) !== "FAIL" && startReserve(section, point, width, load, demand);
  if (reserve) findings.push(reserve);
  return strength;
}

/** The premium grade of a belt that is rated as the plain one, for want of ratings of its own. */
export const unratedGrade = ({ premium, section }: RatedBelt): string | undefined =>
  premium && isPlainGrade(section.range, section.profile) ? premium : undefined;

/** Adds what holds for the belt as a whole. `ratio` is the one that its service factor was found for. */
export function judgeBelt(belt: RatedBelt, demand: Demand, load: Load, ratio: number, findings: Finding[]): void {
  for (const finding of loadFindings(load, demand)) findings.push(finding);
  const harshest = harshestFinding(belt.section, load, ratio, demand.service);
  if (harshest) findings.push(harshest);
  if (belt.sides === 2) findings.push({ check: "doubleSided", severity: "note" });
  if (belt.carbon) findings.push({ check: "carbonBelt", severity: "note" });
  const grade = unratedGrade(belt);
  if (grade) findings.push({ check: "premiumGrade", severity: "note", grade, section: belt.section });
  for (const finding of surroundingFindings(belt, load)) findings.push(finding);
}

/** Whether a belt runs on its back somewhere. One with idlers may, but an idler may as well be inside. */
export type OnBack = "yes" | "perhaps" | "no";

/** A toothed pulley, loaded or not, against a belt that bends both ways. A double-sided belt is taken to. */
export function bendingFinding(
  { section, sides }: Pick<RatedBelt, "section" | "sides">,
  teeth: number,
  onBack: OnBack,
): Finding | undefined {
  const { bending } = section.rater;
  const needed = bending?.teethWithReverseBending;
  if (!bending || !needed || (teeth >= needed && onBack !== "yes")) return undefined;
  const measure = { needed, allowed: teeth, unit: "teeth", source: bending.basis } as const;
  const severity = teeth >= needed ? "ok" : bending.binding ? "fail" : "warn";
  if (onBack === "yes") return { check: "reverseBending", severity, ...measure };
  if (sides === 2) return { check: "doubleSidedTeeth", severity, ...measure };
  return onBack === "perhaps" ? { check: "backIdlerTeeth", severity: "warn", ...measure } : undefined;
}

/** The wrap of a loaded pulley, in degrees, where a source asks for some. */
export function wrapFinding({ rater: { bending } }: Section, wrap: number): Finding | undefined {
  if (!bending?.leastWrap) return undefined;
  const { leastWrap: needed, basis: source } = bending;
  return { check: "leastWrap", severity: wrap < needed ? "warn" : "ok", needed, allowed: wrap, unit: "deg", source };
}
