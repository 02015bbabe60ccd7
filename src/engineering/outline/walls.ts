// The right half of each family's groove, about the +y axis of a pulley centred on the origin. A wall starts on the
// axis, with the metal on its right, and runs on past the outside circle, where the tip rounding will cut it short.
import type { ArcGroove, BeltToothGroove, Groove, ParabolicGroove } from "../../parts/grooves";
import type { RoundGroove, TrapezoidalGroove } from "../../parts/grooves";
import type { Vector } from "../layout/path";
import { arc, bearing, distance, hasLength, line, mapEdge, moved, pointAt, turned, type Edge } from "./edges";

/** Bearings from the centre of an arc. */
const DOWN = -Math.PI / 2;
const JUST_PAST_LEVEL = 0.2;

/** How far, in mm, the arcs that stand for a parabola may stray from it. */
const PARABOLA_TOLERANCE = 0.0005;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** H: a flat floor, which may have no width, an arc, and a straight flank that is tangent to it. */
function roundWall({ depth, flat, radius, flankAngle }: Omit<RoundGroove, "form">, outside: number): Edge[] {
  const floor = outside - depth;
  const corner = arc({ x: flat / 2, y: floor + radius }, radius, DOWN, -radians(flankAngle));
  const flank = line(corner.to, moved(corner.to, radians(90 - flankAngle), 2 * depth));
  return [line({ x: 0, y: floor }, corner.from), corner, flank];
}

/** Inch, T and AT. The width is between sharp corners: on the floor, or as a chord of the outside circle. */
function trapezoidalWall(groove: TrapezoidalGroove, outside: number): Edge[] {
  const { width, widthAt, depth, radius, flankAngle } = groove;
  const height = widthAt === "floor" ? 0 : depth - outside + Math.sqrt(outside ** 2 - width ** 2 / 4);
  const floorWidth = width - 2 * height * Math.tan(radians(flankAngle));
  return roundWall({ ...groove, flat: floorWidth - 2 * radius * Math.tan(radians(45 - flankAngle / 2)) }, outside);
}

/** S: a convex floor, a corner, and a flank whose centre lies on the pitch circle, across the axis. */
function arcWall(groove: ArcGroove, outside: number): Edge[] {
  const { width, depth, floorRadius, cornerRadius, flankRadius, pitchLineOffset } = groove;
  const floor = { x: 0, y: outside - depth - floorRadius };
  const flank = { x: -width / 2, y: Math.sqrt((outside + pitchLineOffset) ** 2 - width ** 2 / 4) };
  const [apart, fromFloor, fromFlank] = [
    distance(floor, flank),
    floorRadius + cornerRadius,
    flankRadius - cornerRadius,
  ];
  const toCorner =
    bearing(floor, flank) - Math.acos((apart ** 2 + fromFloor ** 2 - fromFlank ** 2) / (2 * apart * fromFloor));
  const corner = moved(floor, toCorner, fromFloor);
  return [
    arc(floor, floorRadius, Math.PI / 2, toCorner),
    arc(corner, cornerRadius, toCorner - Math.PI, bearing(flank, corner)),
    arc(flank, flankRadius, bearing(flank, corner), JUST_PAST_LEVEL),
  ];
}

/** y = k·x² between two values of x, as pairs of arcs that are tangent to it and to each other. */
function parabolaAsArcs(k: number, start: number, end: number): Edge[] {
  const [from, to] = [
    { x: start, y: k * start ** 2 },
    { x: end, y: k * end ** 2 },
  ];
  const chord = bearing(from, to);
  const [first, second] = [chord - Math.atan(2 * k * start), Math.atan(2 * k * end) - chord];
  const joint = moved(
    from,
    chord - first / 2,
    (distance(from, to) * Math.sin(second / 2)) / Math.sin((first + second) / 2),
  );
  const arcs = [
    { from, to: joint, sweep: first },
    { from: joint, to, sweep: second },
  ];
  const miss = ({ x, y }: Vector): number => Math.abs(y - k * x ** 2) / Math.hypot(1, 2 * k * x);
  const close = arcs.every((edge) =>
    [0.25, 0.5, 0.75, 1].every((share) => miss(pointAt(edge, share)) < PARABOLA_TOLERANCE),
  );
  const middle = (start + end) / 2;
  return close ? arcs : [...parabolaAsArcs(k, start, middle), ...parabolaAsArcs(k, middle, end)];
}

/** R: a flat floor, and a parabola that is tilted about its vertex. */
function parabolicWall({ depth, flat, tilt, steepness }: ParabolicGroove, outside: number): Edge[] {
  const vertex = { x: flat / 2, y: outside - depth };
  const place = (point: Vector): Vector => {
    const { x, y } = turned(point, Math.atan(tilt));
    return { x: vertex.x + x, y: vertex.y + y };
  };
  const flank = parabolaAsArcs(steepness, 0, Math.sqrt((1.5 * depth) / steepness));
  return [line({ x: 0, y: vertex.y }, vertex), ...flank.map((edge) => mapEdge(edge, place))];
}

/** GT: the belt tooth's own tip, and a flatter flank whose centre lies across the axis. */
function beltToothWall({ depth, radius, flankRadius, flankOffset }: BeltToothGroove, outside: number): Edge[] {
  const floor = { x: 0, y: outside - depth + radius };
  const flank = { x: -flankOffset, y: floor.y + Math.sqrt((flankRadius - radius) ** 2 - flankOffset ** 2) };
  const joint = bearing(flank, floor);
  return [arc(floor, radius, DOWN, joint), arc(flank, flankRadius, joint, JUST_PAST_LEVEL)];
}

/** `outside` is the pulley's outside radius. */
export function wallOf(groove: Groove, outside: number): Edge[] {
  switch (groove.form) {
    case "round":
      return roundWall(groove, outside).filter(hasLength);
    case "trapezoidal":
      return trapezoidalWall(groove, outside);
    case "arcs":
      return arcWall(groove, outside);
    case "parabolic":
      return parabolicWall(groove, outside);
    case "beltTooth":
      return beltToothWall(groove, outside);
  }
}
