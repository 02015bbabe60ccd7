import { quote } from "../base/format";
import { at, memoise } from "../base/lookup";
import { badInput } from "../base/problem";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { machinesIn, type Machine } from "../parts/machines";
import { readText } from "./cell";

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
const machinesFitting = perCatalogue((catalogue) =>
  memoise((text: string): readonly Machine[] => {
    const { all, listed } = machinesIn(catalogue);
    const words = wordsOf(text);
    const spells = (name: string): boolean => wordsOf(name).join() === words.join();
    const exact = all.filter(({ label, name }) => spells(label) || (words.length > 1 && spells(name)));
    if (exact.length > 0 || words.length === 0) return exact;
    return listed.filter(({ label }) => words.every((word) => wordsOf(label).includes(word)));
  }),
);

/** Reads a machine's name. Rows with the same load factors count as one, in the heaviest of their classes. */
export function readMachine(catalogue: Catalogue, cell: unknown, name: string): Machine {
  const text = readText(cell, name, 'a machine such as "spooler", or a class such as "light shock"');
  const fitting = machinesFitting(catalogue)(text);
  if (fitting.length === 1) return at(fitting, 0);
  if (fitting.length === 0) {
    throw badInput(
      `${name} is ${quote(text)}, which is no machine in BELT.CATALOG("machines"). ` +
        `Use one of those, or a class: ${machinesIn(catalogue)
          .classes.map(({ label }) => label)
          .join(", ")}.`,
    );
  }
  if (new Set(fitting.map((machine) => Object.values(machine.loadFactors).join())).size > 1) {
    const labels = fitting.map(({ label }) => label).join("; ");
    throw badInput(`${name} is ${quote(text)}, which fits machines with different factors: ${labels}.`);
  }
  const weight = ({ dutyClass }: Machine): number => dutyClass.table.rows.indexOf(dutyClass);
  return fitting.reduce((heaviest, machine) => (weight(machine) > weight(heaviest) ? machine : heaviest));
}
