// Lines and arcs in a plane. x runs right, y up, and angles are radians, anticlockwise.
import { at, last, SLACK } from "../../base/lookup";
import type { Vector } from "../layout/path";

/** An arc that turns through `sweep`, which is less than a whole turn; a straight line when that is 0. */
export interface Edge {
  from: Vector;
  to: Vector;
  sweep: number;
}

export const ORIGIN: Vector = { x: 0, y: 0 };

export const distance = (a: Vector, b: Vector): number => Math.hypot(b.x - a.x, b.y - a.y);
export const bearing = (from: Vector, to: Vector): number => Math.atan2(to.y - from.y, to.x - from.x);

/** The sine of the angle through which a path turns left at its middle point. */
export const turnBetween = (from: Vector, via: Vector, to: Vector): number =>
  Math.sin(bearing(via, to) - bearing(from, via));

export const moved = ({ x, y }: Vector, heading: number, length: number): Vector => ({
  x: x + length * Math.cos(heading),
  y: y + length * Math.sin(heading),
});

export const turned = ({ x, y }: Vector, angle: number): Vector => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

export const line = (from: Vector, to: Vector): Edge => ({ from, to, sweep: 0 });

/** The arc about a centre, between two bearings from it. */
export const arc = (centre: Vector, radius: number, start: number, end: number): Edge => ({
  from: moved(centre, start, radius),
  to: moved(centre, end, radius),
  sweep: end - start,
});

/** Anticlockwise about the origin, in quarters: the ends of a half circle, once rounded, fix its centre badly. */
export const circle = (radius: number): Edge[] =>
  [0, 0.5, 1, 1.5].map((start) => arc(ORIGIN, radius, start * Math.PI, (start + 0.5) * Math.PI));

export const hasLength = ({ from, to }: Edge): boolean => distance(from, to) > SLACK;

export const radiusOf = ({ from, to, sweep }: Edge): number => distance(from, to) / 2 / Math.sin(Math.abs(sweep) / 2);

/** The direction of travel at a share of the way along. */
export const headingAt = ({ from, to, sweep }: Edge, share: number): number =>
  bearing(from, to) + (share - 0.5) * sweep;

export const centreOf = (edge: Edge): Vector =>
  moved(edge.from, headingAt(edge, 0) + (Math.sign(edge.sweep) * Math.PI) / 2, radiusOf(edge));

/** The point at a share of the way along, or `aside` to the right of it. */
export function pointAt(edge: Edge, share: number, aside = 0): Vector {
  const { from, to, sweep } = edge;
  const chord = distance(from, to) * (sweep === 0 ? share : Math.sin((share * sweep) / 2) / Math.sin(sweep / 2));
  return moved(moved(from, headingAt(edge, share / 2), chord), headingAt(edge, share) - Math.PI / 2, aside);
}

export const mapEdge = ({ from, to, sweep }: Edge, place: (point: Vector) => Vector): Edge => ({
  from: place(from),
  to: place(to),
  sweep,
});

export const reversed = (edges: readonly Edge[]): Edge[] =>
  edges.map(({ from, to, sweep }) => ({ from: to, to: from, sweep: -sweep })).reverse();

/** The mirror image in the y axis. */
export const mirrored = (edges: readonly Edge[]): Edge[] =>
  edges.map((edge) => mapEdge({ ...edge, sweep: -edge.sweep }, ({ x, y }) => ({ x: -x, y })));

/** The parallel curve to the right. A corner must turn left, and becomes an arc about itself. */
export const offset = (edges: readonly Edge[], by: number): Edge[] =>
  edges
    .flatMap((edge, index) => {
      const parallel = { from: pointAt(edge, 0, by), to: pointAt(edge, 1, by), sweep: edge.sweep };
      const next = edges[index + 1];
      return next
        ? [parallel, { from: parallel.to, to: pointAt(next, 0, by), sweep: headingAt(next, 0) - headingAt(edge, 1) }]
        : [parallel];
    })
    .filter(hasLength);

/** Points along edges that follow one another, both ends included. No chord strays further than `tolerance`. */
export function pointsAlong(edges: readonly Edge[], tolerance: number): Vector[] {
  const starts = edges.flatMap((edge) => {
    if (edge.sweep === 0) return [edge.from];
    const widest = 2 * Math.acos(Math.max(0.5, 1 - tolerance / radiusOf(edge)));
    const chords = Math.ceil(Math.abs(edge.sweep) / widest);
    return Array.from({ length: chords }, (_, index) => pointAt(edge, index / chords));
  });
  return [...starts, last(edges).to];
}

/** The greatest value from `low` to `high` that passes, where all lower ones pass too. */
export function greatestThat(passes: (value: number) => boolean, low: number, high: number): number {
  for (let halving = 0; halving < 44; halving++) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The edges as far as their first point at which `within` fails. It is asked of the point `aside` to the right. */
export function cutWhere(edges: readonly Edge[], within: (point: Vector) => boolean, aside = 0): Edge[] {
  const index = edges.findIndex((edge) => !within(pointAt(edge, 1, aside)));
  const edge = at(edges, index);
  const share = greatestThat((share) => within(pointAt(edge, share, aside)), 0, 1);
  const rest = { from: edge.from, to: pointAt(edge, share), sweep: edge.sweep * share };
  return [...edges.slice(0, index), rest].filter(hasLength);
}
