// What a drive's document takes from its report: the parts, the results and the figures for the fitter.
import { at } from "../../base/lookup";
import { unitIn, type UnitSystem } from "../../base/units";
import type { Evaluation } from "../../engineering/drive";
import { decimalsOf, roundedIn } from "../precision";
import { LARGE_PULLEY, LINES, SMALL_PULLEY } from "../report/lines";
import { PART_LINES, pulleyPartLines } from "../report/parts";
import type { Step } from "../steps";
import { literal, type Column, type Entry, type Figure, type Formula } from "./model";
import { NO_FIGURE, type Report } from "./report";

const ENDS = [
  { part: "Driver pulley", shaft: LINES.driverShaft },
  { part: "Driven pulley", shaft: LINES.drivenShaft },
];

/** Nobody must bore a pulley to a shaft that we only assumed, so such a shaft says so. */
function shaftEntry(report: Report, { shafts }: Evaluation, end: number, input: string, system: UnitSystem): Entry {
  const [line, shaft] = [at(ENDS, end).shaft, shafts[end]];
  const entry = report.entry(line);
  const decimals = system === "inch" ? 3 : 1;
  return {
    ...entry,
    value: shaft?.given === false ? `assumed ${roundedIn(system, shaft.diameter, "mm", decimals)}` : entry.value,
    decimals,
    formula(cells) {
      const diameter = report.lookup(line)(cells);
      return `IF(AND(${cells.of(input)}="",ISNUMBER(${diameter})),"assumed "&ROUND(${diameter},${decimals}),${diameter})`;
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

/** `shafts` name the inputs that give the two shafts. */
export function partRows(
  report: Report,
  evaluation: Evaluation,
  system: UnitSystem,
  shafts = ["shaft1", "shaft2"],
): Entry[][] {
  const pulleys = ENDS.map(({ part }, end) => {
    const lines = pulleyPartLines(end);
    return [
      { value: part },
      report.entry(lines.pulley),
      shaftEntry(report, evaluation, end, at(shafts, end), system),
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

function outputSpeed(report: Report, { drive: { geometry } }: Evaluation): Figure {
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

/** Such as "210 to 231 N". None, where the maker prints no band. */
function bandFigure(report: Report, label: string, id: string, system: UnitSystem): Figure[] {
  const [from, to] = ["from", "to"].map((end) => report.find({ id: `${id}.${end}` }));
  if (!from || !to) return [];
  const [unit, size] = unitIn(system, from.unit);
  const decimals = decimalsOf(Number(from.value) / size, unit);
  const shown = (end: Step): number => roundedIn(system, Number(report.entry(end).value), end.unit, decimals);
  const formula: Formula = (cells) => {
    const [least, most] = [from, to].map((end) => `ROUND(${report.lookup(end)(cells)},${decimals})`);
    return `IFERROR(${least}&" to "&${most}&" ${unit}",${literal(NO_FIGURE)})`;
  };
  return [{ label, value: `${shown(from)} to ${shown(to)} ${unit}`, formula }];
}

const BANDS = {
  newBeltTension: "Tension of a new belt",
  newBeltFrequency: "Frequency of a new belt",
  usedBeltTension: "Tension of a used belt",
  usedBeltFrequency: "Frequency of a used belt",
};

export const installationFigures = (report: Report, system: UnitSystem): Figure[] => [
  report.figure(LINES.tension, "Tension per span, at rest"),
  report.figure(LINES.frequency, "Span frequency"),
  ...Object.entries(BANDS).flatMap(([id, label]) => bandFigure(report, label, id, system)),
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
