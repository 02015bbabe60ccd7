// A drive as an SVG file, to scale in mm. SVG's y runs downwards, so every y is negated.
import { isClamp, type Vector } from "../../engineering/layout/path";
import { annotationsOf, type AnnotationSettings } from "./annotations";
import type { Lettering } from "./lettering";
import type { Bend, Box, Scene } from "./scene";
import type { Line } from "./space";
import { chordsOf } from "./travel";

export const round = (value: number): number => Math.round(value * 1e4) / 1e4;
export const point = ({ x, y }: Vector): string => `${round(x)} ${round(-y)}`;

/** Text that stays text in XML. Control characters are not allowed there in any form. */
export const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}]/gu, " ").replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const viewBoxOf = ({ left, bottom, width, height }: Box): string =>
  [left, -bottom - height, width, height].map(round).join(" ");

/** The `d` attribute of the belt's pitch line. */
export const beltOutline = (bends: readonly Bend[]): string =>
  bends
    .map(({ wheel, start, end, sweep, next }, index) => {
      const radius = round(wheel.radius);
      const arc = `A${radius} ${radius} 0 ${Number(Math.abs(sweep) > Math.PI)} ${Number(sweep < 0)} ${point(end)}`;
      return `${index === 0 ? `M${point(start)}` : ""}${isClamp(wheel) ? "" : arc}L${point(next)}`;
    })
    .join("") + (bends[0] && !isClamp(bends[0].wheel) ? "Z" : "");

/** The `d` attribute of some straight lines. */
export const linesOutline = (lines: readonly Line[]): string =>
  lines.map(([from, to]) => `M${point(from)}L${point(to)}`).join("");

/** The y of the baseline of text that is placed by its middle. */
export const baselineOf = ({ y }: Lettering, size: number): number => round(0.35 * size - y);

export function svgOf(scene: Scene, title: string, settings?: AnnotationSettings): string {
  const { discs, bends, travel } = scene;
  const { box, size, labels, leaders, centreMarks, travelMarks, dimensions } = annotationsOf(scene, settings);
  const unit = size / 8;
  const circles = (radius: "pitchRadius" | "outsideRadius"): string[] =>
    discs.flatMap((disc) => {
      const size = disc[radius];
      return size ? `<circle cx="${round(disc.x)}" cy="${round(-disc.y)}" r="${round(size)}"/>` : [];
    });
  const thin = (lines: readonly Line[]): string =>
    `<path fill="none" stroke="#55606b" stroke-width="${round(unit / 2.5)}" d="${linesOutline(lines)}"/>`;
  const lettered = (id: string, texts: readonly Lettering[], lines: readonly Line[]): string[] => [
    `<g id="${id}" font-family="sans-serif" font-size="${round(size)}" text-anchor="middle" fill="#242424">`,
    ...texts.map((it) => `<text x="${round(it.x)}" y="${baselineOf(it, size)}">${escaped(it.text)}</text>`),
    thin(lines),
    `</g>`,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${round(box.width)}mm" height="${round(box.height)}mm" viewBox="${viewBoxOf(box)}">`,
    `<title>${escaped(title)}</title>`,
    `<g id="outside" fill="#e8ecf0" stroke="#55606b" stroke-width="${round(unit / 2)}">`,
    ...circles("outsideRadius"),
    `</g>`,
    `<g id="pitch" fill="none" stroke="#55606b" stroke-width="${round(unit / 3)}" stroke-dasharray="${round(3 * unit)}">`,
    ...circles("pitchRadius"),
    `</g>`,
    ...lettered("labels", labels, leaders),
    ...lettered("dimensions", dimensions.texts, dimensions.lines),
    `<path id="belt" fill="none" stroke="#0f6cbd" stroke-width="${round(1.5 * unit)}" d="${beltOutline(bends)}"/>`,
    ...(travel
      ? [
          `<path id="travel" fill="none" stroke="#bc4b09" stroke-width="${round(unit)}" d="${linesOutline([...chordsOf(travel), ...travelMarks])}"/>`,
        ]
      : []),
    `<g id="centres">${thin(centreMarks)}</g>`,
    `</svg>\n`,
  ].join("\n");
}
