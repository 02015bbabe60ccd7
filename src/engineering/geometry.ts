import { SLACK } from "../base/lookup";
import { pitchDiameter, type Profile } from "../parts/profiles";
import { Fault } from "./checks";

/** A belt on two pulleys. Lengths are in mm, on the pitch line. `z1` drives; either pulley may be the smaller. */
export interface Geometry {
  z1: number;
  z2: number;
  centre: number;
  length: number;
  /** The whole number of teeth nearest to `length`. */
  beltTeeth: number;
  /** Wrap angle on the small pulley, in degrees. */
  wrap: number;
  /** Teeth in mesh on the small pulley, unrounded. */
  teethInMesh: number;
  /** The free length of belt between the pulleys. */
  span: number;
}

export interface GeometryCauses {
  beltTooShort: { z1: number; z2: number; length: number; teeth: number; least: number };
  centreTooSmall: { z1: number; z2: number; centre: number; least: number };
  noBeltFits: { profile: Profile; z1: number; z2: number; parts: "stock" | "any"; inSlot: boolean };
  boreTooLarge: { bore: number; outsideDia: number };
}

/** Rounds teeth in mesh down. 24 teeth at 1:1 give 12, though floating point may say 11.999…. */
export const wholeTeeth = (teethInMesh: number): number => Math.floor(teethInMesh + SLACK);

/** The centre distance at which the pitch circles touch. */
export const touchingCentre = (pitch: number, z1: number, z2: number): number => pitchDiameter(pitch, z1 + z2) / 2;

const radiusDifference = (pitch: number, z1: number, z2: number): number => pitchDiameter(pitch, Math.abs(z2 - z1)) / 2;

/** L = 2·C·cos φ + π·(D + d)/2 + φ·(D − d), where sin φ = (D − d)/2C. ISO 13050, Annex B. */
export function lengthAt(pitch: number, z1: number, z2: number, centre: number): number {
  const e = radiusDifference(pitch, z1, z2);
  return 2 * Math.sqrt(centre * centre - e * e) + (pitch * (z1 + z2)) / 2 + 2 * e * Math.asin(e / centre);
}

/**
 * The inverse of `lengthAt`, by Newton's method with dL/dC = 2·cos φ. It starts from the catalogues' closed form,
 * which is too large by up to 4 mm at high ratios; L is convex in C, so the steps fall to the root from there.
 * It does not ask whether the pulleys overlap.
 */
export function solveCentre(pitch: number, z1: number, z2: number, length: number): number {
  const e = radiusDifference(pitch, z1, z2);
  const half = (length - (pitch * (z1 + z2)) / 2) / 2;
  let centre = (half + Math.sqrt(half * half - 2 * e * e)) / 2;
  for (let step = Infinity; step > 1e-7 * centre; centre -= step) {
    const span = Math.sqrt(centre * centre - e * e);
    step = ((span + e * Math.asin(e / centre) - half) * centre) / span;
  }
  return centre;
}

/** The exact centre distance on a belt. Refuses a belt on which the pitch circles would overlap. */
export function centreFor(pitch: number, z1: number, z2: number, length: number): number {
  const touching = touchingCentre(pitch, z1, z2);
  const centre = solveCentre(pitch, z1, z2, length);
  if (centre > touching && length > pitch * Math.max(z1, z2)) return centre;
  const least = lengthAt(pitch, z1, z2, touching);
  throw new Fault("input", { cause: "beltTooShort", z1, z2, length, teeth: length / pitch, least });
}

/** The geometry of a centre distance and a length that are known to belong together. */
export function geometryOf(pitch: number, z1: number, z2: number, centre: number, length: number): Geometry {
  const e = radiusDifference(pitch, z1, z2);
  const wrap = (Math.acos(e / centre) * 360) / Math.PI;
  return {
    z1,
    z2,
    centre,
    length,
    beltTeeth: Math.round(length / pitch),
    wrap,
    teethInMesh: (Math.min(z1, z2) * wrap) / 360,
    span: Math.sqrt(centre * centre - e * e),
  };
}

export function geometryAtCentre(pitch: number, z1: number, z2: number, centre: number): Geometry {
  const touching = touchingCentre(pitch, z1, z2);
  if (!(centre > touching)) throw new Fault("input", { cause: "centreTooSmall", z1, z2, centre, least: touching });
  return geometryOf(pitch, z1, z2, centre, lengthAt(pitch, z1, z2, centre));
}

export const geometryOnBelt = (pitch: number, z1: number, z2: number, length: number): Geometry =>
  geometryOf(pitch, z1, z2, centreFor(pitch, z1, z2, length), length);
