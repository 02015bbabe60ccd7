// The checks of a drive or a layout as lines of a report.
import { Voice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import type { Evaluation } from "../../engineering/drive";
import type { Measure, Severity, Verdict } from "../../engineering/finding";
import { line, step, type Line, type Step } from "../steps";
import { checkName, governingCells, reasonsOf, sentenceOf, sentencesOf } from "../wording/findings";
import { FIT_RULES } from "../wording/fit";
import { limitBasis } from "../wording/rating";
import { LINES } from "./lines";

const RESULTS: Record<Severity, Verdict> = { ok: "OK", note: "OK", warn: "WARN", fail: "FAIL" };

const measureOf = ({ needed, allowed, unit }: Finding): Measure | undefined =>
  needed === undefined || allowed === undefined || !unit ? undefined : { needed, allowed, unit };

/** What is held against what, and on whose word. */
function basisOf(finding: Finding, { needed, allowed, unit }: Measure, voice: Voice): string {
  const say = voice.telling(needed, allowed, unit);
  if (finding.check === "pull") {
    const { limit, section } = finding;
    const pull = `${say.N(needed)} ${limit.factored ? "with" : "without"} the service factor`;
    return `${pull}, of ${say.N(allowed)} allowed. ${limitBasis(limit, section)}`;
  }
  const rule = finding.source ?? FIT_RULES[finding.check];
  return `Needs ${say.of(needed, unit)}, and has ${say.of(allowed, unit)}${rule ? `. ${rule}` : ""}`;
}

export const checkLine = (finding: Finding): Line => line(`check.${finding.check}`, checkName(finding));

export const isCheckStep = ({ id }: Step): boolean => id.startsWith("check.");

/** Checks that hold no figure against one limit, but have a line all the same. */
const STATED: readonly Finding["check"][] = ["temperature", "oil", "antistatic", "measuredTension"];

const statedStep = (finding: Finding, say: Voice): Step =>
  step(checkLine(finding), RESULTS[finding.severity], `${sentenceOf(finding, say)} ${finding.source ?? ""}`.trim());

/** Those and every measured check have a line under their own names. Any other finding has only its sentence. */
export function checkSteps({ findings, verdict }: Pick<Evaluation, "findings" | "verdict">, say: Voice): Step[] {
  const measured = findings.flatMap((finding) => {
    const measure = measureOf(finding);
    if (!measure) return STATED.includes(finding.check) ? statedStep(finding, say) : [];
    return { ...step(checkLine(finding), RESULTS[finding.severity], basisOf(finding, measure, say)), measure };
  });
  const rated = findings.some(({ check }) => check === "pull");
  const [name, percent] = governingCells(findings);
  return [
    ...(rated ? [] : sentencesOf(findings, "fail", say).map((text) => step(LINES.pastLimit, "FAIL", text))),
    ...measured,
    ...sentencesOf(findings, "warn", say).map((text) => step(LINES.warning, "WARN", text)),
    ...sentencesOf(findings, "note", say).map((text) => step(LINES.note, "", text)),
    step(LINES.verdict, verdict, reasonsOf(findings, say).join(" ") || "Every check holds."),
    step(LINES.governing, name, "The one that fails by most, or else the check of load with least reserve"),
    step(LINES.utilisation, percent, "Of the governing check: what is needed over what is allowed"),
  ];
}
