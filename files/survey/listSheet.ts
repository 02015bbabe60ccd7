// A new sheet of a list that came from text or from a workbook that we cannot add to, with the results beside it.
import type { Grid, Problem } from "../../src/api/values";
import { serialOf } from "../dates";
import type { Look, Part, PlanCell, SheetPlan } from "../plan/plan";
import { RULED, TABLE_HEADING, TEXT, widthFor } from "../plan/table";
import type { ListFile } from "../read";
import { Formatted, meaningOf } from "../sheets/sheet";
import { typedRows } from "../typed";
import { stretchesOf } from "./placing";
import {
  cornerAt,
  filterOf,
  hasResult,
  isWritten,
  lastDrive,
  movedTo,
  placeInCopy,
  resultsBlock,
  viewOf,
  type Results,
} from "./results";

/** Excel's short date follows the computer's settings, and SheetJS gives it in the American way. */
const SHORT_DATE = /^m\/d\/yy(?= h:mm$|$)/;
const OWN_WIDEST = 40;
const DAY_MS = 86_400_000;
const IN_PLACE = cornerAt({ row: 0, column: 0 });

/** A cell of a file as it was written there. A date is taken in UTC. */
export function filedCell(cell: unknown): PlanCell {
  if (cell instanceof Formatted) return { number: cell.value, format: cell.format.replace(SHORT_DATE, "yyyy-mm-dd") };
  if (typeof cell === "number") return Number.isInteger(cell) ? cell : { number: cell, format: "General" };
  if (!(cell instanceof Date)) return (cell ?? undefined) as string | boolean | Problem | undefined;
  const number = serialOf(cell);
  if (number === undefined) return cell.toISOString().slice(0, 10);
  return { number, format: cell.getTime() % DAY_MS ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd" };
}

function shown(cell: unknown): unknown {
  const meant = meaningOf(cell);
  if (meant instanceof Date) return meant.toISOString().slice(0, meant.getTime() % DAY_MS ? 16 : 10);
  return typeof meant === "number" ? String(meant).slice(0, 15) : meant;
}

/** The widths and looks of the list's own columns. */
function ownLooks(own: Grid, list: Results, width: number): { widths: number[]; looks: [Part, Look][] } {
  const { headingRow, firstRow } = list.run.survey;
  const drives = own.filter((_, index) => index >= firstRow && hasResult(list.results[index]));
  const columns = Array.from({ length: width }, (_, column) => drives.map((row) => row[column]));
  const body = { row: firstRow, rows: lastDrive(list) - firstRow + 1 };
  const isText = (cells: unknown[]): boolean => cells.some((cell) => typeof cell === "string" && cell !== "");
  return {
    widths: columns.map((cells, column) => widthFor(own[headingRow]?.[column], cells.map(shown), OWN_WIDEST)),
    looks: columns.map((cells, column) => [
      { ...body, column, columns: 1 },
      isText(cells) ? { ...RULED, ...TEXT } : RULED,
    ]),
  };
}

export function listSheet(file: ListFile, list: Results): SheetPlan {
  const { run } = list;
  const { topRow, headingRow, firstRow } = run.survey;
  const filed = file.filed?.cells ?? file.grid;
  const own = file.untyped ? typedRows(filed, run.survey) : filed;
  const width = own.reduce((widest, row) => Math.max(widest, row.length), 0);
  const { widths, looks } = ownLooks(own, list, width);
  const { columns, spent } = placeInCopy(run, width);
  const blocks = stretchesOf(columns).map(({ column, offsets }) => {
    const block = resultsBlock(list, offsets, IN_PLACE);
    return { column, offsets, values: block.values, ...movedTo(block, { row: headingRow, column }) };
  });
  const written = isWritten(run);
  const values = own.map((cells, index) => {
    const row = cells.map(filedCell);
    if (!written(index, cells, list.results[index])) return row;
    for (const column of spent) row[column] = undefined;
    for (const { column, offsets, values } of blocks)
      offsets.forEach((_, offset) => (row[column + offset] = values[index - headingRow]?.[offset]));
    return row;
  });
  const resultLooks = blocks.flatMap((block) => block.looks);
  for (const [{ column = 0 }, look] of resultLooks) if (look.width) widths[column] = look.width;
  while (spent.includes(widths.length - 1)) widths.pop();
  const across = { columns: widths.length };
  return {
    name: file.sheet && !file.untyped ? file.sheet : "Drives",
    widths,
    values,
    looks: [
      ...looks.slice(0, widths.length),
      ...resultLooks,
      [{ ...across, row: firstRow, rows: lastDrive(list) - firstRow + 1 }, { valign: "top" }],
      [{ ...across, row: topRow, rows: firstRow - topRow }, TABLE_HEADING],
      ...(file.filed?.merges ?? []).map((merge): [Part, Look] => [merge, { merge: "all" }]),
    ],
    verdicts: blocks.flatMap((block) => block.verdicts),
    filter: filterOf(list, IN_PLACE, 0, widths.length - 1),
    ...viewOf(
      run.survey,
      IN_PLACE,
      widths.reduce((sum, one) => sum + one),
    ),
  };
}
