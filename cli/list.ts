// The commands that read a list: check and design.
import { readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { csvLines, type Dialect } from "../files/csv";
import { MOST_XLSX_ROWS, requireSize } from "../files/limits";
import { readListFile, readTableFile, type ListFile } from "../files/read";
import { surveyWorkbook } from "../files/survey/workbook";
import { textRows } from "../files/values";
import type { ListKind } from "../src/api/headings";
import { ListRun, readStock, type ListSettings } from "../src/api/lists";
import { badInput, Problem, type Cell, type Grid } from "../src/api/values";
import { requireWritable, writeStandardOutput, writeWhole } from "./output";

export interface ListFlags {
  out?: string;
  strict?: boolean;
  options?: string;
  sheet?: string;
  encoding?: string;
  stock?: string;
}

const BATCH = 500;
const PROGRESS_EVERY_MS = 1000;
const PLAIN: Dialect = { delimiter: ",", decimal: "." };

function bytesOf(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw badInput(`There is no file ${path}.`);
  if (stats.isDirectory()) throw badInput(`${path} is a folder, not a file.`);
  requireSize(stats.size, "The file");
  return readFileSync(path);
}

const guessNotice = (what: string): string => `Reading ${what} as Windows-1252. If letters look wrong, use --encoding.`;

/** What a file that goes with the list holds. A message about it starts with its name. */
async function fromFile<T>(path: string | undefined, { encoding }: ListFlags, read: (grid: Grid) => T) {
  if (path === undefined) return undefined;
  const bytes = bytesOf(path);
  try {
    const { grid, guessedEncoding } = await readTableFile(bytes, read, { fallback: encoding });
    if (guessedEncoding) console.error(guessNotice(path));
    return read(grid);
  } catch (error) {
    throw error instanceof Problem ? badInput(`${path}: ${error.message}`) : error;
  }
}

async function open(kind: ListKind, path: string, flags: ListFlags): Promise<{ file: ListFile; run: ListRun }> {
  const bytes = bytesOf(path);
  const settings: ListSettings = { options: flags.options, stock: await fromFile(flags.stock, flags, readStock) };
  if (flags.out !== undefined) requireWritable(flags.out, [path, flags.stock ?? path]);
  const file = await readListFile(bytes, kind, flags, settings);
  if (file.guessedEncoding) console.error(guessNotice("the file"));
  if (file.otherLists?.length)
    console.error(`Reading the sheet ${file.sheet}. Use --sheet for: ${file.otherLists.join(", ")}.`);
  return { file, run: new ListRun(file.grid, kind, settings).requireClear() };
}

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
  const { file, run } = await open(kind, path, flags);
  if (flags.out === undefined) await writeStandardOutput(asCsv(file, run, PLAIN));
  else await writeWhole(flags.out, contentFor(flags.out, file, run));
  console.error(run.summary());
  return flags.strict && run.tally.FAIL + run.tally.ERROR > 0 ? 1 : 0;
}
