// From the Design view's fields to drives.
import {
  designDrives,
  designOptions,
  evaluateDrive,
  type Belt,
  type Design,
  type Evaluation,
} from "../../src/api/drives";
import { powerAt } from "../../src/api/formulas";
import {
  attempt,
  badInput,
  BUILT_IN,
  optional,
  Problem,
  readDesignation,
  readDriver,
  readHours,
  readLength,
  readMachine,
  readPower,
  readProfile,
  readRpm,
  readServiceFactor,
  readTeeth,
  readTorque,
  Voice,
  within,
  type Reader,
  type UnitSystem,
} from "../../src/api/values";
import { FormReader } from "../settings/FormReader";
import { DRIVE_FORM, type DriveInputs } from "./fields";

export const ALL_RANGES = BUILT_IN.ranges.map(({ name }) => name).join(",");

const SEARCH_FIELDS = [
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

type Fields = FormReader<DriveInputs>;

/** Each field is read on its own, so that it can show its own error. The front door then gets the checked values. */
function loadIn(fields: Fields, inputs: DriveInputs) {
  const size = inputs.loadBy === "torque" ? fields.read("torque", readTorque) : fields.read("power", readPower);
  const rpm = fields.read("rpm1", readRpm);
  const byMachine = inputs.serviceBy === "machine";
  const service = byMachine
    ? fields.read("machine", within(BUILT_IN, readMachine))?.label
    : fields.read("service", readServiceFactor);
  const options = [
    ["driver", byMachine ? fields.read("driver", readDriver) : undefined],
    ["hours", byMachine ? fields.read("hours", optional(readHours)) : undefined],
    ["startTorque", fields.read("startTorque", optional(readTorque))],
  ];
  const power = inputs.loadBy === "torque" && size && rpm ? powerAt(BUILT_IN, size, rpm) : size;
  return { power, rpm, service, options };
}

function newDrives(fields: Fields, inputs: DriveInputs) {
  const { power, rpm, service, options } = loadIn(fields, inputs);
  const [rpm2, centre] = [fields.read("rpm2", readRpm), fields.read("centre", readLength)];
  const limits = SEARCH_FIELDS.map((name) => {
    const value = fields.read(name, optional<unknown>(designOptions(BUILT_IN)[name]));
    return [name, typeof value === "number" ? value : inputs[name]];
  });
  if (fields.firstError) return undefined;
  return designDrives(BUILT_IN, { power, rpm1: rpm, rpm2, centre, service }, [...options, ...limits]);
}

const readBeltWithWidth: Reader<Belt> = (cell, name) => {
  const belt = readDesignation(BUILT_IN, cell, name);
  if (belt.width) return belt;
  throw badInput(`${name} needs its width too, as in 1000 H 100 or 1200-8M-30.`);
};

function existingDrive(fields: Fields, inputs: DriveInputs) {
  const { options, ...load } = loadIn(fields, inputs);
  const belt = fields.read("belt", readBeltWithWidth);
  const ranged = belt && inputs.beltRange ? { profile: `${inputs.beltRange}:${belt.profile.written}` } : undefined;
  if (ranged) fields.read("beltRange", () => readProfile(BUILT_IN, ranged.profile));
  const [z1, z2] = [fields.read("z1", readTeeth), fields.read("z2", readTeeth)];
  return fields.firstError
    ? undefined
    : evaluateDrive(BUILT_IN, { ...ranged, belt: inputs.belt, z1, z2, ...load }, options);
}

export interface Outcome {
  errors: Fields["errors"];
  /** The ranked drives, when a new one is designed. */
  designs: Design[];
  /** The drive that is checked, when it exists already. */
  existing?: Evaluation;
  /** Why there is no drive. */
  problem?: string;
}

export function outcomeOf(inputs: DriveInputs, units: UnitSystem): Outcome {
  const fields = new FormReader(DRIVE_FORM, inputs, units);
  const found = attempt(() => (inputs.mode === "existing" ? existingDrive(fields, inputs) : newDrives(fields, inputs)));
  const { errors } = fields;
  if (!found || found instanceof Problem)
    return { errors, designs: [], problem: found?.in(new Voice(units, DRIVE_FORM.labels)) ?? fields.firstError };
  return Array.isArray(found) ? { errors, designs: found } : { errors, designs: [], existing: found };
}
