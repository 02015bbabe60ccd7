// The pairs of pulleys that give a request's speed within its diameters, and the belts that give its centre distance.
import { tidy } from "../../base/format";
import { firstAtLeast, SLACK } from "../../base/lookup";
import { pitchDiameter, teethAt } from "../../parts/profiles";
import { geometryOf, lengthAt, solveCentre, touchingCentre, type Geometry } from "../geometry";
import { torqueOf } from "../mechanics";
import type { Point } from "../rating/section";
import type { Request } from "./request";
import type { BeltOffer, Supply } from "./supply";

/** Two pulleys of one section. */
export interface Pair {
  z1: number;
  z2: number;
  d1: number;
  d2: number;
  /** Per cent by which the output is too fast. */
  speedError: number;
}

/** What a request leaves room for, whatever the section. */
export class Room {
  private readonly minCentre: number;
  private readonly maxCentre: number;
  private readonly tolerance: number;
  /** The least and the greatest d2/d1. */
  readonly leastRatio: number;
  readonly mostRatio: number;
  /** The factored pull is this over the driver's diameter, or more: a duty's factor is not known yet, but is at least 1. */
  readonly pullByDiameter: number;
  /** The shaft load is never less than the pull, so a smaller driver would pass its limit. */
  readonly leastByShaftLoad: number;
  /** A larger driver, or the smallest pulley that it could drive, would pass its greatest diameter. */
  private readonly largestByLimits: number;
  /** The same for a smaller driver, and the least diameters. */
  readonly leastByLimits: number;
  private readonly chosen: [number[] | undefined, number[] | undefined];

  constructor(private readonly request: Request) {
    const { centre, centreTol, load, z1, z2 } = request;
    this.minCentre = centre * (1 - centreTol / 100 - SLACK);
    this.maxCentre = centre * (1 + centreTol / 100 + SLACK);
    this.tolerance = request.speedTol / 100 + SLACK;
    this.leastRatio = load.rpm / request.rpm2 / (1 + this.tolerance);
    this.mostRatio = load.rpm / request.rpm2 / Math.max(0, 1 - this.tolerance);
    const factor = typeof load.service === "number" ? load.service : 1;
    const unfactored = 2000 * torqueOf(load.power, load.rpm) * (1 - SLACK);
    this.pullByDiameter = unfactored * factor;
    this.leastByShaftLoad = load.maxShaftLoad ? unfactored / load.maxShaftLoad : 0;
    this.largestByLimits = Math.min(request.maxDia1, request.maxDia2 / this.leastRatio) * (1 + SLACK);
    this.leastByLimits = Math.max(request.minDia1, request.minDia2 / this.mostRatio) * (1 - SLACK);
    this.chosen = [z1 ? [z1] : undefined, z2 ? [z2] : undefined];
  }

  /** The pulleys that may drive, or be driven, out of those on offer. They start with the first that takes a given shaft. */
  pulleys(end: 0 | 1, supply: Supply, offered: readonly number[]): readonly number[] {
    const shaft = end === 0 ? this.request.load.shaft1 : this.request.load.shaft2;
    return this.chosen[end] ?? (shaft ? offered.slice(firstAtLeast(offered, supply.leastTeethOn(shaft))) : offered);
  }

  /** The diameter below which a driver, or the largest pulley that it could drive, does not take a given shaft. */
  leastOnShafts(supply: Supply): number {
    const { load, z1, z2 } = this.request;
    if (!load.shaft1 && !load.shaft2) return 0;
    const { pitch } = supply.section.profile;
    const driver = load.shaft1 && !z1 ? pitchDiameter(pitch, supply.leastTeethOn(load.shaft1)) : (load.shaft1 ?? 0);
    const driven = load.shaft2 && !z2 ? pitchDiameter(pitch, supply.leastTeethOn(load.shaft2)) : (load.shaft2 ?? 0);
    return Math.max(driver, driven < Infinity ? driven / this.mostRatio : driven) * (1 - SLACK);
  }

  /** The diameter below which no belt takes the start torque. */
  leastToStart({ section }: Supply): number {
    const { startTorque } = this.request.load;
    return startTorque ? ((2000 * startTorque) / section.rater.startCeiling) * (1 - SLACK) : 0;
  }

  /** The largest driver's diameter, or 0. Both pulleys must fit between the shafts, and inside the longest belt. */
  largestDriver({ section, longest }: Supply): number {
    if (this.request.load.rpm > section.rater.maxRpm * (1 + 2 * SLACK)) return 0;
    const both = longest < 2 * this.minCentre ? 0 : Math.min(2 * this.maxCentre, longest / 2.5);
    return Math.min(this.largestByLimits, both / (1 + this.leastRatio));
  }

  /** The ceiling of the pull at each width, by the driver's teeth. */
  ceilings(supply: Supply): (teeth: number) => readonly number[] {
    return this.leastRatio >= 1 ? supply.ceilingsAt(this.request.load.rpm) : () => supply.pullCeilings;
  }

