// The front door for a pulley's files, all in mm.
import { badInput } from "../base/problem";
import { planDxf } from "../presenting/drawing/pulleyDxf";
import { stlOf } from "../presenting/drawing/pulleyStl";
import { planSvg } from "../presenting/drawing/pulleySvg";
import type { DrawnPulley } from "./pulleys";

export { planPath } from "../presenting/drawing/pulleySvg";

/** True arcs and lines, on the layers OUTLINE, BORE, FLANGE, PITCH and NOTES. */
export const pulleyDxf = (pulley: DrawnPulley): string =>
  planDxf(pulley, pulley.pitchDiameter, [pulley.designation, ...pulley.notes]);

export const pulleySvg = (pulley: DrawnPulley): string => planSvg(pulley, pulley.designation, pulley.notes);

/** Binary STL. The pulley needs its belt's width, or a face. */
export async function pulleyStl(pulley: DrawnPulley): Promise<Uint8Array> {
  const { designation, face, band } = pulley;
  if (!face) throw badInput("A solid needs a width. Give the belt's width, as in P30-8M-30, or that of the face.");
  return stlOf({ ...pulley, face }, `${designation}, in mm. Confidence: ${band.confidence}`);
}

/** By the extension of the file. */
export const PULLEY_FILES = { dxf: pulleyDxf, svg: pulleySvg, stl: pulleyStl };
export type PulleyFormat = keyof typeof PULLEY_FILES;
