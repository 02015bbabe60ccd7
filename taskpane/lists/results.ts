// Writes a list's results, beside it or with a copy of it on a new sheet.
import type { Survey } from "../../src/api/headings";
import type { ListRun } from "../../src/api/lists";
import type { Cell } from "../../src/api/values";
import type { Task } from "../workbook/task";
import type { Corner, Look, SheetValue } from "../workbook/workbook";
import { HEADING, writeAt, writeSheet, type Block, type Part } from "../workbook/write";
import { earlierBlock, type List } from "./list";
import { liveStatuses, STALE_RULE } from "./liveStatus";

/** In characters. Sentences wrap. */
const PROSE_WIDTHS: Record<string, number> = { Reason: 60, Suggestion: 36, Notes: 60 };
const widthOf = (heading: string): number => PROSE_WIDTHS[heading] ?? (/Belt|pulley|check/.test(heading) ? 20 : 13);
const COPY_WIDTH = 15;

/** More frozen rows or columns than these would leave little of a small screen. */
const MOST_FROZEN = { rows: 8, columns: 3 };

/** Lengths keep their decimals, and any other figure shows three digits. The cell holds all of it. */
function rounded(cell: Cell, heading = ""): SheetValue | Cell {
  if (typeof cell !== "number" || Number.isInteger(cell) || Math.abs(cell) < 10 || /\((mm|in)\)/.test(heading))
    return cell;
  return { number: cell, format: Math.abs(cell) < 100 ? "0.0" : "0" };
}

function dressed(list: List, run: ListRun, results: readonly Cell[][], corner: Corner): Block["values"] {
  const { survey, columns } = run;
  const live = liveStatuses(list, survey, corner);
  return results.map((row, index) =>
    index < survey.firstRow || row[0] === ""
      ? row
      : row.map((cell, column) => (column === 0 ? live(index, String(cell)) : rounded(cell, columns.headings[column]))),
  );
}

/**
 * The looks of results whose first heading is at `start`, and a frozen heading, a filter and a tag that stays in view.
 * Both places are counted from the block's top left; `corner` is the list's on its sheet.
 */
function dressing(
  { survey, columns }: ListRun,
  corner: Corner,
  list: Required<Pick<Part, "row" | "column">>,
  start: number,
): Omit<Block, "values"> {
  const { topRow, headingRow, firstRow, tagColumn = Infinity } = survey;
  const row = list.row + headingRow;
  const column = list.column + start;
  const statuses = { row, column, columns: 1 };
  return {
    // The list's own cells stand at the bottom of a row that a reason makes tall.
    looks: [
      ...columns.headings.map((heading, offset): [Part, Look] => [
        { row, column: column + offset, columns: 1 },
        { width: widthOf(heading), wrap: heading in PROSE_WIDTHS, valign: "bottom" },
      ]),
      [
        { row, column, rows: 1 },
        { ...HEADING, wrap: true, valign: "bottom" },
      ],
    ],
    verdicts: statuses,
    rules: [[statuses, [STALE_RULE]]],
    // A filter would sort the other rows of a tall heading in among the drives.
    filter: firstRow === topRow + 1 ? { row, column: list.column } : undefined,
    freeze: {
      row: corner.row + firstRow <= MOST_FROZEN.rows ? list.row + firstRow : undefined,
      column: corner.column + tagColumn < MOST_FROZEN.columns ? list.column + tagColumn + 1 : undefined,
    },
    // Scrolling to the reasons brings the statuses along, and one cell still stands for the whole list.
    show: { row, column: column + 1, rows: 1, columns: 1 },
  };
}

/** Room for wider results of an earlier run, none of which may stay. */
function blanksFor(survey: Survey, width: number): string[] {
  const earlier = earlierBlock(survey);
  return new Array<string>(Math.max(0, earlier ? earlier.end + 1 - earlier.start - width : 0)).fill("");
}

/** With no gap, so that sorting or filtering the list takes the results along. Earlier results are replaced. */
export function writeBeside(task: Task, list: List, run: ListRun, results: Cell[][]): Promise<string> {
  const { area } = list;
  const { survey, columns } = run;
  const start = earlierBlock(survey)?.start ?? area.columns;
  const [headings = [], ...rows] = dressed(list, run, results, area).slice(survey.headingRow);
  return writeAt(
    task,
    { sheet: area.sheet, row: area.row + survey.headingRow, column: area.column + start },
    {
      values: [[...headings, ...blanksFor(survey, columns.headings.length)], ...rows],
      joinsTable: true,
      ...dressing(run, area, { row: -survey.headingRow, column: -start }, start),
    },
  );
}

/** A copy of the list with its results, which take the place of earlier ones at its end. */
export async function writeOnNewSheet(task: Task, list: List, run: ListRun, results: Cell[][]): Promise<string> {
  const { area, values } = list;
  const earlier = earlierBlock(run.survey);
  const width = earlier?.end === area.columns - 1 ? earlier.start : area.columns;
  const corner = { sheet: "", row: 0, column: 0 };
  const rows = dressed(list, run, results, corner);
  const { sheet } = await writeSheet(task, {
    name: run.survey.kind === "check" ? "Checked drives" : "Designed drives",
    widths: new Array<number>(width).fill(COPY_WIDTH),
    values: values.map((row, index) => [...(row.slice(0, width) as SheetValue[]), ...(rows[index] ?? [])]),
    formatsOf: { ...area, columns: width },
    ...dressing(run, corner, corner, width),
  });
  return `the new sheet ${sheet}`;
}
