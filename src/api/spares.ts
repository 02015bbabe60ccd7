// The front door for the belts that a plant should keep.
import type { ResultTable } from "../presenting/table";
import type { Grid } from "../reading/cell";
import { ListRun, type ListSettings } from "./lists";

export interface SparesList {
  table: ResultTable;
  /** How many rows have no belt that can be read. They are the table's last row. */
  leftOut: number;
  summary: string;
}

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

/** The fewest different belts that cover a list of existing drives. The options are those of CHECK. */
export function sparesList(list: Grid, settings?: ListSettings): SparesList {
  const { table, leftOut } = new ListRun(list, "check", settings).allSpares();
  const belts = table.slice(1, leftOut > 0 ? -1 : undefined);
  const drives = belts.reduce((sum, [, count]) => sum + Number(count), 0);
  const rest = leftOut > 0 ? `; ${counted(leftOut, "row")} not read` : "";
  return { table, leftOut, summary: `${counted(belts.length, "belt")} for ${counted(drives, "drive")}${rest}` };
}
