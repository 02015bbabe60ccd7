// Holds a demand against the limits of any rating method.
import { tidy } from "../../base/format";
import { at, interpolate, position, valueAt } from "../../base/lookup";
import { sameWidth } from "../../parts/stock";
import { Fault, type Finding } from "../checks";
import { beltSpeed } from "../mechanics";
import type { Limit, Point, Rater, Section } from "./section";

/** What a belt must carry. Pulls are in N, before the service factor; `startPull` is 0 when no start is checked. */
export interface Demand {
  pull: number;
  startPull: number;
  service: number;
}

/** A load equal to its limit passes, whatever the last bit of either says. */
const ROUNDING = 1 + 1e-12;

/** Whether a width is written to a few decimals, as a rounded inch size is and a calculated width is not. */
const isRounded = (width: number): boolean => tidy(width * 10_000) % 1 === 0;

/**
 * The width that the source rates, for one that differs from it only by rounding; undefined outside them all. A belt
 * that is just wider than a listed one is not rounded down, or the least width that carries a load would not.
 */
export function findRatedWidth({ ratedWidths }: Rater, width: number): number | undefined {
  const widest = ratedWidths[ratedWidths.length - 1] as number;
  for (const listed of ratedWidths) {
    if (!sameWidth(listed, width)) continue;
    if (width <= listed || listed === widest || (!Number.isInteger(listed) && isRounded(width))) return listed;
  }
  return width > at(ratedWidths, 0) && width < widest ? width : undefined;
}

export function ratedWidth(section: Section, width: number): number {
  const found = findRatedWidth(section.rater, width);
  if (found === undefined) throw new Fault("unavailable", { cause: "unratedWidth", section, width });
  return found;
}

export const neededPull = (limit: Limit, demand: Demand): number =>
  (limit.load === "running" ? demand.pull : demand.startPull) * (limit.factored ? demand.service : 1);

export const allowedPull = (rater: Rater, limit: Limit, width: number): number =>
  limit.scale * interpolate(rater.ratedWidths, limit.curve, width);

export const isRating = (limit: Limit): boolean => limit.load === "running" && limit.factored;

/** The widest belt that is rated at the point of these limits. */
export const widestRated = ({ ratedWidths }: Rater, limits: readonly Limit[]): number =>
  ratedWidths[(limits[0] as Limit).curve.length - 1] as number;

const tooWide = (rater: Rater, limits: readonly Limit[], width: number): Finding | undefined =>
  width > widestRated(rater, limits) ? limits[0]?.tooWide?.(width) : undefined;

/** The running pull that a belt can carry before any service factor, in N. */
export function ratedPull(rater: Rater, limits: readonly Limit[], width: number): number {
  const finding = tooWide(rater, limits, width);
  if (finding) throw new Fault("unavailable", { cause: "pastLimit", finding });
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
    const low = curve[upper - 1] as number;
    index = Math.max(index, upper - 1 + Math.min(1, (needed - low) / ((curve[upper] as number) - low)));
  }
  return valueAt(ratedWidths, index);
}

/** The first of some ascending widths that is at least `least`; Infinity when none is. */
export function firstWideEnough(widths: readonly number[], least: number): number {
  for (const width of widths) if (width * ROUNDING >= least) return width;
  return Infinity;
}

/** The narrowest of some ascending widths that is rated at a point and meets a demand there; Infinity when none does. */
export function narrowestEnough(
  rater: Rater,
  limits: readonly Limit[],
  demand: Demand,
  widths: readonly number[],
): number {
  const width = firstWideEnough(widths, leastWidth(rater, limits, demand));
  return width > widestRated(rater, limits) ? Infinity : width;
}

/** How a belt of some width stands up to a demand on one pulley. */
export interface Strength {
  /** Empty, like the two figures below, when the point is past a limit of the range. */
  limits: readonly Limit[];
  /** In kW, before any service factor. */
  rating?: number;
  /** Infinity when no rated width is enough. */
  minWidth?: number;
}

/** Adds what it finds to `findings`. `width` must be one that `ratedWidth` returned. */
export function strengthAt(
  section: Section,
  point: Point,
  demand: Demand,
  width: number,
  findings: Finding[],
): Strength {
  const { rater, profile } = section;
  const limits = rater.limits(point, demand.startPull > 0);
  if (typeof limits === "function") {
    findings.push(limits());
    return { limits: [] };
  }
  const unrated = tooWide(rater, limits, width);
  if (unrated) {
    findings.push(unrated);
    return { limits: [] };
  }
  const kilowattsPerNewton = beltSpeed(profile.pitch, point.teeth, point.rpm) / 1000;
  const rating = ratedPull(rater, limits, width) * kilowattsPerNewton;
  const running = demand.pull * kilowattsPerNewton;
  for (const limit of limits) {
    const needed = neededPull(limit, demand);
    const allowed = allowedPull(rater, limit, width);
    const severity = needed > allowed * ROUNDING ? "fail" : "ok";
    const power = isRating(limit) ? { needed: running * demand.service, rated: rating } : undefined;
    const { source } = limit;
    findings.push({
      check: "pull",
      severity,
      needed,
      allowed,
      unit: "N",
      bearsLoad: true,
      source,
      section,
      limit,
      power,
    });
  }
  for (const warning of rater.warnings(point.teeth, point.rpm, running / ROUNDING)) findings.push(warning);
  for (const note of rater.notes(point, width)) findings.push(note);
  return { limits, rating, minWidth: leastWidth(rater, limits, demand) };
}
