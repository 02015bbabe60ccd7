import { closest, distance } from "fastest-levenshtein";
import { METRIC, spoken, Voice, type Sentence } from "./voice";

/**
 * Why there is no answer: the `input` is bad (`#VALUE!` in a cell), or the figure is `unavailable` from the
 * catalogue (`#N/A`). The message is written for the user.
 */
export class Problem extends Error {
  constructor(
    readonly kind: "input" | "unavailable",
    private readonly sentence: Sentence,
  ) {
    super(spoken(sentence, METRIC));
    this.name = "Problem";
  }

  /** The message in other units. */
  in(say: Voice): string {
    return spoken(this.sentence, say);
  }
}

export const badInput = (sentence: Sentence): Problem => new Problem("input", sentence);
export const unavailable = (sentence: Sentence): Problem => new Problem("unavailable", sentence);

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
