// Decides which column holds what, from a list's headings and a sample of its cells.
import { quote } from "../../base/format";
import type { Sentence } from "../../base/voice";
import type { Catalogue } from "../../parts/catalogue";
import type { Grid } from "../cell";
import { unitExamples, unitFactor } from "../units";
import { bearsOut, belies } from "./evidence";
import type { Field, FieldEntry } from "./fields";
import type { Heading } from "./groups";
import { RANK, type Claim } from "./headings";
import { TAG_WORDS } from "./languages";
import { valuesIn } from "./marks";
import { passedOver, type Earlier } from "./results";
import type { Schema } from "./schema";
import { headingWords, keyOf, wordSet } from "./vocabulary";

export interface Column {
  index: number;
  heading: string;
  field: Field;
  entry: FieldEntry;
  /** The unit of its bare numbers, when the list gives one. */
  unit?: string;
  /** The column that gives the unit row by row, when there is one. */
  unitColumn?: number;
  /** Its heading only hints at the field. */
  vague?: boolean;
  /** The user said what it holds. */
  chosen?: boolean;
}

/** A column's letter, counted from the left of the list. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

/** What is ambiguous or unknown about a field. */
export interface Doubt {
  field: string;
  sentence: Sentence;
}

export interface Matching {
  /** A field has two columns where they give it in two units. */
  columns: Column[];
  /** Columns that lost their field to a plainer heading, and are compared with its column. */
  repeats: Column[];
  /** Those whose place is taken by the results of a design. */
  superseded: number[];
  /** The columns concerned are left out. */
  doubts: Doubt[];
}

type Candidate = Claim & { index: number; heading: string };

const columnOf = ({ index, heading, field, entry, unit, weak }: Candidate): Column => ({
  index,
  heading,
  field: field as Field,
  entry,
  unit,
  vague: weak,
});

/** The fields of which a second column is compared with the first. */
const COMPARED = ["belt", "rpm", "rpm2", "power", "torque", "torque2", "startTorque"];

const UNKNOWN_UNIT = RANK.last + 1;
const rankOf = ({ rank, unknownUnit }: Claim): number => (unknownUnit ? UNKNOWN_UNIT : rank);

function plainest(candidates: readonly Candidate[]): Candidate[] {
  const least = Math.min(...candidates.map(rankOf));
  return candidates.filter((claim) => rankOf(claim) === least);
}

/** Whether two columns give one quantity in two units, as kW and hp do. */
function areTwins({ dimension }: FieldEntry, best: readonly Candidate[]): boolean {
  const factors = best.map(({ unit }) => dimension && unit && unitFactor(dimension, unit));
  return best.length === 2 && factors.every(Boolean) && factors[0] !== factors[1];
}

function doubtOver(entry: FieldEntry, best: readonly Candidate[]): Sentence | undefined {
  const { label, dimension } = entry;
  const [first] = best;
  if (best.length > 1 && !areTwins(entry, best)) {
    const names = best.map(({ heading }) => quote(heading)).join(" and ");
    return (say) =>
      `The columns ${names} could each be the ${label.toLowerCase()}. ` +
      (say.labels ? "Choose one above." : "Rename one, or pass it over with the option ignore.");
  }
  return first?.unknownUnit && dimension
    ? `The heading ${quote(first.heading)} gives no unit that is known here. Use ${unitExamples(dimension)}.`
    : undefined;
}

const TAGS = wordSet(TAG_WORDS);

/** The column that names each row: by its heading, or else the first that holds other text. */
export function tagColumnOf(
  headings: readonly Heading[],
  sample: Grid,
  used: readonly Column[],
  skipped: ReadonlySet<number>,
): number | undefined {
  const chosen = used.find(({ field }) => field === "tag");
  if (chosen) return chosen.index;
  const free = [...headings.keys()].filter(
    (index) =>
      !skipped.has(index) &&
      used.every((column) => column.index !== index || ["machine", "description"].includes(column.field)),
  );
  const rankAt = (index: number): number => {
    const words = headingWords(headings[index]?.own ?? "");
    const cells = valuesIn(sample, index);
    if (cells.length === 0) return Infinity;
    if (words.includes("tag") && keyOf(words) === "") return 0;
    if (words.some((word) => TAGS.has(word)) && new Set(cells).size > cells.length / 2) return 1;
    return cells.every((cell) => typeof cell === "string" && /\p{L}/u.test(cell)) ? 2 : Infinity;
  };
  const ranks = free.map(rankAt);
  const best = ranks.reduce((least, rank) => Math.min(least, rank), Infinity);
  return best < Infinity ? free[ranks.indexOf(best)] : undefined;
}

