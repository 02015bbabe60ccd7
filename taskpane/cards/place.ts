// Where the rating cards or a price list stand in the workbook. Only that is kept: the figures stay in the cells.
import { columnLetter } from "../../src/api/headings";
import type { FormSpec } from "../settings/forms";
import type { Area } from "../workbook/workbook";

export type Place = Record<keyof Area, string>;

export const NO_PLACE: Place = { sheet: "", row: "", column: "", rows: "", columns: "" };
export const CARDS_FORM: FormSpec<Place> = { key: "cards", shared: true, defaults: NO_PLACE };

export const placeOf = ({ sheet, row, column, rows, columns }: Area): Place => ({
  sheet,
  row: String(row),
  column: String(column),
  rows: String(rows),
  columns: String(columns),
});

export function areaAt({ sheet, row, column, rows, columns }: Place): Area | undefined {
  const sizes = { row: Number(row), column: Number(column), rows: Number(rows), columns: Number(columns) };
  const whole = Object.values(sizes).every((size) => Number.isInteger(size) && size >= 0);
  return sheet && whole && sizes.rows * sizes.columns > 0 ? { sheet, ...sizes } : undefined;
}

/** As a formula on any sheet refers to it. */
export function referenceTo({ sheet, row, column, rows, columns }: Area): string {
  const cell = (down: number, across: number): string => `$${columnLetter(column + across)}$${row + down + 1}`;
  return `'${sheet.replace(/'/g, "''")}'!${cell(0, 0)}:${cell(rows - 1, columns - 1)}`;
}
