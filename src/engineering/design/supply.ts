// The pulleys and belts that a search may use: the catalogue's, or those of the user's stock.
import { at, firstAtLeast, once, SLACK, sortedSet } from "../../base/lookup";
import { marksOf, type Belt, type Marks } from "../../parts/belt";
import { pitchDiameter } from "../../parts/profiles";
import { stockPulleys } from "../../parts/pulleys";
import { offeredLengths } from "../../parts/stock";
import type { Section } from "../rating/section";
import { findRatedWidth } from "../rating/strength";
import { Gauge, MOST_TEETH, type Belts } from "./gauge";
import type { Request } from "./request";

const anyTeeth = once(() => Array.from({ length: MOST_TEETH }, (_, index) => index + 1));

const PLAIN: Marks[] = [{ sides: 1 }];

const inCatalogue = (section: Section, parts: Request["parts"]): Belts => ({
  lengths: offeredLengths(section, parts).map(({ length }) => length),
  widths: section.rater.stockWidths,
  makesOf: () => PLAIN,
});

const isSameMake = (a: Marks, b: Marks): boolean =>
  a.sides === b.sides && a.carbon === b.carbon && a.premium === b.premium;
const plainFirst = (a: Marks, b: Marks): number =>
  a.sides - b.sides || Number(!!(a.carbon ?? a.premium)) - Number(!!(b.carbon ?? b.premium));

/** A shelf's belts of one section. One with no width stands for every stock width; one of an unrated width is left. */
function onShelf({ rater }: Section, belts: readonly Belt[]): Belts {
  const sizes = new Map<number, Map<number, Marks[]>>();
  for (const belt of belts) {
    for (const width of belt.width ? [findRatedWidth(rater, belt.width)] : rater.stockWidths) {
      if (!width) continue;
      const widths = kept(sizes, belt.length, () => new Map<number, Marks[]>());
      const others = widths.get(width)?.filter((make) => !isSameMake(make, belt)) ?? [];
      widths.set(width, [...others, marksOf(belt)].sort(plainFirst));
    }
  }
  return {
    lengths: sortedSet(sizes.keys()),
    widths: sortedSet([...sizes.values()].flatMap((widths) => [...widths.keys()])),
    makesOf: (length, width) => sizes.get(length)?.get(width) ?? [],
  };
}

/** The parts of one section, which has at least one belt. All lists ascend. */
export class Supply {
  /** Their teeth. */
  readonly pulleys: readonly number[];
  /** The diameter of the last. */
  readonly largest: number;
  /** They are the user's own, and no others may be used. */
  readonly ownPulleys: boolean;
  readonly lengths: readonly number[];
  readonly longest: number;
  readonly gauges: readonly Gauge[];
  readonly narrowest: Gauge;
  readonly widest: Gauge;
  /** The diameter of the smallest pulley that is listed at some width. */
  readonly leastListed: number;
  /** For each pulley, the greatest bore at any width of it or of a smaller one. */
  private bores?: number[];
  private mostBores?: number[];

  constructor(
    readonly section: Section,
    belts: Belts,
    { parts, stock }: Request,
  ) {
    const own = stock?.pulleyTeeth(section);
    const listed = own ?? (parts === "stock" ? stockPulleys(section) : []);
    this.pulleys = (listed.length > 0 ? listed : anyTeeth()).filter((teeth) => teeth >= section.rater.minTeeth);
    this.largest = this.diameterOf(this.pulleys[this.pulleys.length - 1] ?? 0);
    this.ownPulleys = !!own;
    this.lengths = belts.lengths;
    this.longest = Math.max(...belts.lengths);
    this.gauges = belts.widths.map((width) => new Gauge(section, width, belts, stock));
    this.narrowest = at(this.gauges, 0);
    this.widest = at(this.gauges, this.gauges.length - 1);
    this.leastListed = this.diameterOf(this.pulleys.find((teeth) => this.gauges.some((one) => one.isListed(teeth))));
  }

  /** The diameter of the smallest pulley that takes a shaft without a warning. */
  leastOn(shaft: number): number {
    return this.leastBy((this.bores ??= this.greatestSoFar("bore")), shaft);
  }

  /** The same of the smallest that takes it at all. */
  leastBoredFor(shaft: number): number {
    return this.leastBy((this.mostBores ??= this.greatestSoFar("mostBore")), shaft);
  }

  private leastBy(bores: number[], shaft: number): number {
    return this.diameterOf(this.pulleys[firstAtLeast(bores, shaft * (1 - 2 * SLACK))]);
  }

  private greatestSoFar(figure: "bore" | "mostBore"): number[] {
    let most = 0;
    const soFar = (teeth: number): number =>
      (most = Math.max(most, ...this.gauges.map((one) => one[figure].of(teeth))));
    return this.pulleys.map(soFar);
  }

  private diameterOf(teeth = Infinity): number {
    return pitchDiameter(this.section.profile.pitch, teeth);
  }
}

/** None for a section that has no belt. */
function gather(section: Section, request: Request): Supply[] {
  const { stock, parts } = request;
  const belts = stock ? onShelf(section, stock.beltsIn(section)) : inCatalogue(section, parts);
  return belts.widths.length > 0 && belts.lengths.length > 0 ? [new Supply(section, belts, request)] : [];
}

function kept<K, V>(known: { get(key: K): V | undefined; set(key: K, value: V): unknown }, key: K, make: () => V): V {
  let value = known.get(key);
  if (!value) known.set(key, (value = make()));
  return value;
}

const CATALOGUE = {};

/** Supplies by their section, and by each list of sections that was asked for. */
const memory = () => ({ one: new WeakMap<Section, Supply[]>(), all: new WeakMap<object, Supply[]>() });
const shelves = new WeakMap<object, Record<Request["parts"], ReturnType<typeof memory>>>();

/** The supply of each of a request's sections. It is remembered for each shelf, since a list asks on every row. */
export function suppliesFor(request: Request): Supply[] {
  const { stock, parts, sections } = request;
  const { one, all } = kept(shelves, stock ?? CATALOGUE, () => ({ stock: memory(), any: memory() }))[parts];
  return kept(all, sections, () => sections.flatMap((section) => kept(one, section, () => gather(section, request))));
}
