// Reads a pulley's designation: "P28-8M-30", "28H100", "21 T5/20-2", "14MX-40S-20" or "30 tooth 8M pulley".
import type { Range } from "../../../catalog/types";
import { quote } from "../../base/format";
import { memoise } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import type { Profile } from "../../parts/profiles";
import { readText } from "../cell";
import { hasMark } from "./marks";
import { withoutRange } from "./parse";
import { widthOf } from "./readings";
import type { WrittenSize } from "./sizes";
import { wordsOf, type Words } from "./words";

export interface NamedPulley {
  profile: Profile;
  teeth: number;
  /** The width of the belt that it is for, in mm, where the designation gives that. */
  width?: number;
  /** Only where the designation selects one, as Poly Chain's does. */
  range?: Range;
}

/** Beyond these a number is no count of grooves; it is a belt's length, most likely. */
const TEETH = { fewest: 6, most: 400 };

/** "For a 30 mm belt" gives the width. */
const FOR_BELT = /\b(?:for|to suit)\s+(?:an?\s+)?([\d.,/ ]+(?:mm|inch|in|")?)[\s-]*(?:wide\s+)?belts?\b/i;

/** T and AT pulleys are sold as "21 T5/20-2": the width over the hub, the profile, the teeth and the flanges. */
function hasTeethLast({ profile, place, marks }: Words, text: string, bare: readonly WrittenSize[]): boolean {
  const [first, second, third] = bare;
  if (profile.style !== "metric" || !first || !second || first.place > place) return false;
  if (marks.some((mark) => mark.text === "P" && mark.place === first.place - 1)) return false;
  if (text.includes("/") || (third && third.value <= 2)) return true;
  throw badInput(
    `could have ${first.digits} teeth or ${second.digits}. Write it as "${profile.name} ${second.digits}T".`,
  );
}

/** An S pulley's width is in tenths of a mm where it has ISO's four digits, or would be too wide otherwise. */
const isInTenths = ({ style, iso, pitch }: Profile, { digits, value }: WrittenSize): boolean =>
  style === "isoS" && (digits.length > 3 || value > (iso ? 120 : 10 * pitch));

function pulleyIn(catalogue: Catalogue, written: string): NamedPulley {
  const [text, named] = withoutRange(catalogue, written);
  // Poly Chain's "40S" is 40 grooves.
  const plain = text.replace(/(MX[\s-]*\d+)S/i, "$1T").replace(FOR_BELT, ", width $1,");
  const words = wordsOf(catalogue, plain, "pulley");
  const { profile, sizes } = words;
  const bare = sizes.filter(({ unit, role, bond }) => !unit && !role && bond);
  const counted = sizes.find(({ unit }) => unit === "TEETH");
  const teethLast = !counted && hasTeethLast(words, text, bare);
  const count = counted ?? bare[teethLast ? 1 : 0];
  if (!count) throw badInput("names a profile, but no number of teeth.");
  const teeth = count.value;
  if (!Number.isInteger(teeth) || teeth < TEETH.fewest || teeth > TEETH.most)
    throw badInput(`would have ${count.digits} teeth, but a pulley has ${TEETH.fewest} to ${TEETH.most}.`);

  // After "20T", a size in mm with no label is as often the bore, so it is not taken for the width.
  const follows = ({ place, unit, role, bond }: WrittenSize): boolean =>
    place > Math.max(count.place, words.place) && bond !== undefined && !role && !(unit && counted);
  const across = sizes.find(({ role }) => role === "width") ?? (teethLast ? undefined : sizes.find(follows));
  const tenths = across && isInTenths(profile, across);
  const width = across && attempt(() => widthOf(profile, across, tenths ? 10 : 1));
  if (width instanceof Problem) throw badInput(`is no pulley: ${width.message}`);
  const isPolyChain = hasMark(words, /^(MX|POLYCHAIN)$/) && profile.name.endsWith("MGT");
  const range = named ?? (isPolyChain ? catalogue.findRange("polychain") : undefined);
  return { profile, teeth, ...(width ? { width } : {}), ...(range ? { range } : {}) };
}

const pulleys = perCatalogue((catalogue) => memoise((text: string) => attempt(() => pulleyIn(catalogue, text))));

export function readPulleyDesignation(catalogue: Catalogue, cell: unknown, name: string): NamedPulley {
  const text = readText(cell, name, 'a pulley such as "P28-8M-30"');
  const pulley = pulleys(catalogue)(text.length > 200 ? "" : text);
  if (pulley instanceof Problem) throw badInput(`${name}, ${quote(text)}, ${pulley.message}`);
  return pulley;
}
