// From a user's values and options to the duty of an axis.
import { quote } from "../base/format";
import { badInput, Problem } from "../base/problem";
import { MOST_BELTS } from "../engineering/axis/design";
import { barePull, KINDS, type AxisDuty } from "../engineering/axis/duty";
import type { AxisRequest } from "../engineering/axis/search";
import { MOST_DRIVES } from "../engineering/design/request";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import type { Profile } from "../parts/profiles";
import { readColumns, type Value } from "./drive";
import type { OptionValues } from "./options";
import { readProfile } from "./profile";
import {
  bounded,
  oneOf,
  positive,
  readFrequency,
  readLength,
  readServiceFactor,
  readTorque,
  readUnits,
  wholeNumber,
} from "./read";
import { listIn } from "./request";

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

/** The options that bear on the calculation of one belt. */
export const AXIS_OPTIONS = {
  kind: oneOf(KINDS, { linear: "slide", gantry: "slide", vertical: "lift", hoist: "lift" }),
  incline: bounded("angle", "from 0 to 90 degrees, uphill or down", (value) => value >= 0 && value <= 90),
  friction: bounded("factor", "a coefficient from 0 to 2", (value) => value >= 0 && value <= 2),
  force: bounded("force", "0 or more", (value) => value >= 0),
  belts: wholeNumber(1, MOST_BELTS),
  peakTorque: readTorque,
  shaft1: readLength,
  minFrequency: readFrequency,
  maxDeflection: readLength,
  units: readUnits,
};

export const AXIS_REPORT_OPTIONS = { ...AXIS_OPTIONS, columns: readColumns };

export const readAxisTeeth = wholeNumber(6, 1000, "teeth");

/** A range rates endless belts, so one that is named would be passed over in silence. */
export function readAxisProfile(catalogue: Catalogue, cell: unknown): Profile {
  const { profile, named, range } = readProfile(catalogue, cell);
  if (!named || range?.name === "gt2") return profile;
  throw badInput(`profile is ${quote(cell)}, but an axis takes no range: its belts have figures of their own.`);
}

export const axisSearchOptions = perCatalogue((catalogue) => ({
  ...AXIS_OPTIONS,
  profile: (cell: unknown, name: string) => listIn(cell, name).map((text) => readAxisProfile(catalogue, text)),
  teeth: readAxisTeeth,
  maxDia: readLength,
  maxWidth: readLength,
  count: wholeNumber(1, MOST_DRIVES),
  per: wholeNumber(1, MOST_DRIVES),
}));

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

export function readAxisDuty(
  catalogue: Catalogue,
  input: AxisInput<unknown>,
  options: OptionValues<typeof AXIS_OPTIONS>,
): AxisDuty {
  const read = (name: keyof AxisInput): number => AXIS_ARGUMENTS[name](input[name], name);
  const { kind = "slide", force = 0, belts = 1, peakTorque, shaft1, minFrequency, maxDeflection } = options;
  const { incline = kind === "lift" ? 90 : 0, friction = kind === "lift" ? 0 : NaN } = options;
  const duty = {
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
    peakTorque,
    shaft1,
    minFrequency,
    maxDeflection,
  };
  if (Number.isNaN(friction)) throw frictionMissing(catalogue, kind);
  if (kind === "lift" && incline === 0) throw badInput("incline is 0, but a lift needs more. A level axis is a slide.");
  if (barePull(duty) > 0) return duty;
  throw badInput("Nothing loads the belt: acceleration, friction, incline and force are all 0.");
}

export function readAxisRequest(
  catalogue: Catalogue,
  input: AxisInput<unknown>,
  options: OptionValues<ReturnType<typeof axisSearchOptions>>,
): AxisRequest {
  const { profile, teeth, maxDia, maxWidth, per, count = per ? MOST_DRIVES : 10 } = options;
  return { ...readAxisDuty(catalogue, input, options), catalogue, profile, teeth, maxDia, maxWidth, per, count };
}
