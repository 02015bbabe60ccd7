// A pulley as a body about the z axis, standing on z = 0. Lengths are mm.
import { arc, circle, line, ORIGIN, type Edge } from "./edges";
import type { Outline } from "./outline";

export interface Keyway {
  width: number;
  /** Beyond the bore, on the keyway's centre line. */
  depth: number;
}

export interface Bore {
  diameter: number;
  keyway?: Keyway;
}

export interface Flange {
  diameter: number;
  thickness: number;
}

/** What is seen along the shaft. */
export interface Plan {
  outline: Outline;
  bore?: Bore;
  /** On both sides. */
  flange?: Flange;
}

export interface Solid extends Plan {
  /** The width of the teeth, between the flanges. */
  face: number;
}

/** Anticlockwise, with the keyway on +y. */
export function boreEdges({ diameter, keyway }: Bore): Edge[] {
  const radius = diameter / 2;
  if (!keyway) return circle(radius);
  const half = Math.asin(keyway.width / diameter);
  const round = arc(ORIGIN, radius, Math.PI / 2 + half, 2.5 * Math.PI - half);
  const corner = (side: number) => ({ x: (side * keyway.width) / 2, y: radius + keyway.depth });
  return [round, line(round.to, corner(1)), line(corner(1), corner(-1)), line(corner(-1), round.from)];
}

/** How far from the centre the bore reaches: to the corners of its keyway, when it has one. */
export const reachOf = ({ diameter, keyway }: Bore): number =>
  Math.hypot(diameter / 2 + (keyway?.depth ?? 0), (keyway?.width ?? 0) / 2);
