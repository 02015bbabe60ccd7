// Reads a belt's designation as people write it: bare, with its facts repeated, or inside a description.
import type { Range } from "../../../catalog/types";
import { quote, show, squeeze } from "../../base/format";
import { at, memoise } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import { INCH } from "../../base/units";
import { sectionsOf } from "../../engineering/rating/sections";
import { designationOf, teethOf, type Belt } from "../../parts/belt";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import { widthOfCode } from "../../parts/codes";
import { listedLengths } from "../../parts/stock";
import { readText } from "../cell";
import { spelledProfile } from "../profile";
import { otherDrive, statedKind, type OtherKind } from "./kinds";
import { hasMark, isTerse, makeOf, markedRange, refuseOwnForms, refuseStrangers } from "./marks";
import { bestReading, WIDEST, widthOf } from "./readings";
import type { WrittenSize } from "./sizes";
import { wordsOf, type Words } from "./words";

/** No belt is this long, in any unit. */
const STOCK_NUMBER = 100_000;

/** Whether a size that is written besides the designation says the same of the belt. */
function repeats(belt: Belt, { value, unit, role, rounding }: WrittenSize): boolean {
  const { length, width = NaN, profile } = belt;
  if (unit === "TEETH") return value === teethOf(belt);
  const coded = !unit && profile.style === "inch";
  const isLength = Math.abs((coded ? (value * INCH) / 10 : value) - length) <= (coded ? 1.93 : Math.max(rounding, 0.6));
  const isWidth = Math.abs((coded ? widthOfCode(value) : value) - width) <= Math.max(rounding, 0.45);
  return role === "length" ? isLength : role === "width" ? isWidth : isLength || isWidth || value === profile.pitch;
}

function disagreement(belt: Belt, others: readonly WrittenSize[]): Problem | undefined {
  const odd = others.find((size) => !repeats(belt, size));
  const unit = odd?.unit === "TEETH" ? " teeth" : odd?.unit ? " mm" : "";
  return odd && badInput(`${designationOf(belt)} does not agree with the ${show(odd.value)}${unit} written beside it.`);
}

/** A bare number that stands off in a description may count teeth. It does, most likely, if no belt is that short. */
function mayCountTeeth(catalogue: Catalogue, belt: Belt, sizes: readonly WrittenSize[]): boolean {
  const { profile, length } = belt;
  const isLoose = sizes.some(({ value, unit, role, bond }) => value === length && !unit && !role && !bond);
  if (!isLoose || profile.anyLength) return false;
  const listed = [{ catalogue, profile }, ...sectionsOf(catalogue, profile)]
    .flatMap(listedLengths)
    .map(({ teeth }) => teeth);
  if (listed.length === 0 || listed.includes(teethOf(belt))) return false;
  return teethOf(belt) < Math.min(...listed) || listed.includes(length);
}

/**
 * Parts the sizes into the bare numbers of the designation itself and those stated besides, which must agree with it.
 * Numbers that stand off in a description are stock numbers, places and the like, and are passed over.
 */
function sorted(words: Words): { own: WrittenSize[]; stated: WrittenSize[] } {
  const lone = words.sizes.length <= 2 && isTerse(words);
  const isStated = ({ unit, role, bond }: WrittenSize): boolean => Boolean(unit ?? role) || bond === "repeat";
  const bare = words.sizes.filter((size) => !isStated(size) && (lone || (size.bond && size.value < STOCK_NUMBER)));
  const joined = bare.filter(({ bond }) => bond === "joined");
  const own = joined.length >= 2 ? joined : bare;
  const isQuantity = ({ place }: WrittenSize): boolean =>
    place < words.place && words.marks.some((mark) => mark.text === "X" && mark.place === place + 1);
  const beside = bare.filter((size) => !own.includes(size) && !isQuantity(size));
  return { own, stated: words.sizes.filter((size) => isStated(size) || beside.includes(size)) };
}

/** The ways to make up a length and a width from the own numbers and the stated ones, the fullest first. */
function choices(own: readonly WrittenSize[], stated: readonly WrittenSize[]): WrittenSize[][] {
  const pairs = stated.flatMap((first, index) => stated.slice(index + 1).map((second) => [first, second]));
  return [...pairs, ...stated.map((size) => [size]), []]
    .map((added) => [...own, ...added].sort((a, b) => a.place - b.place))
    .filter((sizes) => sizes.length <= 2 && sizes.some(({ role }) => role !== "width"));
}

