// One batch of calls to Excel, with its failures put in plain words.
import { WorkbookError, type Area, type Corner } from "../workbook/workbook";

const EXPLANATIONS: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in Excel, and try again.",
  AccessDenied: "Excel refused the change: the sheet or the workbook is protected, or read-only.",
  InvalidSelection: "Select one block of cells.",
  ItemNotFound: "The sheet is no longer there; it may have been renamed or deleted.",
};

export async function batch<T>(
  work: (context: Excel.RequestContext) => Promise<T> | T,
  options: Excel.RunOptions = {},
): Promise<T> {
  try {
    return await Excel.run(options, async (context) => work(context));
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    const message = EXPLANATIONS[error.code] ?? `Excel reported: ${error.message.replace(/\.?\s*$/, ".")}`;
    throw new WorkbookError(message, error.code.endsWith("PayloadSizeLimitExceeded"));
  }
}

export const rangeOf = (context: Excel.RequestContext, area: Corner & Partial<Area>): Excel.Range =>
  context.workbook.worksheets
    .getItem(area.sheet)
    .getRangeByIndexes(area.row, area.column, area.rows ?? 1, area.columns ?? 1);

export const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Of a range whose `EXTENT` is loaded. */
export const areaOf = (sheet: string, range: Excel.Range): Area => ({
  sheet,
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});
