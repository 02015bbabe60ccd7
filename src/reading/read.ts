// Turns one cell into a checked value. `name` is the argument or column, for messages.
import { quote, squeeze } from "../base/format";
import { once } from "../base/lookup";
import { badInput, Problem, suggest } from "../base/problem";
import { INCH, type UnitSystem } from "../base/units";
import { powerOf } from "../engineering/mechanics";
import { Catalogue } from "../parts/catalogue";
import { isBlank, readText, unusable } from "./cell";
import { parseNumber, type DecimalMark, type WrittenNumber } from "./number";
import { baseUnit, inBaseUnit, isFractionOf, unitExamples, unitFactor, type Dimension } from "./units";

/** What a list's heading and other cells say about a column. */
export interface Notation {
  decimal?: DecimalMark;
  /** What a bare number is multiplied by to be in the base unit. */
  scale?: number;
}

export type Reader<T> = (cell: unknown, name: string, notation?: Notation) => T;

/** A reader of names in a catalogue. */
export const within =
  <T>(catalogue: Catalogue, read: (catalogue: Catalogue, ...cell: Parameters<Reader<T>>) => T): Reader<T> =>
  (cell, name, notation) =>
    read(catalogue, cell, name, notation);

const LARGEST = 1e9;
const SMALLEST = 1e-9;

/** A second number after the first and its unit: "7.5/11 kW", "11 kW / 15 hp", "1450-1750", "960 or 1450". */
const SECOND_VALUE = /^(.*?)\s*(?:[/\\|–—…~-]|\.\.+|\b(?:or|to|bis|oder)\b)\s*(\d.*)$|^(.+?)\s*\((\d.*)\)$/i;
/** A plate that gives a value in two units rounds each to its own standard size, as in 11 kW / 15 hp. */
const SAME_VALUE = 0.03;

const twoValues = (name: string, text: string): Problem =>
  badInput(`${name} is ${quote(text)}, which is two values. Give one at a time, and a fraction as a decimal.`);

function valueOf({ withPoint, withComma }: WrittenNumber, text: string, name: string, notation?: Notation): number {
  if (withPoint !== withComma && !Number.isNaN(withPoint) && !notation?.decimal) {
    throw badInput(
      `${name} is ${quote(text)}, which could mean ${Math.max(withPoint, withComma)} or ` +
        `${Math.min(withPoint, withComma)}. Write it without a thousands separator, or with another number of decimals.`,
    );
  }
  return notation?.decimal === "," ? withComma : withPoint;
}

/** The first of two numbers, if the second only repeats it in another unit. */
function repeated(text: string, name: string, dimension: Dimension, notation?: Notation): number | undefined {
  const { unit } = parseNumber(text) as WrittenNumber;
  const [, unitBefore, after, unitOutside, inside] = SECOND_VALUE.exec(unit) ?? [];
  const [own, second] = [unitBefore ?? unitOutside, after ?? inside];
  if (own === undefined || second === undefined || (own && !unitFactor(dimension, own))) return undefined;
  const other = unitFactor(dimension, parseNumber(second)?.unit ?? "");
  if (!own || !other || other === unitFactor(dimension, own)) throw twoValues(name, text);
  const first = fromText(text.slice(0, -unit.length) + own, name, dimension, notation);
  if (Math.abs(fromText(second, name, dimension, notation) / first - 1) > SAME_VALUE) throw twoValues(name, text);
  return first;
}

function fromText(cell: unknown, name: string, dimension: Dimension, notation?: Notation): number {
  const text = readText(cell, name, "a number");
  const [, over, under] = (dimension === "ratio" && /^([^:]+):([^:]+)$/.exec(text)) || [];
  if (over && under) return fromText(over, name, "factor", notation) / fromText(under, name, "factor");
  const written = parseNumber(text);
  if (!written) throw badInput(`${name} is ${quote(text)}, which is not a number.`);
  const factor = written.unit ? unitFactor(dimension, written.unit) : (notation?.scale ?? 1);
  if (factor === undefined) {
    const value = repeated(text, name, dimension, notation);
    if (value !== undefined) return value;
    throw badInput(`${name} is ${quote(text)}, but it takes a number with ${unitExamples(dimension)}.`);
  }
  const { slash } = written;
  // "24/7" is hours a day and days a week.
  if (slash && dimension === "hours" && slash[0] >= 8 && slash[1] >= 5 && slash[1] <= 7) return slash[0];
  if (slash && dimension !== "ratio" && !isFractionOf(dimension, factor, slash)) throw twoValues(name, text);
  // Sixteenths and eighths make three decimals usual, and nothing here is thousands of inches long.
  if (dimension === "length" && factor === INCH && /^\d\.\d{3}(?![\d,])/.test(text)) return written.withPoint * factor;
  return inBaseUnit(dimension, valueOf(written, text, name, notation), factor);
}

