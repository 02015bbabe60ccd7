// The smallest change that makes a failing drive pass.
import { designationOf } from "../../parts/belt";
import { beltOf, type Drive, type Evaluation } from "../drive";
import { show } from "../../base/format";
import { firstWideEnough } from "../rating/strength";
import { DEFAULT_SECTIONS } from "../rating/sections";
import { sentenceIn, type UnitSystem } from "../../presenting/table";
import { requestOf } from "../../reading/request";
import { search } from "./search";

/** Tried in turn: speed and centre tolerances in per cent, and whether the profile may change. */
const STAGES = [
  { speedTol: 2, centreTol: 5, anyProfile: false },
  { speedTol: 5, centreTol: 15, anyProfile: false },
  { speedTol: 2, centreTol: 5, anyProfile: true },
  { speedTol: 5, centreTol: 15, anyProfile: true },
];

/** A wider stock belt on the same pulleys; or else other stock pulleys at about the same centre and ratio. */
function smallestFix({ drive, load, strength }: Evaluation): Drive | undefined {
  const { section, geometry, sides } = drive;
  const width = firstWideEnough(section.rater.stockWidths, strength.minWidth ?? Infinity);
  if (width < Infinity) return { section, geometry, width, sides };

  const rpm2 = (load.rpm * geometry.z1) / geometry.z2;
  const request = requestOf(
    { power: load.power, rpm1: load.rpm, rpm2, centre: geometry.centre, service: 1 },
    { count: 1 },
  );
  request.load = load;
  for (const { speedTol, centreTol, anyProfile } of STAGES) {
    request.speedTol = speedTol;
    request.centreTol = centreTol;
    request.sections = anyProfile ? DEFAULT_SECTIONS : [section];
    const [found] = search(request);
    if (found) return { ...found.drive, sides };
  }
  return undefined;
}

/** The fix in words. A wider belt is given by its designation alone. */
export function suggestionFor(evaluation: Evaluation, system: UnitSystem): string {
  const fix = smallestFix(evaluation);
  if (!fix) return "No stock drive at about this centre and ratio carries the load.";
  const { geometry, section } = fix;
  const belt = designationOf(beltOf(fix));
  if (geometry === evaluation.drive.geometry) return belt;
  const range = section.range === evaluation.drive.section.range ? "" : ` (${section.range.name})`;
  return `${belt}${range} on ${geometry.z1} and ${geometry.z2} teeth, at ${sentenceIn(system, `${show(geometry.centre)} mm`)}`;
}
