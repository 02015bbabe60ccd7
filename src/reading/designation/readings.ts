// A length and a width from one or two numbers. Each way to read them is tried; one that is not plainly best is refused.
import { show, tidy } from "../../base/format";
import { at } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import { INCH } from "../../base/units";
import { sectionsOf } from "../../engineering/rating/sections";
import { designationOf, isUnmarked, teethOf, type Belt } from "../../parts/belt";
import { Catalogue } from "../../parts/catalogue";
import { isListedWidthCode, widthOfCode } from "../../parts/codes";
import type { Profile } from "../../parts/profiles";
import { isoWidthRows, lengthAvailability, sameWidth } from "../../parts/stock";
import { wholeLength } from "../length";
import type { WrittenSize } from "./sizes";

/** Bounds on what is taken for a belt when numbers could be read in another order. No catalogue comes near them. */
const FEWEST_TEETH = 15;
export const WIDEST = 200;

/** One or two sizes of a profile, and how they were written. */
export interface Sized {
  catalogue: Catalogue;
  profile: Profile;
  sizes: readonly WrittenSize[];
  /** Whether the first size stands before the profile. */
  sizeLeads: boolean;
  /** The maker writes the length first, and an S belt's width in tenths. */
  tenthsLast: boolean;
}

/** Only 20M belts, and perhaps those of a user's card, come wider. */
const widest = ({ catalogue, profile }: Sized): number =>
  Math.max(WIDEST, ...sectionsOf(catalogue, profile).flatMap(({ rater }) => rater.stockWidths));

/** `perInch` is 10 for a code in tenths of an inch. */
function lengthOf(profile: Profile, size: WrittenSize, perInch: number): number {
  const [{ pitch }, { value, digits, unit, role }] = [profile, size];
  if (role === "width") throw badInput(`its width, ${digits}, cannot be its length too.`);
  if (unit === "TEETH") return wholeLength(profile, value * pitch);
  const coded = profile.style === "inch" && !unit;
  const length = coded ? (value * INCH) / perInch : value;
  const exact = tidy(Math.round(length / pitch) * pitch);
  if (exact > 0 && Math.abs(exact - length) <= Math.min(size.rounding, pitch / 4)) return exact;
  // Whole codes are rounded or cut short (124 L is 123.75), and so are half millimetres (T2.5-317 is 317.5).
  const rounding = coded ? (profile.name === "MXL" ? 0 : 1.93) : Number.isInteger(exact) ? 0 : 0.5;
  return !digits.includes(".") && exact > 0 && Math.abs(exact - length) <= rounding
    ? exact
    : wholeLength(profile, length);
}

export function widthOf(profile: Profile, { value, digits, unit, role, rounding }: WrittenSize, perMm = 1): number {
  if (unit === "TEETH") throw badInput("teeth cannot be its width.");
  if (role === "length") throw badInput(`its length, ${digits}, cannot be its width too.`);
  if (rounding > 0 && profile.style === "inch") return widthOfCode((value * 100) / INCH);
  if (unit) return value;
  if (profile.style !== "inch") return tidy(value / perMm);
  if (digits.includes(".")) throw badInput(`its width, ${digits}, is no code such as 100. Add "mm" if it is in mm.`);
  return widthOfCode(value);
}

function reading(words: Sized, length: WrittenSize, width?: WrittenSize, perInch = 10, perMm = 1): Belt | Problem {
  const { profile } = words;
  return attempt(() => {
    const belt: Belt = { profile, sides: 1, length: lengthOf(profile, length, perInch) };
    if (teethOf(belt) < FEWEST_TEETH) throw badInput(`${show(belt.length)} mm is too short for its length.`);
    if (!width) return belt;
    belt.width = widthOf(profile, width, perMm);
    // No list tells the readings of a small S belt apart, so its shape must.
    const [least, most] = profile.style === "isoS" && !profile.iso ? [2.5, belt.length / 4] : [0, belt.length];
    if (belt.width > least && belt.width < most && (belt.width <= WIDEST || belt.width <= widest(words))) return belt;
    throw badInput(`${show(belt.width)} mm cannot be its width.`);
  });
}

/** Every reading, the conventional one first. */
function readings(words: Sized): (Belt | Problem)[] {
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
    if (words.tenthsLast) return [tenthsLast];
    const isoOrder =
      sizeLeads && (first.value < second.value || second.value > (profile.iso ? WIDEST : 10 * profile.pitch));
    return isoOrder ? [iso, widthFirst, tenthsLast] : [lengthFirst, tenthsLast, iso, widthFirst];
  }
  return profile.style === "metric" && sizeLeads ? [widthFirst, lengthFirst] : [lengthFirst, widthFirst];
}

/**
 * How much of a reading the catalogue lists: its length, its width, both or neither. Only the first ranges count, so
 * that no added list changes how a designation is read.
 */
function listing(catalogue: Catalogue, belt: Belt): number {
  const { profile, width } = belt;
  const widths = [
    ...sectionsOf(catalogue, profile).flatMap(({ range, rater }) => (isUnmarked(range) ? rater.ratedWidths : [])),
    ...isoWidthRows({ catalogue, profile }).map((row) => row.number("Width (mm)")),
  ];
  const listedLength = lengthAvailability({ catalogue, profile }, teethOf(belt)) !== "availability unknown";
  return Number(listedLength) + Number(widths.some((listed) => sameWidth(listed, width ?? NaN)));
}

const describe = (belt: Belt): string =>
  `${designationOf(belt)} (${show(belt.length)} mm long${belt.width ? `, ${show(belt.width)} mm wide` : ""})`;

/** The best reading of those that `agree` with whatever else is written. */
export function bestReading(words: Sized, agree: (belt: Belt) => Problem | undefined): Belt {
  const { catalogue } = words;
  const all = readings(words).map((belt) => (belt instanceof Problem ? belt : (agree(belt) ?? belt)));
  const usual = at(all, 0);
  if (!(usual instanceof Problem) && all.every((other) => other === usual || other instanceof Problem)) return usual;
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
