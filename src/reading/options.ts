import { quote, squeeze } from "../base/format";
import { attempt, badInput, Problem, suggest } from "../base/problem";
import { isBlank, readText, type Grid } from "./cell";
import type { Reader } from "./read";
import { baseUnit, type Dimension } from "./units";

/** The headings that name a column of a list, in the words that `headingWords` reduces them to, in any order. */
export interface Headings {
  keys: string;
  /** Headings that name it only together with a unit, as in "Motor HP". An empty one is the unit alone. */
  withUnit?: string;
  /** Headings that name it only when its cells look right, and no other column has a plainer claim. */
  weak?: string;
  /** The same, for headings that yield to a weak one too. */
  last?: string;
  /** Words of which its heading must have one, and words of which it must have none. */
  having?: string;
  lacking?: string;
  /** What it can be, in the base unit. Outside this, "1.450" is not read by the list's decimal mark. */
  usual?: readonly [least: number, most: number];
}

/** All that lists, forms, calculation sheets and the reference know of an option. */
export interface OptionFacts {
  label: string;
  /** One line for the reference. */
  meaning: string;
  /** What holds when it is left out, in words. */
  otherwise?: string;
  /** Set for a number. */
  dimension?: Dimension;
  /** The metric unit of a bare number. It is the dimension's own unless it is given. */
  unit?: string;
  /** Set for one of a few words. */
  choices?: readonly (readonly [word: string, label: string])[];
  /** Set if it can be a column of a list. */
  headings?: Headings;
  /** It completes a machine's service factor. Beside a bare factor, a list passes over a cell that it cannot read. */
  completesMachine?: true;
}

/** An option is its reader, with its facts. */
export type Option<T = unknown> = Reader<T> & Readonly<OptionFacts>;

export function option<T>(read: Reader<T>, facts: OptionFacts): Option<T> {
  const own: Reader<T> = (cell, name, notation) => read(cell, name, notation);
  return Object.assign(own, { unit: (facts.dimension && baseUnit(facts.dimension)) || undefined }, facts);
}

/** Each option of a table with its name. */
export const entriesOf = <Table extends Record<string, Option>>(table: Table) =>
  Object.entries(table) as [name: keyof Table & string, option: Option][];

export type OptionReaders = Record<string, Reader<unknown>>;
export type OptionValues<R extends OptionReaders> = { [Name in keyof R]?: ReturnType<R[Name]> };

/** Options as text ("profile=H; maxDia2=150"), as a range of names and values, or left out. */
export type OptionsInput = string | Grid | null | undefined;

const FORM = "name=value pairs separated by semicolons, or two columns of names and values";

function pairsInText(cell: unknown): [string, unknown][] {
  const parts = readText(cell, "options", FORM).split(/[;\n]|,(?=\s*\w+\s*=)/);
  return parts
    .filter((part) => !isBlank(part))
    .map((part) => {
      const split = part.indexOf("=");
      if (split < 0) throw badInput(`The option ${quote(part.trim())} has no "=". Write ${FORM}.`);
      return [part.slice(0, split).trim(), part.slice(split + 1).trim()];
    });
}

/** Older versions of Excel pass a blank cell as 0. */
const isEmpty = (cell: unknown): boolean => cell === 0 || isBlank(cell);

function pairsInRow(row: readonly unknown[]): [string, unknown][] {
  const [first, second] = row;
  if (row.every(isEmpty)) return [];
  if (row.length === 2 && !(typeof first === "string" && first.includes("="))) {
    const name = readText(first, "An option's name", "text");
    return /^(option|name)s?$/i.test(name) ? [] : [[name, second]];
  }
  return row.filter((cell) => !isEmpty(cell)).flatMap(pairsInText);
}

/** Reads the options that `readers` names. A blank value is an omitted option; an unknown name is an error. */
export function readOptions<R extends OptionReaders>(input: OptionsInput, readers: R): OptionValues<R> {
  const names = Object.keys(readers);
  const values: Record<string, unknown> = {};
  for (const [typed, cell] of (typeof input === "string" ? [[input]] : (input ?? [])).flatMap(pairsInRow)) {
    const name = names.find((known) => squeeze(known) === squeeze(typed));
    if (name === undefined) throw badInput(`There is no option ${quote(typed)}. ${suggest(typed, names)}`);
    if (isBlank(cell) || (cell === 0 && attempt(() => readers[name]?.(cell, name)) instanceof Problem)) continue;
    if (name in values) throw badInput(`The option ${name} is given twice.`);
    values[name] = readers[name]?.(cell, name);
  }
  return values as OptionValues<R>;
}