/** A reader of numbers, with or without a unit, for which `holds` is true; `rule` says the same in words. */
export function bounded(dimension: Dimension, rule: string, holds: (value: number) => boolean): Reader<number> {
  return (cell, name, notation) => {
    const value =
      typeof cell === "number"
        ? inBaseUnit(dimension, cell, notation?.scale ?? 1)
        : fromText(cell, name, dimension, notation);
    if (!Number.isFinite(value)) throw unusable(value, name, "a number");
    if (!holds(value)) throw badInput(`${name} is ${quote(cell)}, but must be ${rule}.`);
    if (Math.abs(value) > LARGEST || (value < SMALLEST && !holds(0) && value > 0)) {
      throw badInput(`${name} is ${quote(cell)}, but must lie between 1e-9 and 1e9 ${baseUnit(dimension)}.`);
    }
    return value;
  };
}

export const positive = (dimension: Dimension): Reader<number> =>
  bounded(dimension, "more than 0", (value) => value > 0);

export const wholeNumber = (least: number, most: number, dimension: Dimension = "factor"): Reader<number> =>
  bounded(dimension, `a whole number from ${least} to ${most}`, (n) => Number.isInteger(n) && n >= least && n <= most);

export const readLength = positive("length");
export const readPower = positive("power");
export const readRpm = positive("rpm");
export const readTorque = positive("torque");
export const readForce = positive("force");
export const readFrequency = positive("frequency");
export const readMass = positive("mass");
export const readInertia = positive("inertia");
export const readSeconds = positive("time");
export const readRatio = positive("ratio");
export const readTeeth = wholeNumber(1, 100_000, "teeth");
export const readIdlers = wholeNumber(0, 50);
export const readBore = bounded("length", "0 or more", (value) => value >= 0);

/** A drawing marks a diameter, and gives its fit: "Ø24 H7", "28j6". */
const DIAMETER_MARKS = /^\s*(?:[Øø⌀∅]|dia\.?)\s*|(?:js|[f-hjkmnp])(?:[5-9]|1[01])\s*$/gi;

/** The diameter of a shaft or a bore. */
export const readDiameter: Reader<number> = (cell, name, notation) =>
  readLength(typeof cell === "string" ? cell.replace(DIAMETER_MARKS, "") || cell : cell, name, notation);

export const readCoordinate = bounded("length", "a number", () => true);
export const readAngle = bounded("angle", "a number", () => true);
export const readPercent = bounded("percent", "from 0 to 100 per cent", (value) => value >= 0 && value <= 100);
export const readHours = bounded("hours", "more than 0 and at most 24 hours a day", (h) => h > 0 && h <= 24);
export const readTemperature = bounded("temperature", "from -100 to 500 °C", (value) => value >= -100 && value <= 500);
export const readServiceFactor = bounded("factor", "a service factor of at least 1", (value) => value >= 1);

/** A load in kW, given as a power or as a torque with its unit. A torque is that of the shaft that turns at `rpm`. */
export function readPowerAt(cell: unknown, name: string, rpm: number, notation?: Notation): number {
  const unit = typeof cell === "string" ? parseNumber(cell)?.unit : undefined;
  return unit && unitFactor("torque", unit)
    ? powerOf(readTorque(cell, name, notation), rpm)
    : readPower(cell, name, notation);
}

/** The same reader, for which a blank means omitted. */
export const optional =
  <T>(read: Reader<T>): Reader<T | undefined> =>
  (cell, name, notation) =>
    isBlank(cell) ? undefined : read(cell, name, notation);

/** A reader of one word out of a few. `aliases` maps other spellings, squeezed, onto them. */
export function oneOf<T extends string>(words: readonly T[], aliases: Record<string, T> = {}): Reader<T> {
  const known = once(
    () => new Map([...words.map((word) => [squeeze(word), word] as const), ...Object.entries(aliases)]),
  );
  return (cell, name) => {
    const text = readText(cell, name, `one of: ${words.join(", ")}`);
    const word = known().get(squeeze(text));
    if (word === undefined) throw badInput(`${name} is ${quote(text)}, which is unknown. ${suggest(text, words)}`);
    return word;
  };
}

export const readUnits = oneOf<UnitSystem>(["metric", "inch"], {
  mm: "metric",
  si: "metric",
  in: "inch",
  inches: "inch",
  imperial: "inch",
});

export const readParts = oneOf(["stock", "any"]);

const readYesOrNo = oneOf(["yes", "no"], {
  true: "yes",
  false: "no",
  y: "yes",
  n: "no",
  "1": "yes",
  ja: "yes",
  nein: "no",
});

export const readYes: Reader<boolean> = (cell, name) =>
  readYesOrNo(typeof cell === "boolean" || cell === 1 ? String(cell) : cell, name) === "yes";
