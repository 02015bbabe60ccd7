// The belts that run on a drive's pulleys, as a table.
import { unavailable } from "../../base/problem";
import type { Voice } from "../../base/voice";
import type { Equivalent, Equivalents } from "../../engineering/purchasing/equivalents";
import { designationOf, kindOfBelt } from "../../parts/belt";
import type { BrandClass } from "../../parts/brands";
import type { PriceList } from "../../parts/priceList";
import { columnsOf, type Cell } from "../table";
import { sentenceOf } from "../wording/findings";

export const EQUIVALENT_COLUMNS = columnsOf({
  belt: "Belt",
  kind: "Kind of belt",
  rating: ["Rating", "kW"],
  against: ["Against yours", "%"],
  price: "Price",
  basis: "Basis",
});

const CLASS_NAMES: Record<BrandClass, string> = {
  standard: "standard",
  high: "high performance",
  chain: "chain replacement",
};

function kindOf({ belt, brand, section }: Equivalent): string {
  if (section) return kindOfBelt(section.range);
  return (
    brand ??
    (belt.carbon && belt.range ? kindOfBelt(belt.range, belt) : [belt.profile.name, belt.premium].join(" ").trim())
  );
}

function ownBasis({ pulleys, own, all, barred }: Equivalents): string[] {
  const yours = pulleys ? `Your belt, taken to be on ${pulleys} pulleys.` : "Your belt.";
  const others = own.belt.sides === 2 ? "double-sided belts" : "another belt on these pulleys";
  return [
    yours,
    ...barred.map(({ brand, source }) => `${brand} belts do not run on them: ${source}.`),
    ...(all.length === 1 ? [`No maker's statement at hand is about ${others}.`] : []),
  ];
}

function basisOf(one: Equivalent, found: Equivalents, say: Voice): string {
  const { statement, section, pastLimit, unlisted, belt } = one;
  const fit =
    one === found.own || !statement ? ownBasis(found) : [`Runs on ${statement.pulleys} pulleys: ${statement.source}.`];
  return [
    ...fit,
    section && belt.profile.name !== found.own.belt.profile.name && "Its rating is for its maker's own pulleys.",
    !section && one.class && `Class: ${CLASS_NAMES[one.class]}.`,
    !section && "No ratings of it are at hand; a rating card would rate it.",
    pastLimit && sentenceOf(pastLimit, say),
    unlisted.length > 0 && `Its range does not list this ${unlisted.join(" or ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The metric rows under `EQUIVALENT_COLUMNS`. */
export const equivalentRows = (found: Equivalents, list: PriceList | undefined, say: Voice): Cell[][] =>
  found.all.map((one) => {
    const { belt, section, rating, pastLimit } = one;
    const why = pastLimit ? sentenceOf(pastLimit, say) : "Its range does not rate this width.";
    return [
      designationOf(belt),
      kindOf(one),
      rating ?? (section ? unavailable(why) : ""),
      rating && found.own.rating ? (100 * rating) / found.own.rating : "",
      list?.brandPrice(belt) ?? "",
      basisOf(one, found, say),
    ];
  });
