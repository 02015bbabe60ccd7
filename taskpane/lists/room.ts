// Finds free columns for results, clear of whatever else stands to the right of a list.
import { EXCEL } from "../../files/limits";
import { isBlank } from "../../src/api/sheets";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import { WorkbookError, type Area } from "../workbook/workbook";

export interface Room {
  column: number;
  /** The first column that holds something and was stepped over. */
  blocked?: number;
}

/** A formula that shows nothing cannot be seen, and is taken to be in the first column. */
async function filledIn(task: Task, area: Area): Promise<number[]> {
  if (!(await task.workbook.obstacles(area)).filled) return [];
  const values = await readArea(task, area);
  const columns = Array.from({ length: area.columns }, (_, offset) => area.column + offset);
  const filled = columns.filter((column) => values.some((row) => !isBlank(row[column - area.column])));
  return filled.length > 0 ? filled : [area.column];
}

/** The first place for an area, moving it to the right. */
export async function roomFor(task: Task, wanted: Area): Promise<Room> {
  const { workbook } = task;
  const room: Room = { column: wanted.column };
  while (room.column + wanted.columns <= EXCEL.columns) {
    const area = { ...wanted, column: room.column };
    const filled = await filledIn(task, area);
    const taken = [...filled, ...(await workbook.coveredColumns(area))];
    // Excel widens a table over what is written straight after it.
    if (room.column > wanted.column && (await workbook.tableAt({ ...area, column: room.column - 1 })))
      taken.push(room.column);
    if (taken.length === 0) return room;
    room.blocked ??= filled[0];
    room.column = Math.max(...taken) + 1;
  }
  throw new WorkbookError(`The sheet has no ${wanted.columns} free columns to the right of the list. Use a new sheet.`);
}
