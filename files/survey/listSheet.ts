// A new sheet of a list that came from text or from a workbook that we cannot add to, with the results beside it.
import type { Problem } from "../../src/api/values";
import { serialOf } from "../dates";
import type { Look, Part, PlanCell, SheetPlan } from "../plan/plan";
import { RULED, TABLE_HEADING, TEXT, widthFor } from "../plan/table";
import type { ListFile } from "../read";
import { Formatted, meaningOf } from "../sheets/sheet";
import { typedRows } from "../typed";
import { cornerAt, filterOf, hasResult, lastDrive, movedTo, resultsBlock, viewOf, type Results } from "./results";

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

export function listSheet(file: ListFile, list: Results): SheetPlan {
  const { survey } = list.run;
  const { topRow, headingRow, firstRow } = survey;
  const filed = file.filed?.cells ?? file.grid;
  const own = file.untyped ? typedRows(filed, survey) : filed;
  const width = own.reduce((widest, row) => Math.max(widest, row.length), 0);
  const drives = own.filter((_, index) => index >= firstRow && hasResult(list.results[index]));
  const columns = Array.from({ length: width }, (_, column) => drives.map((row) => row[column]));
  const block = resultsBlock(list, [...list.run.columns.headings.keys()], IN_PLACE);
  const results = movedTo(block, { row: headingRow, column: width });
  const widths = [
    ...columns.map((cells, column) => widthFor(own[headingRow]?.[column], cells.map(shown), OWN_WIDEST)),
    ...results.looks.flatMap(([, look]) => look.width ?? []),
  ];
  const body = { row: firstRow, rows: lastDrive(list) - firstRow + 1 };
  const isText = (cells: unknown[]): boolean => cells.some((cell) => typeof cell === "string" && cell !== "");
  return {
    name: file.sheet && !file.untyped ? file.sheet : "Drives",
    widths,
    values: own.map((row, index) => [
      ...columns.map((_, column) => filedCell(row[column])),
      ...(block.values[index - headingRow] ?? []),
    ]),
    looks: [
      [{ ...body, columns: width }, RULED],
      ...columns.flatMap((cells, column): [Part, Look][] =>
        isText(cells) ? [[{ ...body, column, columns: 1 }, TEXT]] : [],
      ),
      ...results.looks,
      [body, { valign: "top" }],
      [{ row: topRow, rows: firstRow - topRow }, TABLE_HEADING],
      ...(file.filed?.merges ?? []).map((merge): [Part, Look] => [merge, { merge: "all" }]),
    ],
    verdicts: results.verdicts,
    filter: filterOf(list, IN_PLACE, 0, widths.length - 1),
    ...viewOf(
      survey,
      IN_PLACE,
      widths.reduce((sum, one) => sum + one),
    ),
  };
}
