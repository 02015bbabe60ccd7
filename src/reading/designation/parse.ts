// Reads a designation as people write it. Each way to read its numbers is tried; one that is not plainly best is refused.
import { quote, show, tidy } from "../../base/format";
import { at, memoise } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import { INCH } from "../../base/units";
import { sectionsOf } from "../../engineering/rating/sections";
import { designationOf, teethOf, type Belt } from "../../parts/belt";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import { isListedWidthCode, widthOfCode } from "../../parts/codes";
import type { Profile } from "../../parts/profiles";
import { isoWidthRows, lengthAvailability, sameWidth } from "../../parts/stock";
import { readText } from "../cell";
import { wholeLength } from "../length";
import { wordsOf, type Words, type WrittenSize } from "./words";

/** Bounds on what is taken for a belt when numbers could be read in another order. No catalogue comes near them. */
const FEWEST_TEETH = 15;
const WIDEST = 200;

/** `perInch` is 10 for a code in tenths of an inch. */
function lengthOf(profile: Profile, { value, digits, unit }: WrittenSize, perInch: number): number {
  const { pitch } = profile;
  if (unit === "TEETH") return wholeLength(profile, value * pitch);
  const coded = profile.style === "inch" && !unit;
  const length = coded ? (value * INCH) / perInch : value;
  const exact = tidy(Math.round(length / pitch) * pitch);
  // Whole codes are rounded or cut short (124 L is 123.75), and so are half millimetres (T2.5-317 is 317.5).
  const rounding = coded ? (profile.name === "MXL" ? 0 : 1.93) : Number.isInteger(exact) ? 0 : 0.5;
  return !digits.includes(".") && exact > 0 && Math.abs(exact - length) <= rounding
    ? exact
    : wholeLength(profile, length);
}

function widthOf(profile: Profile, { value, digits, unit }: WrittenSize, perMm: number): number {
  if (unit === "TEETH") throw badInput("teeth cannot be its width.");
  if (unit) return value;
  if (profile.style !== "inch") return tidy(value / perMm);
  if (digits.includes(".")) throw badInput(`its width, ${digits}, is no code such as 100. Add "mm" if it is in mm.`);
  return widthOfCode(value);
}

function reading(words: Words, length: WrittenSize, width?: WrittenSize, perInch = 10, perMm = 1): Belt | Problem {
  const { profile, sides, polyurethane } = words;
  return attempt(() => {
    const belt: Belt = { profile, sides, polyurethane, length: lengthOf(profile, length, perInch) };
    if (teethOf(belt) < FEWEST_TEETH) throw badInput(`${show(belt.length)} mm is too short for its length.`);
    if (!width) return belt;
    belt.width = widthOf(profile, width, perMm);
    if (belt.width > 0 && belt.width < belt.length && belt.width <= WIDEST) return belt;
    throw badInput(`${show(belt.width)} mm cannot be its width.`);
  });
}

/** Every reading, the conventional one first. */
function readings(words: Words): (Belt | Problem)[] {
  const { profile, sizes, sizeLeads } = words;
  const [first, second] = [at(sizes, 0), sizes[1]];
  if (profile.style === "inch") {
    const scales = profile.name === "MXL" && !first.unit && !first.digits.includes(".") ? [10, 100] : [10];
    const swapped = second && isListedWidthCode(first.value) ? [reading(words, second, first)] : [];
    return [...scales.map((perInch) => reading(words, first, second, perInch)), ...swapped];
  }
  if (!second) return [reading(words, first)];
  const [lengthFirst, widthFirst] = [reading(words, first, second), reading(words, second, first)];
  if (profile.style === "isoS") {
    const [iso, tenthsLast] = [reading(words, second, first, 10, 10), reading(words, first, second, 10, 10)];
    const isoOrder = sizeLeads && (first.value < second.value || second.value > WIDEST);
    return isoOrder ? [iso, widthFirst, tenthsLast] : [lengthFirst, tenthsLast, iso, widthFirst];
  }
  return profile.style === "metric" && sizeLeads ? [widthFirst, lengthFirst] : [lengthFirst, widthFirst];
}

/** How much of a reading the catalogue lists: its length, its width, both or neither. */
function listing(catalogue: Catalogue, belt: Belt): number {
  const { profile, width } = belt;
  const widths = [
    ...sectionsOf(catalogue, profile).flatMap(({ rater }) => rater.ratedWidths),
    ...isoWidthRows({ catalogue, profile }).map((row) => row.number("Width (mm)")),
  ];
  const listedLength = lengthAvailability({ catalogue, profile }, teethOf(belt)) !== "availability unknown";
  return Number(listedLength) + Number(widths.some((listed) => sameWidth(listed, width ?? NaN)));
}

const describe = (belt: Belt): string =>
  `${designationOf(belt)} (${show(belt.length)} mm long${belt.width ? `, ${show(belt.width)} mm wide` : ""})`;

function parse(catalogue: Catalogue, text: string): Belt {
  const words = wordsOf(catalogue, text);
  if (words.sizes.length === 0) throw badInput("names a profile, but no length.");
  if (words.sizes.length > 2) throw badInput("has more numbers than a length and a width.");
  const all = readings(words);
  const usual = at(all, 0);
  const belts = [...new Map(all.flatMap((belt) => (belt instanceof Problem ? [] : [[describe(belt), belt]]))).values()];
  if (belts.length === 0) throw badInput(`is no belt: ${(usual as Problem).message}`);

  const most = Math.max(...belts.map((belt) => listing(catalogue, belt)));
  const best = belts.filter((belt) => listing(catalogue, belt) === most);
  // Makers differ on whole MXL codes, so there neither reading is the usual one.
  if (usual instanceof Problem || words.profile.name === "MXL") {
    if (best.length === 1) return at(best, 0);
  } else if (listing(catalogue, usual) === most) return usual;
  const rivals = best.length > 1 ? best : [usual as Belt, ...best];
  throw badInput(`could be ${rivals.slice(0, 2).map(describe).join(" or ")}. Write the one that you mean.`);
}

const parsed = perCatalogue((catalogue) => memoise((text: string) => attempt(() => parse(catalogue, text))));

export function readDesignation(catalogue: Catalogue, cell: unknown, name: string): Belt {
  const belt = typeof cell === "string" ? parsed(catalogue)(cell.length > 200 ? "" : cell) : undefined;
  if (belt && !(belt instanceof Problem)) return belt;
  const text = readText(cell, name, 'a designation such as "1000 H 100"');
  throw badInput(`${name}, ${quote(text)}, ${belt?.message}`);
}
