// Ranked drives, evaluated in full.
import { pulleyAvailability } from "../../parts/pulleys";
import { borrowsLists, lengthAvailability, type Availability } from "../../parts/stock";
import { Fault, type Finding } from "../checks";
import type { Drive, Evaluation } from "../drive";
import type { Plain } from "../finding";
import { diagnose } from "./diagnose";
import type { Request } from "./request";
import { search } from "./search";

export interface SupplyChecks {
  beltSupply: { availability: Availability };
  pulleySupply: { teeth: number; availability: Availability };
  borrowedLists: Plain;
}

export interface Design extends Evaluation {
  outputSpeed: number;
  /** Per cent by which the output is too fast. */
  speedError: number;
  /** Which parts are not from stock. */
  ordering: Finding[];
}

function supplyFindings({ section, geometry, width }: Drive, request: Request): Finding[] {
  const findings: Finding[] = [];
  const belt = request.stock ? "stock" : lengthAvailability(section, geometry.beltTeeth);
  if (belt !== "stock") findings.push({ check: "beltSupply", severity: "note", availability: belt });
  for (const teeth of new Set([geometry.z1, geometry.z2])) {
    const availability = pulleyAvailability(section, teeth, width);
    if (availability !== "stock") findings.push({ check: "pulleySupply", severity: "note", teeth, availability });
  }
  if (!request.stock && borrowsLists(section)) findings.push({ check: "borrowedLists", severity: "note" });
  return findings;
}

/** The drives that meet a request, best first. Empty when nothing fits. */
export const findDesigns = (request: Request): Design[] =>
  search(request).map(({ evaluation, z1, z2, speedError }) =>
    Object.assign(evaluation, {
      outputSpeed: (request.load.rpm * z1) / z2,
      speedError,
      ordering: supplyFindings(evaluation.drive, request),
    }),
  );

/** The same, but when nothing fits it throws the reason. */
export function design(request: Request): Design[] {
  const designs = findDesigns(request);
  if (designs.length === 0) throw new Fault("unavailable", { cause: "noDrive", diagnosis: diagnose(request) });
  return designs;
}
