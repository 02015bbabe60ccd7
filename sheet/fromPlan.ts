// A whole plan as a new sheet, made at once: a file has a look for each cell, too many to apply one by one.
import { BooleanNumber, type IStyleData, type IWorksheetData } from "@univerjs/presets";
import { PIXELS_PER_DIGIT } from "../files/open/widths";
import { partOf } from "../files/plan/cells";
import { POINTS_PER_PIXEL, rulesOf } from "../files/plan/looks";
import type { SheetPlan } from "../files/plan/plan";
import { Layout, type Style } from "../files/xlsx/layout";
import { checkpoint, type Task } from "../taskpane/workbook/task";
import { cellOf, rangeOf } from "./cells";
import type { Spreadsheet } from "./spreadsheet";
import { styleOf } from "./styles";
import { roomFor } from "./univerWorkbook";

const ROWS_PER_STEP = 1000;

/** `idOf` gives the name under which the workbook keeps a style. */
async function dataOf(task: Task, plan: SheetPlan, idOf: (style: IStyleData) => string) {
  const { name, hiding = {}, freeze: { row: ySplit = 0, column: xSplit = 0 } = {} } = plan;
  // The spreadsheet applies the rules itself, where a file has their colours in its cells.
  const layout = new Layout({ ...plan, rules: [], verdicts: [] }, plan.widths);
  const ids = new Map<Style, string>();
  const styleId = (style: Style): string | undefined =>
    ids.get(style) ?? ids.set(style, idOf(styleOf(style))).get(style);
  const { cellData, rowData, columnData }: Pick<IWorksheetData, "cellData" | "rowData" | "columnData"> = {
    cellData: {},
    rowData: {},
    columnData: {},
  };
  for (let row = 0; row < layout.extent.rows; row++) {
    const { cells, height } = layout.row(row);
    cells.forEach(({ value, style }, column) => {
      if (value !== "" || style) (cellData[row] ??= {})[column] = { ...cellOf(value), s: style && styleId(style) };
    });
    if (height) rowData[row] = { h: height / POINTS_PER_PIXEL, ia: BooleanNumber.FALSE };
    if (row % ROWS_PER_STEP > 0) continue;
    task.progress(`Opening ${name}`, row, layout.extent.rows);
    await checkpoint(task);
  }
  layout.widths.forEach((width, column) => width && (columnData[column] = { w: width * PIXELS_PER_DIGIT }));
  for (const row of hiding.rows ?? []) rowData[row] = { ...rowData[row], hd: BooleanNumber.TRUE };
  for (const column of hiding.columns ?? []) columnData[column] = { ...columnData[column], hd: BooleanNumber.TRUE };
  const data: Partial<IWorksheetData> = {
    ...{ cellData, rowData, columnData },
    ...roomFor(layout.extent.rows, Math.max(layout.extent.columns, layout.widths.length)),
    mergeData: layout.merges.map(rangeOf),
    freeze: { xSplit, ySplit, startColumn: xSplit || -1, startRow: ySplit || -1 },
    showGridlines: Number(!hiding.grid),
    hidden: Number(Boolean(hiding.sheet)),
  };
  return { data, extent: layout.extent };
}

/** Does the slow part, which can be cancelled and changes no sheet. Gives the way to add the sheet under a name. */
export async function prepareSheet(task: Task, { book, workbook }: Spreadsheet, plan: SheetPlan) {
  const styles = book.getWorkbook().getStyles();
  const { data, extent } = await dataOf(task, plan, (style) => styles.setValue(style) ?? "");
  return async (sheet: string): Promise<void> => {
    const area = { ...extent, sheet };
    const added = book.insertSheet(sheet, { sheet: data });
    for (const [part, rules] of rulesOf(plan)) await workbook.colour(partOf(area, part), rules);
    if (plan.filter) await workbook.filter(partOf(area, plan.filter));
    for (const picture of plan.pictures ?? []) await workbook.addPicture(partOf(area, picture), picture);
    if (plan.page) await workbook.setPage(partOf(area, plan.printArea ?? {}), plan.page);
    if (plan.page && !plan.hiding?.grid) added.setHiddenGridlines(false);
  };
}
