// The pulleys and belts that a search may use.
import { firstAtLeast, memoise, once, SLACK, sortedSet } from "../../base/lookup";
import { suits, type Belt } from "../../parts/belt";
import { teethAt } from "../../parts/profiles";
import { stockPulleys } from "../../parts/pulleys";
import { offeredLengths } from "../../parts/stock";
import { envelopeOf, mostBore, type Envelope } from "../fit";
import type { Section } from "../rating/section";
import { findRatedWidth, ratedPull, widestRated } from "../rating/strength";
import type { Request } from "./request";

/** The largest pulley tried where any tooth count is admitted. */
export const MOST_TEETH = 300;

const anyTeeth = once(() => Array.from({ length: MOST_TEETH }, (_, index) => index + 1));

export interface BeltOffer {
  length: number;
  sides: number;
  /** Ascending. */
  widths: readonly number[];
}

/** The pulleys that a source lists at some width, and for each the greatest bore of any up to its size. */
export interface Listing {
  pulleys: readonly number[];
  bores: readonly number[];
}

/** All lists ascend. */
export interface Supply {
  section: Section;
  pulleys: readonly number[];
  /** Set by `listingOf`. */
  listing?: Listing;
  /** A pulley of any size at each of the widths. */
  envelopes(teeth: number): readonly Envelope[];
  /** The teeth of the smallest pulley that takes a shaft, and that is one of `pulleys`; Infinity when none does. */
  leastTeethOn(shaft: number): number;
  belts: readonly BeltOffer[];
  lengths: readonly number[];
  /** Every width of any of the belts, and the ceiling of the pull at each. */
  widths: readonly number[];
  pullCeilings: readonly number[];
  /** Lower ceilings that hold in a reduction, by the driver's speed and then its teeth. */
  ceilingsAt(rpm: number): (teeth: number) => readonly number[];
  /** The last of `pullCeilings`, and the length of the longest belt; 0 when there is no belt. */
  strongest: number;
  longest: number;
}

/** A shelf's belts of one section. One with no width stands for every stock width; one of an unrated width is left. */
function onShelf(section: Section, stock: readonly Belt[]): BeltOffer[] {
  const offers = new Map<string, BeltOffer>();
  for (const belt of stock) {
    const { profile, length, sides, width } = belt;
    if (profile.name !== section.profile.name || !suits(belt, section.range)) continue;
    const known = width && findRatedWidth(section.rater, width);
    if (width && !known) continue;
    const added = known ? [known] : section.rater.stockWidths;
    const key = `${length} ${sides}`;
    offers.set(key, { length, sides, widths: sortedSet([...(offers.get(key)?.widths ?? []), ...added]) });
  }
  return [...offers.values()].sort((a, b) => a.length - b.length || a.sides - b.sides);
}

/** A plant's motors have few speeds, and its machines not many sizes of shaft. */
const [SPEEDS_KEPT, SHAFTS_KEPT] = [16, 256];

/** What a driver is rated for at best: with half its teeth in mesh, on the longest belt, in the greatest reduction. */
function speedCeilings({ rater, profile }: Section, widths: readonly number[], longest: number): Supply["ceilingsAt"] {
  const beltTeeth = Math.round(longest / profile.pitch);
  function ceilings(teeth: number, rpm: number): number[] {
    const limits = rater.limits({ teeth, rpm, teethInMesh: teeth >> 1, beltTeeth, reduction: Infinity }, false);
    const widest = typeof limits === "function" ? 0 : widestRated(rater, limits);
    let pull = 0;
    return widths.map((width) =>
      typeof limits === "function" || width > widest ? pull : (pull = ratedPull(rater, limits, width)),
    );
  }
  return memoise((rpm: number) => {
    const known: number[][] = [];
    return (teeth: number) => (known[teeth] ??= ceilings(teeth, rpm));
  }, SPEEDS_KEPT);
}

function gather(section: Section, { parts, stock }: Request): Supply {
  const { rater } = section;
  const listed = parts === "stock" ? stockPulleys(section) : [];
  const belts = stock
    ? onShelf(section, stock)
    : offeredLengths(section, parts).map(({ length }) => ({ length, sides: 1, widths: rater.stockWidths }));
  const widths = stock ? sortedSet(belts.flatMap((belt) => belt.widths)) : rater.stockWidths;
  const pulleys = (listed.length > 0 ? listed : anyTeeth()).filter((teeth) => teeth >= rater.minTeeth);
  const pullCeilings = widths.map(
    (width) => rater.pullCeilings[rater.ratedWidths.findIndex((rated) => rated >= width)] ?? 0,
  );
  const longest = belts[belts.length - 1]?.length ?? 0;
  const known: Envelope[][] = [];
  const envelopes = (teeth: number): Envelope[] =>
    (known[teeth] ??= widths.map((width) => envelopeOf(section, teeth, width)));
  const leastTeethOn = memoise((shaft: number) => {
    const takes = (teeth: number): boolean => envelopes(teeth).some((it) => mostBore(it) >= shaft * (1 - 2 * SLACK));
    return pulleys.slice(firstAtLeast(pulleys, teethAt(section.profile.pitch, shaft))).find(takes) ?? Infinity;
  }, SHAFTS_KEPT);
  return {
    section,
    pulleys,
    leastTeethOn,
    listing: undefined,
    envelopes,
    belts,
    lengths: belts.map(({ length }) => length),
    widths,
    pullCeilings,
    ceilingsAt: speedCeilings(section, widths, longest),
    strongest: pullCeilings[widths.length - 1] ?? 0,
    longest,
  };
}

/** Reading the makers' pulleys takes a while, so it waits until a section has a chance. */
export function listingOf(supply: Supply): Listing {
  if (supply.listing) return supply.listing;
  const { section, envelopes } = supply;
  const pulleys = stockPulleys(section).filter(
    (teeth) => teeth >= section.rater.minTeeth && envelopes(teeth).some(({ listed }) => listed),
  );
  let greatest = 0;
  const bores = pulleys.map((teeth) => (greatest = Math.max(greatest, ...envelopes(teeth).map(({ bore }) => bore))));
  return (supply.listing = { pulleys, bores });
}

type Known<K extends object, V> = Record<Request["parts"], WeakMap<K, V>>;
const CATALOGUE = {};
const shelves = new WeakMap<
  object,
  { bySection: Known<Section, Supply>; byList: Known<readonly Section[], Supply[]> }
>();

function kept<K extends object, V>(known: WeakMap<K, V>, key: K, make: () => V): V {
  let value = known.get(key);
  if (!value) known.set(key, (value = make()));
  return value;
}

/** The supply of each of a request's sections. It is remembered for each shelf, since a list asks on every row. */
export function suppliesFor(request: Request): readonly Supply[] {
  const { stock, parts, sections } = request;
  const { bySection, byList } = kept(shelves, stock ?? CATALOGUE, () => ({
    bySection: { stock: new WeakMap(), any: new WeakMap() },
    byList: { stock: new WeakMap(), any: new WeakMap() },
  }));
  return kept(byList[parts], sections, () =>
    sections.map((section) => kept(bySection[parts], section, () => gather(section, request))),
  );
}
