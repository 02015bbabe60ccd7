import { attempt, Problem, voiceOf, type Reader, type UnitSystem } from "../../src/api/values";
import { unitOfField } from "./inputs";

/** Reads a form's fields in the pane's units, and collects what is wrong with each. */
export class FormReader<Form extends Record<string, string>> {
  readonly errors: Partial<Record<keyof Form, string>> = {};

  constructor(
    private readonly form: Form,
    private readonly units: UnitSystem,
    private readonly labels: Partial<Record<keyof Form, string>>,
  ) {}

  read<T>(field: keyof Form & string, reader: Reader<T>): T | undefined {
    const notation = { scale: unitOfField(this.units, field)[1] };
    const value = attempt(() => reader(this.form[field], this.labels[field] ?? field, notation));
    if (!(value instanceof Problem)) return value;
    this.errors[field] = value.in(voiceOf(this.units));
    return undefined;
  }

  get firstError(): string | undefined {
    return Object.values<string | undefined>(this.errors)[0];
  }
}
