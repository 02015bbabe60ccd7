// The form of an old drive, and what its fields come to.
import { LOAD_OPTIONS } from "../../src/api/options";
import { oldKindOf, replaceDrive, retrofitOptions, type Fact, type Replaced } from "../../src/api/retrofitDrive";
import type { PriceList } from "../../src/api/stock";
import {
  attempt,
  BUILT_IN,
  optional,
  parseNumber,
  plainVoice,
  Problem,
  readFactorOrMachine,
  readLength,
  readPower,
  readRpm,
  within,
  type Catalogue,
  type Reader,
  type UnitSystem,
} from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { declared, namesOf, type FormSpec } from "../settings/forms";

const { hoursPerYear, load, motorEfficiency, tariff, slip, adjust, minRpm2, maxRpm2, material, reserve } =
  retrofitOptions(BUILT_IN);
const OPTIONS = {
  ...LOAD_OPTIONS,
  hoursPerYear,
  load,
  motorEfficiency,
  tariff,
  slip,
  adjust,
  minRpm2,
  maxRpm2,
  material,
  reserve,
};
type OptionName = keyof typeof OPTIONS;

const SAVING = ["hours", "hoursPerYear", "load", "motorEfficiency", "tariff"] as const;
const LIMITS = ["adjust", "slip", "minRpm2", "maxRpm2", "material", "reserve"] as const;
const placed: readonly OptionName[] = [...SAVING, ...LIMITS];
export const GROUPS = {
  saving: SAVING,
  limits: LIMITS,
  more: namesOf(OPTIONS).filter((name) => !placed.includes(name)),
};

const FACTS = {
  belt: { label: "Belt or chain" },
  dia1: { label: "Driver sheave", unit: "mm" },
  dia2: { label: "Driven sheave", unit: "mm" },
  z1: { label: "Driver teeth" },
  z2: { label: "Driven teeth" },
  centre: { label: "Measured centre", unit: "mm" },
  rpm2: { label: "Measured speed", unit: "rpm" },
  power: { label: "Motor power", unit: "kW" },
  rpm: { label: "Driver speed", unit: "rpm" },
  machine: { label: "Driven machine" },
};

/** It opens on an example that works. */
const EXAMPLE = {
  belt: "2 x SPA 1800",
  dia1: "140",
  dia2: "224",
  power: "7.5",
  rpm: "1455",
  machine: "Supply fan",
  hours: "16",
};

const FIELDS = declared({ ...FACTS, ...OPTIONS }, EXAMPLE);
export type RetrofitInputs = typeof FIELDS.defaults;
export type RetrofitField = keyof RetrofitInputs;
export const RETROFIT_FORM: FormSpec<RetrofitInputs> = { key: "retrofit", ...FIELDS };

/** Teeth have fields of their own, since a change of units must leave them alone. */
export const wheelFields = (catalogue: Catalogue, { belt }: RetrofitInputs) =>
  oldKindOf(catalogue, belt) === "chain" ? (["z1", "z2"] as const) : (["dia1", "dia2"] as const);

/** A bare number is in the pane's units. Anything else may be a part number, and is left to the front door. */
const readSheave: Reader<unknown> = (cell, name, notation) =>
  parseNumber(String(cell))?.unit === "" ? readLength(cell, name, notation) : cell;

const readAsTyped: Reader<unknown> = (cell) => cell;

export interface RetrofitOutcome {
  errors: Partial<Record<RetrofitField, string>>;
  replaced?: Replaced;
  /** Why there is none. */
  problem?: string;
}

export function outcomeOf(
  catalogue: Catalogue,
  inputs: RetrofitInputs,
  system: UnitSystem,
  stock?: PriceList,
): RetrofitOutcome {
  const fields = new FormReader(RETROFIT_FORM, inputs, system);
  const fact = (field: keyof typeof FACTS, read: Reader<unknown>): Fact => [
    field,
    FACTS[field].label,
    fields.read(field, read) ?? "",
  ];
  fields.read("machine", within(catalogue, readFactorOrMachine));
  const facts: Fact[] = [
    fact("belt", readAsTyped),
    ...wheelFields(catalogue, inputs).map((field) => fact(field, field.startsWith("dia") ? readSheave : readAsTyped)),
    fact("centre", optional(readLength)),
    fact("rpm2", optional(readRpm)),
    fact("power", readPower),
    fact("rpm", readRpm),
    ["service", FACTS.machine.label, inputs.machine],
  ];
  const options = fields.options(
    OPTIONS,
    namesOf(OPTIONS).filter((name) => name !== "adjust"),
  );
  const travel = fields.read("adjust", optional(adjust));
  if (travel) options.push(["adjust", "length" in travel ? `${travel.length.toFixed(6)} mm` : inputs.adjust]);
  const { errors, firstError } = fields;
  if (firstError) return { errors, problem: firstError };
  const replaced = attempt(() => replaceDrive(facts, { catalogue, options, stock }));
  if (replaced instanceof Problem) return { errors, problem: replaced.in(plainVoice(system, RETROFIT_FORM.labels)) };
  return { errors, replaced };
}
