// From the Design view's fields to drives. It knows nothing of React.
import type { Asked } from "../../src/api/documents";
import { evaluateDrive, evaluateExisting, type Belt, type Evaluation, type Verdict } from "../../src/api/drives";
import { powerAt } from "../../src/api/formulas";
import { LOAD_OPTIONS } from "../../src/api/options";
import type { PriceList } from "../../src/api/stock";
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
import { DRIVE_FORM, FIELD_OF, searchOptions, shownLoad, shownSearch, type DriveInputs } from "./fields";
import { offersFor, type Offers } from "./offers";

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

type Found = Offers & Pick<Outcome, "existing" | "asked">;

function newDrives(fields: DriveFields, stock?: PriceList): Found | undefined {
  const { catalogue, inputs } = fields;
  const { power, torque, rpm, service, options } = loadIn(fields, readServiceFactor);
  const [rpm2, centre] = [fields.read("rpm2", readRpm), fields.read("centre", readLength)];
  const search = fields.options(searchOptions(catalogue), shownSearch(inputs), FIELD_OF);
  if (fields.firstError) return undefined;
  const duty = { power, rpm1: rpm, rpm2, centre, service };
  return {
    ...offersFor({ catalogue, duty, load: options, search, stock }, inputs),
    asked: { torque, rpm2, centre, stock },
  };
}

function readBeltWithWidth(catalogue: Catalogue, ...[cell, name]: Parameters<Reader<Belt>>): Belt {
  const belt = readDesignation(catalogue, cell, name);
  if (belt.width) return belt;
  throw badInput(`${name} needs its width too, as in 1000 H 100 or 1200-8M-30.`);
}

function existingDrive(fields: DriveFields, stock?: PriceList): Found | undefined {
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
  return { offers: [], existing, asked: { torque, stock } };
}

export interface Outcome extends Offers {
  errors: DriveFields["errors"];
  /** The drive that is checked, when it exists already. */
  existing?: Evaluation;
  /** The drive that is shown, new or existing: one stage, two, or none. */
  stages: readonly Evaluation[];
  verdict?: Verdict;
  asked: Asked;
  /** Why there is no drive. */
  problem?: string;
}

const WORST_FIRST = ["FAIL", "WARN", "OK"] as const;

/** What a list said of the drive can make its verdict worse, but never better. */
const verdictOn = (stages: readonly Evaluation[], { listedStatus }: DriveInputs): Verdict | undefined =>
  WORST_FIRST.find((verdict) => verdict === listedStatus || stages.some((stage) => stage.verdict === verdict));

export function outcomeOf(catalogue: Catalogue, inputs: DriveInputs, system: UnitSystem, stock?: PriceList): Outcome {
  const fields = new DriveFields(catalogue, inputs, system);
  const found = attempt(() => (inputs.mode === "existing" ? existingDrive(fields, stock) : newDrives(fields, stock)));
  const { errors } = fields;
  const say = plainVoice(system, DRIVE_FORM.labels);
  if (!found || found instanceof Problem)
    return { errors, offers: [], stages: [], asked: {}, problem: found?.in(say) ?? fields.firstError };
  const stages = found.existing ? [found.existing] : found.chosen?.stages;
  if (!stages) return { errors, ...found, stages: [], problem: found.lost?.in(say) };
  return { errors, ...found, stages, verdict: verdictOn(stages, inputs) };
}
