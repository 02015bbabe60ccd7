// A workbook to which sheets are added: a new one, or the user's own.
import { decodeXML } from "entities";
import { badInput } from "../../src/api/values";
import { EXCEL } from "../limits";
import { freeName, partOf } from "../plan/cells";
import type { Page, Region, SheetPlan } from "../plan/plan";
import { referenceTo, titlesOf } from "./address";
import { addDrawing } from "./drawing";
import { Layout } from "./layout";
import { Package, type Deflate } from "./package";
import { sheetHead, sheetRows, sheetTail } from "./sheet";
import { Styles } from "./styles";
import {
  attribute,
  DECLARATION,
  edit,
  element,
  elementPattern,
  escaped,
  find,
  findAll,
  insert,
  RELATIONS,
  SPREADSHEET,
  withAttributes,
  withChildren,
} from "./xml";

const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export interface SheetEntry {
  name: string;
  path: string;
  /** "worksheet", or another kind of sheet such as "chartsheet". */
  type: string;
}

function blankPackage(): Package {
  const parts = new Package();
  const { path } = parts.add("", "officeDocument", "xl/workbook.xml", `${TYPE}.sheet.main+xml`);
  const inside = "<bookViews><workbookView/></bookViews><sheets/>";
  parts.set(path, DECLARATION + element("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONS }, inside));
  return parts;
}

function requireRoom({ rows, columns }: Region): void {
  if (rows <= EXCEL.rows && columns <= EXCEL.columns) return;
  throw badInput(
    `The sheet would have ${rows} rows and ${columns} columns, and Excel takes ${EXCEL.rows} and ${EXCEL.columns}.`,
  );
}

export class Book {
  readonly path: string;
  private readonly stylesPath: string;
  readonly styles: Styles;

  constructor(readonly parts = blankPackage()) {
    this.path = parts.relations("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
    this.stylesPath = (
      parts.relations(this.path).find(({ type }) => type === "styles") ??
      parts.add(this.path, "styles", "xl/styles.xml", `${TYPE}.styles+xml`)
    ).path;
    this.styles = new Styles(parts.text(this.stylesPath));
  }

  sheets(): SheetEntry[] {
    const relations = this.parts.relations(this.path);
    return findAll(this.parts.text(this.path), "sheet").map((sheet) => {
      const { path = "", type = "" } = relations.find(({ id }) => id === attribute(sheet, "\\w+:id")) ?? {};
      return { name: decodeXML(attribute(sheet, "name") ?? ""), path, type };
    });
  }

  /** Sets one of the names by which Excel knows a sheet's filter and what it prints. */
  private setName(name: string, sheet: string, reference: string, hidden = false): void {
    const localSheetId = this.sheets().findIndex((entry) => entry.name === sheet);
    const isIt = (old: string): boolean =>
      attribute(old, "name") === name && attribute(old, "localSheetId") === String(localSheetId);
    const entry = element("definedName", { name, localSheetId, hidden }, escaped(reference));
    this.parts.change(this.path, (xml) => {
      const whole = find(xml, "definedNames")
        ? xml.replace(elementPattern("definedName", "g"), (old) => (isIt(old) ? "" : old))
        : insert(xml, "<definedNames/>", "workbook", ["sheets", "functionGroups", "externalReferences"]);
      return edit(whole, "definedNames", (names) => withChildren(names, entry));
    });
  }

  nameFilter(sheet: string, region: Region): void {
    this.setName("_xlnm._FilterDatabase", sheet, referenceTo(sheet, region), true);
  }

  nameTitles(sheet: string, { repeat }: Page): void {
    if (repeat?.rows ?? repeat?.columns) this.setName("_xlnm.Print_Titles", sheet, titlesOf(sheet, repeat));
  }

  /** Whether a sheet has a print area, or rows or columns that are printed on every page. */
  hasPrintNames(sheet: string): boolean {
    const position = String(this.sheets().findIndex(({ name }) => name === sheet));
    return findAll(this.parts.text(this.path), "definedName").some(
      (entry) => attribute(entry, "localSheetId") === position && attribute(entry, "name")?.startsWith("_xlnm.Print"),
    );
  }

  /** Adds it as the last, since names and views refer to sheets by their position. Returns the name that it got. */
  addSheet(wanted: SheetPlan): string {
    const { parts, styles } = this;
    const taken = this.sheets().map(({ name }) => name);
    const plan = { ...wanted, name: freeName(wanted.name, taken) };
    const layout = new Layout(plan, plan.widths);
    requireRoom(layout.extent);
    const { id, path } = parts.add(this.path, "worksheet", "xl/worksheets/sheet#.xml", `${TYPE}.worksheet+xml`);
    const drawing = addDrawing(parts, path, plan);
    parts.set(path, function* () {
      yield parts.inDialect(sheetHead(plan, layout));
      yield* sheetRows(plan, layout, styles);
      yield sheetTail(plan, layout, styles, drawing);
    });
    parts.change(this.path, (xml) => {
      const sheetId = Math.max(0, ...findAll(xml, "sheet").map((sheet) => Number(attribute(sheet, "sheetId")))) + 1;
      const schema = /<workbook\s[^>]*xmlns:r=/.test(xml) ? undefined : parts.inDialect(RELATIONS);
      const state = plan.hiding?.sheet && "hidden";
      const entry = element("sheet", { "xmlns:r": schema, name: plan.name, sheetId, state, "r:id": id });
      return edit(xml, "sheets", (sheets) => withChildren(sheets, entry));
    });
    const { name, filter, page, printArea = {} } = plan;
    if (filter) this.nameFilter(name, partOf(layout.extent, filter));
    if (page && !page.open) this.setName("_xlnm.Print_Area", name, referenceTo(name, partOf(layout.extent, printArea)));
    if (page) this.nameTitles(name, page);
    return name;
  }

  /** For a new workbook, in which no sheet is selected yet. */
  openAt(position: number): void {
    this.parts.change(this.path, (xml) =>
      edit(xml, "workbookView", (view) => withAttributes(view, { activeTab: position })),
    );
  }

  /** Excel takes a file for broken when its order of calculation names a formula that has gone. It makes a new one. */
  forgetCalculation(): void {
    for (const relation of this.parts.relations(this.path))
      if (relation.type === "calcChain") this.parts.remove(this.path, relation);
  }

  /** Excel opens no .xlsx file that has macros or is a template. Returns whether there were macros. */
  makePlain(): boolean {
    const macros = this.parts.relations(this.path).filter(({ type }) => type === "vbaProject");
    for (const relation of macros) this.parts.remove(this.path, relation);
    this.parts.setType(this.path, `${TYPE}.sheet.main+xml`);
    return macros.length > 0;
  }

  /** The file, a piece at a time. The styles go last, when every cell has asked for its look. */
  packed(deflate?: Deflate): Iterable<Uint8Array> {
    this.parts.set(this.stylesPath, () => [this.parts.inDialect(this.styles.toXml())]);
    return this.parts.packed(deflate);
  }
}
