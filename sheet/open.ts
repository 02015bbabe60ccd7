// A list from a file, as a new sheet of the page.
import { serialOf } from "../files/dates";
import { requireSize } from "../files/limits";
import { readListFile } from "../files/read";
import { Formatted } from "../files/sheets/sheet";
import { typedRows } from "../files/typed";
import { undatedValue } from "../files/values";
import { surveyList } from "../src/api/headings";
import { badInput, type Grid } from "../src/api/values";
import type { Task } from "../taskpane/workbook/task";
import type { SheetValue } from "../taskpane/workbook/workbook";
import { writeSheet } from "../taskpane/workbook/write";

const MOST_ROWS = 100_000;
const [NARROWEST, WIDEST, MEASURED_ROWS] = [9, 36, 200];

function sheetValue(cell: unknown): SheetValue {
  if (cell instanceof Formatted) return { number: cell.value, format: cell.format };
  const days = cell instanceof Date ? serialOf(cell) : undefined;
  if (days === undefined) return undatedValue(cell);
  return { number: days, format: Number.isInteger(days) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm" };
}

/** A row of one cell is a title, which runs on over its neighbours. */
function widthsOf(grid: Grid): number[] {
  const widths: number[] = [];
  for (const row of grid.slice(0, MEASURED_ROWS).filter((cells) => cells.filter(Boolean).length > 1)) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? NARROWEST, Math.min(String(undatedValue(cell)).length + 2, WIDEST));
    });
  }
  return widths;
}

export async function openList(task: Task, file: File): Promise<string> {
  requireSize(file.size, "The file");
  const list = await readListFile(new Uint8Array(await file.arrayBuffer()), "check");
  const { grid } = list;
  if (grid.length > MOST_ROWS)
    throw badInput(`This page opens up to ${MOST_ROWS} rows. Use the command line for more.`);
  // Only the list as a whole can tell what "2.850" means.
  const rows = list.untyped ? typedRows(grid, surveyList(grid, "check")) : grid;
  const { sheet } = await writeSheet(task, {
    name: file.name.replace(/\.[^.]*$/, ""),
    values: rows.map((row) => row.map(sheetValue)),
    widths: widthsOf(grid),
  });
  const source = list.sheet ? `the sheet ${list.sheet} of ${file.name}` : file.name;
  const caution = list.guessedEncoding
    ? " It was read as Windows-1252; if letters look wrong, save it as CSV UTF-8."
    : "";
  return `Opened ${source} as the sheet ${sheet}. Check it in the Lists tab.${caution}`;
}
