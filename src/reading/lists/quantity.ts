// How many there are of a drive or of its belt. No verdict rests on it, so what is no count stands for one.

const PIECES = "off|pcs?|pieces?|ea|stk|st|stück|pz|uds?";
const COUNT = new RegExp(String.raw`^\s*([1-9]\d{0,4})(?:[.,]0+)?\s*(?:[x×]|${PIECES})?\.?\s*$`, "i");
/** A larger number before an x may be the belt's width. */
const BESIDE = new RegExp(
  String.raw`^\s*([2-3])\s*[x×]\s*(?=\d)|(?:^|[\s(])(\d\d?)\s*(?:${PIECES})\b|\s\(?[x×]\s?([2-3])\)?\s*$`,
  "i",
);

/** The number in a column of quantities. */
export const countIn = (cell: unknown): number => (cell ? Number(COUNT.exec(String(cell))?.[1] ?? 1) : 1);

/** The number beside a designation, as in "2 x 1200-8M-30" and "1200-8M-30 (2 off)". */
export function countBeside(cell: unknown): number {
  const match = typeof cell === "string" ? BESIDE.exec(cell) : null;
  return match ? Number(match[1] ?? match[2] ?? match[3]) : 1;
}

export const withoutCount = (cell: unknown): unknown => (typeof cell === "string" ? cell.replace(BESIDE, " ") : cell);
