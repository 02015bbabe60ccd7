// A tensioner's slot or arm, as it is drawn.
import { show } from "../../base/format";
import type { UnitSystem } from "../../base/units";
import type { Movable } from "../../engineering/layout/layout";
import type { Vector } from "../../engineering/layout/path";
import { bearingOn, degreesOf, placeOn, type Track } from "../../engineering/layout/track";
import { figureText } from "../precision";
import type { Line } from "./space";

/** Where the centre of one disc can go: along a track, between two offsets. */
export interface Travel {
  index: number;
  track: Track;
  from: number;
  to: number;
}

/** A slot whose length was not given is no part of the machine, and is not drawn. */
export function travelOf({ index, slide, reach }: Movable): Travel | undefined {
  const { track } = slide;
  const ends = reach ? [-reach, reach] : track.kind === "arm" ? slide.ends() : undefined;
  const [from, to] = ends ?? [];
  return from === undefined || to === undefined ? undefined : { index, track, from, to };
}

export const endsOf = ({ track, from, to }: Travel): Line => [placeOn(track, from), placeOn(track, to)];

export const pivotOf = (travel?: Travel): Vector[] => (travel?.track.kind === "arm" ? [travel.track.pivot] : []);

const DEGREES_PER_CHORD = 3;

/** The path of the centre, with an arc as chords. */
export function chordsOf({ track, from, to }: Travel): Line[] {
  const count = track.kind === "arm" ? Math.ceil(degreesOf((to - from) / track.length) / DEGREES_PER_CHORD) : 1;
  const place = (step: number): Vector => placeOn(track, from + ((to - from) * step) / count);
  return Array.from({ length: count }, (_, step) => [place(step), place(step + 1)]);
}

/** A stroke across each end of the travel, and the arm from its pivot to the disc. */
export function travelMarks(travel: Travel, disc: Vector, size: number): Line[] {
  const { track, from, to } = travel;
  const stops = [from, to].map((offset): Line => {
    const across = track.kind === "arm" ? track.angle + offset / track.length : track.angle + Math.PI / 2;
    const stop = { kind: "slot", middle: placeOn(track, offset), angle: across } as const;
    return [placeOn(stop, -0.3 * size), placeOn(stop, 0.3 * size)];
  });
  return [...stops, ...pivotOf(travel).map((pivot): Line => [pivot, disc])];
}

export function travelLabel({ track, from, to }: Travel, system: UnitSystem): string {
  const degrees = (offset: number): string => `${show(Math.round(10 * bearingOn(track, offset)) / 10)}°`;
  if (track.kind === "slot") return `slot ${figureText(system, to - from, "mm")} at ${degrees(0)}`;
  return `arm ${figureText(system, track.length, "mm")}, ${degrees(from)} to ${degrees(to)}`;
}
