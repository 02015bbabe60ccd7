// A workbook to which sheets are added: a new one, or the user's own.
import { decodeXML } from "entities";
import { badInput } from "../../src/api/values";
import { EXCEL } from "../limits";
import { referenceTo } from "./address";
import { addDrawing } from "./drawing";
import { Package, type Deflate } from "./package";
import type { Block, SheetPlan } from "./plan";
import { sheetHead, sheetRows, sheetTail, widthOf } from "./sheet";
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

/** A name that Excel takes for a sheet, and that is not taken. */
function freeName(wanted: string, taken: readonly string[]): string {
  const plain = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, " ");
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (${copy})` : "";
    const stem = plain.slice(0, EXCEL.sheetName - suffix.length).replace(/^[\s']+|[\s'\p{Cs}]+$/gu, "") || "Sheet";
    if (!used.has((stem + suffix).toLowerCase())) return stem + suffix;
  }
}

export function requireRoom(rows: number, columns: number): void {
  if (rows <= EXCEL.rows && columns <= EXCEL.columns) return;
  throw badInput(
    `The sheet would have ${rows} rows and ${columns} columns, and Excel takes ${EXCEL.rows} and ${EXCEL.columns}.`,
  );
}

export class Book {
  private readonly path: string;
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

  /** Sets one of the names by which Excel knows a sheet's filter and print area. */
  private setName(name: string, sheet: string, block: Block, hidden: boolean): void {
    const localSheetId = this.sheets().findIndex((entry) => entry.name === sheet);
    const isIt = (old: string): boolean =>
      attribute(old, "name") === name && attribute(old, "localSheetId") === String(localSheetId);
    const entry = element("definedName", { name, localSheetId, hidden }, escaped(referenceTo(sheet, block)));
    this.parts.change(this.path, (xml) => {
      const whole = find(xml, "definedNames")
        ? xml.replace(elementPattern("definedName", "g"), (old) => (isIt(old) ? "" : old))
        : insert(xml, "<definedNames/>", "workbook", ["sheets", "functionGroups", "externalReferences"]);
      return edit(whole, "definedNames", (names) => withChildren(names, entry));
    });
  }

  nameFilter(sheet: string, block: Block): void {
    this.setName("_xlnm._FilterDatabase", sheet, block, true);
  }

  /** Adds it as the last, since names and views refer to sheets by their position. Returns the name that it got. */
  addSheet(wanted: SheetPlan): string {
    const { parts, styles } = this;
    const taken = this.sheets().map(({ name }) => name);
    const plan = { ...wanted, name: freeName(wanted.name, taken) };
    requireRoom(plan.rows.length, widthOf(plan));
    const { id, path } = parts.add(this.path, "worksheet", "xl/worksheets/sheet#.xml", `${TYPE}.worksheet+xml`);
    const drawing = addDrawing(parts, path, plan);
    parts.set(path, function* () {
      yield parts.inDialect(sheetHead(plan));
      yield* sheetRows(plan, styles);
      yield sheetTail(plan, drawing);
    });
    parts.change(this.path, (xml) => {
      const sheetId = Math.max(0, ...findAll(xml, "sheet").map((sheet) => Number(attribute(sheet, "sheetId")))) + 1;
      const schema = /<workbook\s[^>]*xmlns:r=/.test(xml) ? undefined : parts.inDialect(RELATIONS);
      const state = plan.hidden && "hidden";
      const entry = element("sheet", { "xmlns:r": schema, name: plan.name, sheetId, state, "r:id": id });
      return edit(xml, "sheets", (sheets) => withChildren(sheets, entry));
    });
    if (plan.filter) this.nameFilter(plan.name, plan.filter);
    if (plan.page?.area) this.setName("_xlnm.Print_Area", plan.name, plan.page.area, false);
    return plan.name;
  }

  /** For a new workbook, in which no sheet is selected yet. */
  openAt(position: number): void {
    this.parts.change(this.path, (xml) =>
      edit(xml, "workbookView", (view) => withAttributes(view, { activeTab: position })),
    );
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
