// The one reading of a belt, and of the range that rates it. Drives, layouts and lists all end here.
import type { Range } from "../../catalog/types";
import { quote, tidy } from "../base/format";
import { badInput } from "../base/problem";
import type { ProfileChoice } from "../engineering/rating/section";
import { rangesOf } from "../engineering/rating/sections";
import { suits, type Belt, type Make } from "../parts/belt";
import { Catalogue, type Construction } from "../parts/catalogue";
import type { Profile } from "../parts/profiles";
import { sameWidth } from "../parts/stock";
import { isBlank } from "./cell";
import { readDesignation } from "./designation/parse";
import { wholeLength } from "./length";
import { parseNumber } from "./number";
import { choose, readProfile, spelledProfile } from "./profile";
import { readLength, readTeeth, type Notation } from "./read";
import { unitFactor } from "./units";

/** A belt that can be bought, of whole teeth and with a width, and its profile in the range that rates it. */
export interface WholeBelt {
  choice: ProfileChoice;
  belt: Belt & { width: number };
}

/** Refuses the belt in a cell unless it has the profile that was asked for. A bare pitch takes any of that pitch. */
export function requireProfile(asked: Profile, found: Profile, cell: unknown, name: string): void {
  if (asked.style === "bare" ? found.pitch !== asked.pitch : found.name !== asked.name)
    throw badInput(`${name}, ${quote(cell)}, has the profile ${found.name}, not ${asked.name}.`);
}

/** "8M" is a profile, though it could be eight metres. "2m" is a length, unless the profile is 2M. */
function isProfileName({ catalogue, profile }: Construction, text: string, unit: string): boolean {
  if (unit !== "M" && (unit !== "m" || /\sm/.test(text))) return false;
  const spelled = spelledProfile(catalogue, text);
  return spelled !== undefined && (unit === "M" || spelled.name === profile.name);
}

/** "63 tooth belt" and "belt, 1200 mm" give no more than a size. */
const SIZE_IN_WORDS =
  /^\s*(?:(?:timing )?belt[\s,:]+)?(\d[\d.,]*[\s-]*(?:mm|t|tooth|teeth))(?:\s+long)?(?:\s+(?:timing )?belt)?\s*$/i;

/** Reads a `belt` argument: a pitch length, a tooth count such as "200T", or a designation of this profile. */
export function readBelt(construction: Construction, written: unknown, name: string, notation?: Notation): Belt {
  const { catalogue, profile } = construction;
  const cell = typeof written === "string" ? (SIZE_IN_WORDS.exec(written)?.[1] ?? written) : written;
  const unit = typeof cell === "string" && !isBlank(cell) ? parseNumber(cell)?.unit : "";
  if (unit && isProfileName(construction, String(cell), unit))
    throw badInput(`${name}, ${quote(cell)}, names a profile, but no length. Give one, such as 1200 or "150T".`);
  if (unit === "" || (unit && unitFactor("length", unit)))
    return { profile, sides: 1, length: readLength(cell, name, notation) };
  if (unit && unitFactor("teeth", unit))
    return { profile, sides: 1, length: tidy(readTeeth(cell, name, notation) * profile.pitch) };
  const belt = readDesignation(catalogue, cell, name);
  requireProfile(profile, belt.profile, cell, name);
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
export function rangeFor(catalogue: Catalogue, belt: Make, preferred?: Range): Range | undefined {
  const able = preferred?.profiles.includes(belt.profile.name) ? preferred : undefined;
  if (belt.range) return able && suits(belt, able) ? able : belt.range;
  if (!belt.polyurethane || able?.material === "polyurethane") return able;
  return rangesOf(catalogue, belt.profile).find((range) => suits(belt, range)) ?? able;
}

/**
 * Which range rates a belt: one that is named with the profile, as in "omega:8M"; or else the one that the belt's marks
 * ask for; or else a `preferred` one, such as a whole list's; or else the profile's default.
 */
export function choiceFor(asked: ProfileChoice, belt: Make, preferred?: Range): ProfileChoice {
  if (asked.named || asked.profile.style === "bare") return asked;
  const range = rangeFor(asked.catalogue, belt, preferred);
  return range ? choose(asked.catalogue, asked.profile, range) : asked;
}

/** The belt of a drive. Without a `profile`, `belt` must be a designation. */
export function readDriveBelt(
  catalogue: Catalogue,
  { profile, belt: cell, width }: { profile?: unknown; belt: unknown; width?: unknown },
): WholeBelt {
  const asked =
    profile === undefined
      ? choose(catalogue, readDesignation(catalogue, cell, "belt").profile)
      : readProfile(catalogue, profile);
  const belt = readWholeBelt(asked, cell, width);
  return { choice: choiceFor(asked, belt), belt };
}
