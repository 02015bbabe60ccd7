// Labelled inputs bound to the fields of a form.
import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { shownText, unitOfField } from "../settings/forms";
import { useUnits } from "./units";

export interface Form<Name extends string> {
  values: Record<Name, string>;
  labels: Partial<Record<Name, string>>;
  /** The metric unit of each field that has one. */
  units?: Partial<Record<Name, string>>;
  errors: Partial<Record<Name, string>>;
  set(name: Name, text: string): void;
}

interface Bound<Name extends string> {
  form: Form<Name>;
  name: NoInfer<Name>;
}

/** Values with the words that show them. */
export type Choices = readonly (readonly [value: string, label: string])[];

export function TextField<Name extends string>({ form, name, placeholder }: Bound<Name> & { placeholder?: string }) {
  const [unit] = unitOfField(form, useUnits().system, name);
  const text = shownText(form.values[name], unit);
  // A unit typed in the field wins, so the default is not shown beside it.
  const suffix = unit && !/[a-z"%]/i.test(text) ? <small aria-hidden>{unit}</small> : undefined;
  return (
    <Field label={form.labels[name]} validationMessage={form.errors[name]}>
      <Input
        value={text}
        placeholder={placeholder}
        contentAfter={suffix}
        aria-description={unit || undefined}
        autoComplete="off"
        spellCheck={false}
        onChange={(_, { value }) => form.set(name, value)}
      />
    </Field>
  );
}

export const optionsOf = (choices: Choices) =>
  choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

export function SelectField<Name extends string>({ form, name, choices }: Bound<Name> & { choices: Choices }) {
  const current = form.values[name];
  const known = choices.some(([value]) => value === current);
  return (
    <Field label={form.labels[name]} validationMessage={form.errors[name]}>
      <Select value={current} onChange={(_, { value }) => form.set(name, value)}>
        {optionsOf(known ? choices : [[current, current], ...choices])}
      </Select>
    </Field>
  );
}

export function Radios({
  label,
  value,
  choices,
  onChange,
}: {
  label: string;
  value: string;
  choices: Choices;
  onChange(value: string): void;
}) {
  return (
    <RadioGroup
      className="radios"
      layout="horizontal"
      aria-label={label}
      value={value}
      onChange={(_, data) => onChange(data.value)}
    >
      {choices.map(([choice, words]) => (
        <Radio key={choice} value={choice} label={words} />
      ))}
    </RadioGroup>
  );
}
