// The toothed outline of a pulley centred on the origin, with a groove centred on +y. Lengths are mm.
import { at, last } from "../../base/lookup";
import type { Groove } from "../../parts/grooves";
import type { Vector } from "../layout/path";
import { arc, bearing, cutWhere, distance, greatestThat, headingAt, mapEdge, mirrored, offset } from "./edges";
import { ORIGIN, pointAt, pointsAlong, reversed, turned, type Edge } from "./edges";
import { wallOf } from "./walls";

/** How far a chord may stray. With the arcs that stand for a parabola, points stay within 0.005 mm of the true curve. */
export const CHORD_TOLERANCE = 0.004;
const MEASURING_TOLERANCE = 0.0001;
/** The narrowest land that a tip rounding must leave, so that the pulley keeps its outside diameter. */
const LEAST_LAND = 0.01;
/** The share of the pitch that a clearance must leave of a tooth. */
const LEAST_TOOTH = 0.05;

/** A pulley before its grooves are cut. */
export interface Blank {
  teeth: number;
  outsideRadius: number;
}

export interface Outline extends Blank {
  /** From the middle of the groove on +y, clockwise, to the middle of the next land. */
  half: Edge[];
  /** On the groove's axis. */
  depth: number;
  /** Straight across, between the points where the tip roundings meet the outside circle. */
  mouth: number;
  /** Along the outside circle, between two grooves. */
  land: number;
  tipRadius: number;
  /** The middle of the tip rounding, for a drawing to point at. */
  tipMiddle: Vector;
}

const midLand = ({ teeth }: Blank): number => Math.PI / 2 - Math.PI / teeth;
const landAfter = (blank: Blank, wall: readonly Edge[]): number =>
  2 * blank.outsideRadius * (bearing(ORIGIN, last(wall).to) - midLand(blank));

/** The wall as far as a rounding that touches both it and the outside circle. */
const belowTip = (wall: readonly Edge[], { outsideRadius }: Blank, radius: number): Edge[] =>
  cutWhere(wall, (centre) => distance(ORIGIN, centre) < outsideRadius - radius, radius);

function withTip(wall: readonly Edge[], blank: Blank, radius: number): Edge[] {
  const kept = belowTip(wall, blank, radius);
  const centre = pointAt(last(kept), 1, radius);
  return [...kept, arc(centre, radius, headingAt(last(kept), 1) + Math.PI / 2, bearing(ORIGIN, centre))];
}

function leavesTooth(groove: Groove, blank: Blank, clearance: number): boolean {
  const pitch = (2 * Math.PI * blank.outsideRadius) / blank.teeth;
  // No tooth is as thick as half the pitch at its tip, and so far out the offset would mean nothing.
  if (clearance > pitch / 4) return false;
  const wall = belowTip(offset(wallOf(groove, blank.outsideRadius), clearance), blank, 0);
  const thickness = (point: Vector): number => 2 * turned(point, -midLand(blank)).y;
  return pointsAlong(wall, CHORD_TOLERANCE / 4).every((point) => thickness(point) >= LEAST_TOOTH * pitch);
}

/** The greatest clearance that leaves a tooth between two grooves. */
export const greatestClearance = (groove: Groove, blank: Blank): number =>
  greatestThat((clearance) => leavesTooth(groove, blank, clearance), 0, groove.depth);

/**
 * `clearance` moves the floor and flanks into the metal, square to themselves. The outside circle stays, since it
 * sets the belt's pitch. The tips are rounded afresh, with a smaller radius where the full one would leave no land.
 * Undefined when the clearance leaves no tooth.
 */
export function outlineOf(groove: Groove, blank: Blank, clearance = 0): Outline | undefined {
  if (!leavesTooth(groove, blank, clearance)) return undefined;
  const { teeth, outsideRadius } = blank;
  const wall = offset(wallOf(groove, outsideRadius), clearance);
  const leavesLand = (radius: number): boolean => landAfter(blank, withTip(wall, blank, radius)) >= LEAST_LAND;
  const tipRadius = leavesLand(groove.tipRadius) ? groove.tipRadius : greatestThat(leavesLand, 0, groove.tipRadius);
  const side = withTip(wall, blank, tipRadius);
  const lip = last(side).to;
  return {
    teeth,
    outsideRadius,
    half: [...side, arc(ORIGIN, outsideRadius, bearing(ORIGIN, lip), midLand(blank))],
    depth: outsideRadius - at(side, 0).from.y,
    mouth: 2 * lip.x,
    land: landAfter(blank, side),
    tipRadius,
    tipMiddle: pointAt(last(side), 0.5),
  };
}

/** Anticlockwise, from the middle of the land before the groove on +y to the middle of the land after the last. */
export function edgesOf({ half, teeth }: Outline, grooves = teeth): Edge[] {
  const pitch = [...reversed(half), ...mirrored(half)];
  return Array.from({ length: grooves }, (_, index) =>
    pitch.map((edge) => mapEdge(edge, (point) => turned(point, (2 * Math.PI * index) / teeth))),
  ).flat();
}

/** The radius of the deepest point, which in an S groove is off the axis. */
export const rootRadiusOf = ({ half }: Outline): number =>
  Math.min(...pointsAlong(half, MEASURING_TOLERANCE).map((point) => distance(ORIGIN, point)));

/** The groove's width straight across, at a share of its depth. */
export const grooveWidth = ({ half, outsideRadius, depth }: Outline, share: number): number =>
  2 * last(cutWhere(half, ({ y }) => y < outsideRadius - share * depth)).to.x;
