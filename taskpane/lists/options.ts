// The options with which the pane runs a list.
import { ListRun, type ListKind } from "../../src/api/lists";
import { attempt, Problem, type Catalogue, type UnitSystem } from "../../src/api/values";

/** What the pane asks of a kind unless the user says otherwise, and how it tells of that. */
export const PANE_OPTIONS: Partial<Record<string, { options: Record<string, string>; hint: string }>> = {
  design: {
    options: { range: "all", rank: "best" },
    hint: "Each duty gets the drive to order, from any maker, unless rank, range or profile says otherwise.",
  },
};

/** The options typed, and the pane's own for those that are not among them. */
export const withDefaults = (typed: string, kind: ListKind, units: UnitSystem): string =>
  Object.entries({ units, ...PANE_OPTIONS[kind.name]?.options })
    .filter(([name]) => !new RegExp(`(^|[;,])\\s*${name}\\s*=`, "i").test(typed))
    .reduce((options, [name, value]) => `${options}; ${name}=${value}`, typed);

/** Those of one kind's options that another takes too. */
export function sharedOptions(options: string, from: ListKind, to: ListKind, catalogue: Catalogue): string {
  const next = new RegExp(`;|,(?=\\s*(?:${Object.keys(from.options(catalogue)).join("|")})\\s*=)`, "i");
  const isTaken = (option: string): boolean =>
    !(attempt(() => new ListRun([], to, { catalogue, options: option })) instanceof Problem);
  return options.split(next).filter(isTaken).join(";");
}
