// The belts of one section and one width, and the pulleys for them.
import { firstAtLeast, SLACK } from "../../base/lookup";
import type { Marks } from "../../parts/belt";
import { cheapest, type PriceList } from "../../parts/priceList";
import { envelopeOf, mostBore } from "../fit";
import { beltPurchase } from "../purchasing/price";
import type { Section } from "../rating/section";
import { beltEstimate } from "./cost";

/** The largest pulley tried where any tooth count is admitted. */
export const MOST_TEETH = 300;

/** The belts on offer in a section. Both lists ascend. */
export interface Belts {
  lengths: readonly number[];
  widths: readonly number[];
  /** The makes in which a size is to be had, the plainest first. There may be none. */
  makesOf(length: number, width: number): readonly Marks[];
}

/** A figure of each pulley, worked out when first asked for. A search asks very often, and a flat list is the quickest. */
class ByTeeth {
  private readonly known = new Float64Array(MOST_TEETH + 1).fill(NaN);

  constructor(private readonly figure: (teeth: number) => number) {}

  of(teeth: number): number {
    if (teeth > MOST_TEETH) return this.figure(teeth);
    const known = this.known[teeth] as number;
    return Number.isNaN(known) ? (this.known[teeth] = this.figure(teeth)) : known;
  }
}

export class Gauge {
  /** A running pull in N that the belt's rating exceeds nowhere. */
  readonly pullCeiling: number;
  /** Our estimate for a millimetre of the belt. */
  readonly costPerLength: number;
  /** The greatest bore that raises no warning, and the greatest that does not fail. */
  readonly bore: ByTeeth;
  readonly mostBore: ByTeeth;
  /** The least in the user's list; Infinity if that prices pulleys but not this one, and 0 if it prices none. */
  readonly pulleyPrice: ByTeeth;
  private readonly listed: ByTeeth;
  private beltPrices?: number[];

  constructor(
    readonly section: Section,
    readonly width: number,
    private readonly belts: Belts,
    private readonly stock?: PriceList,
  ) {
    const { pullCeilings, ratedWidths } = section.rater;
    const envelope = (teeth: number) => envelopeOf(section, teeth, width);
    const items = (teeth: number) => stock?.pulleyItems(section, teeth, width) ?? [];
    const ownPulleys = !!stock?.pulleyTeeth(section);
    this.pullCeiling = pullCeilings[ratedWidths.findIndex((rated) => rated >= width)] ?? 0;
    this.costPerLength = beltEstimate(section, 1, width);
    this.bore = new ByTeeth((teeth) => envelope(teeth).bore);
    this.mostBore = new ByTeeth((teeth) => mostBore(envelope(teeth)));
    this.listed = new ByTeeth((teeth) => Number(ownPulleys ? items(teeth).length > 0 : !!envelope(teeth).listed));
    this.pulleyPrice = new ByTeeth((teeth) => (stock?.prices.pulley ? (cheapest(items(teeth))?.price ?? Infinity) : 0));
  }

  /** Whether a maker lists a pulley at this width; or the user does, where the stock has pulleys of the profile. */
  isListed(teeth: number): boolean {
    return this.listed.of(teeth) > 0;
  }

  makesOf(length: number): readonly Marks[] {
    return this.belts.makesOf(length, this.width);
  }

  /** The least price of the belts of at least some length; Infinity when none has one. */
  beltPriceFrom(length: number): number {
    this.beltPrices ??= this.leastPricesFromEach();
    return this.beltPrices[firstAtLeast(this.belts.lengths, length * (1 - SLACK))] ?? Infinity;
  }

  private leastPricesFromEach(): number[] {
    const { section, width, stock } = this;
    const priceOf = (length: number, make: Marks): number =>
      beltPurchase({ profile: section.profile, range: section.range, length, width, ...make }, stock).price ?? Infinity;
    let least = Infinity;
    const leastSoFar = (length: number): number =>
      (least = Math.min(least, ...this.makesOf(length).map((make) => priceOf(length, make))));
    return [...this.belts.lengths].reverse().map(leastSoFar).reverse();
  }
}
