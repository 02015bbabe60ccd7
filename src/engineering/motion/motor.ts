// What a move asks of its motor, by Yaskawa's method, and whether the motor's data sheet allows it.
// Units: rpm, s, Nm, kg·cm².
import { SLACK } from "../../base/lookup";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import { sourced, type Sourced } from "../../parts/figures";
import type { Finding, Reason } from "../checks";
import type { Measure, Plain } from "../finding";
import { accelerationTorque } from "../mechanics";

/** From the motor's data sheet: its own inertia, and its rated and peak torque. */
export interface MotorSheet {
  motorInertia?: number;
  motorTorque?: number;
  motorPeak?: number;
}

/** A move speeds up and brakes in equal times. The motor then rests until the cycle is over. */
export interface Timing {
  ramp: number;
  run?: number;
  cycle?: number;
}

/** A load as its motor feels it. */
export interface MotorLoad extends Timing {
  rpm: number;
  /** The motor's speed over that of the load's shaft. */
  ratio: number;
  /** Of what turns at the motor's own speed, and at its own shaft of what lies behind the ratio. */
  nearInertia: number;
  farInertia: number;
  /** At constant speed, and at rest. */
  steadyTorque: number;
  holdingTorque: number;
}

export interface Motion extends MotorLoad {
  /** The load's at the motor, without the motor's own. */
  inertia: number;
  inertiaRatio?: number;
  /** What speeding up adds to the steady torque, and braking takes from it. */
  rampTorque: number;
  peakTorque: number;
  /** Known only with a cycle. */
  rmsTorque?: number;
}

export interface MotorChecks {
  motorPeak: Measure & { share: number };
  /** Without a cycle it is the steady torque that is held to the rated one. */
  motorRms: Measure & { share: number; steady: boolean };
  /** `mended` is the ratio that would bring it within the limit, if any would. */
  inertiaRatio: Measure & { most: number; mended?: number };
  noCycle: Plain;
  noMotorInertia: Plain;
}

export interface MotorCauses {
  shortCycle: { cycle: number; move: number };
}

export const moveTime = ({ ramp, run = 0 }: Timing): number => 2 * ramp + run;

/** M = J·ω/t. A load that is never accelerated has no ramp. */
export const rampTorqueOf = (inertia: number, rpm: number, ramp: number): number =>
  ramp > 0 ? accelerationTorque(inertia * 1e-4, rpm, ramp) : 0;

export function motionOf(load: MotorLoad, { motorInertia }: MotorSheet): Motion {
  const { rpm, ramp, run = 0, cycle, steadyTorque: steady } = load;
  const inertia = load.nearInertia + load.farInertia / load.ratio ** 2;
  const rampTorque = rampTorqueOf(inertia + (motorInertia ?? 0), rpm, ramp);
  const moving = ((steady + rampTorque) ** 2 + (steady - rampTorque) ** 2) * ramp + steady ** 2 * run;
  return {
    ...load,
    inertia,
    inertiaRatio: motorInertia && inertia / motorInertia,
    rampTorque,
    peakTorque: steady + rampTorque,
    rmsTorque: cycle && Math.sqrt((moving + load.holdingTorque ** 2 * Math.max(0, cycle - moveTime(load))) / cycle),
  };
}

/** A cycle that is typed to three digits may fall just short of its move. */
const ROUNDED = 1.005;

export function cycleFault(timing: Timing): Reason | undefined {
  const { cycle } = timing;
  const move = moveTime(timing);
  return cycle && cycle * ROUNDED < move ? { cause: "shortCycle", cycle, move } : undefined;
}

const limitsOf = perCatalogue((catalogue) => {
  const limit = (rule: string): Sourced => sourced(catalogue.table("servo.limits").row("Rule", rule), "Value");
  return {
    peak: limit("Peak torque / the motor's peak"),
    rms: limit("RMS torque / the motor's rated"),
    inertia: limit("Load's inertia / the motor's"),
  };
});

/** It fails above the data sheet's figure, and warns above the share of it that should be used. */
function torqueHeld(needed: number, allowed: number, { value: share, basis: source }: Sourced) {
  const used = needed / allowed - SLACK;
  const severity = used > 1 ? "fail" : used > share ? "warn" : "ok";
  return { severity, needed, allowed, unit: "Nm", source, share } as const;
}

function inertiaFinding(motion: Motion, motorInertia: number, { value: most, basis: source }: Sourced): Finding {
  const [needed, allowed] = [motion.inertia, most * motorInertia];
  const room = allowed - motion.nearInertia;
  const mended = room > 0 ? Math.ceil(10 * Math.sqrt(motion.farInertia / room)) / 10 : undefined;
  const severity = needed > allowed * (1 + SLACK) ? "warn" : "ok";
  return { check: "inertiaRatio", severity, needed, allowed, unit: "kg·cm²", source, most, mended };
}

/** `repeats` says that the motor starts and stops all day, so that its steady torque tells little of its heat. */
export function motorFindings(catalogue: Catalogue, motion: Motion, sheet: MotorSheet, repeats: boolean): Finding[] {
  const { motorInertia, motorTorque, motorPeak } = sheet;
  const { peakTorque, rmsTorque, steadyTorque, rampTorque } = motion;
  const findings: Finding[] = [];
  if (motorPeak) findings.push({ check: "motorPeak", ...torqueHeld(peakTorque, motorPeak, limitsOf(catalogue).peak) });
  if (motorTorque) {
    const { rms } = limitsOf(catalogue);
    const steady = rmsTorque === undefined;
    findings.push({ check: "motorRms", ...torqueHeld(rmsTorque ?? steadyTorque, motorTorque, rms), steady });
    // No cycle can heat a motor more than its peak torque all the time would.
    if (steady && rampTorque > 0 && peakTorque > rms.value * motorTorque)
      findings.push({ check: "noCycle", severity: repeats ? "warn" : "note" });
  }
  if (motorInertia) findings.push(inertiaFinding(motion, motorInertia, limitsOf(catalogue).inertia));
  else if ((motorPeak || motorTorque) && rampTorque > 0) findings.push({ check: "noMotorInertia", severity: "note" });
  return findings;
}
