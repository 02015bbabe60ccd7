// From a user's duty and options to what a search is asked for.
import type { Range } from "../../catalog/types";
import { badInput } from "../base/problem";
import { advisedSections, everySection, requestFor, type Request } from "../engineering/design/request";
import type { Section } from "../engineering/rating/section";
import { defaultSections, rangesOf, rated, sectionsIn } from "../engineering/rating/sections";
import { Catalogue, perCatalogue } from "../parts/catalogue";
import type { PriceList } from "../parts/priceList";
import { loadOf, type GivenLoad, type Value } from "./drive";
import { readFactorOrMachine } from "./duty";
import { choose } from "./profile";
import { readLength, readPowerAt, readRpm } from "./read";
import { everyRange, type DesignOptions } from "./requestOptions";

/** What is searched unless options say otherwise: the usual sections, and the user's own cards. */
const usualSections = perCatalogue((catalogue): readonly Section[] => {
  const own = catalogue.ranges.filter(({ card }) => card);
  return own.length > 0 ? [...defaultSections(catalogue), ...sectionsIn(catalogue, own)] : defaultSections(catalogue);
});

function sectionsNamed(catalogue: Catalogue, { profile, range, rank }: DesignOptions): readonly Section[] {
  const usual = rank === "best" ? advisedSections(catalogue) : usualSections(catalogue);
  const isAll = range === everyRange(catalogue);
  if (!profile?.length) {
    if (isAll) return rank === "best" ? usual : everySection(catalogue);
    if (!range?.length) return usual;
    return sectionsIn(
      catalogue,
      catalogue.ranges.filter((one) => range.includes(one)),
    );
  }
  const sections = profile.flatMap(({ choice, ranged }) => {
    if (ranged) return [rated(choice)];
    const isSearched = (one: Range): boolean => {
      if (rank === "best" && (isAll || !range?.length)) return usual.some((section) => section.range === one);
      return range?.length ? range.includes(one) : one === choice.range || !!one.card;
    };
    const having = rangesOf(catalogue, choice.profile).filter(isSearched);
    if (having.length === 0 && (isAll || !range?.length)) return [rated(choice)];
    return (having.length > 0 ? having : (range ?? [])).map((one) => rated(choose(catalogue, choice.profile, one)));
  });
  return [...new Map(sections.map((section) => [section.rater, section])).values()];
}

function sectionsFor(catalogue: Catalogue, options: DesignOptions): readonly Section[] {
  const { material } = options;
  const named = sectionsNamed(catalogue, options);
  const sections = material ? named.filter(({ range }) => range.material === material) : named;
  if (sections.length > 0) return sections;
  const by = options.profile?.length ? "profile" : "range";
  throw badInput((say) => `${say.setting("material")} is ${material}, but ${say.setting(by)} names no such belt.`);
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

const PAIRED_LIMITS = [
  ["minDia1", "maxDia1", "mm"],
  ["minDia2", "maxDia2", "mm"],
  ["minRpm2", "maxRpm2", "rpm"],
] as const;

function requireSoundLimits(request: Request): void {
  for (const [lower, upper, unit] of PAIRED_LIMITS) {
    const [least = 0, most = Infinity] = [request[lower], request[upper]];
    if (least > most)
      throw badInput(
        (say) =>
          `${say.setting(lower)}, ${say.of(least, unit)}, is more than ${say.setting(upper)}, ${say.of(most, unit)}.`,
      );
  }
  for (const name of ["z1", "z2"] as const) {
    const teeth = request[name];
    const fewest = teeth && Math.min(...request.sections.map(({ rater }) => rater.minTeeth));
    if (teeth && fewest && teeth < fewest)
      throw badInput(
        (say) => `${say.setting(name)} is ${teeth}, but the profiles searched need at least ${fewest} teeth.`,
      );
  }
}

export function requestOf(
  catalogue: Catalogue,
  duty: DesignDuty,
  options: DesignOptions & Pick<Request, "minCentre" | "maxCentre">,
  stock?: PriceList,
): Request {
  const { centreTol } = options;
  const load = loadOf(duty, options);
  load.motor ??= "auto";
  const request = requestFor(catalogue, load, duty.rpm2, duty.centre, options as Omit<DesignOptions, "centreTol">);
  if (typeof centreTol === "object")
    Object.assign(request, { centreTol: (100 * centreTol.length) / duty.centre, centreTolAsLength: true });
  request.sections = sectionsFor(catalogue, options);
  request.stock = stock;
  requireSoundLimits(request);
  return request;
}
