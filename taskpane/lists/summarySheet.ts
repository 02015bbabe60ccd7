// A list's overview as a sheet: its tables one under another, with the chart of utilisation beside its own.
import { summaryParts, type Overview, type SummaryPart } from "../../src/api/lists";
import type { Cell } from "../../src/api/values";
import type { Look } from "../workbook/workbook";
import { HEADING, type NewSheet, type Part } from "../workbook/write";

/** Those of the worst drives' columns, in characters. */
const WIDTHS = [14, 20, 8, 20, 16, 22, 62, 40];
/** How many of them each column of the other tables spans. */
const SPANS: Partial<Record<SummaryPart["name"], number[]>> = {
  counts: [1, 1, 3],
  unread: [2, 1, 3, 1],
  spares: [2, 1, 3, 1, 1],
};

const BARS = { OK: "#3a8f4a", WARN: "#d9a400", FAIL: "#c4383f" };
const CHART = { column: 3, width: 620, height: 235, rows: 12 };
const LINE_POINTS = 15;
const NOTE: Look = { italic: true, color: "#605e5c" };

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Excel fits no row to the text of a merged cell. */
const linesOf = (cells: readonly Cell[], widths: readonly number[]): number =>
  Math.max(
    1,
    ...cells.map((cell, index) => (typeof cell === "string" ? Math.ceil(cell.length / (widths[index] ?? 1)) : 1)),
  );

/** `about` says which list it is of, and when it was run. */
export function summarySheet(overview: Overview, about: string): NewSheet {
  const values: Cell[][] = [[overview.kind === "check" ? "Survey of belt drives" : "Designed drives"], [about]];
  const looks: [Part, Look][] = [
    [
      { rows: 1, columns: 1 },
      { bold: true, size: 16, height: 26 },
    ],
    [{ row: 1, rows: 1, columns: 1 }, NOTE],
  ];
  const verdicts: Part[] = [];
  let chart: NewSheet["chart"];

  function addLine(text: string, look: Look): void {
    looks.push([{ row: values.length, rows: 1, columns: 1 }, look]);
    values.push([text]);
  }

  function addTable({ name, table }: SummaryPart): Part {
    const spans = SPANS[name] ?? (table[0] ?? []).map(() => 1);
    const starts = spans.map((_, index) => sum(spans.slice(0, index)));
    const widths = starts.map((start, index) => sum(WIDTHS.slice(start, start + (spans[index] ?? 1))));
    const whole = { row: values.length, rows: table.length, columns: sum(spans) };
    looks.push([whole, { wrap: true, border: "rows" }], [{ ...whole, rows: 1 }, HEADING]);
    spans.forEach((columns, index) => {
      const isFigures = table.some((cells) => typeof cells[index] === "number");
      looks.push([
        { ...whole, column: starts[index], columns },
        { align: isFigures ? "center" : "left", merge: columns > 1 ? "rows" : undefined },
      ]);
    });
    for (const cells of table) {
      const height = Math.min(400, linesOf(cells, widths) * LINE_POINTS + 2);
      looks.push([{ row: values.length, rows: 1 }, { height }]);
      values.push(cells.flatMap((cell, index) => [cell, ...new Array<string>((spans[index] ?? 1) - 1).fill("")]));
    }
    if (table[0]?.[0] === "Status") verdicts.push({ ...whole, columns: 1 });
    return whole;
  }

  for (const part of summaryParts(overview)) {
    values.push([]);
    const top = values.length;
    addLine(part.title, { bold: true, size: 12 });
    const data = addTable(part);
    if (part.name === "bands") {
      const { rows, ...frame } = CHART;
      chart = {
        title: "Drives by utilisation",
        data,
        colours: overview.bands.map(({ status }) => BARS[status]),
        row: top,
        ...frame,
      };
      while (values.length < top + rows - 1) values.push([]);
    }
    if (part.note) addLine(part.note, NOTE);
  }
  return {
    name: "Summary",
    widths: WIDTHS,
    values,
    looks,
    verdicts,
    chart,
    page: { paper: "A4", landscape: true, long: true },
  };
}
