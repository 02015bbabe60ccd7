// The sheets of a workbook in any format, read by SheetJS. The content decides the format, whatever the file is called.
import { badInput, Problem } from "../../src/api/values";
import { unpack } from "../xlsx/package";
import { htmlSource } from "./html";
import { odsSource } from "./ods";
import { sheetOf, type Sheet } from "./sheet";
import type { Source } from "./source";
import { xlsxSource } from "./xlsx";

export interface Tab {
  name: string;
  hidden: boolean;
  read(): Sheet;
}

export interface Workbook {
  /** Those with cells: a chart sheet is none. */
  tabs: Tab[];
  /** As SheetJS names it: "xlsx", "ods", "html". */
  format: string;
  hasMacros?: boolean;
}

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
/** The container of an xls file, and of any Excel file with a password. */
const isCompound = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
/** The bare records that Excel 2 to 4 wrote, as some exporters still do. */
const isBareXls = (bytes: Uint8Array): boolean =>
  bytes[0] === 9 && [0, 2, 4, 8].includes(bytes[1] ?? 1) && bytes[3] === 0;

export const isBinaryWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || isCompound(bytes) || isBareXls(bytes);

export const isMarkup = (text: string): boolean =>
  /^\s*<(?:[!?]|(?:html|head|meta|body|style|table|div|span|font|center|title|link|[pb]|br|h\d)[\s/>])/i.test(text);

/** Pictures, printer settings and the like are never unpacked. */
const holdsCells = (path: string): boolean =>
  /\.(xml|rels)$|(workbook|metadata|styles|Strings|sheet\d+)\.bin$/i.test(path);

function sourceOf(content: Uint8Array | string): Source {
  if (typeof content === "string")
    return /<(\w+:)?Workbook[\s>]/.test(content.slice(0, 2000)) ? { data: content.trimStart() } : htmlSource(content);
  if (!isZip(content)) return { data: content };
  const parts = unpack(content, holdsCells);
  return "META-INF/manifest.xml" in parts ? odsSource(parts) : xlsxSource(parts);
}

async function parsed(content: Uint8Array | string): Promise<Workbook> {
  const { data, hidden = [], hasMacros } = sourceOf(content);
  // It is slow to load, and a text file needs none of it.
  const { read, set_cptable } = await import("@e965/xlsx");
  if (typeof content !== "string" && !isZip(content)) set_cptable(await import("@e965/xlsx/dist/cpexcel"));
  const only = { cellNF: true, cellText: false, cellHTML: false, cellFormula: false };
  // With raw, a page's numbers stay text: only the list as a whole can tell what "1.450" means.
  const book = read(data, { ...only, type: typeof data === "string" ? "string" : "array", dense: true, raw: true });
  // What SheetJS does not know it reads as delimited text.
  if (!book.bookType && !book.Workbook) throw new Error("its format is unknown");
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const tabs = book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new Error(`the sheet ${name} cannot be read`);
    if (sheet["!type"] && sheet["!type"] !== "sheet") return [];
    const isHidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden) || hidden.includes(name);
    return { name, hidden: isHidden, read: () => sheetOf(name, sheet, from1904) };
  });
  return { tabs, format: book.bookType ?? "xls", hasMacros };
}

/** Takes the bytes of a binary workbook, or the text of one that is markup. */
export async function readWorkbook(content: Uint8Array | string): Promise<Workbook> {
  try {
    return await parsed(content);
  } catch (error) {
    if (error instanceof Problem) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    if (/password|encrypt/i.test(reason)) throw badInput("The workbook has a password. Save it without one.");
    throw badInput(`The file is damaged, or is no workbook (${reason}).`);
  }
}
