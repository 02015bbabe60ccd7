// The edge between Excel and the core: arguments in as grids, results out as rectangles that Excel can show.
import { catalogueWith } from "../src/api/cards";
import { attempt, badInput, Problem, unavailable, type Catalogue, type Cell, type Grid } from "../src/api/values";

type ExcelCell = string | number | CustomFunctions.Error;

/** Excel's limit on a message is undocumented; 255 is its limit on a string literal. */
const LONGEST_MESSAGE = 250;
/** Excel on the web drops a response above 5 MB, and leaves the cell at #BUSY!. */
const LARGEST_RESULT = 4_500_000;
/** What Excel's runtime sends round an error's message. */
const ERROR_BYTES = 160;

function excelError({ kind, message }: Problem): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const text = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
  return new CustomFunctions.Error(kind === "input" ? invalidValue : notAvailable, text);
}

const tooLarge = (): Problem =>
  badInput(
    "The result is too large for Excel on the web, which takes 5 MB at most. " +
      "Use the Lists tab of the Beltwright task pane, or split the range.",
  );

/** Converts cells one by one, and refuses to go on once they are too many bytes to send. */
class Outbox {
  private bytes = 0;

  constructor(cells: number) {
    if (cells * 3 > LARGEST_RESULT) throw tooLarge();
  }

  cell(cell: Cell): ExcelCell {
    if (typeof cell === "number" && !Number.isFinite(cell))
      return this.cell(badInput("The result is too large for a number."));
    this.bytes +=
      typeof cell === "number"
        ? Number.isInteger(cell)
          ? 6
          : 20
        : typeof cell === "string"
          ? cell.length + 3
          : Math.min(cell.message.length, LONGEST_MESSAGE) + ERROR_BYTES;
    if (this.bytes > LARGEST_RESULT) throw tooLarge();
    return cell instanceof Problem ? excelError(cell) : cell;
  }
}

/** Runs a function's body, and throws its Problem as Excel's own kind of error. */
function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Problem ? excelError(error) : error;
  }
}

const PLAIN_TYPES: unknown[] = ["Double", "FormattedNumber", "String", "Boolean"];

/** A value that another add-in or a data type has given a format arrives as an object. */
const isWrapped = (cell: unknown): cell is { basicValue: unknown } =>
  typeof cell === "object" &&
  cell !== null &&
  "basicValue" in cell &&
  "type" in cell &&
  PLAIN_TYPES.includes(cell.type);

const unwrapped = (grid: Grid): Grid =>
  grid.some((row) => row.some(isWrapped))
    ? grid.map((row) => row.map((cell) => (isWrapped(cell) ? cell.basicValue : cell)))
    : grid;

/** An argument as a grid. An omitted one arrives as null, and counts as a blank cell. */
export function gridOf(argument: unknown): Grid {
  if (!Array.isArray(argument)) return unwrapped([[argument]]);
  if (argument.length === 0) return [[null]];
  return unwrapped(Array.isArray(argument[0]) ? (argument as Grid) : [argument]);
}

/** The built-in catalogue, with the cards of a `ratings` argument. */
export const catalogueOf = (ratings: unknown): Catalogue => catalogueWith(gridOf(ratings));

/** An argument of a table function that takes one value. */
export function single(argument: unknown, name: string): unknown {
  const grid = gridOf(argument);
  const cells = grid.length * (grid[0]?.length ?? 0);
  if (cells > 1) throw badInput(`${name} is a range of ${cells} cells, but this function takes one value there.`);
  return grid[0]?.[0];
}

/** The same for several, by name. */
export function singles<Name extends string>(args: Record<Name, unknown>): Record<Name, unknown> {
  return Object.fromEntries(
    Object.entries(args).map(([name, argument]) => [name, single(argument, name)]),
  ) as typeof args;
}

const isLoneZero = (argument: unknown): boolean => {
  const [row, ...others] = Array.isArray(argument) ? argument : [];
  return others.length === 0 && Array.isArray(row) && row.length === 1 && row[0] === 0;
};

