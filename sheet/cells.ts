// A plan's values and regions as Univer has them.
import { CellValueType, type ICellData, type IRange } from "@univerjs/presets";
import { numberFormatOf } from "../files/plan/cells";
import type { Region, SheetValue } from "../files/plan/plan";

export const rangeOf = ({ row, column, rows, columns }: Region): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

export function cellOf(value: SheetValue): ICellData {
  const pattern = numberFormatOf(value);
  const cell = { v: null, f: null, p: null, si: null, ...(pattern === "General" ? {} : { s: { n: { pattern } } }) };
  if (typeof value === "object") {
    if ("hint" in value) return { ...cellOf(value.hint), custom: value };
    if ("formula" in value) return { ...cell, f: value.formula };
    return "error" in value ? { ...cell, v: value.error } : { ...cell, v: value.number, t: CellValueType.NUMBER };
  }
  if (typeof value !== "string")
    return { ...cell, v: Number(value), t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.BOOLEAN };
  // Univer flags forced text with a corner mark, so only text that could be taken for something else is forced.
  const forced = /^[\s=+\-'\d.,:/%$e]+$|^[=+\-']|^(true|false)$/i.test(value);
  return value === "" ? cell : { ...cell, v: value, t: forced ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
