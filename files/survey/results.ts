// A list's results as columns of a sheet, for the pane and the command line alike: where they go and how they look.
import { markOf, type Earlier, type Survey } from "../../src/api/headings";
import { headingOf, STATUSES, type ListRun } from "../../src/api/lists";
import { isBlank } from "../../src/api/sheets";
import type { Cell, Grid } from "../../src/api/values";
import { extentOf, partOf } from "../plan/cells";
import { PAGE_MARGIN, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from "../plan/looks";
import type { Block, Look, Page, Part, Place, Region } from "../plan/plan";
import { dressColumn, RULED, TABLE_HEADING, WIDEST } from "../plan/table";
import { placeResults, type Placing } from "./placing";

/** A list that has been evaluated, with a row of results for each row of its grid. */
export interface Results {
  run: ListRun;
  results: readonly (readonly Cell[])[];
}

/** A row that a kind leaves alone has no status, and may have a reason for that. */
export const hasResult = ([status, reason]: readonly Cell[] = []): boolean => Boolean(status || reason);

const isVerdict = (cell: unknown): boolean => [...STATUSES, "STALE"].some((status) => status === cell);

/** The index of the last row that is a drive, or of the heading. Totals and notes under it stay out of the filter. */
export function lastDrive({ run, results }: Results): number {
  let index = results.length - 1;
  while (index >= run.survey.firstRow && !hasResult(results[index])) index--;
  return index;
}

/** Where the grid's rows and columns are on the sheet. */
export interface Whereabouts {
  rowAt(index: number): number;
  columnAt(index: number): number;
}

export const cornerAt = ({ row, column }: Place): Whereabouts => ({
  rowAt: (index) => row + index,
  columnAt: (index) => column + index,
});

/** The results that this kind of list left on the sheet before. */
export const ownColumns = ({ survey, kind }: ListRun): Earlier[] =>
  survey.earlier.filter((column) => column.kind === kind.name);

/** A column of results is known by its metric heading. */
export const namesOf = ({ columns }: ListRun): string[] => columns.declared.map(headingOf);

/** Whether a row gets results or loses old ones. What the user has put in any other row stays. */
export function isWritten(
  run: ListRun,
): (index: number, row: readonly unknown[], results?: readonly Cell[]) => boolean {
  const { headingRow, firstRow } = run.survey;
  const signs = ownColumns(run).filter(({ name }) => ["Status", "Reason"].includes(name));
  const hadResult = (row: readonly unknown[]): boolean =>
    signs.length > 0 &&
    signs.every(({ name, index }) => (name === "Status" ? isVerdict(row[index]) : !isBlank(row[index])));
  return (index, row, results = []) => (index < firstRow ? index >= headingRow : hasResult(results) || hadResult(row));
}

export function rowsWritten({ run, results }: Results, grid: Grid): number[] {
  const written = isWritten(run);
  return [...grid.keys()].filter((index) => written(index, grid[index] ?? [], results[index]));
}

/** Where results go in a copy of a list that is so many columns wide. */
export const placeInCopy = (run: ListRun, width: number): Placing =>
  placeResults(namesOf(run), ownColumns(run), () => width);

/** What is left of a column that this run does not fill: nothing, or the heading that a table must have. */
export const spentBlock = ({ kind, name }: Earlier, heading?: string): Block => ({
  values: [[heading]],
  looks: heading ? [[{ rows: 1 }, { ...TABLE_HEADING, format: markOf(kind, name) }]] : [],
});

/** In characters. */
const WIDEST_PROSE = 130;

/** Wide enough for the average text to take about one line, since tall rows waste the screen and the paper. */
function proseWidth(cells: readonly (Cell | undefined)[]): number {
  const texts = cells.filter((cell) => typeof cell === "string" && cell !== "") as string[];
  const average = texts.reduce((sum, { length }) => sum + length, 0) / Math.max(1, texts.length);
  return Math.min(WIDEST_PROSE, Math.max(WIDEST, Math.ceil(0.85 * average)));
}

/** Some of the results' columns side by side, from the heading's row to the last drive's. */
export function resultsBlock(list: Results, offsets: readonly number[], { rowAt }: Whereabouts): Block {
  const { columns, survey, kind } = list.run;
  const names = namesOf(list.run);
  const body: (readonly Cell[])[] = [];
  for (let index = survey.headingRow + 1, last = lastDrive(list); index <= last; index++) {
    // A long gap of the sheet is closed up in the grid.
    while (body.length < rowAt(index) - rowAt(survey.headingRow) - 1) body.push([]);
    body.push(list.results[index] ?? []);
  }
  const dressed = offsets.map((offset) =>
    dressColumn(
      columns.headings[offset] ?? "",
      body.map((cells) => cells[offset]),
    ),
  );
  const widthOf = (width: number, column: number): number =>
    width < WIDEST ? width : proseWidth(body.map((cells) => cells[offsets[column] ?? 0]));
  return {
    values: [
      dressed.map(({ heading }) => heading),
      ...body.map((cells) => dressed.map(({ cell }, column) => cell(cells[offsets[column] ?? 0]))),
    ],
    looks: [
      [{}, RULED],
      // The user's own cells stand at the foot of a tall row. So do these then, except text that may not all show.
      ...dressed.map(({ look, width }, column): [Part, Look] => [
        { column, columns: 1 },
        { ...look, width: widthOf(width, column), valign: width === WIDEST ? "top" : "bottom" },
      ]),
      [{ rows: survey.firstRow - survey.headingRow }, { ...TABLE_HEADING, valign: "bottom" }],
      ...offsets.map((offset, column): [Part, Look] => [
        { column, rows: 1, columns: 1 },
        { format: markOf(kind.name, names[offset] ?? "") },
      ]),
    ],
    verdicts: offsets.includes(0) ? { column: offsets.indexOf(0), columns: 1 } : [],
  };
}

/** More would leave too little of the window. */
const MOST_FROZEN = { rows: 10, columns: 3 };
/** The smallest scale at which a print can be read, and the width of landscape A4 in points. */
const [LEAST_SCALE, PAPER_WIDTH] = [0.62, 842];

/** Keeps the heading and the column of tags in sight, on the screen and on every page of a list so many characters wide. */
export function viewOf(
  { topRow, firstRow, tagColumn }: Survey,
  { rowAt, columnAt }: Whereabouts,
  width: number,
): { freeze: Place; page: Page } {
  const [row, tag] = [rowAt(firstRow - 1), columnAt(tagColumn ?? 0)];
  const points = width * PIXELS_PER_CHARACTER * POINTS_PER_PIXEL;
  const across = Math.ceil((points * LEAST_SCALE) / (PAPER_WIDTH - 2 * PAGE_MARGIN));
  return {
    freeze: { row: row < MOST_FROZEN.rows ? row + 1 : 0, column: tag < MOST_FROZEN.columns ? tag + 1 : 0 },
    page: {
      paper: "A4",
      landscape: true,
      long: true,
      open: true,
      across,
      repeat: { rows: [rowAt(topRow), row], columns: across > 1 ? [tag, tag] : undefined },
    },
  };
}

/** The list with its results, from the heading's last row, as a filter has it. */
export function filterOf(list: Results, { rowAt }: Whereabouts, left: number, right: number): Region {
  const row = rowAt(list.run.survey.firstRow - 1);
  return { row, column: left, rows: rowAt(lastDrive(list)) - row + 1, columns: right - left + 1 };
}

/** A block's looks and verdicts, for a larger block in which it stands at a place. */
export function movedTo(block: Block, { row, column }: Place): Required<Pick<Block, "looks" | "verdicts">> {
  const whole = { ...extentOf(block), row, column };
  return {
    looks: (block.looks ?? []).map(([part, look]) => [partOf(whole, part), look]),
    verdicts: [block.verdicts ?? []].flat().map((part) => partOf(whole, part)),
  };
}
