// What one heading could mean.
import { memoise, once } from "../../base/lookup";
import { unitFactor, type Dimension } from "../units";
import { FIELDS, type FieldEntry } from "./fields";
import { GROUP_WORDS } from "./languages";
import { headingWords, keyOf, namesMachine, standard, wordSet } from "./vocabulary";

/** Of two claims to one field, the lower rank wins. */
export const RANK = { named: -1, plain: 0, weak: 1, last: 2 };

export interface Claim {
  field: string;
  entry: FieldEntry;
  rank: number;
  /** The unit that the heading gives, as it can be passed to `unitFactor` unless `unknownUnit` is set. */
  unit?: string;
  unknownUnit?: boolean;
  /** It holds only if the column's cells look right. */
  weak?: boolean;
}

const keysIn = (keys?: string): Set<string> =>
  new Set(keys ? keys.split(",").map((key) => keyOf(headingWords(key))) : []);

const knownField = memoise((entry: FieldEntry) => ({
  entry,
  keys: keysIn(entry.keys),
  withUnit: keysIn(entry.withUnit),
  weak: keysIn(entry.weak),
  last: keysIn(entry.last),
  having: entry.having?.split(" "),
  lacking: entry.lacking?.split(" "),
}));
type KnownField = ReturnType<typeof knownField> & { field: string };

const UNITS_OF: Dimension[] = ["power", "rpm", "length", "torque", "teeth", "frequency", "hours"];
export const isUnitWord = (word: string): boolean => UNITS_OF.some((dimension) => unitFactor(dimension, word));

const OTHER_THINGS = ["belt speed", "power factor", "pulley width", "pulley length", "shaft length"];

/** Whether some words name another thing than the field that one of them alone would name. */
export function namesOtherThing(words: readonly string[]): boolean {
  const present = words.map(standard);
  return OTHER_THINGS.some((thing) => thing.split(" ").every((word) => present.includes(word)));
}

function claimBy(known: KnownField, words: string[]): Claim | undefined {
  const { field, entry, keys, withUnit, weak, last, having, lacking } = known;
  const { dimension } = entry;
  const has = (word: string): boolean => words.some((other) => other === word || standard(other) === word);
  if (having?.some(has) === false || lacking?.some(has)) return undefined;

  const isUnit = (word = ""): boolean => dimension !== undefined && unitFactor(dimension, word) !== undefined;
  // In "Power in kW" and "Centre in mm", "in" is neither the input side nor inches.
  const told = words.filter((word, index) => !(word === "in" && isUnit(words[index + 1])));
  const units = told.filter(isUnit);
  const key = keyOf(told.filter((word) => !isUnit(word)));
  const [plain, doubtful] = words.some(namesMachine) ? [RANK.last, RANK.last] : [RANK.plain, RANK.weak];
  if (dimension && new Set(units.map((unit) => unitFactor(dimension, unit))).size > 1) {
    const unit = units.join(" or ");
    return keys.has(key) || withUnit.has(key) ? { field, entry, rank: plain, unit, unknownUnit: true } : undefined;
  }
  const [unit] = units;
  if (keys.has(key) || (unit && withUnit.has(key))) return { field, entry, rank: plain, unit };
  if (weak.has(key)) return { field, entry, rank: doubtful, unit, weak: true };
  return last.has(key) ? { field, entry, rank: RANK.last, unit, weak: true } : undefined;
}

const BRACKETS = /[([{]([^)\]}]*)[)\]}]/g;
export const bracketedIn = (heading: string): string =>
  [...heading.matchAll(BRACKETS)].map(([, text]) => text).join(" ");

/** "Service (months)" is how often a drive is serviced. */
const INTERVAL =
  /^(in |every )?(years?|yrs?|months?|mths?|weeks?|wks?|days?|hours|hrs|h|km|monate|mois|meses|mesi|maanden)$/i;

/** The claim of a heading that is an option's very name, with at most a unit: "motorTorque (Nm)". */
function claimByName(fields: readonly KnownField[], heading: string): Claim | undefined {
  const [name, unit] = [heading.replace(BRACKETS, "").trim(), bracketedIn(heading) || undefined];
  const { field, entry } = fields.find((known) => known.field === name && known.entry.isOption) ?? {};
  if (!field || !entry || (unit && !(entry.dimension && unitFactor(entry.dimension, unit)))) return undefined;
  // A name of one word, such as "material", may be a database's own.
  return { field, entry, unit, ...(/[A-Z]/.test(name) ? { rank: RANK.named } : { rank: RANK.weak, weak: true }) };
}

function claimsAmong(fields: readonly KnownField[], heading: string): Claim[] {
  if (heading.length > 120) return [];
  const words = headingWords(heading);
  const whole = fields.flatMap((known) => claimBy(known, words) ?? []);
  if (namesOtherThing(words)) return whole.filter(({ field }) => field === "beltSpeed");
  if (whole.length > 0) return whole;

  // What is in brackets is then a remark. Where a unit is due it may be one that we do not know, and cannot be skipped.
  const bracketed = bracketedIn(heading);
  if (!bracketed) return [];
  const outside = headingWords(heading.replace(BRACKETS, " "));
  return fields.flatMap((known) => {
    const claim = claimBy(known, outside);
    if (claim && !takesUnit(known.entry.dimension) && INTERVAL.test(bracketed)) return [];
    if (!claim || claim.unit || !takesUnit(known.entry.dimension)) return claim ?? [];
    return claim.rank === RANK.last && claim.weak ? [] : { ...claim, unit: bracketed, unknownUnit: true };
  });
}

/** The headings that a kind of list knows: those of its own fields, and the shared ones, which help to find a heading. */
export class Lexicon {
  private readonly known = once(() =>
    Object.entries<FieldEntry>({ ...FIELDS, ...this.own }).map(([field, entry]) => ({ field, ...knownField(entry) })),
  );

  private readonly words = once(() => {
    const keys = this.known().flatMap(({ keys, withUnit, weak, last }) => [...keys, ...withUnit, ...weak, ...last]);
    return wordSet(["pulley shaft", GROUP_WORDS, ...keys].join(" "));
  });

  constructor(private readonly own: Record<string, FieldEntry>) {}

  /** The fields that a heading may name. */
  readonly claimsOf = memoise((heading: string): Claim[] => {
    const [claims, named] = [claimsAmong(this.known(), heading), claimByName(this.known(), heading)];
    return named && !claims.some(({ field }) => field === named.field) ? [named, ...claims] : claims;
  });

  /** Whether a word has a place in some heading. */
  readonly isKnownWord = (word: string): boolean => this.words().has(standard(word)) || isUnitWord(word);
}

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
