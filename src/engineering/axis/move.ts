// The move of an axis, and that move as its motor feels it.
import { SLACK } from "../../base/lookup";
import type { Reason } from "../checks";
import { cycleFault, motionOf, type Motion, type Timing } from "../motion/motor";
import type { Mechanics } from "./axis";
import { liftingForce, steadyPull, type AxisDuty } from "./duty";

export interface MoveCauses {
  longStroke: { stroke: number; travel: number; carriage: number };
  longCarriage: { carriage: number; centre: number };
}

/** The speed that the load reaches: √(a·s) when its stroke is too short for the one asked. */
export const topSpeed = ({ speed, acceleration, stroke }: AxisDuty): number =>
  stroke ? Math.min(speed, Math.sqrt((acceleration * stroke) / 1000)) : speed;

/** A stroke in mm that speeds up, runs and brakes for a third of its time each: s = v·2t/3. */
export function moveInThirds(stroke: number, time: number): Pick<AxisDuty, "speed" | "acceleration"> {
  const speed = (1.5 * stroke) / 1000 / time;
  return { speed, acceleration: (3 * speed) / time };
}

export function timingOf(duty: AxisDuty): Timing {
  const { acceleration, stroke, cycle } = duty;
  const speed = topSpeed(duty);
  const ramp = acceleration > 0 ? speed / acceleration : 0;
  return { ramp, run: stroke && Math.max(0, stroke / 1000 / speed - ramp), cycle };
}

/** How far the load can move. A conveyor's goods come and go, so its stroke has no end. */
export const travelOf = ({ centre, carriage = 0 }: AxisDuty): number => centre - carriage;

/** Why the move cannot be made, if it cannot. */
export function moveFault(duty: AxisDuty): Reason | undefined {
  const { kind, centre, stroke, carriage = 0 } = duty;
  const travel = travelOf(duty);
  if (travel <= 0) return { cause: "longCarriage", carriage, centre };
  if (stroke && kind !== "conveyor" && stroke > travel + SLACK)
    return { cause: "longStroke", stroke, travel, carriage };
  return cycleFault(timingOf(duty));
}

/** The motor's torque over the pulley's is the inverse of this. */
export const gearingOf = ({ ratio = 1, efficiency = 100 }: AxisDuty): number => (ratio * efficiency) / 100;

/** The greatest torque that the motor can put on the pulley, where that is known. */
export const peakAtPulley = (duty: AxisDuty): number | undefined =>
  Math.max(duty.peakTorque ?? 0, (duty.motorPeak ?? 0) * gearingOf(duty)) || undefined;

const OF_THE_MOTOR = [
  "ratio",
  "efficiency",
  "gearInertia",
  "stroke",
  "motorInertia",
  "motorTorque",
  "motorPeak",
] as const;

/** Undefined unless the duty says something of its gearbox, its move or its motor. */
export function axisMotion({ duty, diameter, point, inertia }: Omit<Mechanics, "motion">): Motion | undefined {
  if (OF_THE_MOTOR.every((name) => duty[name] === undefined)) return undefined;
  const { ratio = 1, gearInertia = 0 } = duty;
  const atMotor = (pull: number): number => (pull * diameter) / 2000 / gearingOf(duty);
  const steadyTorque = atMotor(steadyPull(duty));
  // Yaskawa has a vertical axis hold its steady torque at rest.
  const holdingTorque = duty.kind === "lift" ? steadyTorque : atMotor(liftingForce(duty));
  const inertias = { nearInertia: gearInertia, farInertia: inertia };
  return motionOf({ ...timingOf(duty), ...inertias, rpm: point.rpm * ratio, ratio, steadyTorque, holdingTorque }, duty);
}
