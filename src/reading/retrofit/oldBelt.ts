// What a plant's belt column holds, where that is no timing belt.
import { quote } from "../../base/format";
import { memoise } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import type { OldKind } from "../../engineering/retrofit/old";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import { findChain } from "../../parts/retrofit/chains";
import { readText } from "../cell";
import { otherDrive } from "../designation/kinds";
import { readDesignation } from "../designation/parse";
import { chainIn } from "./chain";
import { vBeltIn, type WrittenBelt } from "./vBelt";

export const capitalsOf = (text: string): string =>
  text
    .slice(0, 200)
    .toUpperCase()
    .replace(/[×*]/g, "X")
    .replace(/[–—]/g, "-")
    .replace(/½/g, " 1/2")
    .replace(/\s+/g, " ")
    .trim();

const SAYS_V = /^\s*(v|cogged|notched|banded)(\s+belts?)?\s*$/i;
const SAYS_NOTCHED = /cogged|notched|gezahnt/i;
const SAYS_TIMING = /timing|synchron|toothed|zahnriemen|tandriem|courroie crant|correa dentada|cinghia dentata/i;
const SAYS_NO_BELT = /^\s*(direct|direkt|coupl|kupplung|close.coupled|gear|getriebe|none)/i;

/** The kind that some words name, such as those of a column "Drive type". */
export function kindNamed(text: string): OldKind | undefined {
  const kind = otherDrive(text) ?? (SAYS_V.test(text) ? "V-belt" : undefined);
  return kind === "V-belt" || kind === "chain" || kind === "ribbed belt" || kind === "flat belt" ? kind : undefined;
}

/** "12B-96" is twelve belts B96, or the chain 12B with 96 links. */
function twoMeanings(catalogue: Catalogue, text: string): [chain: string, belts: string] | undefined {
  const [, count, letter, number] = /^(\d\d)([ABC])[\s-]?(\d{2,3})$/.exec(text) ?? [];
  if (!findChain(catalogue, `${count}${letter}`)) return undefined;
  return [`${count}${letter}-1 x ${number}`, `${Number(count)} x ${letter}${number}`];
}

function oldBeltIn(catalogue: Catalogue, text: string, stated?: OldKind): WrittenBelt | undefined {
  const [kind, capitals] = [kindNamed(text) ?? stated, capitalsOf(text)];
  // "15J 4064" is a banded V-belt, though ribbed belts are written alike.
  const belt = chainIn(catalogue, capitals, kind === "chain") ?? vBeltIn(catalogue, capitals);
  const isPlain = kind === "ribbed belt" || kind === "flat belt";
  return isPlain && (!belt || stated === kind) ? { kind, name: text } : belt;
}

const kinds = perCatalogue((catalogue) =>
  memoise((text: string): OldKind | null => {
    const kind = oldBeltIn(catalogue, text)?.kind ?? kindNamed(text);
    return kind && attempt(() => readDesignation(catalogue, text, "")) instanceof Problem ? kind : null;
  }),
);

/** The kind of drive that a cell names, if it is one that a timing belt can replace. */
export const oldKindOf = (catalogue: Catalogue, cell: unknown): OldKind | undefined =>
  (typeof cell === "string" && kinds(catalogue)(cell)) || undefined;

/** What a drive has, where there is nothing to replace. */
export type Kept = "timing belt" | "no belt";

/** By the words of a column such as "Drive type". */
export function keptDrive(type: unknown): Kept | undefined {
  if (typeof type !== "string" || kindNamed(type)) return undefined;
  return SAYS_TIMING.test(type) ? "timing belt" : SAYS_NO_BELT.test(type) ? "no belt" : undefined;
}

/** Whether a cell names a kind of drive, and no size of one. */
export const namesDriveType = (cell: unknown): boolean =>
  typeof cell === "string" && !/\d/.test(cell) && (kindNamed(cell) ?? keptDrive(cell)) !== undefined;

const EXAMPLES: Partial<Record<OldKind, string>> = {
  "V-belt": "a V-belt that we know. Write it as SPA 1800, 3 x B85, 5VX1400 or 4L360",
  chain: "a roller chain that we know. Write it as 12B-1 x 96 or ANSI 80-1 110 links",
};

/** Reads a V-belt, a chain, or a ribbed or flat belt. `type` is what another cell says of the drive. */
export function readOldBelt(catalogue: Catalogue, cell: unknown, name: string, type?: unknown): WrittenBelt {
  const text = typeof cell === "number" ? String(cell) : readText(cell, name, "a V-belt or a chain");
  const stated = typeof type === "string" ? kindNamed(type) : undefined;
  const [chain, belts] = twoMeanings(catalogue, capitalsOf(text)) ?? [];
  if (chain && stated !== "chain" && stated !== "V-belt")
    throw badInput(
      `${name} is ${quote(text)}, which could be the chain ${chain} or the V-belts ${belts}. Write one of those.`,
    );
  const belt = oldBeltIn(catalogue, (stated === "chain" ? chain : belts) ?? text, stated);
  if (belt?.kind === "V-belt" && !belt.notched && SAYS_NOTCHED.test(String(type)))
    return { ...belt, name: `${belt.name}, notched`, notched: true };
  if (belt) return belt;
  const kind = kindNamed(text) ?? stated;
  const wanted =
    (kind && EXAMPLES[kind]) ?? "a V-belt or chain that we know. Write it as SPA 1800, 3 x B85 or 12B-1 x 96";
  throw badInput(`${name} is ${quote(text)}, which is not ${wanted}.`);
}
