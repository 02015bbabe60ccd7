// From a user's duty and options to what a search is asked for.
import type { Range } from "../../catalog/types";
import { squeeze } from "../base/format";
import { badInput } from "../base/problem";
import { everySection, MOST_DRIVES, RANKS, requestFor, type Request } from "../engineering/design/request";
import type { ProfileChoice, Section } from "../engineering/rating/section";
import { defaultSections, rangesOf, rated, sectionsIn } from "../engineering/rating/sections";
import type { Belt } from "../parts/belt";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { isBlank, readText, type Grid } from "./cell";
import { readDesignation } from "./designation/parse";
import { loadOf, MOUNTING_OPTIONS, readColumns, type GivenLoad, type Value } from "./drive";
import { DUTY_OPTIONS, readFactorOrMachine } from "./duty";
import { parseNumber } from "./number";
import type { OptionValues } from "./options";
import { choose, readProfile, readRange } from "./profile";
import {
  oneOf,
  readBore,
  readLength,
  readParts,
  readPercent,
  readPowerAt,
  readRpm,
  readTeeth,
  readUnits,
  wholeNumber,
  within,
  type Reader,
} from "./read";
import { unitFactor } from "./units";

export interface NamedProfile {
  choice: ProfileChoice;
  /** It names its own range, as "pu22052:T10" does. */
  ranged: boolean;
}

export const listIn = (cell: unknown, name: string): string[] =>
  readText(cell, name, "names separated by commas")
    .replace(/T\s*2,5(?!\s*M|\s*GT)/gi, "T2.5")
    .split(",")
    .filter((part) => !isBlank(part));

const readProfiles = (catalogue: Catalogue, cell: unknown, name: string): NamedProfile[] =>
  listIn(cell, name).map((text) => ({ choice: readProfile(catalogue, text), ranged: text.includes(":") }));

const readRanges = (catalogue: Catalogue, cell: unknown, name: string): readonly Range[] => {
  const names = typeof cell === "number" ? [cell] : listIn(cell, name);
  const isAll = (text: unknown): boolean => squeeze(String(text)) === "all";
  const named = names.filter((text) => !isAll(text)).map((text) => readRange(catalogue, text, name));
  return names.some(isAll) ? catalogue.ranges : named;
};

/** In per cent, or a length with its unit. */
const readCentreTol: Reader<number | { length: number }> = (cell, name, notation) => {
  const unit = typeof cell === "string" ? parseNumber(cell)?.unit : undefined;
  return unit && unitFactor("length", unit)
    ? { length: readBore(cell, name, notation) }
    : readPercent(cell, name, notation);
};

export const designOptions = perCatalogue((catalogue) => ({
  profile: within(catalogue, readProfiles),
  range: within(catalogue, readRanges),
  minDia1: readLength,
  maxDia1: readLength,
  minDia2: readLength,
  maxDia2: readLength,
  maxWidth: readLength,
  speedTol: readPercent,
  centreTol: readCentreTol,
  count: wholeNumber(1, MOST_DRIVES),
  rank: oneOf(RANKS),
  parts: readParts,
  units: readUnits,
  ...DUTY_OPTIONS,
  ...MOUNTING_OPTIONS,
  z1: readTeeth,
  z2: readTeeth,
  per: wholeNumber(1, MOST_DRIVES),
  columns: readColumns,
}));
export type DesignOptions = OptionValues<ReturnType<typeof designOptions>>;

/** What is searched unless options say otherwise: the usual sections, and the user's own cards. */
const usualSections = perCatalogue((catalogue): readonly Section[] => {
  const own = catalogue.ranges.filter(({ card }) => card);
  return own.length > 0 ? [...defaultSections(catalogue), ...sectionsIn(catalogue, own)] : defaultSections(catalogue);
});

function sectionsFor(catalogue: Catalogue, { profile, range }: DesignOptions): readonly Section[] {
  if (!profile?.length) {
    if (range === catalogue.ranges) return everySection(catalogue);
    if (!range?.length) return usualSections(catalogue);
    return sectionsIn(
      catalogue,
      catalogue.ranges.filter((one) => range.includes(one)),
    );
  }
  const sections = profile.flatMap(({ choice, ranged }) => {
    if (ranged) return [rated(choice)];
    const having = rangesOf(catalogue, choice.profile).filter((one) =>
      range?.length ? range.includes(one) : one === choice.range || one.card,
    );
    if (having.length === 0 && (!range?.length || range === catalogue.ranges)) return [rated(choice)];
    return (having.length > 0 ? having : (range ?? [])).map((one) => rated(choose(catalogue, choice.profile, one)));
  });
  return [...new Map(sections.map((section) => [section.rater, section])).values()];
}

/** The belts in a range of designations. Blank cells and a heading are passed over; any other text is refused. */
export function readShelf(catalogue: Catalogue, grid: Grid | null | undefined): Belt[] | undefined {
  const cells = (grid ?? []).flat().filter((cell) => cell !== 0 && !isBlank(cell));
  const heading = cells.length > 1 && typeof cells[0] === "string" && !/\d|^#/.test(cells[0]);
  const belts = cells.slice(Number(heading)).map((cell) => readDesignation(catalogue, cell, "A belt in stock"));
  if (belts.length > 0) return belts;
  // A single blank is an omitted argument. A whole empty shelf must not turn into the whole catalogue.
  if (grid && grid.flat().length > 1) throw badInput("stock is a range with no belt in it.");
  return undefined;
}

export interface DesignDuty extends GivenLoad {
  rpm2: number;
  centre: number;
}

export interface DutyInput<T = Value> {
  power: T;
  rpm1: T;
  rpm2: T;
  centre: T;
  /** A total service factor, or the name of a machine. */
  service: T;
}

export const readDuty = (catalogue: Catalogue, input: DutyInput<unknown>): DesignDuty => ({
  power: readPowerAt(input.power, "power", readRpm(input.rpm1, "rpm1")),
  rpm: readRpm(input.rpm1, "rpm1"),
  rpm2: readRpm(input.rpm2, "rpm2"),
  centre: readLength(input.centre, "centre"),
  service: readFactorOrMachine(catalogue, input.service, "service"),
});

export function requestOf(
  catalogue: Catalogue,
  duty: DesignDuty,
  options: DesignOptions,
  stock?: readonly Belt[],
): Request {
  const { centreTol } = options;
  const load = loadOf(duty, options);
  load.motor ??= "auto";
  const request = requestFor(catalogue, load, duty.rpm2, duty.centre, options as Omit<DesignOptions, "centreTol">);
  if (typeof centreTol === "object")
    Object.assign(request, { centreTol: (100 * centreTol.length) / duty.centre, centreTolAsLength: true });
  request.sections = sectionsFor(catalogue, options);
  request.stock = stock;
  for (const [least, most] of [
    ["minDia1", "maxDia1"],
    ["minDia2", "maxDia2"],
  ] as const) {
    if (request[least] > request[most])
      throw badInput((say) => `${least}, ${say.mm(request[least])}, is more than ${most}, ${say.mm(request[most])}.`);
  }
  for (const name of ["z1", "z2"] as const) {
    const teeth = request[name];
    const fewest = teeth && Math.min(...request.sections.map(({ rater }) => rater.minTeeth));
    if (teeth && fewest && teeth < fewest)
      throw badInput(`${name} is ${teeth}, but the profiles searched need at least ${fewest} teeth.`);
  }
  return request;
}
