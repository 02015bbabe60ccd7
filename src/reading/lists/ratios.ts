// Ratios as people write them.
import { quote, show } from "../../base/format";
import { badInput } from "../../base/problem";
import { readText } from "../cell";
import { readRatio, type Notation, type Reader } from "../read";
import { unread } from "./causes";

const RATIO = /^(?:i\s*=\s*)?(\d[\d.,]*)(?:\s*(?::|\/|to|zu)\s*(\d[\d.,]*))?(?::00)?$/i;
const MINUTES_A_DAY = 1440;

/** Excel takes a typed 2:1 for one minute past two, and stores that share of a day. */
function isTimeOfDay(value: number): boolean {
  const minutes = value * MINUTES_A_DAY;
  const whole = Math.round(minutes);
  return (
    value < 1 && Math.abs(minutes - whole) < 1e-6 && whole > 60 && whole % 60 > 0 && whole % 60 < 10 && whole % 9 !== 0
  );
}

/** A ratio's one number, or its two. */
function termsOf(cell: unknown, name: string, notation?: Notation): [first: number, second?: number] {
  if (typeof cell === "number" && isTimeOfDay(cell))
    throw badInput(
      `${name} is ${show(cell)}, which is how Excel stores a ratio that it took for a time. Write one number, such as 2.`,
    );
  const [, over, under] = (typeof cell === "string" && RATIO.exec(readText(cell, name, "a ratio"))) || [];
  const first = readRatio(over ?? cell, name, notation);
  return under === undefined ? [first] : [first, readRatio(under, name, notation)];
}

/** The driver's speed over the driven one: 2, "2:1" or "i = 2". */
export const readSpeedRatio: Reader<number> = (cell, name, notation) => {
  const [first, second] = termsOf(cell, name, notation);
  if (second === undefined || first >= second) return first / (second ?? 1);
  throw unread(
    "ambiguous",
    name,
    `${name} is ${quote(cell)}, which people write both ways. Write ${show(second / first)} to slow down, or ${show(first / second)} to speed up.`,
  );
};

/** What a ratio may mean: "1:2" is written both ways. */
export const readEitherRatio: Reader<number[]> = (cell, name, notation) => {
  const [first, second] = termsOf(cell, name, notation);
  return second !== undefined && first < second ? [first / second, second / first] : [first / (second ?? 1)];
};

/** A gearbox slows down, whichever way up its ratio is written. Excel stores a typed 30:1 as 30 hours and a minute. */
export const readGearRatio: Reader<number> = (cell, name, notation) => {
  const hours = typeof cell === "number" ? (cell * MINUTES_A_DAY - 1) / 60 : NaN;
  if (hours > 1 && Math.abs(hours - Math.round(hours)) < 1e-8) return Math.round(hours);
  return Math.max(...readEitherRatio(cell, name, notation).flatMap((ratio) => [ratio, 1 / ratio]));
};
