// From what people call a machine to the rows of the service tables that it may mean.
import { quote } from "../base/format";
import { at, last, memoise } from "../base/lookup";
import { badInput } from "../base/problem";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { machinesIn, type Machine } from "../parts/machines";
import { readText } from "./cell";

const SYNONYMS = new Map(
  Object.entries({
    drier: "dryer",
    machine: "machinery",
    reciprocating: "piston",
    press: "presse pres prensa pressa",
    calender: "calendar",
    fan: "lufter luefter ventilateur ventilador ventilatore",
    blower: "geblase geblaese",
    pump: "pumpe pompe bomba pompa pomp",
    conveyor: "conveyer forderer convoyeur transportador trasportatore transporteur",
    compressor: "kompressor verdichter compresseur compresor compressore",
    mixer: "mischer melangeur mezclador mezcladora miscelatore menger",
  }).flatMap(([word, others]) => others.split(" ").map((other) => [other, word] as const)),
);
const FILLERS = new Set(["", "and", "for", "of", "a", "the"]);
/** Words that end a description and name no machine: "fan drive", "coffee machine". */
const PADDING = new Set(["drive", "motor", "unit", "system", "equipment", "machine", "no", "nr", "number"]);
/** Words that end some machine's name, but alone tell nothing. */
const VAGUE = new Set(
  "gear device shaft frame centre center brake tower cleaner processor collector handler table stage changer arm joint axi place actuator".split(
    " ",
  ),
);

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .split(/[^\p{L}\d]+/u)
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/s$/, ""))
    .map((word) => SYNONYMS.get(word) ?? word);

const holdsAll = (words: readonly string[], wanted: readonly string[]): boolean =>
  wanted.every((word) => words.includes(word));
const headOf = (words: readonly string[]): string | undefined => words.filter((word) => !PADDING.has(word)).pop();

interface Name {
  words: string[];
  machine: Machine;
}

const namesIn = perCatalogue((catalogue) => {
  const { all, everydayNames } = machinesIn(catalogue);
  const names = (of: (machine: Machine) => string[]): Name[] =>
    all.flatMap((machine) => of(machine).map((text) => ({ words: wordsOf(text), machine })));
  return { labels: names(({ label }) => [label]), own: names(({ name }) => [name]), everyday: names(everydayNames) };
});

const machinesOf = (names: readonly Name[]): Machine[] => [...new Set(names.map(({ machine }) => machine))];
const agree = (machines: readonly Machine[]): boolean =>
  new Set(machines.map(({ loadFactors }) => Object.values(loadFactors).join())).size === 1;
const weight = ({ dutyClass }: Machine): number => dutyClass.table.rows.indexOf(dutyClass);

/** The rows whose label has every word. Where ContiTech's rows give one answer, other sources' rows do not upset it. */
function byWords(catalogue: Catalogue, words: readonly string[]): Machine[] {
  const { listed, others } = machinesIn(catalogue);
  const fitting = machinesOf(namesIn(catalogue).labels.filter((label) => holdsAll(label.words, words)));
  const own = fitting.filter((machine) => listed.includes(machine));
  // A lone word such as "oven" or "metal" is in some label without naming that machine.
  if (own.length === 0 && words.length === 1) return [];
  if (!agree(own)) return [...own, ...fitting.filter((machine) => others.includes(machine))];
  // Rows with the same load factors count as one, in the heaviest of their classes.
  const heaviest = own.reduce((a, b) => (weight(b) > weight(a) ? b : a));
  const apart = own.filter(({ gatesRow }) => gatesRow !== heaviest.gatesRow);
  return [heaviest, ...apart.map((machine) => ({ ...machine, dutyClass: heaviest.dutyClass }))];
}

const firstOf = (...ways: (() => Machine[])[]): Machine[] =>
  ways.reduce<Machine[]>((found, way) => (found.length > 0 ? found : way()), []);

function byName(catalogue: Catalogue, words: readonly string[]): Machine[] {
  const { labels, own, everyday } = namesIn(catalogue);
  const spelt = (name: Name): boolean => name.words.join() === words.join();
  if (headOf(words) === undefined) return [];
  return firstOf(
    () => machinesOf([...labels, ...(words.length > 1 ? own : [])].filter(spelt)),
    () => machinesOf(everyday.filter((name) => holdsAll(name.words, words) && holdsAll(words, name.words))),
    () => byWords(catalogue, words),
  );
}

/** The machines that a noun means among other words: those of the fullest name that fits, or else all of its kind. */
function byNoun(catalogue: Catalogue, noun: string | undefined, words: readonly string[]): Machine[] {
  const named = namesIn(catalogue).everyday.filter((name) => headOf(name.words) === noun);
  const fitting = named.filter((name) => holdsAll(words, name.words));
  const fullest = Math.max(...fitting.map((name) => name.words.length));
  if (fitting.length > 0) return machinesOf(fitting.filter((name) => name.words.length === fullest));
  // "Milling machine" is a name, but "milling" alone is no kind of machine.
  const kind = named.filter((name) => last(name.words) === noun);
  if (noun === undefined || VAGUE.has(noun) || kind.length === 0) return [];
  return firstOf(
    () => byName(catalogue, [noun]),
    () => machinesOf(kind),
  );
}

/** "Line 3 exhaust fan no. 2" is what its phrases end in. What follows "to" or "for" is another machine. */
function byDescription(catalogue: Catalogue, text: string): Machine[] {
  const subject = at(text.split(/\s(?:to|for|from|on|in|at|of|with|after|before)\s/i), 0);
  const phrases = subject.split(/\s-\s|[,;:()/#]|\S*\d\S*|\s\p{L}(?=\s|$)/u).map(wordsOf);
  const machines = phrases.flatMap((words) =>
    firstOf(
      () => (words.length > 1 ? byName(catalogue, words) : []),
      () => byNoun(catalogue, headOf(words), wordsOf(subject)),
    ),
  );
  return [...new Set(machines)];
}

const harsherFirst = (a: Machine, b: Machine): number =>
  b.loadFactors.normal - a.loadFactors.normal || weight(b) - weight(a);

const machineNamed = perCatalogue((catalogue) =>
  memoise((typed: string): Machine | null => {
    const rivals = firstOf(
      () => byName(catalogue, wordsOf(typed)),
      () => byDescription(catalogue, typed),
    ).sort(harsherFirst);
    if (rivals.length < 2) return rivals[0] ?? null;
    return { ...at(rivals, 0), label: typed, typed, rivals, milder: last(rivals) };
  }),
);

/** Reads a machine's name. One that fits several rows stands for the harshest, and keeps them all as its rivals. */
export function readMachine(catalogue: Catalogue, cell: unknown, name: string): Machine {
  const text = readText(cell, name, 'a machine such as "spooler", or a class such as "light shock"');
  const machine = machineNamed(catalogue)(text);
  if (machine) return machine;
  const classes = machinesIn(catalogue).classes.map(({ label }) => label);
  throw badInput(
    `${name} is ${quote(text)}, which is no machine in BELT.CATALOG("machines"). ` +
      `Use one of those, or a class: ${classes.join(", ")}.`,
  );
}
