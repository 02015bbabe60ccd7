// The pairs of pulleys that give a request's speed within its diameters, and the belts that give its centre distance.
import { firstAtLeast, SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import { geometryOf, lengthAt, solveCentre, touchingCentre, type Geometry } from "../geometry";
import type { Load } from "../load";
import { beltSpeed, effectivePull } from "../mechanics";
import type { Section } from "../rating/section";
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

export class Pairs {
  private readonly pitch: number;
  private readonly minCentre: number;
  private readonly maxCentre: number;
  private readonly tolerance: number;
  private readonly driven: readonly number[];
  /** Ascending. Those from `first(…)` up to `mostTeeth` can drive. */
  readonly drivers: readonly number[];
  readonly mostTeeth: number;

  constructor(
    private readonly request: Request,
    section: Section,
    readonly supply: Supply,
  ) {
    const { centre, centreTol, z1, z2 } = request;
    this.pitch = section.profile.pitch;
    this.minCentre = centre * (1 - centreTol / 100 - SLACK);
    this.maxCentre = centre * (1 + centreTol / 100 + SLACK);
    this.tolerance = request.speedTol / 100 + SLACK;
    this.drivers = z1 ? [z1] : supply.pulleys;
    this.driven = z2 ? [z2] : supply.pulleys;
    // Both pulleys fit between the shafts, and inside the longest belt.
    const longest = supply.lengths[supply.lengths.length - 1] ?? 0;
    const ratio = request.load.rpm / request.rpm2 / (1 + this.tolerance);
    const diameters = longest < 2 * this.minCentre ? 0 : Math.min(2 * this.maxCentre, longest / 2.5);
    this.mostTeeth = Math.min(this.teethAt(request.maxDia1) + SLACK, this.teethAt(diameters) / (1 + ratio));
  }

  teethAt(diameter: number): number {
    return (diameter * Math.PI) / this.pitch;
  }

  /** The index of the first driver that has at least so many teeth. */
  first(teeth: number): number {
    return firstAtLeast(this.drivers, Math.max(teeth, this.teethAt(this.request.minDia1)) - SLACK);
  }

  /** The pairs with one driver, smallest first. */
  with(z1: number): Pair[] {
    const { request, driven, tolerance, pitch } = this;
    const wanted = (z1 * request.load.rpm) / request.rpm2;
    const from = Math.max(wanted / (1 + tolerance), this.teethAt(request.minDia2) - SLACK);
    const to = Math.min(tolerance < 1 ? wanted / (1 - tolerance) : Infinity, this.teethAt(request.maxDia2) + SLACK);
    const pairs: Pair[] = [];
    for (let index = firstAtLeast(driven, from); index < driven.length && (driven[index] as number) <= to; index++) {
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

  /** The belts that put a pair within the centre tolerance, shortest first. */
  beltsFor({ z1, z2 }: Pair): BeltOffer[] {
    const { pitch, maxCentre } = this;
    const { lengths, belts } = this.supply;
    const closest = Math.max(this.minCentre, touchingCentre(pitch, z1, z2) * (1 + SLACK));
    if (closest > maxCentre) return [];
    const start = firstAtLeast(lengths, lengthAt(pitch, z1, z2, closest));
    if (start === lengths.length) return [];
    return belts.slice(
      start,
      maxCentre < Infinity ? firstAtLeast(lengths, lengthAt(pitch, z1, z2, maxCentre)) : undefined,
    );
  }

  geometry({ z1, z2 }: Pair, length: number): Geometry {
    return geometryOf(this.pitch, z1, z2, solveCentre(this.pitch, z1, z2, length), length);
  }
}

/** The factored pull is this over the driver's teeth, or more: a duty's factor is not known yet, but is at least 1. */
export const pullPerTooth = ({ profile }: Section, { power, rpm, service }: Load): number =>
  effectivePull(power, beltSpeed(profile.pitch, 1, rpm)) * (typeof service === "number" ? service : 1);
