// Adds columns beside a list on one of the user's own sheets. Every cell that holds something keeps its XML.
import { badInput } from "../../src/api/values";
import { EXCEL } from "../limits";
import { overlapOf } from "../plan/cells";
import type { Block, Page, Place, Region } from "../plan/plan";
import { addressed, placeAt, rangeOf, regionAt } from "./address";
import type { Book } from "./book";
import { cellXml } from "./cells";
import { floatingOn } from "./drawing";
import { Layout, USUAL_WIDTH } from "./layout";
import { columnXml, FITTED, frozenXml, setupOf } from "./sheet";
import { tablesOn, widenedSort, type Table } from "./tables";
import { attribute, edit, element, elementPattern, find, findAll, insert, withAttributes, withChildren } from "./xml";

/** What stands in some rows of a sheet, by column. */
export interface Content {
  /** Values, formulas, merged cells or a table. */
  filled: Set<number>;
  /** Columns that are hidden, or lie under a chart or a picture. */
  covered: Set<number>;
  /** A formula gives their heading, as when it spills a whole table. */
  calculated: Set<number>;
}

const ROW = /<row\s[^>]*?(?:\/>|>[^]*?<\/row>)/g;
const CELL = /<c\s[^>]*?(?:\/>|>[^]*?<\/c>)/g;
const FILLED_CELL = /<c(?:\s[^>]*?)?\sr=["'](\w+)["'][^>/]*>\s*<(f|v|is)[\s/>]/g;
const NO_ROWS = "<sheetData/>";
/** What the schema has before a sheet's views, its columns, its filter and its page. */
const BEFORE_VIEWS = ["sheetPr", "dimension"];
const BEFORE_COLUMNS = [...BEFORE_VIEWS, "sheetViews", "sheetFormatPr"];
const BEFORE_FILTER = ["sheetData", "sheetCalcPr", "sheetProtection", "protectedRanges", "scenarios"];
const BEFORE_PAGE = [
  ...BEFORE_FILTER,
  ...["autoFilter", "sortState", "dataConsolidate", "customSheetViews", "mergeCells", "phoneticPr"],
  ...["conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins"],
];

const addressIn = (xml: string): string => /\sr\s*=\s*["'](\w+)/.exec(xml)?.[1] ?? "";
const columnOf = (cell: string): number => placeAt(addressIn(cell)).column;
const regionOf = (xml: string): Region => regionAt(attribute(xml, "ref") ?? "A1");
const isOn = (xml: string, name: string): boolean => ["1", "true"].includes(attribute(xml, name) ?? "");
const columnsIn = ({ column, columns }: Region): number[] => Array.from({ length: columns }, (_, at) => column + at);

/** A row grows for wrapped text, unless the user has set its height. */
function startOf(row: string, height = 0): string {
  const tag = row.slice(0, row.indexOf(">") + 1).replace(/\sspans=["'][^"']*["']/, "");
  if (!height || /\scustomHeight=["'](1|true)/.test(tag)) return tag;
  return Number(attribute(tag, "ht")) >= height ? tag : withAttributes(tag, { ht: height });
}

/** The new cells take the place of those in their columns. */
function rowWith(row: string, tag: string, added: ReadonlyMap<number, string>): string {
  const own = (row.match(CELL) ?? []).map((cell): [number, string] => [columnOf(cell), cell]);
  const cells = [...new Map([...own, ...added])].sort(([a], [b]) => a - b).map(([, cell]) => cell);
  return `${tag.replace(/\/>$/, ">")}${cells.join("")}${row.includes("<extLst") ? find(row, "extLst") : ""}</row>`;
}

export class OwnSheet {
  readonly tables: Table[];
  private readonly path: string;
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
    this.tables = tablesOn(book.parts, this.path);
  }

  /** Of a list's rows, the first of which is its heading's. */
  contentOf(rows: ReadonlySet<number>, list: Region): Content {
    const content: Content = { filled: new Set(), covered: new Set(), calculated: new Set() };
    const mark = (columns: Set<number>, regions: Region[], within = list): void => {
      const met = regions.filter((region) => overlapOf(region, { ...within, column: 0, columns: EXCEL.columns }));
      for (const column of met.flatMap(columnsIn)) columns.add(column);
    };
    for (const [, address = "", child] of this.rows.matchAll(FILLED_CELL)) {
      const { row, column } = placeAt(address);
      if (rows.has(row)) content.filled.add(column);
      if (row === list.row && child === "f") content.calculated.add(column);
    }
    const arrays = this.rows.includes("array")
      ? findAll(this.rows, "f").filter((f) => attribute(f, "t") === "array")
      : [];
    mark(content.calculated, arrays.map(regionOf));
    mark(content.filled, [...findAll(this.frame, "mergeCell"), ...arrays].map(regionOf));
    mark(
      content.filled,
      this.tables.map(({ region }) => region),
    );
    mark(content.covered, floatingOn(this.book.parts, this.path));
    for (const hidden of findAll(this.frame, "col").filter((column) => isOn(column, "hidden")))
      for (let at = Number(attribute(hidden, "min")); at <= Number(attribute(hidden, "max")); at++)
        content.covered.add(at - 1);
    return content;
  }

  /** In characters, as far as a column. */
  widthTo(last: number): number {
    return findAll(this.frame, "col").reduce(
      (sum, column) => {
        const count = Math.min(last + 1, Number(attribute(column, "max"))) - Number(attribute(column, "min")) + 1;
        const width = isOn(column, "hidden") ? 0 : Number(attribute(column, "width") ?? USUAL_WIDTH);
        return sum + Math.max(0, count) * (width - USUAL_WIDTH);
      },
      (last + 1) * USUAL_WIDTH,
    );
  }

  /** A column that is wider already stays so. */
  widen(column: number, width: number): void {
    if (this.widthTo(column) - this.widthTo(column - 1) >= width) return;
    const old = findAll(this.frame, "col");
    const part = (entry: string, from: number, to: number): string => {
      const min = Math.max(from, Number(attribute(entry, "min")));
      const max = Math.min(to, Number(attribute(entry, "max")));
      return min <= max ? withAttributes(entry, { min, max }) : "";
    };
    const columns = [
      ...old.map((entry) => part(entry, 1, column)),
      columnXml(column, width),
      ...old.map((entry) => part(entry, column + 2, EXCEL.columns)),
    ];
    const bare = edit(this.frame, "cols", () => "");
    this.frame = insert(bare, element("cols", {}, ...columns), "worksheet", BEFORE_COLUMNS);
  }

  /** Panes that the user has frozen or split stay as they are. */
  freeze(frozen: Place): void {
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

  /** So does a way to print that the user has set. */
  setPage(page: Page): void {
    const setup = find(this.frame, "pageSetup") ?? "";
    const isSet =
      /fitToPage=["'](1|true)|<brk\s|<customSheetView\s/.test(this.frame) ||
      (attribute(setup, "scale") ?? "100") !== "100";
    if (isSet || this.book.hasPrintNames(this.name)) return;
    const { paperSize, ...fit } = setupOf(page);
    const set = setup
      ? edit(this.frame, "pageSetup", (old) => withAttributes(old, fit))
      : insert(this.frame, element("pageSetup", { paperSize, ...fit }), "worksheet", BEFORE_PAGE);
    const whole = find(set, "sheetPr") ? set : insert(set, "<sheetPr/>", "worksheet", []);
    this.frame = edit(whole, "sheetPr", (old) =>
      withChildren(
        edit(old, "pageSetUpPr", () => ""),
        FITTED,
      ),
    );
    this.book.nameTitles(this.name, page);
  }

  private get filterXml(): string | undefined {
    return find(this.frame.replace(/<customSheetViews[^]*/, ""), "autoFilter");
  }

  /** The sheet's filter, if it is on a list whose headings are in that row, or nearly. */
  filterAt({ row, column, columns }: Region): Region | undefined {
    const had = this.filterXml === undefined ? undefined : regionOf(this.filterXml);
    return had && Math.abs(had.row - row) <= 2 ? overlapOf(had, { ...had, column, columns }) && had : undefined;
  }

  /**
   * A filter that the list has is widened, and keeps its criteria. A sheet can have only one, and Excel refuses one that
   * overlaps a table. `spent` columns at its right leave it. Returns whether it covers the list.
   */
  filter(list: Region, spent: readonly number[]): boolean {
    const old = this.filterXml;
    const had = old ? this.filterAt(list) : list;
    if (!had) return false;
    let right = had.column + had.columns - 1;
    while (spent.includes(right) && !/<(filterColumn|sortState)/.test(this.frame)) right--;
    const columns = Math.max(right + 1, list.column + list.columns) - had.column;
    const rows = list.row + list.rows - had.row;
    const region = [Math.max(had.rows, rows), rows]
      .map((count) => ({ ...had, rows: count, columns }))
      .find((wanted) => !this.tables.some((table) => overlapOf(table.region, wanted)));
    if (!region) return false;
    const ref = rangeOf(region);
    const filtered = old
      ? edit(this.frame, "autoFilter", (filter) => withAttributes(filter, { ref }))
      : insert(this.frame, element("autoFilter", { ref }), "worksheet", BEFORE_FILTER);
    this.frame = widenedSort(filtered, region);
    this.book.nameFilter(this.name, region);
    return true;
  }

  private *rowsWith(blocks: readonly [Place, Layout][], rows: ReadonlySet<number>): Generator<string> {
    for (const [xml] of this.rows.matchAll(ROW)) {
      const row = Number(addressIn(xml)) - 1;
      const added = new Map<number, string>();
      let height = 0;
      for (const [place, layout] of rows.has(row) ? blocks : []) {
        const laid = layout.row(row - place.row);
        height = Math.max(height, laid.height ?? 0);
        for (let offset = 0; offset < layout.extent.columns; offset++) {
          const column = place.column + offset;
          added.set(column, cellXml(laid.cells[offset] ?? { value: "" }, row, column, this.book.styles));
        }
      }
      yield added.size > 0 ? rowWith(xml, startOf(xml, height), added) : xml;
    }
  }

  /** Puts the sheet back in its workbook. In those rows, the blocks' columns have only what the blocks give. */
  write(blocks: readonly [Place, Block][], rows: ReadonlySet<number>): void {
    const laid = blocks.map(([place, block]): [Place, Layout] => [place, new Layout(block)]);
    const end = Math.max(...laid.map(([{ column }, { extent }]) => column + extent.columns));
    const frame = edit(this.frame, "dimension", (dimension) => {
      const had = regionOf(dimension);
      return withAttributes(dimension, { ref: rangeOf({ ...had, columns: Math.max(had.columns, end - had.column) }) });
    });
    const [head, tail] = frame.split(NO_ROWS);
    const written = this.rowsWith(laid, rows);
    this.book.parts.set(this.path, function* () {
      yield `${head}<sheetData>`;
      yield* written;
      yield `</sheetData>${tail}`;
    });
  }
}
