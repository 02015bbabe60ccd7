// What an axis is asked to do. Units: kg, m/s, m/s², mm, N, Nm, degrees, Hz, s, kg·cm².
import type { MotorSheet } from "../motion/motor";

export const KINDS = ["slide", "lift", "omega", "conveyor"] as const;
export type AxisKind = (typeof KINDS)[number];

export const GRAVITY = 9.80665;

export interface AxisDuty extends MotorSheet {
  kind: AxisKind;
  mass: number;
  speed: number;
  acceleration: number;
  /** Between the pulleys, or in an omega drive between the clamps. */
  centre: number;
  service: number;
  incline: number;
  friction: number;
  force: number;
  /** How many share the load. */
  belts: number;
  /** The motor's, at the pulley. */
  peakTorque?: number;
  shaft1?: number;
  minFrequency?: number;
  maxDeflection?: number;
  /** A gearbox between motor and pulley: its efficiency is in per cent, and its inertia is at the motor. */
  ratio?: number;
  efficiency?: number;
  gearInertia?: number;
  /** The length of one move, and the time from one start to the next. */
  stroke?: number;
  cycle?: number;
  /** The length between the clamps, which is not belt. */
  carriage?: number;
  counterweight?: number;
  /** Per span, in place of the calculated one. */
  tension?: number;
}

/** The load and its counterweight. */
export const movedMass = ({ mass, counterweight = 0 }: AxisDuty): number => mass + counterweight;

const weightAlong = (mass: number, incline: number): number => mass * GRAVITY * Math.sin((incline * Math.PI) / 180);

/** The weight that a counterweight takes off the motor, on each belt. It still hangs on both runs of that belt. */
export const balancedWeight = ({ mass, counterweight = 0, incline, belts }: AxisDuty): number =>
  weightAlong(Math.min(mass, counterweight), incline) / belts;

/** F_H = m·g·sin α, of the mass that is not balanced. A counterweight that is the heavier is what must be lifted. */
export const liftingForce = ({ mass, counterweight = 0, incline }: AxisDuty): number =>
  weightAlong(Math.abs(mass - counterweight), incline);

/** F_R = μ·m·g. Forbo Siegling takes the whole weight at any incline, which errs on the safe side. */
export const frictionForce = ({ mass, friction }: AxisDuty): number => friction * mass * GRAVITY;

/** The pull at constant speed. */
export const steadyPull = (duty: AxisDuty): number => liftingForce(duty) + frictionForce(duty) + duty.force;

/** The pull that the load asks of any belt, before that belt and its pulleys are accelerated too. */
export const barePull = (duty: AxisDuty): number => movedMass(duty) * duty.acceleration + steadyPull(duty);
