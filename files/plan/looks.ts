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

/** How wide text is at most, in the digits that a column's width counts. */
function lengthOf(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isSmall = code >= 97 && code <= 122;
    length += isSmall ? 0.92 : code < 48 ? 0.65 : code < 65 ? 1 : code < 0x2e80 ? 1.25 : 2;
  }
  return length;
}

/** How many lines text takes when it is wrapped in a column so many characters wide. */
function linesOf(text: string, width: number): number {
  const space = lengthOf(" ");
  let [lines, used] = [1, -space];
  for (const [word] of text.matchAll(/\n|\S+/g)) {
    const length = lengthOf(word);
    if (word === "\n") [lines, used] = [lines + 1, -space];
    else if (used + space + length <= width) used += space + length;
    else [lines, used] = [lines + Math.ceil(length / width) - Number(used < 0), length % width || width];
  }
  return lines;
}

/** How much wider bold text is taken to be. One line too few would cut a heading off. */
const BOLD = 1.2;

/** The points that wrapped text needs. The column's margins take a character of its width. */
export function heightOf(text: string, width: number, bold = false): number {
  const room = Math.max(1, (width - 1) / (bold ? BOLD : 1));
  const lines = lengthOf(text) <= room && !text.includes("\n") ? 1 : linesOf(text, room);
  return Math.min(lines * LINE_POINTS, EXCEL.points);
}
