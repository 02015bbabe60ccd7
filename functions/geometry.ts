import { centreOn, geometryFigure, outsideDiameterOf, pitchDiameterOf } from "../src/api/formulas";
import { broadcast } from "./cells";

/**
 * Exact centre distance of two pulleys on a belt, in mm.
 * @customfunction CENTRE
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 */
export function centre(profile: unknown[][], z1: unknown[][], z2: unknown[][], belt: unknown[][]): unknown[][] {
  return broadcast([profile, z1, z2, belt], centreOn);
}

/**
 * Exact center distance of two pulleys on a belt, in mm. The same as CENTRE.
 * @customfunction CENTER
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 */
export function center(profile: unknown[][], z1: unknown[][], z2: unknown[][], belt: unknown[][]): unknown[][] {
  return centre(profile, z1, z2, belt);
}

/**
 * Pitch length of the belt at a centre distance, in mm.
 * @customfunction LENGTH
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 */
export function length(profile: unknown[][], z1: unknown[][], z2: unknown[][], centre: unknown[][]): unknown[][] {
  return broadcast([profile, z1, z2, centre], geometryFigure("length"));
}

/**
 * Wrap angle on the small pulley, in degrees.
 * @customfunction WRAP
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 */
export function wrap(profile: unknown[][], z1: unknown[][], z2: unknown[][], centre: unknown[][]): unknown[][] {
  return broadcast([profile, z1, z2, centre], geometryFigure("wrap"));
}

/**
 * Number of teeth in mesh on the small pulley, unrounded.
 * @customfunction MESH
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 */
export function mesh(profile: unknown[][], z1: unknown[][], z2: unknown[][], centre: unknown[][]): unknown[][] {
  return broadcast([profile, z1, z2, centre], geometryFigure("teethInMesh"));
}

/**
 * Free span of the belt between the pulleys, in mm.
 * @customfunction SPAN
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 */
export function span(profile: unknown[][], z1: unknown[][], z2: unknown[][], centre: unknown[][]): unknown[][] {
  return broadcast([profile, z1, z2, centre], geometryFigure("span"));
}

/**
 * Pitch diameter of a pulley, in mm.
 * @customfunction PITCHDIA
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param teeth Number of teeth on the pulley.
 */
export function pitchDia(profile: unknown[][], teeth: unknown[][]): unknown[][] {
  return broadcast([profile, teeth], pitchDiameterOf);
}

/**
 * Outside diameter of a pulley, in mm.
 * @customfunction OUTSIDEDIA
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param teeth Number of teeth on the pulley.
 */
export function outsideDia(profile: unknown[][], teeth: unknown[][]): unknown[][] {
  return broadcast([profile, teeth], outsideDiameterOf);
}
