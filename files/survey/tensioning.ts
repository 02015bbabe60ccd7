// The sheet that a fitter takes round the plant: a line for each drive, with room to write the reading.
import { TENSIONING_COLUMNS, TENSIONING_METHOD, tensioningCells } from "../../src/api/drives";
import { headingOf, type Column } from "../../src/api/lists";
import { unitIn, type Cell, type UnitSystem } from "../../src/api/values";
import { reportSheet } from "../plan/report";
import type { ListSheet } from "./sheets";

/** Some 300 pages. */
const MOST_LINES = 5000;
const MOST_NAMED = 50;
const TO_FILL = ["Reading", "Date", "Initials"];

/** Each band's heading, and the columns of its two ends. */
const BANDS = [
  ["New belt", "newFrequencyFrom", "newFrequencyTo"],
  ["Used belt", "usedFrequencyFrom", "usedFrequencyTo"],
  ["New belt", "newFrom", "newTo"],
  ["Used belt", "usedFrom", "usedTo"],
] as const;
const SETTINGS = ["meterMass", "meterWidth", "meterSpan", "testForce", "testDeflection"];

const FAILING = "A drive that fails has no figures, since the tension for its load may do harm. Mend it first.";

interface Line {
  named: Cell[];
  /** Metric, under `TENSIONING_COLUMNS`. */
  figures: Cell[];
}

interface Filled {
  column: Column;
  cells: Cell[];
}

function filled(lines: readonly Line[], id: string, system: UnitSystem): Filled {
  const index = TENSIONING_COLUMNS.findIndex((column) => column.id === id);
  const column = TENSIONING_COLUMNS[index] as Column;
  const [unit, size] = unitIn(system, column.unit ?? "");
  const cells = lines.map(({ figures }) => figures[index]).map((cell) => (typeof cell === "number" ? cell / size : ""));
  return { column: { ...column, unit }, cells };
}

const figureText = (figure: number): string => (figure < 99.95 ? figure.toPrecision(3) : figure.toFixed(0));
const bandText = (...ends: (Cell | undefined)[]): string =>
  [...new Set(ends.filter((end) => typeof end === "number").map(figureText))].join(" to ");

/** Without the columns for which no drive has a figure. */
function figuresOf(lines: readonly Line[], system: UnitSystem): Filled[] {
  const bands = BANDS.map(([label, ...ends]) => {
    const [from, to] = ends.map((id) => filled(lines, id, system)) as [Filled, Filled];
    return { column: { ...from.column, label }, cells: from.cells.map((end, at) => bandText(end, to.cells[at])) };
  });
  return [...bands, ...SETTINGS.map((id) => filled(lines, id, system))].filter(({ cells }) =>
    cells.some((cell) => cell !== ""),
  );
}

export const TENSIONING: ListSheet = {
  noun: "a tensioning sheet",
  plan(run, about, results) {
    const rowsWith = (...statuses: Cell[]): number[] =>
      [...results.keys()].filter((index) => statuses.includes(results[index]?.[0] ?? ""));
    const [checked, unread] = [rowsWith("OK", "WARN", "FAIL"), rowsWith("ERROR")];
    if (checked.length === 0) return undefined;
    const lines = checked.slice(0, MOST_LINES).map((index): Line => {
      const [status = "", belt = ""] = ["status", "belt"].map((id) => results[index]?.[run.columns.indexOf(id)]);
      const evaluation = status === "FAIL" ? undefined : run.outcome(index)?.evaluation;
      return { named: [run.named(index).tag, status, belt], figures: evaluation ? tensioningCells(evaluation) : [] };
    });
    const figures = figuresOf(lines, run.columns.system);
    const table = [
      ["Tag", "Status", "Belt", ...figures.map(({ column }) => headingOf(column)), ...TO_FILL],
      ...lines.map(({ named }, at) => [...named, ...figures.map(({ cells }) => cells[at] ?? "")]),
    ];
    const tags = unread.slice(0, MOST_NAMED).map((index) => run.named(index).tag);
    const more = unread.length > tags.length ? ` and ${unread.length - tags.length} more` : "";
    const notes = [
      checked.length > lines.length && `These are the first ${lines.length} of ${checked.length} drives.`,
      rowsWith("FAIL").length > 0 && FAILING,
      unread.length > 0 && `Not checked, and so left out: ${tags.join(", ")}${more}.`,
    ];
    const text = [TENSIONING_METHOD, ...notes.filter((note) => note !== false)];
    const sections = [{ text, table, toFill: TO_FILL.length }];
    return reportSheet({ name: "Tensioning", title: "Tensioning sheet", about, sections });
  },
};
