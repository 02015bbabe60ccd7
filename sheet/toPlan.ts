// A sheet of the page as the plan of a file, which holds values, and what brings those to life again.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { ISheetImage } from "@univerjs/preset-sheets-drawing";
import { BooleanNumber, type ICellData, type IStyleData, type Nullable } from "@univerjs/presets";
import type { LiveSheet } from "../files/open/live";
import type { Losses } from "../files/open/losses";
import { PIXELS_PER_DIGIT } from "../files/open/widths";
import { INPUT, POINTS_PER_PIXEL } from "../files/plan/looks";
import type { Anchor, Look, Picture, PlanCell, Region, SheetPlan } from "../files/plan/plan";
import { LookRuns } from "../files/plan/runs";
import { readArea } from "../taskpane/workbook/read";
import { checkpoint, type Task } from "../taskpane/workbook/task";
import { rulesOn } from "./looks";
import { lookOf } from "./styles";
import { areaOf, printingOf, type UniverWorkbook } from "./univerWorkbook";

const ROWS_PER_STEP = 500;
const ERRORS: unknown[] = ["#N/A", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#DIV/0!", "#NULL!"];

/** A number that was typed is shown whole. A calculated one is left to the plan, which rounds it for the eye. */
function valueOf(value: unknown, stored: Nullable<ICellData>): PlanCell {
  if (ERRORS.includes(value)) return { error: value as string };
  const isTyped = typeof stored?.v === "number" && !stored.f && !stored.si;
  return isTyped && !Number.isInteger(value) ? { number: value as number, format: "General" } : (value as PlanCell);
}

/** Nothing in the file recalculates, so shading must not invite an edit there. */
function filedLook(style: IStyleData): { look: Look; isInput: boolean } {
  const look = lookOf(style);
  const isInput = look.fill === INPUT.fill;
  return { look: isInput ? { ...look, fill: undefined } : look, isInput };
}

async function cellsOf(task: Task, workbook: UniverWorkbook, sheet: FWorksheet) {
  const [used, model] = [workbook.used(sheet.getSheetName()), sheet.getSheet()];
  const [runs, shaded] = [new LookRuns(), new LookRuns()];
  const hints: LiveSheet["hints"] = [];
  const known = new Map<string, ReturnType<typeof filedLook>>();
  const values: PlanCell[][] = [];
  for (const [row, line] of (await readArea(task, used)).entries()) {
    values[row] = line.map((value, column) => {
      const style = model.getComposedCellStyle(row, column);
      const key = JSON.stringify(style);
      const { look, isInput } = known.get(key) ?? filedLook(style);
      if (!known.has(key)) known.set(key, { look, isInput });
      if (key !== "{}") runs.add(row, column, look);
      if (isInput) shaded.add(row, column, INPUT);
      const stored = model.getCellRaw(row, column);
      const { hint, inCopy } = stored?.custom ?? {};
      if (hint !== value) return valueOf(value, stored);
      hints.push({ row, column, hint, inCopy });
      return inCopy as string;
    });
    if (row % ROWS_PER_STEP > 0) continue;
    task.progress(`Saving ${used.sheet}`, row, used.rows);
    await checkpoint(task);
  }
  return { values, looks: runs.looks, hints, inputs: shaded.looks.map(([region]) => region) };
}

/** A picture that the user put in may be of any kind. */
async function pictureOf(sheet: FWorksheet, drawing: ISheetImage): Promise<Picture & Anchor> {
  const { source, axisAlignSheetTransform: place, transform, description } = drawing;
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  // A plan's pictures start at a cell's corner. Univer gives a row's very top as the foot of the row above.
  const { from } = place;
  const row = from.row + Math.round(from.rowOffset / sheet.getRowHeight(from.row));
  const column = from.column + Math.round(from.columnOffset / sheet.getColumnWidth(from.column));
  const { width = 0, height = 0 } = transform ?? {};
  return { png: canvas.toDataURL("image/png").replace(/^.*,/, ""), row, column, width, height, description };
}

/** Those that were set. The file fits the others to their text. */
const heightsOf = (sheet: FWorksheet): [Region, Look][] =>
  Object.entries(sheet.getSheet().getRowManager().getRowData()).flatMap(([row, { h, ia }]): [Region, Look][] =>
    h && ia === BooleanNumber.FALSE
      ? [[{ row: Number(row), column: 0, rows: 1, columns: 1 }, { height: h * POINTS_PER_PIXEL }]]
      : [],
  );

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export async function planOf(task: Task, workbook: UniverWorkbook, sheet: FWorksheet, losses: Losses) {
  const [name, model, filter] = [sheet.getSheetName(), sheet.getSheet(), sheet.getFilter()];
  const { values, looks, hints, inputs } = await cellsOf(task, workbook, sheet);
  const merges = sheet.getMergedRanges().map((range): [Region, Look] => [areaOf(range), { merge: "all" }]);
  const { area, page } = printingOf(sheet) ?? {};
  const columns = upTo(Math.max(values[0]?.length ?? 0, area?.columns ?? 0));
  const plan: SheetPlan = {
    name,
    values,
    looks: [...looks, ...heightsOf(sheet), ...merges],
    rules: rulesOn(sheet, () => losses.say("Some conditional formats are saved as the colours that they now show.")),
    widths: columns.map((column) => model.getColumnWidth(column) / PIXELS_PER_DIGIT),
    hiding: {
      rows: upTo(values.length).filter((row) => !model.getRowVisible(row)),
      columns: columns.filter((column) => !model.getColVisible(column)),
      grid: sheet.hasHiddenGridLines(),
      sheet: sheet.isSheetHidden(),
    },
    freeze: { row: sheet.getFreeze().ySplit, column: sheet.getFreeze().xSplit },
    filter: filter ? areaOf(filter.getRange()) : undefined,
    pictures: await Promise.all(workbook.pictures(name).map((picture) => pictureOf(sheet, picture))),
    page,
    printArea: area,
  };
  const live: LiveSheet = { formulas: workbook.formulas(name), hints, inputs };
  return { plan, live };
}
