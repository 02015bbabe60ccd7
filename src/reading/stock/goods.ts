// What a row of a stores list is: a timing belt, a pulley, a taper bush, or other goods.
import { quote } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import { INCH } from "../../base/units";
import { sectionsOf } from "../../engineering/rating/sections";
import { designationOf, type Belt } from "../../parts/belt";
import type { Catalogue } from "../../parts/catalogue";
import { bushNumbers, bushTakes } from "../../parts/keys";
import type { BeltItem, BushItem, Item, PulleyItem } from "../../parts/priceList";
import { pulleyAvailability } from "../../parts/pulleys";
import { sameWidth } from "../../parts/stock";
import { otherDrive, statedKind } from "../designation/kinds";
import { readDesignation } from "../designation/parse";
import { readPulleyDesignation } from "../designation/pulley";
import { namesProfile } from "../designation/words";
import { parseNumber } from "../number";

type Without<T> = Omit<T, keyof Item>;
export type Good =
  | ({ kind: "belt" } & Without<BeltItem>)
  | ({ kind: "pulley" } & Without<PulleyItem>)
  | ({ kind: "bush" } & Without<BushItem>);

const TIMING =
  /timing(?! chain)|toothed|synchron(ous belt|riemen|e\b)|zahnrie|tandrie|crant[eé]e|dentad|dentat|\b(htd|powergrip|poly ?chain)\b/i;
const BELT = /belt|riem|courroie|correa|cinghia/i;
const PULLEY = /pulley|sprocket|scheibe|poulie|polea|puleggia|poelie|schijf/i;
const OTHER_PULLEY = /\b(V|vee|wedge|flat|ribbed|[SX]P[ZABC])\b|keil|ketten|(roller|^) ?chain/i;
/** Goods that are made for a belt, and named after it. */
const ACCESSORY =
  /\b(guard|cover|tensioner|idler|clamp\w*|flange|kit|sleeve|bar|gauge|tool|meter)s?\b|spannrolle|klemmplatte|bordscheibe|zahnwelle/i;
const BUSH = /taper|\bbush(ing)?\b|buchse|moyeu|casquillo|bussola|klembus|\bT[BL](?![A-Z])/i;
const OTHER_BUSH = /bearing|lager|bronze|brass|rubber|nylon|coupling|kupplung|hub\b/i;

const SIZE = String.raw`(?:\d[ -])?\d+/\d+|\d+(?:[.,]\d+)?`;
const UNIT = String.raw`\s*(mm|in(?:ch)?\b|["”])?`;
const BORES = [
  new RegExp(String.raw`(?:\b(?:bore|bohrung|al[eé]sage|foro)\W*Ø?|[Ø⌀])\s*(${SIZE})${UNIT}(?:\s*H\d\b)?`, "i"),
  new RegExp(String.raw`(?:^|[\s,])(${SIZE})(?:\s*(mm|in(?:ch)?\b|["”])\s*bore\b|()H[78]\b)`, "i"),
];

/** A bore with no unit is in inches if it is a fraction, or too small for any bush in mm. */
function boreOf(size: string, unit: string | undefined, least: number): number {
  const { withPoint = NaN, withComma = NaN } = parseNumber(size) ?? {};
  const value = Math.min(withPoint, withComma);
  return (unit ? unit.toLowerCase() !== "mm" : size.includes("/") || value < least) ? value * INCH : value;
}

const bushNumberIn = (catalogue: Catalogue, text: string): RegExpMatchArray | undefined =>
  [...text.matchAll(/(?:^|[^\d.,])(\d{4})(?!\d)/g)].find(([, number = ""]) => bushNumbers(catalogue).has(number));

/** A bush that only its number names, as "1610-24" does, must be the row's whole text. */
function bushIn(catalogue: Catalogue, texts: readonly string[]): Good | undefined {
  const whole = texts.join(", ");
  const isNamed = BUSH.test(whole) && !OTHER_BUSH.test(whole);
  if (!isNamed && !/^\d{4}\s*[-/x×]\s*\d\d(\s*mm)?$/i.test(whole)) return undefined;
  const bushes = texts.flatMap((text) => {
    const found = bushNumberIn(catalogue, text);
    if (!found) return [];
    const [all, bush = ""] = found;
    const rest = text.slice((found.index ?? 0) + all.length);
    const [, size, unit] = new RegExp(`^\\D*?(${SIZE})${UNIT}`, "i").exec(rest) ?? [];
    return { kind: "bush", bush, bore: size ? boreOf(size, unit, 8) : undefined } as const;
  });
  const bush = bushes.find(({ bore }) => bore) ?? bushes[0];
  if (bush && (!bush.bore || bushTakes(catalogue, bush.bush, bush.bore))) return bush;
  if (!isNamed || (!bush && !/taper.?(bush|lock)/i.test(whole))) return undefined;
  throw badInput(`${quote(whole)} is no taper bush of a known size and bore, such as "Taper bush 1610-24".`);
}

