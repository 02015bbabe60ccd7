import type { Profile } from "../../parts/profiles";
import { listedLengths, offeredLengths, type Availability } from "../../parts/stock";
import { designationOf } from "../../parts/belt";
import { tidy } from "../../base/format";
import { centreFor, geometryAtCentre, lengthAt, touchingCentre } from "../../engineering/geometry";
import { SLACK } from "../../base/lookup";
import { unavailable } from "../../base/problem";
import { Columns, readUnits, type ResultTable } from "../table";
import type { OptionValues } from "../../reading/options";
import { oneOf, readLength } from "../../reading/read";

export const readParts = oneOf(["stock", "any"]);
export const NEAREST_OPTIONS = { minCentre: readLength, maxCentre: readLength, parts: readParts, units: readUnits };
const NEAREST_HEADINGS = ["Belt", "Length (mm)", "Teeth", "Centre (mm)", "Offset (mm)", "Availability"];

export interface Offered {
  teeth: number;
  length: number;
  availability: Availability;
}

/** The belts on offer: those listed, or where no source has a list, `each` on either side of a length. */
export function beltsAround(
  profile: Profile,
  length: number,
  each: number,
  parts: "stock" | "any" = "stock",
): Offered[] {
  if (listedLengths(profile).length > 0) return offeredLengths(profile, parts);
  const first = Math.max(1, Math.round(length / profile.pitch) - each);
  return Array.from({ length: 2 * each + 1 }, (_, index) => ({
    teeth: first + index,
    length: tidy((first + index) * profile.pitch),
    availability: "availability unknown",
  }));
}

/** The `count` nearest items, nearest first, with at least one from each side where there is one. */
export function nearestBothSides<T extends { offset: number }>(items: readonly T[], count: number): T[] {
  const sorted = [...items].sort((a, b) => tidy(Math.abs(a.offset) - Math.abs(b.offset)));
  const chosen = sorted.slice(0, count);
  for (const side of count > 1 ? [-1, 1] : []) {
    const onSide = ({ offset }: T): boolean => offset * side > -SLACK;
    const other = sorted.find(onSide);
    if (other && !chosen.some(onSide)) chosen[chosen.length - 1] = other;
  }
  return chosen;
}

const DEFAULT_COUNT = 6;
export const MOST_NEAREST = 1000;

/** With both ends of a slot given, and no count, every belt that fits the slot is listed. */
export function nearestTable(
  profile: Profile,
  [z1, z2]: [number, number],
  wanted: number,
  count?: number,
  { minCentre, maxCentre, parts, units }: OptionValues<typeof NEAREST_OPTIONS> = {},
): ResultTable {
  const { pitch } = profile;
  const most = count ?? (minCentre && maxCentre ? MOST_NEAREST : DEFAULT_COUNT);
  const shortest = lengthAt(pitch, z1, z2, touchingCentre(pitch, z1, z2)) * (1 + SLACK);
  const fitting = beltsAround(profile, geometryAtCentre(pitch, z1, z2, wanted).length, most, parts)
    .filter(({ length }) => length > shortest)
    .map((belt) => ({ ...belt, centre: centreFor(pitch, z1, z2, belt.length) }))
    .filter(({ centre }) => centre >= (minCentre ?? 0) - SLACK && centre <= (maxCentre ?? Infinity) + SLACK)
    .map((belt) => ({ ...belt, offset: tidy(belt.centre - wanted) }));
  if (fitting.length === 0) {
    const where = minCentre || maxCentre ? "between minCentre and maxCentre" : `round ${z1} and ${z2} teeth`;
    throw unavailable(`No ${parts === "any" ? "listed" : "stock"} ${profile.name} belt fits ${where}.`);
  }
  return new Columns(NEAREST_HEADINGS, units).table(
    nearestBothSides(fitting, most).map(({ length, teeth, centre, offset, availability }) => {
      return [designationOf({ profile, length, sides: 1 }), length, teeth, centre, offset, availability];
    }),
  );
}
