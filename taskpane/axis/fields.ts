// The form of a linear axis.
import { axisSearchOptions, KINDS, type AxisKind } from "../../src/api/axes";
import { BUILT_IN } from "../../src/api/values";
import { declared, without, type FormSpec } from "../settings/forms";

/** The pane always ranks the best first, and has its own units and number of rows. */
export const OPTIONS = without(axisSearchOptions(BUILT_IN), "units", "count", "per", "rank");

const FIELDS = declared(
  {
    mass: { label: "Moved mass", unit: "kg" },
    speed: { label: "Speed", unit: "m/s" },
    acceleration: { label: "Acceleration", unit: "m/s²" },
    moveTime: { label: "Time of the move", unit: "s" },
    centre: { label: "Centre distance", unit: "mm" },
    service: { label: "Service factor" },
    ...OPTIONS,
    // Each kind has a field of its own, so that a change of kind never carries a guide's friction over to a bed.
    friction: { label: "Guide friction", otherwise: "Needed" },
    bedFriction: { label: "Bed friction", otherwise: "Needed" },
    liftFriction: { label: "Guide friction", otherwise: "0" },
  },
  // It opens on an example that works.
  {
    kind: "slide",
    mass: "25",
    speed: "2",
    acceleration: "10",
    centre: "1500",
    service: "1.5",
    friction: "0.02",
    /** Whether the move is given by its `speed` and acceleration, or by its stroke and `time`. */
    move: "speed",
    /** The key of the belt that was chosen. */
    chosen: "",
  },
);

export type AxisInputs = typeof FIELDS.defaults;
export type AxisField = keyof AxisInputs;

export const AXIS_FORM: FormSpec<AxisInputs> = { key: "axis", ...FIELDS };

export const kindOf = (inputs: AxisInputs): AxisKind => KINDS.find((kind) => kind === inputs.kind) ?? "slide";

export const frictionField = ({ kind }: AxisInputs): AxisField =>
  kind === "conveyor" ? "bedFriction" : kind === "lift" ? "liftFriction" : "friction";

/** A field that its kind of axis does not have is neither shown nor counted. */
export function applies(inputs: AxisInputs, field: AxisField): boolean {
  const kind = kindOf(inputs);
  return field === "carriage" ? kind === "slide" || kind === "lift" : field !== "counterweight" || kind === "lift";
}
