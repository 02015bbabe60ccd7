// The document of a two-pulley drive.
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import { motionFigures } from "../motion/figures";
import { reportSteps } from "../report/report";
import { cycleDrawings, driveDrawing, sideBySide } from "./drawings";
import { driveFigures, dutyFigures, reportCall, type Asked } from "./driveInputs";
import { installationFigures, PART_COLUMNS, partRows, resultFigures } from "./driveResults";
import { drawn, optionRows, optionsWorking, rangesWorking } from "./inputs";
import type { CalculationDocument, Figure, TitleBlock } from "./model";
import { priceSections } from "./prices";
import { Report } from "./report";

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
  const charts = cycleDrawings(evaluation, say);
  const duty = [...dutyFigures(load, asked), ...options];
  return {
    heading: "Timing belt drive",
    system,
    titleBlock,
    ...report.judgement(findings, say),
    asked: charts.length > 0 ? duty.map(drawn) : duty,
    given: [{ title: "Belt and pulleys", figures: driveFigures(drive) }],
    parts: { columns: PART_COLUMNS, rows: partRows(report, evaluation, system) },
    drawing: sideBySide([driveDrawing(evaluation, say, charts.length > 0), ...charts]),
    results: [
      { title: "Results", figures: [...resultFigures(report, evaluation), ...motionFigures(report)] },
      ...priceSections([evaluation], asked.stock, say),
    ],
    installation: installationFigures(report, system),
    sources: report.sources(catalogue),
    workings: [
      rangesWorking(catalogue),
      optionsWorking([...optionRows(options), ["columns", "all"]], system),
      report.working((cells) => reportCall(cells, asked)),
    ],
  };
}
