import { table, type Row } from "../parts/table";
import { quote } from "../base/format";
import { at, memoise } from "../base/lookup";
import { badInput } from "../base/problem";
import { readText } from "./cell";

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

const classes = table("beltwright.classes");

const loadFactors = (row: Row): Machine["loadFactors"] => ({
  low: row.number("Low"),
  normal: row.number("Normal"),
  high: row.number("High"),
});

const CLASSES: readonly Machine[] = classes.rows.map((row) => ({
  label: row.text("Class"),
  group: "Class of duty",
  name: row.text("Class"),
  loadFactors: loadFactors(row),
  dutyClass: row,
  basis: `Derived: our choice of row in ${table("synchrobelt.loadFactors").cite}`,
}));

const LISTED: readonly Machine[] = table("synchrobelt.loadFactors").rows.map((row, index) => ({
  label: `${row.text("Group")}: ${row.text("Machine")}`,
  group: row.text("Group"),
  name: row.text("Machine"),
  loadFactors: loadFactors(row),
  dutyClass: classes.row("Class", at(table("beltwright.machineClasses").rows, index).text("Class")),
  basis: row.cite(),
}));

export const MACHINES = [...CLASSES, ...LISTED];

const SYNONYMS = new Map(
  Object.entries({ dryer: "drier", machinery: "machine", piston: "reciprocating", presse: "press", pres: "press" }),
);
const FILLERS = new Set(["", "and", "for", "of", "a", "the"]);

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/s$/, ""))
    .map((word) => SYNONYMS.get(word) ?? word);

/** The machines that a name fits: the one whose label or whole name it is, or else all that have its every word. */
const machinesFitting = memoise((text: string): readonly Machine[] => {
  const words = wordsOf(text);
  const spells = (name: string): boolean => wordsOf(name).join() === words.join();
  const exact = MACHINES.filter(({ label, name }) => spells(label) || (words.length > 1 && spells(name)));
  if (exact.length > 0 || words.length === 0) return exact;
  return LISTED.filter(({ label }) => words.every((word) => wordsOf(label).includes(word)));
});

/** Reads a machine's name. Rows with the same load factors count as one, in the heaviest of their classes. */
export function readMachine(cell: unknown, name: string): Machine {
  const text = readText(cell, name, 'a machine such as "spooler", or a class such as "light shock"');
  const fitting = machinesFitting(text);
  if (fitting.length === 1) return at(fitting, 0);
  if (fitting.length === 0) {
    throw badInput(
      `${name} is ${quote(text)}, which is no machine in BELT.CATALOG("machines"). ` +
        `Use one of those, or a class: ${CLASSES.map(({ label }) => label).join(", ")}.`,
    );
  }
  if (new Set(fitting.map((machine) => Object.values(machine.loadFactors).join())).size > 1) {
    const labels = fitting.map(({ label }) => label).join("; ");
    throw badInput(`${name} is ${quote(text)}, which fits machines with different factors: ${labels}.`);
  }
  const weight = (machine: Machine): number => classes.rows.indexOf(machine.dutyClass);
  return fitting.reduce((heaviest, machine) => (weight(machine) > weight(heaviest) ? machine : heaviest));
}
