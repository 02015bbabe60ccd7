// How the inputs of a two-stage sheet reach each stage's call of REPORT. It follows `engineering/design/stages.ts`.
import { MOTION_LINES } from "../motion/steps";
import { optionRows, type OptionRow } from "./inputs";
import type { Cells, Figure, Formula } from "./model";
import type { Report } from "./report";

export const LAYSHAFT = "layshaft";
export const PREFIXES = ["stage1.", "stage2."] as const;

/** It is taken from the inputs, since the first stage's report may need the second's. */
const firstRatio = (cells: Cells): string => `(${cells.of(`${PREFIXES[0]}z2`)}/${cells.of(`${PREFIXES[0]}z1`)})`;

export const layshaftSpeed: Formula = (cells) => `${cells.of("rpm")}/${firstRatio(cells)}`;

/** The motor is judged with the first stage. */
const OF_THE_MOTOR = ["motorInertia", "motorTorque", "motorPeak", "runTime", "cycle"];

function rowsWith(options: readonly Figure[], own: Record<string, Formula>): OptionRow[] {
  return [...optionRows(options).map(([name, value]): OptionRow => [name, own[name] ?? value]), ["columns", "all"]];
}

/** The first stage turns the load's inertia through the second, whose report says how much that is. */
export function firstOptions(options: readonly Figure[], second: Report): OptionRow[] {
  const line = MOTION_LINES.motorLoadInertia;
  return rowsWith(options, {
    shaft2: (cells) => cells.of(LAYSHAFT),
    inertia: (cells) => `IF(${cells.of("inertia")}="","",${cells.metric(second.lookup(line)(cells), line.unit)})`,
  });
}

/** The second stage carries every peak from the layshaft. */
export function secondOptions(options: readonly Figure[]): OptionRow[] {
  const peaks = ["startTorque", "motorPeak"].filter((peak) => options.some(({ name }) => name === peak));
  const ofStage = options.filter(({ name = "" }) => !OF_THE_MOTOR.includes(name));
  return rowsWith(ofStage, {
    shaft1: (cells) => cells.of(LAYSHAFT),
    motor: (cells) => `IF(OR(${cells.of("motor")}="",${cells.of("motor")}="none"),"none","other")`,
    accelTime: (cells) => `IF(${cells.of("inertia")}="","",${cells.of("accelTime")})`,
    startTorque(cells) {
      // MAX would pass over a torque that is text, where a product fails.
      const torques = peaks.map((name) => `IF(${cells.of(name)}="",0,${cells.of(name)}*${firstRatio(cells)})`);
      const peak = `MAX(${torques.join()})`;
      return `IF(${peak}=0,"",${peak})`;
    },
  });
}
