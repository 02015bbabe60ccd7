import { cylinderInertia, powerAt, pullOf, speedOf, torqueAt, torqueToAccelerate } from "../src/api/formulas";
import { broadcast } from "./cells";

/**
 * Belt speed, in m/s.
 * @customfunction SPEED
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param teeth Number of teeth on the pulley.
 * @param rpm Speed of that pulley in rpm.
 */
export function speed(profile: unknown[][], teeth: unknown[][], rpm: unknown[][]): unknown[][] {
  return broadcast([profile, teeth, rpm], speedOf);
}

/**
 * Effective pull in the belt, in N.
 * @customfunction PULL
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param teeth Number of teeth on the pulley.
 * @param rpm Speed of that pulley in rpm.
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 */
export function pull(profile: unknown[][], teeth: unknown[][], rpm: unknown[][], power: unknown[][]): unknown[][] {
  return broadcast([profile, teeth, rpm, power], pullOf);
}

/**
 * Torque at a power and speed, in Nm.
 * @customfunction TORQUE
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param rpm Speed of the shaft in rpm.
 */
export function torque(power: unknown[][], rpm: unknown[][]): unknown[][] {
  return broadcast([power, rpm], torqueAt);
}

/**
 * Power at a torque and speed, in kW.
 * @customfunction POWER
 * @param torque Torque in Nm, or text with a unit such as "35 lbf·ft".
 * @param rpm Speed of the shaft in rpm.
 */
export function power(torque: unknown[][], rpm: unknown[][]): unknown[][] {
  return broadcast([torque, rpm], powerAt);
}

/**
 * Moment of inertia of a pulley as a hollow cylinder, in kg·m².
 * @customfunction INERTIA
 * @param outsideDia Outside diameter in mm.
 * @param bore Bore in mm; 0 for a solid pulley.
 * @param width Pulley width in mm.
 * @param density Density in kg/dm³.
 */
export function inertia(
  outsideDia: unknown[][],
  bore: unknown[][],
  width: unknown[][],
  density: unknown[][],
): unknown[][] {
  return broadcast([outsideDia, bore, width, density], cylinderInertia);
}

/**
 * Torque that changes the speed of an inertia in a given time, in Nm.
 * @customfunction ACCELTORQUE
 * @param inertia Moment of inertia in kg·m².
 * @param rpmChange Size of the change in speed, in rpm.
 * @param seconds Time taken, in seconds.
 */
export function accelTorque(inertia: unknown[][], rpmChange: unknown[][], seconds: unknown[][]): unknown[][] {
  return broadcast([inertia, rpmChange, seconds], torqueToAccelerate);
}
