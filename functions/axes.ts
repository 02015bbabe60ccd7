import { axesTable, axisReportTable } from "../src/api/axes";
import { explained } from "../src/api/explained";
import { BUILT_IN } from "../src/api/values";
import { gridOf, singles, spill } from "./cells";

/**
 * Table of ranked belts and pulleys for a linear axis, a lift or a conveyor, by the lowest figures of any maker.
 * @customfunction AXIS
 * @param mass Moved mass in kg, or with its unit, such as "500 g" or "40 lb".
 * @param speed Greatest speed in m/s, or with its unit, such as "300 mm/s" or "30 m/min".
 * @param acceleration Greatest acceleration or braking in m/s², or with its unit, such as "3000 mm/s²" or "0.5 g".
 * @param centre Distance between the pulleys in mm; in an omega drive, between the clamps.
 * @param service Total service factor (no unit, at least 1).
 * @param [options] Text or a two-column range.
 */
export function axis(
  mass: unknown[][],
  speed: unknown[][],
  acceleration: unknown[][],
  centre: unknown[][],
  service: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => axesTable(BUILT_IN, singles({ mass, speed, acceleration, centre, service }), gridOf(options)));
}

/**
 * The whole calculation of a linear axis, a lift or a conveyor, a row per step with its unit and its formula or source.
 * @customfunction AXISREPORT
 * @param profile Tooth profile such as "AT10" or "2GT".
 * @param teeth Number of teeth on the pulley.
 * @param width Belt width in mm.
 * @param mass Moved mass in kg, or with its unit.
 * @param speed Greatest speed in m/s, or with its unit.
 * @param acceleration Greatest acceleration or braking in m/s², or with its unit.
 * @param centre Distance between the pulleys in mm; in an omega drive, between the clamps.
 * @param service Total service factor (no unit, at least 1).
 * @param [options] Text or a two-column range.
 */
export function axisReport(
  profile: unknown[][],
  teeth: unknown[][],
  width: unknown[][],
  mass: unknown[][],
  speed: unknown[][],
  acceleration: unknown[][],
  centre: unknown[][],
  service: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => {
    const input = singles({ profile, teeth, width, mass, speed, acceleration, centre, service });
    return explained(gridOf(options), (rest) => axisReportTable(BUILT_IN, input, rest));
  });
}
