// A row's speeds, where a motor's poles or a ratio stand for them.
import { quote, show } from "../../base/format";
import { once } from "../../base/lookup";
import { badInput } from "../../base/problem";
import { readText } from "../cell";
import { readRatio, readRpm, wholeNumber, type Reader } from "../read";
import { unread } from "./causes";
import type { Cells } from "./place";
import type { RowReader } from "./row";

/** Our figure: an induction motor under load runs at this share of its synchronous speed, as 1450 rpm is of 1500. */
const UNDER_LOAD = 1450 / 1500;

const polesPattern = once(() => /^(\d\d?)[\s-]*(?:p|pol\p{L}*|pôles?)\b\.?[\s,;/(@-]*(?:[56]0\s*hz\)?)?$/iu);
const HERTZ = /\b([56]0)\s*hz\b/i;
const readPoleCount = wholeNumber(2, 24);

const readPoles: Reader<number> = (cell, name) => {
  const poles = readPoleCount(polesPattern().exec(String(cell).trim())?.[1] ?? cell, name);
  if (poles % 2 === 0) return poles;
  throw badInput(`${name} is ${quote(cell)}, but a motor has an even number of poles.`);
};

const readSupply: Reader<number> = (cell, name) => {
  const found = new Set(String(cell).match(/\b[56]0(?![\d.,])/g));
  if (found.size === 1) return Number([...found][0]);
  throw badInput(`${name} is ${quote(cell)}, but motor poles need a supply of 50 or 60 Hz. Give the speed instead.`);
};

function speedOfPoles(reader: RowReader, cells: Cells, field: "rpm" | "poles"): number | undefined {
  const [place, poles] = [reader.place(field), reader.optional(cells, field, readPoles)];
  if (!place || poles === undefined) return undefined;
  const stated = HERTZ.exec(String(cells[place.index]))?.[1];
  const hertz = Number(stated ?? reader.optional(cells, "frequency", readSupply) ?? HERTZ.exec(place.name)?.[1]);
  if (!hertz) {
    const remedy = 'Add a column "Hz" with 50 or 60, or give the speed.';
    throw unread(
      "noFrequency",
      place.name,
      `${place.name} gives ${poles} poles, but not the supply frequency. ${remedy}`,
    );
  }
  const rpm = Math.round(((120 * hertz) / poles) * UNDER_LOAD);
  reader.remarks.push(`The speed is taken as ${rpm} rpm, for ${poles} poles at ${hertz} Hz.`);
  return rpm;
}

/** `ratio` is that of an existing drive, whose driver's speed then follows from the driven one. */
export function driverSpeed(reader: RowReader, cells: Cells, ratio?: number): number {
  const cell = reader.cell(cells, "rpm");
  const inPoles = typeof cell === "string" && polesPattern().test(cell.trim());
  const rpm = inPoles ? speedOfPoles(reader, cells, "rpm") : reader.optional(cells, "rpm", readRpm);
  if (rpm !== undefined) return rpm;
  const driven = ratio && reader.optional(cells, "rpm2", readRpm);
  if (!ratio || !driven)
    return speedOfPoles(reader, cells, "poles") ?? reader.missing(cells, ["rpm", "poles", "rpm2"], readRpm);
  reader.remarks.push(`The driver turns at ${show(driven * ratio)} rpm, for the driven speed of ${show(driven)} rpm.`);
  return driven * ratio;
}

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

/** The driver's speed over the driven one: 2, "2:1" or "i = 2". */
export const readSpeedRatio: Reader<number> = (cell, name, notation) => {
  if (typeof cell === "number" && isTimeOfDay(cell))
    throw badInput(
      `${name} is ${show(cell)}, which is how Excel stores a ratio that it took for a time. Write one number, such as 2.`,
    );
  const [, over, under] = (typeof cell === "string" && RATIO.exec(readText(cell, name, "a ratio"))) || [];
  const first = readRatio(over ?? cell, name, notation);
  const second = under === undefined ? 1 : readRatio(under, name, notation);
  if (under === undefined || first >= second) return first / second;
  throw unread(
    "ambiguous",
    name,
    `${name} is ${quote(cell)}, which people write both ways. Write ${show(second / first)} to slow down, or ${show(first / second)} to speed up.`,
  );
};

/** The speed that a duty asks for. */
export function outputSpeed(reader: RowReader, cells: Cells, rpm: number): number {
  const given = reader.optional(cells, "rpm2", readRpm);
  const ratio = given === undefined ? reader.optional(cells, "ratio", readSpeedRatio) : undefined;
  return given ?? (ratio ? rpm / ratio : reader.missing(cells, ["rpm2", "ratio"], readRpm));
}
