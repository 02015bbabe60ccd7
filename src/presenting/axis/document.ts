// The document of an axis. Each of its figures is a line of the axis's report, and stays that line when live.
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import type { Axis } from "../../engineering/axis/axis";
import type { AxisDuty } from "../../engineering/axis/duty";
import { drawn, input, optionFigures, optionRows, optionsWorking, type Declared } from "../document/inputs";
import type { CalculationDocument, Cells, Figure, Table, TitleBlock } from "../document/model";
import { Report } from "../document/report";
import { cycleChart } from "../motion/chart";
import { motionFigures } from "../motion/figures";
import { AXIS_LINES as LINES } from "./lines";
import { picturesSvg } from "./picture";
import { axisSketch, stiffnessChart } from "./pictures";
import { axisSteps } from "./report";

/** The inputs that AXISREPORT takes as arguments, in order. */
const ARGUMENTS = ["profile", "teeth", "width", "mass", "speed", "acceleration", "centre", "service"];

type Options = Partial<Record<keyof AxisDuty, Declared>>;

const argumentFigures = ({ duty }: Axis): Figure[] => [
  input("mass", "Mass", duty.mass, "kg"),
  input("speed", "Speed", duty.speed, "m/s"),
  input("acceleration", "Acceleration", duty.acceleration, "m/s²"),
  input("centre", duty.kind === "omega" ? "Between the clamps" : "Centre distance", duty.centre, "mm"),
  input("service", "Service factor", duty.service),
];

/** An incline that is left blank follows the kind when that is changed. */
function givenOptions({ duty }: Axis, options: Options): Figure[] {
  const incline = duty.incline === (duty.kind === "lift" ? 90 : 0) ? undefined : duty.incline;
  return optionFigures(options, { ...duty, incline, force: duty.force || undefined });
}

const chosenFigures = ({ stock, teeth, belt }: Axis): Figure[] => [
  input("profile", "Profile", stock.section.profile.name),
  input("width", "Belt width", belt.width, "mm"),
  input("teeth", "Pulley teeth", teeth),
];

/** The inputs that the sketch and the stiffness show. The chart of a cycle rests on them all. */
const SKETCHED = ["kind", "mass", "centre", "incline", "carriage", "belts", "profile", "width", "teeth"];

function partsTable(report: Report, { idler }: Axis): Table {
  const blank = { value: "" };
  const idlers = [{ value: "Flat idler" }, { value: "This diameter or more" }, report.entry(LINES.idlers)];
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
      [{ value: "Belt" }, ...[LINES.belt, LINES.belts, LINES.length].map((line) => report.entry(line)), blank, blank],
      [
        { value: "Pulley" },
        report.entry(LINES.pulley),
        report.entry(LINES.pulleys),
        blank,
        report.entry(LINES.diameter),
        report.entry(LINES.supply),
      ],
      ...(idler ? [[...idlers, blank, report.entry(LINES.idler), blank]] : []),
    ].map((row) => row.map((entry, column) => (column === 3 ? { ...entry, decimals: 0 } : entry))),
  };
}

const resultFigures = (report: Report): Figure[] => [
  report.figure(LINES.rpm, "Pulley speed"),
  report.figure(LINES.pull, "Pull, without the factor"),
  report.figure(LINES.torque, "Torque, accelerating"),
  report.figure(LINES.steadyTorque, "Torque, at constant speed"),
  report.figure(LINES.inertia),
  report.figure(LINES.stiffness, "Least stiffness"),
  report.figure(LINES.deflection, "Deflection under the pull"),
  report.figure(LINES.naturalFrequency),
  ...motionFigures(report),
];

const installationFigures = (report: Report, { duty: { kind, incline } }: Axis): Figure[] => [
  report.figure(LINES.tension, "Tension per span, at rest"),
  report.figure(LINES.frequency, incline ? "Span frequency, unloaded" : "Span frequency"),
  report.figure(LINES.span, kind === "omega" ? "Span, carriage in the middle" : "Span: the return run"),
  kind === "conveyor" ? report.figure(LINES.centreOnBelt, "Centres on this belt") : report.figure(LINES.clampTakeUp),
  report.figure(LINES.shaftLoad, "Shaft load, at rest"),
  report.figure(LINES.runningShaftLoad, "Shaft load, running"),
  ...report.figureIf(LINES.shaftTakeUp),
];

const call = (cells: Cells): string =>
  `BELT.AXISREPORT(${[...ARGUMENTS.map((name) => cells.of(name)), cells.range("options")].join(",")})`;

/** `options` declares those of AXISREPORT that bear on the calculation. */
export function axisDocument(
  axis: Axis,
  options: Options,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const { findings, stock, duty, motion } = axis;
  const say = plainVoice(system);
  const report = new Report(axisSteps(axis, say));
  const given = givenOptions(axis, options);
  const [sketch, cycle] = [axisSketch(axis, say), motion && cycleChart(motion, say)];
  const marked = (figure: Figure): Figure => (cycle || SKETCHED.includes(figure.name ?? "") ? drawn(figure) : figure);
  return {
    heading: duty.kind === "conveyor" ? "Timing belt conveyor" : "Timing belt axis",
    system,
    titleBlock,
    asked: [...argumentFigures(axis), ...given].map(marked),
    given: [{ title: "Belt and pulleys", figures: chosenFigures(axis).map(marked) }],
    parts: partsTable(report, axis),
    drawing: {
      svg: picturesSvg([sketch, stiffnessChart(axis, say), ...(cycle ? [cycle] : [])]),
      caption: sketch.description,
    },
    results: [{ title: "Results", figures: resultFigures(report) }],
    installation: installationFigures(report, axis),
    ...report.judgement(findings, say),
    sources: report.sources(stock.section.catalogue),
    workings: [optionsWorking([...optionRows(given), ["columns", "all"]], system), report.working(call)],
  };
}
