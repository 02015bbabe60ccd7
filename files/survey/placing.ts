// Which columns of a sheet a run's results take. Only our own are ever replaced, and none is left out of date.
import { columnLetter, type Earlier } from "../../src/api/headings";

/** Columns that stand side by side: the first on the sheet, and which column of the results each is. */
export interface Stretch {
  column: number;
  offsets: number[];
}

export interface Placing {
  /** Where each column of the results goes. */
  columns: number[];
  /** Ours from an earlier run, for which this one has nothing. */
  spent: number[];
}

/** How many columns results need beside those that an earlier run left. */
export const newColumns = (names: readonly string[], earlier: readonly Earlier[]): number =>
  Math.max(0, names.length - earlier.length);

/**
 * A column stays where it is, since formulas may refer to it. A new one takes the place of a spent one, or else goes
 * where `room` finds some. `earlier` are this kind's columns, counted on the sheet.
 */
export function placeResults(
  names: readonly string[],
  earlier: readonly Earlier[],
  room: (count: number) => number,
): Placing {
  const last = new Map(earlier.map(({ name, index }) => [name, index]));
  const kept = names.map((name) => last.get(name));
  const spent = earlier.map(({ index }) => index).filter((index) => !kept.includes(index));
  const count = newColumns(names, earlier);
  const first = count > 0 ? room(count) : 0;
  const free = Array.from({ length: count }, (_, offset) => first + offset);
  const columns = kept.map((column) => column ?? spent.shift() ?? (free.shift() as number));
  return { columns, spent };
}

export function stretchesOf(columns: readonly number[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [offset, column] of [...columns.entries()].sort(([, a], [, b]) => a - b)) {
    const last = stretches.at(-1);
    if (last && last.column + last.offsets.length === column) last.offsets.push(offset);
    else stretches.push({ column, offsets: [offset] });
  }
  return stretches;
}

/** As in "columns H to K and M". */
export function columnsText(columns: readonly number[]): string {
  const parts = stretchesOf(columns).map(({ column, offsets: { length } }) =>
    length > 1 ? `${columnLetter(column)} to ${columnLetter(column + length - 1)}` : columnLetter(column),
  );
  const last = parts.pop();
  return `${columns.length > 1 ? "columns" : "column"} ${parts.length > 0 ? `${parts.join(", ")} and ` : ""}${last}`;
}

export const apartNotice = (columns: readonly number[], hasTable: boolean): string =>
  `The results in ${columnsText(columns)} stand ${hasTable ? "outside the list's table" : "apart from the list"}, because other cells are in the way. Sorting the list would part them from their rows.`;
