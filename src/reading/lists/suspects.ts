// Whether a column that is not read looks like something that a verdict should have taken in. These rules are ours.
import { memoise, once } from "../../base/lookup";
import { parseNumber } from "../number";
import { unitFactor, type Dimension } from "../units";
import { bracketedIn } from "./headings";
import { isEmpty } from "./marks";
import { headingWords, standard } from "./vocabulary";

export type Suspicion = "load" | "speed" | "time" | "heat";

export const LOOKS: Record<Suspicion, string> = {
  load: "a load",
  speed: "a speed or a gearbox",
  time: "a running time",
  heat: "a temperature",
};

/** Each alternative is a whole word or phrase of a heading, in which `*` stands for any letters. */
const anyOf = (...words: string[]): RegExp => new RegExp(` (${words.join("|").replace(/\*/g, "\\p{L}*")}) `, "u");

const patterns = once(() => ({
  /** Whatever else its heading says, such a column is about money, the supply, a name or an allowance. */
  harmless: anyOf(
    "*cost*|*kost*|price*|*preis|prix|cout|precio|prezzo|prijs|tarif*|eur|usd|gbp|saving*|payback|kwh|mwh",
    "volt*|kv|kva|kvar|power factor|factor power|cos|pf|power (supply|source|cable|panel|feed)|ph|efficiency",
    "date*|*datum|fecha|serial|pn|id|supplier|make|brand|load (no|nr|number|tag|name|centre)|tol",
    "vibrat*|schwing*|noise|(air|flow) (speed|velocity)|(temp*|thermal|insulation) (class|code)",
    "1 (sf|s f|service|service factor)",
  ),
  /** A time or a frequency beside one of these is one of upkeep. */
  upkeep: anyOf(
    "*interval*|periodic*|due|last|next|since|age|*life*|lebensdauer|warranty|mtbf|mttr|*downtime|lead time|service",
    "est|estimated|planned|man|pm|maint*|*wartung*|inspect*|repair*|replace*|change*|*wechsel*|lub*|greas*|labou?r",
    "work|meter|counter|count|*zaehler*|compteur|contador|contaore|teller|unit|uom",
  ),
  /** Such a column tells of a part or a check, unless it has figures in a unit that matters. */
  fitting: anyOf("sensor|switch|cell|relay|setting|standby|spare|rise|ok|checked|unit|uom"),
  kinds: [
    ["heat", anyOf("*temp|*temperat*|ambient*|heat|hot|oven|celsius|fahrenheit")],
    [
      "load",
      anyOf(
        "power|torque|loads?|loading|overload*|*belast*|charge|carga|carico|shock*|stoss*|choc*|peak|surge|jam*|stall*|absorbed",
        "brak*|brems*|frein*|freno|inerti*|*traegheit*|wk|wr|gd|flywheel|revers*|force|pull|kraft|thrust|tension|duty",
        "factor|sf|service class|belt spann*",
      ),
    ],
    [
      "speed",
      anyOf(
        "*speed|velocity|*geschwindigkeit|snelheid|ratio|gear*|reduc*",
        "vfd|vsd|inverter|*umrichter|variat*|variador|frequency|accel*|decel*|ramp",
      ),
    ],
    [
      "time",
      anyOf(
        "hours|shifts|*schicht*|turnos|turni|ploegen|runtime|uptime|(run*|operating|on|start*|dwell) time|cycles?",
        "starts|stops|*schaltung*|*spiele|takt*|einschaltdauer|demarrages|arranques|avviamenti|strokes|indexes",
      ),
    ],
  ] satisfies [Suspicion, RegExp][],
}));

const UNITS: [Dimension, Suspicion][] = [
  ["power", "load"],
  ["torque", "load"],
  ["rpm", "speed"],
  ["frequency", "speed"],
  ["speed", "speed"],
];

/** These are also words and initials. */
const NO_UNITS = /^(w|ch|cv|pk|ps|min1|ms1|ips|fps)$/i;

function byUnit(unit: string): Suspicion | undefined {
  if (/^[°º]\s?[CF]$/i.test(unit)) return "heat";
  if (/^(k?N|daN|lbf)$/.test(unit)) return "load";
  return NO_UNITS.test(unit) ? undefined : UNITS.find(([dimension]) => unitFactor(dimension, unit))?.[1];
}

export const figureIn = (cell: unknown): number =>
  typeof cell === "number" ? cell : typeof cell === "string" ? (parseNumber(cell)?.withPoint ?? NaN) : NaN;

/** A share that is more than this is of a rating, and above it. */
const FULL_LOAD = 110;

