import type { Range } from "../../catalog/types";
import { quote } from "../base/format";
import { memoise } from "../base/lookup";
import { badInput, Problem } from "../base/problem";
import { INCH } from "../base/units";
import type { ProfileChoice, Section } from "../engineering/rating/section";
import { defaultRange, rangesOf, sectionOf } from "../engineering/rating/sections";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { barePitch, type Profile } from "../parts/profiles";
import { errorCode, isBlank, readText } from "./cell";
import { parseNumber } from "./number";
import { oneOf } from "./read";
import { isFractionOf, unitFactor } from "./units";

const SPELLINGS: [RegExp, string][] = [
  [/^MP$/, "MXL"],
  [/^HTD(\d+)(MM?)?$|^(\d+)(?:MM?)?HTD$/, "$1$3M"],
  [/^HTD(H\d+M)$/, "$1"],
  [/^ST[DS]S?(\d+)M?$/, "S$1M"],
  [/^RPP(\d+)M?$/, "R$1M"],
  [/^CTDC?(8|14)M?$/, "C$1M"],
  [/^OMEGA(\d+)M?$/, "$1M"],
  // Before a pitch, GT2 and GT3 are generations. Alone they are taken for the pitch.
  [/^GT([235])$|^([235])(?:MGT[23]?|MR|GT[23]|MMGT[23]?)$|^GT[23]?([235])(?:MM?|MGT)$/, "$1$2$3GT"],
  [/^(8|14)(?:M{0,2}GT[23]?)$|^GT[23]?(8|14)(?:MM?|MGT)?$/, "$1$2MGT"],
];

/** A profile by any common spelling. */
export function spelledProfile(catalogue: Catalogue, text: string): Profile | undefined {
  const name = text
    .toUpperCase()
    .replace(/[\s_()®‐-―-]/g, "")
    .replace(",", ".");
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(name));
  return catalogue.findProfile(name) ?? (spelling && catalogue.findProfile(name.replace(...spelling)));
}

const rangeNameReader = perCatalogue(({ ranges }) => oneOf(ranges.map((range) => range.name)));

export function readRange(catalogue: Catalogue, cell: unknown, name: string): Range {
  const chosen = rangeNameReader(catalogue)(cell === 22052 || cell === "22052" ? "pu22052" : cell, name);
  return catalogue.findRange(chosen) as Range;
}

/** Geometry needs no ratings, so their tables are not read until `section` is. */
class Choice implements ProfileChoice {
  readonly range?: Range;
  readonly named: boolean;
  private rated?: Section;

  constructor(
    readonly catalogue: Catalogue,
    readonly profile: Profile,
    range?: Range,
  ) {
    this.range = range ?? defaultRange(catalogue, profile);
    this.named = range !== undefined;
  }

  get section(): Section | undefined {
    return this.range && (this.rated ??= sectionOf(this.catalogue, this.profile, this.range));
  }
}

/** A profile in the given range, or else in its default range. */
export function choose(catalogue: Catalogue, profile: Profile, range?: Range): ProfileChoice {
  if (range && !range.profiles.includes(profile.name)) {
    const others = rangesOf(catalogue, profile);
    throw badInput(
      (say) =>
        `The range ${say.range(range)} has no ${profile.name}; it has ${range.profiles.join(", ")}.` +
        (others.length > 0 ? ` ${profile.name} is in ${others.map((other) => say.range(other)).join(" and ")}.` : ""),
    );
  }
  return new Choice(catalogue, profile, range);
}

function choosePitch(catalogue: Catalogue, pitch: number): ProfileChoice {
  if (pitch >= 0.1 && pitch <= 1000) return { catalogue, profile: barePitch(pitch) };
  throw badInput(`profile is ${pitch}, but a pitch must be from 0.1 to 1000 mm.`);
}

/** Without its quotes, T10 is an empty cell and XL an unknown name. */
function unquoted(cell: unknown): Problem {
  const found = cell === 0 ? "is 0" : isBlank(cell) ? "is blank" : "holds the error #NAME?";
  return badInput(
    `profile ${found}; it needs a name such as "T10", or a pitch in mm. Put a name in quotes, or Excel takes it for a cell.`,
  );
}

function choiceIn(catalogue: Catalogue, cell: unknown): ProfileChoice {
  if (cell === 0 || isBlank(cell) || errorCode(cell) === "#NAME?") throw unquoted(cell);
  if (typeof cell === "number") return choosePitch(catalogue, cell);
  const text = readText(cell, "profile", 'a name such as "T10", or a pitch in mm');
  const colon = text.indexOf(":");
  const profile = spelledProfile(catalogue, text.slice(colon + 1));
  if (profile)
    return choose(catalogue, profile, colon < 0 ? undefined : readRange(catalogue, text.slice(0, colon), "The range"));

  // No pitch runs to thousands, so "9.525" has one reading. "9M" is a mistyped profile and not 9 metres.
  const pitch = parseNumber(text);
  const factor = pitch?.unit ? unitFactor("length", pitch.unit) : 1;
  if (pitch && (factor === 1 || factor === INCH) && (!pitch.slash || isFractionOf("length", factor, pitch.slash)))
    return choosePitch(catalogue, Math.min(pitch.withPoint, pitch.withComma) * factor);
  throw badInput(
    `There is no profile ${quote(text)}. Use a pitch, or ${catalogue.profiles.map(({ name }) => name).join(", ")}.`,
  );
}

const choices = perCatalogue((catalogue) => memoise((cell: unknown) => choiceIn(catalogue, cell)));

/** Reads "T10", "pu22052:T10", "HTD 8M", or a pitch. */
export const readProfile = (catalogue: Catalogue, cell: unknown): ProfileChoice => choices(catalogue)(cell);
