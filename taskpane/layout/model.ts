// Between the Layout view's fields and the core.
import { discOf, layoutScene, type Scene } from "../../src/api/drawings";
import type { LayoutWork } from "../../src/api/layoutDocuments";
import { loadBelt, placeBelt, readPulleys, type LayoutOptions, type Pulley } from "../../src/api/layouts";
import { layoutOptions } from "../../src/api/options";
import {
  attempt,
  BUILT_IN,
  optional,
  parseNumber,
  plainVoice,
  Problem,
  readLength,
  readProfile,
  within,
  type Catalogue,
  type Grid,
  type Reader,
  type UnitSystem,
} from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { decimalMarkOf, fieldText, unitOfField } from "../settings/forms";
import {
  CLAMP_FIELDS,
  isClamp,
  LAYOUT_FORM,
  nameOf,
  PULLEY_FIELDS,
  PULLEY_ROWS,
  shownOptions,
  type LayoutField,
  type LayoutInputs,
  type LayoutOption,
  type PulleyField,
  type PulleyInputs,
} from "./fields";

function headingOf(field: PulleyField, units: UnitSystem): string {
  const [unit] = unitOfField(PULLEY_ROWS, units, field);
  return unit && unit !== field ? `${field} (${unit})` : field;
}

/** Inch units settle some decimal marks, which a cell's text cannot say. */
function cellOf(text: string, field: PulleyField, units: UnitSystem): string | number {
  const settled = decimalMarkOf(text, unitOfField(PULLEY_ROWS, units, field)[0], units);
  return (settled && parseNumber(text)?.withPoint) ?? text;
}

/** The table that LAYOUT would be given. A clamp shows fewer fields, and only those count. */
function pulleyGrid(rows: readonly PulleyInputs[], open: boolean, units: UnitSystem): Grid {
  const cells = rows.map((row, index) =>
    PULLEY_FIELDS.map((field) =>
      isClamp(open, rows, index) && !CLAMP_FIELDS.includes(field) ? "" : cellOf(row[field], field, units),
    ),
  );
  return [PULLEY_FIELDS.map((field) => headingOf(field, units)), ...cells];
}

/** As much of the work as the fields allow. It has loads only when nothing is wrong. */
export interface Model extends Partial<LayoutWork> {
  errors: Partial<Record<LayoutField, string>>;
  /** The pulleys alone when they allow no belt. */
  scene?: Scene;
  problem?: string;
}

type Fields = FormReader<LayoutInputs>;

/** A number is a length in the pane's units. Anything else is for the core to read. */
const readBeltText: Reader<unknown> = (cell, name, notation) =>
  parseNumber(String(cell))?.unit === "" ? readLength(cell, name, notation) : cell;

export const tensionerIn = ({ move }: LayoutInputs, rows: readonly PulleyInputs[]): number =>
  rows.findIndex(({ id }) => id === move);

/** A tensioner's mounting must be described, so that no travel is taken for granted. */
const NEEDED: LayoutOption[] = ["pivotX", "pivotY", "swing", "travel"];

function optionsIn(fields: Fields, names: readonly LayoutOption[], catalogue: Catalogue): LayoutOptions {
  const readers: Record<LayoutOption, Reader<unknown>> = { ...layoutOptions(catalogue), belt: readBeltText };
  return Object.fromEntries(
    names.map((name) => [name, fields.read(name, NEEDED.includes(name) ? readers[name] : optional(readers[name]))]),
  );
}

/** Nothing when its mounting is wrong, so that the layout is still drawn. */
function tensionerOptions(fields: Fields, mount: LayoutOption[], move: string, catalogue: Catalogue): LayoutOptions {
  const options = optionsIn(fields, [...mount, "belt"], catalogue);
  return mount.some((name) => name in fields.errors) ? {} : { move, ...options };
}

function choiceIn(fields: Fields, { range, profile }: LayoutInputs, catalogue: Catalogue) {
  const usual = fields.read("profile", within(catalogue, readProfile));
  if (!usual || !range) return usual;
  return fields.read("range", () => readProfile(catalogue, `${range}:${profile.slice(profile.indexOf(":") + 1)}`));
}

export function modelOf(
  form: LayoutInputs,
  rows: readonly PulleyInputs[],
  units: UnitSystem,
  catalogue = BUILT_IN,
): Model {
  const fields = new FormReader(LAYOUT_FORM, form, units);
  const choice = choiceIn(fields, form, catalogue);
  const open = form.open === "yes";
  const tensioner = rows.map(nameOf)[tensionerIn(form, rows)];
  const shown = shownOptions(form);
  const options: LayoutOptions = {
    ...optionsIn(fields, [...shown.belt, ...shown.more], catalogue),
    ...(tensioner && tensionerOptions(fields, shown.mount, tensioner, catalogue)),
  };
  const model: Model = { errors: fields.errors };
  if (!choice) return model;
  const problem = attempt(() => {
    const pulleys = readPulleys(pulleyGrid(rows, open, units), open);
    model.scene = { discs: pulleys.map((pulley) => discOf(choice, pulley)), bends: [] };
    const placed = attempt(() => placeBelt(choice, pulleys, options));
    // A belt that is out of reach leaves the layout as it was drawn, so that another can be chosen.
    const { layout, settings } =
      placed instanceof Problem ? placeBelt(choice, pulleys, { ...options, belt: undefined }) : placed;
    Object.assign(model, { pulleys, settings, layout, scene: layoutScene(layout) });
    if (placed instanceof Problem) throw placed;
    if (!fields.firstError) model.loads = loadBelt(layout, settings);
  });
  return problem instanceof Problem ? { ...model, problem: problem.in(plainVoice(units, LAYOUT_FORM.labels)) } : model;
}

/** A pulley's fields in the pane's units, with every digit, so that the units change no answer. */
export function inputsOf(pulley: Partial<Pulley>, units: UnitSystem): Partial<PulleyInputs> {
  const entries = PULLEY_FIELDS.filter((field) => field in pulley).map((field) => {
    const value = pulley[field] ?? "";
    const [, size] = unitOfField(PULLEY_ROWS, units, field);
    return [field, typeof value === "number" ? fieldText(value / size) : value];
  });
  return Object.fromEntries(entries) as Partial<PulleyInputs>;
}
