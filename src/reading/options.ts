import { quote, squeeze } from "../base/format";
import { attempt, badInput, Problem, suggest } from "../base/problem";
import { isBlank, readText, type Grid } from "./cell";
import type { Reader } from "./read";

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
