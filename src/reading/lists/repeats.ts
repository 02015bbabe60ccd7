// Compares the facts of a row that repeat each other. A disagreement warns and names both. The allowances are ours.
import { show } from "../../base/format";
import { attempt, Problem } from "../../base/problem";
import { INCH } from "../../base/units";
import type { Catalogue } from "../../parts/catalogue";
import type { Profile } from "../../parts/profiles";
import { sameWidth } from "../../parts/stock";
import { readDesignation } from "../designation/parse";
import { positive, readLength, readRpm } from "../read";
import type { Cells, Place } from "./place";
import { readEitherRatio } from "./ratios";
import type { RowReader } from "./row";

/** A plate's 1450 rpm is often written as 1500, and a ratio of 1.56 as 1.5. */
const SPEEDS_AGREE = 0.05;

/** A load that is measured may be this much above the plate's. */
export const LOADS_AGREE = 0.1;

export const sameSpeed = (a: number, b: number, allowed = SPEEDS_AGREE): boolean => Math.abs(a / b - 1) <= allowed;

export interface Reduction {
  /** The driver's speed over the driven one. */
  ratio: number;
  /** What gives it, as in "the teeth give". */
  source: string;
  /** The ratio of a gearbox, which a list's ratio or output speed may take in. */
  gearRatio?: number;
}

/** Holds a row's ratio against the one that its pulleys or its speeds give. */
export function compareRatio(reader: RowReader<string>, cells: Cells, { ratio, source, gearRatio }: Reduction): void {
  const given = reader.doubtful(cells, "ratio", readEitherRatio);
  if (given === undefined) return;
  // People write a reduction either way up. But a ratio of 2 beside teeth that speed up may mean that they are swapped.
  const meant = [ratio, Math.min(ratio, 1 / ratio), ...(gearRatio ? [gearRatio, gearRatio * ratio] : [])];
  if (given.some((one) => meant.some((other) => sameSpeed(one, other)))) return;
  reader.warnings.push(`${reader.said(cells, "ratio")}, but ${source} ${show(ratio)}.`);
}

/** The same, and its output speed against the one that follows from the driver's `rpm`. */
export function compareSpeeds(reader: RowReader<string>, cells: Cells, rpm: number, reduction: Reduction): void {
  compareRatio(reader, cells, reduction);
  const given = reader.doubtful(cells, "rpm2", readRpm);
  if (given === undefined) return;
  const { ratio, source, gearRatio = 1 } = reduction;
  if ([ratio, ratio * gearRatio, gearRatio > 1 ? gearRatio : ratio].some((all) => sameSpeed(given, rpm / all))) return;
  const hint = gearRatio === 1 && rpm / ratio > 2 * given ? " A gearbox may stand before or after the belt." : "";
  reader.warnings.push(`${reader.said(cells, "rpm2")}, but ${source} ${show(rpm / ratio)} rpm.${hint}`);
}

const readSpeed = positive("speed");

/** Holds a row's belt speed against the one in m/s that follows from its driver. A conveyor's belt has another. */
export function compareBeltSpeed(reader: RowReader<string>, cells: Cells, speed: number, gearRatio = 1): void {
  const given = reader.doubtful(cells, "beltSpeed", readSpeed);
  if (given === undefined || sameSpeed(given, speed) || sameSpeed(given, speed / gearRatio)) return;
  const said = reader.said(cells, "beltSpeed");
  reader.warnings.push(
    (say) => `${said}, but the timing belt runs at ${say.of(speed, "m/s")}. Ignore it if it is another belt's.`,
  );
}

/** The pitch of an inch belt is often given in inches, with no unit. */
export function comparePitch(reader: RowReader<string>, cells: Cells, { name, pitch }: Profile): void {
  const given = reader.doubtful(cells, "pitch", readLength);
  if (given === undefined || [given, given * INCH].some((one) => Math.abs(one / pitch - 1) < 0.02)) return;
  const said = reader.said(cells, "pitch");
  reader.warnings.push((say) => `${said}, but ${name} has a pitch of ${say.mm(pitch)}.`);
}

function isOtherBelt(catalogue: Catalogue, cell: unknown, other: unknown): boolean {
  const [a, b] = [cell, other].map((text) => attempt(() => readDesignation(catalogue, text, "")));
  if (!a || !b || a instanceof Problem || b instanceof Problem) return false;
  const widthsDiffer = a.width !== undefined && b.width !== undefined && !sameWidth(a.width, b.width);
  return a.profile.name !== b.profile.name || Math.abs(a.length - b.length) > 0.5 || widthsDiffer;
}

function disagrees(reader: RowReader<string>, cells: Cells, repeat: Place): boolean {
  const { field, entry } = repeat.column;
  if (!entry.dimension) return isOtherBelt(reader.catalogue, cells[repeat.index], reader.cell(cells, field));
  const read = positive(entry.dimension);
  const [value, taken] = [() => repeat.read(cells, read), () => reader.optional(cells, field, read)].map(attempt);
  if (typeof value !== "number" || typeof taken !== "number") return true;
  return entry.dimension === "rpm" ? !sameSpeed(value, taken) : value > taken * (1 + LOADS_AGREE);
}

/** Holds a second column for a belt, a speed or a load against the one that was taken. A lower load is no matter. */
export function compareSeconds(reader: RowReader<string>, cells: Cells): void {
  for (const repeat of reader.repeats) {
    if (repeat.isEmpty(cells) || !disagrees(reader, cells, repeat)) continue;
    reader.warnings.push(`${repeat.said(cells)}, but ${reader.said(cells, repeat.column.field)}, which is taken.`);
  }
}
