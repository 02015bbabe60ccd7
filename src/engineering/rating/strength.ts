// Holds a demand against the limits of any rating method.
import { sameWidth } from "../../parts/stock";
import { show } from "../../base/format";
import { at, interpolate, last, position, valueAt } from "../../base/lookup";
import { unavailable } from "../../base/problem";
import type { Limit, Rater, Section } from "./section";

/** What a belt must carry. Pulls are in N, before the service factor; `startPull` is 0 when no start is checked. */
export interface Demand {
  pull: number;
  startPull: number;
  service: number;
}

/** A load equal to its limit passes, whatever the last bit of either says. */
const ROUNDING = 1 + 1e-12;

/** The width that the source rates, for one that differs from it only by rounding. Refuses one outside them all. */
export function ratedWidth({ rater, range, profile }: Section, width: number): number {
  const widths = rater.ratedWidths;
  for (const listed of widths) if (sameWidth(listed, width)) return listed;
  if (width > at(widths, 0) && width < last(widths)) return width;
  throw unavailable(
    `The width is ${show(width)} mm, but ${range.name} rates ${profile.name} from ${widths[0]} to ${last(widths)} mm.`,
  );
}

export const neededPull = (limit: Limit, demand: Demand): number =>
  (limit.load === "running" ? demand.pull : demand.startPull) * (limit.factored ? demand.service : 1);

export const allowedPull = (rater: Rater, limit: Limit, width: number): number =>
  limit.scale * interpolate(rater.ratedWidths, limit.curve, width);

export const exceeds = (rater: Rater, limit: Limit, demand: Demand, width: number): boolean =>
  neededPull(limit, demand) > allowedPull(rater, limit, width) * ROUNDING;

export const isRating = (limit: Limit): boolean => limit.load === "running" && limit.factored;

/** The running pull that a belt can carry before any service factor, in N. */
export function ratedPull(rater: Rater, limits: readonly Limit[], width: number): number {
  const index = position(rater.ratedWidths, width);
  let pull = Infinity;
  for (const limit of limits) if (isRating(limit)) pull = Math.min(pull, limit.scale * valueAt(limit.curve, index));
  return pull;
}

/** The least width that meets every limit, never below the narrowest rated; Infinity when the widest does not. */
export function leastWidth({ ratedWidths }: Rater, limits: readonly Limit[], demand: Demand): number {
  let index = 0;
  for (const limit of limits) {
    const { curve } = limit;
    const needed = neededPull(limit, demand) / limit.scale;
    let upper = 0;
    while (upper < curve.length && (curve[upper] as number) * ROUNDING < needed) upper++;
    if (upper === curve.length) return Infinity;
    if (upper === 0) continue;
    const [low, high] = [curve[upper - 1] as number, curve[upper] as number];
    index = Math.max(index, upper - 1 + Math.min(1, (needed - low) / (high - low)));
  }
  return valueAt(ratedWidths, index);
}

/** The first of some ascending widths that is at least `least`; Infinity when none is. */
export function firstWideEnough(widths: readonly number[], least: number): number {
  for (const width of widths) if (width * ROUNDING >= least) return width;
  return Infinity;
}
