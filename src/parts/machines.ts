import { at } from "../base/lookup";
import { perCatalogue } from "./catalogue";
import { Row } from "./table";

export const DRIVERS = ["low", "normal", "high"] as const;
/** The starting torque of the driver. */
export type Driver = (typeof DRIVERS)[number];

/** A row of the Synchrobelt load factor table, or one of the four classes of duty. */
export interface Machine {
  /** Unique, and itself a valid `machine` argument. */
  label: string;
  group: string;
  name: string;
  loadFactors: Record<Driver, number>;
  /** What its class selects in the other sources. */
  dutyClass: Row;
  /** Where the load factors come from. */
  basis: string;
}

const loadFactors = (row: Row): Machine["loadFactors"] => ({
  low: row.number("Low"),
  normal: row.number("Normal"),
  high: row.number("High"),
});

/** The classes of duty, mildest first, and the machines that a source lists. */
export const machinesIn = perCatalogue((catalogue) => {
  const classTable = catalogue.table("beltwright.classes");
  const source = catalogue.table("synchrobelt.loadFactors");
  const classes = classTable.rows.map((row): Machine => ({
    label: row.text("Class"),
    group: "Class of duty",
    name: row.text("Class"),
    loadFactors: loadFactors(row),
    dutyClass: row,
    basis: `Derived: our choice of row in ${source.cite}`,
  }));
  const listed = source.rows.map((row, index): Machine => ({
    label: `${row.text("Group")}: ${row.text("Machine")}`,
    group: row.text("Group"),
    name: row.text("Machine"),
    loadFactors: loadFactors(row),
    dutyClass: classTable.row("Class", at(catalogue.table("beltwright.machineClasses").rows, index).text("Class")),
    basis: row.cite(),
  }));
  return { classes, listed, all: [...classes, ...listed] };
});
