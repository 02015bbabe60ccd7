// Puts a list's results beside it on the user's own sheet of an xlsx file.
import { badInput } from "../../src/api/values";
import { EXCEL } from "../limits";
import { overlapOf } from "../plan/cells";
import type { Block, Place, Region } from "../plan/plan";
import { placeIn, type ListFile } from "../read";
import type { Book } from "../xlsx/book";
import { Layout } from "../xlsx/layout";
import { OwnSheet, type Content } from "../xlsx/ownSheet";
import { headTable, type Table } from "../xlsx/tables";
import { apartNotice, placeResults, stretchesOf, type Placing } from "./placing";
import {
  filterOf,
  namesOf,
  ownColumns,
  resultsBlock,
  rowsWritten,
  spentBlock,
  viewOf,
  type Results,
  type Whereabouts,
} from "./results";

/** The first column, from a given one, that has so many free ones in a row. */
function roomIn({ filled, covered }: Content, from: number, count: number): number {
  let first = from;
  for (let column = from; column < first + count; column++)
    if (filled.has(column) || covered.has(column)) first = column + 1;
  if (first + count <= EXCEL.columns) return first;
  throw badInput(`The sheet has no ${count} free columns to the right of the list. Write CSV instead.`);
}

/** The columns that sort as one with those that are read: as far as an empty one on each side, or a table. */
function listAround(read: Region, { filled }: Content, tables: readonly Table[]): Region {
  const isList = (column: number): boolean =>
    filled.has(column) && !tables.some(({ region }) => overlapOf(region, { ...read, column, columns: 1 }));
  let [left, right] = [read.column, read.column + read.columns - 1];
  while (isList(left - 1)) left--;
  while (isList(right + 1)) right++;
  return { ...read, column: left, columns: right - left + 1 };
}

const endOf = ({ column, columns }: Region): number => column + columns;
const isIn = (region: Region, column: number): boolean => column >= region.column && column < endOf(region);

/** Results in a table, or straight after it, are its columns. Returns the headings that it gives them. */
function joinTable(book: Book, table: Table, headings: Map<number, string>, headingRow: number): Map<number, string> {
  let end = endOf(table.region);
  while (table.canWiden && table.region.row === headingRow && headings.has(end)) end++;
  const joined = [...headings].filter(([column]) => column >= table.region.column && column < end);
  return joined.length > 0 ? headTable(book.parts, table, new Map(joined.sort(([a], [b]) => a - b))) : new Map();
}

/** Widens the list's filter over the results, unless other cells stand between. Returns the columns that it leaves out. */
function joinFilter(sheet: OwnSheet, list: Region, { columns, spent }: Placing, { filled }: Content): number[] {
  const sorted = sheet.filterAt(list) ?? list;
  let end = Math.max(endOf(list), Math.min(endOf(sorted), Math.max(...columns) + 1));
  while (spent.includes(end - 1)) end--;
  const right = columns.filter((column) => column >= end);
  let between = false;
  for (let column = end; column < Math.max(...right); column++)
    between ||= filled.has(column) && !columns.includes(column) && !spent.includes(column);
  if (between) return right;
  const whole = { ...list, columns: Math.max(end, ...right.map((column) => column + 1)) - list.column };
  const isSorted = sheet.filter(whole, spent) || (!sheet.filterAt(list) && Math.min(...right) === end);
  return isSorted ? [] : right;
}

/** With no gap where there is room, so that sorting takes the results along. Returns what the user must be told. */
export function addBeside(book: Book, file: ListFile, list: Results): string[] {
  const { survey, columns: results } = list.run;
  const at: Whereabouts = {
    rowAt: (row) => placeIn(file, { row }).row,
    columnAt: (column) => placeIn(file, { column }).column,
  };
  const sheet = new OwnSheet(book, file.sheet ?? "");
  const indexes = rowsWritten(list, file.grid);
  const rows = new Set(indexes.map(at.rowAt));
  const read = survey.columns.map(({ index }) => at.columnAt(index));
  const body = filterOf(list, at, Math.min(...read), Math.max(...read));
  const row = at.rowAt(survey.headingRow);
  const content = sheet.contentOf(rows, { ...body, row, rows: body.row + body.rows - row });
  const table = sheet.tables.find(({ region }) => overlapOf(region, body));
  const whole = table?.region ?? listAround(body, content, sheet.tables);

  const earlier = ownColumns(list.run)
    .map((column) => ({ ...column, index: at.columnAt(column.index) }))
    .filter(({ index }) => !content.calculated.has(index));
  const after = Math.max(endOf(whole), ...earlier.map(({ index }) => index + 1));
  const placing = placeResults(namesOf(list.run), earlier, (count) => roomIn(content, after, count));
  const wanted = new Map(placing.columns.map((column, offset) => [column, results.headings[offset] ?? ""]));
  const headings = table ? joinTable(book, table, wanted, row) : new Map<number, string>();
  const apart = table
    ? placing.columns.filter((column) => !headings.has(column))
    : joinFilter(sheet, whole, placing, content);

  const blocks = stretchesOf(placing.columns).map(({ column, offsets }): [Place, Block] => {
    const block = resultsBlock(list, offsets, at);
    block.values[0] = offsets.map((_, offset) => headings.get(column + offset) ?? block.values[0]?.[offset]);
    new Layout(block).widths.forEach((width, offset) => {
      if (width && !content.covered.has(column + offset)) sheet.widen(column + offset, width);
    });
    return [{ row, column }, block];
  });
  for (const own of earlier.filter(({ index }) => placing.spent.includes(index))) {
    const column = own.index;
    const heading =
      table && isIn(table.region, column) ? headTable(book.parts, table, new Map([[column, own.name]])) : undefined;
    blocks.push([{ row, column }, spentBlock(own, heading?.get(column))]);
  }
  if (earlier.length > 0) book.forgetCalculation();
  const { freeze, page } = viewOf(survey, at, sheet.widthTo(Math.max(...placing.columns)));
  sheet.freeze(freeze);
  sheet.setPage(page);
  sheet.write(blocks, rows);
  return apart.length > 0 ? [apartNotice(apart, Boolean(table))] : [];
}
