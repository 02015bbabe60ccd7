// The order of drives, and the best few so far.
import { tidy } from "../../base/format";
import { loadingOf, type Drive } from "../drive";
import { shaftLoadOf } from "../mechanics";
import type { Demand } from "../rating/strength";
import type { Rank } from "./request";

/** Two pulleys of one section. */
export interface Pair {
  z1: number;
  z2: number;
  d1: number;
  d2: number;
  /** Per cent by which the output is too fast. */
  speedError: number;
}

export interface Candidate extends Pair {
  drive: Drive;
  demand: Demand;
  /** The centre distance less the wanted one. */
  offset: number;
  warned: boolean;
  score: number;
}

export interface Ranking {
  /** Lower is better. */
  score(candidate: Candidate): number;
  /** A score that the pair cannot beat on a belt at least this wide. */
  floor(pair: Pair, width: number): number;
  /** The floor rises with either pulley, so the search may stop at the first pair that it rules out. */
  risesWithPulleys?: true;
  /** Ask only whether a drive exists: take the nearest belt of any width, and do not hold warnings against it. */
  anyDrive?: true;
}

/** width × (d1² + d2²), a stand-in for cost and weight. */
const sizeOf = ({ d1, d2 }: Pair, width: number): number => width * (d1 * d1 + d2 * d2);

/** A ranking by a figure that is known once the pulleys and the width are. */
export const rankingBy = (figure: Ranking["floor"]): Ranking => ({
  floor: figure,
  score: (candidate) => figure(candidate, candidate.drive.width),
});

export const RANKINGS: Record<Rank, Ranking> = {
  size: { ...rankingBy(sizeOf), risesWithPulleys: true },
  width: rankingBy((_, width) => width),
  speed: rankingBy(({ speedError }) => tidy(Math.abs(speedError))),
  centre: { floor: () => 0, score: ({ offset }) => tidy(Math.abs(offset)) },
  shaftload: {
    floor: () => 0,
    score: ({ drive: { section, geometry }, demand }) =>
      tidy(shaftLoadOf(section.rater.tension(loadingOf(geometry, demand)), geometry.wrap)),
  },
};

/** Drives that tie on all of this stay in the order found: by section, then by teeth. */
const compare = (a: Candidate, b: Candidate): number =>
  Number(a.warned) - Number(b.warned) ||
  a.score - b.score ||
  sizeOf(a, a.drive.width) - sizeOf(b, b.drive.width) ||
  tidy(Math.abs(a.offset) - Math.abs(b.offset)) ||
  tidy(Math.abs(a.speedError) - Math.abs(b.speedError));

export class Shortlist {
  readonly best: Candidate[] = [];
  /** The highest score with which a drive can still get on the list: without a warning, and with one. */
  cutoff = Infinity;
  warnedCutoff = Infinity;

  constructor(private readonly count: number) {}

  add(candidate: Candidate): void {
    const { best } = this;
    let place = best.length;
    while (place > 0 && compare(candidate, best[place - 1] as Candidate) < 0) place--;
    best.splice(place, 0, candidate);
    if (best.length > this.count) best.pop();
    const worst = best[this.count - 1];
    if (!worst) return;
    this.cutoff = worst.warned ? Infinity : worst.score;
    this.warnedCutoff = worst.warned ? worst.score : -Infinity;
  }
}
