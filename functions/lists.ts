import { CHECK, DESIGNLIST, SPARES } from "../src/api/lists";
import { listResults } from "./listResults";

/**
 * A verdict for each existing drive in a list, row for row; headings give the units.
 * @customfunction CHECK
 * @param list A range with headings: belt, driver teeth, driven teeth, speed in rpm, power in kW or torque in Nm,
 * and service factor or machine. A heading may give another unit.
 * @param [options] Text or a two-column range.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function check(list: unknown[][], options?: unknown[][], ratings?: unknown[][]): unknown[][] {
  return listResults(CHECK, list, options, ratings);
}

/**
 * The best drive for each duty in a list, row for row; headings give the units.
 * @customfunction DESIGNLIST
 * @param list A range with headings: power in kW, both speeds in rpm, centre distance in mm, service factor or
 * machine, and any option of DESIGN. A heading may give another unit.
 * @param [options] Text or a two-column range.
 * @param [stock] A range of belt designations, or a price list with a heading row. Only those parts are used.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function designList(
  list: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return listResults(DESIGNLIST, list, options, ratings, stock);
}

/**
 * The fewest different belts to keep as spares for a list of existing drives.
 * @customfunction SPARES
 * @param list A range with headings, as for CHECK. Its columns Min centre and Max centre, in mm, say where each
 * drive's centre can go.
 * @param [options] Text or a two-column range.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function spares(list: unknown[][], options?: unknown[][], ratings?: unknown[][]): unknown[][] {
  return listResults(SPARES, list, options, ratings);
}
