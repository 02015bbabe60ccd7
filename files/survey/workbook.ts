// The workbook that a list command writes.
import type { SheetPlan } from "../plan/plan";
import type { ListFile } from "../read";
import { Book } from "../xlsx/book";
import { Package, unpack } from "../xlsx/package";
import { addBeside } from "./beside";
import { listSheet } from "./listSheet";
import type { Results } from "./results";
import { summarySheet } from "./summary";

export interface Written {
  book: Book;
  /** What its user must be told. */
  notices: string[];
}

const aboutOf = (file: ListFile, { run }: Results, source: string): string =>
  `${source}${file.sheet && !file.untyped ? `, sheet ${file.sheet}` : ""}. ${run.summary()}.`;

/** A sheet of the same name may have been written on since, so it stays. */
function add(book: Book, plan: SheetPlan): string[] {
  const name = book.addSheet(plan);
  return name === plan.name ? [] : [`The sheet ${plan.name} is as it was. This run's is ${name}.`];
}

/**
 * The user's own xlsx workbook with the results and their summary, or else a new one. `source` is the name of the
 * list's file. Only an .xlsm file can keep macros.
 */
export function surveyWorkbook(file: ListFile, list: Results, source: string, keepMacros: boolean): Written {
  const { xlsx } = file;
  const book = new Book(xlsx && new Package(unpack(xlsx, () => true)));
  const notices = xlsx ? addBeside(book, file, list) : add(book, listSheet(file, list));
  notices.push(...add(book, summarySheet(list.run.overview(), aboutOf(file, list, source))));
  if (!keepMacros && book.makePlain())
    notices.push("An .xlsx file holds no macros. To keep them, let --out end in .xlsm.");
  return { book, notices };
}
