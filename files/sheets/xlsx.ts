// Makes the sheets of an xlsx file ready for SheetJS.
import { strFromU8, strToU8, zipSync, type Unzipped } from "fflate";
import { requireExtent } from "../limits";
import { addressed } from "../xlsx/address";
import { attribute, unprefixed } from "../xlsx/xml";
import { UNSAVED_MARK, type Source } from "./source";

const EMPTY_CELL = /<c\s[^<>]*(?:\/>|><\/c>)/g;
const EMPTY_ROW = /<row\s[^<>]*(?:\/>|>\s*<\/row>)/g;
const WITHOUT_VALUE = /<c\s[^<>]*>\s*<f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/f>)\s*(<v\s*\/>|<v><\/v>)?\s*<\/c>/g;
const ERROR_TYPE = /(<c\s[^<>]*\bt=["'])e(?=["'])/g;

function marked(cell: string, emptyValue?: string): string {
  const givesEmptyText = emptyValue !== undefined && attribute(cell, "t") === "str";
  return givesEmptyText ? cell : `<c r="${attribute(cell, "r")}" t="str"><v>${UNSAVED_MARK}</v></c>`;
}

function occurrences(xml: string, text: string): number {
  let count = 0;
  for (let at = xml.indexOf(text); at >= 0; at = xml.indexOf(text, at + 1)) count++;
  return count;
}

function prepared(sheet: string): string {
  // Cells and rows that hold only formatting often run to the end of the sheet.
  const xml = addressed(sheet).replace(EMPTY_CELL, "").replace(EMPTY_ROW, "");
  requireExtent(occurrences(xml, "</row>"), 1);
  // As text, an error keeps its code even where SheetJS does not know it.
  return xml.replace(WITHOUT_VALUE, marked).replace(ERROR_TYPE, "$1str");
}

/** East Asian Excel has built-in formats for dates and times that SheetJS does not name. */
const withCommonDates = (styles: string): string =>
  styles.replace(
    /(<xf\s[^>]*numFmtId=["'])(2[7-9]|3[0-6]|5[0-8])(?=["'])/g,
    (_, start: string, id: string) => start + (id === "32" || id === "33" ? 21 : 14),
  );

const PREPARERS: Record<string, (xml: string) => string> = { worksheet: prepared, styleSheet: withCommonDates };

export function xlsxSource(parts: Unzipped): Source {
  for (const [path, part] of Object.entries(parts)) {
    const [, root = ""] = /<(?:\w+:)?(worksheet|styleSheet)[\s>]/.exec(strFromU8(part.subarray(0, 500), true)) ?? [];
    const prepare = PREPARERS[root];
    if (prepare) parts[path] = strToU8(prepare(unprefixed(strFromU8(part))));
  }
  const types = strFromU8(parts["[Content_Types].xml"] ?? new Uint8Array());
  return { data: zipSync(parts, { level: 0 }), hasMacros: types.includes("sheet.macroEnabled.main+xml") };
}
