// Workbooks for tests. SheetJS writes and reads them, so our own writer is never its own judge.
import { read, utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parseStringPromise } from "xml2js";

export const SHEET = "xl/worksheets/sheet1.xml";

/** Each sheet is its rows, or `{ rows, merges }` with merges such as "A1:B2". A cell may be a SheetJS cell. */
export function workbookOf(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, given] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(structuredClone(given.rows ?? given));
    sheet["!merges"] = given.merges?.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { type: "buffer", bookType, bookSST: bookType !== "biff5" });
}

export const formatted = (v, z) => ({ t: "n", v, z });

export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));

/** The workbook with some of its parts changed or added. */
export function edited(bytes, edits) {
  const parts = unzipSync(bytes);
  for (const [path, edit] of Object.entries(edits))
    parts[path] = strToU8(edit(strFromU8(parts[path] ?? new Uint8Array())));
  return Buffer.from(zipSync(parts));
}

/** The workbook with an Excel table on its first sheet. */
export function withTable(bytes, ref, headings) {
  const schemas = "http://schemas.openxmlformats.org";
  const columns = headings.map((name, index) => `<tableColumn id="${index + 1}" name="${name}"/>`).join("");
  return edited(bytes, {
    [SHEET]: (xml) => xml.replace("</worksheet>", '<tableParts count="1"><tablePart r:id="rId1"/></tableParts>$&'),
    "xl/worksheets/_rels/sheet1.xml.rels": () =>
      `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="rId1" Type="${schemas}/officeDocument/2006/relationships/table" Target="../tables/table1.xml"/></Relationships>`,
    "xl/tables/table1.xml": () =>
      `<table xmlns="${schemas}/spreadsheetml/2006/main" id="1" name="T" displayName="T" ref="${ref}"><autoFilter ref="${ref}"/><tableColumns count="${headings.length}">${columns}</tableColumns></table>`,
  });
}

/** Opens a workbook that we wrote, once each part is well formed and each relation leads to one. */
export async function opened(bytes) {
  const parts = partsOf(bytes);
  for (const [path, xml] of Object.entries(parts)) {
    if (/\.(xml|rels)$/.test(path)) await parseStringPromise(xml, { xmlns: true });
    for (const [, target] of path.endsWith(".rels") ? xml.matchAll(/Target="([^"]*)"/g) : [])
      expect(Object.keys(parts)).toContain(new URL(target, new URL("..", `file:///${path}`)).pathname.slice(1));
  }
  const { Sheets, SheetNames, Workbook } = read(bytes, { cellNF: true, cellStyles: true, WTF: true });
  return { parts, sheets: Sheets, names: SheetNames, book: Workbook };
}

export const valuesOf = (sheet) => utils.sheet_to_json(sheet, { header: 1, defval: "" });
