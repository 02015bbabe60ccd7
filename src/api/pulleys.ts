// The front door for a pulley's shape. Its files have a door of their own, which cell functions do not load.
import { attempt, Problem } from "../base/problem";
import { unitIn, type UnitSystem } from "../base/units";
import { pointsAlong } from "../engineering/outline/edges";
import { CHORD_TOLERANCE, edgesOf } from "../engineering/outline/outline";
import { shapePulley, type PulleyShape } from "../engineering/outline/pulley";
import { pulleyDesignation } from "../parts/belt";
import { BUILT_IN, type Catalogue } from "../parts/catalogue";
import { Columns, columnsOf, type ResultTable } from "../presenting/table";
import { pulleyNotes } from "../presenting/drawing/pulleyNotes";
import { readPulleyDesignation } from "../reading/designation/pulley";
import { option, readOptions, type OptionsInput } from "../reading/options";
import { readProfile } from "../reading/profile";
import { optional, readBore, readDiameter, readLength, readTeeth, wholeNumber, type Reader } from "../reading/read";
import { UNITS_OPTION } from "../reading/sharedOptions";
import { inUnits } from "./answer";

export { drawnLength } from "../presenting/drawing/pulleyNotes";

/** A number of mm, or text with its unit. */
type Length = number | string;

export interface PulleyInput {
  profile: string;
  teeth: number | string;
  /** Of the belt. The width of the face follows from it. */
  width?: Length;
  /** The width of the teeth, in place of the one that follows from the belt's. */
  face?: Length;
  bore?: Length;
  /** A bore has its standard keyway unless this is false. */
  keyway?: boolean;
  flanges?: boolean;
  /** How far the floor and flanks of each groove move into the metal. */
  clearance?: Length;
  /** Of the notes and messages. Figures and files are always in mm. */
  units?: UnitSystem;
}

export interface DrawnPulley extends PulleyShape {
  designation: string;
  /** How sure the outline is, and where the other sizes come from. */
  notes: string[];
}

/** A bore may be written as on a drawing, "Ø24 H7", or be 0 for none. */
const readHole: Reader<number> = (cell, name) => {
  const diameter = attempt(() => readDiameter(cell, name));
  return diameter instanceof Problem ? readBore(cell, name) : diameter;
};

/** Like a bore, it is a length that may be 0. */
const readClearance = readBore;

/** The profile, teeth and belt width in a name such as "P30-8M-30". */
export function readPulley(name: string): Pick<PulleyInput, "profile" | "teeth" | "width"> {
  const { profile, teeth, width } = readPulleyDesignation(BUILT_IN, name, "The name");
  return { profile: profile.written, teeth, width };
}

export const drawPulleyIn = (catalogue: Catalogue, input: PulleyInput): DrawnPulley =>
  inUnits(input.units, ({ system }) => {
    const choice = readProfile(catalogue, input.profile);
    const wish = {
      teeth: readTeeth(input.teeth, "teeth"),
      width: optional(readLength)(input.width, "width"),
      face: optional(readLength)(input.face, "face"),
      bore: optional(readHole)(input.bore, "bore"),
      clearance: optional(readClearance)(input.clearance, "clearance"),
      keyway: input.keyway,
      flanges: input.flanges,
    };
    const shape = shapePulley(choice, wish);
    const designation = pulleyDesignation(choice.profile, wish.teeth, wish.width);
    return { ...shape, designation, notes: pulleyNotes(shape, wish, system) };
  });

export const drawPulley = (input: PulleyInput): DrawnPulley => drawPulleyIn(BUILT_IN, input);

/** Rounds away floating-point noise, so that a point on the axis is at 0. */
const DECIMALS = 1e7;

const POINT = columnsOf({ x: ["x", "mm"], y: ["y", "mm"] });

export const outlineOptions = (teeth: number) => ({
  grooves: option(wholeNumber(1, teeth), { label: "Grooves", meaning: "How many grooves to draw", otherwise: "all" }),
  clearance: option(readClearance, {
    label: "Clearance",
    meaning: "How far the floor and flanks of each groove move into the metal",
    otherwise: "0",
    dimension: "length",
  }),
  units: UNITS_OPTION,
});

/** Points round a pulley, anticlockwise. The whole outline ends with its first point. */
export function outlineTable(profile: unknown, teeth: unknown, options?: OptionsInput): ResultTable {
  const [choice, count] = [readProfile(BUILT_IN, profile), readTeeth(teeth, "teeth")];
  const { grooves = count, clearance, units = "metric" } = readOptions(options, outlineOptions(count));
  const { outline } = inUnits(units, () => shapePulley(choice, { teeth: count, clearance }));
  const points = pointsAlong(edgesOf(outline, grooves), CHORD_TOLERANCE);
  if (grooves === count) points.splice(-1, 1, ...points.slice(0, 1));
  const [, size] = unitIn(units, "mm");
  // Adding 0 turns −0 into 0.
  const figure = (mm: number): number => Math.round((mm / size) * DECIMALS) / DECIMALS + 0;
  return [new Columns(POINT, units).headings, ...points.map(({ x, y }) => [figure(x), figure(y)])];
}
