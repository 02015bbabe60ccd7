// The one evaluation of a drive. Cell functions, search, lists, report, layout and pane all come through here.
import type { Belt } from "../parts/belt";
import { show } from "../base/format";
import { geometryOnBelt, wholeTeeth, type Geometry } from "./geometry";
import { last } from "../base/lookup";
import { beltSpeed, effectivePull, pullOfTorque, shaftLoadOf, spanFrequency } from "./mechanics";
import { unavailable } from "../base/problem";
import type { Limit, Loading, Point, Section } from "./rating/section";
import {
  allowedPull,
  exceeds,
  firstWideEnough,
  isRating,
  leastWidth,
  neededPull,
  ratedPull,
  ratedWidth,
  type Demand,
} from "./rating/strength";
import type { Service } from "../reading/duty";
import { assumedStart, serviceFactor } from "./service/factors";

/** What a drive has to do. Speed and start torque are the driver's. */
export interface Load {
  power: number;
  rpm: number;
  /** Without one the belt is held to the bare load, and the verdict is a warning at best. */
  service?: Service;
  startTorque?: number;
}

export interface Drive {
  section: Section;
  geometry: Geometry;
  width: number;
  /** 2 for a double-sided belt. */
  sides: number;
}

export type Verdict = "OK" | "WARN" | "FAIL";

/** How a belt of some width stands up to a demand on one pulley. */
export interface Strength {
  /** Empty, like the two figures below, when the point is past a limit of the range. */
  limits: readonly Limit[];
  /** In kW, before any service factor. */
  rating?: number;
  /** Infinity when no rated width is enough. */
  minWidth?: number;
  failures: string[];
  warnings: string[];
  notes: string[];
}

export interface Evaluation {
  drive: Drive;
  load: Load;
  point: Point;
  demand: Demand;
  strength: Strength;
  verdict: Verdict;
  tension: number;
  shaftLoad: number;
  /** Undefined when no source gives the belt's mass. */
  frequency?: number;
}

export const NO_SERVICE_FACTOR = "No service factor is given, so the belt is checked against the bare load.";

export const beltOf = ({ section, geometry, width, sides }: Drive): Belt => ({
  profile: section.profile,
  length: geometry.length,
  width,
  sides,
});

/** The drive that a belt makes on two pulleys. */
export const driveOn = (section: Section, z1: number, z2: number, belt: Belt & { width: number }): Drive => ({
  section,
  geometry: geometryOnBelt(section.profile.pitch, z1, z2, belt.length),
  width: belt.width,
  sides: belt.sides,
});

/** How the small pulley runs, when the driver turns at `rpm`. */
export function smallPulley({ z1, z2, teethInMesh, beltTeeth }: Geometry, rpm: number): Point {
  const teeth = Math.min(z1, z2);
  return { teeth, rpm: (rpm * z1) / teeth, teethInMesh: wholeTeeth(teethInMesh), beltTeeth };
}

export function demandOf({ range, profile }: Section, z1: number, z2: number, load: Load): Demand {
  const pull = effectivePull(load.power, beltSpeed(profile.pitch, z1, load.rpm));
  const service = load.service ?? 1;
  return {
    pull,
    startPull: load.startTorque
      ? pullOfTorque(load.startTorque, profile.pitch, z1)
      : pull * assumedStart(range, service),
    service: serviceFactor(range, service, z2 / z1),
  };
}

export const loadingOf = ({ wrap, beltTeeth }: Geometry, { pull, startPull }: Demand): Loading => ({
  pull,
  startPull,
  wrap,
  beltTeeth,
  shafts: 2,
});

/** Static tension per span, in N. */
export const tensionOf = (section: Section, geometry: Geometry, load: Load): number =>
  section.rater.tension(loadingOf(geometry, demandOf(section, geometry.z1, geometry.z2, load)));

