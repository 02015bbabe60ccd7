// The one evaluation of an axis: its mechanics, held to its rules.
import { tidy } from "../../base/format";
import type { OpenBelt } from "../../parts/openBelts";
import { verdictOf } from "../finding";
import { drivingPulley, mechanicsOf, type Axis, type DrivingPulley } from "./axis";
import type { AxisDuty } from "./duty";
import { checksOf, notesOn } from "./rules";
import type { Stock } from "./stock";

/** With its checks, but without the notes, which decide nothing. */
export function checkedAxis(drive: DrivingPulley, belt: OpenBelt, duty: AxisDuty): Axis {
  const mechanics = mechanicsOf(drive, belt, duty);
  const findings = checksOf(mechanics);
  return Object.assign(mechanics, { findings, verdict: verdictOf(findings) });
}

export const withNotes = (axis: Axis): Axis => ({
  ...axis,
  length: tidy(axis.length),
  findings: [...axis.findings, ...notesOn(axis)],
});

export const evaluateAxis = (stock: Stock, teeth: number, belt: OpenBelt, duty: AxisDuty): Axis =>
  withNotes(checkedAxis(drivingPulley(stock, teeth, duty), belt, duty));
