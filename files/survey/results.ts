// A list's results in a workbook: beside the list on the user's own sheet, or on a new one.
import { earlierResults, type Survey } from "../../src/api/headings";
import { STATUSES, type ListRun, type Status } from "../../src/api/lists";

import { Problem, type Cell } from "../../src/api/values";
import { placeIn, type ListFile } from "../read";
import { Formatted, meaningOf } from "../sheets/sheet";
import { typedRows } from "../typed";
import { overlap } from "../xlsx/address";
import type { Book } from "../xlsx/book";
import { OwnSheet, type AddedRow } from "../xlsx/columns";
import type { Block, Look, PlanCell, SheetPlan, StyledValue, Value } from "../xlsx/plan";
import { tablesOn, widenTable } from "../xlsx/tables";
import { atFoot, dressFor, HEADING, heightFor, ROW, TEXT, widthFor } from "./looks";

/** A list that has been evaluated, with a row of results for each row of its grid. */
export interface Evaluated {
  file: ListFile;
  run: ListRun;
  results: readonly (readonly Cell[])[];
}

const isStatus = (cell: unknown): boolean => STATUSES.includes(cell as Status);

/** More would leave too little of the window. */
const MOST_FROZEN = { rows: 10, columns: 3 };

/** Keeps the heading's last row and the column of tags in sight. */
const frozenAt = (row: number, column: number): SheetPlan["frozen"] => ({
  rows: row < MOST_FROZEN.rows ? row + 1 : 0,
  columns: column < MOST_FROZEN.columns ? column + 1 : 0,
});

/** The index of the last row that is a drive, or of the heading. Totals and notes under it stay out of the filter. */
function lastDrive({ run, results }: Evaluated): number {
  let index = results.length - 1;
  while (index >= run.survey.firstRow && !isStatus(results[index]?.[0])) index--;
  return index;
}

/** The results' cells by their index in the grid, from the heading on. Rows that are no drives have none. */
function dressed({ run, results }: Evaluated): {
  widths: number[];
  headings: StyledValue[];
  rows: Map<number, () => PlanCell[]>;
} {
  const { headingRow, firstRow } = run.survey;
  const dress = dressFor(run.columns.headings, results.slice(firstRow));
  const rows = new Map<number, () => PlanCell[]>([[headingRow, () => dress.headings]]);
  const underHeading = dress.headings.map(() => ({ look: HEADING }));
  for (let index = headingRow + 1; index < firstRow; index++) rows.set(index, () => underHeading);
  results.forEach((cells, index) => index >= firstRow && isStatus(cells[0]) && rows.set(index, () => dress.row(cells)));
  return { ...dress, rows };
}

const isNumbered = (found: string, heading: string): boolean =>
  found.startsWith(heading) && /^\d*$/.test(found.slice(heading.length));

/** Where the grid has results of an earlier run under the same headings, which a table may have numbered. */
function earlierStart({ file, run: { survey, columns } }: Evaluated): number | undefined {
  const headings = (file.grid[survey.headingRow] ?? []).map((cell) => String(cell ?? ""));
  const same = (start: number): boolean =>
    columns.headings.every((heading, offset) => isNumbered(headings[start + offset] ?? "", heading));
  return earlierResults(headings)
    .filter(({ start, end }) => end - start + 1 === columns.headings.length && same(start))
    .pop()?.start;
}

/** The first and last of the grid's columns that have a heading. */
function headedColumns({ headings, columns }: Survey): [number, number] {
  const headed = [
    ...headings.flatMap((heading, index) => (heading ? index : [])),
    ...columns.map(({ index }) => index),
  ];
  return [Math.min(...headed), Math.max(...headed)];
}

