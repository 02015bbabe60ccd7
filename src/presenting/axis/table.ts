// Ranked axes as a table.
import type { UnitSystem } from "../../base/units";
import { Voice, voiceOf } from "../../base/voice";
import type { Axis } from "../../engineering/axis/axis";
import { Columns, type Cell, type ResultTable } from "../table";
import { axisBeltName } from "../wording/axis";
import { governingCells, sentencesOf } from "../wording/findings";

const HEADINGS = [
  "Rank",
  "Belt",
  "Profile",
  "Teeth",
  "Width (mm)",
  "Pitch diameter (mm)",
  "Speed (rpm)",
  "Torque (Nm)",
  "Pull (N)",
  "Tension (N)",
  "Shaft load (N)",
  "Governing check",
  "Utilisation (%)",
  "Stiffness (N/mm)",
  "Deflection (mm)",
  "Natural frequency (Hz)",
  "Length (mm)",
  "Notes",
];

const remarksOn = ({ findings }: Axis, say: Voice): string =>
  [...sentencesOf(findings, "warn", say), ...sentencesOf(findings, "note", say)].join(" ");

const cellsOf = (axis: Axis, rank: number, say: Voice): Cell[] => [
  rank,
  axisBeltName(axis),
  axis.stock.section.profile.name,
  axis.teeth,
  axis.belt.width,
  axis.diameter,
  axis.point.rpm,
  axis.torque,
  axis.pull,
  axis.tension,
  2 * axis.tension,
  ...governingCells(axis.findings),
  axis.stiffness,
  axis.deflection,
  axis.naturalFrequency,
  axis.length,
  remarksOn(axis, say),
];

export const axisTable = (axes: readonly Axis[], system: UnitSystem = "metric"): ResultTable =>
  new Columns(HEADINGS, system).table(axes.map((axis, index) => cellsOf(axis, index + 1, voiceOf(system))));
