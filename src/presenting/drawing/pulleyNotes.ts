import type { Voice } from "../../base/voice";
import type { PulleyShape, PulleyWish } from "../../engineering/outline/pulley";
import type { GrooveBand } from "../../parts/grooves";

export const confidenceBasis = ({ reason, row }: GrooveBand): string =>
  `${reason}. Figures from ${row.cite()}. No standard's drawing was seen`;

const OUR_OWN = "Beltwright's own proportion";

function boreNote({ bore, key, wall = 0 }: PulleyShape, { keyway }: PulleyWish, say: Voice): string[] {
  if (!bore) return [];
  const slot = key
    ? `keyway ${say.mm(key.width)} wide, ${say.mm(key.overKeyway)} over bore and keyway (${key.basis})`
    : `plain${keyway === false ? "" : ", since no source gives a key for it"}`;
  return [`Bore ${say.mm(bore.diameter)}, ${slot}. It leaves a wall of ${say.mm(wall)}.`];
}

/** What a drawing cannot show: where its sizes come from, and how sure they are. */
export function pulleyNotes(shape: PulleyShape, wish: PulleyWish, say: Voice): string[] {
  const { band, clearance, face, flange, bases } = shape;
  return [
    `Confidence: ${band.confidence}. ${confidenceBasis(band)}.`,
    ...(clearance ? [`Floor and flanks have ${say.mm(clearance)} of clearance.`] : []),
    ...boreNote(shape, wish, say),
    ...(face ? [`Face ${say.mm(face)} (${wish.face ? "given" : (bases.face ?? OUR_OWN)}).`] : []),
    ...(flange
      ? [
          `Flanges of ${say.mm(flange.diameter)} (${bases.flangeDiameter ?? OUR_OWN}), ` +
            `${say.mm(flange.thickness)} thick (${bases.flangeThickness ?? OUR_OWN}).`,
        ]
      : []),
  ];
}
