// The document of a two-pulley drive.
import { Problem } from "../../base/problem";
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import { beltOf, type Evaluation } from "../../engineering/drive";
import { designationOf } from "../../parts/belt";
import { driveScene } from "../drawing/scene";
import { svgOf } from "../drawing/svg";
import { reportSteps } from "../report/report";
import type { Step } from "../steps";
import { NO_FIGURE, reported } from "./checks";
import { driveFigures, dutyFigures, REPORT, reportCall, type Asked } from "./driveInputs";
import { installationFigures, PART_COLUMNS, partRows, resultFigures } from "./driveResults";
import { optionRows, optionsWorking, rangesWorking } from "./inputs";
import type { CalculationDocument, Entry, Figure, TitleBlock } from "./model";
import { Report } from "./report";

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

/** `options` are the inputs that REPORT takes as options. */
export function documentOfDrive(
  evaluation: Evaluation,
  asked: Asked,
  options: readonly Figure[],
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const { drive, load, findings } = evaluation;
  const { catalogue } = drive.section;
  const say = plainVoice(system);
  const report = new Report(reportSteps(evaluation, say));
  const belt = designationOf(beltOf(drive));
  return {
    heading: "Timing belt drive",
    system,
    titleBlock,
    ...report.judgement(findings, say),
    asked: [...dutyFigures(load, asked), ...options],
    given: [{ title: "Belt and pulleys", figures: driveFigures(drive) }],
    parts: { columns: PART_COLUMNS, rows: partRows(report, evaluation, system) },
    drawing: {
      svg: svgOf(driveScene(drive), belt, { system }),
      caption: `${belt} on ${drive.geometry.z1} and ${drive.geometry.z2} teeth, to scale`,
    },
    results: [{ title: "Results", figures: resultFigures(report, evaluation) }],
    installation: installationFigures(report),
    sources: report.sources(catalogue),
    workings: [
      rangesWorking(catalogue),
      optionsWorking([...optionRows(options), ["columns", "all"]], system),
      report.working((cells) => reportCall(cells, asked)),
    ],
  };
}
