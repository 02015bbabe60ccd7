// The pulleys and belts that a search may use.
import { memoise, once, SLACK, sortedSet } from "../../base/lookup";
import { suits, type Belt } from "../../parts/belt";
import { pitchDiameter } from "../../parts/profiles";
import { listedPulley, stockPulleys } from "../../parts/pulleys";
import { offeredLengths } from "../../parts/stock";
import { envelopeOf, type Envelope } from "../fit";
import type { Section } from "../rating/section";
import { findRatedWidth } from "../rating/strength";
import type { Request } from "./request";

/** The largest pulley tried where any tooth count is admitted. */
export const MOST_TEETH = 300;

const anyTeeth = once(() => Array.from({ length: MOST_TEETH }, (_, index) => index + 1));

/** The belts of one width, and the pulleys for them. */
export interface Gauge {
  section: Section;
  width: number;
  /** A running pull in N that the belt's rating exceeds nowhere. */
  pullCeiling: number;
  /** A pulley of any size. */
  envelope(teeth: number): Envelope;
  /** The diameter of the smallest pulley on offer that takes a shaft without a warning, and of the smallest listed. */
  leastOn(shaft: number): number;
  leastListed: number;
  /** Whether the belt of a length comes with one toothed side, with two, both ways or not at all. */
  sidesOf(length: number): readonly number[];
}

/** The parts of one section. All lists ascend. */
export interface Supply {
  section: Section;
  /** Their teeth. */
  pulleys: readonly number[];
  lengths: readonly number[];
  /** 0 when there is no belt. */
  longest: number;
  gauges: readonly Gauge[];
}

interface Belts {
  lengths: readonly number[];
  widths: readonly number[];
  sidesOf(length: number, width: number): readonly number[];
}

const SINGLE_SIDED = [1];

const inCatalogue = (section: Section, parts: Request["parts"]): Belts => ({
  lengths: offeredLengths(section, parts).map(({ length }) => length),
  widths: section.rater.stockWidths,
  sidesOf: () => SINGLE_SIDED,
});

/** A shelf's belts of one section. One with no width stands for every stock width; one of an unrated width is left. */
function onShelf({ profile, range, rater }: Section, stock: readonly Belt[]): Belts {
  const sizes = new Map<number, Map<number, number[]>>();
  for (const belt of stock) {
    if (belt.profile.name !== profile.name || !suits(belt, range)) continue;
    for (const width of belt.width ? [findRatedWidth(rater, belt.width)] : rater.stockWidths) {
      if (!width) continue;
      const widths = kept(sizes, belt.length, () => new Map<number, number[]>());
      widths.set(width, sortedSet([...(widths.get(width) ?? []), belt.sides]));
    }
  }
  return {
    lengths: sortedSet(sizes.keys()),
    widths: sortedSet([...sizes.values()].flatMap((widths) => [...widths.keys()])),
    sidesOf: (length, width) => sizes.get(length)?.get(width) ?? [],
  };
}

function gather(section: Section, { parts, stock }: Request): Supply {
  const { minTeeth, ratedWidths, pullCeilings } = section.rater;
  const { lengths, widths, sidesOf } = stock ? onShelf(section, stock) : inCatalogue(section, parts);
  const listed = parts === "stock" ? stockPulleys(section) : [];
  const pulleys = (listed.length > 0 ? listed : anyTeeth()).filter((teeth) => teeth >= minTeeth);
  const smallest = (will: (teeth: number) => unknown): number =>
    pitchDiameter(section.profile.pitch, pulleys.find(will) ?? Infinity);

  function gaugeOf(width: number): Gauge {
    const known: Envelope[] = [];
    const envelope = (teeth: number): Envelope => (known[teeth] ??= envelopeOf(section, teeth, width));
    const leastOn = memoise((shaft: number) => smallest((teeth) => envelope(teeth).bore >= shaft));
    return {
      section,
      width,
      pullCeiling: pullCeilings[ratedWidths.findIndex((rated) => rated >= width)] ?? 0,
      envelope,
      leastOn: (shaft) => leastOn(Math.floor(shaft * (1 - 2 * SLACK))),
      leastListed: smallest((teeth) => listedPulley(section, teeth, width)),
      sidesOf: (length) => sidesOf(length, width),
    };
  }
  return {
    section,
    pulleys,
    lengths,
    longest: lengths[lengths.length - 1] ?? 0,
    gauges: widths.map(gaugeOf),
  };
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
