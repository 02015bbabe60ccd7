// The pulleys and belts that a search may use: the catalogue's, or those of the user's stock.
import { firstAtLeast, memoise, once, SLACK, sortedSet } from "../../base/lookup";
import { marksOf, type Belt, type Marks } from "../../parts/belt";
import { cheapest, type PriceList } from "../../parts/priceList";
import { pitchDiameter } from "../../parts/profiles";
import { stockPulleys } from "../../parts/pulleys";
import { offeredLengths } from "../../parts/stock";
import type { Evaluation } from "../drive";
import { envelopeOf, type Envelope } from "../fit";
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
  /** The diameter of the smallest pulley on offer that takes a shaft without a warning, and of the smallest listed. */
  leastOn(shaft: number): number;
  leastListed: number;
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
  gauges: readonly Gauge[];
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
  const smallest = (will: (teeth: number) => boolean): number =>
    pitchDiameter(section.profile.pitch, pulleys.find(will) ?? Infinity);

  function gaugeOf(width: number): Gauge {
    const known: Envelope[] = [];
    const envelope = (teeth: number): Envelope => (known[teeth] ??= envelopeOf(section, teeth, width));
    const isListed =
      own && stock
        ? memoise((teeth: number) => stock.pulleyItems(section, teeth, width).length > 0)
        : (teeth: number) => !!envelope(teeth).listed;
    const leastOn = memoise((shaft: number) => smallest((teeth) => envelope(teeth).bore >= shaft));
    return {
      section,
      width,
      pullCeiling: pullCeilings[ratedWidths.findIndex((rated) => rated >= width)] ?? 0,
      envelope,
      isListed,
      leastOn: (shaft) => leastOn(Math.floor(shaft * (1 - 2 * SLACK))),
      leastListed: smallest(isListed),
      makesOf: (length) => belts.makesOf(length, width),
      prices: leastPrices(section, width, belts, stock),
    };
  }
  const { lengths, widths } = belts;
  return { section, pulleys, ownPulleys: !!own, lengths, longest: lengths.at(-1) ?? 0, gauges: widths.map(gaugeOf) };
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
const shelves = new WeakMap<object, Record<Request["parts"], WeakMap<Section, Supply>>>();

/** The supply of each of a request's sections. It is remembered for each shelf, since a list asks on every row. */
export function suppliesFor(request: Request): Supply[] {
  const known = kept(shelves, request.stock ?? CATALOGUE, () => ({ stock: new WeakMap(), any: new WeakMap() }));
  return request.sections.map((section) => kept(known[request.parts], section, () => gather(section, request)));
}
