// The one place where findings become sentences.
import { Voice } from "../../base/voice";
import type { Checks, Finding } from "../../engineering/checks";
import type { Evaluation } from "../../engineering/drive";
import { governing, utilisationOf, type Severity } from "../../engineering/finding";
import { RETROFIT_WORDING } from "../retrofit/wording";
import { AXIS_WORDING } from "./axis";
import { BELT_WORDING, DOUBT_WORDING, EXISTING_WORDING, LOAD_WORDING, SUPPLY_WORDING } from "./drive";
import { FIT_WORDING } from "./fit";
import { LAYOUT_WORDING } from "./layout";
import { MOTION_WORDING } from "./motion";
import { RATING_WORDING } from "./rating";
import { SURROUNDING_WORDING, TENSION_WORDING } from "./running";
import type { Wording } from "./types";

const WORDING: Wording<Checks> = {
  ...RATING_WORDING,
  ...LOAD_WORDING,
  ...BELT_WORDING,
  ...DOUBT_WORDING,
  ...FIT_WORDING,
  ...TENSION_WORDING,
  ...SURROUNDING_WORDING,
  ...EXISTING_WORDING,
  ...SUPPLY_WORDING,
  ...LAYOUT_WORDING,
  ...AXIS_WORDING,
  ...RETROFIT_WORDING,
  ...MOTION_WORDING,
};

/** The compiler cannot see that a finding's check selects the entry made for it. */
const wordingOf = ({ check }: Finding) => WORDING[check] as Wording<{ any: Finding }>["any"];

/** The two figures that a finding's sentence sets against each other, with their unit. */
function figuresOf(finding: Finding): [number, number, string] | undefined {
  if (finding.check === "pull" && finding.power) return [finding.power.needed, finding.power.rated, "kW"];
  if (finding.check === "peakTension") return [finding.forPeak, finding.tension, "N"];
  if (finding.check === "driverLoad") return [finding.load, finding.radialLoad, "N"];
  if (finding.check === "measuredTension")
    return [finding.measured, finding.measured < finding.wanted ? finding.least : finding.most, finding.scale];
  const { needed, allowed, unit } = finding;
  return needed === undefined || allowed === undefined || !unit ? undefined : [needed, allowed, unit];
}

export function sentenceOf(finding: Finding, say: Voice): string {
  const figures = figuresOf(finding);
  return wordingOf(finding)[1](finding, figures ? say.telling(...figures) : say);
}

export function checkName(finding: Finding): string {
  const [name] = wordingOf(finding);
  return typeof name === "string" ? name : name(finding);
}

/** The findings of one severity in words, without repeats. Routine assumptions come last. */
export function sentencesOf(findings: readonly Finding[], severity: Exclude<Severity, "ok">, say: Voice): string[] {
  const [sentences, routine]: [string[], string[]] = [[], []];
  for (const finding of findings) {
    if (finding.severity !== severity) continue;
    const [sentence, among] = [sentenceOf(finding, say), isRoutine(finding) ? routine : sentences];
    if (!among.includes(sentence)) among.push(sentence);
  }
  return routine.length > 0 ? sentences.concat(routine) : sentences;
}

/** Why a verdict is not OK: the failures, then the warnings. */
export const reasonsOf = (findings: readonly Finding[], say: Voice): string[] =>
  sentencesOf(findings, "fail", say).concat(sentencesOf(findings, "warn", say));

/** "OK", or the verdict with its reasons. */
export const verdictText = ({ verdict, findings }: Evaluation, say: Voice): string =>
  verdict === "OK" ? verdict : `${verdict}: ${reasonsOf(findings, say).join(" ")}`;

/** The name of the governing check, and its utilisation in per cent. */
export function governingCells(findings: readonly Finding[]): [string, number | ""] {
  const worst = governing(findings);
  const share = worst && utilisationOf(worst);
  return [worst ? checkName(worst) : "", share !== undefined && share < Infinity ? 100 * share : ""];
}

/** An assumption that is made of every drive for a duty, and says nothing against this one. */
export const isRoutine = ({ check }: Finding): boolean => check === "assumedShafts" || check === "assumedStart";
