// The one place where findings become sentences.
import { Voice } from "../../base/voice";
import type { Checks, Finding } from "../../engineering/checks";
import type { Evaluation } from "../../engineering/drive";
import { governing, utilisationOf, type Severity } from "../../engineering/finding";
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
  ...MOTION_WORDING,
};

/** The compiler cannot see that a finding's check selects the entry made for it. */
const wordingOf = ({ check }: Finding) => WORDING[check] as Wording<{ any: Finding }>["any"];

export const sentenceOf = (finding: Finding, say: Voice): string => wordingOf(finding)[1](finding, say);

export function checkName(finding: Finding): string {
  const [name] = wordingOf(finding);
  return typeof name === "string" ? name : name(finding);
}

/** The findings of one severity in words, without repeats. */
export function sentencesOf(findings: readonly Finding[], severity: Exclude<Severity, "ok">, say: Voice): string[] {
  const sentences: string[] = [];
  for (const finding of findings) {
    const sentence = finding.severity === severity && sentenceOf(finding, say);
    if (sentence && !sentences.includes(sentence)) sentences.push(sentence);
  }
  return sentences;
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
