// Masses and densities, whose units are easily mistaken by a factor that no result would show.
import { quote, show } from "../base/format";
import { badInput, Problem } from "../base/problem";
import type { Construction } from "../parts/catalogue";
import { beltMass, valueOf } from "../parts/figures";
import { isBlank } from "./cell";
import { parseNumber } from "./number";
import { positive, readMass, type Reader } from "./read";
import { unitFactor } from "./units";

/** Our figure: no belt of a profile and width weighs this many times more or less than the catalogue's. */
const MASS_SPREAD = 3;

function givenMass(cell: unknown, name: string, width: number): number {
  const unit = typeof cell === "string" ? parseNumber(cell)?.unit : undefined;
  return unit && unitFactor("massPerWidth", unit) ? positive("massPerWidth")(cell, name) * width : readMass(cell, name);
}

/** The kg/m of a belt of some width: the user's own, or for a blank the catalogue's. */
export function readBeltMass(construction: Construction, width: number, cell: unknown, name: string): number {
  const listed = beltMass(construction, width);
  if (isBlank(cell)) return valueOf(listed);
  const mass = givenMass(cell, name, width);
  if (listed instanceof Problem || Math.max(mass / listed.value, listed.value / mass) <= MASS_SPREAD) return mass;
  throw badInput(
    `${name} is ${quote(cell)}, but a ${construction.profile.name} belt ${show(width)} mm wide weighs about ` +
      `${show(1000 * listed.value)} g/m. Tension meters print g/m and mean it for each mm of width: write such a ` +
      `figure as "${show((1000 * listed.value) / width)} g/m/mm". A bare number is in kg/m.`,
  );
}

/** In kg/dm³: just outside the lightest metal and the heaviest. Plastics lie between. */
const [LIGHTEST, HEAVIEST] = [0.5, 23];

export const readDensity: Reader<number> = (cell, name) => {
  const density = positive("density")(cell, name);
  if (density >= LIGHTEST && density <= HEAVIEST) return density;
  const advice = typeof cell === "number" && cell / 1000 <= HEAVIEST && cell > HEAVIEST;
  throw badInput(
    `${name} is ${quote(cell)}, which is ${show(density)} kg/dm³, and no metal has that density: steel has 7.85. ` +
      (advice
        ? `Write ${cell / 1000}, or "${cell} kg/m3".`
        : 'Give it in kg/dm³, or with its unit, as in "7850 kg/m3".'),
  );
};
