// Where a list is on its sheet. It is found afresh for each run, since rows, columns and names may all have changed.
import { EXCEL, FIRST_ROWS } from "../../files/limits";
import { surveyList, type Survey } from "../../src/api/headings";
import type { ListKind } from "../../src/api/lists";
import { isBlank } from "../../src/api/sheets";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import { WorkbookError, type Area } from "../workbook/workbook";

export interface Spot {
  /** A sheet keeps its id under any name. */
  sheetId: string;
  /** As it was last seen. */
  area: Area;
  /** What bounds it: an Excel table, the sheet's last row, or the user's selection. */
  bounds: "table" | "sheet" | "selection";
  /** The sides of a selection at which nothing stood, so that what stands there later belongs to the list. */
  open?: { below: boolean; pastBlanks: boolean; beside: boolean };
}

const ROWS_AHEAD = 200;
/** Headings are looked for in no more columns of a whole sheet. */
const WIDEST_SEARCH = 200;
/** So many understood columns make a list. */
export const LIKE_A_LIST = 3;

export const endOf = ({ column, columns }: Area): number => column + columns;
const isEmpty = (cells: readonly unknown[]): boolean => cells.every(isBlank);

const surveyAt = async (task: Task, area: Area, kind: ListKind): Promise<Survey> =>
  surveyList(await readArea(task, { ...area, rows: Math.min(area.rows, FIRST_ROWS) }), kind);

function rowsUnder(task: Task, area: Area): Promise<unknown[][]> {
  const row = area.row + area.rows;
  return readArea(task, { ...area, row, rows: Math.min(ROWS_AHEAD, EXCEL.rows - row) });
}

/** The cell may be in a title, or beside the list. Then the list is the part of the sheet that has the headings. */
async function listNear(task: Task, near: Area | undefined, used: Area, kind: ListKind): Promise<Area | undefined> {
  if (near && (await surveyAt(task, near, kind)).columns.length >= LIKE_A_LIST) return near;
  const { columns, headings } = await surveyAt(task, { ...used, columns: Math.min(used.columns, WIDEST_SEARCH) }, kind);
  if (columns.length < LIKE_A_LIST) return near && near.columns >= LIKE_A_LIST ? near : used;
  let [first, last] = [columns[0]?.index ?? 0, columns.at(-1)?.index ?? 0];
  while (headings[first - 1]) first--;
  while (headings[last + 1]) last++;
  return { ...used, column: used.column + first, columns: last - first + 1 };
}

async function openSides(task: Task, area: Area, used: Area): Promise<Spot["open"]> {
  const under = await rowsUnder(task, area);
  const sides = [area.column - 1, endOf(area)].filter((column) => column >= used.column && column < endOf(used));
  let beside = true;
  for (const column of sides)
    beside &&= (await readArea(task, { ...area, column, columns: 1, rows: Math.min(area.rows, FIRST_ROWS) })).every(
      isEmpty,
    );
  return { below: isEmpty(under[0] ?? []), pastBlanks: under.every(isEmpty), beside };
}

export async function selectedSpot(task: Task, kind: ListKind): Promise<Spot> {
  const { workbook } = task;
  const selected = await workbook.selection();
  const sheetId = await sheetIdOf(task, selected.sheet);
  const used = await workbook.usedArea(selected.sheet);
  if (!used || selected.rows * selected.columns > 1) {
    const area = await workbook.selectedList();
    return { sheetId, area, bounds: "selection", open: await openSides(task, area, used ?? area) };
  }
  const table = await workbook.tableAt(selected);
  if (table) return { sheetId, area: table, bounds: "table" };
  const isInUse = selected.column >= used.column && selected.column < endOf(used);
  const near = isInUse ? await workbook.selectedList() : undefined;
  return { sheetId, area: (await listNear(task, near, used, kind)) ?? used, bounds: "sheet" };
}

export const sheetIdOf = async ({ workbook }: Task, sheet: string): Promise<string> =>
  (await workbook.sheets()).find(({ name }) => name === sheet)?.id ?? "";

/** Undefined once the sheet is deleted. */
export const sheetNameOf = async ({ workbook }: Task, sheetId: string): Promise<string | undefined> =>
  (await workbook.sheets()).find(({ id }) => id === sheetId)?.name;

/** Inserted rows push the last ones down, so a selection is followed to its end. */
async function rowsOf(task: Task, area: Area, pastBlanks: boolean): Promise<number> {
  for (let { rows } = area; ;) {
    const filled = (await rowsUnder(task, { ...area, rows })).map((cells) => !isEmpty(cells));
    const more = pastBlanks ? filled.lastIndexOf(true) + 1 : [...filled, false].indexOf(false);
    if (more === 0) return rows;
    rows += more;
  }
}

async function withRowsNow(task: Task, { bounds, open }: Spot, area: Area, used: Area): Promise<Area> {
  if (bounds === "selection") return open?.below ? { ...area, rows: await rowsOf(task, area, open.pastBlanks) } : area;
  return { ...area, row: used.row, rows: used.rows };
}

/** Rows or columns may have been inserted before a table, but seldom so many that it has left both its corners. */
async function tableNow({ workbook }: Task, area: Area): Promise<Area | undefined> {
  const last = { sheet: area.sheet, row: area.row + area.rows - 1, column: endOf(area) - 1 };
  return (await workbook.tableAt(area)) ?? workbook.tableAt(last);
}

/** A list as it stands now, and the whole row of the sheet that has its headings. */
export interface Found {
  spot: Spot;
  headings: unknown[];
  headingLine: Area;
}

export async function follow(task: Task, spot: Spot, kind: ListKind): Promise<Found> {
  const sheet = await sheetNameOf(task, spot.sheetId);
  if (sheet === undefined) throw new WorkbookError(`The sheet ${spot.area.sheet} has been deleted.`);
  const before = { ...spot.area, sheet };
  const used = (await task.workbook.usedArea(sheet)) ?? before;
  const table = spot.bounds === "table" ? await tableNow(task, before) : undefined;
  const area = table ?? (await withRowsNow(task, spot, before, used));
  const { headingRow } = await surveyAt(task, area, kind);
  const headingLine = { sheet, row: area.row + headingRow, column: 0, rows: 1, columns: endOf(used) };
  const [headings = []] = await readArea(task, headingLine);
  let [first, end] = [area.column, endOf(area)];
  if (!table && spot.open?.beside !== false) {
    while (!isBlank(headings[first - 1])) first--;
    while (!isBlank(headings[end])) end++;
  }
  return { spot: { ...spot, area: { ...area, column: first, columns: end - first } }, headings, headingLine };
}