/** `width` must be one that `ratedWidth` returned. */
export function strengthAt({ rater, profile }: Section, point: Point, demand: Demand, width: number): Strength {
  const limits = rater.limits(point, demand.startPull > 0);
  if (typeof limits === "function") return { limits: [], failures: [limits()], warnings: [], notes: [] };

  const kilowattsPerNewton = beltSpeed(profile.pitch, point.teeth, point.rpm) / 1000;
  const rating = ratedPull(rater, limits, width) * kilowattsPerNewton;
  const power = demand.pull * kilowattsPerNewton;
  const failures: string[] = [];
  let overloaded = false;
  for (const limit of limits) {
    if (!exceeds(rater, limit, demand, width)) continue;
    if (isRating(limit)) overloaded = true;
    else {
      const [allowed, needed] = [allowedPull(rater, limit, width), neededPull(limit, demand)];
      failures.push(`${limit.name} allows ${show(allowed)} N, but the pull is ${show(needed)} N.`);
    }
  }
  if (overloaded)
    failures.unshift(`Overloaded: rated ${show(rating)} kW, but ${show(power * demand.service)} kW is needed.`);

  const warnings: string[] = [];
  for (const remark of rater.warnings(point.teeth, point.rpm, power * (1 - 1e-12))) warnings.push(remark());
  const minWidth = leastWidth(rater, limits, demand);
  return { limits, rating, minWidth, failures, warnings, notes: rater.notes(point, width) };
}

export const verdictOf = ({ failures, warnings }: Pick<Strength, "failures" | "warnings">): Verdict =>
  failures.length > 0 ? "FAIL" : warnings.length > 0 ? "WARN" : "OK";

/** "OK", or the verdict with its reasons. */
export const verdictText = ({ verdict, strength }: Evaluation): string =>
  verdict === "OK" ? verdict : `${verdict}: ${[...strength.failures, ...strength.warnings].join(" ")}`;

/** The reason given for a drive against which there is nothing to say. */
export const ratedText = ({ load, demand, strength }: Evaluation): string =>
  `Rated ${show(strength.rating ?? 0)} kW for ${show(load.power * demand.service)} kW needed.`;

/** Says so when the start pull is our assumption and not the user's figure. */
export const assumptionNote = (load: Load, { pull, startPull }: Demand): string | undefined =>
  startPull > 0 && !load.startTorque
    ? `A start torque of ${show(startPull / pull)} times the running torque is assumed.`
    : undefined;

export function evaluate(given: Drive, load: Load): Evaluation {
  const { section, geometry, sides } = given;
  const width = ratedWidth(section, given.width);
  const point = smallPulley(geometry, load.rpm);
  const demand = demandOf(section, geometry.z1, geometry.z2, load);
  const strength = strengthAt(section, point, demand, width);
  if (load.service === undefined) strength.warnings.push(NO_SERVICE_FACTOR);
  const assumption = assumptionNote(load, demand);
  if (assumption) strength.notes.push(assumption);
  if (sides === 2) strength.notes.push("A double-sided belt is rated as a single-sided one; its mass is unknown.");

  const tension = section.rater.tension(loadingOf(geometry, demand));
  const mass = sides === 1 ? section.massPerWidth : undefined;
  return {
    drive: { section, geometry, width, sides },
    load,
    point,
    demand,
    strength,
    verdict: verdictOf(strength),
    tension,
    shaftLoad: shaftLoadOf(tension, geometry.wrap),
    frequency: mass && spanFrequency(tension, mass * width, geometry.span),
  };
}

function limitsOf(section: Section, geometry: Geometry, rpm: number, starting: boolean): Limit[] {
  const limits = section.rater.limits(smallPulley(geometry, rpm), starting);
  if (typeof limits === "function") throw unavailable(limits());
  return limits;
}

/** The kW that a drive can carry, before any service factor. */
export function ratingOf(section: Section, geometry: Geometry, rpm: number, width: number): number {
  const pull = ratedPull(section.rater, limitsOf(section, geometry, rpm, false), ratedWidth(section, width));
  return (pull * beltSpeed(section.profile.pitch, geometry.z1, rpm)) / 1000;
}

/** The least width that carries a load: calculated and unrounded, or the narrowest of the stock widths. */
export function widthFor(section: Section, geometry: Geometry, load: Load, kind: "calculated" | "stock"): number {
  const { rater, range, profile } = section;
  const demand = demandOf(section, geometry.z1, geometry.z2, load);
  const least = leastWidth(rater, limitsOf(section, geometry, load.rpm, demand.startPull > 0), demand);
  const width = kind === "stock" ? firstWideEnough(rater.stockWidths, least) : least;
  if (width < Infinity) return width;
  const widest = last(kind === "stock" ? rater.stockWidths : rater.ratedWidths);
  const [failure] = strengthAt(section, smallPulley(geometry, load.rpm), demand, widest).failures;
  throw unavailable(
    `No ${kind === "stock" ? "stock" : "rated"} width of ${range.name} ${profile.name} is enough, not even ` +
      `${widest} mm. ${failure} Use larger pulleys or another profile.`,
  );
}
