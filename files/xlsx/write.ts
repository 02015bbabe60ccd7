import type { SheetPlan } from "../plan/plan";
import { Book } from "./book";

/** A new workbook. It opens at its first sheet that is not hidden. */
export function bookOf(sheets: readonly SheetPlan[]): Book {
  const book = new Book();
  const shown = Math.max(
    0,
    sheets.findIndex(({ hiding }) => !hiding?.sheet),
  );
  sheets.forEach((sheet, position) =>
    book.addSheet(position === shown ? { ...sheet, hiding: { ...sheet.hiding, sheet: false } } : sheet),
  );
  book.openAt(shown);
  return book;
}

/** The xlsx file of a workbook. */
export function bytesOf(book: Book): Uint8Array<ArrayBuffer> {
  const pieces = [...book.packed()];
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}
