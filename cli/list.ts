// The commands that read a list: check and design.
import { extname } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { csvLines, type Dialect } from "../files/csv";
import { MOST_XLSX_ROWS } from "../files/limits";
import type { ListFile } from "../files/read";
import { surveyWorkbook } from "../files/survey/workbook";
import { textRows } from "../files/values";
import type { ListKind } from "../src/api/headings";
import { ListRun } from "../src/api/lists";
import { badInput, type Cell } from "../src/api/values";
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

async function* asCsv(file: ListFile, run: ListRun, dialect: Dialect, mark = ""): AsyncGenerator<string> {
  const own = textRows(file, run.survey);
  yield mark;
  for await (const { start, results } of batches(run, file.grid.length)) {
    yield csvLines(
      results.map((cells, offset) => [...own(start + offset), ...cells]),
      dialect,
    );
  }
}

async function* asWorkbook(file: ListFile, run: ListRun, keepMacros: boolean): AsyncGenerator<Uint8Array> {
  const results: Cell[][] = [];
  for await (const batch of batches(run, file.grid.length)) results.push(...batch.results);
  const { pieces, lostMacros } = surveyWorkbook({ file, run, results }, keepMacros);
  if (lostMacros) console.error("An .xlsx file holds no macros. To keep them, let --out end in .xlsm.");
  yield* pieces;
}

/** A text file is written the way that the input was, so that the same spreadsheet opens it. */
function dialectFor(extension: string, { delimiter }: ListFile, run: ListRun): Dialect {
  if (![".csv", ".tsv", ".txt"].includes(extension)) throw badInput("--out must end in .csv, .tsv, .txt or .xlsx.");
  if (extension !== ".tsv" && delimiter !== ";") return PLAIN;
  const chosen = extension === ".tsv" ? "\t" : ";";
  return { delimiter: chosen, decimal: run.survey.decimal ?? (chosen === ";" ? "," : ".") };
}

/** Without a byte-order mark, Excel reads UTF-8 as Windows-1252. */
const UNICODE_MARK = "\ufeff";

function contentFor(target: string, file: ListFile, run: ListRun) {
  const extension = extname(target).toLowerCase();
  const keepMacros = extension === ".xlsm" && file.hasMacros === true;
  if (extension !== ".xlsx" && !keepMacros) return asCsv(file, run, dialectFor(extension, file, run), UNICODE_MARK);
  if (file.grid.length - run.survey.firstRow > MOST_XLSX_ROWS)
    throw badInput(`An xlsx result takes ${MOST_XLSX_ROWS} rows at most. Write CSV instead.`);
  return asWorkbook(file, run, keepMacros);
}

/** Returns the exit status. */
export async function runList(kind: ListKind, path: string, flags: ListFlags): Promise<number> {
  const { file, settings } = await openList(kind, path, flags);
  const run = new ListRun(file.grid, kind, settings).requireClear();
  if (flags.out === undefined) await writeStandardOutput(asCsv(file, run, PLAIN));
  else await writeWhole(flags.out, contentFor(flags.out, file, run));
  console.error(run.summary());
  return flags.strict && run.tally.FAIL + run.tally.ERROR > 0 ? 1 : 0;
}
