// Labelled inputs bound to the fields of a form.
import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { shownText, unitOfField, type FieldFacts } from "../settings/forms";
import { Fold } from "./Fold";
import { useUnits } from "./units";

export interface Form<Name extends string> {
  values: Record<Name, string>;
  labels: Partial<Record<Name, string>>;
  /** The metric unit of each field that has one. */
  units?: Partial<Record<Name, string>>;
  facts?: Partial<Record<Name, FieldFacts>>;
  errors: Partial<Record<Name, string>>;
  set(name: Name, text: string): void;
}

interface Bound<Name extends string> {
  form: Form<Name>;
  name: NoInfer<Name>;
}

/** Values with the words that show them. */
export type Choices = readonly (readonly [value: string, label: string])[];

/** The reference's line on an option, without its marks for code. */
const helpOf = (facts?: FieldFacts): string | undefined => facts?.meaning?.replace(/`/g, "");

export function TextField<Name extends string>({ form, name, placeholder }: Bound<Name> & { placeholder?: string }) {
  const [unit] = unitOfField(form, useUnits().system, name);
  const text = shownText(form.values[name], unit);
  // A unit typed in the field wins, so the default is not shown beside it.
  const suffix = unit && !/[a-z"'%]/i.test(text) ? <small aria-hidden>{unit}</small> : undefined;
  return (
    <Field label={form.labels[name]} validationMessage={form.errors[name]}>
      <Input
        value={text}
        placeholder={placeholder}
        title={helpOf(form.facts?.[name])}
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
      <Select value={current} title={helpOf(form.facts?.[name])} onChange={(_, { value }) => form.set(name, value)}>
        {optionsOf(known ? choices : [[current, current], ...choices])}
      </Select>
    </Field>
  );
}

/** The most letters that a field of half the pane's width shows. */
const SHORT = 14;

/** A field as it is declared. `otherwise` is what a blank means, where the declaration's words do not serve. */
export function DeclaredField<Name extends string>({ form, name, ...own }: Bound<Name> & { otherwise?: string }) {
  const choices = form.facts?.[name]?.choices;
  const otherwise = own.otherwise ?? form.facts?.[name]?.otherwise ?? "";
  const words = otherwise.length <= SHORT && otherwise.replace(/^./, (first) => first.toUpperCase());
  const blank = words || (choices ? "Not given" : "Optional");
  if (!choices) return <TextField form={form} name={name} placeholder={blank} />;
  const isChoice = choices.some(([word]) => word === otherwise);
  const values = { ...form.values, [name]: form.values[name] || (isChoice ? otherwise : "") };
  return (
    <SelectField form={{ ...form, values }} name={name} choices={isChoice ? choices : [["", blank], ...choices]} />
  );
}

interface BoundFields<Name extends string> {
  form: Form<Name>;
  names: readonly NoInfer<Name>[];
}

export const DeclaredFields = <Name extends string>({ form, names }: BoundFields<Name>) =>
  names.map((name) => <DeclaredField key={name} form={form} name={name} />);

/** Fields that few need, folded away. Those that are filled in count, so the fold then opens and says how many. */
export function FoldedFields<Name extends string>({
  title,
  form,
  names,
  children,
}: BoundFields<Name> & { title: string; children?: ReactNode }) {
  const given = names.filter((name) => !["", form.facts?.[name]?.otherwise].includes(form.values[name].trim())).length;
  const [open, setOpen] = useState(false);
  if (given > 0 && !open) setOpen(true);
  if (names.length === 0) return null;
  return (
    <Fold title={given > 0 ? `${title} (${given} given)` : title} open={open}>
      <div className="pairs">
        <DeclaredFields form={form} names={names} />
      </div>
      {children}
    </Fold>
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
