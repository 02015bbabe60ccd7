// The Workbook on the try-it page.
import type { FRange, FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { ISheetDrawingService, type ISheetImage } from "@univerjs/preset-sheets-drawing";
import {
  CellValueType,
  CommandType,
  generateRandomId,
  ICommandService,
  ImageSourceType,
  type ICellData,
  type IRange,
  IUndoRedoService,
  UndoCommand,
  type Univer,
} from "@univerjs/presets";
import { overlapOf } from "../files/plan/cells";
import { PIXELS_PER_CHARACTER } from "../files/plan/looks";
import type { Chart, ColourRule, Look, Page, Picture, Region, SheetValue } from "../files/plan/plan";
import { breathe } from "../taskpane/workbook/task";
import {
  cellAt,
  NOTHING_SELECTED,
  SHEET_GONE,
  WorkbookError,
  type Area,
  type Corner,
  type Obstacles,
  type Workbook,
} from "../taskpane/workbook/workbook";
import { cellOf } from "./cells";
import { chartPicture } from "./chart";
import { applyLooks, applyRules } from "./looks";
import { scrollTo } from "./scroll";
import { BROWSER_SETTINGS } from "./settings";
import { exactValue, formulasOn, spillsOn } from "./spills";

const SPARE = { rows: 1000, columns: 30 };
const CELLS_PER_STEP = 10_000;

/** The size of a sheet that holds so many cells. A spill does not enlarge its sheet, so there is room for a long one. */
export const roomFor = (rows: number, columns: number) => ({
  rowCount: rows + SPARE.rows,
  columnCount: columns + SPARE.columns,
});

export const areaOf = (range: FRange): Area => ({
  sheet: range.getSheetName(),
  row: range.getRow(),
  column: range.getColumn(),
  rows: range.getHeight(),
  columns: range.getWidth(),
});

interface Printing {
  area: Area;
  page: Page;
}

export const printingOf = (sheet: FWorksheet): Printing | undefined => sheet.getSheet().getCustomMetadata()?.printing;

export class UniverWorkbook implements Workbook {
  readonly canUndo = true;
  private inStep = false;

  constructor(
    private readonly book: FWorkbook,
    private readonly univer: Univer,
  ) {}

  private sheet(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet) throw new WorkbookError(SHEET_GONE);
    return sheet;
  }

  /** Univer's sheets are small at first, and grow to hold an area. */
  private range({ sheet: name, row, column, rows, columns }: Area): FRange {
    const sheet = this.sheet(name);
    const { rowCount, columnCount } = roomFor(row + rows, column + columns);
    if (row + rows > sheet.getMaxRows()) sheet.setRowCount(rowCount);
    if (column + columns > sheet.getMaxColumns()) sheet.setColumnCount(columnCount);
    return sheet.getRange(row, column, rows, columns);
  }

  /** Each formula of a sheet, with the cells that it fills. */
  formulas(name: string): (Region & { formula: string })[] {
    return formulasOn(this.univer, this.sheet(name));
  }

  /** From the first cell of a sheet to the last that holds anything. Spilled cells are not among the stored ones. */
  used(name: string): Area {
    const sheet = this.sheet(name);
    const ranges = [
      sheet.getDataRange().getRange(),
      ...Object.values(spillsOn(this.univer, sheet)).flatMap((row) => Object.values<IRange>(row)),
    ];
    const last = (end: "endRow" | "endColumn"): number => ranges.reduce((most, range) => Math.max(most, range[end]), 0);
    return { sheet: name, row: 0, column: 0, rows: last("endRow") + 1, columns: last("endColumn") + 1 };
  }

  pictures(name: string): ISheetImage[] {
    const service = this.univer.__getInjector().get(ISheetDrawingService);
    const drawings = Object.values(service.getDrawingData(this.book.getId(), this.sheet(name).getSheetId()));
    return drawings.filter((drawing): drawing is ISheetImage => "source" in drawing);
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

  async usedArea(name: string): Promise<Area> {
    return this.used(name);
  }

  /** This spreadsheet has no tables. */
  async tableAt(): Promise<undefined> {}

  async coveredColumns(area: Area): Promise<number[]> {
    const sheet = this.sheet(area.sheet);
    const floating = this.pictures(area.sheet).map(({ axisAlignSheetTransform: { from, to } }) => ({
      ...from,
      rows: to.row - from.row + 1,
      columns: to.column - from.column + 1,
    }));
    return Array.from({ length: area.columns }, (_, index) => area.column + index).filter(
      (column) =>
        (column < sheet.getMaxColumns() && !sheet.getSheet().getColVisible(column)) ||
        floating.some((picture) => overlapOf({ ...area, column, columns: 1 }, picture)),
    );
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

  async readFormats(area: Area): Promise<string[][]> {
    const sheet = this.sheet(area.sheet).getSheet();
    return Array.from({ length: area.rows }, (_, row) =>
      Array.from(
        { length: area.columns },
        (_, column) => sheet.getComposedCellStyle(area.row + row, area.column + column).n?.pattern || "General",
      ),
    );
  }

  async merges(area: Area): Promise<Area[]> {
    return this.sheet(area.sheet)
      .getMergedRanges()
      .map(areaOf)
      .filter((merge) => overlapOf(area, merge));
  }

  async watch(name: string, changed: () => void): Promise<() => void> {
    const id = this.sheet(name).getSheetId();
    const listener = this.book.onCommandExecuted(({ type, params }) => {
      if (type === CommandType.MUTATION && params && "subUnitId" in params && params.subUnitId === id) changed();
    });
    return () => listener.dispose();
  }

  onUndo(undone: () => void): () => void {
    const commands = this.univer.__getInjector().get(ICommandService);
    const listener = commands.onCommandExecuted(({ id }) => id === UndoCommand.id && undone());
    return () => listener.dispose();
  }

  async asOneStep<T>(work: (workbook: Workbook) => Promise<T>): Promise<T> {
    // Univer has one open step at a time.
    if (this.inStep) return work(this);
    const history = this.univer.__getInjector().get(IUndoRedoService);
    const step = history.beginUndoRedoGroup(this.book.getId(), generateRandomId(), "append");
    this.inStep = true;
    try {
      return await work(this);
    } finally {
      this.inStep = false;
      step.dispose();
    }
  }

  async obstacles(area: Area): Promise<Obstacles> {
    const sheet = this.sheet(area.sheet);
    const inUse = overlapOf(area, this.used(area.sheet));
    const within = (first: number, count: number, most: number): number[] =>
      Array.from({ length: Math.min(count, most - first) }, (_, index) => first + index);
    return {
      protected: !sheet.getWorksheetPermission().canEdit(),
      merged: (await this.merges(area)).length > 0,
      filtered: within(area.row, area.rows, sheet.getMaxRows()).some((row) => !sheet.getSheet().getRowVisible(row)),
      hiddenColumns: within(area.column, area.columns, sheet.getMaxColumns()).some(
        (column) => !sheet.getSheet().getColVisible(column),
      ),
      filled:
        !!inUse &&
        ((await this.read(inUse)).flat().some((value) => value !== "") ||
          this.range(inUse).getFormulas().flat().some(Boolean)),
    };
  }

  async write(corner: Corner, values: SheetValue[][]): Promise<void> {
    this.range({ ...corner, rows: values.length, columns: values[0]?.length ?? 1 }).setValues(
      values.map((row) => row.map(cellOf)),
    );
  }

  async clear(area: Area): Promise<void> {
    this.range(area).clear().clearConditionalFormatRules();
  }

  async liftFilter(area: Area): Promise<() => Promise<void>> {
    const filter = this.sheet(area.sheet).getFilter();
    const { column: first, columns } = filter ? areaOf(filter.getRange()) : { column: 0, columns: 0 };
    const lifted = Array.from(
      { length: columns },
      (_, index) => filter?.getColumnFilterCriteria(first + index) ?? [],
    ).flat();
    if (lifted.length > 0) filter?.removeFilterCriteria();
    return async () => {
      for (const criteria of lifted)
        this.sheet(area.sheet).getFilter()?.setColumnFilterCriteria(criteria.colId, criteria);
    };
  }

  async style(looks: [Area, Look][]): Promise<void> {
    for (const [area] of looks) this.range(area);
    for (const name of new Set(looks.map(([{ sheet }]) => sheet))) {
      const own = looks.filter(([{ sheet }]) => sheet === name);
      applyLooks(this.univer, this.sheet(name), own);
    }
  }

  /** In parts, so that a long list does not block the page. */
  async copyFormats(from: Area, to: Corner): Promise<void> {
    const source = this.sheet(from.sheet).getSheet();
    const step = Math.ceil(CELLS_PER_STEP / from.columns);
    for (let start = 0; start < from.rows; start += step) {
      const cells: Record<number, Record<number, ICellData>> = {};
      const rows = Math.min(step, from.rows - start);
      for (let row = start; row < start + rows; row++) {
        for (let column = 0; column < from.columns; column++) {
          const s = source.getCellRaw(from.row + row, from.column + column)?.s;
          if (s) (cells[to.row + row] ??= {})[to.column + column] = { s };
        }
      }
      if (Object.keys(cells).length > 0)
        this.range({ ...to, row: to.row + start, rows, columns: from.columns }).setValues(cells);
      await breathe();
    }
  }

  async colour(area: Area, rules: ColourRule[]): Promise<void> {
    applyRules(this.sheet(area.sheet), this.range(area), rules);
  }

  /** This spreadsheet has no tables. */
  async joinTable(): Promise<void> {}

  async filter(area: Area): Promise<void> {
    const earlier = this.sheet(area.sheet).getFilter();
    if (earlier && !overlapOf(area, areaOf(earlier.getRange()))) return;
    earlier?.remove();
    this.range(area).createFilter();
  }

  async freeze({ sheet: name, row, column }: Corner): Promise<void> {
    const sheet = this.sheet(name);
    const { xSplit, ySplit } = sheet.getFreeze();
    if (xSplit > 0 || ySplit > 0) return;
    sheet.setFreeze({ xSplit: column, ySplit: row, startColumn: column || -1, startRow: row || -1 });
  }

  async sheets(): ReturnType<Workbook["sheets"]> {
    return this.book.getSheets().map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName() }));
  }

  async sheetNames(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async addSheet(name: string, widths: number[]): Promise<void> {
    const columnData = Object.fromEntries(widths.map((width, column) => [column, { w: width * PIXELS_PER_CHARACTER }]));
    this.book.insertSheet(name, { sheet: { columnData, ...roomFor(0, widths.length) } });
  }

  /** This spreadsheet does not print. The page is kept for the xlsx file. */
  async setPage(area: Area, page: Page): Promise<void> {
    const sheet = this.sheet(area.sheet);
    const own = printingOf(sheet);
    if (page.open && own && !own.page.open) return;
    if (!page.open) sheet.setHiddenGridlines(true);
    sheet.getSheet().setCustomMetadata({ printing: { area, page } satisfies Printing });
  }

  async addChart(corner: Corner, chart: Chart<Area>): Promise<void> {
    await this.addPicture(corner, chartPicture(chart, await this.read(chart.data)));
  }

  async addPicture({ sheet: name, row, column }: Corner, { png, width, height, description }: Picture): Promise<void> {
    const sheet = this.sheet(name);
    this.range(cellAt({ sheet: name, row, column }));
    const image = sheet.newOverGridImage().setSource(`data:image/png;base64,${png}`, ImageSourceType.BASE64);
    const placed = await image.setRow(row).setColumn(column).setWidth(width).setHeight(height).buildAsync();
    sheet.insertImages([{ ...placed, sheetTransform: placed.axisAlignSheetTransform, description }]);
  }

  async show(area: Area): Promise<void> {
    const sheet = this.sheet(area.sheet).activate();
    this.range(area).activate();
    await breathe();
    scrollTo(sheet, area);
  }

  loadSetting = BROWSER_SETTINGS.loadSetting;
  saveSetting = BROWSER_SETTINGS.saveSetting;
  keepSetting = BROWSER_SETTINGS.keepSetting;
}
