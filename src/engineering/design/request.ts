// What a search is asked for.
import type { Belt } from "../../parts/belt";
import { Catalogue } from "../../parts/catalogue";
import type { Load } from "../drive";
import type { Section } from "../rating/section";
import { defaultSections } from "../rating/sections";

export const RANKS = ["size", "width", "centre", "speed", "shaftload"] as const;
export type Rank = (typeof RANKS)[number];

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
  count: number;
  rank: Rank;
  parts: "stock" | "any";
  /** The only belts that may be used. */
  stock?: readonly Belt[];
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
  count: limits.count ?? 10,
  rank: limits.rank ?? "size",
  parts: limits.parts ?? "stock",
  stock: limits.stock,
});
