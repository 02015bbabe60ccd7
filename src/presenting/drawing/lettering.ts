import type { Vector } from "../../engineering/layout/path";
import type { Box } from "./scene";
import { boxAround } from "./space";

/** A line of text, by its middle. */
export interface Lettering extends Vector {
  text: string;
}

export const LINE_SPACING = 1.2;

/** On the generous side for a sans-serif face, since the reader's own is not known. */
export const textWidth = (text: string, size: number): number =>
  size *
  [...text].reduce(
    (sum, letter) =>
      sum + (letter > "\u2e7f" || "MW@".includes(letter) ? 1 : letter === letter.toLowerCase() ? 0.56 : 0.72),
    0,
  );

export const boxOfText = (lettering: Lettering, size: number): Box =>
  boxAround(lettering, textWidth(lettering.text, size), LINE_SPACING * size);
