// Every write of the pane comes through here: checked first, sent in parts, and accounted for when it stops midway.
import { EXCEL } from "../../files/limits";
import { extentOf, freeName, partOf, sheetValueOf } from "../../files/plan/cells";
import { rulesOf } from "../../files/plan/looks";
import type { Anchor, Block as PlanBlock, Part, SheetPlan, SheetValue } from "../../files/plan/plan";
import { misread } from "./readBack";
import { breathe, Cancelled, NOTHING_WRITTEN, type Task } from "./task";
import { addressOf, WorkbookError, type Area, type Corner, type Obstacles } from "./workbook";

/** How a block meets the workbook that it is written to. */
interface Arrival {
  /** Cells whose formats the block takes over, from its top left. */
  formatsOf?: Area;
  /** Rows whose cells keep what they hold. */
  keeps?: ReadonlySet<number>;
  /** What is selected and scrolled into view afterwards. */
  show?: Part;
}

export type Block = PlanBlock & Arrival;
export type NewSheet = SheetPlan & Arrival;

/** Excel on the web takes 5 MB in a request. This stays far below, even if every character takes three bytes twice escaped. */
const CHARACTERS_PER_WRITE = 400_000;

const areaOf = ({ sheet, row, column }: Corner, block: Block): Area => ({ ...extentOf(block), sheet, row, column });

function nextRows({ values, keeps }: Block, start: number, columns: number): SheetValue[][] {
  const rows: SheetValue[][] = [];
  for (let size = 0; size < CHARACTERS_PER_WRITE && start + rows.length < values.length;) {
    if (keeps?.has(start + rows.length)) break;
    const given = values[start + rows.length] ?? [];
    const row = Array.from({ length: columns }, (_, column) => {
      const cell = sheetValueOf(given[column]);
      size +=
        30 +
        (typeof cell === "string" ? cell : typeof cell === "object" && "formula" in cell ? cell.formula : "").length;
      return cell;
    });
    rows.push(row);
  }
  return rows;
}

/** An error that says which rows were written and which were not. */
function stopped(cause: unknown, area: Area, written: number): Error {
  const rest = addressOf(partOf(area, { row: written }));
  const done = written > 0 ? `${addressOf(partOf(area, { rows: written }))} was written; ` : "";
  if (cause instanceof Cancelled)
    return new Cancelled(`Cancelled. ${done ? `${done}${rest} was not.` : NOTHING_WRITTEN}`);
  return new WorkbookError(`${(cause as Error).message} ${done}${rest} was not written, or only in part.`);
}

async function dress(
  { workbook }: Task,
  area: Area,
  block: Block & Pick<NewSheet, "page" | "printArea">,
): Promise<void> {
  const { looks = [], formatsOf, pictures = [], charts = [], filter, freeze, page } = block;
  const anchor = ({ row, column }: Anchor): Corner => partOf(area, { row, column });
  if (formatsOf) await workbook.copyFormats(formatsOf, area);
  await workbook.style(looks.map(([part, look]) => [partOf(area, part), look]));
  for (const [part, set] of rulesOf(block)) await workbook.colour(partOf(area, part), set);
  if (filter) await workbook.filter(partOf(area, filter));
  if (freeze)
    await workbook.freeze(partOf(area, { row: freeze.row ?? -area.row, column: freeze.column ?? -area.column }));
  // These come after the looks, since heights and widths move the cells that they float from.
  for (const picture of pictures) await workbook.addPicture(anchor(picture), picture);
  for (const chart of charts) await workbook.addChart(anchor(chart), { ...chart, data: partOf(area, chart.data) });
  if (page) await workbook.setPage(partOf(area, block.printArea ?? {}), page);
}

