// What the pane finds out about Excel's cells.
import { overlapOf } from "../../files/plan/cells";
import { cellAt, NOTHING_SELECTED, WorkbookError, type Area, type Corner, type Obstacles } from "../workbook/workbook";
import { areaOf, batchWith, EXTENT, hasApi, rangeOf, sheetOf, tableIn, type Context } from "./batch";

/** How far above an area a merge that reaches into it is looked for. */
const TALLEST_MERGE = 100;

export async function selection(context: Context): Promise<Area> {
  const range = context.workbook.getSelectedRange().load(EXTENT);
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  await context.sync();
  return areaOf(sheet.name, range);
}

export async function usedArea(context: Context, sheet: string): Promise<Area | undefined> {
  const used = sheetOf(context, { sheet }).getUsedRangeOrNullObject(true).load(EXTENT);
  await context.sync();
  return used.isNullObject ? undefined : areaOf(sheet, used);
}

export const tableAt = async (context: Context, corner: Corner): Promise<Area | undefined> =>
  (await tableIn(context, cellAt(corner)))?.area;

/** The table that a cell is in, or else the columns of the region round it. A region ends at a blank row; a list does not. */
async function listAround(context: Context, cell: Area): Promise<Area> {
  const region = rangeOf(context, cell).getSurroundingRegion().load(EXTENT);
  return (await tableIn(context, cell))?.area ?? { ...areaOf(cell.sheet, region), row: 0, rows: Infinity };
}

export async function selectedList(context: Context): Promise<Area> {
  const selected = await selection(context);
  const used = await usedArea(context, selected.sheet);
  const isOneCell = selected.rows * selected.columns === 1;
  const list = used && overlapOf(isOneCell ? await listAround(context, selected) : selected, used);
  if (!list) throw new WorkbookError(NOTHING_SELECTED);
  return list;
}

export async function gridOf<T>(context: Context, area: Area, property: "values" | "numberFormat"): Promise<T[][]> {
  const range = rangeOf(context, area).load(property);
  await context.sync();
  return range[property];
}

/** Excel fails to list more than 512 merges, so an area that fails is halved. */
async function mergesStartingIn(context: Context, area: Area): Promise<Area[]> {
  const merged = rangeOf(context, area).getMergedAreasOrNullObject().load("areaCount");
  try {
    await context.sync();
  } catch (error) {
    const mayBeTooMany = area.rows > 1 && area.rows * area.columns > 1024;
    if (!mayBeTooMany) throw error;
    const rows = Math.ceil(area.rows / 2);
    const upper = await mergesStartingIn(context, { ...area, rows });
    return [...upper, ...(await mergesStartingIn(context, { ...area, row: area.row + rows, rows: area.rows - rows }))];
  }
  if (merged.isNullObject) return [];
  const ranges = merged.areas.load(EXTENT.map((name) => `items/${name}`).join());
  await context.sync();
  return ranges.items.map((range) => areaOf(area.sheet, range));
}

/** Excel reports a merge only when its first cell is in the range, so the search starts above and to the left. */
export async function merges(context: Context, area: Area): Promise<Area[]> {
  if (!hasApi("1.13")) return [];
  const above = Math.min(area.row, TALLEST_MERGE);
  const found = await mergesStartingIn(context, {
    sheet: area.sheet,
    row: area.row - above,
    column: 0,
    rows: area.rows + above,
    columns: area.column + area.columns,
  });
  return found.filter((merge) => overlapOf(merge, area));
}

export async function obstacles(context: Context, area: Area): Promise<Obstacles> {
  const range = rangeOf(context, area).load(["rowHidden", "columnHidden"]);
  const protection = sheetOf(context, area).protection.load("protected");
  const used = range.getUsedRangeOrNullObject(true).load("rowCount");
  await context.sync();
  return {
    protected: protection.protected,
    // These are null when only some are hidden.
    filtered: range.rowHidden !== false,
    hiddenColumns: range.columnHidden !== false,
    filled: !used.isNullObject,
    // Asking may clear the undo history (office-js issue 5918), as before ExcelApi 1.20 the write will anyway.
    merged: !hasApi("1.20") && (await merges(context, area)).length > 0,
  };
}

const FRAME = ["left", "top", "width", "height"] as const;
type Frame = Record<(typeof FRAME)[number], number>;

const meet = (a: Frame, b: Frame): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

export async function coveredColumns(context: Context, area: Area): Promise<number[]> {
  const { shapes, charts } = sheetOf(context, area);
  for (const floating of [shapes, charts]) floating.load(FRAME.map((name) => `items/${name}`).join());
  const columns = Array.from({ length: area.columns }, (_, index) =>
    rangeOf(context, { ...area, column: area.column + index, columns: 1 }).load(["columnHidden", ...FRAME]),
  );
  await context.sync();
  const frames: Frame[] = [...shapes.items, ...charts.items];
  return columns.flatMap((column, index) =>
    column.columnHidden || frames.some((frame) => meet(frame, column)) ? area.column + index : [],
  );
}

export const watch = (name: string, changed: () => void): Promise<() => void> =>
  batchWith({ delayForCellEdit: true })((context) => {
    const sheet = sheetOf(context, { sheet: name });
    let watching = true;
    const handler = async (): Promise<void> => (watching ? changed() : undefined);
    const listeners = [sheet.onChanged.add(handler), sheet.onCalculated.add(handler), sheet.onRowSorted.add(handler)];
    return () => {
      watching = false;
      // A listener is removed in the context that added it. That fails when the sheet is gone, and its listeners too.
      Excel.run(context, async () => listeners.forEach((listener) => listener.remove())).catch(() => undefined);
    };
  });
