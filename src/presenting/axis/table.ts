// Ranked axes as a table.
import type { UnitSystem } from "../../base/units";
import { Voice, voiceOf } from "../../base/voice";
import { staticShaftLoad, type Axis } from "../../engineering/axis/axis";
import { Columns, columnsOf, type Cell, type ResultTable } from "../table";
import { axisBeltName } from "../wording/axis";
import { governingCells, sentencesOf } from "../wording/findings";

const COLUMNS = columnsOf({
  rank: "Rank",
  belt: "Belt",
  profile: "Profile",
  teeth: "Teeth",
  width: ["Width", "mm"],
  diameter: ["Pitch diameter", "mm"],
  rpm: ["Speed", "rpm"],
  torque: ["Torque", "Nm"],
  pull: ["Pull", "N"],
  tension: ["Tension", "N"],
  shaftLoad: ["Shaft load", "N"],
  governing: "Governing check",
  utilisation: ["Utilisation", "%"],
  stiffness: ["Stiffness", "N/mm"],
  deflection: ["Deflection", "mm"],
  naturalFrequency: ["Natural frequency", "Hz"],
  length: ["Length", "mm"],
  notes: "Notes",
});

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
  staticShaftLoad(axis),
  ...governingCells(axis.findings),
  axis.stiffness,
  axis.deflection,
  axis.naturalFrequency,
  axis.length,
  remarksOn(axis, say),
];

export const axisTable = (axes: readonly Axis[], system: UnitSystem = "metric"): ResultTable =>
  new Columns(COLUMNS, system).table(axes.map((axis, index) => cellsOf(axis, index + 1, voiceOf(system))));
