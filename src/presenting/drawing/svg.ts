// A drive as an SVG file, to scale in mm. SVG's y runs downwards, so every y is negated.
import type { Vector } from "../../engineering/layout/path";
import { boxOf, type Bend, type Box, type Scene } from "./scene";

export const round = (value: number): number => Math.round(value * 1e4) / 1e4;
export const point = ({ x, y }: Vector): string => `${round(x)} ${round(-y)}`;

/** Text that stays text in XML. Control characters are not allowed there in any form. */
export const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, " ").replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const viewBoxOf = ({ left, bottom, width, height }: Box): string =>
  [left, -bottom - height, width, height].map(round).join(" ");

/** The `d` attribute of the belt's pitch line. */
export const beltOutline = (bends: readonly Bend[]): string =>
  bends
    .map(({ wheel, start, end, sweep, next }, index) => {
      const radius = round(wheel.radius);
      const arc = `A${radius} ${radius} 0 ${Number(Math.abs(sweep) > Math.PI)} ${Number(sweep < 0)} ${point(end)}`;
      return `${index === 0 ? `M${point(start)}` : ""}${arc}L${point(next)}`;
    })
    .join("") + (bends.length > 0 ? "Z" : "");

export function svgOf({ discs, bends }: Scene, title: string): string {
  const box = boxOf(discs, 0.08);
  const unit = Math.max(box.width, box.height) / 400;
  const circles = (radius: "pitchRadius" | "outsideRadius"): string[] =>
    discs.flatMap((disc) => {
      const size = disc[radius];
      return size ? `<circle cx="${round(disc.x)}" cy="${round(-disc.y)}" r="${round(size)}"/>` : [];
    });
  const labels = discs.map(({ x, y, radius, name, size }) => {
    return `<text x="${round(x)}" y="${round(radius - y + 12 * unit)}">${escaped(`${name}, ${size}`)}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${round(box.width)}mm" height="${round(box.height)}mm" viewBox="${viewBoxOf(box)}">`,
    `<title>${escaped(title)}</title>`,
    `<g id="outside" fill="#e8ecf0" stroke="#55606b" stroke-width="${round(unit / 2)}">`,
    ...circles("outsideRadius"),
    `</g>`,
    `<g id="pitch" fill="none" stroke="#55606b" stroke-width="${round(unit / 3)}" stroke-dasharray="${round(3 * unit)}">`,
    ...circles("pitchRadius"),
    `</g>`,
    `<path id="belt" fill="none" stroke="#0f6cbd" stroke-width="${round(1.5 * unit)}" d="${beltOutline(bends)}"/>`,
    `<g id="labels" font-family="sans-serif" font-size="${round(8 * unit)}" text-anchor="middle" fill="#242424">`,
    ...labels,
    `</g>`,
    `</svg>\n`,
  ].join("\n");
}
