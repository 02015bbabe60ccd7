// The options `map` and `ignore`: what the user says that a heading means.
import { quote, squeeze } from "../../base/format";
import { badInput, suggest } from "../../base/problem";
import type { Sentence } from "../../base/voice";
import { readText } from "../cell";
import type { OptionsInput } from "../options";
import type { Reader } from "../read";
import { unitExamples } from "../units";
import { columnLetter } from "./columns";
import type { Heading } from "./groups";
import { bracketedIn, takesUnit, unitIn } from "./headings";
import { entryOf, type Schema } from "./schema";
import { headingText } from "./vocabulary";

/** What a column is used for. Without a field it is not used. */
export interface Use {
  field?: string;
  unit?: string;
}

export interface Mapping extends Use {
  field: string;
  heading: string;
}

/** Pairs such as "Riem:belt, Toeren:rpm". A heading may have commas of its own. */
export const readPairs: Reader<string[]> = (cell, name) => {
  const pairs: string[] = [];
  let open = "";
  for (const part of readText(cell, name, "pairs such as Riem:belt, separated by commas").split(",")) {
    open = open ? `${open},${part}` : part;
    if (!/[:=]/.test(part)) continue;
    pairs.push(open);
    open = "";
  }
  return open.trim() ? [...pairs, open] : pairs;
};

/** In "map=Riem=belt, Toeren=rpm" the second pair would pass for an option of its own, so it gets a colon. */
export function withPairsKept(input: OptionsInput, names: readonly string[]): OptionsInput {
  const isOption = (word: string): boolean => names.some((name) => squeeze(name) === squeeze(word));
  const kept = (text: string): string =>
    text.replace(/\bmap\s*=[^;\n]*/i, (pairs) =>
      pairs.replace(/,\s*(\w+)\s*=/g, (whole, word: string) => (isOption(word) ? whole : `,${word}:`)),
    );
  if (typeof input === "string") return kept(input);
  return input?.map((row) => row.map((cell) => (typeof cell === "string" ? kept(cell) : cell)));
}

/** A meaning is a field's name, or any heading that is understood, which may bring a unit. */
export function mappingOf(pair: string, schema: Schema): Mapping {
  const [, heading = "", meaning = ""] = (/^(.*)[:=](.*)$/s.exec(pair) ?? []).map(headingText);
  if (!heading || !meaning)
    throw badInput(`map has ${quote(pair.trim())}, but needs a heading and its meaning, as in Riem=belt or Riem:belt.`);
  const fields = Object.keys(schema.fields);
  const named = fields.find((field) =>
    [field, entryOf(schema, field).label].some((name) => squeeze(name) === squeeze(meaning)),
  );
  const claim = schema.lexicon
    .claimsOf(meaning)
    .find(({ field, weak, unknownUnit }) => fields.includes(field) && !weak && !unknownUnit);
  // "Motor torque" is the torque, though an option is named motorTorque.
  if (named && !(claim && claim.field !== named && meaning.includes(" "))) return { heading, field: named };
  if (claim) return { heading, field: claim.field, unit: claim.unit };
  throw badInput(
    `map gives ${quote(heading)} the meaning ${quote(meaning)}, which is unknown. ${suggest(meaning, fields)}`,
  );
}

const plain = (heading: string): string => squeeze(heading.normalize("NFC"));
export const sameHeading = (a: string, b: string): boolean => plain(a) === plain(b);

/** The first column with some heading that is not among `used`, or else the one with that letter; -1 for neither. */
function columnNamed(headings: readonly Heading[], name: string, used: { has(index: number): boolean }): number {
  const headed = headings.findIndex(
    ({ text, own }, index) => (sameHeading(text, name) || sameHeading(own, name)) && !used.has(index),
  );
  const letter = name.trim().replace(/^Column /, "");
  return headed < 0 ? headings.findIndex((_, index) => columnLetter(index) === letter) : headed;
}

/** The columns that the option `ignore` names, split at its commas. A heading may have commas of its own. */
export function ignoredColumns(
  headings: readonly Heading[],
  parts: readonly string[],
  used: ReadonlySet<number>,
  doubts: Sentence[],
): Set<number> {
  const ignored = new Set(used);
  let open = "";
  for (const part of parts) {
    open = open ? `${open},${part}` : part;
    const index = columnNamed(headings, open, ignored);
    if (index < 0) continue;
    ignored.add(index);
    open = "";
  }
  const [unknown = ""] = open.split(",");
  if (open) doubts.push(`ignore names ${quote(unknown.trim())}, but the list has no such heading.`);
  return ignored;
}

/** The use of each mapped column. One that has no such heading may be named by its letter. */
export function usesOf(
  schema: Schema,
  mappings: readonly Mapping[],
  headings: readonly Heading[],
  doubts: Sentence[],
): Map<number, Use> {
  const uses = new Map<number, Use>();
  for (const { heading, field, unit: given } of mappings) {
    const index = columnNamed(headings, heading, uses);
    const { text, claims } = headings[index] ?? {};
    if (text === undefined) {
      doubts.push(`map names ${quote(heading)}, but the list has no such heading.`);
      continue;
    }
    const { dimension, label } = entryOf(schema, field);
    const stated = claims?.find((claim) => !claim.unknownUnit && claim.entry.dimension === dimension)?.unit;
    const unit = given ?? stated ?? (dimension && unitIn(text, dimension));
    if (!unit && takesUnit(dimension) && dimension !== "teeth" && /\p{L}/u.test(bracketedIn(text))) {
      doubts.push(
        `The heading ${quote(text)} gives no unit that is known here. ` +
          `Map it to "${label}" with its unit in brackets: ${unitExamples(dimension)}.`,
      );
    }
    uses.set(index, { field, unit });
  }
  return uses;
}
