// Whether a column's cells bear out what its heading only hints at.
import { attempt, Problem } from "../../base/problem";
import { perCatalogue } from "../../parts/catalogue";
import { otherKindOf, readDesignation } from "../designation/parse";
import { readPulleyDesignation } from "../designation/pulley";
import { readDriver } from "../duty";
import { readMachine } from "../machines";
import { parseNumber } from "../number";
import { readProfile } from "../profile";
import {
  readLength,
  readParts,
  readPower,
  readServiceFactor,
  readTeeth,
  readTorque,
  within,
  type Reader,
} from "../read";
import { designOptions } from "../request";
import { unitFactor, type Dimension } from "../units";
import type { Field, ListKind } from "./fields";
import { RANK, type Claim } from "./headings";
import { headingText, headingWords, standard } from "./vocabulary";

export interface Hint extends Claim {
  heading: string;
  kind: ListKind;
}

const reads = (read: Reader<unknown>, cell: unknown): boolean => !(attempt(() => read(cell, "")) instanceof Problem);

const hasUnit = (cell: unknown, dimension: Dimension): boolean =>
  unitFactor(dimension, parseNumber(headingText(cell))?.unit ?? "") !== undefined;

const namesPulley = (heading: string): boolean => headingWords(heading).map(standard).includes("pulley");

export const bearsOut = perCatalogue((catalogue): Partial<Record<Field, (cell: unknown, hint: Hint) => boolean>> => {
  const namesProfile = (cell: unknown): boolean =>
    typeof cell === "string" && /[a-z]/i.test(cell) && reads(within(catalogue, readProfile), cell);
  const pulley =
    (side: RegExp) =>
    (cell: unknown, { heading, kind, rank }: Hint): boolean => {
      // In a list of duties, only a heading that says "teeth" fixes a pulley.
      if (kind === "design" || headingWords(heading).map(standard).includes("shaft")) return false;
      if (typeof cell === "string" && reads(within(catalogue, readPulleyDesignation), cell)) return true;
      const mayCount =
        rank === RANK.last
          ? namesPulley(heading) && !/p\/n|part|code/i.test(heading)
          : side.test(heading) || namesPulley(heading);
      return mayCount && reads(readTeeth, cell);
    };
  const diameter = (cell: unknown, { heading, unit }: Hint): boolean =>
    namesPulley(heading) &&
    reads(readLength, typeof cell === "string" ? cell.replace(/^\s*[Øø⌀∅]/, "") : cell) &&
    (unit !== undefined || !reads(readTeeth, cell));
  const shaft = (cell: unknown): boolean => reads(readLength, cell);
  return {
    belt: (cell, { rank }) =>
      reads(within(catalogue, readDesignation), cell) ||
      ![undefined, "pulley"].includes(otherKindOf(catalogue, cell)) ||
      (rank !== RANK.last && namesProfile(cell)),
    profile: namesProfile,
    z1: pulley(/driver|driving|^antrieb$/i),
    z2: pulley(/driven|^abtrieb$/i),
    dia1: diameter,
    dia2: diameter,
    frequency: (cell) => /\b[56]0(?!\d)/.test(String(cell)),
    power: (cell, { rank, unit, heading }) =>
      rank === RANK.last && !unit && !headingWords(heading).map(standard).includes("power")
        ? hasUnit(cell, "power") || hasUnit(cell, "torque")
        : reads(readPower, cell),
    service: (cell) => reads(readServiceFactor, cell),
    startTorque: (cell) => reads(readTorque, cell),
    shaft1: shaft,
    shaft2: shaft,
    motor: (cell) => /^\s*(auto|iec|nema|none)\s*$/i.test(String(cell)),
    machine: (cell) => reads(within(catalogue, readMachine), cell),
    // Under the option's own name, any text counts: a mistyped "high" must not pass for "normal".
    driver: (cell, { heading }) =>
      reads(readDriver, cell) ||
      (/^driver$/i.test(heading) && !reads(readTeeth, cell) && !reads(within(catalogue, readPulleyDesignation), cell)),
    rank: (cell) => reads(designOptions(catalogue).rank, cell),
    parts: (cell) => reads(readParts, cell),
  };
});
