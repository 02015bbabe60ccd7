import { designTable } from "../src/engineering/design/design";
import { DESIGN_OPTIONS, readStock } from "../src/reading/request";
import { designDrives, evaluateDrive, layOutBelt, REPORT_OPTIONS } from "../src/api/drives";
import { LAYOUT_OPTIONS, layOut } from "../src/engineering/layout/layout";
import { readPulleys } from "../src/reading/layout";
import { layoutBeltsTable } from "../src/presenting/layout";
import type { ListKind } from "../src/reading/lists/fields";
import { ListRun } from "../src/api/lists";
import { reportSteps } from "../src/presenting/report/report";
import { stepTable } from "../src/presenting/steps";
import { readOptions } from "../src/reading/options";
import { readProfile } from "../src/reading/profile";
import { gridOf, single, singles, spill, type LazyTable } from "./cells";

function listResults(kind: ListKind, list: unknown, options: unknown, stock?: unknown): LazyTable {
  const grid = gridOf(list);
  const run = new ListRun(grid, kind, { options: gridOf(options), stock: readStock(gridOf(stock)) }).requireClear();
  return { length: grid.length, row: (index) => run.row(index) };
}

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
  return spill(() => {
    const designs = designDrives(singles({ power, rpm1, rpm2, centre, service }), gridOf(options), gridOf(stock));
    return designTable(designs, readOptions(gridOf(options), DESIGN_OPTIONS).units);
  });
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
  return spill(() => {
    const evaluation = evaluateDrive(singles({ profile, z1, z2, belt, width, rpm, power, service }), gridOf(options));
    return stepTable(reportSteps(evaluation), readOptions(gridOf(options), REPORT_OPTIONS).units);
  });
}

/**
 * A verdict for each existing drive in a list, row for row; headings give the units.
 * @customfunction CHECK
 * @param list A range with headings: belt, driver teeth, driven teeth, speed in rpm, power in kW or torque in Nm,
 * and service factor or machine. A heading may give another unit.
 * @param [options] Text or a two-column range: service, range, driver, hours, idlers, startTorque in Nm, decimal,
 * ignore, units.
 */
export function check(list: unknown[][], options?: unknown[][]): unknown[][] {
  return spill(() => listResults("check", list, options));
}

/**
 * The best drive for each duty in a list, row for row; headings give the units.
 * @customfunction DESIGNLIST
 * @param list A range with headings: power in kW, both speeds in rpm, centre distance in mm, service factor or
 * machine, and any option of DESIGN. A heading may give another unit.
 * @param [options] Text or a two-column range: any option of DESIGN, and service, decimal, ignore.
 * @param [stock] A range of belt designations, as text. Only those belts are used.
 */
export function designList(list: unknown[][], options?: unknown[][], stock?: unknown[][]): unknown[][] {
  return spill(() => listResults("design", list, options, stock));
}

/**
 * A belt round up to 50 pulleys and idlers, a row per pulley; headings give the units.
 * @customfunction LAYOUT
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param pulleys A heading row, then a row per pulley in order of travel: x and y in mm, teeth or diameter in mm,
 * side, and optionally name, rpm and power in kW.
 * @param [options] Text or a two-column range: belt, move (a name), direction in degrees, travel in mm, width in mm,
 * service, driver, hours, startTorque in Nm, tension in N, parts, units.
 */
export function layout(profile: unknown[][], pulleys: unknown[][], options?: unknown[][]): unknown[][] {
  return spill(() => layOutBelt(single(profile, "profile"), gridOf(pulleys), gridOf(options)).table);
}

/**
 * Table of the stock belts that a movable pulley's travel allows, with its position on each, in mm.
 * @customfunction LAYOUTBELTS
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param pulleys A heading row, then a row per pulley in order of travel: x and y in mm, teeth or diameter in mm,
 * side, and optionally name, rpm and power in kW.
 * @param options Text or a two-column range: move (a name; required), direction in degrees, travel in mm either way,
 * parts, units.
 */
export function layoutBelts(profile: unknown[][], pulleys: unknown[][], options: unknown[][]): unknown[][] {
  return spill(() => {
    const given = readOptions(gridOf(options), LAYOUT_OPTIONS);
    return layoutBeltsTable(
      layOut(readProfile(single(profile, "profile")), readPulleys(gridOf(pulleys)), given),
      given,
    );
  });
}
