// What there is to draw of a drive, in mm, with y upwards.
import { at } from "../../base/lookup";
import { Problem } from "../../base/problem";
import type { Drive } from "../../engineering/drive";
import { layOut, type Layout } from "../../engineering/layout/layout";
import { isClamp, rotationOf, spanInto, type Path, type Vector, type Wheel } from "../../engineering/layout/path";
import type { Pulley } from "../../engineering/layout/pulleys";
import type { Construction } from "../../parts/catalogue";
import { outsideDiameter } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { chordsOf, pivotOf, travelOf, type Travel } from "./travel";

export interface Disc extends Vector {
  name: string;
  /** The size in words: its teeth or its diameter. */
  size: string;
  /** A flat idler has none. */
  pitchRadius?: number;
  /** Undefined when no source gives it. */
  outsideRadius?: number;
  /** The larger of the two, and 0 for a clamp. */
  radius: number;
}

/** The belt's pitch line round one wheel, and on to the next. From a clamp it runs straight. */
export interface Bend {
  wheel: Wheel;
  start: Vector;
  end: Vector;
  /** In radians; positive is anticlockwise. */
  sweep: number;
  next: Vector;
}

export interface Scene {
  discs: Disc[];
  /** Empty when the pulleys allow no belt. */
  bends: Bend[];
  /** Of the tensioner. */
  travel?: Travel;
}

export function discOf(choice: Construction, { name, x, y, teeth, diameter = 0, clamp }: Pulley): Disc {
  if (clamp) return { name, x, y, size: "clamp", radius: 0 };
  if (!teeth) return { name, x, y, size: `Ø${diameter}`, outsideRadius: diameter / 2, radius: diameter / 2 };
  const outside = outsideDiameter(choice, teeth);
  const radius = pitchDiameter(choice.profile.pitch, teeth) / 2;
  const outsideRadius = outside instanceof Problem || outside.value <= 0 ? undefined : outside.value / 2;
  return { name, x, y, size: `${teeth} teeth`, pitchRadius: radius, outsideRadius, radius };
}

export const bendsOf = (path: Path): Bend[] =>
  path.spans.map(({ from, to }, index) => {
    const wheel = at(path.wheels, index);
    const start = isClamp(wheel) ? from : spanInto(path, index).to;
    return { wheel, start, end: from, sweep: rotationOf(wheel, path.sense) * at(path.wraps, index), next: to };
  });

export function layoutScene({ choice, pulleys, path, movable }: Layout): Scene {
  const travel = movable && travelOf(movable);
  return { discs: pulleys.map((pulley) => discOf(choice, pulley)), bends: bendsOf(path), ...(travel && { travel }) };
}

export type Circle = Vector & { radius: number };

/** Everything that must be in view. */
export function extentOf({ discs, travel }: Scene): Circle[] {
  const points = travel ? [...chordsOf(travel).flat(), ...pivotOf(travel)] : [];
  return [...discs, ...points.map((point) => ({ ...point, radius: 0 }))];
}

/** A two-pulley drive, with the driver at the origin. */
export const driveScene = ({ section, geometry }: Drive): Scene =>
  layoutScene(
    layOut(section, [
      { name: "Driver", x: 0, y: 0, teeth: geometry.z1, side: "inside" },
      { name: "Driven", x: geometry.centre, y: 0, teeth: geometry.z2, side: "inside" },
    ]),
  );

export interface Box {
  left: number;
  bottom: number;
  width: number;
  height: number;
}

/** The box round the discs, with a margin that is a share of its longer side. */
export function boxOf(discs: readonly Circle[], margin: number): Box {
  const left = Math.min(...discs.map(({ x, radius }) => x - radius));
  const bottom = Math.min(...discs.map(({ y, radius }) => y - radius));
  const width = Math.max(...discs.map(({ x, radius }) => x + radius)) - left;
  const height = Math.max(...discs.map(({ y, radius }) => y + radius)) - bottom;
  const pad = margin * Math.max(width, height);
  return { left: left - pad, bottom: bottom - pad, width: width + 2 * pad, height: height + 2 * pad };
}
