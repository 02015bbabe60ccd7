// The order of drives that are equally fit to build, and the best few so far.
import { tidy } from "../../base/format";
import { SLACK } from "../../base/lookup";
import type { Evaluation } from "../drive";
import type { Load } from "../load";
import { torqueOf } from "../mechanics";
import type { Pair } from "./pairs";
import type { Rank } from "./request";

export interface Candidate extends Pair {
  evaluation: Evaluation;
  /** The centre distance less the wanted one. */
  offset: number;
  /** The place of its section in the request. */
  order: number;
  score: number;
}

export interface Ranking {
  /** Lower is better. */
  score(candidate: Candidate): number;
  /** A score that the pair cannot beat on a belt at least this wide. */
  floor(pair: Pair, width: number): number;
  /** The same for any pair with at least these diameters, where the floor rises with both. */
  floorFrom?(d1: number, d2: number, width: number): number;
  /** The same for any driver of at most this diameter, where large ones do best. They are then tried first. */
  floorUpTo?(d1: number): number;
  /** The score is how far the centre distance is from the wanted one. */
  byOffset?: true;
}

/** width × (d1² + d2²), a stand-in for cost and weight. */
const size = (d1: number, d2: number, width: number): number => width * (d1 * d1 + d2 * d2);
const sizeOf = ({ d1, d2 }: Pair, width: number): number => size(d1, d2, width);

/** A ranking by a figure that is known once the pulleys and the width are. */
const rankingBy = (figure: Ranking["floor"]): Ranking => ({
  floor: figure,
  score: (candidate) => figure(candidate, candidate.evaluation.drive.width),
});

export const RANKINGS: Record<Rank, Ranking> = {
  size: { ...rankingBy(sizeOf), floorFrom: size },
  width: rankingBy((_, width) => width),
  speed: rankingBy(({ speedError }) => tidy(Math.abs(speedError))),
  centre: { byOffset: true, floor: () => 0, score: ({ offset }) => tidy(Math.abs(offset)) },
  shaftload: { floor: () => 0, score: ({ evaluation }) => tidy(evaluation.shaftLoad) },
};

/** The `floorFrom` of a ranking by offset: shafts are never closer than where the pitch circles touch. */
export const offsetFloor =
  (centre: number): Ranking["floorFrom"] =>
  (d1, d2) =>
    ((d1 + d2) / 2) * (1 - 1e-6) - centre;

/** For asking only how narrow a belt can be. A drive that merely ties with the best is not looked at. */
export const NARROWEST: Ranking = {
  score: RANKINGS.width.score,
  floor: (_, width) => width * (1 + SLACK),
  floorFrom: (_d1, _d2, width) => width * (1 + SLACK),
};

/** For asking how small or how large the driver, or the driven pulley, can be. */
export const SMALLEST_DRIVER: Ranking = { ...rankingBy(({ d1 }) => d1), floorFrom: (d1) => d1 };
export const SMALLEST_DRIVEN: Ranking = { ...rankingBy(({ d2 }) => d2), floorFrom: (_, d2) => d2 };
export const LARGEST_DRIVER: Ranking = { ...rankingBy(({ d1 }) => -d1), floorUpTo: (d1) => -d1 };
export const largestDriven = (mostRatio: number): Ranking => ({
  ...rankingBy(({ d2 }) => -d2),
  floorUpTo: (d1) => -d1 * mostRatio,
});

/** By the running shaft load, which is never less than the pull. */
export const byRunningLoad = ({ power, rpm }: Load): Ranking => ({
  floor: () => 0,
  floorUpTo: (d1) => ((2000 * torqueOf(power, rpm)) / d1) * (1 - SLACK),
  score: ({ evaluation }) => evaluation.runningShaftLoad,
});

export const byRank = (a: Candidate, b: Candidate): number =>
  a.score - b.score ||
  sizeOf(a, a.evaluation.drive.width) - sizeOf(b, b.evaluation.drive.width) ||
  tidy(Math.abs(a.offset) - Math.abs(b.offset)) ||
  tidy(Math.abs(a.speedError) - Math.abs(b.speedError)) ||
  a.order - b.order ||
  a.z1 - b.z1 ||
  a.z2 - b.z2;

/** The best `count` of what is added, best first. */
export class Shortlist<T extends { score: number }> {
  readonly best: T[] = [];
  /** The highest score with which one can still get on the list. */
  cutoff = Infinity;

  constructor(
    private readonly count: number,
    private readonly compare: (a: T, b: T) => number,
  ) {}

  add(item: T): void {
    const { best } = this;
    let place = best.length;
    while (place > 0 && this.compare(item, best[place - 1] as T) < 0) place--;
    best.splice(place, 0, item);
    if (best.length > this.count) best.pop();
    this.cutoff = best[this.count - 1]?.score ?? Infinity;
  }
}

/** Under this ranking nothing beats the first drive found, so the search ends there. */
export const FIRST_FOUND: Ranking = { score: () => 0, floor: () => 1, floorFrom: () => 1 };
