// The parts of a drive as they are bought, and what they cost by a user's price list.
import { designationOf, type Belt } from "../../parts/belt";
import type { Construction } from "../../parts/catalogue";
import { bushTakes, keyFor, needsShallowKey, type Key } from "../../parts/keys";
import { cheapest, PriceList, type Item, type PulleyItem } from "../../parts/priceList";
import { asAsked, lengthAvailability, listedLengths, sameWidth } from "../../parts/stock";
import { beltOf, type Evaluation } from "../drive";
import { pulleyPart, realShafts } from "../partsList";
import type { Shaft } from "../shafts";

export type PartKind = "belt" | "pulley" | "bush" | "key";

/** One thing to buy. */
export interface Purchase {
  kind: PartKind;
  /** The designation of a belt or pulley, or the number of a bush. A key has only its sizes. */
  name: string;
  /** The shaft that it is bored for, in mm, where that is known. A pulley with a bush has none. */
  bore?: number;
  /** The bush that a pulley takes. */
  bush?: string;
  key?: Key;
  /** Of a key: its bush is too thin for its full height. */
  shallow?: boolean;
  /** Its shaft is that of a standard motor, and was not given. */
  assumed?: boolean;
  /** No maker's list has it as a stock size, nor has the price list. */
  unusual?: boolean;
  /** The rows of the price list that are this part. */
  items: readonly (Item & { bore?: number })[];
  price?: number;
}

const NO_LIST = PriceList.of([]);

const listed = (items: Purchase["items"]): Pick<Purchase, "items" | "price"> => ({
  items,
  price: cheapest(items)?.price,
});

export const beltPurchase = (belt: Belt, list = NO_LIST): Purchase => ({
  kind: "belt",
  name: designationOf(belt),
  ...listed(list.beltItems(belt)),
});

export interface Price {
  /** Undefined unless the list prices each of the parts, of those kinds that it has any price for. */
  total?: number;
  /** The sum of the prices that there are. */
  known: number;
  /** The parts that keep it from a total. */
  lacking: Purchase[];
  /** The kinds of part that the total leaves out, since the list prices none of them. */
  without: ("pulley" | "bush")[];
}

function priceOfParts(parts: readonly Purchase[], list: PriceList): Price {
  const price: Price = { known: 0, lacking: [], without: [] };
  for (const part of parts) {
    const { kind } = part;
    if (kind === "key") continue;
    if (part.price !== undefined) price.known += part.price;
    else if (kind === "belt" || list.prices[kind]) price.lacking.push(part);
    else if (!price.without.includes(kind)) price.without.push(kind);
  }
  return price.lacking.length > 0 ? price : { ...price, total: price.known };
}

/** A pulley, and its bush if it takes one. Of the makes that the list has, it is the cheapest that suits the shaft. */
export function pulleyPurchases(
  construction: Construction,
  teeth: number,
  width: number,
  shaft?: Shaft,
  list = NO_LIST,
): Purchase[] {
  const { designation: name, make, seat, availability } = pulleyPart(construction, teeth, width, shaft);
  const bore = shaft?.diameter;
  const usual = (seat?.bore ?? "fits") === "fits" ? make?.bush : undefined;
  const bushOf = ({ bush }: PulleyItem): string | undefined => (bush === undefined ? usual : (bush ?? undefined));
  const items = list
    .pulleyItems(construction, teeth, width, bore)
    .filter(({ bush }) => !bush || !bore || bushTakes(construction.catalogue, bush, bore));
  const withBush = (bush?: string): Purchase[] => {
    const unusual = availability === "made to order" && items.length === 0;
    const pulley = { kind: "pulley", name, unusual, ...listed(items.filter((item) => bushOf(item) === bush)) } as const;
    if (!bush) return [{ ...pulley, bore }];
    return [
      { ...pulley, bush },
      { kind: "bush", name: bush, bore, ...listed(list.bushItems(bush, bore)) },
    ];
  };
  const cost = (parts: Purchase[]): number => priceOfParts(parts, list).total ?? Infinity;
  const makes = (items.length > 0 ? [...new Set(items.map(bushOf))] : [usual]).map(withBush);
  return makes.reduce((best, other) => (cost(other) < cost(best) ? other : best));
}

/** The belt, and then each pulley with its bush and its key. */
export function purchasesOf(evaluation: Evaluation, list = NO_LIST): Purchase[] {
  const { drive } = evaluation;
  const { section, geometry, width } = drive;
  const mounted = realShafts(evaluation).flatMap((shaft, end): Purchase[] => {
    const parts = pulleyPurchases(section, end === 0 ? geometry.z1 : geometry.z2, width, shaft, list);
    if (!shaft) return parts;
    const [key, bush] = [keyFor(section.catalogue, shaft.diameter), parts[0]?.bush];
    const shallow = !!bush && needsShallowKey(section.catalogue, bush, shaft.diameter);
    if (key) parts.push({ kind: "key", name: "", key, shallow, items: [] });
    return parts.map((part) => ({ ...part, assumed: !shaft.given }));
  });
  const belt = beltPurchase(beltOf(drive), list);
  const isStock =
    section.rater.stockWidths.some((listed) => sameWidth(listed, width)) &&
    (listedLengths(asAsked(section)).length === 0 || lengthAvailability(section, geometry.beltTeeth) === "stock");
  return [{ ...belt, unusual: !isStock && belt.items.length === 0 }, ...mounted];
}

/** The price of a drive's belt, pulleys and bushes. Undefined when there is no list, or it has no prices. */
export const priceOf = (evaluation: Evaluation, list?: PriceList): Price | undefined =>
  list?.priced ? priceOfParts(purchasesOf(evaluation, list), list) : undefined;
