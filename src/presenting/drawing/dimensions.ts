// Dimensions of the shafts' places: the centre distance of a level pair, or else ordinates, which are the layout's own.
import { at } from "../../base/lookup";
import type { UnitSystem } from "../../base/units";
import { figureText, roundedIn } from "../precision";
import { textWidth, type Lettering } from "./lettering";
import type { Box, Circle } from "./scene";
import type { Line } from "./space";

export interface Dimensions {
  lines: Line[];
  texts: Lettering[];
}

function centreDistance(discs: readonly Circle[], system: UnitSystem, size: number, frame: Box): Dimensions {
  const level = frame.bottom - 1.2 * size;
  const [left, right] = [Math.min(...discs.map(({ x }) => x)), Math.max(...discs.map(({ x }) => x))];
  const arrow = (x: number, way: number): Line[] =>
    [1, -1].map((side) => [
      { x, y: level },
      { x: x + way * 0.8 * size, y: level + side * 0.2 * size },
    ]);
  return {
    lines: [
      ...discs.map(({ x, y }): Line => [
        { x, y },
        { x, y: level - 0.4 * size },
      ]),
      [
        { x: left, y: level },
        { x: right, y: level },
      ],
      ...arrow(left, 1),
      ...arrow(right, -1),
    ],
    texts: [{ x: (left + right) / 2, y: level - size, text: figureText(system, right - left, "mm") }],
  };
}

/** The shafts along one axis, in order, each with the room that its figure needs. Those in line share a figure. */
function stationsOf(discs: readonly Circle[], axis: "x" | "y", system: UnitSystem, size: number) {
  const across = axis === "x" ? "y" : "x";
  const stations = new Map<string, Circle>();
  // Of shafts in line the farthest comes last, so that the one extension line passes through them all.
  for (const disc of [...discs].sort((a, b) => a[across] - b[across]))
    stations.set(String(roundedIn(system, disc[axis], "mm", system === "inch" ? 3 : 1)), disc);
  let free = -Infinity;
  return [...stations]
    .sort(([, a], [, b]) => a[axis] - b[axis])
    .map(([text, disc]) => {
      const room = axis === "x" ? textWidth(text, size) + 0.6 * size : 1.2 * size;
      const place = Math.max(disc[axis], free + room / 2);
      free = place + room / 2;
      return { text, disc, place };
    });
}

function ordinates(discs: readonly Circle[], system: UnitSystem, size: number, box: Box): Dimensions {
  const [bottom, left] = [box.bottom - 0.5 * size, box.left - 0.5 * size];
  const found: Dimensions = { lines: [], texts: [] };
  for (const { text, disc, place } of stationsOf(discs, "x", system, size)) {
    const knee = { x: disc.x, y: bottom };
    found.lines.push([disc, knee], [knee, { x: place, y: bottom - size }]);
    found.texts.push({ x: place, y: bottom - 1.7 * size, text });
  }
  for (const { text, disc, place } of stationsOf(discs, "y", system, size)) {
    const knee = { x: left, y: disc.y };
    found.lines.push([disc, knee], [knee, { x: left - size, y: place }]);
    found.texts.push({ x: left - 1.2 * size - textWidth(text, size) / 2, y: place, text });
  }
  const unit = system === "inch" ? "in" : "mm";
  found.texts.push({ x: left - 1.2 * size - textWidth(unit, size) / 2, y: bottom - 1.7 * size, text: unit });
  return found;
}

/** `size` is the height of the type, in mm. The figures stand outside `frame`. */
export function dimensionsOf(discs: readonly Circle[], system: UnitSystem, size: number, frame: Box): Dimensions {
  const isLevelPair = discs.length === 2 && at(discs, 0).y === at(discs, 1).y;
  return (isLevelPair ? centreDistance : ordinates)(discs, system, size, frame);
}
