// The front door for two-pulley drives: checking one, designing one, and what can be said of either.
import { attempt, Problem } from "../base/problem";
import { plainVoice, Voice } from "../base/voice";
import { design, type Design } from "../engineering/design/design";
import { fixesFor } from "../engineering/design/fix";
import type { Drive, Evaluation } from "../engineering/drive";
import * as existing from "../engineering/existing";
import { geometryOnBelt } from "../engineering/geometry";
import { rated } from "../engineering/rating/sections";
import { ratingOf } from "../engineering/sizing";
import { Catalogue } from "../parts/catalogue";
import { designTable } from "../presenting/designs";
import { geometryReport, reportSteps } from "../presenting/report/report";
import { stepTable } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import { fixText } from "../presenting/wording/design";
import type { Grid } from "../reading/cell";
import { driveOf, loadOf, readDrive, readLoad, REPORT_OPTIONS, type DriveInput, type Value } from "../reading/drive";
import { readFactorOrMachine } from "../reading/duty";
import { readOptions, type OptionsInput } from "../reading/options";
import { readLength, readPowerAt, readRpm } from "../reading/read";
import { designOptions, readShelf, requestOf } from "../reading/request";
import { entry, inUnits } from "./answer";

export type { Finding } from "../engineering/checks";
export type { Design } from "../engineering/design/design";
export { fixesFor, type Fix } from "../engineering/design/fix";
export { everySection } from "../engineering/design/request";
export { beltOf, type Drive, type Evaluation } from "../engineering/drive";
export { governing, utilisationOf, verdictOf, type Verdict } from "../engineering/finding";
export { installationOf } from "../engineering/installation";
export { designationOf, type Belt } from "../parts/belt";
export { machinesIn } from "../parts/machines";
export { pitchDiameter } from "../parts/profiles";
export { designTable } from "../presenting/designs";
export { installationSteps } from "../presenting/report/installation";
export { LINES } from "../presenting/report/lines";
export { partLines } from "../presenting/report/parts";
export { calculationSteps, reportSteps, shaftSteps } from "../presenting/report/report";
export {
  TENSIONING_COLUMNS,
  TENSIONING_METHOD,
  tensioningCells,
  tensioningSteps,
} from "../presenting/report/tensioning";
export { checkName, isRoutine, sentencesOf } from "../presenting/wording/findings";
export { motorText } from "../presenting/wording/fit";
export { sectionName } from "../presenting/wording/rating";
export type { DriveInput } from "../reading/drive";
export { designOptions } from "../reading/request";

/** Evaluates a drive that has been read, with anything that was measured on it. */
export const evaluateExisting = entry(existing.evaluateExisting);

/** Evaluates a two-pulley drive. The options are those of REPORT. */
export function evaluateDrive(catalogue: Catalogue, input: DriveInput<unknown>, options?: OptionsInput): Evaluation {
  const given = readOptions(options, REPORT_OPTIONS);
  return inUnits(given.units, () =>
    existing.evaluateExisting(driveOf(readDrive(catalogue, input)), loadOf(readLoad(catalogue, input), given)),
  );
}

/** What REPORT gives. */
export function reportTable(catalogue: Catalogue, input: DriveInput<unknown>, options?: OptionsInput): ResultTable {
  const { units, columns } = readOptions(options, REPORT_OPTIONS);
  return inUnits(units, (exact) => {
    // With the figures in columns of their own, the sentences are only for reading.
    const say = columns === "all" ? plainVoice(units) : exact;
    const { choice, z1, z2, belt } = readDrive(catalogue, input);
    const why = attempt(() => entry(rated)(choice));
    if (!(why instanceof Problem))
      return stepTable(reportSteps(evaluateDrive(catalogue, input, options), say), units, columns);
    const geometry = geometryOnBelt(choice.profile.pitch, z1, z2, belt.length);
    return stepTable(geometryReport(choice, geometry, readLoad(catalogue, input).rpm, why), units, columns);
  });
}

export interface DutyInput<T = Value> {
  power: T;
  rpm1: T;
  rpm2: T;
  centre: T;
  /** A total service factor, or the name of a machine. */
  service: T;
}

/** Ranked drives for a duty. The options are those of DESIGN, and `stock` is a range of designations. */
export const designDrives = entry(
  (catalogue: Catalogue, input: DutyInput<unknown>, options?: OptionsInput, stock?: Grid | null): Design[] => {
    const duty = {
      power: readPowerAt(input.power, "power", readRpm(input.rpm1, "rpm1")),
      rpm: readRpm(input.rpm1, "rpm1"),
      rpm2: readRpm(input.rpm2, "rpm2"),
      centre: readLength(input.centre, "centre"),
      service: readFactorOrMachine(catalogue, input.service, "service"),
    };
    const given = readOptions(options, designOptions(catalogue));
    return inUnits(given.units, () => design(requestOf(catalogue, duty, given, readShelf(catalogue, stock))));
  },
);

/** What DESIGN gives. */
export function designsTable(...[catalogue, input, options, stock]: Parameters<typeof designDrives>): ResultTable {
  const designs = designDrives(catalogue, input, options, stock);
  const { units, columns } = readOptions(options, designOptions(catalogue));
  return designTable(designs, units, columns);
}

/** The smallest change that makes a failing drive pass, in words. */
export const suggestionFor = (evaluation: Evaluation, say: Voice): string =>
  fixText(evaluation.drive, fixesFor(evaluation, 1)[0], say);

/** The kW that a drive carries at a driver speed, before any service factor. */
export const ratingAt = entry(({ section, geometry, width }: Drive, rpm: number) =>
  ratingOf(section, geometry, rpm, width),
);
