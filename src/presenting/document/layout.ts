// The document of a layout. Each of its figures is a line of the layout's report, and stays that line when live.
import type { UnitSystem } from "../../base/units";
import { plainVoice, type Voice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import type { Layout, LayoutSettings } from "../../engineering/layout/layout";
import type { Loads } from "../../engineering/layout/loads";
import { findingsOf } from "../../engineering/layout/order";
import type { Pulley } from "../../engineering/layout/pulleys";
import { layoutScene } from "../drawing/scene";
import { svgOf } from "../drawing/svg";
import {
  beltText,
  layoutNotes,
  layoutSteps,
  layoutVerdictText,
  lineOfPlace,
  lineOfRow,
  worstOfEach,
} from "../report/layout";
import { checkName } from "../wording/findings";
import { checkTable, literal, NO_FIGURE, reported, reportedNotes, verdictEntries } from "./checks";
import { ReportRows } from "./drive";
import { REPORT } from "./driveInputs";
import { askedFigures, pulleySection, workingsOf } from "./layoutInputs";
import type { CalculationDocument, Entry, Figure, Formula, Table, TitleBlock } from "./model";
import { sourcesNamedIn } from "./sources";

/** A layout, with what it was found from. */
export interface LayoutWork {
  /** As they were given, before a tensioner moved. */
  pulleys: readonly Pulley[];
  settings: LayoutSettings;
  layout: Layout;
  loads: Loads;
}

function partsTable(rows: ReportRows, { pulleys }: Layout): Table {
  const pulley = (index: number): Entry[] => [
    rows.entry(lineOfRow(index, "name")),
    rows.entry(lineOfRow(index, "part")),
    rows.entry(lineOfRow(index, "largest bore"), "mm"),
    rows.entry(lineOfRow(index, "taper bush")),
    rows.entry(lineOfRow(index, "supply")),
  ];
  return {
    columns: [
      { heading: "Part", span: 2 },
      { heading: "To order", span: 3 },
      { heading: "Max. bore", unit: "mm" },
      { heading: "Taper bush" },
      { heading: "Supply" },
    ],
    rows: [
      [{ value: "Belt" }, rows.entry("Belt"), { value: "" }, { value: "" }, rows.entry("Belt: supply")],
      ...pulleys.flatMap(({ clamp }, index) => (clamp ? [] : [pulley(index)])),
    ],
  };
}

const STATION_COLUMNS = [
  { line: "name", heading: "Name" },
  { line: "wrap", heading: "Wrap", unit: "deg" },
  { line: "teeth in mesh", heading: "Teeth in mesh", decimals: 1 },
  { line: "span", heading: "To next", unit: "mm" },
  { line: "speed", heading: "Speed", unit: "rpm" },
  { line: "shaft load", heading: "Load", unit: "N" },
  { line: "utilisation", heading: "Used", unit: "%", bars: true, decimals: 0 },
  { line: "result", heading: "Result", verdicts: true },
];

const stationTable = (rows: ReportRows, { pulleys }: Layout): Table => ({
  columns: STATION_COLUMNS,
  rows: pulleys.map((_, index) =>
    STATION_COLUMNS.map(({ line, unit, decimals }) => ({ ...rows.entry(lineOfRow(index, line), unit), decimals })),
  ),
});

function resultFigures(rows: ReportRows, { cut }: Layout): Figure[] {
  const speed = rows.figure("Belt speed", "Belt speed", "m/s");
  if (cut)
    return [
      rows.figure("Length to cut", "Length to cut", "mm"),
      { ...rows.figure("Teeth to cut", "Teeth to cut"), decimals: 0 },
      rows.figure("From clamp to clamp", "Path length", "mm"),
      speed,
    ];
  return [
    rows.figure("Length of the path", "Path length", "mm"),
    speed,
    rows.figure("Rated as", "Rated as"),
    rows.figure("Service factor applied", "Service factor"),
  ];
}

function installationFigures(rows: ReportRows, { movable }: Layout): Figure[] {
  const tension = [
    rows.figure("Tension per span, at rest", "Static belt tension per span", "N"),
    rows.figure("Longest span", "Longest span"),
    rows.figure("Frequency of that span", "Longest span: frequency", "Hz"),
    rows.figure("Length of that span", "Longest span: length", "mm"),
  ];
  if (!movable) return tension;
  return [
    ...tension,
    rows.figure("Tensioner set to x", "Tensioner: x", "mm"),
    rows.figure("Tensioner set to y", "Tensioner: y", "mm"),
    rows.figure("Its travel takes belts from", "Tensioner: shortest belt", "mm"),
    rows.figure("Its travel takes belts up to", "Tensioner: longest belt", "mm"),
  ];
}

/** What a layout has no figure for is not printed, but has its place on a live sheet, where an edit may bring one. */
const asKnown = (figure: Figure): Figure => ({ ...figure, liveOnly: figure.value === NO_FIGURE });

/** A row for each check at the pulley where it fares worst, which on a live sheet may come to be another. */
function checksOf(findings: readonly Finding[], say: Voice): Table {
  const worst = worstOfEach(findings);
  const table = checkTable(worst, say, REPORT);
  const placed = (finding: Finding): Formula => {
    const name = checkName(finding);
    return (cells) => `${reported(REPORT, lineOfPlace(name))(cells)}&${literal(`: ${name}`)}`;
  };
  const rows = table.rows.map(([label = { value: "" }, ...figures]) => {
    const finding = worst.find((it) => label.value === `${it.station}: ${checkName(it)}`);
    return [finding ? { ...label, formula: placed(finding) } : label, ...figures];
  });
  return { ...table, rows };
}

export function layoutDocument(
  { pulleys, settings, layout, loads }: LayoutWork,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const say = plainVoice(system, {});
  const findings = findingsOf(layout, loads);
  const rows = new ReportRows(layoutSteps(layout, loads, say));
  const belt = beltText(layout, say) ?? `${layout.choice.profile.name} layout`;
  const asked = askedFigures(layout, settings);
  const { status, reasons } = verdictEntries(findings, say, REPORT);
  const shown = {
    parts: partsTable(rows, layout),
    results: [
      { title: "Results", figures: resultFigures(rows, layout).map(asKnown) },
      { title: "At each pulley, with the static load on its shaft", table: stationTable(rows, layout) },
    ],
    installation: installationFigures(rows, layout).map(asKnown),
  };
  return {
    heading: layout.cut ? "Open belt layout" : "Belt layout",
    system,
    titleBlock,
    verdict: { status, reasons: { ...reasons, value: layoutVerdictText(layout, findings, say) } },
    asked,
    given: [pulleySection(pulleys, settings)],
    ...shown,
    drawing: { svg: svgOf(layoutScene(layout), belt, { system }), caption: `${belt}, to scale` },
    checks: checksOf(findings, say),
    notes: layoutNotes(layout, findings, say),
    liveNotes: reportedNotes(REPORT),
    sources: sourcesNamedIn(layout.choice.catalogue, [...rows.bases, ...findings.map(({ source }) => source)]),
    workings: workingsOf(layout, asked, system),
  };
}
