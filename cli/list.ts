// The commands that read a list: check, design and spares.
import { basename, extname } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { constants, deflateRawSync } from "node:zlib";
import { csvLines, type Dialect } from "../files/csv";
import { MOST_XLSX_ROWS } from "../files/limits";
import { tableSheet } from "../files/plan/report";
import { placeIn, type ListFile } from "../files/read";
import { surveyWorkbook } from "../files/survey/workbook";
import { textRows } from "../files/values";
import type { Deflate } from "../files/xlsx/package";
import { bookOf } from "../files/xlsx/write";
import type { ListKind } from "../src/api/headings";
import { ListRun } from "../src/api/lists";
import { sparesList } from "../src/api/spares";
import { badInput, type Cell, type DecimalMark } from "../src/api/values";
import { openList, type ListFlags } from "./inputs";
import { writeStandardOutput, writeWhole } from "./output";

const BATCH = 500;
const PROGRESS_EVERY_MS = 1000;
const PLAIN: Dialect = { delimiter: ",", decimal: "." };

/** The results of so many rows, a batch at a time, with progress on standard error. */
async function* batches(run: ListRun, rows: number): AsyncGenerator<{ start: number; results: Cell[][] }> {
  let shown = Date.now();
  for (let start = 0; start < rows; start += BATCH) {
    const end = Math.min(start + BATCH, rows);
    yield { start, results: Array.from({ length: end - start }, (_, offset) => run.row(start + offset)) };
    await breathe();
    if (Date.now() - shown < PROGRESS_EVERY_MS) continue;
    shown = Date.now();
    process.stderr.write(`${end} of ${rows} rows${process.stderr.isTTY ? "\r" : "\n"}`);
  }
}

async function* asCsv(file: ListFile, run: ListRun, dialect: Dialect): AsyncGenerator<string> {
  const own = textRows(file, run.survey);

  for await (const { start, results } of batches(run, file.grid.length)) {
    yield csvLines(
      results.map((cells, offset) => [...own(start + offset), ...cells]),
      dialect,
    );
  }
}

/** Several times as fast as deflating in JavaScript. */
const deflate: Deflate = (chunk, last) =>
  deflateRawSync(chunk, { level: 3, finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH });

async function* asWorkbook(file: ListFile, run: ListRun, source: string, macros: boolean): AsyncGenerator<Uint8Array> {
  if (file.grid.length - run.survey.firstRow > MOST_XLSX_ROWS)
    throw badInput(`An xlsx result takes ${MOST_XLSX_ROWS} rows at most. Write CSV instead.`);
  const results: Cell[][] = [];
  for await (const batch of batches(run, file.grid.length)) results.push(...batch.results);
  const { book, notices } = surveyWorkbook(file, { run, results }, basename(source), macros);
  for (const notice of notices) console.error(notice);
  yield* book.packed(deflate);
}

const extensionOf = (out = ""): string => extname(out).toLowerCase();

/** A text file is written the way that the input was, so that the same spreadsheet opens it. */
function dialectFor(out: string | undefined, { delimiter }: ListFile, decimal?: DecimalMark): Dialect {
  if (out === undefined) return PLAIN;
  const extension = extensionOf(out);
  if (![".csv", ".tsv", ".txt"].includes(extension)) throw badInput("--out must end in .csv, .tsv, .txt or .xlsx.");
  if (extension === ".tsv") return { delimiter: "\t", decimal: decimal ?? "." };
  return delimiter === ";" ? { delimiter, decimal: decimal ?? "," } : PLAIN;
}

async function writeText(out: string | undefined, lines: AsyncIterable<string> | Iterable<string>): Promise<void> {
  // Without a byte-order mark, Excel reads UTF-8 as Windows-1252.
  async function* marked(): AsyncGenerator<string> {
    yield "\ufeff";
    yield* lines;
  }
  await (out === undefined ? writeStandardOutput(lines) : writeWhole(out, marked()));
}

/** Returns the exit status. */
export async function runList(kind: ListKind, path: string, flags: ListFlags): Promise<number> {
  const { file, settings } = await openList(kind, path, flags);
  const { out } = flags;
  const keepsMacros = extensionOf(out) === ".xlsm" && file.hasMacros === true;
  const toWorkbook = out !== undefined && (extensionOf(out) === ".xlsx" || keepsMacros);
  // A new workbook has the grid's rows, with the long gaps closed.
  const rowNumber = (row: number): number => (file.xlsx ? placeIn(file, { row }).row : row) + 1;
  const forPeople = { summarise: toWorkbook, plain: toWorkbook, rowNumber };
  const run = new ListRun(file.grid, kind, { ...settings, ...forPeople }).requireClear();
  if (toWorkbook) await writeWhole(out, asWorkbook(file, run, path, keepsMacros));
  else await writeText(out, asCsv(file, run, dialectFor(out, file, run.survey.decimal)));
  console.error(run.summary());
  return flags.strict && run.tally.FAIL + run.tally.ERROR > 0 ? 1 : 0;
}

export async function runSpares(path: string, flags: ListFlags): Promise<void> {
  const { file, settings } = await openList("check", path, flags);
  const { out } = flags;
  const dialect = extensionOf(out) === ".xlsx" ? undefined : dialectFor(out, file);
  const rowNumber = (row: number): number => placeIn(file, { row }).row + 1;
  const { table, summary } = sparesList(file.grid, { ...settings, rowNumber });
  if (dialect) await writeText(out, [csvLines(table, dialect)]);
  else await writeWhole(out ?? "", bookOf([tableSheet("Spares", table)]).packed(deflate));
  console.error(summary);
}
