// A two-pulley drive that starts and stops an inertia: the torque on its belt, its motor, and its stiffness.
import type { Sourced } from "../../parts/figures";
import { springRateOf } from "../../parts/openBelts";
import { pitchDiameter } from "../../parts/profiles";
import type { Finding } from "../checks";
import type { Drive } from "../drive";
import type { Plain } from "../finding";
import { envelopeOf } from "../fit";
import type { Load } from "../load";
import { torqueOf } from "../mechanics";
import { discInertia } from "./discs";
import { motionOf, motorFindings, rampTorqueOf, type Motion, type MotorSheet } from "./motor";

export interface RotaryDuty extends MotorSheet {
  /** The load's at the driven shaft, in kg·cm². */
  inertia?: number;
  /** In s: to reach the speed, at that speed, and from one start to the next. */
  accelTime?: number;
  runTime?: number;
  cycle?: number;
}

export interface RotaryChecks {
  noAccelTime: Plain;
  noLoadInertia: Plain;
}

export interface RotaryMotion extends Motion {
  /** The greatest at the driving pulley, which the belt must take: that of speeding up, or the motor's own peak. */
  beltTorque?: number;
  /** At the driven shaft with the driver held, where the belt's spring rate is known. */
  torsion?: { springRate: Sourced; stiffness: number; naturalFrequency?: number };
}

type RotaryLoad = Load & RotaryDuty;
type Pulleys = Pick<Drive, "section" | "geometry" | "width">;

/** Both runs of the belt hold the pulley, each with half of its length: c = 4·EA·r²/L, in Nm/rad. */
function torsionOf({ section, geometry, width }: Pulleys, inertia?: number): RotaryMotion["torsion"] {
  const springRate = springRateOf(section, width);
  if (!springRate) return undefined;
  const stiffness =
    (springRate.value * pitchDiameter(section.profile.pitch, geometry.z2) ** 2) / geometry.length / 1000;
  return { springRate, stiffness, naturalFrequency: inertia && Math.sqrt((1e4 * stiffness) / inertia) / (2 * Math.PI) };
}

/** Undefined unless the load says something of its inertia, its move or its motor. */
export function rotaryMotion(drive: Pulleys, load: RotaryLoad): RotaryMotion | undefined {
  const { rpm, inertia, accelTime = 0, runTime, cycle, motorInertia, motorTorque, motorPeak } = load;
  const timed = cycle && runTime !== undefined;
  if (!(inertia || accelTime || timed || motorInertia || motorTorque || motorPeak)) return undefined;
  const { section, geometry, width } = drive;
  const pulley = (teeth: number, bore = 0): number => discInertia(envelopeOf(section, teeth, width).rim, bore, width);
  const steadyTorque = torqueOf(load.power, rpm);
  const motion = motionOf(
    {
      rpm,
      ratio: geometry.z2 / geometry.z1,
      nearInertia: pulley(geometry.z1, load.shaft1),
      farInertia: pulley(geometry.z2, load.shaft2) + (inertia ?? 0),
      steadyTorque,
      holdingTorque: 0,
      ramp: accelTime,
      run: runTime,
      cycle: timed ? cycle : undefined,
    },
    load,
  );
  const starting = accelTime && steadyTorque + rampTorqueOf(motion.inertia, rpm, accelTime);
  return {
    ...motion,
    beltTorque: Math.max(starting, motorPeak ?? 0) || undefined,
    torsion: torsionOf(drive, inertia && motion.farInertia),
  };
}

/** A motor is not passed on a peak that leaves out the load's inertia, or the time in which it is started. */
export function rotaryFindings({ section }: Pulleys, load: RotaryLoad, motion: Motion, reversing: boolean): Finding[] {
  const { inertia, accelTime, motorInertia, motorPeak } = load;
  const findings = motorFindings(section.catalogue, motion, load, reversing);
  if (inertia && !accelTime) findings.push({ check: "noAccelTime", severity: motorPeak ? "warn" : "note" });
  if (!inertia && (accelTime || motorInertia)) findings.push({ check: "noLoadInertia", severity: "warn" });
  return findings;
}
