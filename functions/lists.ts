import type { ListKind } from "../src/api/headings";
import { ListRun, readStock } from "../src/api/lists";
import { gridOf, spill, type LazyTable } from "./cells";

function listResults(kind: ListKind, list: unknown, options: unknown, stock?: unknown): LazyTable {
  const grid = gridOf(list);
  const run = new ListRun(grid, kind, { options: gridOf(options), stock: readStock(gridOf(stock)) }).requireClear();
  return { length: grid.length, row: (index) => run.row(index) };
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
