// What a search is asked for.
import type { Belt } from "../../parts/belt";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import type { Load } from "../load";
import type { Section } from "../rating/section";
import { defaultSections, sectionsIn } from "../rating/sections";

export const RANKS = ["size", "width", "centre", "speed", "shaftload"] as const;
export type Rank = (typeof RANKS)[number];

export const MOST_DRIVES = 5000;

export interface Request {
  catalogue: Catalogue;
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
  /** The user gave it as a length, and is to be advised in the same way. */
  centreTolAsLength?: boolean;
  /** Pulleys that are already chosen. */
  z1?: number;
  z2?: number;
  count: number;
  /** At most so many drives of each section. */
  per?: number;
  rank: Rank;
  parts: "stock" | "any";
  /** The only belts that may be used. */
  stock?: readonly Belt[];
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
  minDia1: limits.minDia1 ?? 0,
  maxDia1: limits.maxDia1 ?? Infinity,
  minDia2: limits.minDia2 ?? 0,
  maxDia2: limits.maxDia2 ?? Infinity,
  maxWidth: limits.maxWidth ?? Infinity,
  speedTol: limits.speedTol ?? 2,
  centreTol: limits.centreTol ?? 5,
  centreTolAsLength: limits.centreTolAsLength,
  z1: limits.z1,
  z2: limits.z2,
  count: limits.count ?? (limits.per ? MOST_DRIVES : 10),
  per: limits.per,
  rank: limits.rank ?? "size",
  parts: limits.parts ?? "stock",
  stock: limits.stock,
  sides: limits.sides,
});

/** Every profile of every range. */
export const everySection = perCatalogue((catalogue): readonly Section[] => sectionsIn(catalogue));
