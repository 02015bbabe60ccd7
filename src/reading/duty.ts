import { quote } from "../base/format";
import { badInput } from "../base/problem";
import type { Section } from "../engineering/rating/section";
import type { Duty, Service } from "../engineering/service/duty";
import { extremesOf, serviceFactor } from "../engineering/service/factors";
import { Catalogue } from "../parts/catalogue";
import { DRIVERS, type Machine } from "../parts/machines";
import { isBlank } from "./cell";
import { readMachine } from "./machines";
import { parseNumber } from "./number";
import type { OptionValues } from "./options";
import { oneOf, readHours, readIdlers, readServiceFactor, readTorque, type Notation } from "./read";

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
export const readFactorOrMachine = (
  catalogue: Catalogue,
  cell: unknown,
  name: string,
  notation?: Notation,
): number | Machine =>
  typeof cell === "string" && !isBlank(cell) && !parseNumber(cell)
    ? readMachine(catalogue, cell, name)
    : readServiceFactor(cell, name, notation);

/** The options that complete a duty. */
export const DUTY_OPTIONS = { driver: readDriver, hours: readHours, idlers: readIdlers, startTorque: readTorque };

export function dutyOf(machine: Machine, given: OptionValues<typeof DUTY_OPTIONS>): Duty {
  return { machine, driver: given.driver ?? "normal", hours: given.hours ?? 8, idlers: given.idlers ?? 0 };
}

export const serviceOf = (service: number | Machine, given: OptionValues<typeof DUTY_OPTIONS>): Service =>
  typeof service === "number" ? service : dutyOf(service, given);

/** The factor of a duty, for those who ask for nothing else. A name that could mean several factors is refused. */
export function soleFactor(section: Section, duty: Duty, ratio: number, name: string): number {
  if (!extremesOf(section, duty, ratio)) return serviceFactor(section, duty, ratio);
  const { typed, rivals = [] } = duty.machine;
  const rows = rivals.map((machine) => `${machine.label} (${serviceFactor(section, { ...duty, machine }, ratio)})`);
  throw badInput(`${name} is ${quote(typed)}, which fits machines with different factors: ${rows.join("; ")}.`);
}
