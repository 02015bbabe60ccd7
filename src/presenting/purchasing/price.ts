// The words for a part to buy, and for what a price leaves out.
import { quote } from "../../base/format";
import type { Voice } from "../../base/voice";
import type { Price, Purchase } from "../../engineering/purchasing/price";
import type { PriceList } from "../../parts/priceList";
import { keyText } from "../datasheets/hub";
import { counted } from "../overview";

/** What a part is ordered as, such as "P32-8M-30, bore 24 mm" or "Taper bush 1610, bore 24 mm". */
export function purchaseName({ kind, name, bore, bush, key, shallow }: Purchase, say: Voice): string {
  if (key) return `Key ${keyText(key)}${shallow ? ", shallow" : ""}`;
  if (bush) return `${name} for taper bush ${bush}`;
  return `${kind === "bush" ? "Taper bush " : ""}${name}${bore ? `, bore ${say.mm(bore)}` : ""}`;
}

/** Why a drive has no price, or what its price leaves out. */
export function priceNote({ lacking, without }: Price, say: Voice): string | undefined {
  const names = new Set(lacking.map((part) => purchaseName(part, say)));
  if (names.size > 0) return `The price list has no price for ${[...names].join(" or ")}.`;
  if (without.length === 0) return undefined;
  return without.includes("pulley")
    ? "The price is without the pulleys, since the price list prices none."
    : "The price is without the taper bushes, since the price list prices none.";
}

/** What was taken from a price list, and how much was passed over. */
export function stockSummary({ goods }: PriceList): string {
  const { belts, pulleys = [], bushes = [], headings = {}, passedOver = 0 } = goods;
  const taken = [
    counted(belts.length, "belt", "belts"),
    counted(pulleys.length, "pulley", "pulleys"),
    counted(bushes.length, "taper bush", "taper bushes"),
  ];
  const columns = [
    headings.price ? `prices from ${quote(headings.price)}` : "no prices",
    headings.onHand && `what is on hand from ${quote(headings.onHand)}`,
  ].filter(Boolean);
  const others = counted(passedOver, "row of other goods is", "rows of other goods are");
  return (
    `The price list has ${taken[0]}, ${taken[1]} and ${taken[2]}, with ${columns.join(" and ")}.` +
    (passedOver ? ` ${others} passed over.` : "")
  );
}

const MOST_NAMED = 5;

/** The first rows that look like ours but cannot be read, and a count of the others. */
export function unreadNotes({ goods: { unread = [] } }: PriceList, most = MOST_NAMED): string[] {
  const more = unread.length - most;
  return [
    ...unread.slice(0, most),
    ...(more > 0 ? [`${counted(more, "more row")} of the price list cannot be read.`] : []),
  ];
}

/** What a result should say once of its price list: the rows that were passed over, and those that cannot be read. */
export const stockNotes = (list: PriceList | undefined, most?: number): string[] =>
  list ? [...(list.goods.passedOver ? [stockSummary(list)] : []), ...unreadNotes(list, most)] : [];
