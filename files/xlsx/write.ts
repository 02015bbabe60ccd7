import { Book } from "./book";
import type { SheetPlan } from "./plan";

/** The xlsx file of a new workbook. It opens at its first sheet that is not hidden. */
export function workbookBytes(sheets: readonly SheetPlan[]): Uint8Array<ArrayBuffer> {
  const book = new Book();
  const shown = Math.max(
    0,
    sheets.findIndex(({ hidden }) => !hidden),
  );
  sheets.forEach((sheet, position) => book.addSheet(position === shown ? { ...sheet, hidden: false } : sheet));
  book.openAt(shown);
  const pieces = [...book.packed()];
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}