  /** The index of the first of some ascending pulleys that may drive, and has at least this diameter. */
  firstDriver(pitch: number, drivers: readonly number[], diameter: number): number {
    return firstAtLeast(drivers, teethAt(pitch, Math.max(diameter, this.leastByLimits)) * (1 - 2 * SLACK));
  }

  /** The pairs of one driver with some ascending pulleys, smallest first. */
  pairs(pitch: number, z1: number, driven: readonly number[]): readonly Pair[] {
    const { request, tolerance } = this;
    const wanted = (z1 * request.load.rpm) / request.rpm2;
    const from = Math.max(wanted / (1 + tolerance), teethAt(pitch, request.minDia2) - SLACK);
    const to = Math.min(tolerance < 1 ? wanted / (1 - tolerance) : Infinity, teethAt(pitch, request.maxDia2) + SLACK);
    let index = firstAtLeast(driven, from);
    if (index === driven.length || (driven[index] as number) > to) return NO_PAIRS;
    const pairs: Pair[] = [];
    for (; index < driven.length && (driven[index] as number) <= to; index++) {
      const z2 = driven[index] as number;
      pairs.push({
        z1,
        z2,
        d1: pitchDiameter(pitch, z1),
        d2: pitchDiameter(pitch, z2),
        speedError: (wanted / z2 - 1) * 100,
      });
    }
    return pairs;
  }

  /** The length of the longest belt that puts a pair within `reach` of the wanted centre distance, or 0. */
  longestWithin({ section, lengths }: Supply, { z1, z2 }: Pair, reach: number): number {
    const { pitch } = section.profile;
    const [from, to] = [(this.request.centre - reach) * (1 - 1e-6), (this.request.centre + reach) * (1 + 1e-6)];
    const closest = Math.max(from, touchingCentre(pitch, z1, z2));
    if (closest > to) return 0;
    const longest = lengths[firstAtLeast(lengths, lengthAt(pitch, z1, z2, to)) - 1] ?? 0;
    return longest > lengthAt(pitch, z1, z2, closest) ? longest : 0;
  }

  /** The belts that put a pair within the centre tolerance, shortest first. */
  belts({ section, lengths, belts }: Supply, { z1, z2 }: Pair): BeltOffer[] {
    const { pitch } = section.profile;
    const { maxCentre } = this;
    const closest = Math.max(this.minCentre, touchingCentre(pitch, z1, z2) * (1 + SLACK));
    if (closest > maxCentre) return [];
    const start = firstAtLeast(lengths, lengthAt(pitch, z1, z2, closest));
    if (start === lengths.length) return [];
    return belts.slice(
      start,
      maxCentre < Infinity ? firstAtLeast(lengths, lengthAt(pitch, z1, z2, maxCentre)) : undefined,
    );
  }

  /** The first thing that `attempt` gives on some ascending belts, tried outwards from the wanted centre distance. */
  nearest<T>(
    pitch: number,
    pair: Pair,
    belts: readonly BeltOffer[],
    attempt: (belt: BeltOffer, geometry: Geometry) => T | undefined,
  ): T | undefined {
    const { centre } = this.request;
    const wanted = centre > touchingCentre(pitch, pair.z1, pair.z2) ? lengthAt(pitch, pair.z1, pair.z2, centre) : 0;
    const on = (belt?: BeltOffer): Geometry | undefined => belt && geometryOfPair(pitch, pair, belt.length);
    let up = 0;
    while (up < belts.length && (belts[up] as BeltOffer).length < wanted) up++;
    // Sorted, not reversed, so that of two belts of one length the single-sided one stays first.
    const shorter = belts.slice(0, up).sort((a, b) => b.length - a.length);
    let [down, below, above] = [0, on(shorter[0]), on(belts[up])];
    let found: T | undefined;
    while (!found) {
      if (below && !(above && tidy(centre - below.centre - Math.abs(above.centre - centre)) > 0)) {
        found = attempt(shorter[down] as BeltOffer, below);
        if (!found) below = on(shorter[++down]);
      } else if (above) {
        found = attempt(belts[up] as BeltOffer, above);
        if (!found) above = on(belts[++up]);
      } else break;
    }
    return found;
  }
}

const NO_PAIRS: readonly Pair[] = [];

/** A pair on a belt that is known to be long enough. */
export const geometryOfPair = (pitch: number, { z1, z2 }: Pair, length: number): Geometry =>
  geometryOf(pitch, z1, z2, solveCentre(pitch, z1, z2, length), length);

/** How a pair's small pulley runs at best. No belt does better than half its teeth in mesh, and the greatest length. */
export function idealPoint(pitch: number, { z1, z2 }: Pair, rpm: number, longest: number): Point {
  const teeth = Math.min(z1, z2);
  return {
    teeth,
    rpm: (rpm * z1) / teeth,
    teethInMesh: teeth >> 1,
    beltTeeth: Math.round(longest / pitch),
    reduction: z2 / z1,
  };
}
