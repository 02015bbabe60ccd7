import { frequencyOf, staticForce, tensionHeard } from "../src/api/formulas";
import { broadcast } from "./cells";

/**
 * Static belt tension per span, in N.
 * @customfunction TENSION
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param [startTorque] Start torque at the driver in Nm.
 * @param [service] Total service factor (no unit), or the name of a machine. Give it as to REPORT for the same answer:
 * some ranges assume a start torque for a machine.
 * @param [width] Belt width in mm, which Gates' ranges need.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function tension(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  startTorque?: unknown[][],
  service?: unknown[][],
  width?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, power, startTorque, service, width], staticForce("span"), ratings);
}

/**
 * Static load on each shaft, in N.
 * @customfunction SHAFTLOAD
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param [startTorque] Start torque at the driver in Nm.
 * @param [service] Total service factor (no unit), or the name of a machine. Give it as to REPORT for the same answer:
 * some ranges assume a start torque for a machine.
 * @param [width] Belt width in mm, which Gates' ranges need.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function shaftLoad(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  startTorque?: unknown[][],
  service?: unknown[][],
  width?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, power, startTorque, service, width], staticForce("shaft"), ratings);
}

/**
 * Natural frequency of a span, for a tension meter, in Hz.
 * @customfunction FREQUENCY
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param width Belt width in mm.
 * @param span Free span in mm.
 * @param tension Static tension per span in N.
 * @param [mass] Belt mass in kg/m. The default is the catalogue's figure.
 */
export function frequency(
  profile: unknown[][],
  width: unknown[][],
  span: unknown[][],
  tension: unknown[][],
  mass?: unknown[][],
): unknown[][] {
  return broadcast([profile, width, span, tension, mass], frequencyOf);
}

/**
 * Tension in a span that sounds at a frequency, in N.
 * @customfunction TENSIONAT
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param width Belt width in mm.
 * @param span Free span in mm.
 * @param frequency Measured frequency of the span in Hz.
 * @param [mass] Belt mass in kg/m. The default is the catalogue's figure.
 */
export function tensionAt(
  profile: unknown[][],
  width: unknown[][],
  span: unknown[][],
  frequency: unknown[][],
  mass?: unknown[][],
): unknown[][] {
  return broadcast([profile, width, span, frequency, mass], tensionHeard);
}
