// The document of an axis. Each of its figures is a row of the axis's report, and stays that row when live.
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import type { Axis } from "../../engineering/axis/axis";
import { KINDS } from "../../engineering/axis/duty";
import { checkTable, REPORT_SPILL, reportedNotes, verdictEntries } from "../document/checks";
import { ReportRows } from "../document/drive";
import { input, REPORT } from "../document/driveInputs";
import type { CalculationDocument, Cells, Figure, Table, TitleBlock, Working } from "../document/model";
import { sourcesNamedIn } from "../document/sources";
import { sentencesOf } from "../wording/findings";
import { picturesSvg } from "./picture";
import { axisSketch, stiffnessChart } from "./pictures";
import { axisSteps } from "./report";

/** The inputs that AXISREPORT takes as arguments, in order. The others are its options. */
const ARGUMENTS = ["profile", "teeth", "width", "mass", "speed", "acceleration", "centre", "service"];

const drawn = (figure: Figure): Figure => ({ ...figure, drawn: true });

const askedFigures = ({ duty }: Axis): Figure[] => [
  { ...drawn(input("kind", "Kind", duty.kind)), hint: KINDS.join(", ") },
  drawn(input("mass", "Mass", duty.mass, "kg")),
  input("speed", "Speed", duty.speed, "m/s"),
  input("acceleration", "Acceleration", duty.acceleration, "m/s²"),
  drawn(input("centre", duty.kind === "omega" ? "Between the clamps" : "Centre distance", duty.centre, "mm")),
  input("service", "Service factor", duty.service),
  input("friction", "Coefficient of friction", duty.friction),
  // Left blank, it follows the kind when that is changed.
  drawn(
    input("incline", "Incline", duty.incline === (duty.kind === "lift" ? 90 : 0) ? undefined : duty.incline, "deg"),
  ),
  input("force", "Working force", duty.force || undefined, "N"),
  input("peakTorque", "Motor's peak torque", duty.peakTorque, "Nm"),
  input("shaft1", "Driver shaft", duty.shaft1, "mm"),
  input("minFrequency", "Least frequency", duty.minFrequency, "Hz"),
  input("maxDeflection", "Deflection allowed", duty.maxDeflection, "mm"),
];

const chosenFigures = ({ stock, teeth, belt, duty }: Axis): Figure[] =>
  [
    input("profile", "Profile", stock.section.profile.name),
    input("width", "Belt width", belt.width, "mm"),
    input("teeth", "Pulley teeth", teeth),
    input("belts", "Belts that share the load", duty.belts),
  ].map(drawn);

function partsTable(rows: ReportRows, { idler }: Axis): Table {
  const blank = { value: "" };
  const idlers = [{ value: "Flat idler" }, { value: "This diameter or more" }, rows.entry("Flat idlers")];
  return {
    columns: [
      { heading: "Part" },
      { heading: "To order", span: 2 },
      { heading: "Number", unit: "" },
      { heading: "Length", unit: "mm" },
      { heading: "Diameter", unit: "mm" },
      { heading: "Supply" },
    ],
    rows: [
      [
        { value: "Belt" },
        rows.entry("Timing belt"),
        rows.entry("Belts"),
        rows.entry("Belt length", "mm"),
        blank,
        blank,
      ],
      [
        { value: "Pulley" },
        rows.entry("Pulley"),
        rows.entry("Pulleys"),
        blank,
        rows.entry("Pitch diameter", "mm"),
        rows.entry("Pulley: supply"),
      ],
      ...(idler ? [[...idlers, blank, rows.entry("Least idler diameter", "mm"), blank]] : []),
    ].map((row) => row.map((entry, column) => (column === 3 ? { ...entry, decimals: 0 } : entry))),
  };
}

const resultFigures = (rows: ReportRows): Figure[] => [
  rows.figure("Pulley speed", "Speed of the pulley", "rpm"),
  rows.figure("Pull, without the factor", "Pull", "N"),
  rows.figure("Torque, accelerating", "Torque", "Nm"),
  rows.figure("Torque, at constant speed", "Torque at constant speed", "Nm"),
  rows.figure("Inertia at the shaft", "Inertia at the shaft", "kg·cm²"),
  rows.figure("Least stiffness", "Stiffness", "N/mm"),
  rows.figure("Deflection under the pull", "Deflection", "mm"),
  rows.figure("Natural frequency", "Natural frequency", "Hz"),
];

const installationFigures = (rows: ReportRows, { duty: { kind, incline } }: Axis): Figure[] => [
  rows.figure("Tension per span, at rest", "Static tension per span", "N"),
  rows.figure(incline ? "Span frequency, unloaded" : "Span frequency", "Span frequency", "Hz"),
  rows.figure(kind === "omega" ? "Span, carriage in the middle" : "Span: the return run", "Span", "mm"),
  ...(kind === "conveyor"
    ? [rows.figure("Centres on this belt", "Centre distance on that belt", "mm")]
    : [rows.figure("Take-up at a clamp", "Take-up at a clamp", "mm")]),
  rows.figure("Shaft load, at rest", "Static shaft load", "N"),
  rows.figure("Shaft load, running", "Running shaft load", "N"),
  ...(kind === "omega" ? [] : [rows.figure("Take-up at a shaft", "Take-up at a shaft", "mm")]),
];

function workingsOf(inputs: readonly Figure[], system: UnitSystem): Working[] {
  const names = inputs.flatMap(({ name }) => (name && !ARGUMENTS.includes(name) ? name : []));
  const options = names.map((name) => [name, (cells: Cells) => cells.of(name)]);
  const call = (cells: Cells): string =>
    `BELT.AXISREPORT(${[...ARGUMENTS.map((name) => cells.of(name)), cells.range("options")].join(",")})`;
  return [
    { name: "options", title: "Options, in metric units", rows: [...options, ["units", system], ["columns", "all"]] },
    { name: REPORT, title: "The calculation, step by step", rows: [[call]], spill: REPORT_SPILL },
  ];
}

export function axisDocument(axis: Axis, titleBlock: TitleBlock, system: UnitSystem): CalculationDocument {
  const { findings, stock, duty } = axis;
  const say = plainVoice(system);
  const steps = axisSteps(axis, say);
  const rows = new ReportRows(steps);
  const [asked, chosen] = [askedFigures(axis), chosenFigures(axis)];
  const sketch = axisSketch(axis, say);
  return {
    heading: duty.kind === "conveyor" ? "Timing belt conveyor" : "Timing belt axis",
    system,
    titleBlock,
    verdict: verdictEntries(findings, say, REPORT),
    asked,
    given: [{ title: "Belt and pulleys", figures: chosen }],
    parts: partsTable(rows, axis),
    drawing: { svg: picturesSvg([sketch, stiffnessChart(axis, say)]), caption: sketch.description },
    results: [{ title: "Results", figures: resultFigures(rows) }],
    checks: checkTable(findings, say, REPORT),
    installation: installationFigures(rows, axis),
    notes: sentencesOf(findings, "note", say),
    liveNotes: reportedNotes(REPORT),
    sources: sourcesNamedIn(
      stock.section.catalogue,
      steps.map(({ basis }) => basis),
    ),
    workings: workingsOf([...asked, ...chosen], system),
  };
}
