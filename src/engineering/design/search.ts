// The search: generate pairs of pulleys, drop those that a bound rules out, evaluate the rest and keep the best.
import { SLACK } from "../../base/lookup";
import { evaluate, type Evaluation } from "../drive";
import type { Geometry } from "../geometry";
import {
  briefOf,
  burdenOn,
  cannotDrive,
  exceeds,
  hasPulleys,
  leastDriver,
  mustFail,
  utilisationsOn,
  type Brief,
} from "./bounds";
import {
  byRank,
  byStanding,
  rankingOf,
  Shortlist,
  sizeOf,
  wishesOf,
  type Candidate,
  type Ranking,
  type Standing,
} from "./ranking";
import { changed, type Request } from "./request";
import type { Pair, Reach } from "./room";
import { Sketch, type Loaded } from "./sketch";
import { suppliesFor, type Supply } from "./supply";
import { bestGrade, gradeOf, hasLastingWarning, type Condition } from "./wishes";

/** A section that is worth a search: the diameters between which its drivers lie, and a score that none can beat. */
interface Opening extends Loaded {
  least: number;
  most: number;
  score: number;
}

const beats = (standing: Standing, other?: Standing): boolean => !other || byStanding(standing, other) <= 0;

/** One pass over the sections. It offers only drives that meet the first wishes, as many as it `insists` on. */
class Pass {
  private readonly overall: Shortlist<Candidate>;
  /** The best of the section in hand, and of the pair in hand, which appears once. */
  private ofSection: Shortlist<Candidate>;
  private ofPair: Candidate | undefined = undefined;
  private readonly sketch: Sketch;
  /** The wishes that narrow the drivers to try, the last and cheapest first. None does when the driver is chosen. */
  private readonly narrowing: readonly Condition[];
  readonly worstGrade: number;

  constructor(
    private readonly brief: Brief,
    private readonly ranking: Ranking,
    private readonly wishes: readonly Condition[],
    insists: number,
    /** No drive has a better grade, since an earlier pass found none. */
    private readonly leastGrade: number,
  ) {
    this.overall = this.ofSection = new Shortlist(brief.request.count, byRank, ranking.alike);
    this.sketch = new Sketch(brief);
    this.narrowing = brief.request.z1 ? [] : wishes.slice(0, insists).reverse();
    this.worstGrade = 2 ** (wishes.length - insists) - 1;
  }

  /** The most promising section goes first, so that its drives rule the others out unseen. */
  run(supplies: readonly Supply[]): Candidate[] {
    const { count, per = count } = this.brief.request;
    let openings = supplies.map((supply) => this.open(supply)).filter((opening) => opening !== undefined);
    while (openings.length > 0) {
      // Few are ever reached, so sorting them all would be wasted.
      const opening = openings.reduce((best, other) => (other.score < best.score ? other : best));
      this.ofSection = new Shortlist(Math.min(per, count), byRank, this.ranking.alike);
      this.trySection(opening);
      for (const candidate of this.ofSection.best) this.overall.add(candidate);
      openings = openings.filter((other) => other !== opening && !this.isOutOfReach(other.score, this.overall));
    }
    return this.overall.best;
  }

  /** Undefined for a section that has no room for a driver. */
  private open(supply: Supply): Opening | undefined {
    const { brief } = this;
    const most = brief.room.mostDriver(supply);
    if (exceeds(brief.pullByDiameter / supply.widest.pullCeiling, most)) return undefined;
    let least = leastDriver(supply, brief);
    for (const wish of this.narrowing) {
      if (exceeds(least, most)) return undefined;
      least = Math.max(least, wish.leastDriver?.(supply, brief) ?? 0);
    }
    if (exceeds(least, most)) return undefined;
    const burden = burdenOn(supply, brief);
    const opening = { supply, burden, least: Math.max(least, burden / supply.widest.pullCeiling), most, score: NaN };
    if (exceeds(opening.least, most)) return undefined;
    opening.score = this.bestScore(opening);
    return opening;
  }

  /** The ranking's bound on the first driver of its sweep, at the width that scores best. */
  private bestScore(opening: Opening): number {
    const { sketch } = this;
    const { supply, burden, least, most } = opening;
    const { bound, sweep } = this.ranking;
    if (!bound || !sweep) return -Infinity;
    if (sweep === "down") return bound(sketch.ofDriver(opening, supply.narrowest, most * (1 + 2 * SLACK)));
    let score = Infinity;
    for (const gauge of supply.gauges) {
      const from = Math.max(least, burden / gauge.pullCeiling);
      if (!exceeds(from, most)) score = Math.min(score, bound(sketch.ofDriver(opening, gauge, from * (1 - 2 * SLACK))));
      // A wider belt would allow no smaller driver.
      if (from === least) break;
    }
    return score;
  }

  private trySection(opening: Opening): void {
    const { supply, least, most } = opening;
    const { brief } = this;
    const { sweep } = this.ranking;
    const drivers = brief.room.drivers(supply, least, most);
    for (const z1 of sweep === "down" ? drivers.reverse() : drivers) {
      const pairs = brief.room.pairs(supply, z1);
      if (pairs[0] && this.endsSweep(this.sketch.ofDriver(opening, supply.narrowest, pairs[0].d1))) return;
      if (pairs.length > 1 && cannotDrive(supply, z1, brief)) continue;
      for (const pair of pairs) {
        this.ofPair = undefined;
        this.tryPair(opening, pair);
        if (this.ofPair) this.ofSection.add(this.ofPair);
      }
    }
  }

