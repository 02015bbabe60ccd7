// Words for what the rating methods find.
import { show } from "../../base/format";
import { at, last } from "../../base/lookup";
import { METRIC } from "../../base/voice";
import type { Common } from "../../engineering/finding";
import type { Limit, LimitCheck, RatingCauses, RatingChecks, Section } from "../../engineering/rating/section";
import type { Explanations, Wording } from "./types";

export const sectionText = ({ range, profile }: Section, say = METRIC): string => `${say.range(range)} ${profile.name}`;

/** The `profile` argument that names a section. */
export const sectionName = ({ range, profile }: Section): string => `${range.name}:${profile.name}`;

const LIMITS: Record<LimitCheck, [name: string, basis?: (limit: Limit, section: Section) => string]> = {
  powerRating: ["Power rating"],
  gridRating: [
    "Power rating",
    ({ source }, { profile }) => `P_N · c1 · c7 / v. ${source}, ${profile.name} rated power`,
  ],
  ratedPull: ["Rated pull", ({ rpm }) => `Derived: the rated torque at ${rpm} rpm`],
  workingTension: ["Working tension"],
  toothShear: ["Tooth shear"],
  tensionMember: ["Tension member"],
};

export const limitName = ({ check, load }: Limit): string =>
  LIMITS[check][0] + (load === "starting" ? " at start" : "");

export const limitBasis = (limit: Limit, section: Section): string =>
  LIMITS[limit.check][1]?.(limit, section) ?? limit.source;

/** A layout's findings stand beside their pulley. */
export const subject = ({ station }: Common): string => (station === undefined ? "The small pulley" : "It");

export const RATING_WORDING: Wording<RatingChecks> = {
  pull: [
    ({ limit }) => limitName(limit),
    ({ limit, needed, allowed, power }, say) =>
      power
        ? `Overloaded: rated ${say.kW(power.rated)}, but ${say.kW(power.needed)} is needed.`
        : `${limitName(limit)} allows ${say.N(allowed)}, but the pull is ${say.N(needed)}.`,
  ],
  ratedTeeth: [
    "Least teeth",
    (it, say) =>
      `${subject(it)} has ${it.allowed} teeth, but ${sectionText(it.section, say)} is rated from ${it.needed} teeth.`,
  ],
  leastTeeth: [
    "Least teeth",
    (it, say) =>
      `${subject(it)} has ${it.allowed} teeth, but ${sectionText(it.section, say)} needs at least ${it.needed}.`,
  ],
  ratedSpeed: [
    "Pulley speed",
    (it, say) =>
      `${subject(it)} turns at ${say.of(it.needed, "rpm")}, but ${it.teeth ? `on ${it.teeth} teeth ` : ""}` +
      `${sectionText(it.section, say)} is rated up to ${say.of(it.allowed, "rpm")}.`,
  ],
  beltSpeedLimit: [
    "Belt speed",
    ({ needed, allowed, section }, say) =>
      `The belt runs at ${say.of(needed, "m/s")}, but the limit of ${sectionText(section, say)} is ${say.of(allowed, "m/s")}.`,
  ],
  teethInMesh: [
    "Teeth in mesh",
    ({ needed, allowed, section }, say) =>
      `Too few teeth are in mesh: ${allowed}, but ${sectionText(section, say)} is rated from ${needed}.`,
  ],
  noToothInMesh: ["Teeth in mesh", () => "Not one whole tooth is in mesh."],
  ratedLength: [
    "Belt length",
    ({ needed, allowed, section }, say) =>
      `The belt is ${say.mm(allowed)} long, but ${sectionText(section, say)} is rated from ${say.mm(needed)}.`,
  ],
  widthOnPulley: [
    "Rated width",
    ({ needed, allowed, section, point, fewest }, say) =>
      `The belt is ${say.mm(needed)} wide, but on ${point.teeth} teeth${fewest ? "" : ` at ${show(point.rpm)} rpm`} ` +
      `${sectionText(section, say)} is rated up to ${say.mm(allowed)}.${fewest ? ` Wider belts need at least ${fewest} teeth.` : ""}`,
  ],
  shadedRating: [
    "Belt life",
    ({ section, teeth, rpm }) =>
      `${section.range.title} has its rating of ${teeth} teeth at ${show(rpm)} rpm shaded: expect a shorter life.`,
  ],
  doubtfulFigure: [
    "Rating card",
    ({ rpm, teeth, width, ratio }, say) =>
      `The card's figure for ${show(rpm)} rpm and ${teeth} teeth at ${say.mm(width)} is ` +
      `${Math.round(100 * (ratio - 1))} % above what its neighbours suggest: check it.`,
  ],
  castIronSpeed: [
    "Belt speed",
    ({ needed, allowed }, say) =>
      `The belt runs at ${say.of(needed, "m/s")}, and cast iron pulleys are for up to ${say.of(allowed, "m/s")}.`,
  ],
  unbranded: ["Rating", () => "The rating is for Gates' own belts; an unbranded belt may carry less."],
  recommendedTeeth: [
    "Recommended teeth",
    ({ needed, allowed, rpm }) =>
      `${allowed} teeth are fewer than the ${needed} recommended at ${show(rpm)} rpm: expect a shorter life.`,
  ],
  recommendedBeltSpeed: [
    "Belt speed",
    ({ needed, allowed }, say) =>
      `The belt runs at ${say.of(needed, "m/s")}, above the catalogue's ${say.of(allowed, "m/s")}.`,
  ],
  recommendedPower: [
    "Greatest power",
    ({ needed, allowed, section }, say) =>
      `${say.kW(needed)} is above the ${say.kW(allowed)} given for ${section.profile.name}.`,
  ],
  ratedAsLargest: [
    "Rating",
    ({ teeth }) => `Rated as the table's largest pulley, ${teeth} teeth, at the same belt speed.`,
  ],
  derivedWidth: ["Rating", () => "The rating of this width is derived with another maker's width factor."],
  workingTensionPast: [
    "Working tension",
    ({ width }, say) => `No working tension is printed past ${say.mm(width)}; that figure is used.`,
  ],
  workingTensionDerived: [
    "Working tension",
    ({ width }, say) => `Working tension is derived from that of ${say.mm(width)}.`,
  ],
};

export const RATING_EXPLANATIONS: Explanations<Omit<RatingCauses, "pastLimit" | "noWidth">> = {
  unrated: ({ profile }) =>
    `No source rates the profile ${profile.name}, so only its geometry can be calculated. A rating card would rate it.`,
  tensionNeedsWidth: ({ section }, say) => `Give the width: the tension of ${sectionText(section, say)} depends on it.`,
  noCard: ({ section }, say) =>
    `${sectionText(section, say)} is rated by the force on each tooth in mesh and by its cords, which a card cannot hold. ` +
    `CATALOG("ratings", "${sectionName(section)}") gives its table.`,
  unratedWidth: ({ section: { range, profile, rater }, width }, say) =>
    `The width is ${say.mm(width)}, but ${say.range(range)} rates ${profile.name} from ` +
    `${say.number(at(rater.ratedWidths, 0), "mm")} to ${say.mm(last(rater.ratedWidths))}.`,
};
