// The orders in which drives are offered, and the best few so far.
import { tidy } from "../../base/format";
import type { Evaluation } from "../drive";
import type { Sketch } from "./bounds";
import type { Rank, Request } from "./request";
import type { Pair } from "./room";
import { LISTED, SOUND, type Wish } from "./wishes";

/** What decides a place: first the grade, then the score, then the size. Lower is better. */
export interface Standing {
  grade: number;
  score: number;
  size: number;
}

export interface Candidate extends Pair, Standing {
  evaluation: Evaluation;
  width: number;
  /** The centre distance less the wanted one. */
  offset: number;
  /** The place of its section in the request. */
  order: number;
}

export interface Ranking {
  /** Lower is better. */
  score(candidate: Candidate): number;
  /** A score that no drive of a sketch can beat. Without one, every drive that could pass is evaluated. */
  bound?(sketch: Sketch): number;
  /** The bound never falls as drivers are tried in this order, so their search can end early. */
  sweep?: "up" | "down";
}

type Figures = Pick<Sketch & Candidate, "d1" | "d2" | "width" | "speedError" | "offset">;

/** width × (d1² + d2²), a stand-in for cost and weight. */
export const sizeOf = ({ d1, d2, width }: Figures): number => width * (d1 * d1 + d2 * d2);

/** A ranking by a figure that a sketch has too, and that does not fall as the pulleys grow. */
export const rankingBy = (figure: (drive: Figures) => number): Ranking => ({
  score: figure,
  bound: figure,
  sweep: "up",
});

export const RANKINGS: Record<Rank, Ranking> = {
  size: rankingBy(sizeOf),
  width: rankingBy(({ width }) => width),
  speed: rankingBy(({ speedError }) => tidy(Math.abs(speedError))),
  centre: rankingBy(({ offset }) => tidy(Math.abs(offset))),
  shaftload: { score: ({ evaluation }) => tidy(evaluation.shaftLoad) },
};

/** The most important is first. */
export const wishesOf = ({ parts }: Request): Wish[] => (parts === "stock" ? [SOUND, LISTED] : [SOUND]);

export const byStanding = (a: Standing, b: Standing): number =>
  a.grade - b.grade || a.score - b.score || a.size - b.size;

export const byRank = (a: Candidate, b: Candidate): number =>
  byStanding(a, b) ||
  tidy(Math.abs(a.offset) - Math.abs(b.offset)) ||
  tidy(Math.abs(a.speedError) - Math.abs(b.speedError)) ||
  a.order - b.order ||
  a.z1 - b.z1 ||
  a.z2 - b.z2;

/** The best `count` of what is added, best first. */
export class Shortlist<T extends { score: number }> {
  readonly best: T[] = [];
  /** The one to beat, once the list is full. */
  last?: T;

  constructor(
    private readonly count: number,
    private readonly compare: (a: T, b: T) => number,
  ) {}

  /** The highest score with which one can still get on the list, where the score alone decides. */
  get cutoff(): number {
    return this.last?.score ?? Infinity;
  }

  /** `replaced` leaves the list, if it is on it. */
  add(item: T, replaced?: T): void {
    const { best } = this;
    if (replaced && best.includes(replaced)) best.splice(best.indexOf(replaced), 1);
    let place = best.length;
    while (place > 0 && this.compare(item, best[place - 1] as T) < 0) place--;
    best.splice(place, 0, item);
    if (best.length > this.count) best.pop();
    this.last = best[this.count - 1];
  }
}
