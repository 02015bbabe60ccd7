// The search: generate pairs of pulleys, drop those that a bound rules out, evaluate the rest and keep the best.
import { evaluate } from "../drive";
import {
  briefOf,
  exceeds,
  leastDriver,
  leastToCarry,
  mustFail,
  sketchDriver,
  sketchPair,
  utilisationOn,
  type Brief,
  type Sketch,
} from "./bounds";
import { byRank, byStanding, RANKINGS, Shortlist, sizeOf, wishesOf, type Candidate, type Ranking } from "./ranking";
import type { Request } from "./request";
import type { Pair, Reach } from "./room";
import { suppliesFor, type Gauge, type Supply } from "./supply";
import { bestGrade, gradeOf, type Wish } from "./wishes";

/** One pass over the sections. It offers only drives that meet the first wishes, as many as it `insists` on. */
class Pass {
  private readonly overall: Shortlist<Candidate>;
  /** The best of the section in hand. It is `overall` itself unless their number is limited. */
  private ofSection: Shortlist<Candidate>;
  /** That section's drives by their driver's teeth. A pair appears once: in its best grade, on its narrowest belt. */
  private ofDriver = new Map<number, Candidate[]>();
  private readonly insisted: readonly Wish[];
  private readonly worstGrade: number;

  constructor(
    private readonly brief: Brief,
    private readonly ranking: Ranking,
    private readonly wishes: readonly Wish[],
    insists: number,
  ) {
    this.ofSection = this.overall = new Shortlist(brief.request.count, byRank);
    this.insisted = wishes.slice(0, insists);
    this.worstGrade = 2 ** (wishes.length - insists) - 1;
  }

  run(supplies: readonly Supply[]): Candidate[] {
    const { per } = this.brief.request;
    for (const supply of supplies) {
      if (per) this.ofSection = new Shortlist(per, byRank);
      this.trySection(supply);
      if (per) for (const candidate of this.ofSection.best) this.overall.add(candidate);
    }
    return this.overall.best;
  }

  private trySection(supply: Supply): void {
    const { brief } = this;
    const { least, most } = brief.room.driverLimits(supply);
    const smallest = Math.max(least, leastDriver(supply, brief));
    if (this.ofDriver.size > 0) this.ofDriver.clear();
    for (const gauge of supply.gauges) {
      let from = Math.max(smallest, leastToCarry(gauge, brief));
      if (exceeds(gauge.width, brief.request.maxWidth) || exceeds(from, most)) continue;
      if (!brief.request.z1) for (const wish of this.insisted) from = Math.max(from, wish.leastDriver(gauge, brief));
      if (!exceeds(from, most)) this.tryDrivers(supply, gauge, brief.room.drivers(supply, from, most));
    }
  }

  private tryDrivers(supply: Supply, gauge: Gauge, drivers: number[]): void {
    const { brief, ranking } = this;
    for (const z1 of ranking.sweep === "down" ? drivers.reverse() : drivers) {
      const sketch = sketchDriver(supply, gauge, z1, brief);
      // If this driver could not place even with every wish met, no later one could.
      if (ranking.sweep && !this.places(sketch, 0)) return;
      if (!this.isHopeful(sketch)) continue;
      for (const pair of brief.room.pairs(supply, z1)) this.tryPair(supply, sketchPair(sketch, pair), pair);
    }
  }

  /** Each step makes the sketch truer, and costs more than the one before. */
  private tryPair(supply: Supply, sketch: Sketch, pair: Pair): void {
    const { room, request } = this.brief;
    const others = this.ofDriver.get(pair.z1) ?? [];
    const earlier = others.find(({ z2 }) => z2 === pair.z2);
    if (!this.isHopeful(sketch, earlier)) return;
    const reach = room.reach(supply, pair);
    if (!reach) return;
    sketch.offset = Math.abs(reach.nearest.centre - request.centre);
    if (!this.isHopeful(sketch, earlier)) return;
    sketch.utilisation = utilisationOn(sketch.gauge, reach.longest, request.load);
    if (!this.isHopeful(sketch, earlier)) return;
    const found = this.bestBelt(sketch, pair, reach);
    if (!found || !this.improves(found.grade, earlier)) return;
    this.ofDriver.set(pair.z1, [found, ...others]);
    this.ofSection.add(found, earlier);
  }

  /** Evaluates the belts, the nearest first, for as long as one of them could be of a better grade. */
  private bestBelt(sketch: Sketch, { z1, z2, d1, d2, speedError }: Pair, reach: Reach): Candidate | undefined {
    const { wishes, brief } = this;
    const { request } = brief;
    const { section, width, sidesOf } = sketch.gauge;
    const hoped = bestGrade(wishes, sketch, brief);
    let best: Candidate | undefined;
    for (const geometry of reach.outwards()) {
      for (const sides of sidesOf(geometry.length)) {
        const drive = { section, geometry, width, sides: request.sides ?? sides };
        const evaluation = evaluate(drive, request.load, brief.driver);
        const grade = gradeOf(wishes, hoped, evaluation, brief);
        if (evaluation.verdict === "FAIL" || (best && best.grade <= grade)) continue;
        const order = request.sections.indexOf(section);
        const offset = geometry.centre - request.centre;
        best = { z1, z2, d1, d2, speedError, evaluation, width, offset, order, grade, score: 0, size: sizeOf(sketch) };
        best.score = this.ranking.score(best);
        if (grade === hoped) return best;
      }
    }
    return best;
  }

  /** Whether a drive of a sketch could pass, do better than the pair's earlier one, and get on the lists. */
  private isHopeful(sketch: Sketch, earlier?: Candidate): boolean {
    if (mustFail(sketch, this.brief.request.load)) return false;
    const grade = bestGrade(this.wishes, sketch, this.brief);
    return this.improves(grade, earlier) && this.places(sketch, grade);
  }

  private improves(grade: number, earlier?: Candidate): boolean {
    return earlier ? grade < earlier.grade : grade <= this.worstGrade;
  }

  private places(sketch: Sketch, grade: number): boolean {
    const standing = { grade, score: this.ranking.bound?.(sketch) ?? -Infinity, size: sizeOf(sketch) };
    const [{ last }, { last: ofSection }] = [this.overall, this.ofSection];
    return (!last || byStanding(standing, last) <= 0) && (!ofSection || byStanding(standing, ofSection) <= 0);
  }
}

/** The best drives for a request, by grade and then by score. Empty when nothing fits. */
export function search(
  request: Request,
  ranking = RANKINGS[request.rank],
  wishes: readonly Wish[] = wishesOf(request),
): Candidate[] {
  const [brief, supplies] = [briefOf(request), suppliesFor(request)];
  // Insisting on a wish rules most pulleys out unseen, so it is given up only when too few drives meet it.
  for (let insists = wishes.length; ; insists--) {
    const found = new Pass(brief, ranking, wishes, insists).run(supplies);
    if (found.length === request.count || insists === 0) return found;
  }
}
