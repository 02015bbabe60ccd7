// What a drive's document takes from its report: the parts, the results and the figures for the fitter.
import { at } from "../../base/lookup";
import type { UnitSystem } from "../../base/units";
import type { Evaluation } from "../../engineering/drive";
import { roundedIn } from "../precision";
import { LARGE_PULLEY, LINES, SMALL_PULLEY } from "../report/lines";
import { PART_LINES, pulleyPartLines } from "../report/parts";
import type { Column, Entry, Figure } from "./model";
import type { Report } from "./report";

const ENDS = [
  { part: "Driver pulley", shaft: LINES.driverShaft },
  { part: "Driven pulley", shaft: LINES.drivenShaft },
];

/** Nobody must bore a pulley to a shaft that we only assumed, so such a shaft says so. */
function shaftEntry(report: Report, { shafts }: Evaluation, end: number, system: UnitSystem): Entry {
  const [line, shaft] = [at(ENDS, end).shaft, shafts[end]];
  const entry = report.entry(line);
  const decimals = system === "inch" ? 3 : 1;
  return {
    ...entry,
    value: shaft?.given === false ? `assumed ${roundedIn(system, shaft.diameter, "mm", decimals)}` : entry.value,
    decimals,
    formula(cells) {
      const diameter = report.lookup(line)(cells);
      return `IF(AND(${cells.of(`${report.prefix}shaft${end + 1}`)}="",ISNUMBER(${diameter})),"assumed "&ROUND(${diameter},${decimals}),${diameter})`;
    },
  };
}

export const PART_COLUMNS: Column[] = [
  { heading: "Part" },
  { heading: "To order", span: 2 },
  { heading: "Shaft", unit: "mm" },
  { heading: "Max. bore", unit: "mm" },
  { heading: "Taper bush" },
  { heading: "Key" },
  { heading: "Supply" },
];

export function partRows(report: Report, evaluation: Evaluation, system: UnitSystem): Entry[][] {
  const pulleys = ENDS.map(({ part }, end) => {
    const lines = pulleyPartLines(end);
    return [
      { value: part },
      report.entry(lines.pulley),
      shaftEntry(report, evaluation, end, system),
      { ...report.entry(lines.largestBore), decimals: system === "inch" ? 3 : 2 },
      ...[lines.bush, lines.key, lines.supply].map((line) => report.entry(line)),
    ];
  });
  const blanks = Array<Entry>(4).fill({ value: "" });
  return [
    [{ value: "Belt" }, report.entry(PART_LINES.belt), ...blanks, report.entry(PART_LINES.beltSupply)],
    ...pulleys,
  ];
}

export function outputSpeed(report: Report, { drive: { geometry } }: Evaluation): Figure {
  const [small, large] = [SMALL_PULLEY.speed, LARGE_PULLEY.speed];
  return {
    ...report.figure(geometry.z2 >= geometry.z1 ? large : small, "Output speed"),
    formula(cells) {
      const [ratio, ifLarge, ifSmall] = [LINES.ratio, large, small].map((line) => report.lookup(line)(cells));
      return `IF(${ratio}>=1,${ifLarge},${ifSmall})`;
    },
  };
}

export const resultFigures = (report: Report, evaluation: Evaluation): Figure[] => [
  report.figure(LINES.centre),
  outputSpeed(report, evaluation),
  report.figure(LINES.service, "Service factor applied"),
  report.figure(LINES.beltSpeed),
  report.figure(LINES.designPower, "Power × service factor"),
  report.figure(LINES.rating, "Rated power"),
];

export const installationFigures = (report: Report): Figure[] => [
  report.figure(LINES.tension, "Tension per span, at rest"),
  report.figure(LINES.frequency, "Span frequency"),
  report.figure(LINES.testForce, "Test force at mid-span"),
  report.figure(LINES.testDeflection, "Deflection under that force"),
  report.figure(LINES.fittingTravel, "Travel inwards, to fit"),
  report.figure(LINES.tensioningTravel, "Travel outwards, to tension"),
  report.figure(LINES.shaftLoad, "Shaft load, at rest"),
  report.figure(LINES.runningShaftLoad, "Shaft load, running"),
  report.figure(LINES.flanges),
  report.figure(LINES.balancing),
  ...report.figureIf(LINES.radialLoad, "Motor allows, by one maker"),
];
