// A layout from cells: a table of pulleys with any settings above it, as on a layout's own sheet.
import { headingText } from "../../src/api/headings";
import { headingRowIn, readPulleys } from "../../src/api/layouts";
import { layoutOptions } from "../../src/api/options";
import { BUILT_IN, type Catalogue, type Grid, type UnitSystem } from "../../src/api/values";
import { fieldText, namesOf, unitOfField } from "../settings/forms";
import type { Inputs } from "./edits";
import { BLANK_PULLEY, identified, LAYOUT_FORM, nameOf, type LayoutInputs } from "./fields";
import { inputsOf, tensionerIn } from "./model";

const FIELDS = namesOf(LAYOUT_FORM.defaults);

/** What a layout's sheet calls its settings. A sheet has only labels, and one of release 1.1 has some of its own. */
const LABELLED = [
  ...FIELDS.flatMap((field) => (field === "open" ? [] : [[field, LAYOUT_FORM.labels?.[field]] as const])),
  ["belt", layoutOptions(BUILT_IN).belt.label],
  ["service", "Driven machine"],
  ["driver", "Driver's start torque"],
  ["hours", "Running time a day"],
] as const;

/** These keep what they hold when a sheet has no use for them. */
const NEVER_BLANK = ["mount", "travel", "swing"];

function textOf(field: string, value: unknown, unit: unknown, units: UnitSystem): string {
  if (typeof value !== "number") return String(value ?? "");
  const isOther = unit && unit !== unitOfField(LAYOUT_FORM, units, field)[0];
  return fieldText(value) + (isOther ? ` ${String(unit)}` : "");
}

/** Rows of an option's name, its value and its unit. */
const namedSettings = (rows: Grid, units: UnitSystem): string[][] =>
  rows.flatMap(([name, value, unit]) =>
    FIELDS.filter((field) => field.toLowerCase() === headingText(name).toLowerCase()).map((field) => [
      field,
      textOf(field, value, unit, units),
    ]),
  );

/** On a layout's sheet a label is two columns wide, and a setting that is blank may be left out. */
function labelledSettings(rows: Grid, units: UnitSystem): string[][] {
  const figures = rows.flatMap((row) => [row.slice(0, 4), row.slice(4)]);
  const found = figures.flatMap(([label, , value, unit]) =>
    LABELLED.filter(([, text]) => text === label).map(([field]) => [field, textOf(field, value, unit, units)]),
  );
  return [...LABELLED.flatMap(([field]) => (NEVER_BLANK.includes(field) ? [] : [[field, ""]])), ...found];
}

/** Settings that the cells do not give stay as they are `now`, and the tensioner is found among the new pulleys by name. */
export function layoutIn(grid: Grid, now: Inputs, units: UnitSystem, { ranges }: Catalogue): Inputs {
  const above = grid.slice(0, Math.max(0, headingRowIn(grid)));
  const isSheet = above.some(([first]) => first === "Asked for");
  const end = grid.findIndex(([first, second]) => isSheet && first === "Parts" && second === "");
  const pulleys = readPulleys(end < 0 ? grid : grid.slice(0, end));
  const given: Partial<LayoutInputs> = Object.fromEntries((isSheet ? labelledSettings : namedSettings)(above, units));
  const range = ranges.find(({ title }) => title === given.range)?.name ?? given.range ?? "";
  const rows = identified(pulleys.map((pulley) => ({ ...BLANK_PULLEY, ...inputsOf(pulley, units) })));
  const tensioner = (given.move ?? now.rows.map(nameOf)[tensionerIn(now.form, now.rows)])?.trim().toLowerCase();
  return {
    form: {
      ...now.form,
      belt: "",
      otherBelt: "",
      ...given,
      move: rows.find(({ name }) => name.toLowerCase() === tensioner)?.id ?? "",
      ...(given.profile !== undefined && { range }),
      ...(given.move && { mount: given.pivotX ? "arm" : "slot" }),
      open: pulleys[0]?.clamp ? "yes" : "no",
    },
    rows,
    clamps: [],
  };
}
