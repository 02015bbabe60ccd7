// What there is to say of a timing belt drive because it replaces another.
import { SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import type { Finding } from "../checks";
import { DEFAULT_RESERVE } from "../design/request";
import type { Drive, Evaluation } from "../drive";
import { governing, utilisationOf, type Plain } from "../finding";
import type { Known, Wheels } from "./old";
import type { Job } from "./replace";
import { EVERY_DAY } from "./saving";

/** A figure of the old drive, as measured and as it follows from the parts. */
interface Discord {
  measured: number;
  calculated: number;
}

export interface Oversize {
  end: "driver" | "driven";
  diameter: number;
  old: number;
}

export interface RetrofitChecks {
  oldCentre: Discord & { chain: boolean };
  oldSpeed: Discord;
  oldHours: { hours: number; hoursPerYear: number };
  /** The speed changes by this many per cent. */
  slowerFan: { change: number; exponent: number };
  fasterFan: { change: number; exponent: number };
  guard: { pulleys: Oversize[] };
  unknownGuard: Plain;
  /** In per cent of its rating. */
  littleReserve: { utilisation: number };
  unnamedMachine: Plain;
  calculatedSpeed: { slip: number };
  plateSpeed: Plain;
  stiffFrame: Plain;
  flywheel: Plain;
  chainPull: Plain;
}

/** Our figures: how far the speed may change, how much larger a pulley may be, and how far two figures may differ. */
export const [SPEED_BAND, GUARD_ROOM] = [0.02, 1.1];
const AGREEMENT = 0.05;

/** The new pulleys that may not go inside the old guard. */
export function oversized({ section, geometry }: Drive, [driver, driven]: Wheels): Oversize[] {
  const { pitch } = section.profile;
  const pulleys: Oversize[] = [
    { end: "driver", diameter: pitchDiameter(pitch, geometry.z1), old: driver.outside },
    { end: "driven", diameter: pitchDiameter(pitch, geometry.z2), old: driven.outside },
  ];
  return pulleys.filter(({ diameter, old }) => diameter > old * GUARD_ROOM * (1 + SLACK));
}

const discordOf = ({ value, calculated = value }: Known): Discord | undefined =>
  Math.abs(value / calculated - 1) > AGREEMENT ? { measured: value, calculated } : undefined;

/** Where the old drive's own figures contradict each other. */
export function oldFindings({ old: { belt, centre, speed }, use: { hours, hoursPerYear } }: Job): Finding[] {
  const [ofCentre, ofSpeed] = [discordOf(centre), discordOf(speed)];
  const findings: Finding[] = [];
  if (ofCentre) findings.push({ check: "oldCentre", severity: "warn", ...ofCentre, chain: belt.kind === "chain" });
  if (ofSpeed) findings.push({ check: "oldSpeed", severity: "warn", ...ofSpeed });
  if (hours && hoursPerYear && hoursPerYear > hours * (EVERY_DAY + 1))
    findings.push({ check: "oldHours", severity: "warn", hours, hoursPerYear });
  return findings;
}

function speedFindings({ driven: { neverFaster, exponent }, request }: Job, change: number): Finding[] {
  if (neverFaster && change > 0) return [{ check: "fasterFan", severity: "warn", change, exponent }];
  const unasked = !request.minRpm2 && !request.maxRpm2 && change < -100 * (SPEED_BAND + 2 * SLACK);
  return unasked ? [{ check: "slowerFan", severity: "warn", change, exponent }] : [];
}

/** Those of the frame, the flywheel and the gearbox are from Gates' PowerGrip GT3 manual, pp. 170–171. */
function cautionsFor({ old: { belt, speed, slip }, driven }: Job): Finding[] {
  const [isChain, findings]: [boolean, Finding[]] = [belt.kind === "chain", []];
  if (!driven.named) findings.push({ check: "unnamedMachine", severity: "note" });
  if (driven.neverFaster && speed.measured) findings.push({ check: "plateSpeed", severity: "note" });
  else if (driven.neverFaster && !isChain) findings.push({ check: "calculatedSpeed", severity: "note", slip });
  if (driven.fan) findings.push({ check: "stiffFrame", severity: "note" });
  if (driven.pulsing && !isChain) findings.push({ check: "flywheel", severity: "note" });
  if (isChain) findings.push({ check: "chainPull", severity: "note" });
  return findings;
}

function reserveFindings({ request: { reserve = DEFAULT_RESERVE } }: Job, { findings }: Evaluation): Finding[] {
  const worst = governing(findings);
  const utilisation = 100 * ((worst && utilisationOf(worst)) ?? 0);
  return utilisation > (100 - reserve) * (1 + SLACK) ? [{ check: "littleReserve", severity: "note", utilisation }] : [];
}

export function retrofitFindings(job: Job, found: Evaluation, speedChange: number): Finding[] {
  const { wheels } = job.old;
  const findings = [...oldFindings(job), ...speedFindings(job, speedChange)];
  const pulleys = wheels && oversized(found.drive, wheels);
  if (!pulleys) findings.push({ check: "unknownGuard", severity: "note" });
  else if (pulleys.length > 0) findings.push({ check: "guard", severity: "warn", pulleys });
  return [...findings, ...reserveFindings(job, found), ...cautionsFor(job)];
}
