// From the Design view's fields to drives.
import { RANGES } from "../../catalog/ranges";
import { design } from "../../src/engineering/design/design";
import { DESIGN_OPTIONS, requestOf, type DesignOptions } from "../../src/reading/request";
import { readDesignation } from "../../src/reading/designation/parse";
import { driveOn, evaluate, type Evaluation } from "../../src/engineering/drive";
import { show } from "../../src/base/format";
import { powerOf } from "../../src/engineering/mechanics";
import { attempt, badInput, Problem } from "../../src/base/problem";
import { polyurethaneRange } from "../../src/engineering/rating/sections";
import { sentenceIn, type UnitSystem } from "../../src/presenting/table";
import { readDriver, serviceOf } from "../../src/reading/duty";
import { readMachine } from "../../src/reading/machines";
import { choose, rated, readRange } from "../../src/reading/profile";
import {
  optional,
  readHours,
  readLength,
  readPower,
  readRpm,
  readServiceFactor,
  readTeeth,
  readTorque,
  type Reader,
} from "../../src/reading/read";
import { FormReader } from "../settings/FormReader";
import { unitOfField, type DriveInputs } from "../settings/inputs";

export type DriveField = keyof DriveInputs;

export const LABELS: Partial<Record<DriveField, string>> = {
  power: "Power",
  torque: "Driver torque",
  rpm1: "Driver speed",
  rpm2: "Output speed",
  machine: "Driven machine",
  driver: "Driver",
  hours: "Hours a day",
  service: "Total service factor",
  startTorque: "Start torque",
  centre: "Centre distance",
  centreTol: "Centre tolerance",
  speedTol: "Speed tolerance",
  minDia1: "Least driver Ø",
  maxDia1: "Greatest driver Ø",
  minDia2: "Least driven Ø",
  maxDia2: "Greatest driven Ø",
  maxWidth: "Greatest width",
  profile: "Profile",
  range: "Range",
  rank: "Rank by",
  parts: "Parts",
  belt: "Belt",
  beltRange: "Range",
  z1: "Driver teeth",
  z2: "Driven teeth",
};

export const ALL_RANGES = RANGES.map(({ name }) => name).join(",");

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

function readLoad(fields: Fields, inputs: DriveInputs) {
  const size = inputs.loadBy === "torque" ? fields.read("torque", readTorque) : fields.read("power", readPower);
  const rpm = fields.read("rpm1", readRpm);
  const byMachine = inputs.serviceBy === "machine";
  const service = byMachine ? fields.read("machine", readMachine) : fields.read("service", readServiceFactor);
  const duty = {
    driver: byMachine ? fields.read("driver", readDriver) : undefined,
    hours: byMachine ? fields.read("hours", optional(readHours)) : undefined,
    startTorque: fields.read("startTorque", optional(readTorque)),
  };
  return size && rpm && service
    ? { power: inputs.loadBy === "torque" ? powerOf(size, rpm) : size, rpm, service, duty }
    : undefined;
}

function newDrives(fields: Fields, inputs: DriveInputs) {
  const load = readLoad(fields, inputs);
  const [rpm2, centre] = [fields.read("rpm2", readRpm), fields.read("centre", readLength)];
  const limits = Object.fromEntries(
    SEARCH_FIELDS.map((name) => [name, fields.read(name, optional<unknown>(DESIGN_OPTIONS[name]))]),
  );
  if (!load || !rpm2 || !centre || fields.firstError) return undefined;
  return design(requestOf({ ...load, rpm1: load.rpm, rpm2, centre }, { ...(limits as DesignOptions), ...load.duty }));
}

const readBeltWithWidth: Reader<ReturnType<typeof readDesignation> & { width: number }> = (cell, name) => {
  const belt = readDesignation(cell, name);
  if (belt.width) return { ...belt, width: belt.width };
  throw badInput(`${name} needs its width too, as in 1000 H 100 or 1200-8M-30.`);
};

function existingDrive(fields: Fields, inputs: DriveInputs) {
  const load = readLoad(fields, inputs);
  const belt = fields.read("belt", readBeltWithWidth);
  const section =
    belt &&
    fields.read("beltRange", (cell, name) =>
      rated(choose(belt.profile, optional(readRange)(cell, name) ?? polyurethaneRange(belt))),
    );
  const [z1, z2] = [fields.read("z1", readTeeth), fields.read("z2", readTeeth)];
  if (!load || !belt || !section || !z1 || !z2 || fields.firstError) return undefined;
  const { power, rpm, service, duty } = load;
  return evaluate(driveOn(section, z1, z2, belt), {
    power,
    rpm,
    service: serviceOf(service, duty),
    startTorque: duty.startTorque,
  });
}

export interface Outcome {
  errors: Fields["errors"];
  /** The ranked drives, when a new one is designed. */
  designs: ReturnType<typeof design>;
  /** The drive that is checked, when it exists already. */
  existing?: Evaluation;
  /** Why there is no drive. */
  problem?: string;
}

export function outcomeOf(inputs: DriveInputs, units: UnitSystem): Outcome {
  const fields = new FormReader(inputs, units, LABELS);
  const found = attempt(() => (inputs.mode === "existing" ? existingDrive(fields, inputs) : newDrives(fields, inputs)));
  const { errors } = fields;
  if (!found || found instanceof Problem)
    return { errors, designs: [], problem: found ? inOwnWords(found.message, units) : fields.firstError };
  return Array.isArray(found) ? { errors, designs: found } : { errors, designs: [], existing: found };
}

/** The search names its options as a cell does, in metric units. Here they are fields with labels. */
function inOwnWords(message: string, units: UnitSystem): string {
  const withValues = message.replace(
    /(\w+)=([\d.]+) \(now ([\d.]+)\)/g,
    (_, name: DriveField, needed: string, now: string) => {
      const [unit, size] = unitOfField(units, name);
      const round = name.startsWith("min") || name === "startTorque" ? Math.floor : Math.ceil;
      const rounded = round(Number(((100 * Number(needed)) / size).toFixed(6))) / 100;
      return `${name} at ${rounded}\u00a0${unit} (now ${show(Number(now) / size)})`;
    },
  );
  return sentenceIn(units, withValues.replace(/(\d kW) \(now [\d.]+\)/, "$1"))
    .replace("parts=any", "made-to-order parts")
    .replace(
      /\b(m(in|ax)Dia[12]|maxWidth|speedTol|centreTol|startTorque)\b/g,
      (name) => `“${LABELS[name as DriveField]}”`,
    );
}
