// Brings a cell into view.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Place } from "../files/plan/plan";

/** The row or column to scroll to, so that the one before `wanted` is clear of those that are frozen, which lie over it. */
function firstToShow(wanted: number, frozen: number, sizeOf: (index: number) => number): number {
  let [first, covered] = [Math.max(wanted - 1, 0), 0];
  for (let index = 0; index < frozen; index++) covered += sizeOf(index);
  while (first > 0 && covered > 0) covered -= sizeOf(--first);
  return first;
}

/** The last row or column that is seen may be cut off. */
const isSeen = (at: number, first: number, last: number, frozen: number): boolean =>
  at < frozen || (at >= first && at < last);

export function scrollTo(sheet: FWorksheet, { row, column }: Place): void {
  // There is none until the sheet has been drawn, and it cannot scroll before that.
  const seen = sheet.getVisibleRange();
  if (!seen || seen.endRow < 0) return;
  const { xSplit, ySplit } = sheet.getFreeze();
  if (isSeen(row, seen.startRow, seen.endRow, ySplit) && isSeen(column, seen.startColumn, seen.endColumn, xSplit))
    return;
  sheet.scrollToCell(
    firstToShow(row, ySplit, (index) => sheet.getRowHeight(index)),
    firstToShow(column, xSplit, (index) => sheet.getColumnWidth(index)),
  );
}