/**
 * Older desktop builds pass a blank cell as 0, and cannot be told from newer ones. So a call that is refused is tried
 * again with its zeros left out. If that is refused too, the first refusal stands.
 */
export function forgivingZeros<Result>(run: (...args: never[]) => Result): (...args: unknown[]) => Result {
  const forgiving = (...args: unknown[]): Result => {
    try {
      return run(...(args as never[]));
    } catch (refusal) {
      const isBadInput = (refusal as CustomFunctions.Error).code === CustomFunctions.ErrorCode.invalidValue;
      if (!isBadInput || !args.some(isLoneZero)) throw refusal;
      try {
        return run(...(args.map((argument) => (isLoneZero(argument) ? null : argument)) as never[]));
      } catch (second) {
        throw (second as CustomFunctions.Error).code === CustomFunctions.ErrorCode.notAvailable ? second : refusal;
      }
    }
  };
  return Object.defineProperty(forgiving, "length", { value: run.length });
}

/** Rows that are made on demand, so that an oversized result is refused without finishing it. */
export interface LazyTable {
  length: number;
  row(index: number): Cell[];
}

export const spill = (make: () => Cell[][] | LazyTable): ExcelCell[][] =>
  guarded(() => {
    const table = make();
    const outbox = new Outbox(table.length);
    const rows: ExcelCell[][] = [];
    for (let index = 0; index < table.length; index++) {
      const cells = Array.isArray(table) ? (table[index] as Cell[]) : table.row(index);
      rows.push(cells.map((cell) => outbox.cell(cell)));
    }
    return rows;
  });

const isRefusal = (cell: Cell): boolean => cell instanceof Problem && cell.kind === "input";

const UNEVEN = unavailable("The ranges differ in size, and one of them has no cell for this position.");

/**
 * Applies a single-value function to every cell, as Excel does: one row or column is repeated to fit the others.
 * A Problem spoils its own cell only.
 */
export const broadcast = (
  args: unknown[],
  compute: (catalogue: Catalogue, ...cells: unknown[]) => Cell,
  ratings?: unknown,
): ExcelCell[][] =>
  guarded(() => {
    const catalogue = catalogueOf(ratings);
    const grids = args.map(gridOf);
    const widths = grids.map((grid) => grid[0]?.length || 1);
    const height = Math.max(...grids.map((grid) => grid.length));
    const width = Math.max(...widths);
    const outbox = new Outbox(height * width);
    const cells = grids.map((grid) => grid[0]?.[0]);
    const varying = grids.flatMap((grid, index) => (grid.length > 1 || widths[index] !== 1 ? index : []));

    const computeCell = (): Cell => compute(catalogue, ...cells);
    const cellAt = (row: number, column: number): Cell => {
      for (const index of varying) {
        const grid = grids[index] as Grid;
        const across = widths[index] as number;
        const line = grid[grid.length === 1 ? 0 : row];
        if (line === undefined || (across > 1 && column >= across)) return UNEVEN;
        cells[index] = line[across === 1 ? 0 : column];
      }
      const result = attempt(computeCell);
      if (!isRefusal(result) || !cells.includes(0)) return result;
      // As `forgivingZeros` does for a whole call.
      const second = attempt(() => compute(catalogue, ...cells.map((cell) => (cell === 0 ? null : cell))));
      return isRefusal(second) ? result : second;
    };

    const rows = new Array<ExcelCell[]>(height);
    for (let row = 0; row < height; row++) {
      const line = [outbox.cell(cellAt(row, 0))];
      for (let column = 1; column < width; column++) line.push(outbox.cell(cellAt(row, column)));
      rows[row] = line;
    }
    // A lone error is thrown, which is the one way that Excel is known to show its message.
    const first = rows[0]?.[0];
    if (height * width === 1 && typeof first === "object") throw first;
    return rows;
  });
