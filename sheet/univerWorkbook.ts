// The Workbook on the try-it page.
import type { FRange, FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, ImageSourceType, type ICellData } from "@univerjs/presets";
import type { Status } from "../src/api/lists";
import { breathe } from "../taskpane/workbook/task";
import {
  NOTHING_SELECTED,
  numberFormatOf,
  overlapOf,
  VERDICT_LOOKS,
  WorkbookError,
  type Area,
  type Corner,
  type SheetValue,
  type Workbook,
} from "../taskpane/workbook/workbook";
import { exactValue } from "./spills";

const PIXELS_PER_CHARACTER = 7.5;
const SPARE = 30;
const CELLS_PER_STEP = 10_000;

function cellOf(value: SheetValue): ICellData {
  const pattern = numberFormatOf(value);
  const cell = { v: null, f: null, p: null, si: null, ...(pattern === "General" ? {} : { s: { n: { pattern } } }) };
  if (typeof value === "object")
    return "formula" in value ? { ...cell, f: value.formula } : { ...cell, v: value.error };
  if (typeof value !== "string")
    return { ...cell, v: Number(value), t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.BOOLEAN };
  // Univer flags forced text with a corner mark, so only text that could be taken for something else is forced.
  const forced = /^[\s=+\-'\d.,:/%$e]+$|^[=+\-']|^(true|false)$/i.test(value);
  return value === "" ? cell : { ...cell, v: value, t: forced ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

const areaOf = (range: FRange): Area => ({
  sheet: range.getSheetName(),
  row: range.getRow(),
  column: range.getColumn(),
  rows: range.getHeight(),
  columns: range.getWidth(),
});

export class UniverWorkbook implements Workbook {
  constructor(private readonly book: FWorkbook) {}

  private sheet(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw new WorkbookError("The sheet is no longer there; it may have been renamed or deleted.");
    return sheet;
  }

  /** Univer's sheets are small at first, and grow to hold an area. */
  private range({ sheet: name, row, column, rows = 1, columns = 1 }: Corner & Partial<Area>): FRange {
    const sheet = this.sheet(name);
    if (row + rows > sheet.getMaxRows()) sheet.setRowCount(row + rows + SPARE);
    if (column + columns > sheet.getMaxColumns()) sheet.setColumnCount(column + columns + SPARE);
    return sheet.getRange(row, column, rows, columns);
  }

  /** The part of a sheet that holds anything. */
  used(sheet = this.book.getActiveSheet().getSheetName()): Area {
    return areaOf(this.sheet(sheet).getDataRange());
  }

  async selection(): Promise<Area> {
    return areaOf(this.book.getActiveRange() ?? this.book.getActiveSheet().getRange(0, 0));
  }

  async selectedList(): Promise<Area> {
    const selected = await this.selection();
    const isOneCell = selected.rows * selected.columns === 1;
    const wanted = isOneCell ? { ...areaOf(this.range(selected).getDataRegion()), row: 0, rows: Infinity } : selected;
    const list = overlapOf(wanted, this.used(selected.sheet));
    if (!list) throw new WorkbookError(NOTHING_SELECTED);
    return list;
  }

  async read(area: Area): Promise<unknown[][]> {
    const sheet = this.sheet(area.sheet).getSheet();
    return Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, column) => {
        const [r, c] = [area.row + row, area.column + column];
        // A spilled value is not among the stored cells. The displayed cell has it, but may have it formatted.
        const stored = sheet.getCellRaw(r, c);
        const cell = stored?.v === undefined || stored.v === null ? (sheet.getCell(r, c) ?? stored) : stored;
        if (cell?.t === CellValueType.BOOLEAN) return Boolean(cell.v);
        return exactValue(cell) ?? cell?.p?.body?.dataStream.trimEnd() ?? "";
      }),
    );
  }

  async obstacles(area: Area) {
    const sheet = this.sheet(area.sheet);
    const inUse = overlapOf(area, this.used(area.sheet));
    const rows = Array.from({ length: Math.min(area.rows, sheet.getMaxRows() - area.row) }, (_, row) => area.row + row);
    // A small area is read whole, since a spill can reach past the stored cells.
    const probed = area.rows * area.columns < 10_000 ? area : inUse;
    return {
      protected: !sheet.getWorksheetPermission().canEdit(),
      merged: sheet.getMergedRanges().some((range) => overlapOf(area, areaOf(range))),
      filtered: rows.some((row) => !sheet.getSheet().getRowVisible(row)),
      filled:
        !!probed &&
        ((await this.read(probed)).flat().some((value) => value !== "") ||
          this.range(probed).getFormulas().flat().some(Boolean)),
    };
  }

  async write(corner: Corner, values: SheetValue[][]): Promise<void> {
    this.range({ ...corner, rows: values.length, columns: values[0]?.length }).setValues(
      values.map((row) => row.map(cellOf)),
    );
  }

  async style(looks: Parameters<Workbook["style"]>[0]): Promise<void> {
    for (const [area, { bold, size, color, fill, wrap, align }] of looks) {
      const range = this.range(area);
      if (bold) range.setFontWeight("bold");
      if (size) range.setFontSize(size);
      if (color) range.setFontColor(color);
      if (fill) range.setBackground(fill);
      if (wrap) range.setWrap(true).setVerticalAlignment("top");
      // Univer's name for right alignment is "normal".
      if (align) range.setHorizontalAlignment(align === "left" ? "left" : "normal");
    }
  }

  async copyFormats(from: Area, to: Corner): Promise<void> {
    const source = this.sheet(from.sheet).getSheet();
    await this.restyle(
      { ...to, rows: from.rows, columns: from.columns },
      (row, column) => source.getCellRaw(from.row + row, from.column + column)?.s,
    );
  }

  /** The colours are fixed here, so a formula's cell, which may change, gets none. */
  async colourVerdicts(area: Area): Promise<void> {
    const sheet = this.sheet(area.sheet).getSheet();
    await this.restyle(area, (row, column) => {
      const cell = sheet.getCellRaw(area.row + row, area.column + column);
      const look = cell?.f ? undefined : VERDICT_LOOKS[/^[A-Z]*/.exec(String(cell?.v))?.[0] as Status];
      return look && { cl: { rgb: look.color }, bg: { rgb: look.fill } };
    });
  }

  /** Sets styles cell by cell, in parts so that a long list does not block the page. */
  private async restyle(area: Area, styleAt: (row: number, column: number) => ICellData["s"]): Promise<void> {
    const step = Math.ceil(CELLS_PER_STEP / area.columns);
    for (let start = 0; start < area.rows; start += step) {
      const cells: Record<number, Record<number, ICellData>> = {};
      const rows = Math.min(step, area.rows - start);
      for (let row = start; row < start + rows; row++) {
        for (let column = 0; column < area.columns; column++) {
          const s = styleAt(row, column);
          if (s) (cells[area.row + row] ??= {})[area.column + column] = { s };
        }
      }
      if (Object.keys(cells).length > 0) this.range({ ...area, row: area.row + start, rows }).setValues(cells);
      await breathe();
    }
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async addSheet(name: string, widths: number[], printable?: boolean): Promise<void> {
    const columnData = Object.fromEntries(widths.map((width, column) => [column, { w: width * PIXELS_PER_CHARACTER }]));
    this.book.create(name, 200, widths.length + SPARE, { sheet: { columnData, showGridlines: printable ? 0 : 1 } });
  }

  async addPicture(corner: Corner, { png, width, height }: Parameters<Workbook["addPicture"]>[1]): Promise<void> {
    const sheet = this.sheet(corner.sheet);
    const image = sheet.newOverGridImage().setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64);
    sheet.insertImages([
      await image.setRow(corner.row).setColumn(corner.column).setWidth(width).setHeight(height).buildAsync(),
    ]);
  }

  async show(corner: Corner): Promise<void> {
    this.sheet(corner.sheet).activate();
    this.range({ ...corner, rows: 1, columns: 1 }).activate();
  }

  // The page's workbook is not saved, so the browser keeps the settings.
  async loadSetting(key: string): Promise<unknown> {
    return localStorage.getItem(key) ?? undefined;
  }

  async saveSetting(key: string, value: string): Promise<void> {
    localStorage.setItem(key, value);
  }
}
