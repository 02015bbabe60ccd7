// A row's speeds, where a motor's poles or a ratio stand for them.
import { quote, show } from "../../base/format";
import { once } from "../../base/lookup";
import { attempt, badInput } from "../../base/problem";
import { readRpm, wholeNumber, type Reader } from "../read";
import { unread } from "./causes";
import type { Cells } from "./place";
import { readSpeedRatio } from "./ratios";
import { compareRatio } from "./repeats";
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

/** The share of its synchronous speed at which a motor may be said to run. */
const [SLOWEST, FASTEST] = [0.85, 1.005];

/** Slower than this, a speed beside a motor's poles is that of its gearbox. */
export const SLOWEST_MOTOR = 300;

/** Holds a row's poles and supply against the speed that it gives. */
function compareSupply(reader: RowReader, cells: Cells, rpm: number): void {
  const hertz = reader.cell(cells, "frequency");
  const supplies = String(hertz)
    .match(/\b[56]0(?!\d|[.,]\d*[1-9])/g)
    ?.map(Number);
  if (!supplies && /[1-9]/.test(String(hertz ?? "")))
    reader.warnings.push(
      `${reader.said(cells, "frequency")}, which is no supply's. It may be an inverter's, or the belt's own: map or ignore it.`,
    );
  const poles = attempt(() => reader.optional(cells, "poles", readPoles));
  if (typeof poles !== "number" || rpm < SLOWEST_MOTOR) return;
  const speeds = (supplies ?? [50, 60]).map((supply) => (120 * supply) / poles);
  if (speeds.some((speed) => rpm >= SLOWEST * speed && rpm <= FASTEST * speed)) return;
  reader.warnings.push(
    `${reader.said(cells, "rpm")}, but a motor with ${poles} poles turns at nearly ${speeds.map((speed) => show(speed)).join(" or ")} rpm.`,
  );
}

/** `ratio` is that of an existing drive, whose driver's speed then follows from the driven one. */
export function driverSpeed(reader: RowReader, cells: Cells, ratio?: number): number {
  const cell = reader.cell(cells, "rpm");
  const inPoles = typeof cell === "string" && polesPattern().test(cell.trim());
  const rpm = inPoles ? speedOfPoles(reader, cells, "rpm") : reader.optional(cells, "rpm", readRpm);
  if (rpm !== undefined) {
    if (reader.place("poles") ?? reader.place("frequency")) compareSupply(reader, cells, rpm);
    return rpm;
  }
  const driven = ratio && reader.optional(cells, "rpm2", readRpm);
  if (!ratio || !driven)
    return speedOfPoles(reader, cells, "poles") ?? reader.missing(cells, ["rpm", "poles", "rpm2"], readRpm);
  reader.remarks.push(`The driver turns at ${show(driven * ratio)} rpm, for the driven speed of ${show(driven)} rpm.`);
  return driven * ratio;
}

/** The speed that a duty asks for. `gearRatio` is that of a gearbox which its ratio may take in. */
export function outputSpeed(reader: RowReader, cells: Cells, rpm: number, gearRatio?: number): number {
  const given = reader.optional(cells, "rpm2", readRpm);
  if (given !== undefined) compareRatio(reader, cells, { ratio: rpm / given, source: "the speeds give", gearRatio });
  const ratio = given === undefined ? reader.optional(cells, "ratio", readSpeedRatio) : undefined;
  return given ?? (ratio ? rpm / ratio : reader.missing(cells, ["rpm2", "ratio"], readRpm));
}
