// The belts of one section and one width, and the pulleys for them.
import { firstAtLeast, memoise, SLACK } from "../../base/lookup";
import type { Marks } from "../../parts/belt";
import type { PriceList } from "../../parts/priceList";
import { envelopeOf, mostBore } from "../fit";
import { beltPurchase, pulleyPurchases, type Purchase } from "../purchasing/price";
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

interface Stocked {
  isThere: boolean;
  /** With its bush. Infinity when the list prices such parts, but not these. */
  price: number;
}

export class Gauge {
  /** A running pull in N that the belt's rating exceeds nowhere. */
  readonly pullCeiling: number;
  /** Our estimate for a millimetre of the belt. */
  readonly costPerLength: number;
  /** The greatest bore that raises no warning, and the greatest that does not fail. */
  readonly bore: ByTeeth;
  readonly mostBore: ByTeeth;
  /** A pulley in the user's list, by the diameter of its shaft or 0, and by its teeth. */
  readonly inStock: (shaft: number) => (teeth: number) => Stocked;
  private readonly listed: ByTeeth;
  private beltPrices?: Record<"own" | "least", number[]>;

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
    this.inStock = memoise((shaft: number) => memoise((teeth: number) => this.stocked(teeth, shaft)), 50);
  }

  /** Whether a maker lists a pulley at this width; or the user does, where the stock has pulleys of the profile. */
  isListed(teeth: number): boolean {
    return this.listed.of(teeth) > 0;
  }

  makesOf(length: number): readonly Marks[] {
    return this.belts.makesOf(length, this.width);
  }

  /** The price of the belt of some length, or the least of those that are at least as long; Infinity when none has one. */
  beltPrice(length: number, orLonger: boolean): number {
    const { own, least } = (this.beltPrices ??= this.pricesByLength());
    return (orLonger ? least : own)[firstAtLeast(this.belts.lengths, length * (1 - SLACK))] ?? Infinity;
  }

  private stocked(teeth: number, diameter: number): Stocked {
    const { section, width, stock } = this;
    const parts = pulleyPurchases(section, teeth, width, diameter ? { diameter, given: true } : undefined, stock);
    const priceOf = ({ kind, price }: Purchase): number =>
      price ?? (kind !== "key" && stock?.prices[kind] ? Infinity : 0);
    return { isThere: !!parts[0]?.items.length, price: parts.reduce((sum, part) => sum + priceOf(part), 0) };
  }

  private pricesByLength(): Record<"own" | "least", number[]> {
    const { section, width, stock } = this;
    const priceOf = (length: number, make: Marks): number =>
      beltPurchase({ profile: section.profile, range: section.range, length, width, ...make }, stock).price ?? Infinity;
    const own = this.belts.lengths.map((length) =>
      Math.min(...this.makesOf(length).map((make) => priceOf(length, make))),
    );
    return { own, least: own.map((_, index) => Math.min(...own.slice(index))) };
  }
}
