// The looks and sizes that every sheet shares.
import { VERDICT_LOOKS } from "../../src/api/values";
import { EXCEL } from "../limits";
import type { Block, Border, ColourRule, Edge, Look, Part } from "./plan";

export const BLUE = "#0f548c";
export const HEADING: Look = { bold: true, color: "#ffffff", fill: BLUE };
export const INPUT: Look = { fill: "#fff8e1", color: BLUE };

export const EDGES: Record<Border, Edge[]> = {
  box: ["top", "bottom", "left", "right"],
  grid: ["top", "bottom", "left", "right", "horizontal", "vertical"],
  rows: ["horizontal", "bottom"],
  top: ["top"],
  bottom: ["bottom"],
  left: ["left"],
  right: ["right"],
};
export const BORDER_COLOR = "#bdbdbd";

export const VERDICT_RULES: ColourRule[] = Object.entries(VERDICT_LOOKS).map(([startsWith, colours]) => ({
  startsWith,
  ...colours,
}));

/** All the colours of a block that follow its values. */
export const rulesOf = ({ verdicts = [], rules = [] }: Block): [Part, ColourRule[]][] => [
  ...[verdicts].flat().map((part): [Part, ColourRule[]] => [part, VERDICT_RULES]),
  ...rules,
];

/** Sizes on a sheet in the default font. */
export const PIXELS_PER_CHARACTER = 7.5;
export const POINTS_PER_PIXEL = 0.75;
export const LINE_POINTS = 15;
/** On every side of a printed page, in points. */
export const PAGE_MARGIN = 36;

/** How many lines text takes when it is wrapped in a column so many characters wide. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, -1];
  for (const [word] of text.matchAll(/\n|\S+/g)) {
    if (word === "\n") [lines, used] = [lines + 1, -1];
    else if (used + 1 + word.length <= width) used += 1 + word.length;
    else [lines, used] = [lines + Math.ceil(word.length / width) - Number(used < 0), ((word.length - 1) % width) + 1];
  }
  return lines;
}

/** The points that wrapped text needs. The column's margins take a character of its width. */
export function heightOf(text: string, width: number): number {
  const room = Math.max(1, Math.floor(width - 1));
  const lines = text.length <= room && !text.includes("\n") ? 1 : linesOf(text, room);
  return Math.min(lines * LINE_POINTS, EXCEL.points);
}
