// The Workbook in Excel. The manifest requires ExcelApi 1.12; the one newer call is guarded.
import {
  NOTHING_SELECTED,
  numberFormatOf,
  overlapOf,
  VERDICT_LOOKS,
  WorkbookError,
  type Area,
  type SheetValue,
  type Workbook,
} from "../workbook/workbook";
import { areaOf, batch, EXTENT, rangeOf } from "./batch";

const POINTS_PER_PIXEL = 0.75;
const POINTS_PER_CHARACTER = 5.7;

const seesMerges = (): boolean => Office.context.requirements.isSetSupported("ExcelApi", "1.13");

/** The apostrophe stops Excel from reading text as a formula, a number or a date. It is not stored. */
function entryOf(value: SheetValue): string | number | boolean {
  if (typeof value === "object") return "formula" in value ? value.formula : value.error;
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/** The table that a cell is in, or else the columns of the region round it. A region ends at a blank row; a list does not. */
async function listAround(context: Excel.RequestContext, cell: Area): Promise<Area> {
  const region = rangeOf(context, cell).getSurroundingRegion().load(EXTENT);
  const tables = rangeOf(context, cell).getTables(false);
  const tableCount = tables.getCount();
  await context.sync();
  if (tableCount.value === 0) return { ...areaOf(cell.sheet, region), row: 0, rows: Infinity };
  const table = tables.getFirst().getRange().load(EXTENT);
  await context.sync();
  return areaOf(cell.sheet, table);
}

export const excelWorkbook: Workbook = {
  selection: () =>
    batch(async (context) => {
      const range = context.workbook.getSelectedRange().load(EXTENT);
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
      return areaOf(sheet.name, range);
    }),

  async selectedList() {
    const selected = await this.selection();
    return batch(async (context) => {
      const used = context.workbook.worksheets.getItem(selected.sheet).getUsedRangeOrNullObject(true).load(EXTENT);
      const isOneCell = selected.rows * selected.columns === 1;
      const wanted = isOneCell ? await listAround(context, selected) : await context.sync(selected);
      const list = !used.isNullObject && overlapOf(wanted, areaOf(selected.sheet, used));
      if (!list) throw new WorkbookError(NOTHING_SELECTED);
      return list;
    });
  },

  read: (area) =>
    batch(async (context) => {
      const range = rangeOf(context, area).load("values");
      await context.sync();
      return range.values;
    }),

  obstacles: (area) =>
    batch(async (context) => {
      const range = rangeOf(context, area).load("rowHidden");
      const protection = context.workbook.worksheets.getItem(area.sheet).protection.load("protected");
      const used = range.getUsedRangeOrNullObject(true).load("rowCount");
      const merges = seesMerges() ? range.getMergedAreasOrNullObject().load("areaCount") : undefined;
      await context.sync();
      return {
        protected: protection.protected,
        merged: merges !== undefined && !merges.isNullObject,
        // It is null when only some rows are hidden.
        filtered: range.rowHidden !== false,
        filled: !used.isNullObject,
      };
    }),

  write: (corner, values) =>
    batch(async (context) => {
      const range = rangeOf(context, { ...corner, rows: values.length, columns: values[0]?.length });
      range.numberFormat = values.map((row) => row.map(numberFormatOf));
      range.formulas = values.map((row) => row.map(entryOf));
      if (seesMerges()) return;
      // Merged cells cannot be seen beforehand here, but they show by dropping what is written to them.
      range.load("formulas");
      await context.sync();
      if (values.some((row, r) => row.some((value, c) => value !== "" && range.formulas[r]?.[c] === ""))) {
        throw new WorkbookError("Some cells did not take their values; they may be merged.");
      }
    }),

  style: (looks) =>
    batch((context) => {
      for (const [area, { bold, size, color, fill, wrap, align }] of looks) {
        const { format } = rangeOf(context, area);
        if (bold) format.font.bold = true;
        if (size) format.font.size = size;
        if (color) format.font.color = color;
        if (fill) format.fill.color = fill;
        if (align) format.horizontalAlignment = align === "left" ? "Left" : "Right";
        if (!wrap) continue;
        format.wrapText = true;
        format.verticalAlignment = "Top";
      }
    }),

  copyFormats: (from, to) =>
    batch((context) =>
      rangeOf(context, { ...from, ...to, rows: from.rows, columns: from.columns }).copyFrom(
        rangeOf(context, from),
        "Formats",
      ),
    ),

  // Conditional formats follow a verdict when it recalculates, and cost the same for any number of rows.
  colourVerdicts: (area) =>
    batch((context) => {
      const { conditionalFormats } = rangeOf(context, area);
      for (const [text, { color, fill }] of Object.entries(VERDICT_LOOKS)) {
        const { textComparison } = conditionalFormats.add("ContainsText");
        textComparison.rule = { operator: "BeginsWith", text };
        textComparison.format.font.color = color;
        textComparison.format.fill.color = fill;
      }
    }),

  sheetNames: () =>
    batch(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map(({ name }) => name);
    }),

  addSheet: (name, widths, printable) =>
    batch((context) => {
      const sheet = context.workbook.worksheets.add(name);
      widths.forEach((width, column) => {
        sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_PER_CHARACTER;
      });
      if (!printable) return;
      sheet.showGridlines = false;
      sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 1 };
    }),

  addPicture: (corner, { png, width, height }) =>
    batch(async (context) => {
      const cell = rangeOf(context, { ...corner, rows: 1, columns: 1 }).load(["top", "left"]);
      await context.sync();
      const shape = context.workbook.worksheets.getItem(corner.sheet).shapes.addImage(png);
      shape.top = cell.top;
      shape.left = cell.left;
      shape.width = width * POINTS_PER_PIXEL;
      shape.height = height * POINTS_PER_PIXEL;
      shape.altTextDescription = "Scale drawing of the drive";
    }),

  show: (corner) =>
    batch((context) => {
      context.workbook.worksheets.getItem(corner.sheet).activate();
      rangeOf(context, { ...corner, rows: 1, columns: 1 }).select();
    }),

  // Settings are read and kept in the background, so they wait for an edit to end instead of failing.
  loadSetting: (key) =>
    batch(
      async (context) => {
        const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
        await context.sync();
        return setting.isNullObject ? undefined : (setting.value as unknown);
      },
      { delayForCellEdit: true },
    ),

  saveSetting: (key, value) =>
    batch((context) => void context.workbook.settings.add(key, value), { delayForCellEdit: true }),
};
