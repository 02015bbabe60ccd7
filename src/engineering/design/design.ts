// Ranked drives, evaluated in full.
import { pulleyAvailability } from "../../parts/pulleys";
import { borrowsLists, lengthAvailability, type Availability } from "../../parts/stock";
import { Fault, type Finding } from "../checks";
import type { Drive, Evaluation } from "../drive";
import type { Plain } from "../finding";
import { priceOf, type Price } from "../purchasing/price";
import { estimateOf } from "./cost";
import { diagnose } from "./diagnose";
import type { Candidate } from "./ranking";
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
  /** Which of the ranking's wishes it misses. Lower is better. */
  grade: number;
  /** Its price, if the stock prices it wholly, and otherwise our estimate, which is not money. */
  cost: number;
  /** Undefined unless the stock has prices. */
  price?: Price;
}

function supplyFindings({ section, geometry, width }: Drive, request: Request): Finding[] {
  const findings: Finding[] = [];
  const belt = request.stock ? "stock" : lengthAvailability(section, geometry.beltTeeth);
  if (belt !== "stock") findings.push({ check: "beltSupply", severity: "note", availability: belt });
  for (const teeth of new Set([geometry.z1, geometry.z2])) {
    const isOwn = request.stock?.pulleyItems(section, teeth, width).length;
    const availability = isOwn ? "stock" : pulleyAvailability(section, teeth, width);
    if (availability !== "stock") findings.push({ check: "pulleySupply", severity: "note", teeth, availability });
  }
  if (!request.stock && borrowsLists(section)) findings.push({ check: "borrowedLists", severity: "note" });
  return findings;
}

export function designOf({ evaluation, z1, z2, speedError, grade }: Candidate, request: Request): Design {
  const price = priceOf(evaluation, request.stock);
  return Object.assign(evaluation, {
    outputSpeed: (request.load.rpm * z1) / z2,
    speedError,
    ordering: supplyFindings(evaluation.drive, request),
    grade,
    cost: price?.total ?? estimateOf(evaluation.drive),
    price,
  });
}

/** The drives that meet a request, best first. Empty when nothing fits. */
export const findDesigns = (request: Request): Design[] => search(request).map((found) => designOf(found, request));

/** The same, but when nothing fits it throws the reason. */
export function design(request: Request): Design[] {
  const designs = findDesigns(request);
  if (designs.length === 0) throw new Fault("unavailable", { cause: "noDrive", diagnosis: diagnose(request) });
  return designs;
}
