import { isBlank } from "./cell";
import { parseNumber } from "./number";
import type { OptionValues } from "./options";
import { oneOf, readHours, readIdlers, readServiceFactor, readTorque, type Reader } from "./read";
import { DRIVERS, readMachine, type Driver, type Machine } from "./machines";

/** One description of a duty, from which every range finds its own service factor. */
export interface Duty {
  machine: Machine;
  driver: Driver;
  /** Running hours a day. */
  hours: number;
  idlers: number;
}

/** A total service factor, or the duty to find it from. */
export type Service = number | Duty;

export const readDriver = oneOf(DRIVERS, {
  lowstartingtorque: "low",
  niedrig: "low",
  gering: "low",
  normalstartingtorque: "normal",
  medium: "normal",
  mittel: "normal",
  highstartingtorque: "high",
  hoch: "high",
});

/** Reads a `service` argument: a factor, or the name of a machine. */
export const readFactorOrMachine: Reader<number | Machine> = (cell, name, notation) =>
  typeof cell === "string" && !isBlank(cell) && !parseNumber(cell)
    ? readMachine(cell, name)
    : readServiceFactor(cell, name, notation);

/** The options that complete a duty. */
export const DUTY_OPTIONS = { driver: readDriver, hours: readHours, idlers: readIdlers, startTorque: readTorque };

export function dutyOf(machine: Machine, given: OptionValues<typeof DUTY_OPTIONS>): Duty {
  return { machine, driver: given.driver ?? "normal", hours: given.hours ?? 8, idlers: given.idlers ?? 0 };
}

export const serviceOf = (service: number | Machine, given: OptionValues<typeof DUTY_OPTIONS>): Service =>
  typeof service === "number" ? service : dutyOf(service, given);
