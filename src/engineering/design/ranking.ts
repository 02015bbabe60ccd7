// The orders in which drives are offered, and the best few so far.
import { tidy } from "../../base/format";
import { SLACK } from "../../base/lookup";
import type { Evaluation } from "../drive";
import { leastEstimate, leastPrice } from "./bounds";
import type { Sketch } from "./sketch";
import { costOf } from "./cost";
import type { Rank, Request } from "./request";
import type { Pair } from "./room";
import { BEARABLE, LISTED, METRIC_PITCH, PRICED, RESERVE, WELL_SIZED, WELL_SUITED, type Wish } from "./wishes";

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
  score(candidate: Candidate, request: Request): number;
  /** A score that no drive of a sketch can beat in some grade. Without one, every drive that could pass is evaluated. */
  bound?: (sketch: Sketch, grade?: number) => number;
  /** The bound never falls as drivers are tried in this order, nor on the way up as the belt widens. The search can then end early. */
  sweep?: "up" | "down";
  /** What it asks of a drive besides no warning and listed pulleys, the most important first. */
  wishes?: readonly Wish[];
  /** A pair of pulleys gets the belt that scores best. Otherwise it gets the narrowest, and then the nearest. */
  choosesBelt?: boolean;
  /** Of two such drives, only the better is offered. */
  alike?(a: Candidate, b: Candidate): boolean;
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

export const differOnlyInRange = (a: Candidate, b: Candidate): boolean =>
  a.z1 === b.z1 &&
  a.z2 === b.z2 &&
  a.width === b.width &&
  a.evaluation.drive.geometry.length === b.evaluation.drive.geometry.length &&
  a.evaluation.drive.section.profile.name === b.evaluation.drive.section.profile.name;

/** The drive that an engineer would order. */
const BEST = {
  score: ({ evaluation }, { stock }) => tidy(costOf(evaluation, stock)),
  bound: (sketch) => leastEstimate(sketch) - SLACK,
  sweep: "up",
  wishes: [BEARABLE, RESERVE, METRIC_PITCH],
  choosesBelt: true,
  alike: differOnlyInRange,
} satisfies Ranking;

/** The same at the user's prices, by which a larger pulley may cost less. An odd grade is that of an unpriced drive. */
const BEST_BY_PRICE: Ranking = {
  ...BEST,
  bound: (sketch, grade = 0) => (grade % 2 === 0 ? leastPrice(sketch) : leastEstimate(sketch)) - SLACK,
  sweep: undefined,
  wishes: [...BEST.wishes, PRICED],
};

export const RANKINGS: Record<Rank, Ranking> = {
  size: rankingBy(sizeOf),
  width: rankingBy(({ width }) => width),
  speed: rankingBy(({ speedError }) => tidy(Math.abs(speedError))),
  centre: rankingBy(({ offset }) => tidy(Math.abs(offset))),
  shaftload: { score: ({ evaluation }) => tidy(evaluation.shaftLoad) },
  best: BEST,
};

export const rankingOf = ({ rank, stock }: Request): Ranking =>
  rank === "best" && stock?.priced ? BEST_BY_PRICE : RANKINGS[rank];

/** The most important is first. A reserve that the user asks for is a wish under any ranking. */
export const wishesOf = (request: Request): Wish[] => [
  WELL_SIZED,
  WELL_SUITED,
  ...(request.parts === "stock" ? [LISTED] : []),
  ...(rankingOf(request).wishes ?? (request.reserve ? [RESERVE] : [])),
];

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
    /** Of two such items, only the better stays. */
    private readonly alike?: (a: T, b: T) => boolean,
  ) {}

  /** The highest score with which one can still get on the list, where the score alone decides. */
  get cutoff(): number {
    return this.last?.score ?? Infinity;
  }

  add(item: T): void {
    const { best, alike } = this;
    const rival = alike && best.find((other) => alike(other, item));
    if (rival && this.compare(rival, item) <= 0) return;
    if (rival) best.splice(best.indexOf(rival), 1);
    let place = best.length;
    while (place > 0 && this.compare(item, best[place - 1] as T) < 0) place--;
    best.splice(place, 0, item);
    if (best.length > this.count) best.pop();
    this.last = best[this.count - 1];
  }
}
