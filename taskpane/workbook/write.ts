// Every write of the pane comes through here: checked first, sent in parts, and accounted for when it stops midway.
import { Problem, type Cell } from "../../src/api/values";
import { breathe, Cancelled, NOTHING_WRITTEN, type Task } from "./task";
import {
  addressOf,
  VERDICT_RULES,
  WorkbookError,
  type Area,
  type Chart,
  type ColourRule,
  type Corner,
  type Look,
  type Page,
  type Picture,
  type SheetValue,
} from "./workbook";

/**
 * A part of a block, counted from its top left. It runs to the block's edge unless a size is given.
 * A negative row or column reaches above the block or to its left.
 */
export type Part = Partial<Omit<Area, "sheet">>;

/** The cell of a block that something floats from. */
interface Anchor {
  row: number;
  column?: number;
}

export interface Block {
  /** Short rows are padded with blanks. */
  values: (SheetValue | Cell)[][];
  /** Later ones win. */
  looks?: [Part, Look][];
  /** Cells that are coloured while they start with OK, WARN, FAIL or ERROR. */
  verdicts?: Part | Part[];
  /** Other colours that follow the values. */
  rules?: [Part, ColourRule[]][];
  /** Cells whose formats the block takes over, from its top left. */
  formatsOf?: Area;
  picture?: Picture & Anchor;
  chart?: Omit<Chart, "data"> & Anchor & { data: Part };
  /** It becomes part of the table that ends at its left, if there is one. */
  joinsTable?: boolean;
  filter?: Part;
  /** The first cell that scrolls. A direction that is left out scrolls freely. */
  freeze?: Pick<Part, "row" | "column">;
  /** What is selected and scrolled into view afterwards. */
  show?: Part;
}

export const HEADING: Look = { bold: true, color: "#ffffff", fill: "#0f548c" };
export const INPUT: Look = { fill: "#fff8e1", color: "#0f548c" };

export const tableBlock = (values: Block["values"]): Block => ({ values, looks: [[{ rows: 1 }, HEADING]] });

/** Excel on the web takes 5 MB in a request. This stays far below, even if every character takes three bytes twice escaped. */
const CHARACTERS_PER_WRITE = 400_000;
const [LAST_ROW, LAST_COLUMN] = [1_048_576, 16_384];
const LONGEST_NAME = 31;

const areaOf = (corner: Corner, { values }: Block): Area => ({
  sheet: corner.sheet,
  row: corner.row,
  column: corner.column,
  rows: values.length,
  columns: values.reduce((widest, row) => Math.max(widest, row.length), 1),
});

const partOf = (area: Area, { row = 0, column = 0, rows, columns }: Part): Area => ({
  sheet: area.sheet,
  row: area.row + row,
  column: area.column + column,
  rows: rows ?? area.rows - row,
  columns: columns ?? area.columns - column,
});

