// The pulleys and belts that a search may use: the catalogue's, or those of the user's stock.
import { firstAtLeast, memoise, once, SLACK, sortedSet } from "../../base/lookup";
import { marksOf, type Belt, type Marks } from "../../parts/belt";
import { cheapest, type PriceList } from "../../parts/priceList";
import { pitchDiameter } from "../../parts/profiles";
import { stockPulleys } from "../../parts/pulleys";
import { offeredLengths } from "../../parts/stock";
import type { Evaluation } from "../drive";
import { envelopeOf, mostBore, type Envelope } from "../fit";
import { realShafts } from "../partsList";
import { beltPurchase, pulleyPurchases } from "../purchasing/price";
import type { Section } from "../rating/section";
import { findRatedWidth } from "../rating/strength";
import type { Request } from "./request";

/** The largest pulley tried where any tooth count is admitted. */
export const MOST_TEETH = 300;

const anyTeeth = once(() => Array.from({ length: MOST_TEETH }, (_, index) => index + 1));

/** The least prices in the user's list. They are Infinity for a part that it should price and does not. */
interface LeastPrices {
  /** Of the belts of at least some length. */
  beltFrom(length: number): number;
  pulley(teeth: number): number;
}

/** The belts of one width, and the pulleys for them. */
export interface Gauge {
  section: Section;
  width: number;
  /** A running pull in N that the belt's rating exceeds nowhere. */
  pullCeiling: number;
  /** A pulley of any size. */
  envelope(teeth: number): Envelope;
  /** Whether a maker lists a pulley at this width; or the user does, where the stock has pulleys of the profile. */
  isListed(teeth: number): boolean;
  /** The makes in which the belt of a length is to be had, the single-sided first. There may be none. */
  makesOf(length: number): readonly Marks[];
  prices: LeastPrices;
}

/** The parts of one section. All lists ascend. */
export interface Supply {
  section: Section;
  /** Their teeth. */
  pulleys: readonly number[];
  /** They are the user's own, and no others may be used. */
  ownPulleys: boolean;
  lengths: readonly number[];
  /** 0 when there is no belt. */
  longest: number;
  widths: readonly number[];
  gauges: readonly Gauge[];
  /** The diameters of the smallest pulleys that, at some width, are listed, take a shaft well, and take it at all. */
  leastListed: number;
  leastOn(shaft: number): number;
  leastBoredFor(shaft: number): number;
}

interface Belts {
  lengths: readonly number[];
  widths: readonly number[];
  makesOf(length: number, width: number): readonly Marks[];
}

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

function leastPrices(section: Section, width: number, { lengths, makesOf }: Belts, stock?: PriceList): LeastPrices {
  const { profile, range } = section;
  const priceAt = (length: number, make: Marks): number =>
    beltPurchase({ profile, range, length, width, ...make }, stock).price ?? Infinity;
  const fromEach = once(() => {
    let least = Infinity;
    const leastSoFar = (length: number): number =>
      (least = Math.min(least, ...makesOf(length, width).map((make) => priceAt(length, make))));
    return [...lengths].reverse().map(leastSoFar).reverse();
  });
  return {
    beltFrom: (length) => fromEach()[firstAtLeast(lengths, length * (1 - SLACK))] ?? Infinity,
    pulley: memoise((teeth: number) =>
      stock?.prices.pulley ? (cheapest(stock.pulleyItems(section, teeth, width))?.price ?? Infinity) : 0,
    ),
  };
}

function gather(section: Section, { parts, stock }: Request): Supply {
  const { minTeeth, ratedWidths, pullCeilings } = section.rater;
  const belts = stock ? onShelf(section, stock.beltsIn(section)) : inCatalogue(section, parts);
  const own = stock?.pulleyTeeth(section);
  const listed = own ?? (parts === "stock" ? stockPulleys(section) : []);
  const pulleys = (listed.length > 0 ? listed : anyTeeth()).filter((teeth) => teeth >= minTeeth);

  function gaugeOf(width: number): Gauge {
    const known: Envelope[] = [];
    const envelope = (teeth: number): Envelope => (known[teeth] ??= envelopeOf(section, teeth, width));
    const isListed =
      own && stock
        ? memoise((teeth: number) => stock.pulleyItems(section, teeth, width).length > 0)
        : (teeth: number) => !!envelope(teeth).listed;
    return {
      section,
      width,
      pullCeiling: pullCeilings[ratedWidths.findIndex((rated) => rated >= width)] ?? 0,
      envelope,
      isListed,
      makesOf: (length) => belts.makesOf(length, width),
      prices: leastPrices(section, width, belts, stock),
    };
  }
  const gauges = belts.widths.map(gaugeOf);
  const diameterOf = (teeth = Infinity): number => pitchDiameter(section.profile.pitch, teeth);

  function leastBy(boreOf: (envelope: Envelope) => number): (shaft: number) => number {
    let most = 0;
    const mostSoFar = (teeth: number): number =>
      (most = Math.max(most, ...gauges.map(({ envelope }) => boreOf(envelope(teeth)))));
    const bores = once(() => pulleys.map(mostSoFar));
    return (shaft) => diameterOf(pulleys[firstAtLeast(bores(), shaft * (1 - 2 * SLACK))]);
  }
  return {
    section,
    pulleys,
    ownPulleys: !!own,
    lengths: belts.lengths,
    longest: Math.max(0, ...belts.lengths.slice(-1)),
    widths: belts.widths,
    gauges,
    leastListed: diameterOf(pulleys.find((teeth) => gauges.some(({ isListed }) => isListed(teeth)))),
    leastOn: leastBy(({ bore }) => bore),
    leastBoredFor: leastBy(mostBore),
  };
}

/** Whether the stock has both of a drive's pulleys, for its width and its shafts. One that is chosen need not be there. */
export function hasPulleys(evaluation: Evaluation, request: Request): boolean {
  const { section, geometry, width } = evaluation.drive;
  const shafts = realShafts(evaluation);
  return (["z1", "z2"] as const).every(
    (end, index) =>
      request[end] || pulleyPurchases(section, geometry[end], width, shafts[index], request.stock)[0]?.items.length,
  );
}

function kept<K, V>(known: { get(key: K): V | undefined; set(key: K, value: V): unknown }, key: K, make: () => V): V {
  let value = known.get(key);
  if (!value) known.set(key, (value = make()));
  return value;
}

const CATALOGUE = {};

/** Supplies by their section, and by each list of sections that was asked for. */
const memory = () => ({ one: new WeakMap<Section, Supply>(), all: new WeakMap<object, Supply[]>() });
const shelves = new WeakMap<object, Record<Request["parts"], ReturnType<typeof memory>>>();

/** The supply of each of a request's sections. It is remembered for each shelf, since a list asks on every row. */
export function suppliesFor(request: Request): Supply[] {
  const { stock, parts, sections } = request;
  const { one, all } = kept(shelves, stock ?? CATALOGUE, () => ({ stock: memory(), any: memory() }))[parts];
  return kept(all, sections, () => sections.map((section) => kept(one, section, () => gather(section, request))));
}
