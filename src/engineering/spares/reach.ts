// The other stock belts that a drive could run on its own pulleys.
import { firstAtLeast, SLACK } from "../../base/lookup";
import { perConstruction } from "../../parts/catalogue";
import { listedLengths } from "../../parts/stock";
import type { Evaluation } from "../drive";
import { evaluateExisting } from "../existing";
import { geometryOf, solveCentre, touchingCentre } from "../geometry";

/** The centre distances between which a drive can be set, in mm. */
export interface Travel {
  least: number;
  most: number;
}

export interface Substitute {
  length: number;
  /** How far the centre moves, in mm. */
  shift: number;
  /** The drive passes with a warning that it does not have now. */
  warns: boolean;
}

export const stockLengths = perConstruction((construction): number[] =>
  listedLengths(construction).flatMap(({ availability, length }) => (availability === "stock" ? length : [])),
);

function substituteOf({ drive, load, findings }: Evaluation, length: number, travel: Travel): Substitute | undefined {
  const { z1, z2, centre: now } = drive.geometry;
  const { pitch } = drive.section.profile;
  const centre = solveCentre(pitch, z1, z2, length);
  const fits = centre > touchingCentre(pitch, z1, z2) && length > pitch * Math.max(z1, z2);
  if (!fits || centre < travel.least - SLACK || centre > travel.most + SLACK) return undefined;
  const after = evaluateExisting({ ...drive, geometry: geometryOf(pitch, z1, z2, centre, length) }, load);
  if (after.verdict === "FAIL") return undefined;
  const warned = findings.flatMap(({ check, severity }) => (severity === "warn" ? check : []));
  const warns = after.findings.some(({ check, severity }) => severity === "warn" && !warned.includes(check));
  return { length, shift: Math.abs(centre - now), warns };
}

/**
 * The stock belts that a drive which passes can take instead of its own, shortest first. Each check only gets better
 * or only gets worse with length, so they are an unbroken run on either side of its own belt. The lists are of
 * single-sided belts, so a double-sided one has none.
 */
export function substitutesFor(evaluation: Evaluation, travel: Travel): Substitute[] {
  const { section, geometry, sides } = evaluation.drive;
  if (sides > 1 || travel.least >= travel.most) return [];
  const lengths = stockLengths(section);
  const run = (from: number, step: number): Substitute[] => {
    const found: Substitute[] = [];
    for (let index = from; index >= 0 && index < lengths.length; index += step) {
      const substitute = substituteOf(evaluation, lengths[index] as number, travel);
      if (!substitute) break;
      found.push(substitute);
    }
    return found;
  };
  const half = section.profile.pitch / 2;
  const shorter = run(firstAtLeast(lengths, geometry.length - half) - 1, -1);
  return [...shorter.reverse(), ...run(firstAtLeast(lengths, geometry.length + half), 1)];
}
