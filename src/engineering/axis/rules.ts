// The checks of an axis, and what its designer should know besides.
import { SLACK } from "../../base/lookup";
import { pulleyAvailability } from "../../parts/pulleys";
import type { Finding } from "../checks";
import type { Measure, Plain } from "../finding";
import { boreFinding, checkClearance, widthFinding } from "../fit";
import type { Limit } from "../rating/section";
import { rulesOf, type Mechanics } from "./axis";
import { leastTeethOf } from "./stock";

export interface AxisChecks {
  /** Tension and design pull together. */
  cords: Measure;
  /** The same is more than one maker allows even its endless belts. */
  makersCords: Measure;
  axisTeeth: Measure & { reversed: boolean };
  axisSpeed: Measure;
  motorTorque: Measure;
  naturalFrequency: Measure;
  deflection: Measure;
  brokenBelt: Plain;
  softerAxis: Plain;
  sharedLoad: { belts: number };
  /** The profile is also sold in rubber, which is far weaker. */
  steelCords: Plain;
  omegaIdlers: { diameter: number };
  shortTravel: { travel: number };
}

const held = (needed: number, allowed: number, unit: Measure["unit"], source?: string) =>
  ({ severity: needed > allowed * (1 + SLACK) ? "fail" : "ok", needed, allowed, unit, source }) as const;

function checkTeeth({ stock, rating, belt, point, factoredPull, peakPull }: Mechanics, findings: Finding[]): void {
  if (typeof rating === "function") return void findings.push(rating());
  const { section } = stock;
  const { scale, curve, source } = rating;
  const allowed = scale * (curve[stock.belts.indexOf(belt)] as number);
  const check = (needed: number, load: Limit["load"]): void => {
    const limit: Limit = { check: "toothShear", load, factored: load === "running", scale, curve, source };
    findings.push({ check: "pull", ...held(needed, allowed, "N", source), bearsLoad: true, section, limit });
  };
  check(factoredPull, "running");
  // A motor brakes from full speed with its peak torque, so the rating is that of the same speed.
  if (peakPull) check(peakPull, "starting");
  if (stock.rubber) findings.push(...section.rater.warnings(point.teeth, point.rpm, 0));
}

function checkPulleys({ stock, teeth, diameter, idler, belt, duty, shaft }: Mechanics, findings: Finding[]): void {
  const { section } = stock;
  const { width } = belt;
  const { centre } = duty;
  const reversed = duty.kind === "omega";
  const { value: least, basis } = leastTeethOf(stock, duty.kind);
  findings.push({ check: "axisTeeth", ...held(least, teeth, "teeth", basis), reversed });
  findings.push(widthFinding(section.profile.pitch, teeth, width));
  if (reversed) findings.push({ check: "clearance", ...held(diameter + 2 * idler, centre, "mm"), between: "rims" });
  else checkClearance({ section, width, geometry: { z1: teeth, z2: teeth, centre } }, findings);
  findings.push(boreFinding(section, teeth, width, shaft, "driver"));
}

export function checksOf(axis: Mechanics): Finding[] {
  const { stock, belt, duty } = axis;
  const { peakTorque, minFrequency, maxDeflection } = duty;
  const findings: Finding[] = [];
  checkTeeth(axis, findings);
  const cords = held(axis.tension + axis.designPull, axis.allowable, "N", belt.allowable.basis);
  findings.push({ check: "cords", ...cords, bearsLoad: true });
  if (belt.endless && cords.severity === "ok") {
    const allowed = (axis.allowable * belt.endless.value) / belt.allowable.value;
    const doubt = held(cords.needed, allowed, "N", belt.endless.basis);
    if (doubt.severity === "fail") findings.push({ check: "makersCords", ...doubt, severity: "warn" });
  }
  const { value: fastest, basis } = rulesOf(stock.section.catalogue).highestSpeed;
  if (duty.speed > fastest) findings.push({ check: "axisSpeed", ...held(duty.speed, fastest, "m/s", basis) });
  if (peakTorque) findings.push({ check: "motorTorque", ...held(axis.torque, peakTorque, "Nm") });
  if (minFrequency) findings.push({ check: "naturalFrequency", ...held(minFrequency, axis.naturalFrequency, "Hz") });
  if (maxDeflection) findings.push({ check: "deflection", ...held(axis.deflection, maxDeflection, "mm") });
  checkPulleys(axis, findings);
  return findings;
}

export function notesOn({ stock, teeth, point, idler, belt, duty, shaft }: Mechanics): Finding[] {
  const { section } = stock;
  const { kind, speed, acceleration, belts } = duty;
  const severity = "note";
  const notes: Finding[] = [];
  if (duty.incline > 0) notes.push({ check: "brokenBelt", severity });
  if (belts > 1) notes.push({ check: "sharedLoad", severity, belts });
  if (idler) notes.push({ check: "omegaIdlers", severity, diameter: idler });
  const travel = (1000 * speed ** 2) / acceleration;
  if (kind !== "conveyor" && acceleration > 0 && travel > duty.centre)
    notes.push({ check: "shortTravel", severity, travel });
  if (stock.rubber) notes.push(...section.rater.notes(point, belt.width));
  else if (section.range.material === "rubber") notes.push({ check: "steelCords", severity });
  if (kind !== "conveyor") notes.push({ check: "softerAxis", severity });
  if (!shaft.given) notes.push({ check: "assumedShafts", severity, shafts: [shaft, undefined] });
  const availability = pulleyAvailability(section, teeth, belt.width);
  if (availability !== "stock") notes.push({ check: "pulleySupply", severity, teeth, availability });
  return notes;
}
