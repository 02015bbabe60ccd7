// Adds columns beside a list on one of the user's own sheets. Every cell that holds something keeps its XML.
import { badInput } from "../../src/api/values";
import { EXCEL } from "../limits";
import { addressed, blockAt, placeAt, rangeOf } from "./address";
import type { Book } from "./book";
import { cellXml } from "./cells";
import type { Block, PlanCell, SheetPlan } from "./plan";
import { columnXml, frozenXml } from "./sheet";
import type { Styles } from "./styles";
import { tablesOn } from "./tables";
import { attribute, edit, element, elementPattern, find, findAll, insert, withAttributes } from "./xml";

/** The new cells by their row on the sheet. Each row's are made only as it is written. */
export type AddedRows = ReadonlyMap<number, () => AddedRow>;

export interface AddedRow {
  cells: readonly PlanCell[];
  /** What they need, in points. */
  height?: number;
}

const ROW = /<row\s[^>]*?(?:\/>|>[^]*?<\/row>)/g;
const CELL = /<c\s[^>]*?(?:\/>|>[^]*?<\/c>)/g;
const FILLED_CELL = /<c(?:\s[^>]*?)?\sr=["'](\w+)["'][^>/]*>\s*<(f|v|is)[\s/>]/g;
const NO_ROWS = "<sheetData/>";
/** What the schema has before a sheet's views, its columns and its filter. */
const BEFORE_VIEWS = ["sheetPr", "dimension"];
const BEFORE_COLUMNS = [...BEFORE_VIEWS, "sheetViews", "sheetFormatPr"];
const BEFORE_FILTER = ["sheetData", "sheetCalcPr", "sheetProtection", "protectedRanges", "scenarios"];

const addressIn = (xml: string): string => /\sr\s*=\s*["'](\w+)/.exec(xml)?.[1] ?? "";
const columnOf = (cell: string): number => placeAt(addressIn(cell)).column;
const blockOf = (xml: string): Block => blockAt(attribute(xml, "ref") ?? "A1");

/** A row grows for wrapped text, unless the user has set its height. */
function startOf(row: string, height = 0): string {
  const tag = row.slice(0, row.indexOf(">") + 1).replace(/\sspans=["'][^"']*["']/, "");
  if (!height || /\scustomHeight=["'](1|true)/.test(tag)) return tag;
  return Number(attribute(tag, "ht")) >= height ? tag : withAttributes(tag, { ht: height });
}

/** Empty cells that only have a format give way to the new ones. */
function rowWith(row: string, tag: string, added: string, first: number, count: number): string {
  if (tag.endsWith("/>")) return `${tag.slice(0, -2)}>${added}</row>`;
  const cells: string[] = row.match(CELL) ?? [];
  const isLeft = columnOf(cells[cells.length - 1] ?? "") < first;
  const left = isLeft ? cells : cells.filter((cell) => columnOf(cell) < first);
  const right = isLeft ? [] : cells.filter((cell) => columnOf(cell) >= first + count);
  return `${tag}${left.join("")}${added}${right.join("")}${row.includes("<extLst") ? find(row, "extLst") : ""}</row>`;
}

export class OwnSheet {
  readonly path: string;
  private readonly rows: string;
  /** The sheet's XML without its rows. */
  private frame: string;

  constructor(
    private readonly book: Book,
    private readonly name: string,
  ) {
    this.path = book.sheets().find((sheet) => sheet.name === name)?.path ?? "";
    const xml = addressed(book.parts.text(this.path));
    const [start, end] = [xml.search(/<sheetData[\s>]/), xml.lastIndexOf("</sheetData>")];
    if (start < 0 || end < 0) throw badInput(`The results cannot be added to the sheet ${name}. Write CSV instead.`);
    this.rows = xml.slice(xml.indexOf(">", start) + 1, end);
    this.frame = xml.slice(0, start) + NO_ROWS + xml.slice(end + "</sheetData>".length);
  }

  /** The columns in which any of those rows has a formula, and those in which it has anything at all. */
  contentOf(rows: ReadonlyMap<number, unknown>): { formulas: Set<number>; taken: Set<number> } {
    const [formulas, taken] = [new Set<number>(), new Set<number>()];
    for (const [, address = "", child] of this.rows.matchAll(FILLED_CELL)) {
      const { row, column } = placeAt(address);
      if (rows.has(row)) taken.add(column);
      if (rows.has(row) && child === "f") formulas.add(column);
    }
    const blocks = [...findAll(this.frame, "mergeCell"), ...findAll(this.rows, "f").filter((f) => f.includes("array"))];
    for (const block of [...blocks.map(blockOf), ...tablesOn(this.book.parts, this.path).map(({ block }) => block)]) {
      let row = block.row;
      while (row < block.row + block.rows && !rows.has(row)) row++;
      if (row < block.row + block.rows) for (let at = 0; at < block.columns; at++) taken.add(block.column + at);
    }
    return { formulas, taken };
  }

  /** The first column, from a given one, that has so many free ones in a row. */
  static room(taken: ReadonlySet<number>, from: number, count: number): number {
    let first = from;
    for (let column = from; column < first + count; column++) if (taken.has(column)) first = column + 1;
    if (first + count <= EXCEL.columns) return first;
    throw badInput(`The sheet has no ${count} free columns to the right of the list. Write CSV instead.`);
  }

  setWidths(first: number, widths: readonly number[]): void {
    const last = first + widths.length;
    const old = findAll(this.frame, "col");
    const part = (column: string, from: number, to: number): string => {
      const min = Math.max(from, Number(attribute(column, "min")));
      const max = Math.min(to, Number(attribute(column, "max")));
      return min <= max ? withAttributes(column, { min, max }) : "";
    };
    const columns = [
      ...old.map((column) => part(column, 1, first)),
      ...widths.map((width, offset) => columnXml(first + offset, width)),
      ...old.map((column) => part(column, last + 1, EXCEL.columns)),
    ];
    const bare = edit(this.frame, "cols", () => "");
    this.frame = insert(bare, element("cols", {}, ...columns), "worksheet", BEFORE_COLUMNS);
  }

  /** Panes that the user has frozen or split stay as they are. */
  freeze(frozen: SheetPlan["frozen"]): void {
    if (!find(this.frame, "sheetView")) {
      const bare = edit(this.frame, "sheetViews", () => "");
      this.frame = insert(bare, '<sheetViews><sheetView workbookViewId="0"/></sheetViews>', "worksheet", BEFORE_VIEWS);
    }
    this.frame = edit(this.frame, "sheetView", (view) => {
      if (find(view, "pane") || attribute(view, "view") === "pageLayout") return view;
      const bare = withAttributes(view, { topLeftCell: undefined }).replace(elementPattern("selection", "g"), "");
      return insert(bare.replace(/\/>$/, "></sheetView>"), frozenXml(frozen), "sheetView", []);
    });
  }

  /** A filter that the list has is widened, and keeps its criteria. A sheet can have only one. */
  filter(list: Block): void {
    const old = find(this.frame.replace(/<customSheetViews[^]*/, ""), "autoFilter");
    const had = old ? blockOf(old) : list;
    if (Math.abs(had.row - list.row) > 2 || had.column >= list.column + list.columns) return;
    const rows = Math.max(had.rows, list.row + list.rows - had.row);
    const block = { ...had, rows, columns: Math.max(had.columns, list.column + list.columns - had.column) };
    const ref = rangeOf(block);
    this.frame = old
      ? edit(this.frame, "autoFilter", (filter) => withAttributes(filter, { ref }))
      : insert(this.frame, element("autoFilter", { ref }), "worksheet", BEFORE_FILTER);
    this.book.nameFilter(this.name, block);
  }

  private *rowsWith(added: AddedRows, first: number, styles: Styles): Generator<string> {
    for (const [xml] of this.rows.matchAll(ROW)) {
      const row = Number(addressIn(xml)) - 1;
      const { cells, height } = added.get(row)?.() ?? {};
      const own = cells?.map((cell, offset) => cellXml(cell, row, first + offset, styles));
      yield own ? rowWith(xml, startOf(xml, height), own.join(""), first, own.length) : xml;
    }
  }

  /** Puts the sheet back in its workbook, with the new cells in a block of columns. */
  write(added: AddedRows, first: number, count: number): void {
    const frame = edit(this.frame, "dimension", (dimension) => {
      const { column, columns, ...rows } = blockOf(dimension);
      const ref = rangeOf({ ...rows, column, columns: Math.max(columns, first + count - column) });
      return withAttributes(dimension, { ref });
    });
    const [head, tail] = frame.split(NO_ROWS);
    const rows = this.rowsWith(added, first, this.book.styles);
    this.book.parts.set(this.path, function* () {
      yield `${head}<sheetData>`;
      yield* rows;
      yield `</sheetData>${tail}`;
    });
  }
}
