// What each column's heading means under the headings that stand over it.
import { attempt, Problem } from "../../base/problem";
import type { Catalogue } from "../../parts/catalogue";
import type { Grid } from "../cell";
import { readMachine } from "../machines";
import { isUnitWord, namesOtherThing, RANK, takesUnit, unitIn, type Claim, type Lexicon } from "./headings";
import { GROUP_WORDS } from "./languages";
import type { HeadingRows } from "./stack";
import { unitText } from "./units";
import { headingText, headingWords, keyOf, standard, wordSet } from "./vocabulary";

export interface Heading {
  /** With the headings over it, where they change its meaning. */
  text: string;
  /** Its lowest cell alone. */
  own: string;
  claims: Claim[];
  /** A heading over it that may or may not make it the driven side's. Its claims are then the driven side's. */
  unsure?: string;
}

interface Group {
  text: string;
  /** It stands further left, and only blanks lie between. A merged cell looks so, and so does a heading that wraps. */
  spread: boolean;
}

const NEUTRAL = wordSet(GROUP_WORDS);
const TITLE = /\b(drives|list|survey|schedule|register|liste|lista|lijst|elenco|antriebe)\b/i;
const DRIVER_GROUP = /\b(mot(or|ore|eur)|driver|antrieb)\b/i;

/** A number is a side in "Pulley 2", and none in "Hall 2". */
function tellingWords(lexicon: Lexicon, text: string): string[] {
  const words = headingWords(text).filter((word) => standard(word) !== "" && !NEUTRAL.has(word));
  return words.every(lexicon.isKnownWord) ? words : words.filter((word) => !/^\d/.test(word));
}

const isSide = (word: string): boolean => word !== "in" && /^[12]$/.test(standard(word));
const isTitle = (lexicon: Lexicon, text: string): boolean => TITLE.test(text) || tellingWords(lexicon, text).length > 4;

/** What a group adds to the headings under it. Of one that is not wholly understood, only its side counts. */
function meaningOf(lexicon: Lexicon, { text }: Group): string[] {
  const words = tellingWords(lexicon, text);
  return words.every(lexicon.isKnownWord) ? words : words.filter(isSide);
}

function groupsOver(lexicon: Lexicon, tiers: readonly string[][], level: number, column: number): Group[] {
  let start = 0;
  return tiers.slice(0, level).flatMap((tier) => {
    let from = column;
    while (from > start && !tier[from]) from--;
    const text = tier[from];
    if (!text || isTitle(lexicon, text)) return [];
    // A group ends where the one over it does.
    start = from;
    while (start > 0 && tier[start - 1] === text) start--;
    const spread = from < column;
    // A heading with nothing under it is a column's own, and a block of results is under no group.
    const isOwn = tiers.slice(tiers.indexOf(tier) + 1).every((lower) => !lower[from]);
    const pastResults = tiers[level]?.slice(from, column + 1).includes("Reason");
    return spread && (isOwn || pastResults) ? [] : { text, spread };
  });
}

/** The claims of a heading together with its groups: with all of them, or failing that with fewer of their words. */
function jointClaims(lexicon: Lexicon, groups: readonly Group[], own: string): Claim[] | undefined {
  const meanings = groups.map((group) => meaningOf(lexicon, group));
  const all = meanings.flat();
  const nearest = meanings.slice(1).flat();
  const bare = (words: string[]): string[] => words.filter((word) => !isUnitWord(word));
  return [all, nearest, bare(all), bare(nearest), all.filter(isSide).slice(-1)]
    .map((words) => (words.length > 0 ? lexicon.claimsOf(`${words.join(" ")} ${own}`) : []))
    .find((claims) => claims.length > 0);
}

/** "Dimensions (in)" gives its unit to every length under it; "Diameter (in)" gives it to none but diameters. */
function withUnitOf(lexicon: Lexicon, groups: readonly Group[], claim: Claim): Claim {
  const { dimension } = claim.entry;
  if (claim.unit || !takesUnit(dimension)) return claim;
  for (const group of [...groups].reverse()) {
    const unknown = lexicon.claimsOf(group.text).find(({ field, unknownUnit }) => field === claim.field && unknownUnit);
    if (unknown) return unknown;
    const general = meaningOf(lexicon, group).every((word) => isUnitWord(word) || isSide(word) || word === "belt");
    const unit = general ? unitIn(group.text, dimension) : undefined;
    if (unit) return { ...claim, unit };
  }
  return claim;
}

