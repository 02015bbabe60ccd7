// From a user's duty and options to what a search is asked for.
import type { Range } from "../../catalog/types";
import { badInput } from "../base/problem";
import { RANKS, requestFor, type Request } from "../engineering/design/request";
import type { ProfileChoice, Section } from "../engineering/rating/section";
import { rated, sectionsIn } from "../engineering/rating/sections";
import type { Belt } from "../parts/belt";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import { isBlank, readText, type Grid } from "./cell";
import { readDesignation } from "./designation/parse";
import { loadOf, type GivenLoad } from "./drive";
import { DUTY_OPTIONS } from "./duty";
import type { OptionValues } from "./options";
import { choose, readProfile, readRange } from "./profile";
import { oneOf, readLength, readParts, readPercent, readUnits, wholeNumber, within } from "./read";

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

const readProfiles = (catalogue: Catalogue, cell: unknown, name: string): NamedProfile[] =>
  listIn(cell, name).map((text) => ({ choice: readProfile(catalogue, text), ranged: text.includes(":") }));

const readRanges = (catalogue: Catalogue, cell: unknown, name: string): Range[] =>
  (typeof cell === "number" ? [cell] : listIn(cell, name)).map((text) => readRange(catalogue, text, name));

export const designOptions = perCatalogue((catalogue) => ({
  profile: within(catalogue, readProfiles),
  range: within(catalogue, readRanges),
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
}));
export type DesignOptions = OptionValues<ReturnType<typeof designOptions>>;

function sectionsFor(catalogue: Catalogue, { profile, range }: DesignOptions): Section[] | undefined {
  if (!profile?.length)
    return range?.length
      ? sectionsIn(
          catalogue,
          catalogue.ranges.filter((one) => range.includes(one)),
        )
      : undefined;
  const sections = profile.flatMap(({ choice, ranged }) => {
    if (ranged || !range?.length) return [rated(choice)];
    const having = range.filter(({ profiles }) => profiles.includes(choice.profile.name));
    return (having.length > 0 ? having : range).map((one) => rated(choose(catalogue, choice.profile, one)));
  });
  return [...new Map(sections.map((section) => [section.rater, section])).values()];
}

/** The belts in a range of designations. Blank cells and a heading are passed over; any other text is refused. */
export function readShelf(catalogue: Catalogue, grid: Grid | null | undefined): Belt[] | undefined {
  const cells = (grid ?? []).flat().filter((cell) => !isBlank(cell));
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

export function requestOf(
  catalogue: Catalogue,
  duty: DesignDuty,
  options: DesignOptions,
  stock?: readonly Belt[],
): Request {
  const request = requestFor(catalogue, loadOf(duty, options), duty.rpm2, duty.centre, options);
  for (const [least, most] of [
    ["minDia1", "maxDia1"],
    ["minDia2", "maxDia2"],
  ] as const) {
    if (request[least] > request[most])
      throw badInput((say) => `${least}, ${say.mm(request[least])}, is more than ${most}, ${say.mm(request[most])}.`);
  }
  request.sections = sectionsFor(catalogue, options) ?? request.sections;
  request.stock = stock;
  return request;
}
