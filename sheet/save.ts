// The page's sheets as files. They hold values: whether BELT formulas in a file from outside Excel bind is unknown.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { ISheetImage } from "@univerjs/preset-sheets-drawing";
import { BorderStyleTypes, ColorKit, HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import type { IBorderStyleData, ICellData, IColorStyle, IStyleData, Nullable } from "@univerjs/presets";
import { csvLines } from "../files/csv";
import type { Look, Picture, PlanCell, SheetPlan } from "../files/xlsx/plan";
import { workbookBytes } from "../files/xlsx/write";
import { download } from "../taskpane/widgets/download";
import { readArea } from "../taskpane/workbook/read";
import { checkpoint, type Task } from "../taskpane/workbook/task";
import { numberFormatOf, POINTS_PER_PIXEL } from "../taskpane/workbook/workbook";
import { INPUT } from "../taskpane/workbook/write";
import type { Spreadsheet } from "./spreadsheet";
import { areaOf, type Printing, type UniverWorkbook } from "./univerWorkbook";

/** The unit of a column's width in a file, at Excel's default font. */
const PIXELS_PER_DIGIT = 7;
const ROWS_PER_STEP = 500;
const ERRORS: unknown[] = ["#N/A", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#DIV/0!", "#NULL!"];

const ALIGN: Record<number, Look["align"]> = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
};
const VALIGN: Record<number, Look["valign"]> = { [VerticalAlign.TOP]: "top", [VerticalAlign.MIDDLE]: "middle" };

const hexOf = (colour: Nullable<IColorStyle>): string | undefined =>
  colour?.rgb ? new ColorKit(colour.rgb).toHexString().slice(0, 7) : undefined;

const lineOf = (border: Nullable<IBorderStyleData>): string | undefined =>
  border && border.s !== BorderStyleTypes.NONE ? (hexOf(border.cl) ?? "#000000") : undefined;

const lookOf = ({ bl, it, ul, fs, cl, bg, tb, ht, vt, n, bd }: IStyleData): Look => ({
  bold: Boolean(bl),
  italic: Boolean(it),
  underline: Boolean(ul?.s),
  size: fs,
  color: hexOf(cl),
  fill: hexOf(bg),
  wrap: tb === WrapStrategy.WRAP,
  align: ALIGN[ht ?? 0],
  valign: VALIGN[vt ?? 0],
  format: n?.pattern || undefined,
  borders: bd ? { left: lineOf(bd.l), right: lineOf(bd.r), top: lineOf(bd.t), bottom: lineOf(bd.b) } : undefined,
});

/**
 * The style is the one shown, so the colours of rules become the cell's own. Nothing in the file recalculates, so
 * hints and shading must not invite an edit.
 */
function cellOf(value: unknown, style: IStyleData, stored: Nullable<ICellData>): PlanCell {
  const look = lookOf(style);
  if (look.fill === INPUT.fill) look.fill = undefined;
  const shown: unknown = stored?.custom?.hint === value ? stored?.custom?.inCopy : value;
  if (typeof shown === "number") look.format ??= numberFormatOf(shown);
  return { value: ERRORS.includes(shown) ? { error: shown as string } : (shown as string | number | boolean), look };
}

/** A picture that the user put in may be of any kind. */
async function pngOf(source: string): Promise<Uint8Array> {
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return Uint8Array.from(atob(canvas.toDataURL("image/png").replace(/^.*,/, "")), (byte) => byte.charCodeAt(0));
}

async function pictureOf({
  source,
  axisAlignSheetTransform: place,
  transform,
  description = "Picture",
}: ISheetImage): Promise<Picture> {
  const { row, column } = place.from;
  const { width = 0, height = 0 } = transform ?? {};
  return { png: await pngOf(source), row, column, width, height, description };
}

function pageOf(sheet: FWorksheet): SheetPlan["page"] {
  const { area, page } = (sheet.getCustomMetadata()?.printing ?? {}) as Partial<Printing>;
  return page && { paper: page.paper, landscape: page.landscape, fit: page.long ? "width" : "page", area };
}

async function planOf(task: Task, workbook: UniverWorkbook, sheet: FWorksheet): Promise<SheetPlan> {
  const used = workbook.used(sheet.getSheetName());
  const model = sheet.getSheet();
  const rows: PlanCell[][] = [];
  for (const [row, values] of (await readArea(task, used)).entries()) {
    rows.push(
      values.map((value, column) =>
        cellOf(value, model.getComposedCellStyle(row, column), model.getCellRaw(row, column)),
      ),
    );
    if (row % ROWS_PER_STEP > 0) continue;
    task.progress(`Saving ${used.sheet}`, row, used.rows);
    await checkpoint(task);
  }
  const page = pageOf(sheet);
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
  const [down, across] = [upTo(Math.max(used.rows, page?.area?.rows ?? 0)), upTo(sheet.getMaxColumns())];
  const filter = sheet.getFilter();
  return {
    name: used.sheet,
    rows,
    widths: across.map((column) => model.getColumnWidth(column) / PIXELS_PER_DIGIT),
    heights: down.map((row) => model.getRowHeight(row) * POINTS_PER_PIXEL),
    hiddenRows: down.filter((row) => !model.getRowVisible(row)),
    hiddenColumns: across.filter((column) => !model.getColVisible(column)),
    merges: sheet.getMergedRanges().map(areaOf),
    frozen: { rows: sheet.getFreeze().ySplit, columns: sheet.getFreeze().xSplit },
    filter: filter ? areaOf(filter.getRange()) : undefined,
    gridlines: !sheet.hasHiddenGridLines(),
    hidden: sheet.isSheetHidden(),
    pictures: await Promise.all(workbook.pictures(used.sheet).map(pictureOf)),
    page,
  };
}

export async function saveXlsx(task: Task, { book, workbook }: Spreadsheet): Promise<string> {
  const plans: SheetPlan[] = [];
  for (const sheet of book.getSheets()) plans.push(await planOf(task, workbook, sheet));
  download("Beltwright.xlsx", workbookBytes(plans) as Uint8Array<ArrayBuffer>);
  return "Saved every sheet, with its formats and drawings. Formulas are saved as their values.";
}

export async function saveCsv(task: Task, { book, workbook }: Spreadsheet): Promise<string> {
  const area = workbook.used(book.getActiveSheet().getSheetName());
  const lines = csvLines(await readArea(task, area), { delimiter: ",", decimal: "." });
  download(`${area.sheet}.csv`, `\ufeff${lines}`);
  return `Saved the values of the sheet ${area.sheet}.`;
}