/** The group that may make a speed or a torque the driven side's, without saying so for certain. */
function unsureGroup(
  lexicon: Lexicon,
  catalogue: Catalogue,
  groups: readonly Group[],
  besideDriver: boolean,
): Group | undefined {
  for (const group of [...groups].reverse()) {
    const words = tellingWords(lexicon, group.text);
    const sides = words.filter(isSide).map(standard);
    // A gearbox's output drives the belt, or is driven by it.
    const understood = words.every((word) => lexicon.isKnownWord(word) && standard(word) !== "gearbox");
    if (sides.includes("2")) return group.spread || !understood ? group : undefined;
    if (sides.includes("1")) return undefined;
    if (["load", "machine"].includes(keyOf(words))) return group;
    if (understood) continue;
    if (besideDriver || !(attempt(() => readMachine(catalogue, group.text, "")) instanceof Problem)) return group;
  }
  return undefined;
}

const DRIVERS_OWN = ["rpm", "torque", "startTorque"];
const signature = (claims: readonly Claim[]): string => claims.map(({ field, unit }) => `${field} ${unit}`).join();

function headingUnder(
  lexicon: Lexicon,
  catalogue: Catalogue,
  groups: Group[],
  own: string,
  besideDriver: boolean,
): Heading {
  const alone = lexicon.claimsOf(own);
  const words = headingWords(own);
  const text = [...groups.map((group) => group.text), own].join(" ");
  const nearest = groups[groups.length - 1];
  if (!nearest || (keyOf(words) === "" && (nearest.spread || /^tag\b/i.test(own))))
    return { text: own, own, claims: alone };

  if (namesOtherThing([...meaningOf(lexicon, nearest), ...words]) && !meaningOf(lexicon, nearest).some(isSide))
    return { text, own, claims: nearest.spread ? alone.map((claim) => ({ ...claim, rank: RANK.last })) : [] };

  const joint = jointClaims(lexicon, groups, own) ?? (keyOf(words) === "" ? lexicon.claimsOf(nearest.text) : undefined);
  if (!words.some(isSide) && alone.some(({ field }) => DRIVERS_OWN.includes(field))) {
    const isDriven =
      groups
        .flatMap((group) => meaningOf(lexicon, group))
        .filter(isSide)
        .map(standard)
        .pop() === "2";
    const unsure = unsureGroup(lexicon, catalogue, groups, besideDriver) ?? (isDriven && !joint ? nearest : undefined);
    if (unsure) return { text, own, claims: lexicon.claimsOf(`driven ${own}`), unsure: unsure.text };
  }
  const allWeak = [...(joint ?? []), ...alone].every(({ weak }) => weak);
  const others = alone.filter(({ field }) => !joint || (allWeak && !joint.some((claim) => claim.field === field)));
  const claims = [...(joint ?? []), ...others].map((claim) => withUnitOf(lexicon, groups, claim));
  return { text: signature(claims) === signature(alone) ? own : text, own, claims };
}

/** A heading for each column. */
export function headingsOf(
  lexicon: Lexicon,
  catalogue: Catalogue,
  grid: Grid,
  { topRow, headingRow, firstRow }: HeadingRows,
): Heading[] {
  const rows = grid.slice(topRow, headingRow + 1);
  const units = firstRow > headingRow + 1 ? grid[headingRow + 1] : undefined;
  const isTelling = (text: string): boolean => rows.length === 1 || /[\p{L}\d%"]/u.test(text);
  const tiers = rows.map((row) => Array.from(row, headingText).map((text) => (isTelling(text) ? text : "")));
  const besideDriver = tiers.slice(0, -1).some((tier) => tier.some((text) => DRIVER_GROUP.test(text)));
  return Array.from({ length: Math.max(0, ...tiers.map(({ length }) => length)) }, (_, column) => {
    const level = tiers.map((tier) => Boolean(tier[column])).lastIndexOf(true);
    const own = tiers[level]?.[column];
    if (!own) return { text: "", own: "", claims: [] };
    const unit = unitText(units?.[column]);
    const groups = groupsOver(lexicon, tiers, level, column).filter(({ text }) => text !== own);
    const whole = /[\p{L}%"]/u.test(unit) ? `${own} (${unit})` : own;
    return { ...headingUnder(lexicon, catalogue, groups, whole, besideDriver), own };
  });
}