function nextRows({ values }: Block, start: number, columns: number): SheetValue[][] {
  const rows: SheetValue[][] = [];
  for (let size = 0; size < CHARACTERS_PER_WRITE && start + rows.length < values.length;) {
    const given = values[start + rows.length] ?? [];
    const row = Array.from({ length: columns }, (_, column) => {
      const cell = given[column] ?? "";
      size +=
        30 +
        (typeof cell === "string" ? cell : typeof cell === "object" && "formula" in cell ? cell.formula : "").length;
      return cell instanceof Problem ? { error: "#N/A" } : cell;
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
  const { looks = [], verdicts = [], rules = [], formatsOf, picture, chart, filter, freeze, page } = block;
  const anchor = ({ row, column }: Anchor): Corner => partOf(area, { row, column });
  if (formatsOf) await workbook.copyFormats(formatsOf, area);
  await workbook.style(looks.map(([part, look]) => [partOf(area, part), look]));
  for (const part of [verdicts].flat()) await workbook.colour(partOf(area, part), VERDICT_RULES);
  for (const [part, set] of rules) await workbook.colour(partOf(area, part), set);
  if (filter) await workbook.filter(partOf(area, filter));
  if (freeze)
    await workbook.freeze(partOf(area, { row: freeze.row ?? -area.row, column: freeze.column ?? -area.column }));
  // These come after the looks, since heights and widths move the cells that they float from.
  if (picture) await workbook.addPicture(anchor(picture), picture);
  if (chart) await workbook.addChart(anchor(chart), { ...chart, data: partOf(area, chart.data) });
  if (page) await workbook.setPage(partOf(area, block.printArea ?? {}), page);
}

async function fill(task: Task, area: Area, block: Block): Promise<string> {
  for (let written = 0; written < area.rows;) {
    try {
      if (task.signal.aborted) throw new Cancelled();
      task.progress("Writing", written, area.rows);
      const rows = nextRows(block, written, area.columns);
      await task.workbook.write(partOf(area, { row: written }), rows);
      written += rows.length;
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
  task.workbook.asOneStep((workbook) => work({ ...task, workbook }));

/** Runs a step that comes before any writing, so that its failure can say so. */
export async function beforeWriting<T>(step: Promise<T>): Promise<T> {
  try {
    return await step;
  } catch (error) {
    throw error instanceof WorkbookError ? new WorkbookError(`${error.message} ${NOTHING_WRITTEN}`) : error;
  }
}

async function clear(task: Task, area: Area): Promise<void> {
  const address = addressOf(area);
  if (area.row + area.rows > LAST_ROW || area.column + area.columns > LAST_COLUMN) {
    throw new WorkbookError("The cells would run past the edge of the sheet.");
  }
  const found = await task.workbook.obstacles(area);
  if (found.protected)
    throw new WorkbookError(`The sheet ${area.sheet} is protected. Unprotect it, or use another sheet.`);
  if (found.merged) throw new WorkbookError(`${address} has merged cells. Unmerge them, or use another place.`);
  if (found.filtered)
    throw new WorkbookError(`${address} has filtered or hidden rows. Show them, or use another sheet.`);
  if (found.hiddenColumns) throw new WorkbookError(`${address} has hidden columns. Show them, or use another sheet.`);
  const caution = task.workbook.canUndo ? "" : " This version of Excel cannot undo that.";
  if (found.filled && !(await task.confirm(`${address} is not empty. Replace what is there?${caution}`)))
    throw new Cancelled(NOTHING_WRITTEN);
}

/** Writes a block on an existing sheet, asking before it replaces anything. Returns its address. */
export async function writeAt(task: Task, corner: Corner, block: Block): Promise<string> {
  const area = areaOf(corner, block);
  await beforeWriting(clear(task, area));
  return inOneStep(task, async (step) => {
    if (block.joinsTable) await beforeWriting(step.workbook.joinTable(area));
    return fill(step, area, block);
  });
}

export const writeAtSelection = async (task: Task, block: Block): Promise<string> =>
  writeAt(task, await beforeWriting(task.workbook.selection()), block);

export interface NewSheet extends Block {
  name: string;
  /** Of its columns, in characters. */
  widths: number[];
  page?: Page;
  /** The whole block unless it is given. It must have rows under its picture or chart. */
  printArea?: Part;
}

/** Writes a block on a sheet of its own, numbering the name if it is taken, and brings it to the front. */
export async function writeSheet(task: Task, block: NewSheet): Promise<Area> {
  const taken = (await beforeWriting(task.workbook.sheetNames())).map((name) => name.toLowerCase());
  const area = areaOf({ sheet: freeName(block.name, taken), row: 0, column: 0 }, block);
  return inOneStep(task, async (step) => {
    await beforeWriting(step.workbook.addSheet(area.sheet, block.widths));
    await fill(step, area, { show: { rows: 1, columns: 1 }, ...block });
    return area;
  });
}

/** A name that Excel allows for a sheet, and that is not among those taken, which are in lower case. */
function freeName(wanted: string, taken: string[]): string {
  const plain = wanted.replace(/[\\/?*[\]:'\s]+/g, " ").trim() || "Sheet";
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? ` ${number}` : "";
    const name = plain.slice(0, LONGEST_NAME - suffix.length).trimEnd() + suffix;
    // Excel keeps the name History for itself.
    if (![...taken, "history"].includes(name.toLowerCase())) return name;
  }
}
