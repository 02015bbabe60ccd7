// The widths of columns in workbooks that are not xlsx, in characters and by the sheet's name.
import { decodeXML } from "entities";
import { strFromU8 } from "fflate";
import { EXCEL } from "../limits";
import { unpack } from "../xlsx/package";
import { attribute, find, findAll } from "../xlsx/xml";

type Widths = Map<string, number[]>;

/** The unit of a column's width in a file, at Excel's default font. */
export const PIXELS_PER_DIGIT = 7;
const PIXELS: Record<string, number> = { in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72 };
/** The last column's element often repeats to the end of the sheet. */
const MOST_REPEATS = 256;

export function odsWidths(bytes: Uint8Array): Widths {
  const [part = new Uint8Array()] = Object.values(unpack(bytes, (path) => path === "content.xml"));
  const [styles = "", ...tables] = strFromU8(part).split(/(?=<table:table\s)/);
  const styled = new Map(
    findAll(styles, "style:style").map((style) => {
      const width = attribute(find(style, "style:table-column-properties") ?? "", "style:column-width") ?? "";
      const pixels = parseFloat(width) * (PIXELS[width.slice(-2)] ?? 0);
      return [attribute(style, "style:name"), Math.min(pixels / PIXELS_PER_DIGIT || 0, EXCEL.width)];
    }),
  );
  const widthsOf = (column: string): number[] => {
    const length = Math.min(Number(attribute(column, "table:number-columns-repeated") ?? 1), MOST_REPEATS);
    return Array.from({ length }, () => styled.get(attribute(column, "table:style-name")) ?? 0);
  };
  return new Map(
    tables.map((table) => [
      decodeXML(attribute(table, "table:name") ?? ""),
      findAll(table, "table:table-column").flatMap(widthsOf),
    ]),
  );
}

export async function xlsWidths(bytes: Uint8Array): Promise<Widths> {
  const { read } = await import("@e965/xlsx");
  const { Sheets } = read(bytes, { cellStyles: true, sheetRows: 1 });
  const sheets = Object.entries(Sheets);
  return new Map(
    sheets.map(([name, sheet]) => [name, Array.from(sheet["!cols"] ?? [], (column) => column?.width ?? 0)]),
  );
}