  /** Widths are tried narrowest first, and lengths nearest first. Each step makes the sketch truer, and costs more. */
  private tryPair(opening: Opening, pair: Pair): void {
    const { supply, burden } = opening;
    const { brief } = this;
    const { request, room } = brief;
    let reach: Reach | undefined;
    let utilisationAt: ((width: number) => number) | undefined;
    for (const gauge of supply.gauges) {
      if (exceeds(gauge.width, request.maxWidth) || !this.isWanted(this.leastGrade)) return;
      if (exceeds(burden / gauge.pullCeiling, pair.d1)) continue;
      const sketch = this.sketch.ofPair(opening, gauge, pair);
      if (this.ranking.sweep === "up" && this.endsSweep(sketch)) return;
      if ((supply.ownPulleys && !hasPulleys(sketch)) || !this.isHopeful(sketch)) continue;
      reach ??= room.reach(supply, pair);
      if (!reach) return;
      utilisationAt ??= utilisationsOn(supply.section, reach.longest, request.load);
      sketch.utilisation = utilisationAt(gauge.width);
      sketch.offset = Math.abs((reach.nearest(0) as Geometry).centre - request.centre);
      this.tryLengths(sketch, pair, reach);
    }
  }

  private tryLengths(sketch: Sketch, pair: Pair, reach: Reach): void {
    const { request, driver } = this.brief;
    const { gauge } = sketch;
    const { section, width } = gauge;
    for (let place = 0, geometry; this.isHopeful(sketch.onBelt()) && (geometry = reach.nearest(place)); place++) {
      if (!this.isHopeful(sketch.onBelt(geometry))) continue;
      for (const make of gauge.makesOf(geometry.length)) {
        const drive = { section, geometry, width, ...make, sides: request.sides ?? make.sides };
        const evaluation = evaluate(drive, request.load, driver);
        this.consider(sketch, pair, evaluation);
        sketch.warns ||= make.sides === 1 && hasLastingWarning(evaluation);
      }
    }
  }

  /** Keeps a drive for its pair, if it passes and is the pair's best so far. */
  private consider(sketch: Sketch, pair: Pair, evaluation: Evaluation): void {
    const { request } = this.brief;
    const { gauge, width } = sketch;
    const { section, geometry } = evaluation.drive;
    if (evaluation.verdict === "FAIL") return;
    const grade = gradeOf(this.wishes, evaluation, gauge, this.brief);
    if (!this.isWanted(grade)) return;
    const [order, offset, size] = [request.sections.indexOf(section), geometry.centre - request.centre, sizeOf(sketch)];
    const { z1, z2, d1, d2, speedError } = pair;
    const found = { z1, z2, d1, d2, speedError, evaluation, width, offset, order, grade, score: 0, size };
    found.score = this.ranking.score(found, request);
    if (!this.ofPair || byRank(found, this.ofPair) < 0) this.ofPair = found;
  }

  /** Whether no drive of a sketch, or of any after it in the sweep, could get on the lists. */
  private endsSweep(sketch: Sketch): boolean {
    const { bound, sweep } = this.ranking;
    const score = bound && sweep ? bound(sketch) : -Infinity;
    return this.isOutOfReach(score, this.overall) || this.isOutOfReach(score, this.ofSection);
  }

  /** Whether a drive of some score could not get on a list, even in the best grade. */
  private isOutOfReach(score: number, { last }: Shortlist<Candidate>): boolean {
    return last?.grade === this.leastGrade && score > last.score;
  }

  /** Whether a drive of a sketch could pass, do better than the pair has, and get on the lists. */
  private isHopeful(sketch: Sketch): boolean {
    if (mustFail(sketch, this.brief.request.load)) return false;
    const grade = Math.max(this.leastGrade, bestGrade(this.wishes, sketch, this.brief));
    if (!this.isWanted(grade)) return false;
    const standing = { grade, score: this.ranking.bound?.(sketch, grade) ?? -Infinity, size: sizeOf(sketch) };
    return beats(standing, this.overall.last) && beats(standing, this.ofSection.last) && beats(standing, this.ofPair);
  }

  /** Unless the ranking chooses the belt, only a better grade displaces the one that the pair has. */
  private isWanted(grade: number): boolean {
    if (!this.ofPair) return grade <= this.worstGrade;
    return this.ranking.choosesBelt ? grade <= this.ofPair.grade : grade < this.ofPair.grade;
  }
}

/** The best drives for a request, by grade and then by score. Empty when nothing fits. */
export function search(
  request: Request,
  ranking = rankingOf(request),
  wishes: readonly Condition[] = wishesOf(request),
): Candidate[] {
  const [brief, supplies] = [briefOf(request), suppliesFor(request)];
  // Insisting on a wish rules most pulleys out unseen, so it is given up only when too few drives meet it.
  for (let [insists, leastGrade] = [wishes.length, 0]; ; insists--) {
    const pass = new Pass(brief, ranking, wishes, insists, leastGrade);
    const found = pass.run(supplies);
    if (found.length === request.count || insists === 0) return found;
    if (found.length === 0) leastGrade = pass.worstGrade + 1;
  }
}

/** The best drive of those that meet one more condition. */
export function bestWith(request: Request, condition: Condition): Candidate | undefined {
  const one = changed(request, { count: 1, per: undefined });
  const wishes = wishesOf(one);
  const [found] = search(one, rankingOf(one), [condition, ...wishes]);
  return found && found.grade < 2 ** wishes.length ? found : undefined;
}
