import { checkpoint, type Task } from "./task";
import { addressOf, WorkbookError, type Area } from "./workbook";

const CELLS_PER_READ = 20_000;
/** Past this many cells Excel may return nothing, without saying so. */
const MOST_CELLS = 5_000_000;

/** Reads an area in parts that stay under Excel's limit on a response. */
async function inParts<T>(task: Task, area: Area, read: (part: Area) => Promise<T[][]>): Promise<T[][]> {
  if (area.rows * area.columns > MOST_CELLS) {
    throw new WorkbookError(
      `${addressOf(area)} has more than five million cells. Select fewer, or use the command line.`,
    );
  }
  const grid: T[][] = [];
  let step = Math.ceil(CELLS_PER_READ / area.columns);
  while (grid.length < area.rows) {
    task.progress("Reading", grid.length, area.rows);
    const rows = Math.min(step, area.rows - grid.length);
    try {
      grid.push(...(await read({ ...area, row: area.row + grid.length, rows })));
    } catch (error) {
      if (!(error instanceof WorkbookError && error.tooLarge && rows > 1)) throw error;
      step = Math.ceil(rows / 4);
    }
    await checkpoint(task);
  }
  return grid;
}

export const readArea = (task: Task, area: Area): Promise<unknown[][]> =>
  inParts(task, area, (part) => task.workbook.read(part));

export const readFormats = (task: Task, area: Area): Promise<string[][]> =>
  inParts(task, area, (part) => task.workbook.readFormats(part));
