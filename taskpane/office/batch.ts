// Calls to Excel in batches, with their failures put in plain words.
import { SHEET_GONE, WorkbookError, type Area, type Corner } from "../workbook/workbook";

const EXPLANATIONS: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in Excel, and try again.",
  AccessDenied: "Excel refused the change: the sheet or the workbook is protected, or read-only.",
  InvalidSelection: "Select one block of cells.",
  ItemNotFound: SHEET_GONE,
};

export type Context = Excel.RequestContext;
/** Queues the calls of `work`, and sends what is left when it returns. */
export type Batch = <T>(work: (context: Context) => Promise<T> | T) => Promise<T>;

/** The manifest requires ExcelApi 1.12. Anything newer is asked for first. */
export const hasApi = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);

async function explained<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    const message = EXPLANATIONS[error.code] ?? `Excel reported: ${error.message.replace(/\.?\s*$/, ".")}`;
    throw new WorkbookError(message, error.code.endsWith("PayloadSizeLimitExceeded"));
  }
}

/** Batches that each have a context of their own. */
export const batchWith =
  (options: Excel.RunOptions): Batch =>
  (work) =>
    explained(() => Excel.run(options, async (context) => work(context)));

const refusesGroup = (error: unknown): boolean =>
  error instanceof OfficeExtension.Error && error.code === "UndoNotSupported";

/** A context that stays open until it is closed. */
function openContext(options: Excel.RunOptions): Promise<{ context: Context; close(): Promise<void> }> {
  return new Promise((opened, failed) => {
    const run: Promise<void> = Excel.run(
      options,
      (context) => new Promise<void>((end) => opened({ context, close: () => (end(), ended) })),
    );
    // Every batch was sent already, so a failure to close loses nothing.
    const ended = run.catch(failed);
  });
}

/**
 * Gives `work` batches that share a context, and so its step to undo. Excel may refuse such a group at any point
 * (office-js issues 6491 and 6711). Then `split` is told, and the refused batch is sent again outside the group, as
 * are those after it. So a batch must be safe to repeat.
 */
export async function inUndoGroup<T>(work: (batch: Batch) => Promise<T>, split?: () => void): Promise<T> {
  let group: Awaited<ReturnType<typeof openContext>> | undefined = await explained(() =>
    openContext(hasApi("1.20") ? { mergeUndoGroup: true } : {}),
  );
  const batch: Batch = (calls) =>
    explained(async () => {
      try {
        if (group) return await group.context.sync(await calls(group.context));
      } catch (error) {
        if (!refusesGroup(error)) throw error;
        await group?.close();
        group = undefined;
        split?.();
      }
      return batchWith({})(calls);
    });
  try {
    return await work(batch);
  } finally {
    await group?.close();
  }
}

export const sheetOf = (context: Context, { sheet }: Pick<Corner, "sheet">): Excel.Worksheet =>
  context.workbook.worksheets.getItem(sheet);

export const rangeOf = (context: Context, area: Area): Excel.Range =>
  sheetOf(context, area).getRangeByIndexes(area.row, area.column, area.rows, area.columns);

export const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Of a range whose `EXTENT` is loaded. */
export const areaOf = (sheet: string, range: Excel.Range): Area => ({
  sheet,
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});

/** The first table that meets an area. */
export async function tableIn(context: Context, area: Area): Promise<{ table: Excel.Table; area: Area } | undefined> {
  const tables = rangeOf(context, area).getTables(false);
  const count = tables.getCount();
  await context.sync();
  if (count.value === 0) return undefined;
  const table = tables.getFirst().load("id");
  const range = table.getRange().load(EXTENT);
  await context.sync();
  return { table: context.workbook.tables.getItem(table.id), area: areaOf(area.sheet, range) };
}
