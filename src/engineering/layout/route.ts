// Finds the path that a real belt takes round wheels in a given order, or names the wheels that prevent one.
import { at } from "../../base/lookup";
import { Fault } from "../checks";
import {
  isClamp,
  isOpen,
  windsOnce,
  rotationOf,
  trace,
  type Path,
  type Sense,
  type Span,
  type Vector,
  type Wheel,
} from "./path";

/** What prevents a path. A span is named by the wheels at its ends. */
export type Obstacle =
  | { kind: "overlap"; names: Ends; apart: number; least: number }
  | { kind: "untouched"; names: string[] }
  | { kind: "crossing"; spans: [Ends, Ends] }
  | { kind: "piercing"; span: Ends; name: string }
  | { kind: "loop"; name: string };
export type Ends = [string, string];

const SENSES: Sense[] = [1, -1];

function firstPair<T>(items: readonly T[], test: (a: T, b: T) => boolean): [number, number] | undefined {
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) if (test(items[i] as T, items[j] as T)) return [i, j];
  }
  return undefined;
}

const distance = (a: Vector, b: Vector): number => Math.hypot(b.x - a.x, b.y - a.y);
/** Both ends of an open belt may be clamped at one point. */
const overlapping = (wheels: readonly Wheel[]) =>
  firstPair(wheels, (a, b) => distance(a, b) <= a.radius + b.radius && !(isClamp(a) && isClamp(b)));

/** How far a point lies to the left of a span, and how far along it. */
function beside({ from, heading }: Span, { x, y }: Vector) {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return { left: (y - from.y) * cos - (x - from.x) * sin, along: (x - from.x) * cos + (y - from.y) * sin };
}

const straddles = (a: Span, b: Span): boolean => beside(a, b.from).left * beside(a, b.to).left < -1e-12;

const endsOf = ({ wheels }: Path, index: number): Ends => [
  at(wheels, index).name,
  at(wheels, (index + 1) % wheels.length).name,
];

function crossing(path: Path): Obstacle | undefined {
  const { spans } = path;
  const meet = (a: Span, b: Span): boolean => straddles(a, b) && straddles(b, a);
  const apart = (a: Span, b: Span): boolean =>
    ![1, path.wheels.length - 1].includes(spans.indexOf(b) - spans.indexOf(a));
  // Spans that share a wheel cross as a mere consequence, so others are named first.
  const any = firstPair(spans, meet);
  const pair = any && (firstPair(spans, (a, b) => meet(a, b) && apart(a, b)) ?? any);
  return pair && { kind: "crossing", spans: [endsOf(path, pair[0]), endsOf(path, pair[1])] };
}

function piercing(path: Path): Obstacle | undefined {
  for (const [index, span] of path.spans.entries()) {
    const hit = path.wheels.find((wheel) => {
      const { left, along } = beside(span, wheel);
      return Math.hypot(left, along - Math.min(Math.max(along, 0), span.length)) < wheel.radius - 1e-6;
    });
    if (hit) return { kind: "piercing", span: endsOf(path, index), name: hit.name };
  }
  return undefined;
}

const isSound = (path: Path): boolean => windsOnce(path) && !crossing(path) && !piercing(path);

/** The sound paths, shortest first. There can be two, when an idler could press on either run of the belt. */
export function soundPaths(wheels: readonly Wheel[], senses = SENSES): Path[] {
  if (overlapping(wheels)) return [];
  const paths = senses.map((sense) => trace(wheels, sense)).filter(isSound);
  return paths.sort((a, b) => (Math.abs(a.length - b.length) < 1e-7 ? 0 : a.length - b.length));
}

/** The wheels that the belt would pass without touching, when it is sound without them. */
function untouched(wheels: readonly Wheel[], sense: Sense): Wheel[] {
  const slack: Wheel[] = [];
  for (let rest = wheels; rest.length > 2;) {
    const { wraps } = trace(rest, sense);
    const current = rest;
    // A belt that misses a wheel bends the wrong way there, which shows as a wrap of nearly a whole turn.
    const missed = current.find((wheel, index) => {
      const wrap = at(wraps, index);
      if (isClamp(wheel) || (wrap > 1e-9 && wrap <= Math.PI)) return false;
      const span = at(
        trace(
          current.filter((other) => other !== wheel),
          sense,
        ).spans,
        (index + current.length - 2) % (current.length - 1),
      );
      const { left, along } = beside(span, wheel);
      return along > 0 && along < span.length && left * rotationOf(wheel, sense) >= wheel.radius - 1e-6;
    });
    if (!missed) break;
    slack.push(missed);
    rest = current.filter((wheel) => wheel !== missed);
    const path = trace(rest, sense);
    if (isSound(path)) return isOpen(rest) || slack.every((wheel) => wheel.back || encloses(path, wheel)) ? slack : [];
  }
  return [];
}

/** Whether a point is within the polygon of a path's tangent points, by the even-odd rule. */
function encloses({ spans }: Path, { x, y }: Vector): boolean {
  const corners = spans.flatMap(({ from, to }) => [from, to]);
  const edgesPassed = corners.filter((a, index) => {
    const b = at(corners, (index + 1) % corners.length);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return edgesPassed.length % 2 === 1;
}

function obstacleAmong(wheels: readonly Wheel[]): Obstacle {
  const pair = overlapping(wheels);
  if (pair) {
    const [a, b] = [at(wheels, pair[0]), at(wheels, pair[1])];
    return { kind: "overlap", names: [a.name, b.name], apart: distance(a, b), least: a.radius + b.radius };
  }
  const paths = SENSES.map((sense) => trace(wheels, sense)).sort((a, b) => a.length - b.length);
  const [slack] = paths.map(({ sense }) => untouched(wheels, sense)).filter((found) => found.length > 0);
  if (slack) return { kind: "untouched", names: slack.map(({ name }) => name) };
  const likeliest = paths.find(windsOnce) ?? at(paths, 0);
  const most = at(wheels, likeliest.wraps.indexOf(Math.max(...likeliest.wraps)));
  return crossing(likeliest) ?? piercing(likeliest) ?? { kind: "loop", name: most.name };
}

/** Like `soundPaths`, but throws the reason when there is none. */
export function route(wheels: readonly Wheel[]): [Path, ...Path[]] {
  const [shortest, ...others] = soundPaths(wheels);
  if (!shortest) throw new Fault("input", { cause: "noPath", obstacle: obstacleAmong(wheels) });
  return [shortest, ...others];
}
