import type { Grid } from "../src/api/values";
import { plainValue } from "./values";
import { workbookBytes } from "./xlsx/write";

/** A workbook of one sheet of values. */
export const xlsxBytes = (rows: Grid, name: string): Uint8Array<ArrayBuffer> =>
  workbookBytes([{ name, rows: rows.map((row) => row.map(plainValue)) }]);
