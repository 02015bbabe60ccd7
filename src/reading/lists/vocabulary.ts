// Reduces a heading to a few standard words.
import { once } from "../../base/lookup";
import { DRIVEN_MACHINES, FILLERS, phrases, STEMS, SYNONYMS } from "./languages";

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const standardWords = once(
  () =>
    new Map<string, string>([
      ...FILLERS.split(" ").map((word) => [word, ""] as const),
      ...DRIVEN_MACHINES.split(" ").map((word) => [word, "2"] as const),
      ...Object.entries(SYNONYMS).flatMap(([word, others]) => others.split(" ").map((other) => [other, word] as const)),
    ]),
);

const MACHINES = wordSet(DRIVEN_MACHINES);
export const namesMachine = (word: string): boolean => MACHINES.has(word);

export const headingText = (cell: unknown): string =>
  typeof cell === "string" ? cell.replace(/\s+/g, " ").trim() : "";

/** A heading's words in lower case, with German and Dutch stems in English and each unit as one word. */
export function headingWords(heading: string): string[] {
  let text = heading
    .normalize("NFKC")
    // Gates writes "DriveR" and "DriveN".
    .replace(/\b([Dd]rive)([RN])(?![a-z]|PM\b)/g, (_, stem: string, end: string) => `${stem}${end.toLowerCase()} `)
    .replace(/([a-z]{2})([A-Z]|k(?=W))/g, "$1 $2")
    .toLowerCase()
    .replace(/[äöü]/g, (letter) => `${letter.normalize("NFD").charAt(0)}e`)
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/ß/g, "ss")
    .replace(/_/g, " ");
  for (const [pattern, words] of phrases()) text = text.replace(pattern, words);
  for (const [pattern, word] of STEMS) text = text.replace(pattern, ` ${word} `);
  return text.match(/(?:rad|m|ft)\/s\b|(?:m|ft)\/min\b|\p{L}+|\d+|%/gu) ?? [];
}

/** The standard word for one of `headingWords`; empty for a word without meaning. */
export const standard = (word: string): string => standardWords().get(word) ?? word;

/** "Motor shaft speed" and "Motor pulley speed" are both the motor's speed. */
const PLACES = wordSet("pulley shaft");

/** The same key for every heading that means the same, whatever the order of its words. */
export const keyOf = (words: readonly string[]): string =>
  [...new Set(words.map(standard))]
    .filter((word) => word && !PLACES.has(word))
    .sort()
    .join(" ");
