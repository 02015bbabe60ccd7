// Whether a label's box is clear of what is drawn.
import type { Vector } from "../../engineering/layout/path";
import type { Box } from "./scene";

export type Line = readonly [from: Vector, to: Vector];

export const boxAround = ({ x, y }: Vector, width: number, height: number): Box => ({
  left: x - width / 2,
  bottom: y - height / 2,
  width,
  height,
});

export const cornersOf = ({ left, bottom, width, height }: Box): Vector[] => [
  { x: left, y: bottom },
  { x: left + width, y: bottom + height },
];

export function boundsOf(points: readonly Vector[], margin: number): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, bottom] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { left, bottom, width: Math.max(...xs) + margin - left, height: Math.max(...ys) + margin - bottom };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.bottom < b.bottom + b.height &&
  b.bottom < a.bottom + a.height;

export const nearestIn = ({ left, bottom, width, height }: Box, { x, y }: Vector): Vector => ({
  x: Math.min(Math.max(x, left), left + width),
  y: Math.min(Math.max(y, bottom), bottom + height),
});

export const distance = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y);

/** A line crosses a box when their bounds overlap and the box has corners on both sides of it. */
export function crosses([from, to]: Line, box: Box): boolean {
  if (!overlap(boundsOf([from, to], 0), box)) return false;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const offset = dx * (box.bottom + box.height / 2 - from.y) - dy * (box.left + box.width / 2 - from.x);
  return Math.abs(offset) <= (Math.abs(dx) * box.height + Math.abs(dy) * box.width) / 2;
}
