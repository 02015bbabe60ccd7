import type { Range } from "../../catalog/types";
import { quote, tidy } from "../base/format";
import { badInput } from "../base/problem";
import { rangesOf } from "../engineering/rating/sections";
import { suits, type Belt } from "../parts/belt";
import { Catalogue, type Construction } from "../parts/catalogue";
import { sameWidth } from "../parts/stock";
import { isBlank } from "./cell";
import { readDesignation } from "./designation/parse";
import { wholeLength } from "./length";
import { parseNumber } from "./number";
import { readLength, readTeeth, type Notation } from "./read";
import { unitFactor } from "./units";

/** Reads a `belt` argument: a pitch length, a tooth count such as "200T", or a designation of this profile. */
export function readBelt({ catalogue, profile }: Construction, cell: unknown, name: string, notation?: Notation): Belt {
  const unit = typeof cell === "string" && !isBlank(cell) ? parseNumber(cell)?.unit : "";
  if (unit === "" || (unit && unitFactor("length", unit))) {
    return { profile, sides: 1, length: readLength(cell, name, notation) };
  }
  if (unit && unitFactor("teeth", unit)) {
    return { profile, sides: 1, length: tidy(readTeeth(cell, name, notation) * profile.pitch) };
  }
  const belt = readDesignation(catalogue, cell, name);
  const fits = profile.style === "bare" ? belt.profile.pitch === profile.pitch : belt.profile.name === profile.name;
  if (!fits) throw badInput(`${name}, ${quote(cell)}, has the profile ${belt.profile.name}, not ${profile.name}.`);
  return { ...belt, profile };
}

/** The pitch length of a `belt` argument. */
export const readBeltLength = (construction: Construction, cell: unknown): number =>
  typeof cell === "number" ? readLength(cell, "belt") : readBelt(construction, cell, "belt").length;

/** A belt that can be bought: of whole teeth, and of the `width` given, or else the width in its designation. */
export function readWholeBelt(construction: Construction, cell: unknown, width: unknown): Belt & { width: number } {
  const belt = readBelt(construction, cell, "belt");
  const given = isBlank(width) && belt.width ? belt.width : readLength(width, "width");
  return {
    ...belt,
    ...(construction.named && { range: construction.range }),
    length: wholeLength(construction.profile, belt.length),
    width: belt.width && sameWidth(belt.width, given) ? belt.width : given,
  };
}

/**
 * The range that a designation itself asks for, by its marks or its material. A `preferred` range holds where it has
 * the profile and the designation does not speak against it.
 */
export function rangeFor(
  catalogue: Catalogue,
  belt: Pick<Belt, "profile" | "polyurethane" | "range">,
  preferred?: Range,
): Range | undefined {
  const able = preferred?.profiles.includes(belt.profile.name) ? preferred : undefined;
  if (belt.range) return able && suits(belt, able) ? able : belt.range;
  if (!belt.polyurethane || able?.material === "polyurethane") return able;
  return rangesOf(catalogue, belt.profile).find((range) => suits(belt, range)) ?? able;
}
