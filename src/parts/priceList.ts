// A user's own stock: the belts on a shelf, or a stores or price list with belts, pulleys and taper bushes.
import type { Range } from "../../catalog/types";
import { sortedSet } from "../base/lookup";
import { isPlain, suits, teethOf, type Belt } from "./belt";
import type { Construction } from "./catalogue";
import type { Profile } from "./profiles";
import { sameWidth } from "./stock";

/** A row of the list. */
export interface Item {
  /** As the list writes it. */
  name: string;
  price?: number;
  onHand?: number;
}

export interface BeltItem extends Item {
  belt: Belt;
}

export interface PulleyItem extends Item {
  profile: Profile;
  /** Set for a range with grooves of its own. */
  range?: Range;
  teeth: number;
  /** Of its belt. Without one it stands for every width. */
  width?: number;
  /** The widest belt that it can take, where the list gives only its width overall. */
  widest?: number;
  /** The number of its taper bush, or null for a plain bore. Undefined where the list does not say. */
  bush?: string | null;
  /** A finished bore, in mm. */
  bore?: number;
}

export interface BushItem extends Item {
  bush: string;
  /** Without one it stands for every bore. */
  bore?: number;
}

export interface Goods {
  belts: readonly BeltItem[];
  pulleys?: readonly PulleyItem[];
  bushes?: readonly BushItem[];
  /** The sign or code that the prices carry. */
  currency?: string;
  /** Those of the columns that were taken for the price and for what is on hand. */
  headings?: { price?: string; onHand?: string };
  /** How many rows hold other goods. */
  passedOver?: number;
  /** Why each row that looks like one of ours could not be read. */
  unread?: readonly string[];
}

function indexBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = index.get(key);
    if (group) group.push(item);
    else index.set(key, [item]);
  }
  return index;
}

const beltKey = (belt: Belt): string => `${belt.profile.name} ${teethOf(belt)} ${belt.sides}`;
/** Poly Chain and PowerGrip share the names of their profiles, but not their grooves. */
const groovesOf = ({ profile, range }: Pick<Construction, "profile" | "range">): string =>
  range?.name === "polychain" ? `${profile.name} polychain` : profile.name;

/** A size that a row leaves out stands for any. */
const agrees = (listed?: number, wanted?: number): boolean =>
  listed === undefined || wanted === undefined || sameWidth(listed, wanted);

/** A price is that of one grade and material, so here neither stands in for another. */
function isOfRange(belt: Belt, range: Range): boolean {
  if (belt.range) return belt.range.name === range.name;
  const isMarkedWhenPolyurethane = belt.profile.style === "inch" && range.material === "polyurethane";
  return suits(belt, range) && (!isMarkedWhenPolyurethane || belt.polyurethane === true);
}

const hasPrice = ({ price }: Item): boolean => price !== undefined;

/** A part that is listed twice takes the lower price. */
export const cheapest = <T extends Item>(items: readonly T[]): T | undefined =>
  items.reduce<T | undefined>(
    (best, item) => (!best || (item.price ?? Infinity) < (best.price ?? Infinity) ? item : best),
    undefined,
  );

export class PriceList {
  readonly belts: readonly Belt[];
  /** Which kinds of part it has any price for. */
  readonly prices: Readonly<Record<"belt" | "pulley" | "bush", boolean>>;
  readonly priced: boolean;
  /** It says how many are on hand. */
  readonly counted: boolean;
  private readonly beltsBySize: Map<string, BeltItem[]>;
  private readonly pulleysBySize: Map<string, PulleyItem[]>;
  private readonly teethByGrooves: Map<string, number[]>;
  private readonly bushesByNumber: Map<string, BushItem[]>;

  constructor(readonly goods: Goods) {
    const { belts, pulleys = [], bushes = [] } = goods;
    this.belts = belts.map(({ belt }) => belt);
    this.prices = { belt: belts.some(hasPrice), pulley: pulleys.some(hasPrice), bush: bushes.some(hasPrice) };
    this.priced = Object.values(this.prices).includes(true);
    this.counted = goods.headings?.onHand !== undefined;
    this.beltsBySize = indexBy(belts, ({ belt }) => beltKey(belt));
    this.pulleysBySize = indexBy(pulleys, (pulley) => `${groovesOf(pulley)} ${pulley.teeth}`);
    this.teethByGrooves = new Map(
      [...indexBy(pulleys, groovesOf)].map(([grooves, all]) => [grooves, sortedSet(all.map(({ teeth }) => teeth))]),
    );
    this.bushesByNumber = indexBy(bushes, ({ bush }) => bush);
  }

  /** A shelf of belts, with no prices. */
  static of(belts: readonly Belt[]): PriceList {
    return new PriceList({ belts: belts.map((belt) => ({ name: "", belt })) });
  }

  /** The belts that a search may use in a range. On a shelf with no prices, a stronger grade stands in for a plain one. */
  beltsIn({ profile, range }: { profile: Profile; range: Range }): Belt[] {
    const fits = this.priced ? isOfRange : suits;
    return this.belts.filter((belt) => belt.profile.name === profile.name && fits(belt, range));
  }

  /** The rows of a belt. A premium grade is rated as the plain one, so it stands in where that is not listed. */
  beltItems(wanted: Belt): BeltItem[] {
    const { range, width, premium, carbon } = wanted;
    const sized = (this.beltsBySize.get(beltKey(wanted)) ?? []).filter(
      ({ belt }) => agrees(belt.width, width) && (range ? isOfRange(belt, range) : !belt.range),
    );
    const same = sized.filter(({ belt }) => belt.premium === premium && belt.carbon === carbon);
    return same.length > 0 || premium || carbon ? same : sized;
  }

  /** The lowest price of that very brand and grade. Here no belt stands in for another. */
  brandPrice(wanted: Belt): number | undefined {
    const { profile, range, premium } = wanted;
    const isBrand = ({ belt, name }: BeltItem): boolean =>
      !range || !!belt.range || isPlain(range, profile) || name.toLowerCase().includes(range.name);
    const isGrade = ({ belt }: BeltItem): boolean => belt.premium === premium && belt.carbon === wanted.carbon;
    return cheapest(this.beltItems(wanted).filter((item) => isBrand(item) && isGrade(item)))?.price;
  }

  /** The teeth of its pulleys for a profile, ascending. Undefined when it has none, and any stock pulley may be used. */
  pulleyTeeth(construction: Construction): readonly number[] | undefined {
    return this.teethByGrooves.get(groovesOf(construction));
  }

  /** The rows of a pulley for a belt of some width. One that is bored for another shaft is another part. */
  pulleyItems(construction: Construction, teeth: number, width: number, shaft?: number): PulleyItem[] {
    const sized = this.pulleysBySize.get(`${groovesOf(construction)} ${teeth}`) ?? [];
    return sized.filter(
      (pulley) => agrees(pulley.width, width) && width <= (pulley.widest ?? width) && agrees(pulley.bore, shaft),
    );
  }

  bushItems(bush: string, shaft?: number): BushItem[] {
    return (this.bushesByNumber.get(bush) ?? []).filter(({ bore }) => agrees(bore, shaft));
  }
}
