// Branch and bound over pairs of pulleys. `evaluate` decides on a drive; a bound only proves that one cannot place.
import { tidy } from "../../base/format";
import { firstAtLeast, last, SLACK } from "../../base/lookup";
import { listedPulley } from "../../parts/pulleys";
import { evaluate, type Drive, type Evaluation } from "../drive";
import { boreFinding } from "../fit";
import { demandOf } from "../load";
import type { Section } from "../rating/section";
import { leastWidth } from "../rating/strength";
import { driverEnd, type DriverEnd } from "../shafts";
import { Pairs, pullPerTooth, type Pair } from "./pairs";
import { byRank, RANKINGS, Shortlist, type Candidate, type Ranking } from "./ranking";
import type { Request } from "./request";
import { supplyFor, type BeltOffer } from "./supply";

/** What is asked of the drives of one round. */
export interface Grade {
  /** It has no warning. */
  clean: boolean;
  /** Both its pulleys are listed at its width. */
  listed: boolean;
}

export const PASSING: Grade = { clean: false, listed: false };

/** The best first. */
export const gradesFor = ({ parts }: Request): Grade[] => (parts === "stock" ? STOCK_GRADES : ANY_GRADES);
const ANY_GRADES: Grade[] = [{ clean: true, listed: false }, PASSING];
const STOCK_GRADES: Grade[] = ANY_GRADES.flatMap((grade) => [{ ...grade, listed: true }, grade]);

/** The search for the drives of one grade. */
class Round {
  readonly shortlist: Shortlist<Candidate>;
  /** The best of the section in hand, where their number is limited. */
  private ofSection: Shortlist<Candidate>;

  /** `taken` are all the drives of the better grades. Their pairs do not appear again. */
  constructor(
    private readonly request: Request,
    private readonly ranking: Ranking,
    private readonly grade: Grade,
    private readonly driver: DriverEnd,
    private readonly taken: readonly Candidate[],
  ) {
    this.ofSection = this.shortlist = new Shortlist(request.count - taken.length, byRank);
  }

  private get cutoff(): number {
    return Math.min(this.shortlist.cutoff, this.ofSection.cutoff);
  }

  searchSection(section: Section, order: number): void {
    const { request, shortlist } = this;
    const taken = this.taken.length > 0 ? this.taken.filter((candidate) => candidate.order === order) : this.taken;
    if (!request.per) return this.tryPairs(section, order, taken);
    if (taken.length >= request.per) return;
    this.ofSection = new Shortlist(request.per - taken.length, byRank);
    this.tryPairs(section, order, taken);
    for (const candidate of this.ofSection.best) shortlist.add(candidate);
  }

  private tryPairs(section: Section, order: number, taken: readonly Candidate[]): void {
    const { request, ranking, grade } = this;
    const supply = supplyFor(section, request);
    const { widths, pullCeilings } = supply;
    if (widths.length === 0) return;
    const pull = pullPerTooth(section, request.load) * (1 - SLACK);
    const pairs = new Pairs(request, section, supply);
    const onMotor = grade.clean ? pairs.teethAt(this.driver.leastPulley?.value ?? 0) * (1 - 2 * SLACK) : 0;
    const fewest = Math.max(onMotor, pull / (pullCeilings[widths.length - 1] as number));
    if (fewest > pairs.mostTeeth) return;

    for (let index = pairs.first(fewest); (pairs.drivers[index] ?? Infinity) <= pairs.mostTeeth; index++) {
      const z1 = pairs.drivers[index] as number;
      const narrowest = firstAtLeast(pullCeilings, pull / z1);
      for (const [place, pair] of pairs.with(z1).entries()) {
        if (place === 0 && ranking.risesWithPulleys && ranking.floor(pair, widths[0] as number) > this.cutoff) return;
        if (taken.some((other) => other.z1 === z1 && other.z2 === pair.z2)) continue;
        this.tryPair(section, order, pairs, pair, narrowest);
      }
    }
  }

