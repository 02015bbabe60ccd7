import type { Profile } from "../../parts/profiles";

/** Why a pulley cannot be drawn. Lengths are mm. */
export interface OutlineCauses {
  noGroove: { profile: Profile };
  teethOutsideGrooves: { profile: Profile; teeth: number; least: number; most: number };
  tooManyTeethToDraw: { teeth: number; most: number };
  noToothLeft: { clearance: number; most: number };
  noMetalLeft: { bore: number; by: "bore" | "keyway"; rootDiameter: number; leastWall: number };
  faceTooNarrow: { face: number; width: number };
}
