// From a user's values and options to the duty of an axis.
import { badInput, Problem } from "../base/problem";
import { barePull, type AxisDuty } from "../engineering/axis/duty";
import { moveFault } from "../engineering/axis/move";
import { AXIS_RESERVE } from "../engineering/axis/ranking";
import type { AxisRequest } from "../engineering/axis/search";
import { Fault } from "../engineering/checks";
import { MOST_DRIVES } from "../engineering/design/request";
import { Catalogue } from "../parts/catalogue";
import { AXIS_OPTIONS, type axisSearchOptions } from "./axisOptions";
import type { Value } from "./drive";
import { requireSoundMotor } from "./motion";
import { entriesOf, type OptionValues } from "./options";
import { bounded, positive, readLength, readServiceFactor } from "./read";

export interface AxisInput<T = Value> {
  mass: T;
  speed: T;
  acceleration: T;
  /** Between the pulleys, or in an omega drive between the clamps. */
  centre: T;
  service: T;
}

/** The arguments that every axis has. */
export const AXIS_ARGUMENTS = {
  mass: positive("load"),
  speed: positive("speed"),
  acceleration: bounded("acceleration", "0 or more", (value) => value >= 0),
  centre: readLength,
  service: readServiceFactor,
};

/** What to give for a coefficient of friction. No source has one for a guide, so those are our own allowances. */
export function frictionAdvice(catalogue: Catalogue, kind: AxisDuty["kind"]): string {
  if (kind !== "conveyor")
    return "Take it from the guide's data, or allow 0.02 for a rolling and 0.2 for a sliding one.";
  const { rows, printed } = catalogue.table("linear.friction");
  const beds = rows.map((row) => `${row.number("Coefficient")} on ${row.text("Bed")}`);
  return `${catalogue.sourceName(printed.source)} gives polyurethane ${beds.join(", and ")}.`;
}

function frictionMissing(catalogue: Catalogue, kind: AxisDuty["kind"]): Problem {
  const surface = kind === "conveyor" ? "bed" : "guide";
  return badInput(
    (say) =>
      `${say.labels ? "Give" : "The option friction is missing: give"} the coefficient of friction of the ${surface}. ` +
      frictionAdvice(catalogue, kind),
  );
}

/** Refuses settings that belong to another kind of axis, or that lack their partner. */
function requireConsistent({ kind, incline, acceleration, carriage, counterweight, stroke, cycle }: AxisDuty): void {
  if (kind === "lift" && incline === 0) throw badInput("incline is 0, but a lift needs more. A level axis is a slide.");
  if (carriage && kind !== "slide" && kind !== "lift")
    throw badInput((say) => `${say.setting("carriage")} is given, but only a slide or a lift has clamps on one.`);
  if (counterweight && kind !== "lift")
    throw badInput((say) => `${say.setting("counterweight")} is given, but only a lift has one.`);
  if (cycle && !stroke) throw badInput((say) => `${say.setting("cycle")} needs ${say.setting("stroke")}.`);
  if (stroke && acceleration === 0)
    throw badInput((say) => `${say.setting("acceleration")} is 0, but a stroke starts and ends at rest.`);
}

export function readAxisDuty(
  catalogue: Catalogue,
  input: AxisInput<unknown>,
  options: OptionValues<typeof AXIS_OPTIONS>,
): AxisDuty {
  const read = (name: keyof AxisInput): number => AXIS_ARGUMENTS[name](input[name], name);
  const { kind = "slide", force = 0, belts = 1 } = options;
  const { incline = kind === "lift" ? 90 : 0, friction = kind === "lift" ? 0 : NaN } = options;
  const duty: AxisDuty = {
    ...Object.fromEntries(entriesOf(AXIS_OPTIONS).map(([name]) => [name, options[name]])),
    kind,
    mass: read("mass"),
    speed: read("speed"),
    acceleration: read("acceleration"),
    centre: read("centre"),
    service: read("service"),
    incline,
    friction,
    force,
    belts,
  };
  if (Number.isNaN(friction)) throw frictionMissing(catalogue, kind);
  requireConsistent(duty);
  requireSoundMotor(duty);
  const fault = moveFault(duty);
  if (fault) throw new Fault("input", fault);
  if (barePull(duty) > 0) return duty;
  throw badInput("Nothing loads the belt: acceleration, friction, incline and force are all 0.");
}

export function readAxisRequest(
  catalogue: Catalogue,
  input: AxisInput<unknown>,
  options: OptionValues<ReturnType<typeof axisSearchOptions>>,
): AxisRequest {
  const { profile, teeth, maxDia, maxWidth, per, count = per ? MOST_DRIVES : 10 } = options;
  const { rank = "size", reserve = AXIS_RESERVE } = options;
  if (rank !== "best" && options.reserve !== undefined) throw badInput("The option reserve needs rank=best.");
  const duty = readAxisDuty(catalogue, input, options);
  return { ...duty, catalogue, profile, teeth, maxDia, maxWidth, per, count, rank, reserve };
}
