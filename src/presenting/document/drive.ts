// The document of a two-pulley drive. Each of its figures is a row of the drive's report, and stays that row when live.
import { Problem } from "../../base/problem";
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import { beltOf, type Evaluation } from "../../engineering/drive";
import type { Shaft } from "../../engineering/shafts";
import { designationOf } from "../../parts/belt";
import { driveScene } from "../drawing/scene";
import { svgOf } from "../drawing/svg";
import { roundedIn } from "../precision";
import { reportSteps } from "../report/report";
import type { Step } from "../steps";
import { sentencesOf } from "../wording/findings";
import { checkTable, NO_FIGURE, reported, reportedNotes, verdictEntries } from "./checks";
import { askedFigures, driveFigures, REPORT, workingsOf, type Asked } from "./driveInputs";
import type { CalculationDocument, Entry, Figure, Table, TitleBlock } from "./model";
import { sourcesNamedIn } from "./sources";

/** Gives the rows of a report as entries, and remembers what they rest on. */
export class ReportRows {
  readonly bases: string[] = [];

  constructor(private readonly steps: readonly Step[]) {}

  private find(name: string): Step | undefined {
    const step = this.steps.find(({ quantity }) => quantity === name);
    if (step) this.bases.push(step.basis);
    return step;
  }

  entry(name: string, unit?: string): Entry {
    const { value = NO_FIGURE } = this.find(name) ?? {};
    return { value: value instanceof Problem ? NO_FIGURE : value, unit, formula: reported(REPORT, name) };
  }

  figure(label: string, name: string, unit?: string): Figure {
    return { label, ...this.entry(name, unit) };
  }
}

/** Nobody must bore a pulley to a shaft that we only assumed, so such a shaft says so. */
function shaftEntry(rows: ReportRows, end: string, input: string, shaft: Shaft | undefined, system: UnitSystem): Entry {
  const entry = rows.entry(`${end} shaft`, "mm");
  const decimals = system === "inch" ? 3 : 1;
  return {
    ...entry,
    value: shaft?.given === false ? `assumed ${roundedIn(system, shaft.diameter, "mm", decimals)}` : entry.value,
    decimals,
    formula(cells) {
      const diameter = reported(REPORT, `${end} shaft`)(cells);
      return `IF(AND(${cells.of(input)}="",ISNUMBER(${diameter})),"assumed "&ROUND(${diameter},${decimals}),${diameter})`;
    },
  };
}

function partsTable(rows: ReportRows, { shafts }: Evaluation, system: UnitSystem): Table {
  const pulley = (end: string, index: number): Entry[] => [
    { value: `${end} pulley` },
    rows.entry(`${end} pulley`),
    shaftEntry(rows, end, `shaft${index + 1}`, shafts[index], system),
    { ...rows.entry(`${end} pulley: largest bore`, "mm"), decimals: system === "inch" ? 3 : 2 },
    rows.entry(`${end} pulley: taper bush`),
    rows.entry(`${end} pulley: key`),
    rows.entry(`${end} pulley: supply`),
  ];
  const blanks = Array<Entry>(4).fill({ value: "" });
  return {
    columns: [
      { heading: "Part" },
      { heading: "To order", span: 2 },
      { heading: "Shaft", unit: "mm" },
      { heading: "Max. bore", unit: "mm" },
      { heading: "Taper bush" },
      { heading: "Key" },
      { heading: "Supply" },
    ],
    rows: [
      [{ value: "Belt" }, rows.entry("Timing belt"), ...blanks, rows.entry("Timing belt: supply")],
      pulley("Driver", 0),
      pulley("Driven", 1),
    ],
  };
}

function outputSpeed(rows: ReportRows, { drive: { geometry } }: Evaluation): Figure {
  const [small, large] = ["Speed of the small pulley", "Speed of the large pulley"];
  const [ratio, ifLarge, ifSmall] = [
    reported(REPORT, "Transmission ratio"),
    reported(REPORT, large),
    reported(REPORT, small),
  ];
  return {
    ...rows.figure("Output speed", geometry.z2 >= geometry.z1 ? large : small, "rpm"),
    formula: (cells) => `IF(${ratio(cells)}>=1,${ifLarge(cells)},${ifSmall(cells)})`,
  };
}

const resultFigures = (rows: ReportRows, evaluation: Evaluation): Figure[] => [
  rows.figure("Centre distance", "Centre distance", "mm"),
  outputSpeed(rows, evaluation),
  rows.figure("Service factor applied", "Service factor"),
  rows.figure("Belt speed", "Belt speed", "m/s"),
  rows.figure("Power × service factor", "Design power", "kW"),
  rows.figure("Rated power", "Power rating for the belt width", "kW"),
];

const installationFigures = (rows: ReportRows, { motor }: Evaluation): Figure[] => [
  rows.figure("Tension per span, at rest", "Static belt tension per span", "N"),
  rows.figure("Span frequency", "Natural frequency of the span", "Hz"),
  rows.figure("Test force at mid-span", "Tension test force", "N"),
  rows.figure("Deflection under that force", "Tension test deflection", "mm"),
  rows.figure("Travel inwards, to fit", "Least centre adjustment for fitting", "mm"),
  rows.figure("Travel outwards, to tension", "Least centre adjustment for tensioning", "mm"),
  rows.figure("Shaft load, at rest", "Static shaft load", "N"),
  rows.figure("Shaft load, running", "Running shaft load", "N"),
  rows.figure("Flanges", "Flanges"),
  rows.figure("Balancing", "Balancing"),
  ...(motor?.radialLoad ? [rows.figure("Motor allows, by one maker", "Radial load that the motor allows", "N")] : []),
];

export function driveDocument(
  evaluation: Evaluation,
  asked: Asked,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const { drive, findings } = evaluation;
  const say = plainVoice(system);
  const rows = new ReportRows(reportSteps(evaluation, say));
  const belt = designationOf(beltOf(drive));
  const inputs = askedFigures(evaluation, asked);
  const shown = {
    parts: partsTable(rows, evaluation, system),
    results: [{ title: "Results", figures: resultFigures(rows, evaluation) }],
    installation: installationFigures(rows, evaluation),
  };
  return {
    heading: "Timing belt drive",
    system,
    titleBlock,
    verdict: verdictEntries(findings, say, REPORT),
    asked: inputs,
    given: [{ title: "Belt and pulleys", figures: driveFigures(drive) }],
    ...shown,
    drawing: {
      svg: svgOf(driveScene(drive), belt, { system }),
      caption: `${belt} on ${drive.geometry.z1} and ${drive.geometry.z2} teeth, to scale`,
    },
    checks: checkTable(findings, say, REPORT),
    notes: sentencesOf(findings, "note", say),
    liveNotes: reportedNotes(REPORT),
    sources: sourcesNamedIn(drive.section.catalogue, [...rows.bases, ...findings.map(({ source }) => source)]),
    workings: workingsOf(drive.section.catalogue, inputs, system),
  };
}
