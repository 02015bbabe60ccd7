// A row's load: its power or torque, its service, and what the drive is mounted on.
import { show } from "../../base/format";
import { attempt, Problem } from "../../base/problem";
import { powerOf } from "../../engineering/mechanics";
import { perCatalogue } from "../../parts/catalogue";
import type { Machine } from "../../parts/machines";
import { readFactorOrMachine } from "../duty";
import { readMachine } from "../machines";
import type { OptionFacts } from "../options";
import { readHours, readPower, readPowerAt, readTorque, within, type Reader } from "../read";
import { unread } from "./causes";
import type { Gearbox } from "./gearbox";
import type { Cells } from "./place";
import { LOADS_AGREE } from "./repeats";
import type { RowReader } from "./row";
import { hoursIn } from "./running";

/** Power and torque in one row may differ by this much, as rounded nameplate figures do. */
const AGREEMENT = 0.05;

/** The driven shaft cannot take more than the driver gives. */
function heldToOutput(reader: RowReader, cells: Cells, power: number, rpm2: number): number {
  const torque = reader.doubtful(cells, "torque2", readTorque);
  if (torque === undefined || powerOf(torque, rpm2) <= power * (1 + LOADS_AGREE)) return power;
  const said = reader.said(cells, "torque2");
  reader.warnings.push(
    (say) =>
      `${said}, which is ${say.kW(powerOf(torque, rpm2))} at ${show(rpm2)} rpm, but the power is ${say.kW(power)}.`,
  );
  return power;
}

/** The power in kW. Where a power and the driver's torque are both filled they must agree, and the higher holds. */
export function powerIn(reader: RowReader, cells: Cells, rpm: number, rpm2: number, gearbox?: Gearbox): number {
  const slowest = gearbox && !gearbox.allowedFor ? rpm2 / gearbox.ratio : rpm2;
  const readLoad: Reader<number> = (cell, name, notation) => readPowerAt(cell, name, rpm, notation);
  const torque = reader.optional(cells, "torque", readTorque);
  const power = reader.optional(cells, "power", readLoad);
  if (torque === undefined) {
    if (power !== undefined) return heldToOutput(reader, cells, power, slowest);
    const driven = reader.optional(cells, "torque2", readTorque);
    if (driven !== undefined) return powerOf(driven, gearbox?.place === "before" ? slowest : rpm2);
    return reader.missing(cells, ["power", "torque", "torque2"], reader.place("power") ? readPower : readTorque);
  }
  const fromTorque = powerOf(torque, rpm);
  if (power === undefined) return heldToOutput(reader, cells, fromTorque, slowest);
  if (Math.abs(power / fromTorque - 1) <= AGREEMENT)
    return heldToOutput(reader, cells, Math.max(power, fromTorque), slowest);
  const [powerName, torqueName] = [reader.place("power")?.name, reader.place("torque")?.name];
  throw unread(
    "conflict",
    torqueName,
    (say) => `${powerName} gives ${say.kW(power)}, but ${torqueName} gives ${say.kW(fromTorque)} at ${show(rpm)} rpm.`,
  );
}

const readers = perCatalogue((catalogue) => ({
  service: within(catalogue, readFactorOrMachine),
  machine: within(catalogue, readMachine),
}));

/** The row's machine, or a Problem where its cell names none that is known. */
export const machineIn = (reader: RowReader, cells: Cells): Machine | Problem | undefined =>
  attempt(() => reader.optional(cells, "machine", readers(reader.catalogue).machine));

/** A factor wins over a machine. A Problem, not thrown, says that the machine column names nothing known. */
export function serviceIn(reader: RowReader, cells: Cells): number | Machine | Problem | undefined {
  return reader.optional(cells, "service", readers(reader.catalogue).service) ?? machineIn(reader, cells);
}

/** Excel stores a cell shown as 2% as 0.02, and nothing tells that from 0.02 per cent. */
export const inPerCent =
  <T>(read: Reader<T>): Reader<T> =>
  (cell, name, notation) => {
    if (typeof cell !== "number" || cell <= 0 || cell > 0.25) return read(cell, name, notation);
    throw unread(
      "ambiguous",
      name,
      `${name} is ${cell}, which could mean ${show(cell * 100)} or ${cell} per cent. Write ${show(cell * 100)}, or the text "${cell} %".`,
    );
  };

/** A list's options, with the row's own value for each of `table` that has a column. */
export function optionsIn<Options extends object>(
  reader: RowReader<string>,
  cells: Cells,
  table: Record<string, Reader<unknown> & Partial<OptionFacts>>,
  list: Options,
  service?: number | Machine,
): Options {
  let options = list;
  for (const { field, entry } of reader.survey.columns) {
    const read = table[field];
    if (!read) continue;
    const own = entry.dimension === "percent" ? inPerCent(read) : read;
    const value = entry.warnsOnly
      ? reader.doubtful(cells, field, own)
      : attempt(() => reader.optional(cells, field, own));
    // Beside a factor the count of idlers was never needed, so a remark such as "yes" does not spoil the row.
    if (value instanceof Problem && (typeof service === "object" || !read.completesMachine)) throw value;
    if (value === undefined || value instanceof Problem) continue;
    options = Object.assign(options === list ? { ...list } : options, { [field]: value });
  }
  if (typeof service !== "object" || !table.hours) return options;
  const hours = hoursIn(reader, cells, reader.optional(cells, "hours", readHours));
  return hours === undefined ? options : { ...options, hours };
}
