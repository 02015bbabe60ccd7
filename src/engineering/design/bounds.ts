// What can be told of a drive without evaluating it. A bound may let a hopeless drive through, but never stops a good one.
import { SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import { smallPulley } from "../drive";
import { mostBore } from "../fit";
import type { Geometry } from "../geometry";
import { demandOf, withPeakOf, type Load } from "../load";
import { torqueOf } from "../mechanics";
import { rotaryMotion } from "../motion/rotary";
import { allowedPull, neededPull, widestRated } from "../rating/strength";
import { driverEnd, type DriverEnd } from "../shafts";
import { beltEstimate, pulleyEstimate } from "./cost";
import type { Request } from "./request";
import { Room, type Pair } from "./room";
import type { Gauge, Supply } from "./supply";

/** What is the same for every drive of a search. */
export interface Brief {
  request: Request;
  room: Room;
  driver: DriverEnd;
  /** A drive's pull is this over its driver's diameter. */
  pullByDiameter: number;
  /** A machine's factor depends on the range and the ratio, but is at least 1. */
  leastFactor: number;
}

export function briefOf(request: Request): Brief {
  const { catalogue, load } = request;
  return {
    request,
    room: new Room(request),
    driver: driverEnd(catalogue, load),
    pullByDiameter: 2000 * torqueOf(load.power, load.rpm),
    leastFactor: typeof load.service === "number" ? load.service : 1,
  };
}

/**
 * A driver on a belt of some width, and later the pulley that it drives. Each figure is the least that a drive made of
 * them could have.
 */
export interface Sketch {
  gauge: Gauge;
  width: number;
  z1: number;
  z2?: number;
  d1: number;
  d2: number;
  length: number;
  /** How far the output speed, in per cent, and the centre distance are from those wanted. */
  speedError: number;
  offset: number;
  /** No running shaft load is less than the pull. */
  pull: number;
  /** The share of the belt's strength that is needed. */
  utilisation: number;
}

export const exceeds = (needed: number, allowed: number): boolean => needed > allowed * (1 + 2 * SLACK);

/** The diameter below which a driver stalls the section's belts or overloads its shaft, or is thinner than the shaft. */
export function leastDriver(
  { section: { rater } }: Supply,
  { request: { load }, room, pullByDiameter }: Brief,
): number {
  if (exceeds(load.rpm, rater.maxRpm)) return Infinity;
  return Math.max(
    (2000 * (load.startTorque ?? 0)) / rater.startCeiling,
    pullByDiameter / (load.maxShaftLoad ?? Infinity),
    load.shaft1 ?? 0,
    (load.shaft2 ?? 0) / room.mostRatio,
  );
}

/** The diameter below which a driver overloads a belt. */
export const leastToCarry = ({ pullCeiling }: Gauge, { pullByDiameter, leastFactor }: Brief): number =>
  (pullByDiameter * leastFactor) / pullCeiling;

/** No belt is shorter than twice the centre distance and half of each pulley. */
const leastLength = (d1: number, d2: number, { room }: Brief): number =>
  Math.max(2 * room.minCentre, d1 + d2) + (Math.PI * (d1 + d2)) / 2;

export function sketchDriver({ longest }: Supply, gauge: Gauge, z1: number, brief: Brief): Sketch {
  const { centre } = brief.request;
  const d1 = pitchDiameter(gauge.section.profile.pitch, z1);
  const d2 = d1 * brief.room.leastRatio * (1 - SLACK);
  // The shafts are no closer than where the pulleys touch, and no further apart than the longest belt reaches.
  const [closest, furthest] = [(d1 + d2) / 2, longest / 2 - (Math.PI * (d1 + d2)) / 4];
  return {
    gauge,
    width: gauge.width,
    z1,
    z2: undefined,
    d1,
    d2,
    length: leastLength(d1, d2, brief),
    speedError: 0,
    offset: Math.max(0, closest - centre, centre - furthest),
    pull: brief.pullByDiameter / d1,
    utilisation: leastToCarry(gauge, brief) / d1,
  };
}

export const sketchPair = (sketch: Sketch, { z2, d2, speedError }: Pair, brief: Brief): Sketch => ({
  ...sketch,
  z2,
  d2,
  length: leastLength(sketch.d1, d2, brief),
  speedError: Math.abs(speedError),
});

/** A pair's utilisation on its longest belt. That one has the most teeth in mesh, so no other is stronger. */
export function utilisationOn({ section, width }: Gauge, longest: Geometry, load: Load): number {
  const { rater } = section;
  const demand = demandOf(
    section,
    longest.z1,
    longest.z2,
    withPeakOf(rotaryMotion({ section, geometry: longest, width }, load), load),
  );
  const limits = rater.limits(smallPulley(longest, load.rpm), demand.startPull > 0);
  if (typeof limits === "function" || width > widestRated(rater, limits)) return Infinity;
  return Math.max(...limits.map((limit) => neededPull(limit, demand) / allowedPull(rater, limit, width)));
}

export const leastEstimate = ({ gauge, width, d1, d2, length }: Sketch): number =>
  beltEstimate(gauge.section, length, width) + pulleyEstimate(d1, width) + pulleyEstimate(d2, width);

/** Infinity when the list cannot price a drive of the sketch wholly. */
export const leastPrice = ({ gauge: { prices }, z1, z2, length }: Sketch): number =>
  prices.beltFrom(length) + prices.pulley(z1) + (z2 ? prices.pulley(z2) : 0);

/** Whether every drive of a sketch is too weak, or cannot take a shaft that is given. */
export const mustFail = ({ gauge, z1, z2, utilisation }: Sketch, { shaft1, shaft2 }: Load): boolean =>
  exceeds(utilisation, 1) ||
  (!!shaft1 && exceeds(shaft1, mostBore(gauge.envelope(z1)))) ||
  (!!shaft2 && !!z2 && exceeds(shaft2, mostBore(gauge.envelope(z2))));
