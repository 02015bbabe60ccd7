import { ratingFor, serviceFor, verdictOn, widthNeeded } from "../src/api/formulas";
import { broadcast } from "./cells";

/**
 * Total service factor (no unit) by the method of the profile's own range.
 * @customfunction SERVICE
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param machine A machine from CATALOG("machines"), or a class: steady, light shock, medium shock or heavy shock.
 * @param [driver] Starting torque of the driver, as text: low, normal (default) or high.
 * @param [hours] Running hours a day. The default is 8.
 * @param [ratio] Speed ratio n1/n2 (no unit). The default is 1.
 * @param [idlers] Number of idlers. The default is 0.
 */
export function service(
  profile: unknown[][],
  machine: unknown[][],
  driver?: unknown[][],
  hours?: unknown[][],
  ratio?: unknown[][],
  idlers?: unknown[][],
): unknown[][] {
  return broadcast([profile, machine, driver, hours, ratio, idlers], serviceFor);
}

/**
 * Power that a drive can carry before any service factor, in kW.
 * @customfunction RATING
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param width Belt width in mm.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function rating(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  width: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, width], ratingFor, ratings);
}

/**
 * Narrowest stock width that carries the load, in mm.
 * @customfunction WIDTH
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [startTorque] Start torque at the driver in Nm.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function width(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  service: unknown[][],
  startTorque?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, power, service, startTorque], widthNeeded("stock"), ratings);
}

/**
 * Calculated width that just carries the load, unrounded, in mm.
 * @customfunction MINWIDTH
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Centre distance in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [startTorque] Start torque at the driver in Nm.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function minWidth(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  service: unknown[][],
  startTorque?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, centre, rpm, power, service, startTorque], widthNeeded("calculated"), ratings);
}

/**
 * The verdict on a drive, as text: OK, or WARN or FAIL with the reason.
 * @customfunction VERDICT
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 * @param width Belt width in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [startTorque] Start torque at the driver in Nm.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function verdict(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  belt: unknown[][],
  width: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  service: unknown[][],
  startTorque?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return broadcast([profile, z1, z2, belt, width, rpm, power, service, startTorque], verdictOn, ratings);
}
