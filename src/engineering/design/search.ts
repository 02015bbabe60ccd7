// Branch and bound over pairs of pulleys. A pair is dropped unrated only when a bound proves that it cannot place.
import { tidy } from "../../base/format";
import { firstAtLeast, SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import { demandOf, smallPulley } from "../drive";
import { geometryOf, lengthAt, solveCentre, touchingCentre, type Geometry } from "../geometry";
import { beltSpeed, effectivePull } from "../mechanics";
import type { Point, Section } from "../rating/section";
import { firstWideEnough, leastWidth, type Demand } from "../rating/strength";
import { RANKINGS, Shortlist, type Candidate, type Pair, type Ranking } from "./ranking";
import type { Request } from "./request";
import { partsFor, type BeltOffer, type Parts } from "./supply";

class Search {
  readonly shortlist: Shortlist;
  private readonly minCentre: number;
  private readonly maxCentre: number;

  constructor(
    private readonly request: Request,
    private readonly ranking: Ranking,
  ) {
    this.shortlist = new Shortlist(request.count);
    this.minCentre = request.centre * (1 - request.centreTol / 100 - SLACK);
    this.maxCentre = request.centre * (1 + request.centreTol / 100 + SLACK);
  }

  /** Tries every pair of pulleys that gives the speed and keeps to the diameters. */
  searchSection(section: Section): void {
    const { request, ranking, shortlist } = this;
    const { load, rpm2 } = request;
    const { pitch } = section.profile;
    const parts = partsFor(section, request);
    const { pulleys, widths, pullCeilings } = parts;
    if (widths.length === 0 || (parts.lengths[parts.lengths.length - 1] as number) < 2 * this.minCentre) return;

    const teethAt = (diameter: number): number => (diameter * Math.PI) / pitch;
    const tolerance = request.speedTol / 100 + SLACK;
    const ratio = load.rpm / rpm2;
    // The factored pull is this over z1. A duty's factor is not known yet, but is at least 1.
    const pullPerTooth =
      effectivePull(load.power, beltSpeed(pitch, 1, load.rpm)) * (typeof load.service === "number" ? load.service : 1);
    const strongest = (pullCeilings[widths.length - 1] as number) * (1 + SLACK);
    const fewest = Math.max(teethAt(request.minDia1) - SLACK, pullPerTooth / strongest);
    const most = Math.min(
      teethAt(request.maxDia1) + SLACK,
      teethAt(2 * this.maxCentre) / (1 + ratio / (1 + tolerance)),
    );

    for (let i = firstAtLeast(pulleys, fewest); i < pulleys.length; i++) {
      const z1 = pulleys[i] as number;
      if (z1 > most) return;
      const from = Math.max((z1 * ratio) / (1 + tolerance), teethAt(request.minDia2) - SLACK);
      const to = Math.min(tolerance < 1 ? (z1 * ratio) / (1 - tolerance) : Infinity, teethAt(request.maxDia2) + SLACK);
      const first = firstAtLeast(pulleys, from);
      for (let j = first; j < pulleys.length && (pulleys[j] as number) <= to; j++) {
        const z2 = pulleys[j] as number;
        const speedError = (((load.rpm * z1) / z2 - rpm2) / rpm2) * 100;
        const pair = { z1, z2, d1: pitchDiameter(pitch, z1), d2: pitchDiameter(pitch, z2), speedError };
        if (j === first && ranking.risesWithPulleys && ranking.floor(pair, widths[0] as number) > shortlist.cutoff)
          return;
        const width = widths[firstAtLeast(pullCeilings, (pullPerTooth / z1) * (1 - SLACK))] ?? Infinity;
        if (this.canPlace(pair, width, false)) this.tryPair(section, parts, pair, width);
      }
    }
  }

  private canPlace(pair: Pair, width: number, warned: boolean): boolean {
    const { cutoff, warnedCutoff } = this.shortlist;
    if (width === Infinity || width > this.request.maxWidth + SLACK) return false;
    return this.ranking.floor(pair, width) <= (warned ? warnedCutoff : cutoff);
  }

  /** Finds the pair's narrowest width, on the nearest belt that allows it. No width below `atLeast` is enough. */
  private tryPair(section: Section, parts: Parts, pair: Pair, atLeast: number): void {
    const { request, ranking } = this;
    const { z1, z2 } = pair;
    const { pitch } = section.profile;
    const teeth = Math.min(z1, z2);
    const rpm = (request.load.rpm * z1) / teeth;
    const warned = !ranking.anyDrive && section.rater.warnings(teeth, rpm, request.load.power * (1 - 1e-12)).length > 0;
    if (warned && !this.canPlace(pair, atLeast, true)) return;

    const closest = Math.max(this.minCentre, touchingCentre(pitch, z1, z2) * (1 + SLACK));
    if (closest > this.maxCentre) return;
    const start = firstAtLeast(parts.lengths, lengthAt(pitch, z1, z2, closest));
    if (start === parts.lengths.length) return;
    const end = firstAtLeast(
      parts.lengths,
      this.maxCentre < Infinity ? lengthAt(pitch, z1, z2, this.maxCentre) : Infinity,
    );
    if (start >= end) return;

    // No belt does better than half the teeth in mesh and the greatest length.
    const demand = demandOf(section, z1, z2, request.load);
    const beltTeeth = Math.round((parts.lengths[end - 1] as number) / pitch);
    const ideal = this.widthAt(section, { teeth, rpm, teethInMesh: teeth >> 1, beltTeeth }, demand, parts.widths);
    if (!this.canPlace(pair, ideal, warned)) return;

    let best: Candidate | undefined;
    for (const { belt, geometry, offset } of this.nearestFirst(pitch, pair, parts.belts.slice(start, end))) {
      const width = this.widthAt(section, smallPulley(geometry, request.load.rpm), demand, belt.widths);
      if (width >= (best?.drive.width ?? Infinity) || width > request.maxWidth + SLACK) continue;
      const drive = { section, geometry, width, sides: belt.sides };
      best = { z1, z2, d1: pair.d1, d2: pair.d2, speedError: pair.speedError, drive, demand, offset, warned, score: 0 };
      if (width === ideal || ranking.anyDrive) break;
    }
    if (!best) return;
    best.score = ranking.score(best);
    this.shortlist.add(best);
  }

  private widthAt({ rater }: Section, point: Point, demand: Demand, widths: readonly number[]): number {
    const limits = rater.limits(point, demand.startPull > 0);
    return typeof limits === "function" ? Infinity : firstWideEnough(widths, leastWidth(rater, limits, demand));
  }

  private nearestFirst(pitch: number, { z1, z2 }: Pair, belts: BeltOffer[]) {
    const fitted = belts.map((belt): { belt: BeltOffer; geometry: Geometry; offset: number } => {
      const centre = solveCentre(pitch, z1, z2, belt.length);
      return { belt, geometry: geometryOf(pitch, z1, z2, centre, belt.length), offset: centre - this.request.centre };
    });
    return fitted.length > 1 ? fitted.sort((a, b) => tidy(Math.abs(a.offset) - Math.abs(b.offset))) : fitted;
  }
}

/** The best drives for a request, best first. Empty when nothing fits. */
export function search(request: Request, ranking: Ranking = RANKINGS[request.rank]): Candidate[] {
  const running = new Search(request, ranking);
  for (const section of request.sections) running.searchSection(section);
  return running.shortlist.best;
}
