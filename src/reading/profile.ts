import { RANGES } from "../../catalog/ranges";
import type { Range } from "../../catalog/types";
import { barePitch, findProfile, profiles, type Profile } from "../parts/profiles";
import { quote } from "../base/format";
import { memoise } from "../base/lookup";
import { badInput, unavailable } from "../base/problem";
import { sectionOf, sectionsOf } from "../engineering/rating/sections";
import type { Section } from "../engineering/rating/section";
import { readText } from "./cell";
import { parseNumber } from "./number";
import { oneOf, type Reader } from "./read";
import { INCH, unitFactor } from "./units";

/** What a `profile` argument names: a tooth form, and its ratings in one range unless it is geometry only. */
export interface ProfileChoice {
  profile: Profile;
  range?: Range;
  section?: Section;
}

const SPELLINGS: [RegExp, string][] = [
  [/^MP$/, "MXL"],
  [/^HTD(\d+)(MM?)?$|^(\d+)(?:MM?)?HTD$/, "$1$3M"],
  [/^HTD(H\d+M)$/, "$1"],
  [/^ST[DS]S?(\d+)M?$/, "S$1M"],
  [/^RPP(\d+)M?$/, "R$1M"],
  [/^GT(\d)$|^(\d)(?:MGT|MR)$|^GT2([235])MM?$/, "$1$2$3GT"],
];

/** A profile by any common spelling. */
function spelledProfile(text: string): Profile | undefined {
  const name = text
    .toUpperCase()
    .replace(/[\s_()®‐-―-]/g, "")
    .replace(",", ".");
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(name));
  return findProfile(spelling ? name.replace(...spelling) : name);
}

const readRangeName = oneOf(RANGES.map((range) => range.name));

export const readRange: Reader<Range> = (cell, name) => {
  const chosen = readRangeName(cell === 22052 || cell === "22052" ? "pu22052" : cell, name);
  return RANGES.find((range) => range.name === chosen) as Range;
};

/** A profile in the given range, or else in its default range. */
export function choose(profile: Profile, range?: Range): ProfileChoice {
  const section = sectionOf(profile, range);
  if (range && !section) {
    const others = sectionsOf(profile).map((other) => other.range.name);
    throw badInput(
      `The range ${range.name} has no ${profile.name}; it has ${range.profiles.join(", ")}.` +
        (others.length > 0 ? ` ${profile.name} is in ${others.join(" and ")}.` : ""),
    );
  }
  // A section keeps the name that the user wrote, so that designations carry it.
  return {
    profile,
    range: section?.range,
    section: section && (section.profile === profile ? section : { ...section, profile }),
  };
}

function choosePitch(pitch: number): ProfileChoice {
  if (pitch >= 0.1 && pitch <= 1000) return { profile: barePitch(pitch) };
  throw badInput(`profile is ${pitch}, but a pitch must be from 0.1 to 1000 mm.`);
}

const choiceFor = memoise((cell: unknown): ProfileChoice => {
  if (typeof cell === "number") return choosePitch(cell);
  const text = readText(cell, "profile", 'a name such as "T10", or a pitch in mm');
  const colon = text.indexOf(":");
  const profile = spelledProfile(text.slice(colon + 1));
  if (profile) return choose(profile, colon < 0 ? undefined : readRange(text.slice(0, colon), "The range"));

  // No pitch runs to thousands, so "9.525" has one reading. "9M" is a mistyped profile and not 9 metres.
  const pitch = parseNumber(text);
  const factor = pitch?.unit ? unitFactor("length", pitch.unit) : 1;
  if (pitch && (factor === 1 || factor === INCH))
    return choosePitch(Math.min(pitch.withPoint, pitch.withComma) * factor);
  throw badInput(`There is no profile ${quote(text)}. Use ${profiles.map(({ name }) => name).join(", ")}, or a pitch.`);
});

/** Reads "T10", "pu22052:T10", "HTD 8M", or a pitch. */
export const readProfile: (cell: unknown) => ProfileChoice = choiceFor;

/** The ratings of a chosen profile. */
export function rated({ profile, section }: ProfileChoice): Section {
  if (section) return section;
  throw unavailable(`No source rates the profile ${profile.name}, so only its geometry can be calculated.`);
}
