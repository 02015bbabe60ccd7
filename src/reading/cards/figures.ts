// The lists and tables of a card, read and proofread.
import type { RatingUnit } from "../../../catalog/types";
import { show } from "../../base/format";
import { at } from "../../base/lookup";
import { outliers, type Outlier } from "../../engineering/rating/outliers";
import type { CardGrid } from "../../parts/card";
import { readRatio, readRpm, wholeNumber, type Reader } from "../read";
import { CardCell, isEmpty, Slip, type Figures, type Line } from "./lines";

export const readPulleyTeeth = wholeNumber(6, 1000, "teeth");

/** A figure so far from its neighbours is refused; one less far is only pointed out. No built-in table comes near. */
const MOST_OFF = { figure: 0.12, line: 0.08 };

/** Numbers that must ascend; or with `level`, must not fall. `what` is one of them, as in "speed". */
export function readRising(cells: readonly CardCell[], read: Reader<number>, what: string, level = false): number[] {
  const values = cells.map((cell) => cell.read(read, what));
  const fall = values.findIndex((value, index) => {
    const before = values[index - 1] ?? -Infinity;
    return level ? value < before : value <= before;
  });
  if (fall < 0) return values;
  // Of the two figures that are out of order, the slip is the one without which the rest ascend.
  const [before, after] = [values[fall - 2] ?? -Infinity, values[fall + 1] ?? Infinity];
  const earlier = at(values, fall) > before && at(values, fall - 1) > after;
  const rule = level ? "they must not fall" : "they must ascend";
  throw earlier
    ? at(cells, fall - 1).slip(what, `but the next is ${show(at(values, fall))}, and ${rule}.`)
    : at(cells, fall).slip(what, `but the one before is ${show(at(values, fall - 1))}, and ${rule}.`);
}

const isUnrated = ({ value }: CardCell): boolean =>
  isEmpty(value) || (typeof value === "string" && /^\s*[-–—]+\s*$/.test(value));

/** One that no reader would refuse or change, so that a large table costs no messages. */
const isPlainFigure = (value: unknown): value is number => typeof value === "number" && value > 1e-6 && value < 1e6;

const cellAt = ({ head, cells }: Line, column: number): CardCell => cells[column] ?? head.blankAt(column + 1);

function readGrid(
  { heading, rows }: Figures,
  readColumns: (cells: CardCell[]) => number[],
  columnName: (column: number) => string,
  read: (cell: CardCell, what: string) => number | null,
): CardGrid {
  if (heading.cells.length === 0) throw heading.head.slip("", "but no headings of columns follow it.");
  if (rows.length === 0) throw heading.head.slip("", "but no speeds follow below it.");
  const columns = readColumns(heading.cells);
  const speeds = readRising(
    rows.map(({ head }) => head),
    readRpm,
    "speed",
  );
  const figures = rows.map((line, row) => {
    const extra = line.cells.slice(columns.length).find((cell) => !isUnrated(cell));
    if (extra) throw extra.slip(`${speeds[row]} rpm`, "but its column has no heading.");
    return columns.map((column, index) => {
      const cell = cellAt(line, index);
      return isPlainFigure(cell.value) ? cell.value : read(cell, `${speeds[row]} rpm, ${columnName(column)}`);
    });
  });
  return { speeds, columns, figures };
}

/** A supplier leaves out figures only at the ends of rows and the foot of columns. */
function refuseGaps({ rows }: Figures, { speeds, columns, figures }: CardGrid): void {
  figures.forEach((cells, row) => {
    const rated = cells.flatMap((figure, column) => (figure === null ? [] : [column]));
    if (rated.length === 0) throw at(rows, row).head.slip("speed", "but its row has no figures.");
    const gap = cells.findIndex(
      (figure, column) =>
        figure === null &&
        (row === 0 || figures[row + 1]?.[column] || (column > at(rated, 0) && column < Math.max(...rated))),
    );
    if (gap < 0) return;
    const what = `${speeds[row]} rpm, ${columns[gap]} teeth`;
    throw cellAt(at(rows, row), gap).slip(what, "but only the ends of the faster rows may be left out.");
  });
}