function sizedBelt(catalogue: Catalogue, words: Words): Belt {
  const { own, stated } = sorted(words);
  if (own.length > 2 || stated.length > 8) throw badInput("has more numbers than a length and a width.");
  const tenthsLast = hasMark(words, /^HT[BU]N$/);
  let refusal: Problem | undefined;
  for (const sizes of choices(own, stated)) {
    const sized = { catalogue, profile: words.profile, sizes, sizeLeads: at(sizes, 0).place < words.place, tenthsLast };
    const others = stated.filter((size) => !sizes.includes(size));
    const belt = attempt(() => bestReading(sized, (reading) => disagreement(reading, others)));
    if (!(belt instanceof Problem)) {
      if (others.some(({ role }) => role === "length") || !mayCountTeeth(catalogue, belt, sizes)) return belt;
      throw badInput(`has ${belt.length}, which may count its teeth. Write "${belt.length}T" or "${belt.length} mm".`);
    }
    refusal ??= belt;
  }
  throw refusal ?? badInput("names a profile, but no length.");
}

/** The range that is named outright, as in "1200-8M-30 [omega]" or "omega:1200-8M-30", and the rest of the text. */
export function withoutRange(catalogue: Catalogue, text: string): [string, Range?] {
  const [tag = "", before, after] = /^\s*([^:]+):|\[([^\]]+)\]\s*$/.exec(text) ?? [];
  const range = catalogue.ranges.find(({ name }) => squeeze(name) === squeeze(before ?? after ?? ""));
  // "GT2: 200mm x 6mm" names a profile.
  const isRange = range && (after !== undefined || !spelledProfile(catalogue, range.name));
  return isRange ? [text.replace(tag, " "), range] : [text];
}

function endlessBelt(catalogue: Catalogue, written: string): Belt {
  const [text, named] = withoutRange(catalogue, written);
  refuseOwnForms(text);
  const words = wordsOf(catalogue, text);
  refuseStrangers(words);
  const belt = { ...sizedBelt(catalogue, words), ...makeOf(words) };
  if (named && !named.profiles.includes(belt.profile.name))
    throw badInput(`names the range ${named.name}, which has no ${belt.profile.name}.`);
  const range = named ?? markedRange(catalogue, words, belt);
  return range ? { ...belt, range } : belt;
}

function parse(catalogue: Catalogue, text: string): Belt | OtherKind | Problem {
  const stated = statedKind(text);
  if (stated) return stated;
  const belt = attempt(() => endlessBelt(catalogue, text));
  if (!(belt instanceof Problem)) return belt;
  // In "BELT,HTD,8M,1200,30" no comma is a decimal mark.
  const listed = /[a-z],\S.*\d,\d/i.test(text) ? parse(catalogue, text.replace(/,/g, " ")) : belt;
  return otherDrive(text) ?? (listed instanceof Problem ? belt : listed);
}

const parsed = perCatalogue((catalogue) => memoise((text: string) => parse(catalogue, text.length > 200 ? "" : text)));

/** What a cell names instead of an endless timing belt, where that can be told. */
export function otherKindOf(catalogue: Catalogue, cell: unknown): OtherKind | undefined {
  const belt = typeof cell === "string" ? parsed(catalogue)(cell) : undefined;
  return typeof belt === "string" ? belt : undefined;
}

function refusalOf(kind: OtherKind): string {
  if (kind === "open-length belt") return "is an open-length belt, but an endless one is needed.";
  return kind === "pulley" ? "is a pulley, not a belt." : `is a ${kind}, not a timing belt.`;
}

export function readDesignation(catalogue: Catalogue, cell: unknown, name: string): Belt {
  const belt = typeof cell === "string" ? parsed(catalogue)(cell) : undefined;
  if (typeof belt === "object" && !(belt instanceof Problem)) return belt;
  const text = readText(cell, name, 'a designation such as "1000 H 100"');
  throw badInput(`${name}, ${quote(text)}, ${typeof belt === "string" ? refusalOf(belt) : belt?.message}`);
}

/** The profile of an open-length belt, and its width where that is plain. Undefined for any other text. */
export function openBeltIn(catalogue: Catalogue, cell: unknown): Pick<Belt, "profile" | "width"> | undefined {
  if (otherKindOf(catalogue, cell) !== "open-length belt") return undefined;
  const words = attempt(() => wordsOf(catalogue, String(cell)));
  if (words instanceof Problem) return undefined;
  const { profile, sizes } = words;
  const labelled = sizes.filter(({ role }) => role === "width");
  const widths = (labelled.length > 0 ? labelled : sizes)
    .map((size) => attempt(() => widthOf(profile, size)))
    .filter((width): width is number => typeof width === "number" && width > 0 && width <= WIDEST);
  return { profile, width: new Set(widths).size === 1 ? widths[0] : undefined };
}
