// The document of a layout.
import type { UnitSystem } from "../../base/units";
import { plainVoice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import type { Layout, LayoutSettings } from "../../engineering/layout/layout";
import type { Loads } from "../../engineering/layout/loads";
import { findingsOf } from "../../engineering/layout/order";
import type { Pulley } from "../../engineering/layout/pulleys";
import { layoutScene } from "../drawing/scene";
import { svgOf } from "../drawing/svg";
import {
  beltText,
  LAYOUT_LINES as LINES,
  layoutSteps,
  placeLine,
  ROW_LINES,
  rowLine,
  worstOfEach,
} from "../report/layout";
import { checkName } from "../wording/findings";
import { optionRows, optionsWorking, rangesWorking } from "./inputs";
import { layoutCall, profileFigures, pulleySection } from "./layoutInputs";
import { literal, type CalculationDocument, type Entry, type Figure, type Table, type TitleBlock } from "./model";
import { NO_FIGURE, Report } from "./report";

/** A layout, with what it was found from. */
export interface LayoutWork {
  /** As they were given, before a tensioner moved. */
  pulleys: readonly Pulley[];
  settings: LayoutSettings;
  layout: Layout;
  loads: Loads;
}

function partsTable(report: Report, { pulleys }: Layout): Table {
  const { name, part, largestBore, bush, supply } = ROW_LINES;
  const pulley = (index: number): Entry[] =>
    [name, part, largestBore, bush, supply].map((line) => report.entry(rowLine(index, line)));
  return {
    columns: [
      { heading: "Part", span: 2 },
      { heading: "To order", span: 3 },
      { heading: "Max. bore", unit: "mm" },
      { heading: "Taper bush" },
      { heading: "Supply" },
    ],
    rows: [
      [{ value: "Belt" }, report.entry(LINES.belt), { value: "" }, { value: "" }, report.entry(LINES.supply)],
      ...pulleys.flatMap(({ clamp }, index) => (clamp ? [] : [pulley(index)])),
    ],
  };
}

const STATION_COLUMNS = [
  { line: ROW_LINES.name, heading: "Name" },
  { line: ROW_LINES.wrap, heading: "Wrap", unit: "deg" },
  { line: ROW_LINES.teethInMesh, heading: "Teeth in mesh", decimals: 1 },
  { line: ROW_LINES.span, heading: "To next", unit: "mm" },
  { line: ROW_LINES.speed, heading: "Speed", unit: "rpm" },
  { line: ROW_LINES.shaftLoad, heading: "Load", unit: "N" },
  { line: ROW_LINES.utilisation, heading: "Used", unit: "%", bars: true, decimals: 0 },
  { line: ROW_LINES.result, heading: "Result", verdicts: true },
];

const stationTable = (report: Report, { pulleys }: Layout): Table => ({
  columns: STATION_COLUMNS,
  rows: pulleys.map((_, index) =>
    STATION_COLUMNS.map(({ line, decimals }) => ({ ...report.entry(rowLine(index, line)), decimals })),
  ),
});

function resultFigures(report: Report, { cut }: Layout): Figure[] {
  const speed = report.figure(LINES.beltSpeed);
  if (cut)
    return [
      report.figure(LINES.cut),
      { ...report.figure(LINES.cutTeeth), decimals: 0 },
      report.figure(LINES.path, "From clamp to clamp"),
      speed,
    ];
  return [
    report.figure(LINES.path, "Length of the path"),
    speed,
    report.figure(LINES.range),
    report.figure(LINES.service, "Service factor applied"),
  ];
}

function installationFigures(report: Report, { movable }: Layout): Figure[] {
  const tension = [
    report.figure(LINES.tension, "Tension per span, at rest"),
    report.figure(LINES.span),
    report.figure(LINES.frequency, "Frequency of that span"),
    report.figure(LINES.spanLength, "Length of that span"),
  ];
  if (!movable) return tension;
  return [
    ...tension,
    report.figure(LINES.tensionerX, "Tensioner set to x"),
    report.figure(LINES.tensionerY, "Tensioner set to y"),
    report.figure(LINES.shortestBelt, "Its travel takes belts from"),
    report.figure(LINES.longestBelt, "Its travel takes belts up to"),
  ];
}

/** What a layout has no figure for is not printed, but has its place on a live sheet, where an edit may bring one. */
const asKnown = (figure: Figure): Figure => ({ ...figure, liveOnly: figure.value === NO_FIGURE });

/** A check is named with the pulley where it fares worst, which on a live sheet may come to be another. */
function placedCheck(report: Report, finding: Finding): Entry {
  if (!finding.station) return { value: checkName(finding) };
  const name = `: ${checkName(finding)}`;
  const place = report.lookup(placeLine(finding));
  return { value: finding.station + name, formula: (cells) => `${place(cells)}&${literal(name)}` };
}

/** `options` are the inputs that LAYOUT takes as options. */
export function documentOfLayout(
  { pulleys, settings, layout, loads }: LayoutWork,
  options: readonly Figure[],
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const { catalogue, profile } = layout.choice;
  const say = plainVoice(system, {});
  const report = new Report(layoutSteps(layout, loads, say));
  const belt = beltText(layout, say) ?? `${profile.name} layout`;
  return {
    heading: layout.cut ? "Open belt layout" : "Belt layout",
    system,
    titleBlock,
    ...report.judgement(worstOfEach(findingsOf(layout, loads)), say, (finding) => placedCheck(report, finding)),
    asked: [...profileFigures(layout), ...options],
    given: [pulleySection(pulleys, settings)],
    parts: partsTable(report, layout),
    drawing: { svg: svgOf(layoutScene(layout), belt, { system }), caption: `${belt}, to scale` },
    results: [
      { title: "Results", figures: resultFigures(report, layout).map(asKnown) },
      { title: "At each pulley, with the static load on its shaft", table: stationTable(report, layout) },
    ],
    installation: installationFigures(report, layout).map(asKnown),
    sources: report.sources(catalogue),
    workings: [
      rangesWorking(catalogue),
      optionsWorking([...optionRows(options), ["open", layout.cut ? "yes" : "no"], ["report", "yes"]], system),
      report.working(layoutCall),
    ],
  };
}
