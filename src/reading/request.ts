// What a search is asked for, and how its options are read.
import type { Range } from "../../catalog/types";
import { readParts } from "../presenting/datasheets/nearest";
import type { Belt } from "../parts/belt";
import { readDesignation } from "./designation/parse";
import type { Load } from "../engineering/drive";
import { badInput } from "../base/problem";
import type { Section } from "../engineering/rating/section";
import { DEFAULT_SECTIONS, SECTIONS } from "../engineering/rating/sections";
import { readUnits } from "../presenting/table";
import { DUTY_OPTIONS, serviceOf } from "./duty";
import type { Machine } from "./machines";
import { isBlank, readText, type Grid } from "./cell";
import type { OptionValues } from "./options";
import { choose, rated, readProfile, readRange, type ProfileChoice } from "./profile";
import { oneOf, readLength, readPercent, wholeNumber, type Reader } from "./read";

export const RANKS = ["size", "width", "centre", "speed", "shaftload"] as const;
export type Rank = (typeof RANKS)[number];

export interface Request {
  load: Load;
  rpm2: number;
  centre: number;
  sections: readonly Section[];
  /** Limits on the pitch diameters and the width, in mm. */
  minDia1: number;
  maxDia1: number;
  minDia2: number;
  maxDia2: number;
  maxWidth: number;
  /** In per cent. */
  speedTol: number;
  centreTol: number;
  count: number;
  rank: Rank;
  parts: "stock" | "any";
  /** The only belts that may be used. */
  stock?: readonly Belt[];
}

export interface NamedProfile {
  choice: ProfileChoice;
  /** It names its own range, as "pu22052:T10" does. */
  ranged: boolean;
}

const listIn = (cell: unknown, name: string): string[] =>
  readText(cell, name, "names separated by commas")
    .replace(/T\s*2,5(?!\s*M|\s*GT)/gi, "T2.5")
    .split(",")
    .filter((part) => !isBlank(part));

const readProfiles: Reader<NamedProfile[]> = (cell, name) =>
  listIn(cell, name).map((text) => ({ choice: readProfile(text), ranged: text.includes(":") }));

const readRanges: Reader<Range[]> = (cell, name) =>
  (typeof cell === "number" ? [cell] : listIn(cell, name)).map((text) => readRange(text, name));

export const DESIGN_OPTIONS = {
  profile: readProfiles,
  range: readRanges,
  minDia1: readLength,
  maxDia1: readLength,
  minDia2: readLength,
  maxDia2: readLength,
  maxWidth: readLength,
  speedTol: readPercent,
  centreTol: readPercent,
  count: wholeNumber(1, 5000),
  rank: oneOf(RANKS),
  parts: readParts,
  units: readUnits,
  ...DUTY_OPTIONS,
};
export type DesignOptions = OptionValues<typeof DESIGN_OPTIONS>;

function sectionsFor({ profile, range }: DesignOptions): readonly Section[] {
  if (!profile?.length)
    return range?.length ? SECTIONS.filter((section) => range.includes(section.range)) : DEFAULT_SECTIONS;
  const sections = profile.flatMap(({ choice, ranged }) => {
    if (ranged || !range?.length) return [rated(choice)];
    const having = range.filter(({ profiles }) => profiles.includes(choice.profile.name));
    return (having.length > 0 ? having : range).map((one) => rated(choose(choice.profile, one)));
  });
  return [...new Map(sections.map((section) => [section.rater, section])).values()];
}

/** The belts in a range of designations. Blank cells and a heading are passed over; any other text is refused. */
export function readStock(grid: Grid | null | undefined): Belt[] | undefined {
  const cells = (grid ?? []).flat().filter((cell) => !isBlank(cell));
  const heading = cells.length > 1 && typeof cells[0] === "string" && !/\d|^#/.test(cells[0]);
  const belts = cells.slice(Number(heading)).map((cell) => readDesignation(cell, "A belt in stock"));
  if (belts.length > 0) return belts;
  // A single blank is an omitted argument. A whole empty shelf must not turn into the whole catalogue.
  if (grid && grid.flat().length > 1) throw badInput("stock is a range with no belt in it.");
  return undefined;
}

export interface DesignDuty {
  power: number;
  rpm1: number;
  rpm2: number;
  centre: number;
  service: number | Machine;
}

export function requestOf(duty: DesignDuty, options: DesignOptions = {}, stock?: readonly Belt[]): Request {
  const { minDia1 = 0, maxDia1 = Infinity, minDia2 = 0, maxDia2 = Infinity } = options;
  if (minDia1 > maxDia1) throw badInput(`minDia1, ${minDia1} mm, is more than maxDia1, ${maxDia1} mm.`);
  if (minDia2 > maxDia2) throw badInput(`minDia2, ${minDia2} mm, is more than maxDia2, ${maxDia2} mm.`);
  return {
    load: {
      power: duty.power,
      rpm: duty.rpm1,
      service: serviceOf(duty.service, options),
      startTorque: options.startTorque,
    },
    rpm2: duty.rpm2,
    centre: duty.centre,
    sections: sectionsFor(options),
    minDia1,
    maxDia1,
    minDia2,
    maxDia2,
    maxWidth: options.maxWidth ?? Infinity,
    speedTol: options.speedTol ?? 2,
    centreTol: options.centreTol ?? 5,
    count: options.count ?? 10,
    rank: options.rank ?? "size",
    parts: options.parts ?? "stock",
    stock,
  };
}
