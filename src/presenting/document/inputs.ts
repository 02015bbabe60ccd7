// The inputs of a document, and the options that they feed on a live sheet.
import type { UnitSystem } from "../../base/units";
import type { Catalogue } from "../../parts/catalogue";
import { ERRORS_AS_TEXT, type Cells, type Figure, type Formula, type Working } from "./model";

type Value = number | string | boolean | undefined;

/** What a document needs of an option's declaration. */
export interface Declared {
  label: string;
  unit?: string;
  choices?: readonly (readonly [word: string, label: string])[];
}

/** An input is named as the function's argument or option is, so that an error's message can be traced to it. */
export const input = (name: string, label: string, value: Value, unit?: string): Figure => ({
  name,
  label,
  value: typeof value === "boolean" ? (value ? "yes" : "no") : (value ?? ""),
  unit,
  input: true,
});

export const drawn = <T extends object>(entry: T): T => ({ ...entry, drawn: true });

/** Words that leave the matter to us, and so tell a reader nothing. */
const UNSAID: Value[] = ["auto", "none", "no", false];

export const optionFigure = (name: string, { label, unit, choices }: Declared, value: Value): Figure => ({
  ...input(name, label, value, unit),
  hint: choices?.map(([word]) => word).join(", "),
  liveOnly: UNSAID.includes(value),
});

/** An input for each option of a table. One without a value is blank, and is shown only on a live sheet. */
export const optionFigures = <Name extends string>(
  options: Partial<Record<Name, Declared>>,
  values: Partial<Record<NoInfer<Name>, Value>>,
): Figure[] =>
  (Object.entries(options) as [Name, Declared][]).map(([name, option]) => optionFigure(name, option, values[name]));

export type OptionRow = [name: string, value: string | Formula];

/** Each input as the option of its own name. */
export const optionRows = (figures: readonly Figure[]): OptionRow[] =>
  figures.flatMap(({ name }): OptionRow[] => (name ? [[name, (cells) => cells.of(name)]] : []));

/** The range `options` of a call that gives a report. */
export const optionsWorking = (rows: readonly OptionRow[], system: UnitSystem, prefix = ""): Working => ({
  name: `${prefix}options`,
  title: "Options, in metric units",
  rows: [...rows, ["units", system], ERRORS_AS_TEXT],
});

/** The inputs `range` and `profile` as one argument. A range is given by its title or its name. */
export function profileArgument(cells: Cells, prefix = ""): string {
  const range = cells.of(`${prefix}range`);
  const name = `IFERROR(VLOOKUP(${range},${cells.range("ranges")},2,FALSE),${range})`;
  return `IF(${range}="","",${name}&":")&${cells.of(`${prefix}profile`)}`;
}

export const rangesWorking = ({ ranges }: Catalogue): Working => ({
  name: "ranges",
  title: "Ranges, and their names in formulas",
  rows: ranges.map(({ title, name }) => [title, name]),
});

/** A call of a function whose last argument is the user's rating cards. */
export const ratedCall = (cells: Cells, name: string, args: readonly string[]): string =>
  `BELT.${name}(${[...args, ...(cells.ratings ? [cells.ratings] : [])].join(",")})`;
