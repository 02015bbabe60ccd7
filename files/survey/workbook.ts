// The workbook that a list command writes.
import { Book } from "../xlsx/book";
import { Package, unpack } from "../xlsx/package";
import { addBeside, listSheet, type Evaluated } from "./results";

export interface Written {
  pieces: Iterable<Uint8Array>;
  /** The user's workbook has macros, which the file does not. */
  lostMacros: boolean;
}

/** The user's own xlsx workbook with the results, or else a new one. Only an .xlsm file can keep macros. */
export function surveyWorkbook(list: Evaluated, keepMacros: boolean): Written {
  const { xlsx } = list.file;
  const book = new Book(xlsx && new Package(unpack(xlsx, () => true)));
  if (xlsx) addBeside(book, list);
  else book.addSheet(listSheet(list));
  const lostMacros = !keepMacros && book.makePlain();
  return { pieces: book.packed(), lostMacros };
}
