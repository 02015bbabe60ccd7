import { designsTable, reportTable } from "../src/api/drives";
import { BUILT_IN } from "../src/api/values";
import { gridOf, singles, spill } from "./cells";

/**
 * Table of ranked drives for a duty, over every rated profile; headings give the units.
 * @customfunction DESIGN
 * @param power Power to be transmitted in kW, or text with a unit such as "3 hp".
 * @param rpm1 Speed of the driver in rpm.
 * @param rpm2 Wanted output speed in rpm.
 * @param centre Wanted centre distance in mm.
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [options] Text or a two-column range: profile, range, minDia1, maxDia1, minDia2, maxDia2 and maxWidth in
 * mm, speedTol and centreTol in per cent, startTorque in Nm, driver, hours, idlers, count, rank, parts, units.
 * @param [stock] A range of belt designations, as text. Only those belts are used.
 */
export function design(
  power: unknown[][],
  rpm1: unknown[][],
  rpm2: unknown[][],
  centre: unknown[][],
  service: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
): unknown[][] {
  return spill(() =>
    designsTable(BUILT_IN, singles({ power, rpm1, rpm2, centre, service }), gridOf(options), gridOf(stock)),
  );
}

/**
 * The whole calculation of a drive, a row per step with its unit and its formula or source.
 * @customfunction REPORT
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 * @param width Belt width in mm.
 * @param rpm Speed of the driver in rpm.
 * @param power Power to be transmitted in kW, or text with a unit such as "3 hp".
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [options] Text or a two-column range: startTorque in Nm, driver, hours, idlers, units.
 */
export function report(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  belt: unknown[][],
  width: unknown[][],
  rpm: unknown[][],
  power: unknown[][],
  service: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() =>
    reportTable(BUILT_IN, singles({ profile, z1, z2, belt, width, rpm, power, service }), gridOf(options)),
  );
}