export function readRatings(table: Figures): CardGrid {
  const grid = readGrid(
    table,
    (cells) => readRising(cells, readPulleyTeeth, "teeth"),
    (teeth) => `${teeth} teeth`,
    (cell, what) => (isUnrated(cell) ? null : cell.read(readRatio, what)),
  );
  refuseGaps(table, grid);
  return grid;
}

const readAddition: Reader<number> = (cell, name, notation) =>
  isEmpty(cell) || (typeof cell === "string" && /^\s*0*[.,]?0+\s*$/.test(cell)) ? 0 : readRatio(cell, name, notation);

/** No maker adds more for the ratio than this share of the smallest pulley's rating. */
const MOST_ADDED = 0.5;

export function readAdditions(table: Figures, ratings: CardGrid): CardGrid {
  const grid = readGrid(
    table,
    (cells) => readRising(cells, readRatio, "ratio"),
    (ratio) => `ratio ${ratio}`,
    (cell, what) => cell.read(readAddition, what),
  );
  if (at(grid.columns, 0) < 1) throw at(table.heading.cells, 0).slip("ratio", "but must be at least 1.");
  if (String(grid.speeds) !== String(ratings.speeds)) {
    const odd = table.rows.find((_, row) => grid.speeds[row] !== ratings.speeds[row]) ?? table.heading;
    throw odd.head.slip("", "but the additions need the same speeds as the ratings above them.");
  }
  table.rows.forEach((line, row) => {
    const what = `addition at ${grid.speeds[row]} rpm`;
    const cells = grid.columns.map((_, column) => cellAt(line, column));
    const added = readRising(cells, readAddition, what, true);
    const least = at(ratings.figures, row).find(Boolean) ?? 0;
    const large = added.findIndex((addition) => addition > MOST_ADDED * least);
    if (large >= 0) throw at(cells, large).slip(what, `which is over half the rating of ${show(least)}.`);
  });
  return grid;
}

const percent = (ratio: number): string => `${Math.round(Math.abs(ratio - 1) * 100)} % ${ratio > 1 ? "more" : "less"}`;

const isFigure = ({ row, column }: Outlier): boolean => row !== undefined && column !== undefined;
const isDoubt = (outlier: Outlier): boolean => outlier.excess < (isFigure(outlier) ? MOST_OFF.figure : MOST_OFF.line);

function slipOf({ heading, rows }: Figures, grid: CardGrid, outlier: Outlier): Slip {
  const { row, column, ratio } = outlier;
  const { speeds, columns, figures } = grid;
  if (row !== undefined && column !== undefined) {
    const likely = Number(((at(figures, row)[column] ?? NaN) / ratio).toPrecision(3));
    const complaint = `which is out of line with its neighbours: they suggest about ${likely}.`;
    const what = `${speeds[row]} rpm, ${columns[column]} teeth`;
    return cellAt(at(rows, row), column).slip(what, complaint, isDoubt(outlier));
  }
  const index = row ?? column ?? 0;
  const [cell, what, comparison] =
    row === undefined
      ? [
          at(heading.cells, index),
          "teeth",
          `column gives ${percent(ratio)} pull than that of ${columns[index - 1]} teeth`,
        ]
      : [at(rows, index).head, "speed", `row gives ${percent(ratio)} torque than that of ${speeds[index - 1]} rpm`];
  return cell.slip(
    what,
    `but its ${comparison}. One of the two is out of line, or the unit is wrong.`,
    isDoubt(outlier),
  );
}

/** More slips than this are no help to anyone who mends a card. */
export const MOST_SLIPS = 30;

/** The figures, rows and columns of a table that are out of line. Those that refuse it come first. */
export function proofread(table: Figures, grid: CardGrid, unit: RatingUnit): Slip[] {
  const found = outliers(grid, unit).sort((a, b) => Number(isDoubt(a)) - Number(isDoubt(b)));
  // In a small table one bad figure puts its row and column out too, so they are judged once it is mended.
  const badFigure = found.some((outlier) => isFigure(outlier) && !isDoubt(outlier));
  return found
    .filter((outlier) => !badFigure || isFigure(outlier))
    .slice(0, MOST_SLIPS)
    .map((outlier) => slipOf(table, grid, outlier));
}
