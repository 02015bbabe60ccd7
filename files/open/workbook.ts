// A workbook whole, as the plans of its sheets.
import { badInput, Problem } from "../../src/api/values";
import { serialOf } from "../dates";
import { requireSize } from "../limits";
import { extentOf } from "../plan/cells";
import type { Look, PlanCell, Region, SheetPlan } from "../plan/plan";
import { Formatted, type Sheet } from "../sheets/sheet";
import { readWorkbook } from "../sheets/workbook";
import { undatedValue } from "../values";
import { addressed } from "../xlsx/address";
import { Book } from "../xlsx/book";
import { Package, unpack } from "../xlsx/package";
import { attribute, findAll } from "../xlsx/xml";
import { dressOf } from "./dress";
import { liveIn, revive, type Settings } from "./live";
import { Losses } from "./losses";
import { isPicture, picturesOn } from "./pictures";
import { printingOf } from "./printing";
import { FiledStyles } from "./styles";
import { odsWidths, xlsWidths } from "./widths";

export interface Opened {
  plans: SheetPlan[];
  /** Only a workbook that the try-it page saved has them. */
  settings?: Settings;
  losses: Losses;
}

/** Of one sheet, and of all together. */
const [MOST_ROWS, MOST_CELLS] = [100_000, 5_000_000];

const fits = (rows: number, columns: number): boolean => rows <= MOST_ROWS && rows * columns <= MOST_CELLS;

export function requireRoom(sheets: readonly Pick<Region, "rows" | "columns">[]): void {
  const cells = sheets.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
  if (sheets.every(({ rows }) => rows <= MOST_ROWS) && cells <= MOST_CELLS) return;
  throw badInput(
    `This page opens up to ${MOST_ROWS} rows on a sheet, and five million cells. Use the command line for more.`,
  );
}

