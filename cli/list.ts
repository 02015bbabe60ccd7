// The command of any kind of list.
import { basename, extname } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { constants, deflateRawSync } from "node:zlib";
import { csvLines, type Dialect } from "../files/csv";
import { MOST_XLSX_ROWS } from "../files/limits";
import { placeIn, type ListFile } from "../files/read";
import { columnsText } from "../files/survey/placing";
import { textRows } from "../files/survey/text";
import { plansOf, surveyWorkbook } from "../files/survey/workbook";
import type { Deflate } from "../files/xlsx/package";
import { bookOf } from "../files/xlsx/write";
import { ListRun, type ListKind } from "../src/api/lists";
import { badInput, type Cell, type DecimalMark } from "../src/api/values";
import { openList, type ListFlags } from "./inputs";
import { writeStandardOutput, writeWhole } from "./output";

const BATCH = 500;
const PROGRESS_EVERY_MS = 1000;
const PLAIN: Dialect = { delimiter: ",", decimal: "." };

/** Takes a list's rows through their run, once, with progress on standard error. */
class Rows {
  private done = 0;
  private shown = Date.now();

  constructor(
    readonly file: ListFile,
    readonly run: ListRun,
  ) {}

  /** The results of those that are left, a batch at a time. */
  async *batches(): AsyncGenerator<{ start: number; results: Cell[][] }> {
    const rows = this.file.grid.length;
    while (this.done < rows) {
      const start = this.done;
      this.done = Math.min(start + BATCH, rows);
      yield { start, results: Array.from({ length: this.done - start }, (_, offset) => this.run.row(start + offset)) };
      await breathe();
      if (Date.now() - this.shown < PROGRESS_EVERY_MS) continue;
      this.shown = Date.now();
      process.stderr.write(`${this.done} of ${rows} rows${process.stderr.isTTY ? "\r" : "\n"}`);
    }
  }

  async finish(take?: (results: Cell[][]) => void): Promise<void> {
    for await (const { results } of this.batches()) take?.(results);
  }
}

async function* asText(rows: Rows, dialect: Dialect): AsyncGenerator<string> {
  const { file, run } = rows;
  if (run.kind.gives === "total") {
    await rows.finish();
    return yield csvLines(run.total(), dialect);
  }
  const rowWith = textRows(file, run);
  for await (const { start, results } of rows.batches()) {
    yield csvLines(
      results.map((cells, offset) => rowWith(start + offset, cells)),
      dialect,
    );
  }
}

/** Several times as fast as deflating in JavaScript. */
const deflate: Deflate = (chunk, last) =>
  deflateRawSync(chunk, { level: 3, finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH });

async function* asWorkbook(rows: Rows, source: string, macros: boolean): AsyncGenerator<Uint8Array> {
  const { file, run } = rows;
  const about = (): string =>
    `${source}${file.sheet && !file.untyped ? `, sheet ${file.sheet}` : ""}. ${run.summary()}.`;
  if (run.kind.gives === "total") {
    await rows.finish();
    return yield* bookOf(plansOf({ run, results: [] }, about())).packed(deflate);
  }
  if (file.grid.length - run.survey.firstRow > MOST_XLSX_ROWS)
    throw badInput(`An xlsx result takes ${MOST_XLSX_ROWS} rows at most. Write CSV instead.`);
  const results: Cell[][] = [];
  await rows.finish((batch) => results.push(...batch));
  const { book, notices } = surveyWorkbook(file, { run, results }, about(), macros);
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

async function writeText(out: string | undefined, lines: AsyncIterable<string>): Promise<void> {
  // Without a byte-order mark, Excel reads UTF-8 as Windows-1252.
  async function* marked(): AsyncGenerator<string> {
    yield "\ufeff";
    yield* lines;
  }
  await (out === undefined ? writeStandardOutput(lines) : writeWhole(out, marked()));
}

/** A run may change the drives that a check beside it was of, or follow edits that the check has not seen. */
function unrenewed(file: ListFile, { survey, kind }: ListRun): string[] {
  const columns = survey.earlier
    .filter((column) => column.kind !== kind.name)
    .map(({ index }) => (file.xlsx ? placeIn(file, { column: index }).column : index));
  if (columns.length === 0 || kind.gives === "total" || kind.schema.readsDesigns) return [];
  return [`The results in ${columnsText(columns)} are another command's, and may be out of date. Run that again.`];
}

/** Returns how many rows have each status. */
export async function runList(kind: ListKind, path: string, flags: ListFlags): Promise<ListRun["tally"]> {
  const { file, settings } = await openList(kind, path, flags);
  const { out } = flags;
  const isBeside = kind.gives === "rows";
  const keepsMacros = isBeside && extensionOf(out) === ".xlsm" && file.hasMacros === true;
  const toWorkbook = out !== undefined && (extensionOf(out) === ".xlsx" || keepsMacros);
  // A new sheet of the list has the grid's rows, with the long gaps closed.
  const rowNumber = (row: number): number => (file.xlsx || !isBeside ? placeIn(file, { row }).row : row) + 1;
  const forPeople = { summarise: toWorkbook, plain: toWorkbook, rowNumber };
  const run = new ListRun(file.grid, kind, { ...settings, ...forPeople }).requireClear();
  const rows = new Rows(file, run);
  if (toWorkbook) await writeWhole(out, asWorkbook(rows, basename(path), keepsMacros));
  else await writeText(out, asText(rows, dialectFor(out, file, run.survey.decimal)));
  // A reader such as "head" may have left early, but the exit status is of the whole list.
  if (flags.strict) await rows.finish();
  console.error([...unrenewed(file, run), ...run.account(), run.summary()].join("\n"));
  return run.tally;
}
