// What is asked of a drive before its score counts. A drive that misses a wish is still offered, but after the others.
import { SLACK } from "../../base/lookup";
import type { Finding } from "../checks";
import type { Evaluation } from "../drive";
import { governing, utilisationOf } from "../finding";
import { priceOf } from "../purchasing/price";
import { exceeds, bestVerdict, leastPrice, type Brief } from "./bounds";
import type { Sketch } from "./sketch";
import { DEFAULT_RESERVE } from "./request";
import type { Gauge } from "./gauge";
import type { Supply } from "./supply";

/** Something that a drive meets or misses. */
export interface Condition {
  met(evaluation: Evaluation, gauge: Gauge, brief: Brief): boolean;
  /** A bound: whether every drive of a sketch misses it. */
  ruledOut?(sketch: Sketch, brief: Brief): boolean;
  /** A bound: the diameter below which every driver on offer in a section misses it. */
  leastDriver?(supply: Supply, brief: Brief): number;
}

/** One that an offer is said to miss. */
export interface Wish extends Condition {
  name: "sound" | "listed" | "bearable" | "reserve" | "metric" | "priced";
}

const atMost = (value: number, limit: number): boolean => value <= limit * (1 + SLACK);

/** The warnings that come from the load and the kind of belt, and that the length of the belt has no part in. */
const LASTING: ReadonlySet<Finding["check"]> = new Set([
  "temperature",
  "oil",
  "antistatic",
  "peakTension",
  "motorPeak",
  "motorRms",
  "inertiaRatio",
  "noCycle",
  "noAccelTime",
  "noLoadInertia",
]);

export const hasLastingWarning = ({ findings }: Evaluation): boolean =>
  findings.some(({ check, severity }) => severity === "warn" && LASTING.has(check));

export const isWellSized = ({ findings }: Evaluation): boolean =>
  findings.every(({ check, severity }) => severity !== "warn" || LASTING.has(check));

/**
 * It has no warning that another size could mend. That is asked apart from the lasting ones, or one warning that every
 * drive has would let all others in. The commonest are foreseen, which spares the evaluation of most small pulleys.
 */
export const WELL_SIZED: Wish = {
  name: "sound",
  met: isWellSized,
  ruledOut: ({ gauge, width, z1, z2, d1, d2, shaftLoad }, { motorLoad, motorPulley, shaft1, shaft2 }) =>
    exceeds(shaftLoad, motorLoad) ||
    exceeds(Math.max(width, motorPulley), d1) ||
    exceeds(width, d2) ||
    exceeds(shaft1, gauge.bore.of(z1)) ||
    exceeds(shaft2, gauge.bore.of(z2)),
  leastDriver: (supply, { request, room, motorPulley, shaft1, shaft2 }) =>
    Math.max(motorPulley, supply.leastOn(shaft1), request.z2 ? 0 : supply.leastOn(shaft2) / room.mostRatio),
};

/** Nor has it a lasting warning. That does not tell apart the drives that have other warnings too. */
export const WELL_SUITED: Wish = {
  name: "sound",
  met: (evaluation) => !hasLastingWarning(evaluation) || !isWellSized(evaluation),
  ruledOut: (sketch, brief) => sketch.warns && !WELL_SIZED.ruledOut?.(sketch, brief),
  leastDriver: (supply, brief) => (bestVerdict(supply, brief) === "OK" ? 0 : Infinity),
};

/** Both its pulleys are listed at its width. */
export const LISTED: Wish = {
  name: "listed",
  met: ({ drive: { geometry } }, gauge) => gauge.isListed(geometry.z1) && gauge.isListed(geometry.z2),
  ruledOut: ({ gauge, z1, z2 }) => !gauge.isListed(z1) || !gauge.isListed(z2),
  leastDriver: ({ leastListed }) => leastListed,
};

const radialLoad = ({ driver }: Brief): number => driver.bearing?.value ?? Infinity;

/** The driver can bear its shaft load. */
export const BEARABLE: Wish = {
  name: "bearable",
  met: ({ runningShaftLoad }, _, brief) => atMost(runningShaftLoad, radialLoad(brief)),
  ruledOut: ({ shaftLoad }, brief) => exceeds(shaftLoad, radialLoad(brief)),
  leastDriver: (_, brief) => brief.pullByDiameter / radialLoad(brief),
};

const mostUtilisation = ({ request: { reserve = DEFAULT_RESERVE } }: Brief): number => 1 - reserve / 100;

/** It leaves the reserve unused. */
export const RESERVE: Wish = {
  name: "reserve",
  met({ findings }, _, brief) {
    const worst = governing(findings);
    return atMost((worst && utilisationOf(worst)) ?? 0, mostUtilisation(brief));
  },
  ruledOut: ({ utilisation }, brief) => exceeds(utilisation, mostUtilisation(brief)),
};

const isInch = ({ section }: Gauge | Supply): boolean => section.profile.style === "inch";

/** An inch pitch is for replacements. */
export const METRIC_PITCH: Wish = {
  name: "metric",
  met: (_, gauge) => !isInch(gauge),
  leastDriver: (supply) => (isInch(supply) ? Infinity : 0),
  ruledOut: ({ gauge }) => isInch(gauge),
};

/** The user's list prices it wholly. */
export const PRICED: Wish = {
  name: "priced",
  met: (evaluation, _, { request }) => priceOf(evaluation, request.stock)?.total !== undefined,
  ruledOut: (sketch) => leastPrice(sketch) === Infinity,
};

// A grade has a binary digit for each wish, the first wish in the highest place. It is 1 where the wish is missed.

export function gradeOf(wishes: readonly Condition[], evaluation: Evaluation, gauge: Gauge, brief: Brief): number {
  let grade = 0;
  for (const wish of wishes) grade = 2 * grade + (wish.met(evaluation, gauge, brief) ? 0 : 1);
  return grade;
}

/** The best grade that a drive of a sketch could have. */
export function bestGrade(wishes: readonly Condition[], sketch: Sketch, brief: Brief): number {
  let grade = 0;
  for (const wish of wishes) grade = 2 * grade + (wish.ruledOut?.(sketch, brief) ? 1 : 0);
  return grade;
}

/** The wishes that a grade misses, the most important first. */
export const missedIn = (wishes: readonly Wish[], grade: number): Wish["name"][] =>
  wishes.filter((_, index) => (grade >> (wishes.length - 1 - index)) % 2 === 1).map(({ name }) => name);
