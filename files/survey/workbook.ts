// The workbook that a list command writes.
import { Book } from "../xlsx/book";
import { Package, unpack } from "../xlsx/package";
import { addBeside, listSheet, type Evaluated } from "./results";
import { summarySheet } from "./summary";

export interface Written {
  book: Book;
  /** The user's workbook has macros, which the file does not. */
  lostMacros: boolean;
}

const aboutOf = ({ file, run }: Evaluated, source: string): string =>
  `${source}${file.sheet && !file.untyped ? `, sheet ${file.sheet}` : ""}. ${run.summary()}.`;

/**
 * The user's own xlsx workbook with the results and their summary, or else a new one. `source` is the name of the
 * list's file. Only an .xlsm file can keep macros.
 */
export function surveyWorkbook(list: Evaluated, source: string, keepMacros: boolean): Written {
  const { xlsx } = list.file;
  const book = new Book(xlsx && new Package(unpack(xlsx, () => true)));
  if (xlsx) addBeside(book, list);
  else book.addSheet(listSheet(list));
  book.addSheet(summarySheet(list.run.overview(), aboutOf(list, source)));
  const lostMacros = !keepMacros && book.makePlain();
  return { book, lostMacros };
}
