// From the fields of an axis to its belts.
import { AXIS_ARGUMENTS, axisSearchOptions, designAxes, type Axis, type AxisInput } from "../../src/api/axes";
import { attempt, optional, plainVoice, Problem, type Catalogue, type UnitSystem } from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { AXIS_FORM, frictionField, type AxisField, type AxisInputs } from "./fields";

const OPTIONS = [
  "kind",
  "friction",
  "incline",
  "force",
  "belts",
  "peakTorque",
  "shaft1",
  "profile",
  "teeth",
  "maxDia",
  "maxWidth",
  "minFrequency",
  "maxDeflection",
] as const;

/** Belts to show of each profile, unless one is named. */
const PER_PROFILE = 2;

export interface AxisOutcome {
  errors: Partial<Record<AxisField, string>>;
  axes: Axis[];
  /** Why there are none. */
  problem?: string;
}

export const keyOf = ({ stock, belt }: Axis): string => `${stock.section.profile.name} ${belt.width}`;

/** Each field is read on its own, so that it can show its own error. The front door then gets the checked values. */
export function outcomeOf(catalogue: Catalogue, inputs: AxisInputs, system: UnitSystem): AxisOutcome {
  const fields = new FormReader(AXIS_FORM, inputs, system);
  const names = Object.keys(AXIS_ARGUMENTS) as (keyof AxisInput)[];
  const input = Object.fromEntries(names.map((name) => [name, fields.read(name, AXIS_ARGUMENTS[name])]));
  const options = OPTIONS.map((name) => {
    const field = name === "friction" ? frictionField(inputs) : name;
    const value = fields.read(field, optional<unknown>(axisSearchOptions(catalogue)[name]));
    return [name, typeof value === "number" ? value : inputs[field]];
  });
  const { errors, firstError } = fields;
  if (firstError) return { errors, axes: [], problem: firstError };
  const shown = inputs.profile ? [] : [`per=${PER_PROFILE}; count=8`];
  const found = attempt(() => designAxes(catalogue, input as Record<keyof AxisInput, unknown>, [...options, shown]));
  if (found instanceof Problem) return { errors, axes: [], problem: found.in(plainVoice(system, AXIS_FORM.labels)) };
  return { errors, axes: found };
}
