import type { Range } from "../../../catalog/types";
import type { Profile } from "../../parts/profiles";
import type { Step } from "../../presenting/steps";

/** How the pulley that is being rated runs. */
export interface Point {
  teeth: number;
  rpm: number;
  /** Rounded down. */
  teethInMesh: number;
  beltTeeth: number;
}

/** One bound on the pull that a belt may carry. At the section's i-th rated width it is `scale × curve[i]` newtons. */
export interface Limit {
  name: string;
  load: "running" | "starting";
  /** Whether the load is multiplied by the service factor. The running limits that are make up the rating. */
  factored: boolean;
  scale: number;
  curve: readonly number[];
  basis: string;
}

/** A sentence that is put together only when someone reads it. The search discards thousands unread. */
export type Remark = () => string;

export const NO_REMARKS: readonly Remark[] = [];

/** What decides the static tension. Pulls are in N, without the service factor. */
export interface Loading {
  pull: number;
  startPull: number;
  wrap: number;
  beltTeeth: number;
  shafts: number;
}

/** What a source demands of a belt that bends round idlers. */
export interface BendingRules {
  /** True when breaking one fails the drive, false when they are recommendations. */
  binding: boolean;
  teethWithReverseBending?: number;
  insideIdler?: number;
  backIdler?: number;
  basis: string;
}

/**
 * A rating method applied to one profile of one range. The search relies on two things: no limit falls as the teeth
 * in mesh or the belt's teeth rise, and none falls as the width rises.
 */
export interface Rater {
  /** The widths that the source rates, ascending, in mm. Those between them are interpolated. */
  ratedWidths: readonly number[];
  stockWidths: readonly number[];
  widthsBasis: string;
  /** At each rated width, a running pull in N that the rating exceeds at no point. It spares the search much work. */
  pullCeilings: readonly number[];
  /** The fewest pulley teeth that are rated at any speed. */
  minTeeth: number;
  bending?: BendingRules;
  /** The limits at a point, those for starting too when asked; or why the point is past what the range allows. */
  limits(point: Point, starting: boolean): Limit[] | Remark;
  /** Recommendations that the point breaks. They depend on teeth, speed and power alone. */
  warnings(teeth: number, rpm: number, power: number): readonly Remark[];
  /** What was derived or borrowed to rate this point. */
  notes(point: Point, width: number): string[];
  /** Static tension per span, in N. */
  tension(loading: Loading): number;
  tensionBasis(loading: Loading): string;
  /** The steps from the source's tables to the rating, at a point that has limits. */
  explain(point: Point, width: number): Step[];
  /** The formula that joins those steps. */
  ratingBasis: string;
}

export type RatingMethod = (range: Range, profile: Profile) => Rater;

/** One profile as one range rates it. */
export interface Section {
  range: Range;
  profile: Profile;
  rater: Rater;
  /** Mass in kg/m for each mm of width, where a source gives it. */
  massPerWidth?: number;
}
