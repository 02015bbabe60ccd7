// What merged cells mean in a list. A sheet holds their value in the top left cell only.
import { isBlank, type Grid } from "./cell";

/** Counted from 0, from the grid's corner. */
export interface Merge {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

const isNumber = (cell: unknown): boolean =>
  typeof cell === "number" || (typeof cell === "string" && /^\s*\d[\d.,\s]*$/.test(cell));
const filledIn = (cells: readonly unknown[] = []): number => cells.filter((cell) => !isBlank(cell)).length;
const holdsFigures = (cells: readonly unknown[] = []): boolean => cells.some(isNumber);

/** Whether it is a heading over several others, as Driver over Teeth and RPM, and not a title over them all. */
function isGroup(grid: Grid, { row, column, rows, columns }: Merge): boolean {
  const below = grid[row + rows] ?? [];
  const under = filledIn(below.slice(column, column + columns));
  const isTitle = filledIn(grid[row]) === 1 && filledIn(below.slice(0, column)) === 0;
  return under > 1 && !isTitle && !holdsFigures(below) && !holdsFigures(grid[row]);
}

/**
 * The grid with each merged value in the other cells for which it holds: down the drives that share it, and across
 * the headings of a group. A title or a note stays one cell, and a drive that is two rows high stays one drive.
 */
export function fillMerges(grid: Grid, merges: readonly Merge[]): Grid {
  const filled = [...grid];
  for (const merge of merges) {
    const { row, column } = merge;
    const value = grid[row]?.[column];
    if (isBlank(value)) continue;
    const across = isNumber(value) || isGroup(grid, merge) ? merge.columns : 1;
    for (let index = row; index < Math.min(row + merge.rows, grid.length); index++) {
      const own = grid[index] ?? [];
      const shares = filledIn(own) > 0 && (holdsFigures(grid[row]) || holdsFigures(own));
      if (index > row && !shares) continue;
      const cells = [...(filled[index] ?? [])];
      filled[index] = cells.fill(value, column, column + across);
    }
  }
  return filled;
}
