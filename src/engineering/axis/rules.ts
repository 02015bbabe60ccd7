// The checks of an axis, and what its designer should know besides.
import { SLACK } from "../../base/lookup";
import { pulleyAvailability } from "../../parts/pulleys";
import type { Finding } from "../checks";
import type { Measure, Plain } from "../finding";
import { boreFinding, checkClearance, widthFinding } from "../fit";
import { motorFindings } from "../motion/motor";
import type { Limit } from "../rating/section";
import { rulesOf, tensionShare, type Mechanics } from "./axis";
import { balancedWeight } from "./duty";
import { topSpeed, travelOf } from "./move";
import { leastTeethOf } from "./stock";

export interface AxisChecks {
  /** Tension and design pull together. */
  cords: Measure;
  /** The same is more than one maker allows even its endless belts. */
  makersCords: Measure;
  /** The design pull alone, of a rubber belt. */
  workingPull: Measure;
  /** Tension and design pull together are more than the working pull, and no source says what the cords take. */
  unknownCords: Measure;
  /** The user's own against the calculated one. With `slack`, against that at which a span goes slack. */
  ownTension: Measure & { slack: boolean };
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
  triangularMove: { speed: number };
  counterweight: Plain;
  /** The pulley's greatest bore, and the shaft that a motor or gearbox of that torque usually has. */
  usualShaft: { bore: number; shaft: number };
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

function checkCords({ belt, duty, tension, designPull, allowable }: Mechanics, findings: Finding[]): void {
  const { workingPull, endless } = belt;
  if (workingPull) {
    const pull = held(designPull, workingPull.value, "N", workingPull.basis);
    findings.push({ check: "workingPull", ...pull, bearsLoad: true });
  }
  const cords = held(tension + designPull + balancedWeight(duty), allowable, "N", belt.allowable.basis);
  if (belt.allowable === workingPull && cords.severity === "fail")
    return void findings.push({ check: "unknownCords", ...cords, severity: "warn" });
  findings.push({ check: "cords", ...cords, bearsLoad: true });
  if (endless && cords.severity === "ok") {
    const doubt = held(cords.needed, (allowable * endless.value) / belt.allowable.value, "N", endless.basis);
    if (doubt.severity === "fail") findings.push({ check: "makersCords", ...doubt, severity: "warn" });
  }
}

/** Too little for the bare pull fails, since teeth then jump. Too little for the design pull warns. */
function ownTensionFinding({ duty, pull, tension, wantedTension }: Mechanics): Finding {
  const bare = held((pull * tensionShare(duty)) / duty.belts, tension, "N");
  if (bare.severity === "fail") return { check: "ownTension", ...bare, slack: true };
  const wanted = held(wantedTension, tension, "N");
  return { check: "ownTension", ...wanted, severity: wanted.severity === "ok" ? "ok" : "warn", slack: false };
}

export function checksOf(axis: Mechanics): Finding[] {
  const { stock, duty, motion } = axis;
  const { catalogue } = stock.section;
  const { peakTorque, minFrequency, maxDeflection } = duty;
  const findings: Finding[] = [];
  checkTeeth(axis, findings);
  checkCords(axis, findings);
  if (duty.tension) findings.push(ownTensionFinding(axis));
  const [speed, { value: fastest, basis }] = [topSpeed(duty), rulesOf(catalogue).highestSpeed];
  if (speed > fastest) findings.push({ check: "axisSpeed", ...held(speed, fastest, "m/s", basis) });
  if (peakTorque) findings.push({ check: "motorTorque", ...held(axis.torque, peakTorque, "Nm") });
  if (minFrequency) findings.push({ check: "naturalFrequency", ...held(minFrequency, axis.naturalFrequency, "Hz") });
  if (maxDeflection) findings.push({ check: "deflection", ...held(axis.deflection, maxDeflection, "mm") });
  checkPulleys(axis, findings);
  if (motion) findings.push(...motorFindings(catalogue, motion, duty, duty.kind !== "conveyor"));
  return findings;
}

export function notesOn({ stock, teeth, point, idler, belt, duty, shaft }: Mechanics): Finding[] {
  const { section } = stock;
  const { kind, speed, acceleration, belts } = duty;
  const severity = "note";
  const notes: Finding[] = [];
  if (duty.incline > 0) notes.push({ check: "brokenBelt", severity });
  if (duty.counterweight) notes.push({ check: "counterweight", severity });
  if (belts > 1) notes.push({ check: "sharedLoad", severity, belts });
  if (idler) notes.push({ check: "omegaIdlers", severity, diameter: idler });
  const travel = (1000 * speed ** 2) / acceleration;
  if (topSpeed(duty) < speed * (1 - SLACK)) notes.push({ check: "triangularMove", severity, speed: topSpeed(duty) });
  else if (kind !== "conveyor" && acceleration > 0 && travel > travelOf(duty) + SLACK)
    notes.push({ check: "shortTravel", severity, travel });
  if (stock.rubber) notes.push(...section.rater.notes(point, belt.width));
  else if (section.range.material === "rubber") notes.push({ check: "steelCords", severity });
  if (kind !== "conveyor") notes.push({ check: "softerAxis", severity });
  if (!shaft.given) notes.push({ check: "assumedShafts", severity, shafts: [shaft, undefined] });
  const availability = pulleyAvailability(section, teeth, belt.width);
  if (availability !== "stock") notes.push({ check: "pulleySupply", severity, teeth, availability });
  return notes;
}
