// The commands check and design.
import { readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { csvLines, type Dialect } from "../files/csv";
import { requireSize } from "../files/limits";
import { readListFile, type ListFile, type ReadOptions } from "../files/read";
import { MOST_XLSX_ROWS, xlsxBytes } from "../files/xlsx";
import type { ListKind } from "../src/api/headings";
import { ListRun, readStock } from "../src/api/lists";
import { badInput, type Grid } from "../src/api/values";
import { requireWritable, writeStandardOutput, writeWhole } from "./output";

export interface ListFlags extends ReadOptions {
  out?: string;
  strict?: boolean;
  options?: string;
  stock?: string;
}

const BATCH = 500;
const PROGRESS_EVERY_MS = 1000;

function open(path: string, kind: ListKind, options?: ReadOptions): Promise<ListFile> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw badInput(`There is no file ${path}.`);
  if (stats.isDirectory()) throw badInput(`${path} is a folder, not a file.`);
  requireSize(stats.size, "The file");
  return readListFile(readFileSync(path), kind, options);
}

/** The user's rows with their results beside them, a batch at a time, with progress on standard error. */
async function* batches(grid: Grid, run: ListRun): AsyncGenerator<unknown[][]> {
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  let shown = Date.now();
  for (let start = 0; start < grid.length; start += BATCH) {
    yield grid.slice(start, start + BATCH).map((row, offset) => {
      return [...row, ...new Array<string>(width - row.length).fill(""), ...run.row(start + offset)];
    });
    await breathe();
    if (Date.now() - shown < PROGRESS_EVERY_MS) continue;
    shown = Date.now();
    process.stderr.write(
      `${Math.min(start + BATCH, grid.length)} of ${grid.length} rows${process.stderr.isTTY ? "\r" : "\n"}`,
    );
  }
}

async function* asCsv(rows: AsyncIterable<unknown[][]>, dialect: Dialect, start = ""): AsyncGenerator<string> {
  yield start;
  for await (const batch of rows) yield csvLines(batch, dialect);
}

async function* asXlsx(rows: AsyncIterable<unknown[][]>, sheet: string): AsyncGenerator<Uint8Array> {
  const all: unknown[][] = [];
  for await (const batch of rows) all.push(...batch);
  yield await xlsxBytes(all, sheet);
}

/** A text file is written the way that the input was, so that the same spreadsheet opens it. */
function contentFor(target: string, { grid, delimiter = ",", sheet = "Drives" }: ListFile, run: ListRun) {
  const extension = extname(target).toLowerCase();
  if (extension === ".xlsx") {
    if (grid.length > MOST_XLSX_ROWS + 1)
      throw badInput(`An xlsx result takes ${MOST_XLSX_ROWS} rows at most. Write CSV instead.`);
    return asXlsx(batches(grid, run), sheet);
  }
  if (![".csv", ".tsv", ".txt"].includes(extension)) throw badInput("--out must end in .csv, .tsv, .txt or .xlsx.");
  const chosen = extension === ".tsv" ? "\t" : delimiter === ";" ? ";" : ",";
  const decimal = chosen === "," ? "." : (run.survey.decimal ?? (chosen === ";" ? "," : "."));
  // Without a byte-order mark, Excel reads UTF-8 as Windows-1252.
  return asCsv(batches(grid, run), { delimiter: chosen, decimal }, "\ufeff");
}

/** Returns the exit status. */
export async function runList(kind: ListKind, path: string, flags: ListFlags): Promise<number> {
  const file = await open(path, kind, flags);
  const stock = flags.stock === undefined ? undefined : readStock((await open(flags.stock, kind)).grid);
  if (flags.out !== undefined) requireWritable(flags.out, [path, flags.stock ?? path]);
  const run = new ListRun(file.grid, kind, { options: flags.options, stock }).requireClear();
  if (file.guessedEncoding) console.error("Reading the file as Windows-1252. If letters look wrong, use --encoding.");
  if (file.otherLists?.length)
    console.error(`Reading the sheet ${file.sheet}. Use --sheet for: ${file.otherLists.join(", ")}.`);

  if (flags.out === undefined)
    await writeStandardOutput(asCsv(batches(file.grid, run), { delimiter: ",", decimal: "." }));
  else await writeWhole(flags.out, contentFor(flags.out, file, run));
  console.error(run.summary());
  return flags.strict && run.tally.FAIL + run.tally.ERROR > 0 ? 1 : 0;
}
