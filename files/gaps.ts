// A stray cell far from a list must not cost the empty space between them.

/** A longer run of empty rows or columns is closed up to one. */
export const WIDEST_GAP = 50;

/** The rows, or the columns, to keep of a sheet in which those given hold something. */
export function closeGaps(used: Iterable<number>): number[] {
  const kept: number[] = [];
  let next = 0;
  for (const index of Uint32Array.from(used).sort()) {
    if (index - next > WIDEST_GAP) kept.push(next);
    else while (next < index) kept.push(next++);
    kept.push(index);
    next = index + 1;
  }
  return kept;
}

/** How many of those kept come before an index of the sheet. */
export function countBefore(kept: readonly number[], index: number): number {
  let [low, high] = [0, kept.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((kept[middle] ?? Infinity) < index) low = middle + 1;
    else high = middle;
  }
  return low;
}
