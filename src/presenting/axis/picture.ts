// A small sketch or chart, which the pane and a document both draw.
import { escaped } from "../drawing/svg";

/** Of every picture, in pixels. */
export const PICTURE = { width: 300, height: 170 };

/** What a path stands for, with its look on paper. */
const INKS = {
  thin: 'fill="none" stroke="#8a929b" stroke-width="0.6"',
  part: 'fill="#e8ecf0" stroke="#55606b"',
  driver: 'fill="#55606b" stroke="#55606b"',
  belt: 'fill="none" stroke="#0f6cbd" stroke-width="2"',
  load: 'fill="#cfe4fa" stroke="#55606b"',
};

export interface Label {
  x: number;
  y: number;
  text: string;
  anchor: "start" | "middle" | "end";
}

export interface Picture {
  description: string;
  /** In the order of drawing. They are turned anticlockwise about the middle by `turn` degrees; the labels are not. */
  paths: [ink: keyof typeof INKS, d: string][];
  turn: number;
  labels: Label[];
}

export const [MIDDLE_X, MIDDLE_Y] = [PICTURE.width / 2, PICTURE.height / 2];
export const transformOf = ({ turn }: Picture): string => `translate(${MIDDLE_X} ${MIDDLE_Y}) rotate(${-turn})`;

export const label = (x: number, y: number, text: string | number, anchor: Label["anchor"] = "middle"): Label => ({
  x,
  y,
  text: String(text),
  anchor,
});

/** Pictures side by side, as an SVG file. */
export function picturesSvg(pictures: readonly Picture[]): string {
  const pitch = PICTURE.width + 20;
  const [width, { height }] = [pitch * pictures.length, PICTURE];
  const drawn = pictures.flatMap((it, index) => [
    `<g transform="translate(${10 + index * pitch} 0)"><g transform="${transformOf(it)}">`,
    ...it.paths.map(([ink, d]) => `<path ${INKS[ink]} d="${d}"/>`),
    `</g><g transform="${transformOf({ ...it, turn: 0 })}">`,
    ...it.labels.map(
      ({ x, y, text, anchor }) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped(text)}</text>`,
    ),
    `</g></g>`,
  ]);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const type = `font-family="sans-serif" font-size="10" fill="#242424"`;
  return [`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${type}>`, ...drawn, `</svg>\n`].join("\n");
}
