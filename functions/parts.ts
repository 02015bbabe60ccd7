import {
  catalogueTable,
  decodedField,
  designationFor,
  nearestBeltsTable,
  profileFigure,
  pulleyTable,
  toleranceTable,
} from "../src/api/datasheets";
import { BUILT_IN } from "../src/api/values";
import { broadcast, gridOf, singles, spill } from "./cells";

/**
 * The designation of a belt, as text, such as 1000 H 100 or 1200-8M-30.
 * @customfunction DESIGNATION
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 * @param width Belt width in mm.
 */
export function designation(profile: unknown[][], belt: unknown[][], width: unknown[][]): unknown[][] {
  return broadcast([profile, belt, width], designationFor);
}

/**
 * One fact from a belt designation: its profile, length in mm, teeth, width in mm, or sides.
 * @customfunction DECODE
 * @param designation A designation, as text, such as "HTD 960-8M-50".
 * @param field What to give, as text: profile, length, teeth, width or sides.
 */
export function decode(designation: unknown[][], field: unknown[][]): unknown[][] {
  return broadcast([designation, field], decodedField);
}

/**
 * One catalogue figure of a profile. Sizes are in mm, mass in kg/m, speeds in rpm and m/s, and power in kW.
 * @customfunction INFO
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param field What to give, as text: pitch, toothHeight, toothWidth, thickness, flankAngle, pitchLineOffset, mass,
 * minTeeth, minTeethReverse, minWidth, maxWidth, maxSpeed, maxBeltSpeed, maxPower, flankPlay, minInsideIdler,
 * minBackIdler, name, range, material or source.
 * @param [width] Belt width in mm, for the field mass. The default is 10.
 */
export function info(profile: unknown[][], field: unknown[][], width?: unknown[][]): unknown[][] {
  return broadcast([profile, field, width], profileFigure);
}

/**
 * Table of the stock belts on both sides of a wanted centre distance, nearest first, in mm.
 * @customfunction NEAREST
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Wanted centre distance in mm.
 * @param [count] Number of belts. The default is 6, or all that fit between minCentre and maxCentre.
 * @param [options] Text or a two-column range.
 */
export function nearest(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  count?: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => nearestBeltsTable(BUILT_IN, singles({ profile, z1, z2, centre, count }), gridOf(options)));
}

/**
 * Data sheet of a pulley: diameters, face widths, flanges, groove, tolerances, bore or bush, mass and key, in mm.
 * @customfunction PULLEY
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param teeth Number of teeth on the pulley.
 * @param [width] Belt width in mm. Without it, every standard width is listed.
 * @param [options] Text or a two-column range.
 */
export function pulley(
  profile: unknown[][],
  teeth: unknown[][],
  width?: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => pulleyTable(BUILT_IN, singles({ profile, teeth, width }), gridOf(options)));
}

/**
 * Table of a belt's length, centre, width and thickness tolerances in mm, and its measuring force in N.
 * @customfunction TOLERANCE
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 * @param width Belt width in mm.
 * @param [options] Text or a two-column range.
 */
export function tolerance(
  profile: unknown[][],
  belt: unknown[][],
  width: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => toleranceTable(BUILT_IN, singles({ profile, belt, width }), gridOf(options)));
}

/**
 * A catalogue table with its source; headings give the units. With no argument, the list of tables.
 * @customfunction CATALOG
 * @param [table] Name of a table, as text: profiles, lengths, widths, pulleys, ratings, machines, errata, sources,
 * or any that CATALOG() lists.
 * @param [profile] Only the rows of this profile, such as "T10".
 */
export function catalog(table?: unknown[][], profile?: unknown[][]): unknown[][] {
  return spill(() => catalogueTable(BUILT_IN, singles({ table, profile })));
}

/**
 * A catalogue table with its source; headings give the units. The same as CATALOG.
 * @customfunction CATALOGUE
 * @param [table] Name of a table, as text: profiles, lengths, widths, pulleys, ratings, machines, errata, sources,
 * or any that CATALOG() lists.
 * @param [profile] Only the rows of this profile, such as "T10".
 */
export function catalogue(table?: unknown[][], profile?: unknown[][]): unknown[][] {
  return catalog(table, profile);
}
