import { designsTable } from "../src/api/designs";
import { reportTable } from "../src/api/drives";
import { explained } from "../src/api/explained";
import { catalogueOf, gridOf, singles, spill } from "./cells";

/**
 * Table of ranked drives for a duty, those that can be built first; headings give the units.
 * @customfunction DESIGN
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param rpm1 Speed of the driver in rpm.
 * @param rpm2 Wanted output speed in rpm.
 * @param centre Wanted centre distance in mm.
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [options] Text or a two-column range. range=all searches every range, and rank=best puts the drive to order first.
 * @param [stock] A range of belt designations, or a price list with a heading row. Only those parts are used.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function design(
  power: unknown[][],
  rpm1: unknown[][],
  rpm2: unknown[][],
  centre: unknown[][],
  service: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return spill(() =>
    designsTable(catalogueOf(ratings), singles({ power, rpm1, rpm2, centre, service }), gridOf(options), gridOf(stock)),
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
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [options] Text or a two-column range.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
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
  ratings?: unknown[][],
): unknown[][] {
  return spill(() =>
    explained(gridOf(options), (rest) =>
      reportTable(catalogueOf(ratings), singles({ profile, z1, z2, belt, width, rpm, power, service }), rest),
    ),
  );
}
