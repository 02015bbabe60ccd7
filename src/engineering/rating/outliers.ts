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

const decimalsOf = (figure: number): number => String(Number(figure.toPrecision(6))).split(".")[1]?.length ?? 0;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Of a line through two neighbours, at `index`: those on either side, or else the two nearest on one side. */
function trend(xs: readonly number[], y: (index: number) => number, index: number): { line: number; near: number[] } {
  const [before, after] = [Number.isNaN(y(index - 1)), Number.isNaN(y(index + 1))];
  const [a, b] = before ? [index + 1, index + 2] : after ? [index - 1, index - 2] : [index - 1, index + 1];
  const [xa = NaN, xb = NaN] = [xs[a], xs[b]];
  return { line: y(a) + ((y(b) - y(a)) * (at(xs, index) - xa)) / (xb - xa), near: [y(a), y(b)] };
}

class Pulls {
  private readonly logs: number[][];
  /** How far rounding may have moved each figure, as a share. */
  private readonly roundings: number[][];
  readonly speeds: number[];
  readonly teeth: number[];
  private readonly teethSquared: number[];

  constructor({ speeds, columns, figures }: CardGrid, unit: RatingUnit) {
    this.speeds = speeds.map(Math.log);
    this.teeth = columns.map(Math.log);
    this.teethSquared = columns.map((teeth) => teeth ** 2);
    this.logs = figures.map((row, i) =>
      row.map((figure, j) => Math.log(pullOfRating(figure ?? NaN, unit, 1, at(columns, j), at(speeds, i)))),
    );
    this.roundings = figures.map((row) => {
      // A last digit of 0 is not typed, so the neighbours show how finely a figure was printed.
      const decimals = row.map((figure) => decimalsOf(figure ?? 0));
      return row.map(
        (figure, j) => 0.5 / 10 ** Math.max(...decimals.slice(Math.max(0, j - 2), j + 3)) / (figure ?? NaN),
      );
    });
  }

  log(row: number, column: number): number {
    return this.logs[row]?.[column] ?? NaN;
  }

  rounding(row: number, column: number): number {
    return this.roundings[row]?.[column] || 0;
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
    return [along, Math.log(Math.max(0, diving)), down, ...fromRows].filter((estimate) => !Number.isNaN(estimate));
  }
}

/** A figure is out of line when every estimate lies on one side of it, since one bad neighbour spoils only some. */
function strayFigure(pulls: Pulls, row: number, column: number): Outlier | undefined {
  const own = pulls.log(row, column);
  const misses = Number.isNaN(own) ? [] : pulls.estimates(row, column).map((estimate) => own - estimate);
  if (misses.length === 0) return undefined;
  const miss = Math.max(0, Math.min(...misses)) + Math.min(0, Math.max(...misses));
  const rounding =
    pulls.rounding(row, column) + Math.max(pulls.rounding(row, column - 1), pulls.rounding(row, column + 1));
  return { row, column, ratio: Math.exp(miss), excess: Math.expm1(Math.abs(miss)) - rounding };
}

/** How a whole line's pull stands to that of the line before, against the least and most that a belt could show. */
function strayLine(steps: number[], roundings: number[], least: number, most: number) {
  const step = median(steps.filter((one) => !Number.isNaN(one)));
  const rounding = median(roundings.filter((_, index) => !Number.isNaN(steps[index])));
  return { ratio: Math.exp(step), excess: Math.expm1(Math.max(step - most, least - step)) - rounding };
}

/** Pull does not rise with speed. It can halve between two rows near the top speed, or fall as the root of speed. */
function strayRow(pulls: Pulls, row: number): Outlier {
  const faster = at(pulls.speeds, row) - at(pulls.speeds, row - 1);
  const steps = pulls.teeth.map((_, j) => pulls.log(row, j) - pulls.log(row - 1, j));
  const roundings = pulls.teeth.map((_, j) => pulls.rounding(row, j) + pulls.rounding(row - 1, j));
  return { row, ...strayLine(steps, roundings, Math.min(-faster / 2, Math.max(-3 * faster, -Math.LN2)), 0) };
}

/** Pull changes with the pulley by less than the cube of its teeth. */
function strayColumn(pulls: Pulls, column: number): Outlier {
  const most = Math.min(Math.log(4), 3 * (at(pulls.teeth, column) - at(pulls.teeth, column - 1)));
  const steps = pulls.speeds.map((_, i) => pulls.log(i, column) - pulls.log(i, column - 1));
  const roundings = pulls.speeds.map((_, i) => pulls.rounding(i, column) + pulls.rounding(i, column - 1));
  return { column, ...strayLine(steps, roundings, -most, most) };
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
