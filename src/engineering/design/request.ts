// What a search is asked for.
import type { Range } from "../../../catalog/types";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import type { PriceList } from "../../parts/priceList";
import type { Load } from "../load";
import type { Section } from "../rating/section";
import { defaultSections, sectionsIn } from "../rating/sections";

export const RANKS = ["size", "width", "centre", "speed", "shaftload", "best"] as const;
export type Rank = (typeof RANKS)[number];

export const MOST_DRIVES = 5000;

/** Our figure, in per cent. */
export const DEFAULT_RESERVE = 10;

export interface Request {
  catalogue: Catalogue;
  load: Load;
  rpm2: number;
  centre: number;
  sections: readonly Section[];
  /** The sections are all of this material. */
  material?: Range["material"];
  /** Limits on the pitch diameters and the width, in mm. */
  minDia1: number;
  maxDia1: number;
  minDia2: number;
  maxDia2: number;
  maxWidth: number;
  /** In per cent. */
  speedTol: number;
  centreTol: number;
  /** The user gave it as a length, and is to be advised in the same way. */
  centreTolAsLength?: boolean;
  /** Each takes the place of the tolerance on its side. */
  minRpm2?: number;
  maxRpm2?: number;
  minCentre?: number;
  maxCentre?: number;
  /** Pulleys that are already chosen. */
  z1?: number;
  z2?: number;
  count: number;
  /** At most so many drives of each section. */
  per?: number;
  rank: Rank;
  /** The share of the rating, in per cent, that should stay unused. */
  reserve?: number;
  parts: "stock" | "any";
  /** The only belts that may be used, and the only pulleys of a profile for which it has any. */
  stock?: PriceList;
  /** 2 when the belt must be double-sided. */
  sides?: number;
}

export type Limits = Partial<Omit<Request, "catalogue" | "load" | "rpm2" | "centre">>;

/** A request with the default of each limit that is not given. */
export const requestFor = (
  catalogue: Catalogue,
  load: Load,
  rpm2: number,
  centre: number,
  limits: Limits,
): Request => ({
  catalogue,
  load,
  rpm2,
  centre,
  sections: limits.sections ?? defaultSections(catalogue),
  material: limits.material,
  minDia1: limits.minDia1 ?? 0,
  maxDia1: limits.maxDia1 ?? Infinity,
  minDia2: limits.minDia2 ?? 0,
  maxDia2: limits.maxDia2 ?? Infinity,
  maxWidth: limits.maxWidth ?? Infinity,
  speedTol: limits.speedTol ?? 2,
  centreTol: limits.centreTol ?? 5,
  centreTolAsLength: limits.centreTolAsLength,
  minRpm2: limits.minRpm2,
  maxRpm2: limits.maxRpm2,
  minCentre: limits.minCentre,
  maxCentre: limits.maxCentre,
  z1: limits.z1,
  z2: limits.z2,
  count: limits.count ?? (limits.per ? MOST_DRIVES : 10),
  per: limits.per,
  rank: limits.rank ?? "size",
  reserve: limits.reserve,
  parts: limits.parts ?? "stock",
  stock: limits.stock,
  sides: limits.sides,
});

/** A request with some changes. All requests are made in one place, since a search is several times slower on many shapes. */
export const changed = (request: Request, changes: Partial<Request>): Request =>
  Object.assign(requestFor(request.catalogue, request.load, request.rpm2, request.centre, request), changes);

export const loaded = (request: Request, changes: Partial<Load>): Request =>
  changed(request, { load: Object.assign({}, request.load, changes) });

/** The least and the greatest output speed. */
export function speedsOf({ rpm2, speedTol, minRpm2, maxRpm2 }: Request): [least: number, most: number] {
  // One limit that lies beyond the wanted speed takes the tolerance with it.
  const wanted = Math.min(Math.max(rpm2, minRpm2 ?? 0), maxRpm2 ?? Infinity);
  return [minRpm2 ?? wanted * (1 - speedTol / 100), maxRpm2 ?? wanted * (1 + speedTol / 100)];
}

/** Every profile of every range. */
export const everySection = perCatalogue((catalogue): readonly Section[] => sectionsIn(catalogue));

/** What `rank=best` searches unless it is told otherwise. Sheet 22052 names no maker, so its belts cannot be ordered. */
export const advisedSections = perCatalogue((catalogue): readonly Section[] =>
  everySection(catalogue).filter(({ range }) => range.name !== "pu22052"),
);
