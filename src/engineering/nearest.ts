// The belts on offer near a wanted centre distance.
import { tidy } from "../base/format";
import { SLACK } from "../base/lookup";
import type { Construction } from "../parts/catalogue";
import { beltsAround, type Offered } from "../parts/stock";
import { Fault } from "./checks";
import { centreFor, geometryAtCentre, lengthAt, touchingCentre } from "./geometry";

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

export interface NearBelt extends Offered {
  centre: number;
  /** Its centre distance less the wanted one. */
  offset: number;
}

/** With both ends of a slot given, and no count, every belt that fits the slot is listed. */
export function nearestBelts(
  construction: Construction,
  [z1, z2]: [number, number],
  wanted: number,
  count?: number,
  { minCentre, maxCentre, parts = "stock" }: { minCentre?: number; maxCentre?: number; parts?: "stock" | "any" } = {},
): NearBelt[] {
  const { profile } = construction;
  const { pitch } = profile;
  const most = count ?? (minCentre && maxCentre ? MOST_NEAREST : DEFAULT_COUNT);
  const shortest = lengthAt(pitch, z1, z2, touchingCentre(pitch, z1, z2)) * (1 + SLACK);
  const fitting = beltsAround(construction, geometryAtCentre(pitch, z1, z2, wanted).length, most, parts)
    .filter(({ length }) => length > shortest)
    .map((belt) => ({ ...belt, centre: centreFor(pitch, z1, z2, belt.length) }))
    .filter(({ centre }) => centre >= (minCentre ?? 0) - SLACK && centre <= (maxCentre ?? Infinity) + SLACK)
    .map((belt) => ({ ...belt, offset: tidy(belt.centre - wanted) }));
  if (fitting.length > 0) return nearestBothSides(fitting, most);
  const inSlot = Boolean(minCentre || maxCentre);
  throw new Fault("unavailable", { cause: "noBeltFits", profile, z1, z2, parts, inSlot });
}
