// What the machine field offers for a text, and what it took the text for.
import { machinesIn } from "../../src/api/drives";
import { attempt, Problem, readMachine, type Catalogue } from "../../src/api/values";

/** The rows of the service tables that the calculation takes a text to mean. */
function takenFor(catalogue: Catalogue, text: string): string[] {
  const machine = attempt(() => readMachine(catalogue, text, "machine"));
  return machine instanceof Problem ? [] : (machine.rivals ?? [machine]).map(({ label }) => label);
}

/** The machines to pick from: those that the text is taken for, and then those that have its words. */
export function machinesFor(catalogue: Catalogue, text: string): string[] {
  const { all, everydayNames } = machinesIn(catalogue);
  if (all.some(({ label }) => label === text)) return all.map(({ label }) => label);
  const words = text.toLowerCase().split(/\s+/);
  const worded = all.filter((machine) => {
    const names = [machine.label, ...everydayNames(machine)].join(" ").toLowerCase();
    return words.every((word) => names.includes(word));
  });
  return [...new Set([...takenFor(catalogue, text), ...worded.map(({ label }) => label)])];
}

/** Nothing for a machine that was picked from the list, or for text that names none. */
export function machineTaken(catalogue: Catalogue, text: string): string | undefined {
  const [first, ...others] = takenFor(catalogue, text);
  if (!first || first === text) return undefined;
  if (others.length === 0) return `Taken as “${first}”.`;
  return `This fits ${others.length + 1} machines, so the harshest counts, such as “${first}”. Pick yours from the list.`;
}
