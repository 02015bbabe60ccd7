// Whether a column's cells bear out what its heading only hints at.
import { attempt, Problem } from "../../base/problem";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import { otherKindOf, readDesignation } from "../designation/parse";
import { readPulleyDesignation } from "../designation/pulley";
import { readDriver, readFactorOrMachine } from "../duty";
import { readMachine } from "../machines";
import { parseNumber } from "../number";
import { readProfile } from "../profile";
import { readForce, readLength, readPower, readServiceFactor, readTeeth, within, type Reader } from "../read";
import { oldKindOf } from "../retrofit/oldBelt";
import { unitFactor, type Dimension } from "../units";
import type { Field, Hint } from "./fields";
import { namesGrade } from "./grade";
import { RANK, type Claim } from "./headings";
import { withoutCount } from "./quantity";
import { readEitherRatio } from "./ratios";
import { isInterval, isMeter, isVoltage } from "./suspects";
import { headingText, headingWords, standard } from "./vocabulary";

/** A doubtful decimal mark leaves a number a number. */
export const reads = (read: Reader<unknown>, cell: unknown): boolean =>
  !(attempt(() => read(cell, "", { decimal: "." })) instanceof Problem);

const hasUnit = (cell: unknown, dimension: Dimension): boolean =>
  unitFactor(dimension, parseNumber(headingText(cell))?.unit ?? "") !== undefined;

const namesPulley = (heading: string): boolean => headingWords(heading).map(standard).includes("pulley");

type Test = (cell: unknown, hint: Hint) => boolean;

const sharedTests = perCatalogue((catalogue): Partial<Record<string, Test>> => {
  const namesProfile = (cell: unknown): boolean =>
    typeof cell === "string" && /[a-z]/i.test(cell) && reads(within(catalogue, readProfile), cell);
  const pulley =
    (side: RegExp) =>
    (cell: unknown, { heading, last }: Hint): boolean => {
      if (headingWords(heading).map(standard).includes("shaft")) return false;
      if (typeof cell === "string" && reads(within(catalogue, readPulleyDesignation), cell)) return true;
      const mayCount = last
        ? namesPulley(heading) && !/p\/n|part|code/i.test(heading)
        : side.test(heading) || namesPulley(heading);
      return mayCount && reads(readTeeth, cell);
    };
  const diameter = (cell: unknown, { heading, unit }: Hint): boolean =>
    namesPulley(heading) &&
    reads(readLength, typeof cell === "string" ? cell.replace(/^\s*[Øø⌀∅]/, "") : cell) &&
    (unit !== undefined || !reads(readTeeth, cell));
  return {
    belt: (cell, { last }) =>
      [cell, withoutCount(cell)].some((text) => reads(within(catalogue, readDesignation), text)) ||
      oldKindOf(catalogue, cell) !== undefined ||
      ![undefined, "pulley"].includes(otherKindOf(catalogue, cell)) ||
      (!last && namesProfile(cell)),
    profile: namesProfile,
    grade: (cell, { last }) => namesGrade(catalogue, cell) && !(last && /^\s*\w{1,2}\s*$/.test(String(cell))),
    ratio: (cell) => reads(readEitherRatio, cell),
    measuredTension: (cell, { heading }) => reads(readForce, cell) && !isVoltage(heading, [cell]),
    z1: pulley(/driver|driving|^antrieb$/i),
    z2: pulley(/driven|^abtrieb$/i),
    dia1: diameter,
    dia2: diameter,
    frequency: (cell) => /\b[56]0(?!\d)/.test(String(cell)),
    power: (cell, { last, unit, heading }) =>
      last && !unit && !headingWords(heading).map(standard).includes("power")
        ? hasUnit(cell, "power") || hasUnit(cell, "torque")
        : reads(readPower, cell),
    service: (cell) => reads(readServiceFactor, cell),
    motor: (cell) => /^\s*(auto|iec|nema|none)\s*$/i.test(String(cell)),
    machine: (cell) => reads(within(catalogue, readMachine), cell),
    // Under the option's own name, any text counts: a mistyped "high" must not pass for "normal".
    driver: (cell, { heading }) =>
      reads(readDriver, cell) ||
      (/^driver$/i.test(heading) && !reads(readTeeth, cell) && !reads(within(catalogue, readPulleyDesignation), cell)),
  } satisfies Partial<Record<Field, Test>>;
});

/** Whether a cell is what a heading's claim makes it. */
export function bearsOut(catalogue: Catalogue, { field, entry, unit, rank }: Claim, heading: string, cell: unknown) {
  const test = entry.bearsOut ?? sharedTests(catalogue)[field];
  if (test) return test(cell, { catalogue, heading, unit, last: rank === RANK.last });
  return !entry.read || reads(entry.read, cell);
}

/** No factor is a whole number above this, but many an interval is. */
const GREATEST_FACTOR = 4;

/** Whether a column's cells show that a plain heading means something else. */
export function belies(catalogue: Catalogue, { field }: Claim, heading: string, cells: readonly unknown[]): boolean {
  if (field === "hours") return isMeter(heading, cells);
  if (field === "cycle") return cells.some(isInterval);
  // "Service" alone also heads how often a drive is serviced, and what it serves.
  if (field !== "service" || !/^servi\w+$/i.test(heading) || cells.length === 0) return false;
  const numbers = cells.map(Number);
  if (numbers.every(Number.isInteger)) return numbers.some((number) => number > GREATEST_FACTOR);
  return !cells.some(
    (cell) => /^\s*\d[\d.,]*\s*$/.test(String(cell)) || reads(within(catalogue, readFactorOrMachine), cell),
  );
}
