// What else runs on a drive's pulleys, by its maker's own word, and how strong it is there.
import { isPlainGrade, teethOf, type Belt } from "../../parts/belt";
import {
  brandMarked,
  CLASSES,
  classOf,
  pulleyKindOf,
  statements,
  type BrandClass,
  type Statement,
} from "../../parts/brands";
import { perConstruction, type Catalogue } from "../../parts/catalogue";
import { lengthAvailability, listedLengths, sameWidth } from "../../parts/stock";
import type { Finding } from "../checks";
import { evaluate, smallPulley, type Evaluation } from "../drive";
import { geometryOnBelt } from "../geometry";
import type { Point, Section } from "../rating/section";
import { sectionOf } from "../rating/sections";
import { findRatedWidth, strengthAt } from "../rating/strength";

type SizedBelt = Belt & { width: number };

export interface Equivalent {
  belt: SizedBelt;
  /** Undefined for the drive's own belt, unless its maker has made one too. */
  statement?: Statement;
  /** Undefined for a belt with no ratings of its own. */
  section?: Section;
  /** Where the catalogue knows it by a statement or by its mark. */
  brand?: string;
  class?: BrandClass;
  /** In kW, before any service factor. */
  rating?: number;
  /** The limit of its range that leaves it without a rating on these pulleys. */
  pastLimit?: Finding;
  /** What its range does not list. */
  unlisted: ("length" | "width")[];
}

export interface Equivalents {
  /** The kind that the drive's own belt is made for. */
  pulleys?: string;
  own: Equivalent;
  /** With the drive's own, strongest first. */
  all: Equivalent[];
  /** What is said not to run on these pulleys. */
  barred: Statement[];
}

type Make = Omit<Belt, "length" | "sides">;

/** A brand's belt of some pitch, where it has that. */
function makeOf(catalogue: Catalogue, pitch: number, { profiles, range, mark }: Statement): Make | undefined {
  const profile = profiles.map((name) => catalogue.findProfile(name)).find((one) => one?.pitch === pitch);
  if (!profile) return undefined;
  if (mark === "Carbon") return { profile, range: catalogue.findRange("polychain"), carbon: true };
  return { profile, range: catalogue.findRange(range), premium: mark };
}

/** What is said of belts on the pulleys of a profile in a range. No statement is about a double-sided belt. */
const saidOf = perConstruction((own) => {
  const pulleys = pulleyKindOf(own.catalogue, own);
  return statements(own.catalogue).flatMap((statement) => {
    const other = statement.pulleys === pulleys && makeOf(own.catalogue, own.profile.pitch, statement);
    return other ? { statement, other } : [];
  });
});

/** A premium belt that a check rates as the plain grade has no figure here, or a plain belt would seem as strong. */
function ownRatings(catalogue: Catalogue, { profile, range, carbon, premium }: Make): Section | undefined {
  if (!range || carbon || (premium && isPlainGrade(range, profile))) return undefined;
  return sectionOf(catalogue, profile, range);
}

/** In kW. Without one, `findings` has the limit that it is past, unless its width is not rated. */
function ratingOn(section: Section, point: Point, width: number, findings: Finding[]): number | undefined {
  const rated = findRatedWidth(section.rater, width);
  return rated && strengthAt(section, point, { pull: 0, startPull: 0, service: 1 }, rated, findings).rating;
}

function unlistedIn(section: Section, teeth: number, width: number): Equivalent["unlisted"] {
  const hasLength =
    listedLengths(section).length === 0 || lengthAvailability(section, teeth) !== "availability unknown";
  const hasWidth = section.rater.stockWidths.some((listed) => sameWidth(listed, width));
  return [...(hasLength ? [] : (["length"] as const)), ...(hasWidth ? [] : (["width"] as const))];
}

function equivalent(catalogue: Catalogue, belt: SizedBelt, point: Point, statement?: Statement): Equivalent {
  const section = ownRatings(catalogue, belt);
  const brand = statement?.brand ?? (belt.premium && brandMarked(catalogue, belt.premium));
  const known = { belt, statement, section, brand, class: brand ? classOf(catalogue, brand) : undefined };
  if (!section) return { ...known, unlisted: [] };
  const findings: Finding[] = [];
  const rating = ratingOn(section, point, belt.width, findings);
  return {
    ...known,
    rating,
    pastLimit: rating ? undefined : findings[0],
    unlisted: unlistedIn(section, teethOf(belt), belt.width),
  };
}

const isSameMake = (a: Make, b: Make): boolean =>
  a.profile.name === b.profile.name && a.range === b.range && a.carbon === b.carbon && a.premium === b.premium;

/** An S belt with no mark may be any maker's. */
const isBranded = ({ profile, premium }: Make): boolean => profile.style !== "isoS" || premium !== undefined;

const classRank = (one: Equivalent): number => (one.class ? CLASSES.indexOf(one.class) : -1);
const strongestFirst = (a: Equivalent, b: Equivalent): number =>
  (b.rating ?? 0) - (a.rating ?? 0) || classRank(b) - classRank(a);

/** `belt` has the range that rates it, if one does. */
export function equivalentsOf(catalogue: Catalogue, belt: SizedBelt, z1: number, z2: number, rpm: number): Equivalents {
  const point = smallPulley(geometryOnBelt(belt.profile.pitch, z1, z2, belt.length), rpm);
  const pulleys = pulleyKindOf(catalogue, belt);
  const { profile, range, length, width, sides } = belt;
  const said = sides === 1 ? saidOf({ catalogue, profile, range }) : [];
  const running = said.filter(({ statement }) => statement.runs);
  const same = running.find(({ other }) => isBranded(other) && isSameMake(other, belt));
  const own = equivalent(catalogue, belt, point, same?.statement);
  const others = running.filter((one) => one !== same);
  return {
    pulleys,
    own,
    all: [
      own,
      ...others.map(({ other, statement }) =>
        equivalent(catalogue, { ...other, length, width, sides }, point, statement),
      ),
    ].sort(strongestFirst),
    barred: said.flatMap(({ statement }) => (statement.runs ? [] : statement)),
  };
}

const ratedOnPulleysOf = perConstruction((own) =>
  saidOf(own).flatMap(({ statement, other }) => (statement.runs && ownRatings(own.catalogue, other)) || []),
);

/** Two makers' tables of one grade differ by less than this, and a belt is no stronger for that. */
const STRONGER = 1.15;

/**
 * The drive with each stronger belt that is listed in its size, runs on its pulleys and does not fail. Those of its own
 * profile come first, and then the least strong, which is the cheapest.
 */
export function strongerOnPulleys({ drive, load, point, strength }: Evaluation): Evaluation[] {
  const { section: own, geometry, width, sides } = drive;
  const isOtherProfile = ({ profile }: Section): number => Number(profile.name !== own.profile.name);
  return (sides === 1 ? ratedOnPulleysOf(own) : [])
    .filter((section) => unlistedIn(section, geometry.beltTeeth, width).length === 0)
    .map((section) => ({ section, rating: ratingOn(section, point, width, []) ?? 0 }))
    .filter(({ rating }) => rating > STRONGER * (strength.rating ?? 0))
    .sort((a, b) => isOtherProfile(a.section) - isOtherProfile(b.section) || a.rating - b.rating)
    .map(({ section }) => evaluate({ section, geometry, width, sides }, load))
    .filter(({ verdict }) => verdict !== "FAIL");
}
