// What the user types is kept as text, so that nothing is lost. Each view declares its forms in a file of its own.
import { decimalsOf } from "../../src/api/documents";
import type { OptionFacts } from "../../src/api/options";
import { parseNumber, unitIn, type DecimalMark, type UnitSystem } from "../../src/api/values";

export type Fields = Record<string, string>;

/** What a form needs to know of a field. The declaration of an option is one. */
export type FieldFacts = Pick<OptionFacts, "label" | "unit" | "choices" | "otherwise"> & { meaning?: string };

export interface FormSpec<Form extends Fields> {
  /** What it is stored under. */
  key: string;
  /** A field that a workbook lacks takes its default. Bare numbers are metric. */
  defaults: Form;
  labels?: Partial<Record<keyof Form, string>>;
  /** The metric unit of each field that has one. */
  units?: Partial<Record<keyof Form, string>>;
  facts?: Partial<Record<keyof Form, FieldFacts>>;
  /** It belongs to the workbook, and not to one of its drives. */
  shared?: boolean;
  /** What else an edit changes. */
  follows?(edit: Partial<Form>): Partial<Form>;
}

/**
 * The fields of a form, from their declarations. A field starts blank unless `example` fills it, and `example` may add
 * fields that have no label.
 */
export function declared<Name extends string, Example extends Fields>(
  facts: Record<Name, FieldFacts>,
  example: Example,
) {
  type Field = Name | keyof Example;
  const each = (of: (field: FieldFacts) => string | undefined) =>
    Object.fromEntries(namesOf(facts).map((name) => [name, of(facts[name])])) as Partial<Record<Field, string>>;
  return {
    defaults: { ...each(() => ""), ...example } as Record<Field, string>,
    // A label has half of a narrow pane.
    labels: each(({ label }) => label.replace(/ diameter$/, " Ø")),
    units: each(({ unit }) => unit),
    facts: facts as Partial<Record<Field, FieldFacts>>,
  };
}

export const namesOf = <Name extends string>(table: Record<Name, unknown>): Name[] => Object.keys(table) as Name[];

/** A table without some of its entries. */
export const without = <Table extends object, Name extends keyof Table>(table: Table, ...names: Name[]) =>
  Object.fromEntries(Object.entries(table).filter(([name]) => !names.includes(name as Name))) as Omit<Table, Name>;

/** A table, each row of which is a form. */
export interface RowsSpec<Form extends Fields> extends FormSpec<Form> {
  example: Form[];
  /** Gives each row that lacks one the identity by which other forms refer to it. */
  identify(rows: Form[]): Form[];
}

/** The unit of a bare number in a field, and its size in the metric one. */
export const unitOfField = (spec: { units?: Partial<Fields> }, system: UnitSystem, field: string): [string, number] =>
  unitIn(system, spec.units?.[field] ?? "");

/** A number as a field's text. Three decimals after a short whole part would read as thousands, so a zero is added. */
export function fieldText(value: number): string {
  const short = Number(value.toPrecision(9));
  const text = String(Math.abs(short - value) <= 1e-13 * Math.abs(value) ? short : Number(value.toPrecision(15)));
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

/**
 * In inch units, 1.375 in is a common shaft and 1,750 rpm a common motor, and their other readings are nothing.
 * Lengths and powers with a comma stay in doubt, since 1,375 in and 1,500 hp are likelier to be a European's decimals.
 */
export function decimalMarkOf(text: string, unit: string, system: UnitSystem): DecimalMark | undefined {
  if (system !== "inch") return undefined;
  if (unit === "in") return /^\s*-?\d+\.\d+\s*(in|")?\s*$/.test(text) ? "." : undefined;
  return /^(rpm|lbf)/.test(unit) && /^\s*[1-9]\d{0,2},\d{3}\s*(rpm)?\s*$/i.test(text) ? "." : undefined;
}

/** A converted number keeps all its digits, so that no answer changes with the units, but its field shows only some. */
export function shownText(text: string, unit: string): string {
  if (!/^-?\d+\.\d+$/.test(text) || text.replace(/\D/g, "").replace(/^0+/, "").length < 12) return text;
  const value = Number(text);
  const usual = decimalsOf(value, unit);
  // Outside inches, three decimals would read as thousands.
  return String(Number(value.toFixed(unit === "in" || Math.abs(value) < 1 ? usual : Math.min(2, usual + 1))));
}

function convertedText(text: string, from: UnitSystem, [unit, size]: [string, number], to: number): string {
  const number = parseNumber(text);
  if (!number) return text;
  const settled = number.withPoint !== number.withComma && decimalMarkOf(text, unit, from);
  if ((size === to || number.unit !== "") && !settled) return text;
  // Text with two readings keeps them both, and the unit that it was typed in.
  if ((number.withPoint !== number.withComma && !settled) || number.slash) return `${text} ${unit}`;
  return fieldText((number.withPoint * size) / to);
}

/** The same quantities in another system. A value typed with its unit stays as it is. */
export function converted<Form extends Fields>(
  spec: { units?: Partial<Fields> },
  form: Form,
  from: UnitSystem,
  to: UnitSystem,
): Form {
  if (from === to) return form;
  const entries = Object.entries(form).map(([field, text]) => [
    field,
    convertedText(text, from, unitOfField(spec, from, field), unitOfField(spec, to, field)[1]),
  ]);
  return Object.fromEntries(entries) as Form;
}