/** With no gap where there is room, so that sorting takes the results along. Those of an earlier run are replaced. */
export function addBeside(book: Book, list: Evaluated): void {
  const { file, run } = list;
  const rowAt = (index: number): number => placeIn(file, { row: index }).row;
  const columnAt = (index: number): number => placeIn(file, { column: index }).column;
  const { widths, headings, rows } = dressed(list);
  const sized = (cells: PlanCell[]): AddedRow => ({ cells: atFoot(cells, widths), height: heightFor(cells, widths) });
  const added = new Map([...rows].map(([index, cells]) => [rowAt(index), () => sized(cells())]));
  const sheet = new OwnSheet(book, file.sheet ?? "");
  const { formulas, taken } = sheet.contentOf(added);

  const start = earlierStart(list);
  const replaces = start !== undefined && widths.every((_, offset) => !formulas.has(columnAt(start) + offset));
  const [left, right] = headedColumns(run.survey).map(columnAt) as [number, number];
  const first = replaces ? columnAt(start) : OwnSheet.room(taken, right + 1, widths.length);
  const [headingRow, filterRow] = [rowAt(run.survey.headingRow), rowAt(run.survey.firstRow - 1)];
  const columns = Math.max(right + 1, first + widths.length) - left;
  const block: Block = { row: filterRow, column: left, rows: rowAt(lastDrive(list)) - filterRow + 1, columns };

  const table = tablesOn(book.parts, sheet.path).find((found) => overlap(found.block, block));
  const headWith = (names: readonly unknown[]): unknown =>
    added.set(headingRow, () => sized(headings.map((cell, offset) => ({ ...cell, value: String(names[offset]) }))));
  if (replaces) {
    headWith(file.grid[run.survey.headingRow]?.slice(start) ?? []);
    const cleared = () => sized(widths.map(() => null));
    file.grid.forEach((cells, index) => isStatus(cells[start]) && !rows.has(index) && added.set(rowAt(index), cleared));
  } else if (table?.canWiden && table.block.row === headingRow && table.block.column + table.block.columns === first) {
    headWith(widenTable(book.parts, table, run.columns.headings));
  }
  // Excel refuses a sheet whose filter overlaps a table.
  if (!table) sheet.filter(block);
  sheet.setWidths(first, widths);
  sheet.freeze(frozenAt(filterRow, columnAt(run.survey.tagColumn ?? 0)));
  sheet.write(added, first, widths.length);
}

/** Excel's short date follows the computer's settings, and SheetJS gives it in the American way. */
const SHORT_DATE = /^m\/d\/yy(?= h:mm$|$)/;
const OWN_WIDEST = 40;

/** Makes the list's own cells: those of the heading, of a drive, or of a title or note, which may run on. */
function ownCells(): (cell: unknown, part?: "heading" | "drive") => PlanCell {
  const looks = new Map<string, Look>();
  return (cell, part) => {
    if (cell instanceof Formatted) {
      const format = cell.format.replace(SHORT_DATE, "yyyy-mm-dd");
      if (!looks.has(format)) looks.set(format, { ...ROW, format });
      return { value: cell.value, look: looks.get(format) };
    }
    const value = cell instanceof Problem ? { error: "#N/A" } : (cell as Value);
    if (!part) return value;
    return { value, look: part === "heading" ? HEADING : typeof value === "string" ? TEXT : ROW };
  };
}

/** A sheet of the list's own cells, with the results beside them. */
export function listSheet(list: Evaluated): SheetPlan {
  const { file, run } = list;
  const { topRow, headingRow, firstRow } = run.survey;
  const filed = file.filed?.cells ?? file.grid;
  const own = file.untyped ? typedRows(filed, run.survey) : filed;
  const width = own.reduce((widest, row) => Math.max(widest, row.length), 0);
  const { widths, rows } = dressed(list);
  const cellOf = ownCells();
  const drives = own.filter((_, index) => index >= firstRow && rows.has(index));
  const shown = (cell: unknown): unknown => {
    const meant = meaningOf(cell);
    return typeof meant === "number" ? String(meant).slice(0, 15) : meant;
  };
  const ownWidths = Array.from({ length: width }, (_, column) =>
    widthFor(
      own[headingRow]?.[column],
      drives.map((row) => shown(row[column])),
      OWN_WIDEST,
    ),
  );
  const cells = own.map((row, index) => {
    const results = rows.get(index)?.();
    if (!results && (index < topRow || index >= firstRow)) return row.map((cell) => cellOf(cell));
    const part = index < firstRow ? "heading" : "drive";
    return [
      ...ownWidths.map((_, column) => cellOf(row[column], part)),
      ...(results ?? widths.map(() => ({ look: HEADING }))),
    ];
  });
  const allWidths = [...ownWidths, ...widths];
  return {
    name: file.sheet && !file.untyped ? file.sheet : "Drives",
    rows: cells,
    widths: allWidths,
    heights: cells.map((row) => heightFor(row, allWidths)),
    merges: file.filed?.merges,
    frozen: frozenAt(firstRow - 1, run.survey.tagColumn ?? 0),
    filter: { row: firstRow - 1, column: 0, rows: lastDrive(list) - firstRow + 2, columns: width + widths.length },
    page: { landscape: true, fit: "width" },
  };
}
