// From the Design view's fields to drives.
import type { Asked } from "../../src/api/documents";
import {
  designDrives,
  designOptions,
  evaluateDrive,
  sectionName,
  type Belt,
  type Design,
  type Evaluation,
} from "../../src/api/drives";
import { powerAt } from "../../src/api/formulas";
import {
  attempt,
  badInput,
  optional,
  plainVoice,
  Problem,
  readDesignation,
  readLength,
  readMachine,
  readPower,
  readProfile,
  readRpm,
  readServiceFactor,
  readTeeth,
  readTorque,
  within,
  type Catalogue,
  type Reader,
  type UnitSystem,
} from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { DRIVE_FORM, type DriveField, type DriveInputs } from "./fields";

type Option = keyof ReturnType<typeof designOptions>;

const MACHINE_OPTIONS = ["driver", "hours"] as const;
const LOAD_OPTIONS = ["startTorque", "idlers", "motor", "shaft1", "shaft2", "maxShaftLoad"] as const;
const SEARCH_OPTIONS = [
  "centreTol",
  "speedTol",
  "minDia1",
  "maxDia1",
  "minDia2",
  "maxDia2",
  "maxWidth",
  "profile",
  "range",
  "rank",
  "parts",
] as const;

/** Drives to show of each profile of each range: few when all are searched, and more of one that is named. */
const [PER_SECTION, PER_NAMED_PROFILE] = [2, 6];

/** Each field is read on its own, so that it can show its own error. The front door then gets the checked values. */
class DriveFields extends FormReader<DriveInputs> {
  constructor(
    readonly catalogue: Catalogue,
    readonly inputs: DriveInputs,
    system: UnitSystem,
  ) {
    super(DRIVE_FORM, inputs, system);
  }

  /** A number is passed on in metric units, and anything else as it was typed. */
  option(name: Option, field: DriveField): [string, unknown] {
    const value = this.read(field, optional<unknown>(designOptions(this.catalogue)[name]));
    return [name, typeof value === "number" ? value : this.inputs[field]];
  }
}

function loadIn(fields: DriveFields) {
  const { catalogue, inputs } = fields;
  const torque = inputs.loadBy === "torque" ? fields.read("torque", readTorque) : undefined;
  const given = inputs.loadBy === "torque" ? undefined : fields.read("power", readPower);
  const rpm = fields.read("rpm1", readRpm);
  const byMachine = inputs.serviceBy === "machine";
  const service = byMachine
    ? fields.read("machine", within(catalogue, readMachine))?.label
    : fields.read("service", readServiceFactor);
  const options = [...(byMachine ? MACHINE_OPTIONS : []), ...LOAD_OPTIONS].map((name) => fields.option(name, name));
  return { power: torque && rpm ? powerAt(catalogue, torque, rpm) : given, torque, rpm, service, options };
}

type Found = Pick<Outcome, "designs" | "existing" | "asked">;

function newDrives(fields: DriveFields): Found | undefined {
  const { power, torque, rpm, service, options } = loadIn(fields);
  const [rpm2, centre] = [fields.read("rpm2", readRpm), fields.read("centre", readLength)];
  const search = [
    ...SEARCH_OPTIONS.map((name) => fields.option(name, name)),
    fields.option("z1", "fixedZ1"),
    fields.option("z2", "fixedZ2"),
    ["per", fields.inputs.profile ? PER_NAMED_PROFILE : PER_SECTION],
  ];
  if (fields.firstError) return undefined;
  const designs = designDrives(fields.catalogue, { power, rpm1: rpm, rpm2, centre, service }, [...options, ...search]);
  return { designs, asked: { torque, rpm2, centre } };
}

function readBeltWithWidth(catalogue: Catalogue, ...[cell, name]: Parameters<Reader<Belt>>): Belt {
  const belt = readDesignation(catalogue, cell, name);
  if (belt.width) return belt;
  throw badInput(`${name} needs its width too, as in 1000 H 100 or 1200-8M-30.`);
}

function existingDrive(fields: DriveFields): Found | undefined {
  const { catalogue, inputs } = fields;
  const { options, torque, ...load } = loadIn(fields);
  const belt = fields.read("belt", within(catalogue, readBeltWithWidth));
  const ranged = belt && inputs.beltRange ? { profile: `${inputs.beltRange}:${belt.profile.written}` } : undefined;
  if (ranged) fields.read("beltRange", () => readProfile(catalogue, ranged.profile));
  const [z1, z2] = [fields.read("z1", readTeeth), fields.read("z2", readTeeth)];
  if (fields.firstError) return undefined;
  const existing = evaluateDrive(catalogue, { ...ranged, belt: inputs.belt, z1, z2, ...load }, options);
  return { designs: [], existing, asked: { torque } };
}

export interface Outcome {
  errors: DriveFields["errors"];
  /** The ranked drives, when a new one is designed. */
  designs: Design[];
  /** The drive that is checked, when it exists already. */
  existing?: Evaluation;
  asked: Asked;
  /** Why there is no drive. */
  problem?: string;
}

export function outcomeOf(catalogue: Catalogue, inputs: DriveInputs, system: UnitSystem): Outcome {
  const fields = new DriveFields(catalogue, inputs, system);
  const found = attempt(() => (inputs.mode === "existing" ? existingDrive(fields) : newDrives(fields)));
  const { errors } = fields;
  if (found && !(found instanceof Problem)) return { errors, ...found };
  return {
    errors,
    designs: [],
    asked: {},
    problem: found?.in(plainVoice(system, DRIVE_FORM.labels)) ?? fields.firstError,
  };
}

/** What a choice is remembered by. The belt may change with the duty, as long as the pulleys stay. */
export const keyOf = ({ drive: { section, geometry } }: Evaluation): string =>
  `${sectionName(section)} ${geometry.z1} ${geometry.z2}`;

export const chosenIn = ({ existing, designs }: Outcome, { chosen }: DriveInputs): Evaluation | undefined =>
  existing ?? designs.find((found) => keyOf(found) === chosen) ?? designs[0];

/** Ranked drives by belt family, the family of the best drive first. */
export function familiesOf(designs: readonly Design[]): [family: string, designs: Design[]][] {
  const families = new Map<string, Design[]>();
  for (const found of designs) {
    const { family } = found.drive.section.range;
    families.set(family, [...(families.get(family) ?? []), found]);
  }
  return [...families];
}
