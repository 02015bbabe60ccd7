// The search: generate pairs of pulleys, drop those that a bound rules out, evaluate the rest and keep the best.
import type { Marks } from "../../parts/belt";
import { evaluate } from "../drive";
import type { Geometry } from "../geometry";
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
import { byRank, byStanding, rankingOf, Shortlist, sizeOf, wishesOf, type Candidate, type Ranking } from "./ranking";
import type { Request } from "./request";
import type { Pair } from "./room";
import { hasPulleys, suppliesFor, type Gauge, type Supply } from "./supply";
import { bestGrade, gradeOf, type Condition } from "./wishes";

/** One pass over the sections. It offers only drives that meet the first wishes, as many as it `insists` on. */
class Pass {
  private readonly overall: Shortlist<Candidate>;
  /** The best of the section in hand, and what it has found so far for each pair, which appears once. */
  private ofSection!: Shortlist<Candidate>;
  private readonly ofPair = new Map<number, Candidate>();
  private readonly insisted: readonly Condition[];
  private readonly worstGrade: number;

  constructor(
    private readonly brief: Brief,
    private readonly ranking: Ranking,
    private readonly wishes: readonly Condition[],
    insists: number,
  ) {
    this.overall = new Shortlist(brief.request.count, byRank, ranking.alike);
    this.insisted = wishes.slice(0, insists);
    this.worstGrade = 2 ** (wishes.length - insists) - 1;
  }

  run(supplies: readonly Supply[]): Candidate[] {
    const { count, per = count } = this.brief.request;
    for (const supply of supplies) {
      this.ofSection = new Shortlist(Math.min(per, count), byRank, this.ranking.alike);
      if (this.ofPair.size > 0) this.ofPair.clear();
      this.trySection(supply);
      for (const candidate of this.ofSection.best) this.overall.add(candidate);
    }
    return this.overall.best;
  }

  private trySection(supply: Supply): void {
    const { brief } = this;
    const { least, most } = brief.room.driverLimits(supply);
    const smallest = Math.max(least, leastDriver(supply, brief));
    for (const gauge of supply.gauges) {
      let from = Math.max(smallest, leastToCarry(gauge, brief));
      if (exceeds(gauge.width, brief.request.maxWidth) || exceeds(from, most)) continue;
      if (!brief.request.z1)
        for (const wish of this.insisted) from = Math.max(from, wish.leastDriver?.(gauge, brief) ?? 0);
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
      for (const pair of brief.room.pairs(supply, z1)) this.tryPair(supply, sketchPair(sketch, pair, brief), pair);
    }
  }

  /** Each step makes the sketch truer, and costs more than the one before. */
  private tryPair(supply: Supply, sketch: Sketch, pair: Pair): void {
    const { room, request } = this.brief;
    if (!this.isHopeful(sketch)) return;
    const reach = room.reach(supply, pair);
    if (!reach) return;
    sketch.offset = Math.abs(reach.nearest.centre - request.centre);
    if (!this.isHopeful(sketch)) return;
    sketch.utilisation = utilisationOn(sketch.gauge, reach.longest, request.load);
    if (!this.isHopeful(sketch)) return;
    for (const geometry of reach.outwards()) {
      sketch.length = geometry.length;
      if (!this.isHopeful(sketch)) continue;
      for (const make of sketch.gauge.makesOf(geometry.length)) this.tryBelt(supply, sketch, pair, geometry, make);
    }
  }

  private tryBelt({ ownPulleys }: Supply, sketch: Sketch, pair: Pair, geometry: Geometry, make: Marks): void {
    const { request, driver } = this.brief;
    const { gauge, width } = sketch;
    const { section } = gauge;
    const drive = { section, geometry, width, ...make, sides: request.sides ?? make.sides };
    const evaluation = evaluate(drive, request.load, driver);
    if (evaluation.verdict === "FAIL" || (ownPulleys && !hasPulleys(evaluation, request))) return;
    const grade = gradeOf(this.wishes, evaluation, gauge, this.brief);
    const earlier = this.ofPair.get(keyOf(pair));
    if (!this.isWanted(grade, earlier)) return;
    const [order, offset, size] = [request.sections.indexOf(section), geometry.centre - request.centre, sizeOf(sketch)];
    const { z1, z2, d1, d2, speedError } = pair;
    const found = { z1, z2, d1, d2, speedError, evaluation, width, offset, order, grade, score: 0, size };
    found.score = this.ranking.score(found, request);
    if (earlier && byRank(earlier, found) <= 0) return;
    this.ofPair.set(keyOf(pair), found);
    this.ofSection.add(found, earlier);
  }

  /** Whether a drive of a sketch could pass, do better than the pair's earlier one, and get on the lists. */
  private isHopeful(sketch: Sketch): boolean {
    if (mustFail(sketch, this.brief.request.load)) return false;
    const grade = bestGrade(this.wishes, sketch, this.brief);
    const earlier = this.ofPair.get(keyOf(sketch));
    return this.isWanted(grade, earlier) && this.places(sketch, grade, earlier);
  }

  /** Belts are tried narrowest first, and then nearest first. So unless the ranking chooses, only a better grade counts. */
  private isWanted(grade: number, earlier?: Candidate): boolean {
    if (!earlier) return grade <= this.worstGrade;
    return this.ranking.choosesBelt ? grade <= earlier.grade : grade < earlier.grade;
  }

  private places(sketch: Sketch, grade: number, earlier?: Candidate): boolean {
    const standing = { grade, score: this.ranking.bound?.(sketch) ?? -Infinity, size: sizeOf(sketch) };
    const beats = (other?: Candidate): boolean => !other || byStanding(standing, other) <= 0;
    return beats(this.overall.last) && beats(this.ofSection.last) && beats(earlier);
  }
}

const keyOf = ({ z1, z2 = 0 }: Pick<Sketch, "z1" | "z2">): number => z1 * 2 ** 20 + z2;

/** The best drives for a request, by grade and then by score. Empty when nothing fits. */
export function search(
  request: Request,
  ranking = rankingOf(request),
  wishes: readonly Condition[] = wishesOf(request),
): Candidate[] {
  const [brief, supplies] = [briefOf(request), suppliesFor(request)];
  // Insisting on a wish rules most pulleys out unseen, so it is given up only when too few drives meet it.
  for (let insists = wishes.length; ; insists--) {
    const found = new Pass(brief, ranking, wishes, insists).run(supplies);
    if (found.length === request.count || insists === 0) return found;
  }
}

/** The best drive of those that meet one more condition. */
export function bestWith(request: Request, condition: Condition): Candidate | undefined {
  const one = { ...request, count: 1, per: undefined };
  const wishes = wishesOf(one);
  const [found] = search(one, rankingOf(one), [condition, ...wishes]);
  return found && found.grade < 2 ** wishes.length ? found : undefined;
}
