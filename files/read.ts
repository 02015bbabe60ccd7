// A list, or another table, from the bytes of a file.
import { ListRun, type ListKind, type ListSettings } from "../src/api/lists";
import { attempt, badInput, parseNumber, Problem, quote, suggest, type Grid } from "../src/api/values";
import { readCsv, type Merit } from "./csv";
import { decodeText, type Encodings } from "./encoding";
import { FIRST_ROWS, requireSize } from "./limits";
import type { Place } from "./plan/plan";
import { declaredEncoding } from "./sheets/html";
import { gridOf, type Sheet } from "./sheets/sheet";
import { isBinaryWorkbook, isMarkup, readWorkbook, type Tab } from "./sheets/workbook";

export interface ListFile {
  grid: Grid;
  /** Its numbers and dates are text, as in CSV or a web page. */
  untyped: boolean;
  /** Of a text file. */
  delimiter?: string;
  guessedEncoding?: boolean;
  /** Of a workbook: the name of the sheet, and the sheet as it is filed. */
  sheet?: string;
  filed?: Sheet;
  /** Other sheets that look like lists too. */
  otherLists?: string[];
  /** The file itself, when it is an xlsx workbook. */
  xlsx?: Uint8Array;
  hasMacros?: boolean;
}

/** Where a cell of the grid is in the file. */
export const placeIn = ({ filed }: ListFile, { row = 0, column = 0 }: Partial<Place>): Place => ({
  row: filed?.rowAt[row] ?? row,
  column: filed?.columnAt[column] ?? column,
});

export interface ReadOptions extends Encodings {
  /** Of a workbook. */
  sheet?: string;
}

/** The merit of a column that is understood, and of a list that lacks none. */
const [COLUMN, COMPLETE] = [1000, 1_000_000];
const LIKE_A_LIST = 4 * COLUMN;

function meritAsList(kind: ListKind, settings?: ListSettings): Merit {
  return (start) => {
    const { columns, headings, doubts } = new ListRun(start, kind, settings).survey;
    return (doubts.length === 0 ? COMPLETE : 0) + columns.length * COLUMN + Math.min(headings.length, COLUMN - 1);
  };
}

/** A wrong delimiter leaves cells such as "38;0", which are neither a number nor words. */
function meritAsTable(worth: (grid: Grid) => number): Merit {
  const ofCell = (text: string): number => (/[;\t|]/.test(text) ? -1 : Number(parseNumber(text) !== undefined));
  return (start) => {
    const cells = start.flat().reduce<number>((sum, cell) => sum + ofCell(String(cell)), 0);
    const found = attempt(() => worth(start));
    return (
      (found instanceof Problem ? 0 : COMPLETE * (1 + found)) + Math.max(0, Math.min(COLUMN + cells, LIKE_A_LIST - 1))
    );
  };
}

function namedTab(tabs: readonly Tab[], wanted: string): Tab {
  const named = tabs.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (named) return named;
  const names = tabs.map(({ name }) => name);
  throw badInput(`The workbook has no sheet ${quote(wanted)}. ${suggest(wanted, names)}`);
}

/** The first visible sheet that looks like a list, or else the one that comes nearest. */
function chooseSheet(tabs: readonly Tab[], merit: Merit): { filed: Sheet; otherLists: string[] } {
  const sheets = tabs
    .filter(({ hidden }) => !hidden)
    .map((tab) => tab.read())
    .filter(({ cells }) => cells.length > 0)
    .map((sheet) => ({ sheet, merit: merit(gridOf(sheet, FIRST_ROWS)) }));
  const lists = sheets.filter((sheet) => sheet.merit % COMPLETE >= LIKE_A_LIST);
  const chosen = lists[0] ?? sheets.sort((a, b) => b.merit - a.merit)[0];
  const hidden = tabs.filter((tab) => tab.hidden).map(({ name }) => name);
  if (chosen) return { filed: chosen.sheet, otherLists: lists.slice(1).map(({ sheet }) => sheet.name) };
  const hint = hidden.length > 0 ? ` Use --sheet for a hidden one: ${hidden.join(", ")}.` : "";
  throw badInput(`The workbook has no visible sheet with anything on it.${hint}`);
}

function textOf(bytes: Uint8Array, { encoding, fallback }: Encodings): ReturnType<typeof decodeText> {
  const start = String.fromCharCode(...bytes.subarray(0, 2000));
  if (/^MIME-Version:/i.test(start))
    throw badInput("The file is a web archive (MHTML). Open it in a spreadsheet, and save it as xlsx or CSV.");
  return decodeText(bytes, { encoding, fallback: (isMarkup(start) && declaredEncoding(start)) || fallback });
}

async function readFile(bytes: Uint8Array, merit: Merit, options: ReadOptions): Promise<ListFile> {
  requireSize(bytes.length, "The file");
  const { text, guessedEncoding } = isBinaryWorkbook(bytes)
    ? { text: undefined, guessedEncoding: false }
    : textOf(bytes, options);
  if (text !== undefined && !isMarkup(text)) {
    if (options.sheet !== undefined) throw badInput("--sheet is for workbooks, and this is a text file.");
    return { ...readCsv(text, merit), guessedEncoding, untyped: true };
  }
  const { tabs, format, hasMacros } = await readWorkbook(text ?? bytes);
  const chosen =
    options.sheet === undefined ? chooseSheet(tabs, merit) : { filed: namedTab(tabs, options.sheet).read() };
  const { filed } = chosen;
  return {
    ...chosen,
    grid: gridOf(filed),
    sheet: filed.name,
    guessedEncoding,
    untyped: format === "html",
    xlsx: /^xls[xm]$/.test(format) ? bytes : undefined,
    hasMacros,
  };
}

/** The settings tell which headings are understood, and so help to find the delimiter or the sheet. */
export const readListFile = (
  bytes: Uint8Array,
  kind: ListKind,
  options: ReadOptions = {},
  settings?: ListSettings,
): Promise<ListFile> => readFile(bytes, meritAsList(kind, settings), options);

/**
 * A file that goes with a list, such as stock or rating cards. `worth` chooses its sheet or its delimiter: it gives a
 * whole number for the first rows, or throws a Problem.
 */
export const readTableFile = (
  bytes: Uint8Array,
  worth: (grid: Grid) => number,
  options: Encodings,
): Promise<ListFile> => readFile(bytes, meritAsTable(worth), options);
