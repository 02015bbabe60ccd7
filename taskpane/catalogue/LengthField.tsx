import { Field, Input } from "@fluentui/react-components";
import { unitIn } from "../../src/api/values";
import { useUnits } from "../widgets/units";

/** A typed length keeps the unit that it was typed in, so that a switch of units changes no pulley. */
export interface Typed {
  text: string;
  unit: string;
}

const hasUnit = (text: string): boolean => /[a-z"]/i.test(text);
export const withUnit = (typed?: Typed): string | undefined =>
  typed?.text.trim() && typed.unit !== "mm" && !hasUnit(typed.text) ? `${typed.text} ${typed.unit}` : typed?.text;

interface LengthFieldProps {
  label: string;
  value?: Typed;
  placeholder?: string;
  error?: string;
  onChange(value: Typed): void;
}

export function LengthField({ label, value, placeholder, error, onChange }: LengthFieldProps) {
  const [usual] = unitIn(useUnits().system, "mm");
  const { text, unit } = value?.text ? value : { text: "", unit: usual };
  return (
    <Field label={label} validationMessage={error}>
      <Input
        value={text}
        placeholder={placeholder}
        contentAfter={hasUnit(text) ? undefined : <small aria-hidden>{unit}</small>}
        aria-description={unit}
        autoComplete="off"
        onChange={(_, data) => onChange({ text: data.value, unit })}
      />
    </Field>
  );
}