/** A number keeps even the lack of a format, where a plan would round it for the eye. */
export function plannedCell(cell: unknown): PlanCell {
  if (cell === null) return undefined;
  if (cell instanceof Formatted) return { number: cell.value, format: cell.format };
  if (typeof cell === "number") return Number.isInteger(cell) ? cell : { number: cell, format: "General" };
  const days = cell instanceof Date ? serialOf(cell) : undefined;
  if (days === undefined) return undatedValue(cell);
  return { number: days, format: Number.isInteger(days) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm" };
}

const endOf = (places: readonly number[]): number => (places.at(-1) ?? -1) + 1;

/** A stray cell far from the others would make a sheet too large, so there the gaps stay closed. */
const isInPlace = ({ rowAt, columnAt }: Sheet): boolean => fits(endOf(rowAt), endOf(columnAt));

const sizeOf = (sheet: Sheet): Pick<Region, "rows" | "columns"> =>
  isInPlace(sheet)
    ? { rows: endOf(sheet.rowAt), columns: endOf(sheet.columnAt) }
    : { rows: sheet.rowAt.length, columns: sheet.columnAt.length };

/** The values, number formats and merges. */
function planOf(sheet: Sheet, losses: Losses): SheetPlan {
  const { name, cells, merges } = sheet;
  const { rowAt = [], columnAt = [] } = isInPlace(sheet) ? sheet : {};
  const [down, across] = [(row: number) => rowAt[row] ?? row, (column: number) => columnAt[column] ?? column];
  const values: PlanCell[][] = [];
  cells.forEach((line, row) => {
    const planned: PlanCell[] = (values[down(row)] = []);
    line.forEach((cell, column) => {
      if (cell instanceof Problem) losses.say("A formula that has no saved value shows as #N/A.");
      if (cell !== null) planned[across(column)] = plannedCell(cell);
    });
  });
  const looks = merges.map(({ row, column, rows, columns }): [Region, Look] => {
    const first = { row: down(row), column: across(column) };
    const size = {
      rows: down(row + rows - 1) - first.row + 1,
      columns: across(column + columns - 1) - first.column + 1,
    };
    return [{ ...first, ...size }, { merge: "all" }];
  });
  if (!isInPlace(sheet))
    losses.say(`${name} is too large as it is, so its long gaps are closed and it has no fonts, widths or formulas.`);
  return { name, values, looks, widths: [] };
}

/** What a sheet may have that a plan has not, by the element that stands for one. */
const UNPLANNED = {
  f: "formula",
  dataValidation: "validation rule",
  hyperlink: "link",
  tablePart: "table",
  filterColumn: "filter setting",
};

const countOf = (xml: string, name: string): number => xml.match(new RegExp(`<${name}[\\s/>]`, "g"))?.length ?? 0;

function countUnplanned(parts: Package, path: string, xml: string, losses: Losses): void {
  for (const [name, thing] of Object.entries(UNPLANNED)) losses.add(thing, countOf(xml, name));
  if (countOf(xml, "f") + countOf(xml, "tablePart") > 0)
    losses.say("The cells of formulas and tables keep their values.");
  for (const { type, path: related } of parts.relations(path)) {
    if (type === "comments") losses.add("comment", countOf(parts.text(related), "comment"));
    if (type === "pivotTable") losses.add("pivot table");
  }
}

/** Adds all that an xlsx file says beyond its values. Gives the settings of one that the page saved. */
function dressXlsx(bytes: Uint8Array, plans: readonly SheetPlan[], losses: Losses): Settings | undefined {
  const files = unpack(bytes, (path) => isPicture(path) || /\.(xml|rels|json)$/i.test(path));
  const book = new Book(new Package(files));
  const { parts } = book;
  const related = (wanted: string): string =>
    parts.text(parts.relations(book.path).find(({ type }) => type === wanted)?.path ?? "");
  const styles = new FiledStyles(related("styles"), related("theme"));
  if (/textRotation="[1-9]/.test(related("styles"))) losses.say("Turned text is level.");
  if (countOf(related("sharedStrings"), "rPr") > 0) losses.say("A cell with mixed fonts has one.");
  const names = findAll(parts.text(book.path), "definedName");
  losses.add("named range", names.filter((entry) => !attribute(entry, "name")?.startsWith("_xl")).length);
  const live = liveIn(book, losses);
  book.sheets().forEach(({ name, path, type }, position) => {
    if (type === "chartsheet") losses.add("chart");
    const plan = plans.find((it) => it.name === name);
    if (!plan) return;
    const [xml, extent] = [addressed(parts.text(path)), extentOf(plan)];
    const { hiding, ...dress } = dressOf(xml, styles, extent, losses);
    const own = names.filter((entry) => attribute(entry, "localSheetId") === String(position));
    const pictures = picturesOn(parts, files, path, extent, losses);
    Object.assign(plan, dress, printingOf(xml, own), { pictures, hiding: { ...plan.hiding, ...hiding } });
    countUnplanned(parts, path, xml, losses);
    const alive = live?.sheets.find((sheet) => sheet.name === name);
    if (alive) revive(plan, alive);
  });
  return live?.settings;
}

/** Takes the bytes of a binary workbook. */
export async function openWorkbook(bytes: Uint8Array): Promise<Opened> {
  requireSize(bytes.length, "The file");
  const { tabs, format, hasMacros } = await readWorkbook(bytes);
  const sheets = tabs.map((tab) => ({ ...tab.read(), hidden: tab.hidden }));
  if (sheets.every(({ hidden }) => hidden)) throw badInput("The workbook has no visible sheet with cells.");
  requireRoom(sheets.map(sizeOf));
  const losses = new Losses();
  if (hasMacros) losses.say("Its macros are left out.");
  const plans = sheets.map((sheet) => ({ ...planOf(sheet, losses), hiding: { sheet: sheet.hidden } }));
  const inPlace = plans.filter((_, index) => sheets[index] && isInPlace(sheets[index]));
  if (/^xls[xm]$/.test(format)) {
    const settings = dressXlsx(bytes, inPlace, losses);
    // Formulas that show nothing may lie beyond the values.
    requireRoom(plans.map(extentOf));
    return { plans, losses, settings };
  }
  const widths = format === "ods" ? odsWidths(bytes) : format === "xlsb" ? undefined : await xlsWidths(bytes);
  for (const plan of inPlace) plan.widths = widths?.get(plan.name) ?? [];
  losses.say(
    "Formulas keep only their values. Fonts, colours, row heights, hidden rows and drawings are kept only from xlsx files.",
  );
  return { plans, losses };
}
