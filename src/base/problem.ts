import { closest, distance } from "fastest-levenshtein";

/**
 * Why there is no answer: the `input` is bad (`#VALUE!` in a cell), or the figure is `unavailable` from the
 * catalogue (`#N/A`). The message is written for the user.
 */
export class Problem extends Error {
  constructor(
    readonly kind: "input" | "unavailable",
    message: string,
  ) {
    super(message);
    this.name = "Problem";
  }
}

export const badInput = (message: string): Problem => new Problem("input", message);
export const unavailable = (message: string): Problem => new Problem("unavailable", message);

/** Runs `work`, and gives back the Problem that it throws as a value. Any other error is a bug and passes on. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

/** A sentence that offers the name nearest to a mistyped one, or all the names when none is near. */
export function suggest(typed: string, names: readonly string[]): string {
  const wanted = typed.slice(0, 60).toLowerCase();
  const lower = names.map((name) => name.toLowerCase());
  const nearest = closest(wanted, lower);
  if (distance(wanted, nearest) <= wanted.length / 2) return `Did you mean ${names[lower.indexOf(nearest)]}?`;
  return `Use one of: ${names.join(", ")}.`;
}
