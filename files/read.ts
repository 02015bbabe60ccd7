// A list from the bytes of a file. The content decides the format, whatever the file is called.
import { surveyList, type ListKind } from "../src/api/headings";
import { badInput, quote, suggest, type Grid } from "../src/api/values";
import { readCsv } from "./csv";
import { decodeText } from "./encoding";
import { requireSize } from "./limits";
import { readSheets } from "./xlsx";

export interface ListFile {
  grid: Grid;
  /** Of a text file. */
  delimiter?: string;
  guessedEncoding?: boolean;
  /** Of a workbook. */
  sheet?: string;
  /** Other sheets that look like lists too. */
  otherLists?: string[];
}

export interface ReadOptions {
  /** Of a workbook. */
  sheet?: string;
  /** Of a text file. */
  encoding?: string;
}

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);

/** Of a workbook's sheets it takes the one named, or else the first that looks most like a list. */
export async function readListFile(
  bytes: Uint8Array,
  kind: ListKind,
  { sheet: sheetName, encoding }: ReadOptions = {},
): Promise<ListFile> {
  requireSize(bytes.length, "The file");
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw badInput("The file is an old .xls workbook, or has a password. Save it as xlsx or CSV, without one.");
  }
  if (!startsWith(bytes, [0x50, 0x4b, 0x03, 0x04])) {
    if (sheetName !== undefined) throw badInput("--sheet is for xlsx workbooks, and this is a text file.");
    const { text, guessedEncoding } = decodeText(bytes, encoding);
    return { ...readCsv(text, kind), guessedEncoding };
  }
  const sheets = await readSheets(bytes);
  if (sheetName !== undefined) {
    const named = sheets.find(({ name }) => name.toLowerCase() === sheetName.toLowerCase());
    if (!named)
      throw badInput(
        `The workbook has no sheet ${quote(sheetName)}. ${suggest(
          sheetName,
          sheets.map(({ name }) => name),
        )}`,
      );
    return { grid: named.grid, sheet: named.name };
  }
  const surveyed = sheets.map((sheet) => ({ ...sheet, survey: surveyList(sheet.grid.slice(0, 300), kind) }));
  const lists = surveyed.filter(({ survey }) => survey.columns.length >= 4);
  const chosen = lists[0] ?? surveyed.sort((a, b) => b.survey.columns.length - a.survey.columns.length)[0];
  if (!chosen) throw badInput("The workbook has no sheet.");
  return { grid: chosen.grid, sheet: chosen.name, otherLists: lists.slice(1).map(({ name }) => name) };
}
