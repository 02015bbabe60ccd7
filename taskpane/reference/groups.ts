// The functions as the Functions view lists them: by job, or by what was searched for.
import groups from "../../functions/groups.json";

export const groupsOf = (functions: readonly FunctionMetadata[]): [title: string, functions: FunctionMetadata[]][] =>
  Object.entries(groups).map(([title, ids]) => [title, ids.flatMap((id) => functions.filter((it) => it.id === id))]);

/** Those that the text names come before those that it describes. It may be the start of a formula. */
export function matching(functions: readonly FunctionMetadata[], text: string): FunctionMetadata[] {
  const words = text
    .toLowerCase()
    .replace(/^\s*=|belt\.|\(.*/g, "")
    .trim()
    .split(/\s+/);
  const fits = (haystack: string): boolean => words.every((word) => haystack.toLowerCase().includes(word));
  const named = functions.filter(({ id }) => fits(id));
  return [...new Set([...named, ...functions.filter(({ id, description }) => fits(`${id} ${description}`))])];
}
