// Finds the figures of a rating table that are out of line. It works on the pull that each stands for, which changes
// slowly with speed and teeth, and in logarithms, so that a slip of the same proportion looks alike anywhere.
import type { RatingUnit } from "../../../catalog/types";
import { at } from "../../base/lookup";
import type { CardGrid } from "../../parts/card";
import { pullOfRating } from "./grid";

export interface Outlier {
  /** Absent when the whole column is out of line. */
  row?: number;
  /** Absent when the whole row is. */
  column?: number;
  /** The figure over the nearest that its neighbours make likely. For a line, its pull over that of the one before. */
  ratio: number;
  /** How far out it is, as a share, beyond what rounding explains. */
  excess: number;
}

/** Less than this is the ordinary unevenness of printed tables. */
const NOTICEABLE = 0.04;

const { abs, log } = Math;
const { isNaN } = Number;

const decimalsOf = (figure: number): number => String(Number(figure.toPrecision(6))).split(".")[1]?.length ?? 0;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Of a line through two neighbours, at `index`: those on either side, or else the two nearest on one side. */
function trend(xs: readonly number[], y: (index: number) => number, index: number): { line: number; near: number[] } {
  const a = isNaN(y(index - 1)) ? index + 1 : index - 1;
  const b = a > index ? index + 2 : isNaN(y(index + 1)) ? index - 2 : index + 1;
  const share = (at(xs, index) - (xs[a] ?? NaN)) / ((xs[b] ?? NaN) - (xs[a] ?? NaN));
  return { line: y(a) + (y(b) - y(a)) * share, near: [y(a), y(b)] };
}

class Pulls {
  private readonly logs: number[][];
  readonly speeds: number[];
  readonly teeth: number[];
  private readonly teethSquared: number[];

  constructor(
    private readonly grid: CardGrid,
    unit: RatingUnit,
  ) {
    const { speeds, columns, figures } = grid;
    this.speeds = speeds.map(log);
    this.teeth = columns.map(log);
    this.teethSquared = columns.map((teeth) => teeth ** 2);
    this.logs = figures.map((row, i) =>
      row.map((figure, j) => log(pullOfRating(figure ?? NaN, unit, 1, at(columns, j), at(speeds, i)))),
    );
  }

  log(row: number, column: number): number {
    return this.logs[row]?.[column] ?? NaN;
  }

  /** How far rounding may have moved a figure, as a share. A last digit of 0 is not typed, so its neighbours count. */
  rounding(row: number, column: number): number {
    const figures = at(this.grid.figures, row);
    const near = figures.slice(Math.max(0, column - 2), column + 3);
    return 0.5 / 10 ** Math.max(...near.map((figure) => decimalsOf(figure ?? 0))) / (figures[column] ?? Infinity);
  }

  /** Whether the cell agrees with the first of its estimates. Nearly all do, and need no more work. */
  followsItsRow(row: number, column: number): boolean {
    const logs = at(this.logs, row);
    return abs(at(logs, column) - trend(this.teeth, (j) => logs[j] ?? NaN, column).line) < NOTICEABLE / 2;
  }

  /** What the cell would be by its row, by its column, and by the step from each next row as its neighbours take it. */
  estimates(row: number, column: number): number[] {
    const fromRows = [row - 1, row + 1].flatMap((other) => {
      const { line, near } = trend(this.teeth, (j) => this.log(row, j) - this.log(other, j), column);
      return [line, ...near].map((step) => this.log(other, column) + step);
    });
    const along = trend(this.teeth, (j) => this.log(row, j), column).line;
    const down = trend(this.speeds, (i) => this.log(i, column), row).line;
    // Near the top speed the pull dives, since the belt's own mass takes a part that grows with the square of its speed.
    const diving = trend(this.teethSquared, (j) => Math.exp(this.log(row, j)), column).line;
    return [along, log(Math.max(0, diving)), down, ...fromRows].filter((estimate) => !isNaN(estimate));
  }
}

/** A figure is out of line when every estimate lies on one side of it, since one bad neighbour spoils only some. */
function strayFigure(pulls: Pulls, row: number, column: number): Outlier | undefined {
  const own = pulls.log(row, column);
  if (isNaN(own) || pulls.followsItsRow(row, column)) return undefined;
  const misses = pulls.estimates(row, column).map((estimate) => own - estimate);
  if (misses.length === 0) return undefined;
  const miss = Math.max(0, Math.min(...misses)) + Math.min(0, Math.max(...misses));
  const rounding =
    pulls.rounding(row, column) + Math.max(pulls.rounding(row, column - 1), pulls.rounding(row, column + 1));
  return { row, column, ratio: Math.exp(miss), excess: Math.expm1(abs(miss)) - rounding };
}

/** How a whole line's pull stands to that of the line before, against the least and most that a belt could show. */
function strayLine(steps: number[], roundingAt: (index: number) => number, least: number, most: number) {
  const step = median(steps.filter((one) => !isNaN(one)));
  const beyond = Math.expm1(Math.max(step - most, least - step));
  const rounding = beyond > 0 ? median(steps.flatMap((one, index) => (isNaN(one) ? [] : roundingAt(index)))) : 0;
  return { ratio: Math.exp(step), excess: beyond - rounding };
}

/** Pull does not rise with speed. It can halve between two rows near the top speed, or fall as the root of speed. */
function strayRow(pulls: Pulls, row: number): Outlier {
  const faster = at(pulls.speeds, row) - at(pulls.speeds, row - 1);
  const steps = pulls.teeth.map((_, j) => pulls.log(row, j) - pulls.log(row - 1, j));
  const rounding = (j: number): number => pulls.rounding(row, j) + pulls.rounding(row - 1, j);
  return { row, ...strayLine(steps, rounding, Math.min(-faster / 2, Math.max(-3 * faster, -Math.LN2)), 0) };
}

/** Pull changes with the pulley by less than the cube of its teeth. */
function strayColumn(pulls: Pulls, column: number): Outlier {
  const most = Math.min(log(4), 3 * (at(pulls.teeth, column) - at(pulls.teeth, column - 1)));
  const steps = pulls.speeds.map((_, i) => pulls.log(i, column) - pulls.log(i, column - 1));
  const rounding = (i: number): number => pulls.rounding(i, column) + pulls.rounding(i, column - 1);
  return { column, ...strayLine(steps, rounding, -most, most) };
}

/** Single figures first, the worst of them first; then rows and columns in their order. */
export function outliers(grid: CardGrid, unit: RatingUnit): Outlier[] {
  const pulls = new Pulls(grid, unit);
  const noticeable = (outlier?: Outlier): Outlier[] => (outlier && outlier.excess > NOTICEABLE ? [outlier] : []);
  return [
    ...grid.speeds
      .flatMap((_, row) => grid.columns.flatMap((_, column) => noticeable(strayFigure(pulls, row, column))))
      .sort((a, b) => b.excess - a.excess),
    ...grid.speeds.flatMap((_, row) => (row > 0 ? noticeable(strayRow(pulls, row)) : [])),
    ...grid.columns.flatMap((_, column) => (column > 0 ? noticeable(strayColumn(pulls, column)) : [])),
  ];
}
