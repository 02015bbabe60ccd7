// A status that turns to STALE when its row is edited. It is a plain formula, so it needs neither the pane nor a write.
import type { ColourRule, SheetValue } from "../../files/plan/plan";
import { columnLetter, isDitto, type Survey } from "../../src/api/headings";
import { isBlank } from "../../src/api/sheets";
import { inputColumns, type List } from "./list";

export const STALE_RULE: ColourRule = { startsWith: "STALE", color: "#424242", fill: "#e0e0e0" };

/** Past this many rows, the formulas would slow the workbook. */
export const MOST_LIVE_ROWS = 5000;

/** A text in a formula has at most 255 characters, and each quotation mark is written twice. */
const LONGEST_TEXT = 120;

/** A test that a cell still holds a value. */
function holds(cell: string, value: unknown): string {
  if (typeof value === "number") {
    // Excel cuts a number in a formula to 15 digits.
    if (Number(value.toPrecision(12)) === value) return `${cell}=${value}`.toUpperCase();
    return `ABS(${cell}-(${value.toPrecision(12)}))<${Math.abs(value * 1e-10).toExponential(0)}`.toUpperCase();
  }
  if (typeof value !== "string") return `${cell}=${value ? "TRUE" : "FALSE"}`;
  const literal = `"${value.slice(0, LONGEST_TEXT).replace(/"/g, '""')}"`;
  const same = value.length > LONGEST_TEXT ? `LEFT(${cell},${LONGEST_TEXT})=${literal}` : `${cell}=${literal}`;
  // An error is read as its text, in the user's language.
  return value.startsWith("#") ? `IFERROR(${same},TRUE)` : same;
}

export function liveStatuses(
  { values, grid, area: corner }: List,
  survey: Survey,
): (index: number, status: string) => SheetValue {
  const columns = inputColumns(survey);
  const test = (row: number, column: number): string =>
    holds(`${columnLetter(corner.column + column)}${corner.row + row + 1}`, values[row]?.[column] ?? "");
  /** A ditto mark and a merged cell take their value from above. */
  const borrows = (row: number, column: number): boolean =>
    isDitto(values[row]?.[column]) || (isBlank(values[row]?.[column]) && !isBlank(grid[row]?.[column]));

  return (index, status) => {
    if (values.length > MOST_LIVE_ROWS) return status;
    const tests = columns.flatMap((column) => {
      let source = index;
      while (source > survey.firstRow && borrows(source, column)) source--;
      return [...new Set([index, source])].map((row) => test(row, column));
    });
    return { formula: `=IF(IFERROR(AND(${tests.join(",")}),FALSE),"${status}","STALE")` };
  };
}
