// What one heading could mean.
import { memoise, once } from "../../base/lookup";
import { unitFactor, type Dimension } from "../units";
import { FIELDS, type Field, type FieldEntry } from "./fields";
import { GROUP_WORDS } from "./languages";
import { headingWords, keyOf, namesMachine, standard } from "./vocabulary";

/** Of two claims to one field, the lower rank wins. */
export const RANK = { plain: 0, weak: 1, last: 2 };

export interface Claim {
  field: Field;
  rank: number;
  /** The unit that the heading gives, as it can be passed to `unitFactor` unless `unknownUnit` is set. */
  unit?: string;
  unknownUnit?: boolean;
  /** It holds only if the column's cells look right. */
  weak?: boolean;
}

const keysIn = (keys?: string): Set<string> =>
  new Set(keys ? keys.split(",").map((key) => keyOf(key.trim().split(" "))) : []);

const knownFields = once(() =>
  (Object.entries(FIELDS) as [Field, FieldEntry][]).map(([field, entry]) => ({
    field,
    dimension: entry.dimension,
    keys: keysIn(entry.keys),
    withUnit: keysIn(entry.withUnit),
    weak: keysIn(entry.weak),
    last: keysIn(entry.last),
    having: entry.having?.split(" "),
    lacking: entry.lacking?.split(" "),
  })),
);

const keyWords = once(
  () =>
    new Set([
      "pulley",
      "shaft",
      ...GROUP_WORDS.split(" "),
      ...knownFields().flatMap(({ keys, withUnit, weak, last }) =>
        [...keys, ...withUnit, ...weak, ...last].join(" ").split(" "),
      ),
    ]),
);

const UNITS_OF: Dimension[] = ["power", "rpm", "length", "torque", "teeth", "frequency", "hours"];
export const isUnitWord = (word: string): boolean => UNITS_OF.some((dimension) => unitFactor(dimension, word));

/** Whether a word has a place in some heading. */
export const isKnownWord = (word: string): boolean => keyWords().has(standard(word)) || isUnitWord(word);

const OTHER_THINGS = ["belt speed", "power factor", "pulley width", "pulley length", "shaft length"];

/** Whether some words name a thing that no list needs, though one of them alone would name a field. */
export function namesOtherThing(words: readonly string[]): boolean {
  const present = words.map(standard);
  return OTHER_THINGS.some((thing) => thing.split(" ").every((word) => present.includes(word)));
}

function claimBy(known: ReturnType<typeof knownFields>[number], words: string[]): Claim | undefined {
  const { field, dimension, keys, withUnit, weak, last, having, lacking } = known;
  const has = (word: string): boolean => words.some((other) => standard(other) === word);
  if (having?.some(has) === false || lacking?.some(has)) return undefined;

  const isUnit = (word = ""): boolean => dimension !== undefined && unitFactor(dimension, word) !== undefined;
  // In "Power in kW" and "Centre in mm", "in" is neither the input side nor inches.
  const told = words.filter((word, index) => !(word === "in" && isUnit(words[index + 1])));
  const units = told.filter(isUnit);
  const key = keyOf(told.filter((word) => !isUnit(word)));
  const [plain, doubtful] = words.some(namesMachine) ? [RANK.last, RANK.last] : [RANK.plain, RANK.weak];
  if (dimension && new Set(units.map((unit) => unitFactor(dimension, unit))).size > 1) {
    const unit = units.join(" or ");
    return keys.has(key) || withUnit.has(key) ? { field, rank: plain, unit, unknownUnit: true } : undefined;
  }
  const [unit] = units;
  if (keys.has(key) || (unit && withUnit.has(key))) return { field, rank: plain, unit };
  if (weak.has(key)) return { field, rank: doubtful, unit, weak: true };
  return last.has(key) ? { field, rank: RANK.last, unit, weak: true } : undefined;
}

const BRACKETS = /[([{]([^)\]}]*)[)\]}]/g;
export const bracketedIn = (heading: string): string =>
  [...heading.matchAll(BRACKETS)].map(([, text]) => text).join(" ");

/** The fields that a heading may name. */
export const claimsOf = memoise((heading: string): Claim[] => {
  if (heading.length > 120) return [];
  const words = headingWords(heading);
  if (namesOtherThing(words)) return [];
  const whole = knownFields().flatMap((known) => claimBy(known, words) ?? []);
  if (whole.length > 0) return whole;

  // What is in brackets is then a remark. Where a unit is due it may be one that we do not know, and cannot be skipped.
  const bracketed = bracketedIn(heading);
  if (!bracketed) return [];
  const outside = headingWords(heading.replace(BRACKETS, " "));
  return knownFields().flatMap((known) => {
    const claim = claimBy(known, outside);
    if (!claim || claim.unit || !takesUnit(known.dimension)) return claim ?? [];
    return claim.rank === RANK.last && claim.weak ? [] : { ...claim, unit: bracketed, unknownUnit: true };
  });
});

export const takesUnit = (dimension?: Dimension): dimension is Dimension =>
  dimension !== undefined && dimension !== "factor" && dimension !== "ratio";

/** The unit of some kind that a text gives. A word that may be no unit counts only in brackets, or after "in". */
export function unitIn(text: string, dimension: Dimension): string | undefined {
  const words = headingWords(text);
  const bracketed = headingWords(bracketedIn(text));
  const isMeant = (word: string, place: number): boolean =>
    word === "in"
      ? bracketed.join() === "in" || (place > 0 && place === words.length - 1)
      : word.length > 1 || bracketed.includes(word) || words[place - 1] === "in";
  return words.filter((word, place) => unitFactor(dimension, word) && isMeant(word, place)).pop();
}