function byValue(heading: string, cell: unknown): Suspicion | undefined {
  if (/^\s*(i\s*=\s*[\d.,]+|[\d.,]+\s*:\s*1)\s*$/.test(String(cell))) return "speed";
  return `${heading}${String(cell)}`.includes("%") && figureIn(cell) > FULL_LOAD ? "load" : undefined;
}

/** Only a meter shows more hours than a year has. */
const YEAR = 8784;

/** Whether a column of hours holds a meter's readings. */
export function isMeter(heading: string, cells: readonly unknown[]): boolean {
  const most = /total|cumul|gesamt|totaal|ytd|lifetime|meter|count|z(ä|ae)hler/i.test(heading) ? 24 : YEAR;
  const isRate = /\b(per|pro|par|por|al)\b|\/|annual|yearly|weekly/i.test(heading);
  return !isRate && cells.some((cell) => figureIn(cell) > most);
}

/** Whether a cell says how often something is done, as "Monthly" and "90 days" do. */
export const isInterval = (cell: unknown): boolean =>
  /^\s*(every\s)?\d*\s?(days?|daily|(week|month|quarter|year|annual)(s|ly)?|[DWY])\s*$/i.test(String(cell));

const MAINS = /^\s*(110|115|208|2[234]0|380|4[0468]0|415|5[027]5|500|600|690)\s*(v\w*)?\s*(\/|$)/i;

/** In French, Spanish and Italian a voltage is a tension. */
export const isVoltage = (heading: string, cells: readonly unknown[]): boolean =>
  /^\s*tensi[oó]n/i.test(heading) &&
  !/\b(k?N|lbf?|Hz|belt|courroie|correa|cinghia)\b/i.test(heading) &&
  (/\bV\b/.test(heading) || cells.every((cell) => MAINS.test(String(cell))));

/** What a column looks like, by its heading or by the units in its cells. Undefined for a harmless one. */
export function suspicionOf(heading: string, cells: readonly unknown[]): Suspicion | undefined {
  const words = headingWords(heading);
  const line = ` ${words.map((word) => standard(word) || word).join(" ")} `;
  const { harmless, upkeep, fitting, kinds } = patterns();
  if (harmless.test(line) || isVoltage(heading, cells)) return undefined;
  const units = [bracketedIn(heading), /[°º]\s?[CF]\b/i.exec(heading)?.[0] ?? "", ...words];
  const inCells = cells.map((cell) => (typeof cell === "string" && parseNumber(cell)?.unit) || "");
  const [measured] = [
    ...[...units, ...inCells].flatMap((unit) => (unit && byUnit(unit)) || []),
    ...cells.flatMap((cell) => byValue(heading, cell) ?? []),
  ];
  if (measured || fitting.test(line)) return measured;
  const [named] = kinds.find(([, pattern]) => pattern.test(line) || pattern.test(` ${words.join(" ")} `)) ?? [];
  const isTimed = named === "time" || line.includes(" frequency ");
  const isUpkeep = upkeep.test(line) || cells.some(isInterval) || (/hours|time/.test(line) && isMeter(heading, cells));
  return isTimed && isUpkeep ? undefined : named;
}

/** Whether a heading names a gearbox itself, and none of its figures but its ratio. */
export const namesGearbox = (heading: string): boolean => {
  const words = headingWords(heading);
  return (
    words.map(standard).includes("gearbox") &&
    !suspicionOf(words.filter((word) => !/^(gearbox|ratio)$/.test(standard(word))).join(" "), [])
  );
};

const ALL_CLEAR =
  /^(0+([.,]0+)?|no?|none|nil|false|nein|kein\w*|ohne|non|sans|sin|nee|geen|ok|good|normal|standard|ambient|room|light|uniform|smooth|steady|fixed|constant|direct|dol|s1|1\s*:\s*1|(50|60|50\s*\/\s*60)\s*hz)\.?$/i;

const DATE = /^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})\b/;

const isAllClear = memoise((text: string): boolean => ALL_CLEAR.test(text.trim()) || DATE.test(text));

/** Whether a cell says that there is nothing to allow for, as "no" under Brake does. */
export const saysNothing = (cell: unknown): boolean =>
  cell === 0 ||
  cell === false ||
  cell instanceof Date ||
  isEmpty(cell) ||
  (typeof cell === "string" && isAllClear(cell));

const ON_A_PLATE = /\b(volts?|voltage|amps|fla|frame|encl\w*|phase|insul\w*|nema|eff\w*)\b/i;

/** Whether a column stands next to those of a motor's plate. */
export const standsOnPlate = (headings: readonly string[], index: number): boolean =>
  headings.slice(Math.max(0, index - 2), index + 3).some((heading) => ON_A_PLATE.test(heading.replace(/_/g, " ")));
