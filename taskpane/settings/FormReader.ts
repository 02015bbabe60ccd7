import { attempt, optional, plainVoice, Problem, type Reader, type UnitSystem } from "../../src/api/values";
import { decimalMarkOf, unitOfField, type Fields, type FormSpec } from "./forms";

export type OptionRows = [name: string, value: unknown][];

/** Reads a form's fields in the pane's units, and collects what is wrong with each. */
export class FormReader<Form extends Fields> {
  readonly errors: Partial<Record<keyof Form, string>> = {};

  constructor(
    private readonly spec: FormSpec<Form>,
    private readonly form: Form,
    private readonly system: UnitSystem,
  ) {}

  read<T>(field: keyof Form & string, reader: Reader<T>): T | undefined {
    const [unit, scale] = unitOfField(this.spec, this.system, field);
    const notation = { scale, decimal: decimalMarkOf(this.form[field] ?? "", unit, this.system) };
    const value = attempt(() => reader(this.form[field], this.spec.labels?.[field] ?? field, notation));
    if (!(value instanceof Problem)) return value;
    this.errors[field] = value.in(plainVoice(this.system));
    return undefined;
  }

  /**
   * Those of some options that are given, as rows of a name and a value for the front door. A number is passed on in metric units, and anything
   * else as it was typed. A field has its option's name, unless `fieldOf` gives another.
   */
  options<Name extends string>(
    readers: Record<Name, Reader<unknown>>,
    names: readonly NoInfer<Name>[],
    fieldOf: Partial<Record<Name, keyof Form & string>> = {},
  ): OptionRows {
    return names.flatMap((name) => {
      const field = fieldOf[name] ?? name;
      const value = this.read(field, optional(readers[name]));
      return value === undefined ? [] : [[name, typeof value === "number" ? value : this.form[field]]];
    });
  }

  get firstError(): string | undefined {
    return Object.values<string | undefined>(this.errors)[0];
  }
}
