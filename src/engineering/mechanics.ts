// Formulas that hold for any belt, with exact constants. Units: mm, kW, rpm, N, Nm, degrees, Hz, m/s, kg/m.
import { pitchDiameter } from "../parts/profiles";
import { Fault } from "./checks";

const angularSpeed = (rpm: number): number => (rpm * Math.PI) / 30;

/** sin(β/2), for a wrap angle β. */
export const halfWrapSine = (wrap: number): number => Math.sin((wrap * Math.PI) / 360);

/** v = t·z·n / 60000. */
export const beltSpeed = (pitch: number, teeth: number, rpm: number): number => (pitch * teeth * rpm) / 60_000;

/** F = 1000·P / v. */
export const effectivePull = (power: number, speed: number): number => (1000 * power) / speed;

/** F = 2000·M / d. */
export const pullOfTorque = (torque: number, pitch: number, teeth: number): number =>
  (2000 * torque) / pitchDiameter(pitch, teeth);

export const torqueOf = (power: number, rpm: number): number => (1000 * power) / angularSpeed(rpm);

export const powerOf = (torque: number, rpm: number): number => (torque * angularSpeed(rpm)) / 1000;

/** J = π/32 · ρ · B · (D⁴ − d⁴) of a hollow cylinder, in kg·m², with ρ in kg/dm³. */
export function inertiaOf(outsideDia: number, bore: number, width: number, density: number): number {
  if (bore >= outsideDia) throw new Fault("input", { cause: "boreTooLarge", bore, outsideDia });
  return (Math.PI / 32) * 1e-12 * density * width * (outsideDia ** 4 - bore ** 4);
}

/** M = J·Δω / t. */
export const accelerationTorque = (inertia: number, rpmChange: number, seconds: number): number =>
  (inertia * angularSpeed(rpmChange)) / seconds;

/** The static load of two spans on a shaft: 2·T·sin(β/2). */
export const shaftLoadOf = (tension: number, wrap: number): number => 2 * tension * halfWrapSine(wrap);

/**
 * The resultant of the tight and the slack span. They differ by the pull, and keep the sum that they had at rest until
 * the slack one has no tension left. It is never less than the static load.
 */
export function runningShaftLoadOf(tension: number, pull: number, wrap: number): number {
  const sine = halfWrapSine(wrap);
  return Math.sqrt((Math.max(2 * tension, pull) * sine) ** 2 + pull * pull * (1 - sine * sine));
}

/** f = √(T / (4·m·L²)), the taut string. */
export const spanFrequency = (tension: number, mass: number, span: number): number =>
  Math.sqrt(tension / mass) / (span / 500);

/** T = 4·m·L²·f². */
export const tensionAtFrequency = (frequency: number, mass: number, span: number): number =>
  mass * ((span / 500) * frequency) ** 2;
