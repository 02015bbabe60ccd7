// A row's load: its power or torque, its service, and what the drive is mounted on.
import { show } from "../../base/format";
import { attempt, Problem } from "../../base/problem";
import { powerOf } from "../../engineering/mechanics";
import { perCatalogue } from "../../parts/catalogue";
import type { Machine } from "../../parts/machines";
import { MOUNTING_OPTIONS, type LoadOptions } from "../drive";
import { readDriver, readFactorOrMachine } from "../duty";
import { readMachine } from "../machines";
import { readHours, readIdlers, readPower, readPowerAt, readTorque, within, type Reader } from "../read";
import { unread } from "./causes";
import type { Cells } from "./place";
import type { RowReader } from "./row";

/** Power and torque in one row may differ by this much, as rounded nameplate figures do. */
const AGREEMENT = 0.05;

/** The power in kW. Where a power and the driver's torque are both filled they must agree, and the higher holds. */
export function powerIn(reader: RowReader, cells: Cells, rpm: number, rpm2: number): number {
  const readLoad: Reader<number> = (cell, name, notation) => readPowerAt(cell, name, rpm, notation);
  const torque = reader.optional(cells, "torque", readTorque);
  const power = reader.optional(cells, "power", readLoad);
  if (torque === undefined) {
    if (power !== undefined) return power;
    const driven = reader.optional(cells, "torque2", readTorque);
    if (driven !== undefined) return powerOf(driven, rpm2);
    return reader.missing(cells, ["power", "torque", "torque2"], reader.place("power") ? readPower : readTorque);
  }
  const fromTorque = powerOf(torque, rpm);
  if (power === undefined) return fromTorque;
  if (Math.abs(power / fromTorque - 1) <= AGREEMENT) return Math.max(power, fromTorque);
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

/** A factor wins over a machine. A Problem, not thrown, says that the machine column names nothing known. */
export function serviceIn(reader: RowReader, cells: Cells): number | Machine | Problem | undefined {
  const { service, machine } = readers(reader.catalogue);
  return reader.optional(cells, "service", service) ?? attempt(() => reader.optional(cells, "machine", machine));
}

/** The row's own value for each option of a load, or else the list's. Driver and hours are read only for a machine. */
export function loadOptionsIn(
  reader: RowReader,
  cells: Cells,
  service: number | Machine | undefined,
  list: LoadOptions,
): LoadOptions {
  const forMachine = typeof service === "object";
  // Beside a factor the count was never needed, so a remark such as "yes" does not spoil the row.
  const idlers = reader.place("idlers") && attempt(() => reader.optional(cells, "idlers", readIdlers));
  if (idlers instanceof Problem && forMachine) throw idlers;
  return {
    driver: (forMachine ? reader.optional(cells, "driver", readDriver) : undefined) ?? list.driver,
    hours: (forMachine ? reader.optional(cells, "hours", readHours) : undefined) ?? list.hours,
    idlers: (idlers instanceof Problem ? undefined : idlers) ?? list.idlers,
    startTorque: reader.optional(cells, "startTorque", readTorque) ?? list.startTorque,
    shaft1: reader.optional(cells, "shaft1", MOUNTING_OPTIONS.shaft1) ?? list.shaft1,
    shaft2: reader.optional(cells, "shaft2", MOUNTING_OPTIONS.shaft2) ?? list.shaft2,
    motor: reader.optional(cells, "motor", MOUNTING_OPTIONS.motor) ?? list.motor,
    maxShaftLoad: reader.optional(cells, "maxShaftLoad", MOUNTING_OPTIONS.maxShaftLoad) ?? list.maxShaftLoad,
  };
}
