// The inertia of a pulley that has not been drawn yet.
import { inertiaOf } from "../mechanics";

/** In kg/dm³. Pulleys are taken to be of steel, since aluminium ones can only ask for less. */
const STEEL = 7.85;

/** Of a steel disc as wide as the belt, in kg·cm². */
export const discInertia = (outside: number, bore: number, width: number): number =>
  bore < outside ? 1e4 * inertiaOf(outside, bore, width, STEEL) : 0;
