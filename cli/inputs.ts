// The files of a list command: the list itself, and the rating cards and stock that go with it.
import { readFileSync, statSync } from "node:fs";
import { requireSize } from "../files/limits";
import { placeIn, readListFile, readTableFile, type ListFile } from "../files/read";
import { addressOf } from "../files/xlsx/address";
import { catalogueWith, proofreadCards, type CellNamer } from "../src/api/cards";
import type { ListKind, ListSettings } from "../src/api/lists";
import { readStock, stockSummary, unreadNotes, worthAsStock, type PriceList } from "../src/api/stock";
import { attempt, badInput, BUILT_IN, Problem, type Grid } from "../src/api/values";
import { requireWritable } from "./output";

export interface ListFlags {
  out?: string;
  strict?: boolean;
  options?: string;
  map?: string[];
  sheet?: string;
  encoding?: string;
  ratings?: string;
  stock?: string;
}

function bytesOf(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw badInput(`There is no file ${path}.`);
  if (stats.isDirectory()) throw badInput(`${path} is a folder, not a file.`);
  requireSize(stats.size, "The file");
  return readFileSync(path);
}

function noteEncoding({ guessedEncoding }: ListFile, name: string): void {
  if (guessedEncoding) console.error(`Reading ${name} as Windows-1252. If letters look wrong, use --encoding.`);
}

const naming = (path: string, error: unknown): unknown =>
  error instanceof Problem ? badInput(`${path}: ${error.message}`) : error;

async function openTable(path: string, read: (grid: Grid) => number, encoding?: string): Promise<ListFile> {
  const file = await readTableFile(bytesOf(path), read, { fallback: encoding }).catch((error: unknown) => {
    throw naming(path, error);
  });
  noteEncoding(file, path);
  return file;
}

async function catalogueOf({ ratings, encoding }: ListFlags): Promise<ListSettings["catalogue"]> {
  if (ratings === undefined) return undefined;
  const file = await openTable(ratings, (start) => catalogueWith(start).ranges.length, encoding);
  const name: CellNamer = (place) => {
    const { row, column } = placeIn(file, place);
    return `${ratings}, cell ${addressOf(row, column)}`;
  };
  const catalogue = catalogueWith(file.grid, name);
  for (const { message } of proofreadCards(file.grid, name).slips) console.error(message);
  return catalogue;
}

async function stockOf({ stock, encoding }: ListFlags, catalogue = BUILT_IN): Promise<PriceList | undefined> {
  if (stock === undefined) return undefined;
  const { grid, sheet } = await openTable(stock, (start) => worthAsStock(catalogue, start), encoding);
  const list = attempt(() => readStock(catalogue, grid));
  if (list instanceof Problem) throw naming(stock, list);
  if (!list) throw badInput(`${stock} is empty.`);
  console.error([`${stock}${sheet ? `, sheet ${sheet}` : ""}: ${stockSummary(list)}`, ...unreadNotes(list)].join("\n"));
  return list;
}

export async function openList(
  kind: ListKind,
  path: string,
  flags: ListFlags,
): Promise<{ file: ListFile; settings: ListSettings }> {
  const bytes = bytesOf(path);
  const catalogue = await catalogueOf(flags);
  const settings = { options: flags.options, map: flags.map, catalogue, stock: await stockOf(flags, catalogue) };
  if (flags.out !== undefined) requireWritable(flags.out, [path, flags.ratings ?? path, flags.stock ?? path]);
  const file = await readListFile(bytes, kind, flags, settings);
  noteEncoding(file, "the file");
  if (file.otherLists?.length)
    console.error(`Reading the sheet ${file.sheet}. Use --sheet for: ${file.otherLists.join(", ")}.`);
  return { file, settings: { ...settings, formatAt: (row, column) => file.filed?.formats[row]?.[column] } };
}
