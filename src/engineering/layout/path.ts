// The exact path of a belt round circles. x runs right, y up, and angles are radians, anticlockwise.
import { at } from "../../base/lookup";

export interface Vector {
  x: number;
  y: number;
}

/** A pulley or idler as the belt's pitch line sees it. A clamp is one with no radius. */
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

/** 1 when the belt runs anticlockwise round the wheels on its toothed side, and −1 when clockwise. */
export type Sense = 1 | -1;

export interface Path {
  wheels: readonly Wheel[];
  sense: Sense;
  /** `spans[i]` leaves wheel i. None leaves the last clamp of an open belt. */
  spans: Span[];
  /** From 0 to 2π, and 0 at a clamp. */
  wraps: number[];
  length: number;
}

const TURN = 2 * Math.PI;

/** A belt that has just left a wheel shows as a whole turn round it, with spans that cross too narrowly to be seen. */
const MOST_WRAP = TURN - 0.01;

export const isClamp = ({ radius }: Wheel): boolean => radius === 0;

/** An open belt runs from a clamp to a clamp. */
export const isOpen = (wheels: readonly Wheel[]): boolean => isClamp(at(wheels, 0));

/** 1 when a wheel turns anticlockwise. */
export const rotationOf = (wheel: Wheel, sense: Sense): number => (wheel.back ? -sense : sense);

/** Of any wheel but the first clamp. */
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
  const starts = isOpen(wheels) ? wheels.slice(0, -1) : wheels;
  const spans = starts.map((wheel, index) => tangent(wheel, at(wheels, (index + 1) % wheels.length), sense));
  const wraps = wheels.map((wheel, index) => {
    if (isClamp(wheel)) return 0;
    const turned = rotationOf(wheel, sense) * (at(spans, index).heading - spanInto({ spans }, index).heading);
    return turned - TURN * Math.floor(turned / TURN);
  });
  const length = wheels.reduce(
    (sum, wheel, index) => sum + (spans[index]?.length ?? 0) + wheel.radius * at(wraps, index),
    0,
  );
  return { wheels, sense, spans, wraps, length };
}

/** Whether the belt bends on every wheel, and the signed wraps of an endless one add up to one turn. */
export function windsOnce({ wheels, wraps }: Path): boolean {
  const total = wraps.reduce((sum, wrap, index) => sum + (at(wheels, index).back ? -wrap : wrap), 0);
  const bends = (wrap: number, index: number) => isClamp(at(wheels, index)) || (wrap > 1e-9 && wrap < MOST_WRAP);
  return (isOpen(wheels) || Math.abs(total - TURN) < 1e-6) && wraps.every(bends);
}
