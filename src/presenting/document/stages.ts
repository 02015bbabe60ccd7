// The document of a drive in two stages, which stand side by side.
import { at } from "../../base/lookup";
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import { motionFigures } from "../motion/figures";
import { LAYSHAFT_NOTE } from "../recommend";
import { reportSteps } from "../report/report";
import { driveDrawing, sideBySide } from "./drawings";
import { driveFigures, dutyFigures, reportCall, type Asked } from "./driveInputs";
import { installationFigures, PART_COLUMNS, partRows, resultFigures } from "./driveResults";
import { headingIn } from "./entries";
import { input, optionsWorking, rangesWorking } from "./inputs";
import { literal, type CalculationDocument, type Entry, type Figure, type Table, type TitleBlock } from "./model";
import { priceSections } from "./prices";
import { NO_FIGURE, Report, type Judgement } from "./report";
import { firstOptions, LAYSHAFT, layshaftSpeed, PREFIXES, secondOptions } from "./stageInputs";
import { worse } from "./verdicts";

export type Pair<T> = [T, T];

const STAGES: Pair<string> = ["Stage 1", "Stage 2"];

const both = <T>(make: (stage: 0 | 1) => T): Pair<T> => [make(0), make(1)];

/** An entry of text, with some words before it. */
const after = (words: string, { value, formula }: Entry): Entry => ({
  value: words + String(value),
  formula: formula && ((cells) => `${literal(words)}&${formula(cells)}`),
});

const joined = (entries: readonly Entry[]): Entry => ({
  value: entries.map(({ value }) => value).join(" "),
  formula: (cells) =>
    `TRIM(${entries.map(({ value, formula }) => formula?.(cells) ?? literal(String(value))).join('&" "&')})`,
});

/** The rows of both stages, each marked with its stage's number. */
const stacked = (tables: Pair<Entry[][]>): Entry[][] =>
  tables.flatMap((rows, stage) => rows.map((row) => [after(`${stage + 1}: `, at(row, 0)), ...row.slice(1)]));

/** Each figure with its value in either stage, two figures to a row. */
function compared(stages: Pair<Figure[]>, system: UnitSystem): Table {
  const figures = [...new Map(stages.flat().map((figure) => [figure.label, figure])).values()];
  const halves = figures.map(({ label, unit }): Entry[] => [
    { value: headingIn(system, { heading: label, unit }) },
    ...stages.map((own, stage) => ({
      ...(own.find((figure) => figure.label === label) ?? { value: NO_FIGURE }),
      label: `${label} of stage ${stage + 1}`,
    })),
  ]);
  const columns = [{ heading: "", span: 2 }, ...STAGES.map((heading) => ({ heading, unit: "" }))];
  return {
    columns: [...columns, ...columns],
    rows: halves.flatMap((half, index) => (index % 2 === 0 ? [[...half, ...(halves[index + 1] ?? [])]] : [])),
  };
}

function judgementOf(stages: Pair<Judgement>): Judgement {
  const notesOf = ({ notes = [], liveNotes }: Judgement, stage: number): Entry =>
    after(`${at(STAGES, stage)}: `, { value: notes.join(" "), formula: liveNotes });
  const notes = joined([{ value: LAYSHAFT_NOTE }, ...stages.map(notesOf)]);
  return {
    verdict: {
      status: worse(both((stage) => stages[stage].verdict.status)),
      reasons: joined(both((stage) => after(`${STAGES[stage]}: `, stages[stage].verdict.reasons))),
    },
    checks: { ...stages[0].checks, rows: stacked(both((stage) => stages[stage].checks.rows)) },
    notes: [String(notes.value).trim()],
    liveNotes: notes.formula,
  };
}

/** `options` are the inputs for the options of the whole drive's load. */
export function documentOfStages(
  stages: Pair<Evaluation>,
  asked: Asked,
  options: readonly Figure[],
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const [first] = stages;
  const { catalogue } = first.drive.section;
  const say = plainVoice(system);
  const reports = both((stage) => new Report(reportSteps(stages[stage], say), PREFIXES[stage]));
  const table = (figures: (stage: 0 | 1) => Figure[]): Table => compared(both(figures), system);
  const shafts = [
    ["shaft1", LAYSHAFT],
    [LAYSHAFT, "shaft2"],
  ];
  const parts = both((stage) => partRows(reports[stage], stages[stage], system, shafts[stage]));
  return {
    heading: "Timing belt drive in two stages",
    system,
    titleBlock,
    ...judgementOf(both((stage) => reports[stage].judgement(stages[stage].findings, say))),
    asked: [...dutyFigures(first.load, asked), ...options, input(LAYSHAFT, "Layshaft", first.load.shaft2, "mm")],
    given: [
      { title: "Belts and pulleys", table: table((stage) => driveFigures(stages[stage].drive, PREFIXES[stage])) },
    ],
    parts: { columns: PART_COLUMNS, rows: stacked(parts) },
    drawing: sideBySide(both((stage) => driveDrawing(stages[stage], say, true))),
    results: [
      { title: "Results", table: table((stage) => resultFigures(reports[stage], stages[stage])) },
      { title: "Motor", figures: motionFigures(reports[0]) },
      ...priceSections(stages, asked.stock, say),
    ],
    installation: table((stage) => installationFigures(reports[stage], system)),
    sources: [...new Set(reports.flatMap((report) => report.sources(catalogue)))],
    workings: [
      rangesWorking(catalogue),
      optionsWorking(firstOptions(options, reports[1]), system, PREFIXES[0]),
      optionsWorking(secondOptions(options), system, PREFIXES[1]),
      reports[0].working((cells) => reportCall(cells, asked, PREFIXES[0]), "The first stage, step by step"),
      reports[1].working(
        (cells) => reportCall(cells, asked, PREFIXES[1], layshaftSpeed(cells)),
        "The second stage, step by step",
      ),
    ],
  };
}
