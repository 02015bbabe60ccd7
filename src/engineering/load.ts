// What a drive has to do, and what that asks of its belt.
import { SLACK } from "../base/lookup";
import type { Machine } from "../parts/machines";
import { Fault, type Finding } from "./checks";
import type { Measure, Plain } from "./finding";
import { beltSpeed, effectivePull, pullOfTorque, torqueOf } from "./mechanics";
import type { RotaryDuty, RotaryMotion } from "./motion/rotary";
import type { Point, Section } from "./rating/section";
import { allowedPull, type Demand } from "./rating/strength";
import type { Service } from "./service/duty";
import { assumedStart, checksStartApart, extremesOf, serviceFactor } from "./service/factors";
import type { Mounting } from "./shafts";
import type { Surroundings } from "./surroundings";

/** Speed and start torque are the driver's. */
export interface Load extends Mounting, Surroundings, RotaryDuty {
  power: number;
  rpm: number;
  /** Without one the belt is held to the bare load, and the verdict is a warning at best. */
  service?: Service;
  /** The greatest torque of starting, braking or reversing. */
  startTorque?: number;
  /** It reverses, or starts and stops often. See `reverses`. */
  reversing?: boolean;
  idlers?: number;
}

/** A servo is taken to reverse unless the user says that it does not. */
export const reverses = ({ reversing, servo }: Pick<Load, "reversing" | "servo">): boolean =>
  reversing ?? servo ?? false;

export interface LoadChecks {
  noServiceFactor: Plain;
  assumedStart: { multiple: number };
  /** The machine's name fits several rows, of which the harshest is taken. */
  harshestMachine: { typed: string; machine: Machine; factor: number };
  /** The start torque that the belt can take, against the least that we ask. */
  startReserve: Measure & { running: number };
}

export interface LoadCauses {
  weakStart: { startTorque: number; running: number };
}

/** A torque that is copied from a nameplate is rounded. */
const ROUNDED = 1.005;

export function requireSoundStart({ power, rpm, startTorque }: Load): void {
  const running = torqueOf(power, rpm);
  if (startTorque && startTorque * ROUNDED < running)
    throw new Fault("input", { cause: "weakStart", startTorque, running });
}

/** The load with the peak of its move as its start torque, unless a greater one is given. */
export function withPeakOf(motion: RotaryMotion | undefined, load: Load): Load {
  // Without the load's inertia the peak is only that of the pulleys, and must not stand in for an assumed one.
  const peak = (load.inertia || load.motorPeak) && motion?.beltTorque;
  return peak && peak > (load.startTorque ?? 0) ? { ...load, startTorque: peak } : load;
}

export function demandOf(section: Section, z1: number, z2: number, load: Load): Demand {
  const { pitch } = section.profile;
  const pull = effectivePull(load.power, beltSpeed(pitch, z1, load.rpm));
  const service = load.service ?? 1;
  return {
    pull,
    startPull: load.startTorque ? pullOfTorque(load.startTorque, pitch, z1) : pull * assumedStart(section, service),
    service: serviceFactor(section, service, z2 / z1),
  };
}

/** What there is to say about the load: a missing service factor, and a start pull that is our assumption. */
export function loadFindings(load: Load, { pull, startPull }: Demand): Finding[] {
  const findings: Finding[] = load.service === undefined ? [{ check: "noServiceFactor", severity: "warn" }] : [];
  if (startPull > 0 && !load.startTorque)
    findings.push({ check: "assumedStart", severity: "note", multiple: startPull / pull });
  return findings;
}

/** Our figure: the multiple of the running torque that a belt should take at the start. */
export const START_RESERVE = 2;

/**
 * Some methods have low service factors because they check the start on its own. A bare factor with no start torque
 * would skip that check, so this finds what the belt could take. `running` is the driver's torque.
 */
export function startReserve(
  section: Section,
  point: Point,
  width: number,
  load: Load,
  demand: Demand,
): Finding | undefined {
  if (typeof load.service !== "number" || load.startTorque || !checksStartApart(section)) return undefined;
  const limits = section.rater.limits(point, true);
  if (typeof limits === "function") return undefined;
  let pull = Infinity;
  for (const limit of limits) {
    if (limit.load === "starting")
      pull = Math.min(pull, allowedPull(section.rater, limit, width) / (limit.factored ? demand.service : 1));
  }
  const running = torqueOf(load.power, load.rpm);
  const [needed, allowed] = [START_RESERVE * running, (running * pull) / demand.pull];
  const severity = needed > allowed * (1 + SLACK) ? "warn" : "note";
  return { check: "startReserve", severity, needed, allowed, unit: "Nm", running };
}

export function harshestFinding(
  section: Section,
  { service }: Load,
  ratio: number,
  factor: number,
): Finding | undefined {
  if (typeof service !== "object") return undefined;
  const machine = extremesOf(section, service, ratio)?.harshest.machine;
  return machine && { check: "harshestMachine", severity: "note", typed: service.machine.label, machine, factor };
}
