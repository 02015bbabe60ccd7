// From the fields of an axis to its belts.
import {
  AXIS_ARGUMENTS,
  axisSearchOptions,
  designAxes,
  moveInThirds,
  readSeconds,
  type Axis,
  type AxisInput,
} from "../../src/api/axes";
import { attempt, plainVoice, Problem, type Catalogue, type UnitSystem } from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { namesOf } from "../settings/forms";
import { applies, AXIS_FORM, frictionField, OPTIONS, type AxisField, type AxisInputs } from "./fields";

/** Belts to show in all, and of each profile unless one is named. */
const SHOWN = { count: 8, per: 2 };
/** More than any profile has widths. */
const EVERY_WIDTH = 50;

export interface AxisOutcome {
  errors: Partial<Record<AxisField, string>>;
  axes: Axis[];
  /** The one that was chosen, or else the first. */
  chosen?: Axis;
  /** The belt that was chosen, when it no longer fits. No other takes its place unasked. */
  lost?: string;
  /** Why there are none. */
  problem?: string;
}

export const keyOf = ({ stock, belt, teeth }: Axis): string => `${stock.section.profile.name} ${belt.width} ${teeth}`;

type Search = (options: Record<string, unknown>) => Axis[] | Problem;

/** A key that release 1.1 stored has no teeth: its belt is on the pulley that the ranking by size gives it. */
function chosenIn(inputs: AxisInputs, search: Search, givenTeeth: unknown): Axis | undefined {
  const [profile, width, teeth] = inputs.chosen.split(" ");
  if (inputs.profile && inputs.profile !== profile) return undefined;
  if (teeth && givenTeeth && givenTeeth !== Number(teeth)) return undefined;
  const found = search({ profile, count: EVERY_WIDTH, ...(teeth ? { teeth } : { rank: "size", reserve: "" }) });
  return found instanceof Problem ? undefined : found.find(({ belt }) => belt.width === Number(width));
}

function nameOfKey(key: string, system: UnitSystem): string {
  const [profile, width, teeth] = key.split(" ");
  return `${profile}, ${plainVoice(system).mm(Number(width))} wide${teeth ? `, on ${teeth} teeth` : ""}`;
}

function moveIn(fields: FormReader<AxisInputs>, { move }: AxisInputs) {
  const read = (name: "speed" | "acceleration") => fields.read(name, AXIS_ARGUMENTS[name]);
  if (move !== "time") return { speed: read("speed"), acceleration: read("acceleration") };
  return moveInThirds(fields.read("stroke", OPTIONS.stroke) ?? NaN, fields.read("moveTime", readSeconds) ?? NaN);
}

/** Each field is read on its own, so that it can show its own error. The front door then gets the checked values. */
export function outcomeOf(catalogue: Catalogue, inputs: AxisInputs, system: UnitSystem): AxisOutcome {
  const fields = new FormReader(AXIS_FORM, inputs, system);
  const read = (name: keyof AxisInput) => fields.read(name, AXIS_ARGUMENTS[name]);
  const input = { mass: read("mass"), ...moveIn(fields, inputs), centre: read("centre"), service: read("service") };
  const names = namesOf(OPTIONS).filter((name) => applies(inputs, name));
  const options = Object.fromEntries(
    fields.options<keyof typeof OPTIONS>(axisSearchOptions(catalogue), names, { friction: frictionField(inputs) }),
  );
  const { errors, firstError } = fields;
  if (firstError) return { errors, axes: [], problem: firstError };

  const search: Search = (more) =>
    attempt(() => designAxes(catalogue, input, Object.entries({ ...options, rank: "best", ...more })));
  const found = search(inputs.profile ? {} : SHOWN);
  if (found instanceof Problem) return { errors, axes: [], problem: found.in(plainVoice(system, AXIS_FORM.labels)) };
  if (!inputs.chosen) return { errors, axes: found, chosen: found[0] };
  const kept = chosenIn(inputs, search, options.teeth);
  if (!kept) return { errors, axes: found, lost: nameOfKey(inputs.chosen, system) };
  const listed = found.find((axis) => keyOf(axis) === keyOf(kept));
  return { errors, axes: listed ? found : [...found, kept], chosen: listed ?? kept };
}
