// The smallest change that makes a failing drive pass.
import type { Drive, Evaluation } from "../drive";
import { defaultSections } from "../rating/sections";
import { firstWideEnough } from "../rating/strength";
import { requestFor } from "./request";
import { search } from "./search";

/** Tried in turn: speed and centre tolerances in per cent, and whether the profile may change. */
const STAGES = [
  { speedTol: 2, centreTol: 5, anyProfile: false },
  { speedTol: 5, centreTol: 15, anyProfile: false },
  { speedTol: 2, centreTol: 5, anyProfile: true },
  { speedTol: 5, centreTol: 15, anyProfile: true },
];

/** A wider stock belt on the same pulleys; or else other stock pulleys at about the same centre and ratio. */
export function smallestFix({ drive, load, strength }: Evaluation): Drive | undefined {
  const { section, geometry, sides } = drive;
  const width = firstWideEnough(section.rater.stockWidths, strength.minWidth ?? Infinity);
  if (width < Infinity) return { section, geometry, width, sides };

  const rpm2 = (load.rpm * geometry.z1) / geometry.z2;
  const request = requestFor(section.catalogue, load, rpm2, geometry.centre, { count: 1 });
  for (const { speedTol, centreTol, anyProfile } of STAGES) {
    request.speedTol = speedTol;
    request.centreTol = centreTol;
    request.sections = anyProfile ? defaultSections(section.catalogue) : [section];
    const [found] = search(request);
    if (found) return { ...found.drive, sides };
  }
  return undefined;
}
