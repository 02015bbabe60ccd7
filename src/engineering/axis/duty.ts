// What an axis is asked to do. Units: kg, m/s, m/s², mm, N, Nm, degrees, Hz.

export const KINDS = ["slide", "lift", "omega", "conveyor"] as const;
export type AxisKind = (typeof KINDS)[number];

export const GRAVITY = 9.80665;

export interface AxisDuty {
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
}

/** F_H = m·g·sin α. */
export const liftingForce = ({ mass, incline }: AxisDuty): number =>
  mass * GRAVITY * Math.sin((incline * Math.PI) / 180);

/** F_R = μ·m·g. Forbo Siegling takes the whole weight at any incline, which errs on the safe side. */
export const frictionForce = ({ mass, friction }: AxisDuty): number => friction * mass * GRAVITY;

/** The pull at constant speed. */
export const steadyPull = (duty: AxisDuty): number => liftingForce(duty) + frictionForce(duty) + duty.force;

/** The pull that the load asks of any belt, before that belt and its pulleys are accelerated too. */
export const barePull = (duty: AxisDuty): number => duty.mass * duty.acceleration + steadyPull(duty);
