// What is asked of a drive before its score counts. A drive that misses a wish is still offered, but after the others.
import type { Evaluation } from "../drive";
import { drivenShaft } from "../shafts";
import { exceeds, type Brief, type Sketch } from "./bounds";
import type { Gauge } from "./supply";

export interface Wish {
  name: "sound" | "listed";
  /** The diameter below which every driver on offer misses it, on the belts of one width. */
  leastDriver(gauge: Gauge, brief: Brief): number;
  /** Whether every drive of a sketch misses it. */
  ruledOut(sketch: Sketch, brief: Brief): boolean;
  /** Whether a drive that was not ruled out misses it all the same. */
  missed?(evaluation: Evaluation, brief: Brief): boolean;
}

/** It has no warning. The commonest ones are foreseen, which spares the evaluation of most small pulleys. */
export const SOUND: Wish = {
  name: "sound",
  leastDriver: ({ width, leastOn }, { driver }) =>
    Math.max(width, driver.leastPulley?.value ?? 0, leastOn(driver.shaft?.diameter ?? 0)),
  ruledOut: ({ gauge, width, z1, z2, d1, d2 }, { request, driver }) =>
    exceeds(width, d1) ||
    exceeds(driver.leastPulley?.value ?? 0, d1) ||
    exceeds(driver.shaft?.diameter ?? 0, gauge.envelope(z1).bore) ||
    (z2 !== undefined &&
      (exceeds(width, d2) || exceeds(drivenShaft(request.load, z1, z2)?.diameter ?? 0, gauge.envelope(z2).bore))),
  missed: ({ verdict }) => verdict !== "OK",
};

/** Both its pulleys are listed at its width. */
export const LISTED: Wish = {
  name: "listed",
  leastDriver: ({ leastListed }) => leastListed,
  ruledOut: ({ gauge, z1, z2 = z1 }) => !gauge.envelope(z1).listed || !gauge.envelope(z2).listed,
};

// A grade has a binary digit for each wish, the first wish in the highest place. It is 1 where the wish is missed.

/** The best grade that a drive of a sketch could have. */
export function bestGrade(wishes: readonly Wish[], sketch: Sketch, brief: Brief): number {
  let grade = 0;
  for (const wish of wishes) grade = 2 * grade + Number(wish.ruledOut(sketch, brief));
  return grade;
}

/** A drive's grade, from the best one of its sketch. */
export function gradeOf(wishes: readonly Wish[], best: number, evaluation: Evaluation, brief: Brief): number {
  let grade = 0;
  for (const wish of wishes) grade = 2 * grade + Number(wish.missed?.(evaluation, brief) ?? false);
  return grade | best;
}
