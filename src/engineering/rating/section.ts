import type { Range } from "../../../catalog/types";
import type { Construction } from "../../parts/catalogue";
import type { Sourced } from "../../parts/figures";
import type { Profile } from "../../parts/profiles";
import type { Finding } from "../checks";
import type { Measure, Plain } from "../finding";
import type { PolyurethaneWorkings } from "./polyurethane";
import type { SynchrobeltWorkings } from "./synchrobelt";
import type { TableWorkings } from "./table";
import type { GatesTension } from "./tension";

/** How the pulley that is being rated runs. */
export interface Point {
  teeth: number;
  rpm: number;
  /** Rounded down. */
  teethInMesh: number;
  beltTeeth: number;
  /** The driven pulley's teeth over the driver's, in a drive of two. Above 1 some tables add to the rating. */
  reduction?: number;
}

export type LimitCheck = "powerRating" | "gridRating" | "ratedPull" | "workingTension" | "toothShear" | "tensionMember";

/** One bound on the pull that a belt may carry. At the section's i-th rated width it is `scale × curve[i]` newtons. */
export interface Limit {
  check: LimitCheck;
  load: "running" | "starting";
  /** Whether the load is multiplied by the service factor. The running limits that are make up the rating. */
  factored: boolean;
  scale: number;
  curve: readonly number[];
  source: string;
  /** Set when `curve` stops short, since the wider belts have no rating on this pulley. It says so of a width. */
  tooWide?: (width: number) => Finding;
  /** The speed whose rating it is, where that is not the running speed. */
  rpm?: number;
}

export interface RatingChecks {
  /** The pull against one limit. One that makes up the rating has the same in kW. */
  pull: Measure & { section: Section; limit: Limit; power?: { needed: number; rated: number } };
  ratedTeeth: Measure & { section: Section };
  leastTeeth: Measure & { section: Section };
  ratedSpeed: Measure & { section: Section; teeth?: number };
  beltSpeedLimit: Measure & { section: Section };
  teethInMesh: Measure & { section: Section };
  noToothInMesh: Measure;
  ratedLength: Measure & { section: Section };
  /** `fewest` is set when the next wider belt's table starts at a larger pulley. */
  widthOnPulley: Measure & { section: Section; point: Point; fewest?: number };
  shadedRating: { section: Section; teeth: number; rpm: number };
  /** The cell of a card, and its figure over what its neighbours suggest. */
  doubtfulFigure: { rpm: number; teeth: number; width: number; ratio: number };
  castIronSpeed: Measure;
  unbranded: Plain;
  recommendedTeeth: Measure & { rpm: number };
  recommendedBeltSpeed: Measure;
  recommendedPower: Measure & { section: Section };
  ratedAsLargest: { teeth: number };
  derivedWidth: Plain;
  workingTensionPast: { width: number };
  workingTensionDerived: { width: number };
}

export interface RatingCauses {
  unrated: { profile: Profile };
  unratedWidth: { section: Section; width: number };
  tensionNeedsWidth: { section: Section };
  noCard: { section: Section };
  pastLimit: { finding: Finding };
  noWidth: { section: Section; kind: "calculated" | "stock"; widest: number; finding: Finding };
}

/** Why a point is past what a range allows. It is worked out only when read: the search discards thousands unread. */
export type Breach = () => Finding;

export const NO_FINDINGS: readonly Finding[] = [];

/** The figures between a source's tables and a rating. */
export type Workings = SynchrobeltWorkings | PolyurethaneWorkings | TableWorkings;

/** How a static tension was found. */
export type TensionRule =
  | { rule: "halfPull" }
  | { rule: "shareOfPull"; fraction: readonly [number, number]; source: string }
  | { rule: "shaftLoad" | "halfShaftLoad"; perPull: number; source: string }
  | GatesTension;

/** What decides the static tension. Pulls are in N, without the service factor. */
export interface Loading {
  pull: number;
  startPull: number;
  /** Its peaks are frequent. */
  reversing?: boolean;
  wrap: number;
  beltTeeth: number;
  shafts: number;
  service: number;
  /** Of the belt, in m/s. */
  speed: number;
  width?: number;
}

/** What a source demands of a belt that bends round idlers. */
export interface BendingRules {
  /** True when breaking one fails the drive, false when they are recommendations. */
  binding: boolean;
  teethWithReverseBending?: number;
  /** Of a toothed idler, which may have fewer teeth than any pulley that is rated. */
  idlerTeeth?: number;
  /** The diameters of flat idlers, in mm. */
  insideIdler?: number;
  backIdler?: number;
  /** On a pulley that carries load, in degrees. */
  leastWrap?: number;
  basis: string;
}

/**
 * A rating method applied to one profile of one range. The search relies on two things: no limit falls as the teeth
 * in mesh, the belt's teeth or the reduction rise, and none falls as the width rises to the widest that is rated at the point
 * (`widestRated`). Nothing is promised as the pulley's teeth or its speed change.
 */
export interface Rater {
  /** The widths that the source rates, ascending, in mm. Those between them are interpolated. */
  ratedWidths: readonly number[];
  stockWidths: readonly number[];
  /** Undefined when they come from several tables. */
  widthsBasis?: string;
  /** At each rated width, a running pull in N that the rating exceeds at no point. It spares the search much work. */
  pullCeilings: readonly number[];
  /** The share of those ceilings that holds from some speed of the pulley upwards. Without it the whole does. */
  ceilingShare?(rpm: number): number;
  /** The like of them for the starting pull, at any width. */
  startCeiling: number;
  /** The fewest pulley teeth that are rated at any speed. */
  minTeeth: number;
  /** No pulley is rated at a higher speed. */
  maxRpm: number;
  bending?: BendingRules;
  /** The limits at a point, those for starting too when asked; or why the point is past what the range allows. */
  limits(point: Point, starting: boolean): Limit[] | Breach;
  /** Recommendations that the point breaks. They depend on teeth, speed and power alone. */
  warnings(teeth: number, rpm: number, power: number): readonly Finding[];
  /** What was derived or borrowed to rate this point. */
  notes(point: Point, width: number): Finding[];
  /** Static tension per span, in N. */
  tension(loading: Loading): number;
  tensionRule(loading: Loading): TensionRule;
  /** The tension rises with the width, and a loading without one is refused. */
  tensionNeedsWidth?: boolean;
  /** The greatest static tension that a width allows, in N, where a source gives it. */
  allowedTension?(width: number): Sourced;
  /** At a point that has limits. */
  workings(point: Point, width: number): Workings;
}

/** `section` has no rater yet. The method may keep it for its findings. */
export type RatingMethod = (section: Section) => Rater;

/** One profile as one range rates it. */
export interface Section extends Construction {
  range: Range;
  rater: Rater;
  /** For programs that read results: kg/m for each mm of width, of the widest belt, where a source gives it. */
  massPerWidth?: number;
}

/** A tooth form, and its ratings in one range unless it is geometry only. */
export interface ProfileChoice extends Construction {
  section?: Section;
}
