import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import writeXlsx, { type Cell } from "write-excel-file/universal";
import { badInput, Problem, type Grid } from "../src/api/values";
import { MOST_CELLS, MOST_ROWS, requireSize, tooManyRows } from "./limits";
import { plainValue } from "./values";

/** The writer holds a whole workbook in memory. */
export const MOST_XLSX_ROWS = 100_000;

/** The reader fills out the rectangle round a sheet's values, so a tiny file can ask for billions of cells. */
function requireExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^>]*?[^/]?>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows > MOST_ROWS + 1) throw tooManyRows();
  if (rows * columns > MOST_CELLS)
    throw badInput(`A sheet spans ${rows} rows and ${columns} columns; the limit is ${MOST_CELLS} cells.`);
}

/** Checks the size of a workbook, and turns its error cells into text: the reader would take them for blanks. */
function vetted(bytes: Uint8Array): Blob {
  const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isXml(name)) unpacked += originalSize;
      return false;
    },
  });
  requireSize(unpacked, "Unpacked, the workbook");
  const files = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  for (const [name, content] of Object.entries(files)) {
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    // Cells and rows that hold only formatting are dropped, since they often run to the end of the sheet.
    const xml = strFromU8(content)
      .replace(/<c\s[^<>]*\/>/g, "")
      .replace(/<row\s[^<>]*(\/>|><\/row>)/g, "");
    requireExtent(xml);
    files[name] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(["'])/g, "$1str$2"));
  }
  return new Blob([zipSync(files, { level: 0 }) as Uint8Array<ArrayBuffer>]);
}

export async function readSheets(bytes: Uint8Array): Promise<{ name: string; grid: Grid }[]> {
  try {
    return (await readXlsx(vetted(bytes), { trim: false })).map(({ sheet, data }) => ({ name: sheet, grid: data }));
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw badInput(`The file is damaged, or is no xlsx workbook (${(error as Error).message}).`);
  }
}

/** A workbook of one sheet. Text is stored as text, so none of it can become a formula. */
export async function xlsxBytes(rows: Grid, sheet: string): Promise<Uint8Array<ArrayBuffer>> {
  const cellOf = (cell: unknown): Cell => {
    const value = plainValue(cell);
    if (value instanceof Date)
      return { value, format: value.getTime() % 86_400_000 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd" };
    return value === "" ? null : value;
  };
  const blob = await writeXlsx(
    rows.map((row) => row.map(cellOf)),
    { sheet },
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
