// The exact path of a belt round circles. x runs right, y up, and angles are radians, anticlockwise.
import { at } from "../../base/lookup";

export interface Vector {
  x: number;
  y: number;
}

/** A pulley or idler as the belt's pitch line sees it. */
export interface Wheel extends Vector {
  name: string;
  radius: number;
  /** It touches the back of the belt, and so lies outside the loop. */
  back: boolean;
}

/** The straight run from one wheel to the next. */
export interface Span {
  from: Vector;
  to: Vector;
  length: number;
  heading: number;
}

/** 1 when the belt runs anticlockwise round its loop, and −1 when clockwise. */
export type Sense = 1 | -1;

export interface Path {
  wheels: readonly Wheel[];
  sense: Sense;
  /** `spans[i]` leaves wheel i. */
  spans: Span[];
  /** From 0 to 2π. */
  wraps: number[];
  length: number;
}

const TURN = 2 * Math.PI;

/** 1 when a wheel turns anticlockwise. */
export const rotationOf = (wheel: Wheel, sense: Sense): number => (wheel.back ? -sense : sense);

export const spanInto = ({ spans }: Pick<Path, "spans">, index: number): Span =>
  at(spans, (index + spans.length - 1) % spans.length);

function tangent(a: Wheel, b: Wheel, sense: Sense): Span {
  const [ra, rb] = [rotationOf(a, sense) * a.radius, rotationOf(b, sense) * b.radius];
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const length = Math.sqrt(dx * dx + dy * dy - (rb - ra) ** 2);
  const heading = Math.atan2(dy, dx) - Math.atan2(rb - ra, length);
  const [nx, ny] = [-Math.sin(heading), Math.cos(heading)];
  return { from: { x: a.x - ra * nx, y: a.y - ra * ny }, to: { x: b.x - rb * nx, y: b.y - rb * ny }, length, heading };
}

/** The path in one sense, whether or not a real belt could take it. The wheels must not overlap. */
export function trace(wheels: readonly Wheel[], sense: Sense): Path {
  const spans = wheels.map((wheel, index) => tangent(wheel, at(wheels, (index + 1) % wheels.length), sense));
  const wraps = wheels.map((wheel, index) => {
    const turned = rotationOf(wheel, sense) * (at(spans, index).heading - spanInto({ spans }, index).heading);
    return turned - TURN * Math.floor(turned / TURN);
  });
  const length = wheels.reduce(
    (sum, wheel, index) => sum + at(spans, index).length + wheel.radius * at(wraps, index),
    0,
  );
  return { wheels, sense, spans, wraps, length };
}

/** Whether the signed wraps add up to one turn, and the belt bends on every wheel. */
export function closesOnce({ wheels, wraps }: Path): boolean {
  const total = wraps.reduce((sum, wrap, index) => sum + (at(wheels, index).back ? -wrap : wrap), 0);
  return Math.abs(total - TURN) < 1e-6 && wraps.every((wrap) => wrap > 1e-9 && wrap < TURN - 1e-9);
}
