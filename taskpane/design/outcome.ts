// From the Design view's fields to drives. It knows nothing of React.
import type { Asked } from "../../src/api/documents";
import {
  designDrives,
  designOptions,
  evaluateDrive,
  evaluateExisting,
  verdictOf,
  type Belt,
  type Evaluation,
  type Verdict,
} from "../../src/api/drives";
import { powerAt } from "../../src/api/formulas";
import { LOAD_OPTIONS } from "../../src/api/options";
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
import { choiceAmong, type Offer } from "./choice";
import { DRIVE_FORM, FIELD_OF, shownLoad, shownSearch, type DriveInputs } from "./fields";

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
}

function loadIn(fields: DriveFields, readFactor: Reader<number | undefined>) {
  const { catalogue, inputs } = fields;
  const torque = inputs.loadBy === "torque" ? fields.read("torque", readTorque) : undefined;
  const given = inputs.loadBy === "torque" ? undefined : fields.read("power", readPower);
  const rpm = fields.read("rpm1", readRpm);
  const service =
    inputs.serviceBy === "machine"
      ? fields.read("machine", within(catalogue, readMachine))?.label
      : fields.read("service", readFactor);
  const options = fields.options(LOAD_OPTIONS, shownLoad(inputs));
  return { power: torque && rpm ? powerAt(catalogue, torque, rpm) : given, torque, rpm, service, options };
}

type Found = Pick<Outcome, "offers" | "chosen" | "lost" | "existing" | "asked">;

function newDrives(fields: DriveFields): Found | undefined {
  const { catalogue, inputs } = fields;
  const { power, torque, rpm, service, options } = loadIn(fields, readServiceFactor);
  const [rpm2, centre] = [fields.read("rpm2", readRpm), fields.read("centre", readLength)];
  const search = fields.options(designOptions(catalogue), shownSearch(), FIELD_OF);
  if (fields.firstError) return undefined;
  const duty = { power, rpm1: rpm, rpm2, centre, service };
  const per = ["per", inputs.profile ? PER_NAMED_PROFILE : PER_SECTION];
  const offers = designDrives(catalogue, duty, [...options, ...search, per]).map((found) => ({ stages: [found] }));
  return {
    ...choiceAmong(offers, inputs, { catalogue, duty, load: options, search }),
    asked: { torque, rpm2, centre },
  };
}

function readBeltWithWidth(catalogue: Catalogue, ...[cell, name]: Parameters<Reader<Belt>>): Belt {
  const belt = readDesignation(catalogue, cell, name);
  if (belt.width) return belt;
  throw badInput(`${name} needs its width too, as in 1000 H 100 or 1200-8M-30.`);
}

function existingDrive(fields: DriveFields): Found | undefined {
  const { catalogue, inputs } = fields;
  const { options, torque, service, ...load } = loadIn(fields, optional(readServiceFactor));
  const belt = fields.read("belt", within(catalogue, readBeltWithWidth));
  const ranged = belt && inputs.beltRange ? { profile: `${inputs.beltRange}:${belt.profile.written}` } : undefined;
  if (ranged) fields.read("beltRange", () => readProfile(catalogue, ranged.profile));
  const [z1, z2] = [fields.read("z1", readTeeth), fields.read("z2", readTeeth)];
  if (fields.firstError) return undefined;
  const given = { ...ranged, belt: inputs.belt, z1, z2, ...load, service: service ?? 1 };
  const judged = evaluateDrive(catalogue, given, options);
  // With no service factor it is judged as a list's row is, which warns of that.
  const existing = service ? judged : evaluateExisting(judged.drive, { ...judged.load, service: undefined });
  return { offers: [], existing, asked: { torque } };
}

export interface Outcome {
  errors: DriveFields["errors"];
  /** The ranked drives, when a new one is designed. */
  offers: Offer[];
  /** The one that the user chose, or else the first. */
  chosen?: Offer;
  /** The user's choice and why it no longer fits. Nothing takes its place. */
  lost?: Problem;
  /** The drive that is checked, when it exists already. */
  existing?: Evaluation;
  /** The drive that is shown, new or existing: one stage, two, or none. */
  stages: readonly Evaluation[];
  verdict?: Verdict;
  asked: Asked;
  /** Why there is no drive. */
  problem?: string;
}

export const verdictOn = (stages: readonly Evaluation[]): Verdict => verdictOf(stages.flatMap((it) => it.findings));

export function outcomeOf(catalogue: Catalogue, inputs: DriveInputs, system: UnitSystem): Outcome {
  const fields = new DriveFields(catalogue, inputs, system);
  const found = attempt(() => (inputs.mode === "existing" ? existingDrive(fields) : newDrives(fields)));
  const { errors } = fields;
  const say = plainVoice(system, DRIVE_FORM.labels);
  if (!found || found instanceof Problem)
    return { errors, offers: [], stages: [], asked: {}, problem: found?.in(say) ?? fields.firstError };
  const stages = found.existing ? [found.existing] : found.chosen?.stages;
  if (!stages) return { errors, ...found, stages: [], problem: found.lost?.in(say) };
  return { errors, ...found, stages, verdict: (inputs.listedStatus as Verdict | "") || verdictOn(stages) };
}
