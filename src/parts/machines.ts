import { at } from "../base/lookup";
import { perCatalogue } from "./catalogue";
import { Row } from "./table";

export const DRIVERS = ["low", "normal", "high"] as const;
/** The starting torque of the driver. */
export type Driver = (typeof DRIVERS)[number];

/** A machine of some source's service table, or one of the four classes of duty. */
export interface Machine {
  /** Itself a valid `machine` argument, which means the same. */
  label: string;
  group: string;
  name: string;
  /** Synchrobelt's. */
  loadFactors: Record<Driver, number>;
  /** Where the load factors come from. */
  basis: string;
  /** What its class selects in the sources that have classes. */
  dutyClass: Row;
  /** Its row in Gates' service table, from 1. */
  gatesRow: number;
  /** The user's word, where it fits several rows. It is then the label too, and the rest is of the harshest row. */
  typed?: string;
  /** Every row that the word fits, harshest first. A range may order them otherwise: see `extremesOf`. */
  rivals?: readonly Machine[];
  /** The last of the rivals. */
  milder?: Machine;
}

const loadFactors = (row: Row): Machine["loadFactors"] => ({
  low: row.number("Low"),
  normal: row.number("Normal"),
  high: row.number("High"),
});

const labelOf = (row: Row): string => `${row.text("Group")}: ${row.text("Machine")}`;

/** The classes of duty, mildest first; the machines of ContiTech's table; and those that only other sources list. */
export const machinesIn = perCatalogue((catalogue) => {
  const classTable = catalogue.table("beltwright.classes");
  const source = catalogue.table("synchrobelt.loadFactors");
  const named = new Map(catalogue.table("beltwright.machineNames").rows.map((row) => [labelOf(row), row]));
  const namesRow = ({ group, name }: Pick<Machine, "group" | "name">): Row => named.get(`${group}: ${name}`) as Row;
  const chosen = `Derived: our choice of row in ${source.cite}`;

  function machine(group: string, name: string, dutyClass: string, like?: Row, basis = chosen): Machine {
    const row = classTable.row("Class", dutyClass);
    const [label, gatesRow] = [`${group}: ${name}`, namesRow({ group, name }).number("Gates row")];
    return { label, group, name, loadFactors: loadFactors(like ?? row), basis, dutyClass: row, gatesRow };
  }

  const classes = classTable.rows
    .map((row) => row.text("Class"))
    .map((label) => ({ ...machine("Class of duty", label, label), label }));
  const classRows = catalogue.table("beltwright.machineClasses").rows;
  const listed = source.rows.map((row, index) =>
    machine(row.text("Group"), row.text("Machine"), at(classRows, index).text("Class"), row, row.cite()),
  );
  const others = catalogue
    .table("beltwright.otherMachines")
    .rows.map((row) =>
      machine(row.text("Group"), row.text("Machine"), row.text("Class"), source.where("Machine", row.text("Like"))[0]),
    );
  const everydayNames = (one: Machine): string[] => namesRow(one).text("Also called").split(", ").filter(Boolean);
  return { classes, listed, others, all: [...classes, ...listed, ...others], everydayNames };
});