/** `skipped` are columns that the user has ruled out or assigned, and `taken` the fields so assigned. */
export function matchColumns(
  catalogue: Catalogue,
  headings: readonly Heading[],
  sample: Grid,
  schema: Schema,
  skipped: ReadonlySet<number>,
  taken: readonly string[],
  earlier: readonly Earlier[],
): Matching {
  const isOwn = passedOver(earlier, schema.readsDesigns);
  const isNeeded = (field: string): boolean =>
    schema.needs.some(
      (need) =>
        need.includes(field) &&
        !need.some((one) => taken.includes(one)) &&
        !headings.some(({ claims: [first] }) => first && need.includes(first.field)),
    );
  /** A heading that is an option's name means that option, unless the list cannot do without its other meaning. */
  function meant(claims: readonly Claim[]): readonly Claim[] {
    const [first, ...others] = claims;
    if (first?.rank !== RANK.named) return claims;
    return first.field in schema.fields && !others.some(({ field }) => isNeeded(field)) ? [first] : others;
  }
  const bornOut = (claim: Candidate): boolean => {
    const cells = valuesIn(sample, claim.index);
    const fitting = cells.filter((cell) => bearsOut(catalogue, claim, claim.heading, cell));
    return fitting.length > 0 && (claim.entry.byOneCell ?? fitting.length >= cells.length / 2);
  };
  const holds = (claim: Candidate): boolean =>
    claim.weak ? bornOut(claim) : !belies(catalogue, claim, claim.heading, valuesIn(sample, claim.index));
  const candidates = headings
    .flatMap(({ text, claims }, index) => meant(claims).map((claim) => ({ ...claim, index, heading: text })))
    .filter((claim) => !skipped.has(claim.index) && !isOwn(claim.index, claim.field as Field) && holds(claim))
    // A motor's data sheet gives its peak torque in per cent. Such a column was never read, and stops no list.
    .filter(({ field, weak, unknownUnit }) => !(field === "startTorque" && weak && unknownUnit));

  /** "Belt" may hold the stores' numbers, with the belt itself in a description. Parts in columns need neither. */
  function beltsAmong(all: Candidate[]): Candidate[] {
    const inParts = taken.includes("profile") || candidates.some(({ field }) => field === "profile");
    const offered = all.filter(({ rank }) => !inParts || rank !== RANK.last);
    return offered.length > 1 && offered.some(bornOut) ? offered.filter(bornOut) : offered;
  }

  /** Of two headings for a number, one that has only words under it is about something else. */
  function figuresAmong(all: Candidate[]): Candidate[] {
    const isWords = (cell: unknown): boolean => typeof cell === "string" && !/\p{N}/u.test(cell);
    const others = all.filter(({ index }) => {
      const cells = valuesIn(sample, index);
      return cells.length === 0 || !cells.every(isWords);
    });
    return others.length > 0 ? others : all;
  }

  const superseded = headings.flatMap(({ claims }, index) =>
    claims.some(({ field }) => isOwn(index, field as Field)) ? index : [],
  );
  const matching: Matching = { columns: [], repeats: [], superseded, doubts: [] };
  for (const [field, entry] of Object.entries(schema.fields)) {
    if (taken.includes(field)) continue;
    const all = candidates.filter(
      (claim) => claim.field === field && !matching.columns.some(({ index }) => index === claim.index),
    );
    const { dimension, aside } = entry;
    const rivals = plainest(field === "belt" ? beltsAmong(all) : all).slice(0, aside ? 1 : undefined);
    const best = rivals.length > 1 && dimension ? figuresAmong(rivals) : rivals;
    const sentence = doubtOver(entry, best);
    if (sentence) {
      matching.doubts.push({ field, sentence });
      continue;
    }
    // A peak torque beside the start torque counts too.
    if (field === "startTorque" && best.length === 1)
      best.push(...all.filter((claim) => claim.weak && claim !== best[0]).slice(0, 1));
    matching.columns.push(...best.map(columnOf));
  }
  const isRepeat = ({ field, index, unknownUnit }: Candidate): boolean =>
    COMPARED.includes(field) &&
    !unknownUnit &&
    matching.columns.some((column) => column.field === field) &&
    ![...matching.columns, ...matching.repeats].some((column) => column.index === index);
  for (const claim of candidates) if (isRepeat(claim)) matching.repeats.push(columnOf(claim));
  return matching;
}
