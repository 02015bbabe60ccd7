// A workbook passes the same few ranges to many formulas, so what is read from one is remembered.
import type { Grid } from "../cell";

const sameCells = (a: Grid, b: Grid): boolean =>
  a.length === b.length &&
  a.every((row, i) => row.length === b[i]?.length && row.every((cell, j) => cell === b[i]?.[j]));

/** Keeps what was made of the latest `most` ranges, and gives it again for a range of the same cells. */
export function byCells<T>(most: number): (cells: Grid, make: () => T) => T {
  const remembered: { cells: Grid; value: T }[] = [];
  return (cells, make) => {
    const known = remembered.find((one) => sameCells(one.cells, cells));
    if (known) return known.value;
    const value = make();
    remembered.unshift({ cells: cells.map((row) => [...row]), value });
    remembered.splice(most);
    return value;
  };
}
