import { INCH, unitIn, type UnitSystem } from "../../base/units";
import type { PulleyShape, PulleyWish } from "../../engineering/outline/pulley";
import type { GrooveBand } from "../../parts/grooves";

export const confidenceBasis = ({ reason, row }: GrooveBand): string =>
  `${reason}. Figures from ${row.cite()}. No standard's drawing was seen`;

/** A length as a machinist needs it: a bare number, to a hundredth of a mm or a thousandth of an inch. */
export const drawnLength = (mm: number, system: UnitSystem): string =>
  String(Number(system === "inch" ? (mm / INCH).toFixed(3) : mm.toFixed(2)));

const size = (mm: number, system: UnitSystem): string => `${drawnLength(mm, system)} ${unitIn(system, "mm")[0]}`;

const OUR_OWN = "Beltwright's own proportion";

function boreNote({ bore, key, wall = 0 }: PulleyShape, { keyway }: PulleyWish, system: UnitSystem): string[] {
  if (!bore) return [];
  const slot = key
    ? `keyway ${size(key.width, system)} wide, ${size(key.overKeyway, system)} over bore and keyway (${key.basis})`
    : `plain${keyway === false ? "" : ", since no source gives a key for it"}`;
  return [`Bore ${size(bore.diameter, system)}, ${slot}. It leaves a wall of ${size(wall, system)}.`];
}

/** What a drawing cannot show: where its sizes come from, and how sure they are. */
export function pulleyNotes(shape: PulleyShape, wish: PulleyWish, system: UnitSystem): string[] {
  const { band, clearance, face, flange, bases } = shape;
  return [
    `Confidence: ${band.confidence}. ${confidenceBasis(band)}.`,
    ...(clearance ? [`Floor and flanks have ${size(clearance, system)} of clearance.`] : []),
    ...boreNote(shape, wish, system),
    ...(face ? [`Face ${size(face, system)} (${wish.face ? "given" : (bases.face ?? OUR_OWN)}).`] : []),
    ...(flange
      ? [
          `Flanges of ${size(flange.diameter, system)} (${bases.flangeDiameter ?? OUR_OWN}), ` +
            `${size(flange.thickness, system)} thick (${bases.flangeThickness ?? OUR_OWN}).`,
        ]
      : []),
  ];
}
