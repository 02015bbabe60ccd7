// The verdict on one existing drive of a list.
import { table } from "../../parts/table";
import { centreTolerance } from "../../presenting/datasheets/tolerance";
import { NO_FREQUENCY } from "../../engineering/design/design";
import { suggestionFor } from "../../engineering/design/fix";
import { designationOf } from "../../parts/belt";
import { beltOf, driveOn, evaluate, ratedText, verdictOf, type Evaluation } from "../../engineering/drive";
import { show } from "../../base/format";
import { Problem, unavailable } from "../../base/problem";
import { readUnits, sentenceIn, type Cell, type UnitSystem } from "../../presenting/table";
import { DUTY_OPTIONS, dutyOf, readFactorOrMachine } from "../duty";
import type { OptionValues } from "../options";
import { readRange } from "../profile";
import { readLength, readRpm, readTeeth, readTorque } from "../read";
import { readListedBelt } from "./belt";
import type { Cells, RowReader } from "./row";
import { SURVEY_OPTIONS } from "./survey";

/** An option holds for the rows that do not give their own value. */
export const CHECK_OPTIONS = {
  service: readFactorOrMachine,
  range: readRange,
  units: readUnits,
  ...DUTY_OPTIONS,
  ...SURVEY_OPTIONS,
};
export type CheckOptions = OptionValues<typeof CHECK_OPTIONS>;

export const CHECK_HEADINGS = [
  "Status",
  "Reason",
  "Belt",
  "Range",
  "Centre (mm)",
  "Rating (kW)",
  "Service required",
  "Service actual",
  "Min width (mm)",
  "Tension (N)",
  "Frequency (Hz)",
  "Suggestion",
];

const NO_WIDTH = unavailable("No rated width is enough.");
const NOT_RATED = unavailable("The drive is past a limit of its range, so it has no rating.");

/** Where no source gives a centre tolerance we allow this share of the centre, which is the HTD take-up. */
const UNSOURCED_TOLERANCE = table("htd.rules").rule("Take-up / centre");

function centreWarning({ drive }: Evaluation, measured: number): string | undefined {
  const { centre } = drive.geometry;
  const tolerance = centreTolerance(drive.section, beltOf(drive));
  const allowed = (measured > centre ? tolerance?.plus : tolerance?.minus) ?? UNSOURCED_TOLERANCE * centre;
  if (Math.abs(measured - centre) <= allowed + 1e-9) return undefined;
  return (
    `The measured centre, ${show(measured)} mm, is ${show(Math.abs(measured - centre))} mm from the calculated one; ` +
    `${tolerance ? "the tolerance is" : "no source gives a tolerance, so ours is"} ${show(allowed)} mm.`
  );
}

function reasonFor(evaluation: Evaluation): string {
  const { failures, warnings, notes } = evaluation.strength;
  let reason = failures.length + warnings.length > 0 ? "" : ratedText(evaluation);
  for (const sentences of [failures, warnings, notes]) {
    for (const sentence of sentences) reason = reason ? `${reason} ${sentence}` : sentence;
  }
  return reason;
}

/** The cells under `CHECK_HEADINGS`. Throws a Problem when the row cannot be read or rated. */
export function checkRow(reader: RowReader, cells: Cells, options: CheckOptions, system: UnitSystem): Cell[] {
  const { section, belt } = readListedBelt(reader, cells, options.range);
  const z1 = reader.required(cells, "z1", readTeeth);
  const z2 = reader.required(cells, "z2", readTeeth);
  const rpm = reader.required(cells, "rpm", readRpm);
  const power = reader.power(cells, rpm);
  const startTorque = reader.optional(cells, "startTorque", readTorque) ?? options.startTorque;
  const measured = reader.optional(cells, "centre", readLength);

  // Beside a column of factors, or with one for the whole list, "Machine" may hold no more than the plant's names.
  const listed = reader.service(cells);
  if (listed instanceof Problem && !reader.place("service") && !options.service) throw listed;
  const given = (listed instanceof Problem ? undefined : listed) ?? options.service;
  const service = typeof given === "object" ? dutyOf(given, reader.duty(cells, options)) : given;

  const evaluation = evaluate(driveOn(section, z1, z2, belt), { power, rpm, service, startTorque });
  const { drive, demand, strength } = evaluation;
  const offCentre = measured && centreWarning(evaluation, measured);
  if (offCentre) strength.warnings.push(offCentre);
  if (listed instanceof Problem && !service) strength.notes.push(listed.message);

  const verdict = verdictOf(strength);
  const { rating, minWidth } = strength;
  return [
    verdict,
    sentenceIn(system, reasonFor(evaluation)),
    designationOf(beltOf(drive)),
    section.range.name,
    drive.geometry.centre,
    rating ?? NOT_RATED,
    service === undefined ? "" : demand.service,
    rating === undefined ? NOT_RATED : rating / power,
    minWidth === undefined ? NOT_RATED : minWidth < Infinity ? minWidth : NO_WIDTH,
    evaluation.tension,
    evaluation.frequency ?? NO_FREQUENCY,
    verdict === "FAIL" ? suggestionFor(evaluation, system) : "",
  ];
}