/** Writes a block where there is known to be room. Returns its address. */
export async function fill(task: Task, area: Area, block: Block): Promise<string> {
  for (let written = 0; written < area.rows;) {
    try {
      if (task.signal.aborted) throw new Cancelled();
      task.progress("Writing", written, area.rows);
      const rows = nextRows(block, written, area.columns);
      if (rows.length > 0) await task.workbook.write(partOf(area, { row: written }), rows);
      written += Math.max(1, rows.length);
    } catch (error) {
      throw stopped(error, area, written);
    }
    await breathe();
  }
  try {
    await dress(task, area, block);
  } catch (error) {
    throw new WorkbookError(
      `${(error as Error).message} All of ${addressOf(area)} was written, but not all its formatting.`,
    );
  }
  // The block is complete, whether or not Excel lets it come to the front just now.
  if (block.show) await task.workbook.show(partOf(area, block.show)).catch(() => undefined);
  return addressOf(area);
}

/** Makes several writes one step to undo. A single write is one already. */
export const inOneStep = <T>(task: Task, work: (task: Task) => Promise<T>): Promise<T> =>
  task.workbook.asOneStep(
    (workbook) => work({ ...task, workbook }),
    () => task.remark?.("Excel cannot undo this in one step."),
  );

/** Runs a step that comes before any writing, so that its failure can say so. */
export async function beforeWriting<T>(step: Promise<T>): Promise<T> {
  try {
    return await step;
  } catch (error) {
    throw error instanceof WorkbookError ? new WorkbookError(`${error.message} ${NOTHING_WRITTEN}`) : error;
  }
}

/** Throws unless the area can be written to. Returns what else is there. */
export async function requireOpen({ workbook }: Task, area: Area): Promise<Obstacles> {
  const address = addressOf(area);
  if (area.row + area.rows > EXCEL.rows || area.column + area.columns > EXCEL.columns) {
    throw new WorkbookError("The cells would run past the edge of the sheet.");
  }
  const found = await workbook.obstacles(area);
  if (found.protected)
    throw new WorkbookError(`The sheet ${area.sheet} is protected. Unprotect it, or use another sheet.`);
  if (found.merged) throw new WorkbookError(`${address} has merged cells. Unmerge them, or use another place.`);
  return found;
}

export const hiddenRowsIn = (area: Area): WorkbookError =>
  new WorkbookError(`${addressOf(area)} has filtered or hidden rows. Show them, or use another sheet.`);

/** Stops the work unless the user lets cells be replaced. */
export async function askToReplace(task: Task, question: string): Promise<void> {
  const caution = task.workbook.canUndo ? "" : " This version of Excel cannot undo that.";
  if (!(await task.confirm(question + caution))) throw new Cancelled(NOTHING_WRITTEN);
}

async function makeRoom(task: Task, area: Area): Promise<void> {
  const address = addressOf(area);
  const found = await requireOpen(task, area);
  if (found.filtered) throw hiddenRowsIn(area);
  if (found.hiddenColumns) throw new WorkbookError(`${address} has hidden columns. Show them, or use another sheet.`);
  if (found.filled) await askToReplace(task, `${address} is not empty. Replace what is there?`);
}

/** A write is no success until its formulas give what they should. */
async function readBack(task: Task, area: Area, { expected = [] }: Block): Promise<void> {
  const fault = await misread(task, area, expected);
  if (fault) throw new WorkbookError(`${addressOf(area)} was written, but ${fault}.`);
}

/** Writes a block on an existing sheet, asking before it replaces anything. Returns its address. */
export async function writeAt(task: Task, corner: Corner, block: Block): Promise<string> {
  const area = areaOf(corner, block);
  await beforeWriting(makeRoom(task, area));
  await inOneStep(task, (step) => fill(step, area, block));
  await readBack(task, area, block);
  return addressOf(area);
}

export const writeAtSelection = async (task: Task, block: Block): Promise<string> =>
  writeAt(task, await beforeWriting(task.workbook.selection()), block);

/** Writes a block on a sheet of its own, numbering the name if it is taken, and brings it to the front. */
export async function writeSheet(task: Task, block: NewSheet): Promise<Area> {
  const taken = await beforeWriting(task.workbook.sheetNames());
  const area = areaOf({ sheet: freeName(block.name, taken), row: 0, column: 0 }, block);
  await inOneStep(task, async (step) => {
    await beforeWriting(step.workbook.addSheet(area.sheet, block.widths));
    await fill(step, area, { show: { rows: 1, columns: 1 }, ...block });
  });
  await readBack(task, area, block);
  return area;
}
