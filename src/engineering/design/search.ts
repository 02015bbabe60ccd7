// Branch and bound over pairs of pulleys. `evaluate` decides on a drive; a bound only proves that one cannot place.
import { firstAtLeast, last, SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import { evaluate, smallPulley, type Evaluation } from "../drive";
import { verdictOf } from "../finding";
import type { Envelope } from "../fit";
import { demandOf } from "../load";
import type { Section } from "../rating/section";
import { leastWidth } from "../rating/strength";
import { drivenShaft, driverEnd, type DriverEnd } from "../shafts";
import { geometryOfPair, idealPoint, Room, type Pair } from "./pairs";
import { byRank, offsetFloor, RANKINGS, Shortlist, type Candidate, type Ranking } from "./ranking";
import type { Request } from "./request";
import { listingOf, suppliesFor, type BeltOffer, type Supply } from "./supply";

/** What is asked of the drives of one round. */
export interface Grade {
  /** It has no warning. */
  clean: boolean;
  /** Both its pulleys are listed at its width. */
  listed: boolean;
}

const PASSING: Grade = { clean: false, listed: false };
/** For asking only whether a drive exists. */
export const ANY_DRIVE = [PASSING];

/** The best first. */
export const gradesFor = ({ parts }: Request): Grade[] => (parts === "stock" ? STOCK_GRADES : ANY_GRADES);
const ANY_GRADES: Grade[] = [{ clean: true, listed: false }, PASSING];
const STOCK_GRADES: Grade[] = ANY_GRADES.flatMap((grade) => [{ ...grade, listed: true }, grade]);

/** A section that is still to be searched: its place in the request, its least driver and its best possible score. */
interface Opening {
  supply: Supply;
  order: number;
  least: number;
  floor: number;
}

/** Among more belts than this, it pays to work out how many teeth are in mesh on the longest. */
const FEW_BELTS = 4;

const hasPair = (candidates: readonly Candidate[], { z1, z2 }: Pair): boolean =>
  candidates.some((other) => other.z1 === z1 && other.z2 === z2);

/** The search for the drives of one grade. */
class Round {
  readonly shortlist: Shortlist<Candidate>;
  /** The best of the section in hand, where their number is limited. */
  private ofSection: Shortlist<Candidate>;
  /** What the grade asks of the driver's bore. */
  private readonly leastBore: number;
  private readonly floorFrom: Ranking["floorFrom"];

  /** `taken` are all the drives of the better grades. Their pairs do not appear again. */
  constructor(
    private readonly request: Request,
    private readonly room: Room,
    private readonly ranking: Ranking,
    private readonly grade: Grade,
    private readonly driver: DriverEnd,
    private readonly taken: readonly Candidate[],
  ) {
    this.ofSection = this.shortlist = new Shortlist(request.count - taken.length, byRank);
    this.leastBore = grade.clean ? (driver.shaft?.diameter ?? 0) * (1 - 2 * SLACK) : 0;
    this.floorFrom = ranking.byOffset ? offsetFloor(request.centre) : ranking.floorFrom;
  }

  private get cutoff(): number {
    return Math.min(this.shortlist.cutoff, this.ofSection.cutoff);
  }

  /** The most promising section goes first, so that its drives rule the others out. Ties go by `order` all the same. */
  run(supplies: readonly Supply[]): Candidate[] {
    const open: Opening[] = [];
    const widest = this.request.maxWidth * (1 + SLACK);
    for (let order = 0; order < supplies.length; order++) {
      const supply = supplies[order] as Supply;
      const largest = this.room.largestDriver(supply);
      if (this.room.pullByDiameter > supply.strongest * largest || (supply.widths[0] as number) > widest) continue;
      const least = this.leastDriver(supply);
      if (least <= largest) open.push({ supply, order, least, floor: this.floorOf(supply, least) });
    }
    while (open.length > 0) {
      let next = 0;
      for (let index = 1; index < open.length; index++)
        if ((open[index] as Opening).floor < (open[next] as Opening).floor) next = index;
      const { supply, order, least, floor } = open[next] as Opening;
      if (floor > this.shortlist.cutoff) break;
      open[next] = open[open.length - 1] as Opening;
      open.pop();
      this.searchSection(supply, order, least);
    }
    return this.shortlist.best;
  }

  /** The diameter below which no driver of a section can be of the grade. */
  private leastDriver(supply: Supply): number {
    const { section, strongest, listing } = supply;
    const { clean, listed } = this.grade;
    const { pullByDiameter, leastByShaftLoad } = this.room;
    const onMotor = clean ? (this.driver.leastPulley?.value ?? 0) : 0;
    const byLoad = Math.max(pullByDiameter / strongest, this.room.leastToStart(supply), leastByShaftLoad);
    const least = Math.max(byLoad, onMotor, this.room.leastOnShafts(supply), this.room.leastByLimits);
    if (!listed || !listing || this.request.z1) return least;
    const teeth = listing.pulleys[firstAtLeast(listing.bores, this.leastBore)] ?? Infinity;
    return Math.max(least, pitchDiameter(section.profile.pitch, teeth)) * (1 - SLACK);
  }

  /** A score that no drive of a section can beat. */
  private floorOf({ widths, pullCeilings }: Supply, least: number): number {
    const { floorFrom } = this;
    if (!floorFrom) return -Infinity;
    let floor = Infinity;
    for (let index = 0; index < widths.length; index++) {
      const d1 = Math.max(least, this.room.pullByDiameter / (pullCeilings[index] as number)) * (1 - 2 * SLACK);
      floor = Math.min(floor, floorFrom(d1, d1 * this.room.leastRatio, widths[index] as number));
      // A wider belt would allow no smaller driver.
      if (d1 < least) break;
    }
    return floor;
  }

  private searchSection(supply: Supply, order: number, least: number): void {
    const { request, shortlist } = this;
    const taken = this.taken.length > 0 ? this.taken.filter((candidate) => candidate.order === order) : this.taken;
    if (!request.per) return this.tryPairs(supply, order, least, taken);
    if (taken.length >= request.per) return;
    this.ofSection = new Shortlist(request.per - taken.length, byRank);
    this.tryPairs(supply, order, least, taken);
    for (const candidate of this.ofSection.best) shortlist.add(candidate);
  }

  private tryPairs(supply: Supply, order: number, least: number, taken: readonly Candidate[]): void {
    const { room, grade, floorFrom } = this;
    const { floorUpTo, byOffset } = this.ranking;
    const { widths } = supply;
    const ceilings = room.ceilings(supply);
    const { pitch } = supply.section.profile;
    const largest = room.largestDriver(supply);
    const widest = this.request.maxWidth * (1 + SLACK);
    const offered = grade.listed ? listingOf(supply).pulleys : supply.pulleys;
    const drivers = room.pulleys(0, supply, offered);
    const driven = room.pulleys(1, supply, offered);
    const toPair = pitchDiameter(pitch, driven[0] ?? 0) / room.mostRatio;
    const first = driven.length > 0 ? room.firstDriver(pitch, drivers, Math.max(least, toPair)) : drivers.length;
    const end = floorUpTo ? drivers.filter((teeth) => pitchDiameter(pitch, teeth) <= largest).length : drivers.length;
    for (let index = first; index < end; index++) {
      const z1 = drivers[floorUpTo ? first + end - 1 - index : index] as number;
      const d1 = pitchDiameter(pitch, z1);
      const d2 = d1 * room.leastRatio;
      if (d1 > largest || (floorFrom && floorFrom(d1, d2, widths[0] as number) > this.cutoff)) return;
      if (floorUpTo && floorUpTo(d1) > this.cutoff) return;
      let narrowest = firstAtLeast(ceilings(z1), room.pullByDiameter / d1);
      if (narrowest === widths.length) continue;
      const envelopes = supply.envelopes(z1);
      while (narrowest < envelopes.length && !this.suits(envelopes[narrowest] as Envelope, this.leastBore)) narrowest++;
      const width = widths[narrowest];
      if (width === undefined || width > widest) continue;
      if ((grade.clean && width > d1 * (1 + SLACK)) || (floorFrom && floorFrom(d1, d2, width) > this.cutoff)) continue;
      const pairs = room.pairs(pitch, z1, driven);
      // Where room is short, the larger pulley on a belt comes nearer the wanted centre, and rules the smaller out.
      const largestFirst = byOffset && d1 + d2 > this.request.centre;
      for (let place = 0; place < pairs.length; place++) {
        const pair = pairs[largestFirst ? pairs.length - 1 - place : place] as Pair;
        if (!hasPair(taken, pair)) this.tryPair(supply, order, pair, narrowest);
      }
    }
  }

  /** Finds the pair's narrowest width of the grade, on the nearest belt that allows it. */
  private tryPair(supply: Supply, order: number, pair: Pair, narrowest: number): void {
    const { request, ranking, grade, cutoff } = this;
    const inReach = ranking.byOffset && cutoff < Infinity ? this.room.longestWithin(supply, pair, cutoff) : Infinity;
    if (!inReach) return;
    const { section, widths } = supply;
    const widest = Math.min(request.maxWidth, grade.clean ? Math.min(pair.d1, pair.d2) : Infinity) * (1 + SLACK);
    const drivers = supply.envelopes(pair.z1);
    const driven = supply.envelopes(pair.z2);
    const drivenBore = grade.clean ? (drivenShaft(request.load, pair.z1, pair.z2)?.diameter ?? 0) * (1 - 2 * SLACK) : 0;
    let belts: BeltOffer[] | undefined;
    let needed = 0;
    let neededInReach = 0;
    for (let index = narrowest; index < widths.length && needed < Infinity; index++) {
      const width = widths[index] as number;
      if (width > widest || ranking.floor(pair, width) > cutoff) return;
      if (
        width < needed ||
        !this.suits(drivers[index] as Envelope, this.leastBore) ||
        !this.suits(driven[index] as Envelope, drivenBore)
      )
        continue;
      if (!belts) {
        belts = this.room.belts(supply, pair);
        if (inReach < Infinity && belts.length > FEW_BELTS) {
          neededInReach = this.leastWidthOn(section, pair, inReach, true);
          if (neededInReach > Math.min(widest, last(widths))) return;
        }
        needed =
          belts.length > 0 ? this.leastWidthOn(section, pair, last(belts).length, belts.length > FEW_BELTS) : Infinity;
      }
      if (width < needed) continue;
      // A width that passes only on a belt out of reach still settles the pair.
      if (width < neededInReach && this.nearestOn(section, pair, [last(belts)], width)) return;
      const found = this.nearestOn(section, pair, belts, width);
      if (!found) continue;
      const { z1, z2, d1, d2, speedError } = pair;
      const offset = found.drive.geometry.centre - request.centre;
      const candidate = { z1, z2, d1, d2, speedError, evaluation: found, offset, order, score: 0 };
      candidate.score = ranking.score(candidate);
      return this.ofSection.add(candidate);
    }
  }

  private suits({ listed, bore }: Envelope, shaft: number): boolean {
    return (listed !== undefined || !this.grade.listed) && bore >= shaft;
  }

  /** No belt up to this length lets the pair be narrower. `exactly` works out the teeth in mesh, which takes longer. */
  private leastWidthOn(section: Section, pair: Pair, length: number, exactly: boolean): number {
    const { load } = this.request;
    const { rater, profile } = section;
    const point = exactly
      ? smallPulley(geometryOfPair(profile.pitch, pair, length), load.rpm)
      : idealPoint(profile.pitch, pair, load.rpm, length);
    if (this.grade.clean && verdictOf(rater.warnings(point.teeth, point.rpm, load.power * (1 - SLACK))) !== "OK")
      return Infinity;
    const demand = demandOf(section, pair.z1, pair.z2, load);
    const limits = rater.limits(point, demand.startPull > 0);
    return typeof limits === "function" ? Infinity : leastWidth(rater, limits, demand) * (1 - SLACK);
  }

  private nearestOn(section: Section, pair: Pair, belts: BeltOffer[], width: number): Evaluation | undefined {
    const { load, sides, stock } = this.request;
    // Only a shelf has lengths that lack a width.
    const onOffer = stock ? belts.filter(({ widths }) => widths.includes(width)) : belts;
    return this.room.nearest(section.profile.pitch, pair, onOffer, (belt, geometry) => {
      const evaluation = evaluate({ section, geometry, width, sides: sides ?? belt.sides }, load, this.driver);
      const passes = this.grade.clean ? evaluation.verdict === "OK" : evaluation.verdict !== "FAIL";
      return passes ? evaluation : undefined;
    });
  }
}

/** The best drives for a request, by grade and then by rank. Empty when nothing fits. */
export function search(request: Request, ranking = RANKINGS[request.rank], grades = gradesFor(request)): Candidate[] {
  const { catalogue, load } = request;
  const [room, supplies] = [new Room(request), suppliesFor(request)];
  if (supplies.every((supply) => room.pullByDiameter > supply.strongest * room.largestDriver(supply))) return [];
  // What is assumed of the shafts only ever warns, and finding the motor takes longer than a search that finds nothing.
  const driver = driverEnd(catalogue, grades === ANY_DRIVE ? { ...load, motor: "none" } : load);
  let found: Candidate[] = [];
  for (const grade of grades) {
    found = found.concat(new Round(request, room, ranking, grade, driver, found).run(supplies));
    if (found.length >= request.count) break;
  }
  return found;
}
