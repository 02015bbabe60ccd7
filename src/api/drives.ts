// The front door for two-pulley drives: checking one, and what can be said of it.
import { attempt, Problem } from "../base/problem";
import { plainVoice } from "../base/voice";
import type { Drive, Evaluation } from "../engineering/drive";
import * as existing from "../engineering/existing";
import { geometryOnBelt } from "../engineering/geometry";
import { rated } from "../engineering/rating/sections";
import { ratingOf } from "../engineering/sizing";
import { Catalogue } from "../parts/catalogue";
import { geometryReport, reportSteps } from "../presenting/report/report";
import { stepTable } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import { driveOf, loadOf, readDrive, readLoad, REPORT_OPTIONS, type DriveInput } from "../reading/drive";
import { readOptions, type OptionsInput } from "../reading/options";
import { entry, inUnits } from "./answer";

export type { Finding } from "../engineering/checks";
export { beltOf, type Drive, type Evaluation } from "../engineering/drive";
export { governing, utilisationOf, verdictOf, type Verdict } from "../engineering/finding";
export { installationOf } from "../engineering/installation";
export { designationOf, type Belt } from "../parts/belt";
export { machinesIn } from "../parts/machines";
export { pitchDiameter } from "../parts/profiles";
export { rotarySteps } from "../presenting/motion/steps";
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

/** The kW that a drive carries at a driver speed, before any service factor. */
export const ratingAt = entry(({ section, geometry, width }: Drive, rpm: number) =>
  ratingOf(section, geometry, rpm, width),
);
