// The front door for looking parts up from a cell. Each entry takes a catalogue, then the cells of its function.
import { unavailable } from "../base/problem";
import { voiceOf } from "../base/voice";
import { MOST_NEAREST, nearestBelts } from "../engineering/nearest";
import { designationOf } from "../parts/belt";
import { Catalogue } from "../parts/catalogue";
import { catalogTable } from "../presenting/datasheets/catalog";
import { BELT_FIELDS, beltField, INFO_FIELDS, infoFigure } from "../presenting/datasheets/info";
import { nearestTable } from "../presenting/datasheets/nearest";
import { pulleySheet } from "../presenting/datasheets/pulley";
import { toleranceSheet } from "../presenting/datasheets/tolerance";
import { stepTable } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import { readWholeBelt } from "../reading/belt";
import { isBlank, readText } from "../reading/cell";
import { readDesignation } from "../reading/designation/parse";
import { option, readOptions, type OptionsInput } from "../reading/options";
import { readProfile } from "../reading/profile";
import { oneOf, optional, readDiameter, readLength, readTeeth, wholeNumber, within } from "../reading/read";
import { PARTS_OPTION, UNITS_OPTION } from "../reading/sharedOptions";
import { entry, inUnits } from "./answer";

export function designationFor(catalogue: Catalogue, profile: unknown, belt: unknown, width: unknown): string {
  const choice = readProfile(catalogue, profile);
  const { style, name } = choice.profile;
  if (style === "bare") throw unavailable(`A belt of ${name} has no designation; name its profile.`);
  return designationOf(readWholeBelt(choice, belt, width));
}

const readBeltField = oneOf(BELT_FIELDS);
export const decodedField = (catalogue: Catalogue, designation: unknown, field: unknown): number | string =>
  beltField(readDesignation(catalogue, designation, "designation"), readBeltField(field, "field"));

const readInfoField = oneOf(INFO_FIELDS);
export const profileFigure = entry((catalogue: Catalogue, profile: unknown, field: unknown, width: unknown) =>
  infoFigure(readProfile(catalogue, profile), readInfoField(field, "field"), optional(readLength)(width, "width")),
);

type Cells<Name extends string> = Record<Name, unknown>;

export const NEAREST_OPTIONS = {
  minCentre: option(readLength, { label: "Least centre", meaning: "The shortest centre allowed", dimension: "length" }),
  maxCentre: option(readLength, {
    label: "Greatest centre",
    meaning: "The longest centre allowed",
    dimension: "length",
  }),
  parts: PARTS_OPTION,
  units: UNITS_OPTION,
};

export const PULLEY_OPTIONS = {
  units: UNITS_OPTION,
  shaft: option(readDiameter, { label: "Shaft", meaning: "The shaft, for the bush and key", dimension: "length" }),
};

export const TOLERANCE_OPTIONS = { units: UNITS_OPTION };

export function nearestBeltsTable(
  catalogue: Catalogue,
  given: Cells<"profile" | "z1" | "z2" | "centre" | "count">,
  options: OptionsInput,
): ResultTable {
  const choice = readProfile(catalogue, given.profile);
  const teeth: [number, number] = [readTeeth(given.z1, "z1"), readTeeth(given.z2, "z2")];
  const [centre, count] = [
    readLength(given.centre, "centre"),
    optional(wholeNumber(1, MOST_NEAREST))(given.count, "count"),
  ];
  const limits = readOptions(options, NEAREST_OPTIONS);
  return inUnits(limits.units, () =>
    nearestTable(choice.profile, nearestBelts(choice, teeth, centre, count, limits), limits.units, choice.range),
  );
}

export function pulleyTable(
  catalogue: Catalogue,
  given: Cells<"profile" | "teeth" | "width">,
  options: OptionsInput,
): ResultTable {
  const { units, shaft } = readOptions(options, PULLEY_OPTIONS);
  const [choice, teeth] = [readProfile(catalogue, given.profile), readTeeth(given.teeth, "teeth")];
  const width = optional(readLength)(given.width, "width");
  return inUnits(units, () => stepTable(pulleySheet(choice, teeth, width, shaft, voiceOf(units)), units));
}

export function toleranceTable(
  catalogue: Catalogue,
  given: Cells<"profile" | "belt" | "width">,
  options: OptionsInput,
): ResultTable {
  const { units } = readOptions(options, TOLERANCE_OPTIONS);
  const choice = readProfile(catalogue, given.profile);
  return inUnits(units, () => stepTable(toleranceSheet(choice, readWholeBelt(choice, given.belt, given.width)), units));
}

export const catalogueTable = entry((catalogue: Catalogue, { table, profile }: Cells<"table" | "profile">) =>
  catalogTable(
    catalogue,
    isBlank(table) ? undefined : readText(table, "table", "the name of a table"),
    optional(within(catalogue, readProfile))(profile, "profile"),
  ),
);
