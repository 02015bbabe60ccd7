// The rules that a layout keeps besides strength: bending, fit and tension.
import type { Range } from "../../../catalog/types";
import { SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import type { Finding } from "../checks";
import type { Measure, Plain } from "../finding";
import { checkClearance, widthFinding } from "../fit";
import { bendingFinding, wrapFinding, type RatedBelt } from "../judge";
import type { Point, Section } from "../rating/section";
import type { Station } from "./stations";
import type { Pulley } from "./pulleys";

export interface LayoutChecks {
  idlerDiameter: Measure & Pick<Pulley, "side">;
  idlerUnsourced: Pick<Pulley, "side"> & { range: Range };
  idlerTeeth: Measure;
  serviceForIdlers: Plain;
  /** No source gives a least diameter, so an idler is held to the least pulley's. */
  smallIdler: Measure;
  /** A tension that the user sets, against what the belt allows and against the calculated one. */
  overTensioned: Measure;
  underTensioned: Measure;
  /** The narrowest stock width with which a layout that fails would pass, if there is one. */
  passingWidth: { width?: number };
  openUnrated: Plain;
  /** What a layout still lacks before it can be built. */
  strengthUnchecked: { rated: boolean };
  offBelt: { teeth: number };
  unlistedBelt: { length: number };
}

/** `reversed` says that the belt runs on both its sides. */
export function checkBending(belt: Pick<RatedBelt, "section" | "sides">, station: Station, reversed: boolean): void {
  const { rater, range, profile } = belt.section;
  const { teeth, diameter, side } = station.pulley;
  const { bending } = rater;
  const { findings } = station;
  const bent = teeth && bendingFinding(belt, teeth, reversed ? "yes" : "no");
  if (bent) findings.push(bent);
  const wrapped = station.power && wrapFinding(belt.section, station.wrap);
  if (wrapped) findings.push(wrapped);
  if (!diameter) return;
  const least = side === "back" ? bending?.backIdler : bending?.insideIdler;
  if (least === undefined) {
    findings.push({ check: "idlerUnsourced", severity: "note", side, range });
    const needed = pitchDiameter(profile.pitch, rater.minTeeth);
    if (diameter < needed)
      findings.push({ check: "smallIdler", severity: "warn", needed, allowed: diameter, unit: "mm" });
    return;
  }
  const severity = diameter >= least ? "ok" : bending?.binding ? "fail" : "warn";
  const source = bending?.basis;
  findings.push({ check: "idlerDiameter", side, severity, needed: least, allowed: diameter, unit: "mm", source });
}

/** The limits on teeth and speed, which hold for a pulley whether or not it carries power. */
export function checkRunning({ rater }: Section, station: Station, point: Point): void {
  const { idlerTeeth, basis: source } = rater.bending ?? {};
  if (idlerTeeth && !station.power && point.teeth < rater.minTeeth) {
    const measure = { needed: idlerTeeth, allowed: point.teeth, unit: "teeth", source } as const;
    if (point.teeth < idlerTeeth) station.findings.push({ check: "idlerTeeth", severity: "warn", ...measure });
    return;
  }
  const limits = rater.limits({ ...point, teethInMesh: point.teeth }, false);
  if (typeof limits === "function") station.findings.push(limits());
  else if (station.rpm) station.findings.push(...rater.warnings(point.teeth, point.rpm, 0));
}

/** The belt's width on each pulley, and each pulley's room beside those after it. */
export function checkRoom(section: Section, stations: readonly Station[], width: number): void {
  stations.forEach(({ pulley: { teeth: z1, x, y }, findings }, index) => {
    if (!z1) return;
    findings.push(widthFinding(section.profile.pitch, z1, width));
    for (const { pulley } of stations.slice(index + 1)) {
      const centre = Math.hypot(pulley.x - x, pulley.y - y);
      if (pulley.teeth) checkClearance({ section, width, geometry: { z1, z2: pulley.teeth, centre } }, findings);
    }
  });
}

/** Our figure: a tension below this share of the calculated one is far too low. */
const LEAST_TENSION = 0.5;

/** A tension that the user sets. The belt must bear it, and it must keep the teeth in mesh. */
export function tensionFindings({ rater }: Section, tension: number, width?: number, calculated = 0): Finding[] {
  const findings: Finding[] = [];
  const most = width ? rater.allowedTension?.(width) : undefined;
  if (most) {
    const severity = tension > most.value * (1 + SLACK) ? "fail" : "ok";
    findings.push({
      check: "overTensioned",
      severity,
      needed: tension,
      allowed: most.value,
      unit: "N",
      source: most.basis,
    });
  }
  if (tension < LEAST_TENSION * calculated)
    findings.push({ check: "underTensioned", severity: "warn", needed: calculated, allowed: tension, unit: "N" });
  return findings;
}
