import { quote } from "../base/format";
import { badInput } from "../base/problem";
import type { Section } from "../engineering/rating/section";
import type { Duty, Service } from "../engineering/service/duty";
import { extremesOf, serviceFactor } from "../engineering/service/factors";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { DRIVERS, type Machine } from "../parts/machines";
import { isBlank } from "./cell";
import { readMachine } from "./machines";
import { parseNumber } from "./number";
import { option, type OptionValues } from "./options";
import {
  oneOf,
  readHours,
  readIdlers,
  readServiceFactor,
  readTemperature,
  readTorque,
  within,
  type Notation,
} from "./read";
import { yesOrNo } from "./sharedOptions";

export const readDriver = oneOf([...DRIVERS, "servo"], {
  lowstartingtorque: "low",
  niedrig: "low",
  gering: "low",
  normalstartingtorque: "normal",
  medium: "normal",
  mittel: "normal",
  highstartingtorque: "high",
  hoch: "high",
  servomotor: "servo",
  acservo: "servo",
  servodrive: "servo",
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
export const DUTY_OPTIONS = {
  driver: option(readDriver, {
    label: "Driver class",
    meaning:
      "The driver's start torque, which completes a machine's service factor. A `servo` counts as `high`, and reverses",
    otherwise: "normal",
    choices: [
      ["low", "Low start torque"],
      ["normal", "Normal"],
      ["high", "High start torque"],
      ["servo", "Servo motor"],
    ],
    headings: { keys: "1 class, 1 type start", weak: "1, 1 type" },
    completesMachine: true,
  }),
  hours: option(readHours, {
    label: "Hours a day",
    meaning: "The running time, which completes a machine's service factor",
    otherwise: "8",
    dimension: "hours",
    headings: { keys: "hours, hours time", withUnit: ", time" },
    completesMachine: true,
  }),
  idlers: option(readIdlers, {
    label: "Idlers",
    meaning: "How many there are. They add to a machine's service factor, and to a polyurethane belt's tension",
    otherwise: "0",
    dimension: "factor",
    headings: { keys: "idlers" },
    completesMachine: true,
  }),
  startTorque: option(readTorque, {
    label: "Start torque",
    meaning: "The greatest torque of starting, braking or reversing, at the driver",
    dimension: "torque",
    headings: {
      keys: "start torque, 1 start torque, start par",
      withUnit: "start, 1 start",
      weak: "peak torque, 1 peak torque, peak par",
      last: "max torque, 1 max torque, max par",
      usual: [0, 5000],
    },
  }),
  reversing: yesOrNo({
    label: "Reversing",
    meaning: "Whether it reverses, or starts and stops often. The tension must then hold the peak torque",
    otherwise: "no, but yes for a servo",
    headings: { keys: "reversing, reverses, reversible, bidirectional, reversierbetrieb" },
  }),
};

/** The options that say where a drive runs. */
export const SURROUNDING_OPTIONS = {
  temperature: option(readTemperature, {
    label: "Temperature",
    meaning: "That of the air round the belt. Write °F after a figure in Fahrenheit",
    dimension: "temperature",
    headings: {
      keys: "ambient, ambient temperature, ambient temp, max ambient, max ambient temperature, max ambient temp",
      weak: "temperature, temp, max temperature, max temp",
    },
  }),
  oil: yesOrNo({
    label: "Oil",
    meaning: "Whether oil or its mist reaches the belt",
    headings: { keys: "oily, oil mist, oil exposure", weak: "oil" },
  }),
  antistatic: yesOrNo({
    label: "Antistatic",
    meaning: "Whether the belt must conduct static charge away, to ISO 9563",
    headings: { keys: "antistatic, anti static, antistatisch" },
  }),
};

/** `service` as an option: of a list, for the rows that give none, or of a layout. */
export const serviceOption = perCatalogue((catalogue) =>
  option(within(catalogue, readFactorOrMachine), {
    label: "Service factor",
    meaning: "A total service factor, or the name of a machine",
  }),
);

export function dutyOf(machine: Machine, given: OptionValues<typeof DUTY_OPTIONS>): Duty {
  const { driver = "normal" } = given;
  // Gates puts servo motors in its columns for high torque.
  return { machine, driver: driver === "servo" ? "high" : driver, hours: given.hours ?? 8, idlers: given.idlers ?? 0 };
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
