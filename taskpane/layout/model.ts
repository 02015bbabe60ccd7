// Between the Layout view's fields and the core.
import { discOf, layoutScene, type Scene } from "../../src/api/drawings";
import type { LayoutWork } from "../../src/api/layoutDocuments";
import {
  loadBelt,
  placeBelt,
  readAngle,
  readCoordinate,
  readForce,
  readPulleys,
  readSwing,
  type LayoutOptions,
  type Pulley,
} from "../../src/api/layouts";
import {
  attempt,
  BUILT_IN,
  optional,
  parseNumber,
  plainVoice,
  Problem,
  readDriver,
  readFactorOrMachine,
  readHours,
  readLength,
  readProfile,
  readTorque,
  within,
  type Catalogue,
  type Reader,
  type UnitSystem,
} from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { decimalMarkOf, fieldText, unitOfField } from "../settings/forms";
import {
  BLANK_PULLEY,
  LAYOUT_FORM,
  nameOf,
  PULLEY_ROWS,
  type LayoutField,
  type LayoutInputs,
  type PulleyInputs,
} from "./fields";

const PULLEY_FIELDS = Object.keys(BLANK_PULLEY) as (keyof PulleyInputs)[];

function headingOf(field: keyof PulleyInputs, units: UnitSystem): string {
  const [unit] = unitOfField(PULLEY_ROWS, units, field);
  return unit && unit !== field ? `${field} (${unit})` : field;
}

/** A point in a number of inches is its decimal mark, which a cell's text cannot say. */
function cellOf(row: PulleyInputs, field: keyof PulleyInputs, units: UnitSystem): string | number {
  const text = row[field];
  return decimalMarkOf(text, unitOfField(PULLEY_ROWS, units, field)[0]) ? parseFloat(text) : text;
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
  rows.findIndex((row, index) => nameOf(row, index) === move);

/** Nothing when a field is wrong, so that the layout is still drawn. */
function tensionerOptions(fields: Fields, { move, mount }: LayoutInputs): LayoutOptions {
  const mounting =
    mount === "arm"
      ? {
          pivotX: fields.read("pivotX", readCoordinate),
          pivotY: fields.read("pivotY", readCoordinate),
          arm: fields.read("arm", optional(readLength)),
          swing: fields.read("swing", readSwing),
        }
      : { direction: fields.read("direction", optional(readAngle)), travel: fields.read("travel", readLength) };
  const belt = fields.read("belt", optional(readBeltText));
  return Object.keys(mounting).some((field) => field in fields.errors) ? {} : { move, belt, ...mounting };
}

function dutyOptions(fields: Fields, catalogue: Catalogue): LayoutOptions {
  const service = fields.read("service", optional(within(catalogue, readFactorOrMachine)));
  return {
    service,
    startTorque: fields.read("startTorque", optional(readTorque)),
    ...(typeof service === "object" && {
      driver: fields.read("driver", optional(readDriver)),
      hours: fields.read("hours", optional(readHours)),
    }),
  };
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
  const options: LayoutOptions = {
    width: fields.read("width", optional(readLength)),
    tension: fields.read("tension", optional(readForce)),
    ...(open ? { clamp: fields.read("clamp", optional(readLength)) } : dutyOptions(fields, catalogue)),
    ...(tensionerIn(form, rows) >= 0 && tensionerOptions(fields, form)),
  };
  const model: Model = { errors: fields.errors };
  if (!choice) return model;
  const problem = attempt(() => {
    const headings = PULLEY_FIELDS.map((field) => headingOf(field, units));
    const pulleys = readPulleys(
      [headings, ...rows.map((row) => PULLEY_FIELDS.map((field) => cellOf(row, field, units)))],
      open,
    );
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

/** A pulley's fields in the pane's units. */
export function inputsOf(pulley: Partial<Pulley>, units: UnitSystem): Partial<PulleyInputs> {
  const entries = PULLEY_FIELDS.filter((field) => field in pulley).map((field) => {
    const value = pulley[field] ?? "";
    const [, size] = unitOfField(PULLEY_ROWS, units, field);
    return [field, typeof value === "number" ? fieldText(Number((value / size).toFixed(4))) : value];
  });
  return Object.fromEntries(entries) as Partial<PulleyInputs>;
}