  /** Finds the pair's narrowest width of the grade, on the nearest belt that allows it. */
  private tryPair(section: Section, order: number, pairs: Pairs, pair: Pair, narrowest: number): void {
    const { request, ranking, grade } = this;
    const { widths } = pairs.supply;
    const widest = Math.min(request.maxWidth, grade.clean ? Math.min(pair.d1, pair.d2) : Infinity) * (1 + SLACK);
    let belts: BeltOffer[] | undefined;
    let needed = 0;
    for (let index = narrowest; index < widths.length; index++) {
      const width = widths[index] as number;
      if (width > widest || ranking.floor(pair, width) > this.cutoff) return;
      if (width < needed || !this.pulleysSuit(section, pair, width)) continue;
      if (!belts) {
        belts = pairs.beltsFor(pair);
        needed = belts.length > 0 ? this.idealWidth(section, pair, last(belts).length) : Infinity;
        if (needed === Infinity) return;
        if (width < needed) continue;
      }
      const found = this.nearestOn(section, pairs, pair, belts, width);
      if (!found) continue;
      const { z1, z2, d1, d2, speedError } = pair;
      const offset = found.drive.geometry.centre - request.centre;
      const candidate = { z1, z2, d1, d2, speedError, evaluation: found, offset, order, score: 0 };
      candidate.score = ranking.score(candidate);
      return this.ofSection.add(candidate);
    }
  }

  /** What does not depend on the belt's length: the listing, and the bores. */
  private pulleysSuit(section: Section, { z1, z2 }: Pair, width: number): boolean {
    const { clean, listed } = this.grade;
    if (listed && !(listedPulley(section, z1, width) && listedPulley(section, z2, width))) return false;
    const { shaft } = this.driver;
    return !clean || !shaft || boreFinding(section, z1, width, shaft, "driver").severity === "ok";
  }

  /** No belt does better than half the teeth in mesh and the greatest length. */
  private idealWidth(section: Section, { z1, z2 }: Pair, length: number): number {
    const { load } = this.request;
    const { rater, profile } = section;
    const teeth = Math.min(z1, z2);
    const rpm = (load.rpm * z1) / teeth;
    if (this.grade.clean && rater.warnings(teeth, rpm, load.power * (1 - SLACK)).length > 0) return Infinity;
    const demand = demandOf(section, z1, z2, load);
    const point = {
      teeth,
      rpm,
      teethInMesh: teeth >> 1,
      beltTeeth: Math.round(length / profile.pitch),
      reduction: z2 / z1,
    };
    const limits = rater.limits(point, demand.startPull > 0);
    return typeof limits === "function" ? Infinity : leastWidth(rater, limits, demand) * (1 - SLACK);
  }

  private nearestOn(
    section: Section,
    pairs: Pairs,
    pair: Pair,
    belts: BeltOffer[],
    width: number,
  ): Evaluation | undefined {
    const { load, centre, sides } = this.request;
    const drives = belts
      .filter(({ widths }) => widths.includes(width))
      .map((belt) => ({ section, geometry: pairs.geometry(pair, belt.length), width, sides: sides ?? belt.sides }));
    const offsetOf = ({ geometry }: Drive): number => Math.abs(geometry.centre - centre);
    if (drives.length > 1) drives.sort((a, b) => tidy(offsetOf(a) - offsetOf(b)));
    for (const drive of drives) {
      const evaluation = evaluate(drive, load, this.driver);
      if (this.grade.clean ? evaluation.verdict === "OK" : evaluation.verdict !== "FAIL") return evaluation;
    }
    return undefined;
  }
}

/** The best drives for a request, by grade and then by rank. Empty when nothing fits. */
export function search(request: Request, ranking = RANKINGS[request.rank], grades = gradesFor(request)): Candidate[] {
  const driver = driverEnd(request.catalogue, request.load);
  let found: Candidate[] = [];
  for (const grade of grades) {
    const round = new Round(request, ranking, grade, driver, found);
    request.sections.forEach((section, order) => round.searchSection(section, order));
    found = found.concat(round.shortlist.best);
    if (found.length >= request.count) break;
  }
  return found;
}
