// Where a tensioner can go: along a straight slot, or round the pivot of an arm.
import type { Vector } from "./path";

/** `angle` is that of the slot, or of the arm at the position given, in radians. */
export type Track =
  { kind: "slot"; middle: Vector; angle: number } | { kind: "arm"; pivot: Vector; length: number; angle: number };

const towards = ({ x, y }: Vector, angle: number, distance: number): Vector => ({
  x: x + distance * Math.cos(angle),
  y: y + distance * Math.sin(angle),
});

/** The place so many mm along a track from the position given. An arm swings anticlockwise. */
export const placeOn = (track: Track, offset: number): Vector =>
  track.kind === "slot"
    ? towards(track.middle, track.angle, offset)
    : towards(track.pivot, track.angle + offset / track.length, track.length);

/** An arm that points at a place. Without a length it reaches that place. */
export function armTo(place: Vector, pivot: Vector, length?: number): Track & { kind: "arm" } {
  const [dx, dy] = [place.x - pivot.x, place.y - pivot.y];
  return { kind: "arm", pivot, length: length ?? Math.hypot(dx, dy), angle: Math.atan2(dy, dx) };
}

export const radiansOf = (degrees: number): number => (degrees * Math.PI) / 180;
export const degreesOf = (radians: number): number => (radians * 180) / Math.PI;

/** In degrees from +x, from 0 to 360: the line of a slot, or an arm as it stands so many mm along its track. */
export function bearingOn(track: Track, offset = 0): number {
  const degrees = degreesOf(track.angle + (track.kind === "arm" ? offset / track.length : 0));
  return degrees - 360 * Math.floor(degrees / 360);
}
