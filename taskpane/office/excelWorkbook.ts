// The Workbook in Excel.
import { numberFormatOf } from "../../files/plan/cells";
import type { SheetValue } from "../../files/plan/plan";
import { WorkbookError, type Area, type Corner, type Workbook } from "../workbook/workbook";
import { batchWith, hasApi, inUndoGroup, rangeOf, sheetOf, tableIn, type Batch, type Context } from "./batch";
import { addChart, addPicture, colour, freeze, setPage, style } from "./dressing";
import { filter, liftFilter } from "./filters";
import {
  coveredColumns,
  gridOf,
  merges,
  obstacles,
  selectedList,
  selection,
  tableAt,
  usedArea,
  watch,
} from "./reading";
import { keepSetting, loadSetting, saveHeld, saveSetting } from "./settings";

/** The apostrophe stops Excel from reading text as a formula, a number or a date. It is not stored. */
function entryOf(value: SheetValue): string | number | boolean {
  if (typeof value !== "object") return typeof value === "string" && value !== "" ? `'${value}` : value;
  if ("hint" in value) return entryOf(value.hint);
  return "formula" in value ? value.formula : "error" in value ? value.error : value.number;
}

async function write(context: Context, corner: Corner, values: SheetValue[][]): Promise<void> {
  const range = rangeOf(context, { ...corner, rows: values.length, columns: values[0]?.length ?? 1 });
  range.numberFormat = values.map((row) => row.map(numberFormatOf));
  range.formulas = values.map((row) => row.map(entryOf));
  // No version of Excel shows every merge beforehand, but merged cells show by dropping what is written to them.
  range.load("formulas");
  await context.sync();
  if (values.some((row, r) => row.some((value, c) => value !== "" && range.formulas[r]?.[c] === ""))) {
    throw new WorkbookError("Some cells did not take their values; they may be merged.");
  }
}

/** Whether a table grows by itself depends on the user's AutoCorrect settings. */
async function joinTable(context: Context, area: Area): Promise<void> {
  const found = area.column > 0 && (await tableIn(context, { ...area, column: area.column - 1, rows: 1, columns: 1 }));
  if (!found || found.area.row !== area.row) return;
  const columns = area.column + area.columns - found.area.column;
  if (columns <= found.area.columns) return;
  // Adding columns shifts what stands to their right, which resizing does not.
  if (hasApi("1.13")) found.table.resize(rangeOf(context, { ...found.area, columns }));
  else for (let count = found.area.columns; count < columns; count++) found.table.columns.add();
}

async function sheets(context: Context): ReturnType<Workbook["sheets"]> {
  const { items } = await context.sync(context.workbook.worksheets.load("items/id,items/name"));
  return items.map(({ id, name }) => ({ id, name }));
}

/** A batch that is sent again may have added the sheet the first time. */
async function addSheet(context: Context, sheet: string, widths: number[]): Promise<void> {
  const added = context.workbook.worksheets.getItemOrNullObject(sheet).load("name");
  await context.sync();
  if (added.isNullObject) context.workbook.worksheets.add(sheet);
  widths.forEach((width, column) => style(context, { sheet, row: 0, column, rows: 1, columns: 1 }, { width }));
}

function show(context: Context, area: Area): void {
  sheetOf(context, area).activate();
  rangeOf(context, area).select();
}

function copyFormats(context: Context, from: Area, to: Corner): void {
  rangeOf(context, { ...to, rows: from.rows, columns: from.columns }).copyFrom(rangeOf(context, from), "Formats");
}

const canUndo = (): boolean => hasApi("1.20");

const asOneStep = <T>(work: (workbook: Workbook) => Promise<T>, split?: () => void): Promise<T> =>
  inUndoGroup(async (batch) => {
    const workbook = workbookOn(batch, (more) => more(workbook));
    const result = await work(workbook);
    await saveHeld(batch);
    return result;
  }, split);

function workbookOn(batch: Batch, step: Workbook["asOneStep"]): Workbook {
  const batched =
    <Args extends unknown[], T>(call: (context: Context, ...args: Args) => Promise<T> | T) =>
    (...args: Args): Promise<T> =>
      batch((context) => call(context, ...args));
  return {
    selection: batched(selection),
    selectedList: batched(selectedList),
    read: (area) => batch((context) => gridOf(context, area, "values")),
    readFormats: (area) => batch((context) => gridOf<string>(context, area, "numberFormat")),
    usedArea: batched(usedArea),
    tableAt: batched(tableAt),
    merges: batched(merges),
    coveredColumns: batched(coveredColumns),
    obstacles: batched(obstacles),
    watch,
    get canUndo() {
      return canUndo();
    },
    asOneStep: step,
    write: batched(write),
    clear: (area) => batch((context) => rangeOf(context, area).clear("All")),
    liftFilter: (area) => liftFilter(batch, area),
    style: (looks) => batch((context) => looks.forEach(([area, look]) => style(context, area, look))),
    copyFormats: batched(copyFormats),
    colour: batched(colour),
    joinTable: batched(joinTable),
    filter: batched(filter),
    freeze: batched(freeze),
    addPicture: batched(addPicture),
    addChart: batched(addChart),
    sheets: batched(sheets),
    sheetNames: async () => (await batch(sheets)).map(({ name }) => name),
    addSheet: batched(addSheet),
    setPage: batched(setPage),
    show: batched(show),
    loadSetting,
    saveSetting,
    keepSetting,
  };
}

export const excelWorkbook = workbookOn(batchWith({}), asOneStep);
