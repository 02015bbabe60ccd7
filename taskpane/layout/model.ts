// Between the Layout view's fields, the core and a sheet.
import { discOf, layoutScene, type Scene } from "../../src/api/drawings";
import { headingText } from "../../src/api/headings";
import {
  LAYOUT_HEADINGS,
  loadBelt,
  placeBelt,
  readPulleys,
  type Layout,
  type LayoutOptions,
  type Loads,
  type Pulley,
} from "../../src/api/layouts";
import {
  attempt,
  BUILT_IN,
  optional,
  Problem,
  readFactorOrMachine,
  readLength,
  readProfile,
  readTorque,
  voiceOf,
  within,
  type Grid,
  type UnitSystem,
} from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { fieldText, unitOfField } from "../settings/forms";
import { HEADING, INPUT, type NewSheet } from "../workbook/write";
import { BLANK_PULLEY, LAYOUT_FORM, PULLEY_ROWS, type LayoutInputs, type PulleyInputs } from "./fields";

export const PULLEY_FIELDS = Object.keys(BLANK_PULLEY) as (keyof PulleyInputs)[];

export function headingOf(field: keyof PulleyInputs, units: UnitSystem): string {
  const [unit] = unitOfField(PULLEY_ROWS, units, field);
  return unit && unit !== field ? `${field} (${unit})` : field;
}

export interface Model {
  errors: Partial<Record<keyof LayoutInputs, string>>;
  options: LayoutOptions;
  /** The pulleys alone when they allow no belt. */
  scene?: Scene;
  layout?: Layout;
  loads?: Loads;
  problem?: string;
}

export function modelOf(form: LayoutInputs, rows: readonly PulleyInputs[], units: UnitSystem): Model {
  const fields = new FormReader(LAYOUT_FORM, form, units);
  const choice = fields.read("profile", within(BUILT_IN, readProfile));
  const options: LayoutOptions = {
    width: fields.read("width", optional(readLength)),
    service: fields.read("service", optional(within(BUILT_IN, readFactorOrMachine))),
    startTorque: fields.read("startTorque", optional(readTorque)),
    units,
  };
  const model: Model = { errors: fields.errors, options };
  if (!choice) return model;
  const problem = attempt(() => {
    const headings = PULLEY_FIELDS.map((field) => headingOf(field, units));
    const pulleys = readPulleys([headings, ...rows.map((row) => PULLEY_FIELDS.map((field) => row[field]))]);
    model.scene = { discs: pulleys.map((pulley) => discOf(choice, pulley)), bends: [] };
    const { layout, settings } = placeBelt(choice, pulleys, options);
    model.layout = layout;
    model.scene = layoutScene(model.layout);
    if (!fields.firstError) model.loads = loadBelt(layout, settings);
  });
  return problem instanceof Problem ? { ...model, problem: problem.in(voiceOf(units)) } : model;
}

/** A pulley's fields in the pane's units. */
export function inputsOf(pulley: Partial<Pulley>, units: UnitSystem): Partial<PulleyInputs> {
  const entries = Object.entries(pulley).map(([field, value = ""]) => {
    return [
      field,
      typeof value === "number"
        ? fieldText(Number((value / unitOfField(PULLEY_ROWS, units, field)[1]).toFixed(4)))
        : value,
    ];
  });
  return Object.fromEntries(entries) as Partial<PulleyInputs>;
}

/** The settings that `layoutSheet` writes above its pulleys, as far as a grid has them. */
export function settingsIn(grid: Grid, units: UnitSystem): Partial<LayoutInputs> {
  const entries = (Object.keys(LAYOUT_FORM.defaults) as (keyof LayoutInputs)[]).flatMap((field) => {
    const [, value, unit] = grid.find(([name]) => headingText(name).toLowerCase() === field.toLowerCase()) ?? [];
    if (value === undefined) return [];
    const otherUnit =
      typeof value === "number" && unit && unit !== unitOfField(LAYOUT_FORM, units, field)[0] ? ` ${String(unit)}` : "";
    return [[field, typeof value === "number" ? fieldText(value) + otherUnit : String(value)]];
  });
  return Object.fromEntries(entries) as Partial<LayoutInputs>;
}

/** The settings and pulleys in cells, with a live LAYOUT formula beside them. Its cells are metric. */
export function layoutSheet(
  { pulleys }: Layout,
  profile: string,
  { width, service, startTorque, units }: LayoutOptions,
): NewSheet {
  const top = [
    ["profile", profile],
    ["width", width ?? "", "mm"],
    ["service", typeof service === "object" ? service.label : (service ?? "")],
    ["startTorque", startTorque ?? "", "Nm"],
    ["units", units ?? "metric"],
    [],
  ];
  const formula = `=BELT.LAYOUT(B1,A${top.length + 1}:H${top.length + 1 + pulleys.length},A2:B5)`;
  const results = { row: top.length, column: PULLEY_FIELDS.length + 1 };
  return {
    name: "Belt layout",
    widths: [12, 10, 10, 7, 14, 8, 8, 12, 3, ...LAYOUT_HEADINGS.map((name) => (name === "Notes" ? 50 : 15))],
    values: [
      ...top,
      [...PULLEY_FIELDS.map((field) => headingOf(field, "metric")), "", { formula }],
      ...pulleys.map((pulley) => PULLEY_FIELDS.map((field) => pulley[field] ?? "")),
    ],
    looks: [
      [{ column: 1, rows: 5, columns: 1 }, INPUT],
      [{ row: top.length + 1, columns: PULLEY_FIELDS.length }, INPUT],
      [{ row: top.length, rows: 1, columns: PULLEY_FIELDS.length }, HEADING],
      [{ ...results, rows: 1, columns: LAYOUT_HEADINGS.length }, HEADING],
    ],
  };
}
