// Why a pulley cannot be drawn.
import { unitIn } from "../../base/units";
import type { Voice } from "../../base/voice";
import type { OutlineCauses } from "../../engineering/outline/causes";
import type { Explanations } from "./types";

/** Rounded down to two significant digits, so that the figure that is offered can be used. */
function atMost(length: number, say: Voice): string {
  const [, size] = unitIn(say.system, "mm");
  const digit = size * 10 ** (Math.floor(Math.log10(length / size)) - 1);
  return say.mm(Math.floor(length / digit) * digit);
}

export const OUTLINE_EXPLANATIONS: Explanations<OutlineCauses> = {
  noGroove: ({ profile }) => `No source gives the groove of ${profile.name} pulleys well enough to draw it.`,
  teethOutsideGrooves: ({ profile, teeth, least, most }) =>
    `The groove of ${profile.name} is known for ${least} ${most === Infinity ? "teeth or more" : `to ${most} teeth`}, ` +
    `and not for ${teeth}.`,
  tooManyTeethToDraw: ({ teeth, most }) => `teeth is ${teeth}, but a pulley is drawn with at most ${most} teeth.`,
  noToothLeft: ({ clearance, most }, say) =>
    `A clearance of ${say.mm(clearance)} leaves no tooth between the grooves. Use at most ${atMost(most, say)}.`,
  noMetalLeft: ({ bore, by, rootDiameter, leastWall }, say) =>
    `${by === "keyway" ? "The keyway of a" : "A"} bore of ${say.mm(bore)} leaves no metal under the grooves: their ` +
    `root diameter is ${say.mm(rootDiameter)}, and at least ${say.mm(leastWall)} of wall must stay. ` +
    `Use a smaller bore or more teeth${by === "keyway" ? ", or a bore without a keyway" : ""}.`,
  faceTooNarrow: ({ face, width }, say) => `A face of ${say.mm(face)} is narrower than the belt, of ${say.mm(width)}.`,
};
