import { catalogTable } from "../src/presenting/datasheets/catalog";
import * as figures from "../src/presenting/datasheets/info";
import { MOST_NEAREST, NEAREST_OPTIONS, nearestTable } from "../src/presenting/datasheets/nearest";
import { pulleySheet } from "../src/presenting/datasheets/pulley";
import { toleranceSheet } from "../src/presenting/datasheets/tolerance";
import { designationOf } from "../src/parts/belt";
import { readDesignation } from "../src/reading/designation/parse";
import { unavailable } from "../src/base/problem";
import { stepTable } from "../src/presenting/steps";
import { readUnits } from "../src/presenting/table";
import { readWholeBelt } from "../src/reading/belt";
import { isBlank, readText } from "../src/reading/cell";
import { readOptions } from "../src/reading/options";
import { readProfile } from "../src/reading/profile";
import { optional, readLength, readTeeth, wholeNumber } from "../src/reading/read";
import { broadcast, gridOf, single, singles, spill } from "./cells";

const unitsIn = (options: unknown) => readOptions(gridOf(options), { units: readUnits }).units;

/**
 * The designation of a belt, as text, such as 1000 H 100 or 1200-8M-30.
 * @customfunction DESIGNATION
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 * @param width Belt width in mm.
 */
export function designation(profile: unknown[][], belt: unknown[][], width: unknown[][]): unknown[][] {
  return broadcast([profile, belt, width], (profile, belt, width) => {
    const form = readProfile(profile).profile;
    if (form.style === "bare") throw unavailable(`A belt of ${form.name} has no designation; name its profile.`);
    return designationOf(readWholeBelt(form, belt, width));
  });
}

/**
 * One fact from a belt designation: its profile, length in mm, teeth, width in mm, or sides.
 * @customfunction DECODE
 * @param designation A designation, as text, such as "HTD 960-8M-50".
 * @param field What to give, as text: profile, length, teeth, width or sides.
 */
export function decode(designation: unknown[][], field: unknown[][]): unknown[][] {
  return broadcast([designation, field], (designation, field) =>
    figures.beltField(readDesignation(designation, "designation"), figures.readBeltField(field, "field")),
  );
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
  return broadcast([profile, field, width], (profile, field, width) =>
    figures.info(readProfile(profile), figures.readInfoField(field, "field"), optional(readLength)(width, "width")),
  );
}

/**
 * Table of the stock belts on both sides of a wanted centre distance, nearest first, in mm.
 * @customfunction NEAREST
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param centre Wanted centre distance in mm.
 * @param [count] Number of belts. The default is 6, or all that fit between minCentre and maxCentre.
 * @param [options] Text or a two-column range: minCentre and maxCentre in mm, parts=any, units=inch.
 */
export function nearest(
  profile: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  centre: unknown[][],
  count?: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => {
    const given = singles({ profile, z1, z2, centre, count });
    return nearestTable(
      readProfile(given.profile).profile,
      [readTeeth(given.z1, "z1"), readTeeth(given.z2, "z2")],
      readLength(given.centre, "centre"),
      optional(wholeNumber(1, MOST_NEAREST))(given.count, "count"),
      readOptions(gridOf(options), NEAREST_OPTIONS),
    );
  });
}

/**
 * Data sheet of a pulley: diameters, face widths, flanges, groove, tool and tolerances, in mm.
 * @customfunction PULLEY
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param teeth Number of teeth on the pulley.
 * @param [width] Belt width in mm. Without it, every standard width is listed.
 * @param [options] Text or a two-column range: units=inch.
 */
export function pulley(
  profile: unknown[][],
  teeth: unknown[][],
  width?: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => {
    const given = singles({ profile, teeth, width });
    const steps = pulleySheet(
      readProfile(given.profile).profile,
      readTeeth(given.teeth, "teeth"),
      optional(readLength)(given.width, "width"),
    );
    return stepTable(steps, unitsIn(options));
  });
}

/**
 * Table of a belt's length, centre, width and thickness tolerances in mm, and its measuring force in N.
 * @customfunction TOLERANCE
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param belt Pitch length in mm, a tooth count such as "200T", or a designation such as "1000 H 100".
 * @param width Belt width in mm.
 * @param [options] Text or a two-column range: units=inch.
 */
export function tolerance(
  profile: unknown[][],
  belt: unknown[][],
  width: unknown[][],
  options?: unknown[][],
): unknown[][] {
  return spill(() => {
    const given = singles({ profile, belt, width });
    const choice = readProfile(given.profile);
    return stepTable(toleranceSheet(choice, readWholeBelt(choice.profile, given.belt, given.width)), unitsIn(options));
  });
}

/**
 * A catalogue table with its source; headings give the units. With no argument, the list of tables.
 * @customfunction CATALOG
 * @param [table] Name of a table, as text: profiles, lengths, widths, pulleys, ratings, machines, errata, sources,
 * or any that CATALOG() lists.
 * @param [profile] Only the rows of this profile, such as "T10".
 */
export function catalog(table?: unknown[][], profile?: unknown[][]): unknown[][] {
  return spill(() => {
    const [name, form] = [single(table, "table"), single(profile, "profile")];
    return catalogTable(
      isBlank(name) ? undefined : readText(name, "table", "the name of a table"),
      optional(readProfile)(form, "profile"),
    );
  });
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
