// Decides which column holds what, from a list's heading row and a sample of its cells.
import { quote, squeeze } from "../../base/format";
import { attempt, Problem } from "../../base/problem";
import type { Sentence } from "../../base/voice";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import { isBlank, type Grid } from "../cell";
import { readDesignation } from "../designation/parse";
import { readDriver } from "../duty";
import { readMachine } from "../machines";
import { readProfile } from "../profile";
import { readParts, readPower, readTeeth, within, type Reader } from "../read";
import { designOptions } from "../request";
import { unitExamples } from "../units";
import { FIELDS, fieldsOf, type Field, type ListKind } from "./fields";
import { claimsOf, type Claim } from "./headings";

export interface Column {
  index: number;
  heading: string;
  field: Field;
  /** The unit of its bare numbers, when the list gives one. */
  unit?: string;
  /** The column that gives the unit row by row, when there is one. */
  unitColumn?: number;
}

export const headingText = (cell: unknown): string =>
  typeof cell === "string" ? cell.replace(/\s+/g, " ").trim() : "";

/** A column's letter, counted from the left of the list. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

const reads = (read: Reader<unknown>, cell: unknown): boolean => !(attempt(() => read(cell, "")) instanceof Problem);
const namesProfile = (catalogue: Catalogue, cell: unknown): boolean =>
  typeof cell === "string" && /[a-z]/i.test(cell) && reads(within(catalogue, readProfile), cell);

/** Whether a cell bears out a weak claim. */
const bearsOut = perCatalogue((catalogue): Partial<Record<Field, (cell: unknown, heading: string) => boolean>> => ({
  belt: (cell) => reads(within(catalogue, readDesignation), cell) || namesProfile(catalogue, cell),
  profile: (cell) => namesProfile(catalogue, cell),
  z1: (cell, heading) => /driver|driving|pulley|sprocket|scheibe|^antrieb$/i.test(heading) && reads(readTeeth, cell),
  z2: (cell, heading) => /driven|pulley|sprocket|scheibe|^abtrieb$/i.test(heading) && reads(readTeeth, cell),
  power: (cell) => reads(readPower, cell),
  machine: (cell) => reads(within(catalogue, readMachine), cell),
  // Under the option's own name, any text counts: a mistyped "high" must not pass for "normal".
  driver: (cell, heading) => reads(readDriver, cell) || (/^driver$/i.test(heading) && !reads(readTeeth, cell)),
  rank: (cell) => reads(designOptions(catalogue).rank, cell),
  parts: (cell) => reads(readParts, cell),
}));

/** Our own results from an earlier run start with these headings. */
const OWN_BLOCK = ["status", "reason", "belt", "range"];
const FROM_DESIGN_BLOCK: Field[] = ["belt", "range", "z1", "z2", "centre"];

/** Where results of an earlier run stand among the headings. An Excel table numbers a heading that it has twice. */
export function earlierResults(headings: readonly string[]): { kind: ListKind; start: number; end: number }[] {
  const plain = headings.map((heading) => squeeze(heading).replace(/\d+$/, ""));
  return plain.flatMap((_, start) => {
    if (!OWN_BLOCK.every((name, offset) => plain[start + offset] === name)) return [];
    const kind = plain[start + 4] === "profile" ? "design" : "check";
    const end = plain.indexOf(kind === "design" ? "notes" : "suggestion", start);
    return end < 0 ? [] : [{ kind, start, end }];
  });
}

/** The columns to pass over: earlier results, except that the drives of a designed list can be checked. */
function ownResults(headings: readonly string[], kind: ListKind): (index: number, field: Field) => boolean {
  const blocks = earlierResults(headings);
  const source = kind === "check" ? blocks.filter((block) => block.kind === "design").pop() : undefined;
  return (index, field) => {
    const block = blocks.find(({ start, end }) => index >= start && index <= end);
    if (block) return block !== source || !FROM_DESIGN_BLOCK.includes(field);
    return source !== undefined && [...FROM_DESIGN_BLOCK, "profile", "length", "width"].includes(field);
  };
}

export interface Matching {
  columns: Column[];
  /** What is ambiguous or unknown. The columns concerned are left out. */
  doubts: Sentence[];
}

/** `skipped` are columns that the user has ruled out or assigned, and `taken` the fields so assigned. */
export function matchColumns(
  catalogue: Catalogue,
  headings: readonly string[],
  sample: Grid,
  kind: ListKind,
  skipped: ReadonlySet<number>,
  taken: readonly Field[],
): Matching {
  const isOwn = ownResults(headings, kind);
  const bornOut = (index: number, field: Field): boolean => {
    const cells = sample.map((row) => row[index]).filter((cell) => !isBlank(cell));
    const fitting = cells.filter((cell) => bearsOut(catalogue)[field]?.(cell, headings[index] ?? ""));
    return fitting.length > 0 && fitting.length >= cells.length / 2;
  };
  const claims = headings
    .flatMap((heading, index) => claimsOf(heading).map((claim) => ({ ...claim, index, heading })))
    .filter(
      ({ index, field, weak }) => !skipped.has(index) && !isOwn(index, field) && (!weak || bornOut(index, field)),
    );

  const matching: Matching = { columns: [], doubts: [] };
  const tier = ({ weak, unknownUnit }: Claim): number => (unknownUnit ? 2 : weak ? 1 : 0);
  for (const field of fieldsOf(kind).filter((name) => !taken.includes(name))) {
    const { label, dimension } = FIELDS[field];
    const all = claims.filter(
      (claim) => claim.field === field && !matching.columns.some(({ index }) => index === claim.index),
    );
    const best = all.filter((claim) => tier(claim) === Math.min(...all.map(tier)));
    const [claim] = best;
    if (!claim) continue;
    if (best.length > 1) {
      const names = best.map(({ heading }) => quote(heading)).join(" and ");
      matching.doubts.push(
        (say) =>
          `The columns ${names} could each be the ${label.toLowerCase()}. ` +
          (say.labels ? "Choose one above." : "Rename one, or pass it over with the option ignore."),
      );
    } else if (claim.unknownUnit && dimension) {
      matching.doubts.push(
        `The heading ${quote(claim.heading)} gives no unit that is known here. Use ${unitExamples(dimension)}.`,
      );
    } else matching.columns.push({ index: claim.index, heading: claim.heading, field, unit: claim.unit });
  }
  return matching;
}
