// What there is to draw of a drive, in mm, with y upwards.
import { at } from "../../base/lookup";
import { Problem } from "../../base/problem";
import type { Drive } from "../../engineering/drive";
import { layOut, type Layout } from "../../engineering/layout/layout";
import { rotationOf, spanInto, type Path, type Vector, type Wheel } from "../../engineering/layout/path";
import type { Pulley } from "../../engineering/layout/pulleys";
import type { Construction } from "../../parts/catalogue";
import { outsideDiameter } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";

export interface Disc extends Vector {
  name: string;
  /** The size in words: its teeth or its diameter. */
  size: string;
  /** A flat idler has none. */
  pitchRadius?: number;
  /** Undefined when no source gives it. */
  outsideRadius?: number;
  /** The larger of the two. */
  radius: number;
}

/** The belt's pitch line round one wheel, and on to the next. */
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
}

export function discOf(choice: Construction, { name, x, y, teeth, diameter = 0 }: Pulley): Disc {
  if (!teeth) return { name, x, y, size: `Ø${diameter}`, outsideRadius: diameter / 2, radius: diameter / 2 };
  const outside = outsideDiameter(choice, teeth);
  const radius = pitchDiameter(choice.profile.pitch, teeth) / 2;
  const outsideRadius = outside instanceof Problem || outside.value <= 0 ? undefined : outside.value / 2;
  return { name, x, y, size: `${teeth} teeth`, pitchRadius: radius, outsideRadius, radius };
}

const bendsOf = (path: Path): Bend[] =>
  path.wheels.map((wheel, index) => ({
    wheel,
    start: spanInto(path, index).to,
    end: at(path.spans, index).from,
    sweep: rotationOf(wheel, path.sense) * at(path.wraps, index),
    next: at(path.spans, index).to,
  }));

export const layoutScene = ({ choice, pulleys, path }: Layout): Scene => ({
  discs: pulleys.map((pulley) => discOf(choice, pulley)),
  bends: bendsOf(path),
});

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
export function boxOf(discs: readonly Disc[], margin: number): Box {
  const left = Math.min(...discs.map(({ x, radius }) => x - radius));
  const bottom = Math.min(...discs.map(({ y, radius }) => y - radius));
  const width = Math.max(...discs.map(({ x, radius }) => x + radius)) - left;
  const height = Math.max(...discs.map(({ y, radius }) => y + radius)) - bottom;
  const pad = margin * Math.max(width, height);
  return { left: left - pad, bottom: bottom - pad, width: width + 2 * pad, height: height + 2 * pad };
}