/** How a pulley is held on its shaft, and its text without that. */
function seatIn(catalogue: Catalogue, text: string): [Pick<PulleyItem, "bush" | "bore">, string] {
  const bush = bushNumberIn(catalogue, text)?.[1];
  const [all = "", size, unit] = BORES.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  const rest = text
    .replace(all, " ")
    .replace(bush ?? "", " ")
    .replace(/\bT[BL](?![A-Z])/gi, " ");
  if (bush) return [{ bush }, rest];
  if (/pilot|plain bore|\bM?PB\b|vorgebohrt|vorbohrung/i.test(text)) return [{ bush: null }, rest];
  return [size ? { bush: null, bore: boreOf(size, unit, 3) } : {}, rest];
}

/** Our figure for what a pulley such as "21 T5/20-2" is wider than its belt, at the least, in mm. */
const HUB_AND_FLANGES = 10;

function pulleyIn(catalogue: Catalogue, text: string, whole: string): Good & { kind: "pulley" } {
  const pulley = readPulleyDesignation(catalogue, seatIn(catalogue, text)[1].trim(), "The pulley");
  const [own] = seatIn(catalogue, text);
  const overall = /(?:^|[\sA-Z])(\d\d)\s*A?T\s?[\d.,]+\s*\//i.exec(text)?.[1];
  const widest = overall && !pulley.width ? { widest: Number(overall) - HUB_AND_FLANGES } : {};
  return { kind: "pulley", ...pulley, ...widest, ...("bush" in own ? own : seatIn(catalogue, whole)[0]) };
}

const sizeOf = ({ profile, length, width }: Belt): string => designationOf({ profile, length, width, sides: 1 });

/** The belt of a part number and a description, which must agree. Either may hold the marks of its grade. */
function beltIn(catalogue: Catalogue, named: readonly string[], whole: string): Belt {
  const read = (text: string) => attempt(() => readDesignation(catalogue, text, "The belt"));
  const readings = named.map(read);
  const belts = readings.filter((belt): belt is Belt => !(belt instanceof Problem));
  const [belt, ...others] = belts.some(({ width }) => width) ? belts.filter(({ width }) => width) : belts;
  const other = belt && others.find((one) => sizeOf(one) !== sizeOf(belt));
  if (belt && other) throw badInput(`It names both ${sizeOf(belt)} and ${sizeOf(other)}.`);
  const together = read(whole);
  if (!(together instanceof Problem) && (!belt?.width || sizeOf(together) === sizeOf(belt))) return together;
  if (!belt) throw readings[0] ?? together;
  return Object.assign({}, belt, ...others.filter(({ range, premium }) => range ?? premium));
}

/** "Oil, 210 L" reads as a belt too. Without a word for one, it must have a width that is made. */
function isLikeBelt(catalogue: Catalogue, { profile, width }: Belt, whole: string): boolean {
  if (TIMING.test(whole) || !/\p{L}{4}/u.test(whole)) return true;
  if (!width) return false;
  if (BELT.test(whole)) return true;
  const made = sectionsOf(catalogue, profile).flatMap(({ rater }) => rater.stockWidths);
  return made.some((listed) => sameWidth(listed, width)) || /\d[-/][A-Z]*\d[\d.]*[A-Z]*[-/]\d/i.test(whole);
}

/** A designation, with nothing but short marks beside it. */
const isCode = (text: string): boolean => !/\p{L}{4}/u.test(text) && /\d\D+\d/.test(text);

/** What some cells of one row name, or undefined for other goods. Throws where it looks like ours but is unreadable. */
export function goodIn(catalogue: Catalogue, texts: readonly string[]): Good | undefined {
  const whole = texts.join(", ");
  const named = texts.filter((text) => namesProfile(catalogue, text));
  const [first] = named;
  const isPulley = PULLEY.test(whole) || named.some((text) => statedKind(text) === "pulley");
  if (ACCESSORY.test(isPulley ? whole.replace(/(with|and|no|two|\d)\s*flanges?/gi, "") : whole)) return undefined;
  if (first === undefined && !TIMING.test(whole)) return isPulley ? undefined : bushIn(catalogue, texts);
  if (texts.some((text) => statedKind(text) === "open-length belt")) return undefined;

  if (isPulley) return OTHER_PULLEY.test(whole) ? undefined : pulleyIn(catalogue, first ?? whole, whole);
  const belt = attempt(() => beltIn(catalogue, named, whole));
  if (!(belt instanceof Problem)) return isLikeBelt(catalogue, belt, whole) ? { kind: "belt", belt } : undefined;
  // Makers write pulleys as they write belts: 28H100 is too short for a belt.
  const pulley = first && isCode(first) && !BELT.test(whole) && attempt(() => pulleyIn(catalogue, first, whole));
  if (pulley && !(pulley instanceof Problem) && pulleyAvailability({ catalogue, ...pulley }, pulley.teeth) === "stock")
    return pulley;
  if (!TIMING.test(whole) && texts.some(otherDrive)) return undefined;
  if (TIMING.test(whole) ? /\d/.test(whole) : BELT.test(whole) || texts.every(isCode)) throw belt;
  return undefined;
}
