// What one heading could mean.
import { memoise } from "../../base/lookup";
import { unitFactor } from "../units";
import { FIELDS, type Field, type FieldEntry } from "./fields";
import { headingWords, keyOf } from "./vocabulary";

export interface Claim {
  field: Field;
  /** The unit that the heading gives, as it can be passed to `unitFactor` unless `unknownUnit` is set. */
  unit?: string;
  unknownUnit?: boolean;
  /** It holds only if the column's cells look right. */
  weak?: boolean;
}

const keysIn = (keys?: string): Set<string> =>
  new Set(keys ? keys.split(",").map((key) => keyOf(key.trim().split(" "))) : []);

const KNOWN = (Object.entries(FIELDS) as [Field, FieldEntry][]).map(([field, { dimension, keys, withUnit, weak }]) => ({
  field,
  dimension,
  keys: keysIn(keys),
  withUnit: keysIn(withUnit),
  weak: keysIn(weak),
}));

function claimBy(
  { field, dimension, keys, withUnit, weak }: (typeof KNOWN)[number],
  words: string[],
): Claim | undefined {
  const isUnit = (word = ""): boolean => dimension !== undefined && unitFactor(dimension, word) !== undefined;
  // In "Power in kW" and "Centre in mm", "in" is neither the input side nor inches.
  const told = words.filter((word, index) => !(word === "in" && isUnit(words[index + 1])));
  const units = told.filter(isUnit);
  const key = keyOf(told.filter((word) => !isUnit(word)));
  if (dimension && new Set(units.map((unit) => unitFactor(dimension, unit))).size > 1) {
    return keys.has(key) || withUnit.has(key) ? { field, unit: units.join(" or "), unknownUnit: true } : undefined;
  }
  const [unit] = units;
  if (keys.has(key) || (unit && withUnit.has(key))) return { field, unit };
  return weak.has(key) ? { field, unit, weak: true } : undefined;
}

const BRACKETS = /[([{]([^)\]}]*)[)\]}]/g;

/** The fields that a heading may name. */
export const claimsOf = memoise((heading: string): Claim[] => {
  if (heading.length > 120) return [];
  const words = headingWords(heading);
  const whole = KNOWN.flatMap((known) => claimBy(known, words) ?? []);
  if (whole.length > 0) return whole;

  // What is in brackets is then a remark. Where a unit is due it may be one that we do not know, and cannot be skipped.
  const bracketed = [...heading.matchAll(BRACKETS)].map(([, text]) => text).join(" ");
  if (!bracketed) return [];
  const outside = headingWords(heading.replace(BRACKETS, " "));
  return KNOWN.flatMap((known) => {
    const claim = claimBy(known, outside);
    if (!claim || !known.dimension || known.dimension === "factor" || claim.unit) return claim ?? [];
    return { ...claim, unit: bracketed, unknownUnit: true };
  });
});
