// Judges a row again, in the other ways in which its columns can be read.
import { show } from "../base/format";
import { attempt, Problem } from "../base/problem";
import { inDoubt } from "../engineering/doubt";
import { evaluate, type Evaluation } from "../engineering/drive";
import { verdictOf } from "../engineering/finding";
import { extremesOf, serviceFactor } from "../engineering/service/factors";
import { DUTY_OPTIONS, dutyOf } from "../reading/duty";
import { GEARBOX_REMEDY, type Gearbox } from "../reading/lists/gearbox";
import { machineIn, optionsIn } from "../reading/lists/load";
import type { Cells } from "../reading/lists/place";
import type { RowReader } from "../reading/lists/row";
import { standsOnPlate } from "../reading/lists/suspects";

const RANKS = ["OK", "WARN", "FAIL"];

/**
 * A drive whose gearbox may stand on either side of it. It fails only if it fails both ways, and is OK only if it is
 * both ways. Its figures are those of the worse way.
 */
export function eitherSide(reader: RowReader, { said }: Gearbox, before: Evaluation, after: Evaluation): Evaluation {
  const worse = RANKS.indexOf(after.verdict) > RANKS.indexOf(before.verdict) ? after : before;
  const where = (one: Evaluation): string =>
    one === before ? `before the belt, which is then driven at ${show(before.load.rpm)} rpm` : "after the belt";
  const figures = `These figures are for the gearbox ${where(worse)}`;
  if (before.verdict === after.verdict) {
    reader.remarks.push(`${said}. ${figures}; the verdict is the same with it after.`);
    return worse;
  }
  const other = worse === before ? after : before;
  reader.warnings.push(`${said}. ${figures}; the drive holds with it ${where(other)}. ${GEARBOX_REMEDY}`);
  const findings = inDoubt(worse.findings, []);
  return { ...worse, findings, verdict: verdictOf(findings) };
}

/** Our figure: makers' tables differ by this much for one machine. */
const FACTORS_AGREE = 1.25;

/** What NEMA motors have on their plates. */
const PLATE_FACTORS = [1, 1.15, 1.25];

/** A motor's plate has a service factor too, which says nothing of the belt's duty. */
function doubtPlateFactor(reader: RowReader, cells: Cells, factor: number): void {
  const column = reader.place("service")?.column;
  if (
    !PLATE_FACTORS.includes(factor) ||
    !column ||
    column.chosen ||
    !standsOnPlate(reader.survey.headings, column.index)
  )
    return;
  const doubt = "among a motor's data, so it may be the motor's own. Name the machine, or map the column to service.";
  reader.warnings.push(`${reader.said(cells, "service")} ${doubt}`);
}

/** Holds a row's own factor against that of its machine. It warns of a wide gap, and of any that the belt cannot take. */
export function compareService(
  reader: RowReader,
  cells: Cells,
  list: object,
  { drive, load, verdict }: Evaluation,
): void {
  const given = load.service;
  if (typeof given !== "number" || reader.place("service")?.isEmpty(cells) !== false) return;
  const machine = machineIn(reader, cells);
  if (!machine || machine instanceof Problem) return doubtPlateFactor(reader, cells, given);
  // How the hours were taken is no matter to a row that has a factor.
  const remarks = [...reader.remarks];
  const options = attempt(() => optionsIn(reader, cells, DUTY_OPTIONS, list, machine));
  reader.remarks = remarks;
  const duty = dutyOf(machine, options instanceof Problem ? list : options);
  const { section, geometry } = drive;
  const ratio = geometry.z2 / geometry.z1;
  const least = serviceFactor(section, extremesOf(section, duty, ratio)?.mildest ?? duty, ratio);
  if (least <= given) return;
  const fails = verdict !== "FAIL" && evaluate(drive, { ...load, service: duty }).verdict === "FAIL";
  if (!fails && least <= given * FACTORS_AGREE) return;
  const asked = `${reader.said(cells, "machine")}, which asks for ${show(least)}${machine.rivals ? " or more" : ""}`;
  reader.warnings.push(
    `${reader.said(cells, "service")}, but ${asked}.${fails ? " The belt fails as that machine's." : ""}`,
  );
}
