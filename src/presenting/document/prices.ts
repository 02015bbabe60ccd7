// What a document's parts cost by the user's price list.
import type { Voice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import { priceOf, purchasesOf } from "../../engineering/purchasing/price";
import type { PriceList } from "../../parts/priceList";
import { priceNote, purchaseName } from "../purchasing/price";
import type { Figure, Section } from "./model";

const price = (label: string, value: number | undefined): Figure => ({
  label,
  value: value ?? "no price",
  decimals: 2,
  asWritten: true,
});

/** None, without a list that has prices. A live sheet hides them once an input changes, as the parts then may. */
export function priceSections(drives: readonly Evaluation[], list: PriceList | undefined, say: Voice): Section[] {
  const prices = drives.flatMap((drive) => priceOf(drive, list) ?? []);
  if (!list || prices.length === 0) return [];
  const parts = drives.flatMap((drive) => purchasesOf(drive, list)).filter(({ kind }) => kind !== "key");
  const isWhole = prices.every(({ total }) => total !== undefined);
  const sum = prices.reduce((all, { known }) => all + known, 0);
  const note = [...new Set(prices.flatMap((it) => priceNote(it, say) ?? []))].join(" ");
  const { currency } = list.goods;
  const figures = [
    ...parts.map((part) => price(purchaseName(part, say), part.price)),
    price(isWhole ? "Total" : "Total of those with a price", sum),
    ...(note ? [{ label: "Note", value: note, wide: true, asWritten: true }] : []),
  ];
  return [{ title: `Prices from your list${currency ? `, in ${currency}` : ""}`, figures }];
}
