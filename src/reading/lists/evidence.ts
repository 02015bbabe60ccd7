// Whether a column's cells bear out what its heading only hints at.
import { attempt, Problem } from "../../base/problem";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import { otherKindOf, readDesignation } from "../designation/parse";
import { readPulleyDesignation } from "../designation/pulley";
import { readDriver } from "../duty";
import { readMachine } from "../machines";
import { parseNumber } from "../number";
import { readProfile } from "../profile";
import { readLength, readPower, readServiceFactor, readTeeth, within, type Reader } from "../read";
import { unitFactor, type Dimension } from "../units";
import type { Field, Hint } from "./fields";
import { RANK, type Claim } from "./headings";
import { headingText, headingWords, standard } from "./vocabulary";

export const reads = (read: Reader<unknown>, cell: unknown): boolean =>
  !(attempt(() => read(cell, "")) instanceof Problem);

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
      reads(within(catalogue, readDesignation), cell) ||
      ![undefined, "pulley"].includes(otherKindOf(catalogue, cell)) ||
      (!last && namesProfile(cell)),
    profile: namesProfile,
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
