// A layout's pulleys and idlers, as the belt sees them.
import { Problem } from "../../base/problem";
import type { Construction } from "../../parts/catalogue";
import { pitchLineOffset, toothFigure } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import type { Wheel } from "./path";

export interface Pulley {
  name: string;
  x: number;
  y: number;
  /** A toothed pulley has teeth; a flat idler has an outside diameter. */
  teeth?: number;
  diameter?: number;
  /** An end of an open belt, which has neither. */
  clamp?: true;
  /** Inside is the belt's toothed side. */
  side: "inside" | "back";
  /** On the driver only. */
  rpm?: number;
  /** Taken off here, in kW. */
  power?: number;
}

/** From a flat idler's face to the belt's pitch line: past the teeth on the inside, or through the back. */
export function idlerAllowance(construction: Construction, side: Pulley["side"], sides: number): number | undefined {
  const offset = pitchLineOffset(construction);
  const height = toothFigure(construction, "Tooth height (mm)");
  const thickness = toothFigure(construction, "Thickness (mm)");
  if (offset instanceof Problem || height instanceof Problem || thickness instanceof Problem) return undefined;
  const toTips = height.value + offset.value;
  return side === "inside" || sides === 2 ? toTips : thickness.value - toTips;
}

export function wheelOf(
  construction: Construction,
  { name, x, y, teeth, diameter = 0, side, clamp }: Pulley,
  sides: number,
): Wheel {
  if (clamp) return { name, x, y, radius: 0, back: false };
  const radius = teeth
    ? pitchDiameter(construction.profile.pitch, teeth) / 2
    : diameter / 2 + (idlerAllowance(construction, side, sides) ?? 0);
  return { name, x, y, radius, back: side === "back" };
}
