// The workbook that a list command writes.
import type { SheetPlan } from "../plan/plan";
import type { ListFile } from "../read";
import { Book } from "../xlsx/book";
import { Package, unpack } from "../xlsx/package";
import { addBeside } from "./beside";
import { listSheet } from "./listSheet";
import { sheetsOf } from "./reports";
import type { Results } from "./results";

export interface Written {
  book: Book;
  /** What its user must be told. */
  notices: string[];
}

export const plansOf = ({ run, results }: Results, about: string): SheetPlan[] =>
  sheetsOf(run.kind).flatMap((sheet) => sheet.plan(run, about, results) ?? []);

/** A sheet of the same name may have been written on since, so it stays. */
function add(book: Book, plan: SheetPlan): string[] {
  const name = book.addSheet(plan);
  return name === plan.name ? [] : [`The sheet ${plan.name} is as it was. This run's is ${name}.`];
}

/**
 * The user's own xlsx workbook with the results and their kind's sheets, or else a new one. `about` says which list they
 * are of. Only an .xlsm file can keep macros.
 */
export function surveyWorkbook(file: ListFile, list: Results, about: string, keepMacros: boolean): Written {
  const { xlsx } = file;
  const book = new Book(xlsx && new Package(unpack(xlsx, () => true)));
  const notices = xlsx ? addBeside(book, file, list) : add(book, listSheet(file, list));
  for (const plan of plansOf(list, about)) notices.push(...add(book, plan));
  if (!keepMacros && book.makePlain())
    notices.push("An .xlsx file holds no macros. To keep them, let --out end in .xlsm.");
  return { book, notices };
}
