// Holds a row's own service factor against what the list says of its machine. The limits are ours.
import { quote, show } from "../base/format";
import { attempt, Problem } from "../base/problem";
import { evaluate, type Evaluation } from "../engineering/drive";
import type { Duty } from "../engineering/service/duty";
import { extremesOf, serviceFactor } from "../engineering/service/factors";
import type { Machine } from "../parts/machines";
import { DUTY_OPTIONS, dutyOf } from "../reading/duty";
import { machineIn, optionsIn } from "../reading/lists/load";
import type { Cells } from "../reading/lists/place";
import type { RowReader } from "../reading/lists/row";
import { standsOnPlate } from "../reading/lists/suspects";
import { isProse } from "../reading/lists/unused";
import { readMachine } from "../reading/machines";

/** Makers' tables differ by this much for one machine. */
const FACTORS_AGREE = 1.25;

/** What NEMA motors have on their plates. */
const PLATE_FACTORS = [1, 1.15, 1.25];
const LOW_FACTOR = 1.25;

interface NamedMachine {
  machine: Machine;
  said: string;
  /** Only a tag or a description names it. */
  inPassing?: true;
}

/** Free text is searched only beside a factor that is too low for most machines. */
function machineOf(reader: RowReader, cells: Cells, factor: number): NamedMachine | undefined {
  const own = machineIn(reader, cells);
  if (own && !(own instanceof Problem)) return { machine: own, said: reader.said(cells, "machine") };
  if (factor > LOW_FACTOR) return undefined;
  for (const { index, heading } of reader.survey.account.filter(isProse)) {
    const cell = cells[index];
    const machine =
      typeof cell === "string" && /\p{L}{3}/u.test(cell) && attempt(() => readMachine(reader.catalogue, cell, ""));
    if (machine && !(machine instanceof Problem))
      return { machine, said: `${heading} is ${quote(cell)}`, inPassing: true };
  }
  return undefined;
}

function dutyIn(reader: RowReader, cells: Cells, list: object, machine: Machine): Duty {
  // How the hours were taken is no matter to a row that has a factor.
  const remarks = [...reader.remarks];
  const options = attempt(() => optionsIn(reader, cells, DUTY_OPTIONS, list, machine));
  reader.remarks = remarks;
  return dutyOf(machine, options instanceof Problem ? list : options);
}

/** A wide gap counts, and so does any that the belt cannot take. For a machine named in passing it must be both. */
function shortfall({ drive, load, verdict }: Evaluation, factor: number, duty: Duty, named: NamedMachine) {
  const { section, geometry } = drive;
  const ratio = geometry.z2 / geometry.z1;
  const least = serviceFactor(section, extremesOf(section, duty, ratio)?.mildest ?? duty, ratio);
  if (least <= factor) return undefined;
  const isWide = least > factor * FACTORS_AGREE;
  const fails = verdict !== "FAIL" && evaluate(drive, { ...load, service: duty }).verdict === "FAIL";
  if (named.inPassing ? !(isWide && fails) : !(isWide || fails)) return undefined;
  const asked = `${named.said}, which asks for ${show(least)}${duty.machine.rivals ? " or more" : ""}.`;
  return fails ? `${asked} The belt would fail with that.` : asked;
}

export function compareService(reader: RowReader, cells: Cells, list: object, evaluation: Evaluation): void {
  const [factor, place] = [evaluation.load.service, reader.place("service")];
  if (typeof factor !== "number" || !place || place.isEmpty(cells)) return;
  const named = machineOf(reader, cells, factor);
  const short = named && shortfall(evaluation, factor, dutyIn(reader, cells, list, named.machine), named);
  if (short) reader.warnings.push(`${place.said(cells)}, but ${short}`);
  if (short || (named && !named.inPassing) || !PLATE_FACTORS.includes(factor) || place.column.chosen) return;
  if (standsOnPlate(reader.survey.headings, place.index))
    reader.warnings.push(
      `${place.said(cells)} among a motor's data, so it may be the motor's own. Name the machine, or map the column to service.`,
    );
}
