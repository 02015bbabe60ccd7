// The pulleys and belts that a search may use.
import type { Belt } from "../../parts/belt";
import { stockPulleys } from "../../parts/pulleys";
import { offeredLengths } from "../../parts/stock";
import type { Section } from "../rating/section";
import { findRatedWidth } from "../rating/strength";
import type { Request } from "./request";

/** The largest pulley tried where any tooth count is admitted. */
export const MOST_TEETH = 300;

export interface BeltOffer {
  length: number;
  sides: number;
  /** Ascending. */
  widths: readonly number[];
}

/** All lists ascend. */
export interface Supply {
  pulleys: readonly number[];
  belts: readonly BeltOffer[];
  lengths: readonly number[];
  /** Every width of any of the belts, and the ceiling of the pull at each. */
  widths: readonly number[];
  pullCeilings: readonly number[];
}

const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

/** A shelf's belts of one section. One with no width stands for every stock width; one of an unrated width is left. */
function onShelf(section: Section, stock: readonly Belt[]): BeltOffer[] {
  const offers = new Map<string, BeltOffer>();
  for (const { profile, length, sides, width, polyurethane } of stock) {
    if (profile.name !== section.profile.name || (polyurethane && section.range.material !== "polyurethane")) continue;
    const known = width && findRatedWidth(section.rater, width);
    if (width && !known) continue;
    const added = known ? [known] : section.rater.stockWidths;
    const key = `${length} ${sides}`;
    offers.set(key, { length, sides, widths: ascending([...(offers.get(key)?.widths ?? []), ...added]) });
  }
  return [...offers.values()].sort((a, b) => a.length - b.length || a.sides - b.sides);
}

function gather(section: Section, { parts, stock }: Request): Supply {
  const { rater } = section;
  const listed = parts === "stock" ? stockPulleys(section) : [];
  const any = Array.from({ length: MOST_TEETH }, (_, index) => index + 1);
  const belts = stock
    ? onShelf(section, stock)
    : offeredLengths(section, parts).map(({ length }) => ({ length, sides: 1, widths: rater.stockWidths }));
  const widths = ascending(belts.flatMap((belt) => belt.widths));
  return {
    pulleys: (listed.length > 0 ? listed : any).filter((teeth) => teeth >= rater.minTeeth),
    belts,
    lengths: belts.map(({ length }) => length),
    widths,
    pullCeilings: widths.map(
      (width) => rater.pullCeilings[rater.ratedWidths.findIndex((rated) => rated >= width)] ?? 0,
    ),
  };
}

const CATALOGUE = {};
const gathered = new WeakMap<object, Record<Request["parts"], WeakMap<Section["rater"], Supply>>>();

/** Remembered for each shelf, since a list asks for the same parts on every row. */
export function supplyFor(section: Section, request: Request): Supply {
  const shelf = request.stock ?? CATALOGUE;
  let known = gathered.get(shelf);
  if (!known) gathered.set(shelf, (known = { stock: new WeakMap(), any: new WeakMap() }));
  let supply = known[request.parts].get(section.rater);
  if (!supply) known[request.parts].set(section.rater, (supply = gather(section, request)));
  return supply;
}
