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
import type { Catalogue } from "../../parts/catalogue";
import { lengthAvailability, listedLengths, sameWidth } from "../../parts/stock";
import type { Finding } from "../checks";
import { beltOf, evaluate, smallPulley, type Evaluation } from "../drive";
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

/** A brand's belt in the size of another, where it has that pitch. */
function beltOfBrand(
  catalogue: Catalogue,
  like: SizedBelt,
  { profiles, range, mark }: Statement,
): SizedBelt | undefined {
  const profile = profiles.map((name) => catalogue.findProfile(name)).find((one) => one?.pitch === like.profile.pitch);
  if (!profile) return undefined;
  const belt = { profile, length: like.length, width: like.width, sides: 1 };
  if (mark === "Carbon") return { ...belt, range: catalogue.findRange("polychain"), carbon: true };
  return { ...belt, range: catalogue.findRange(range), premium: mark };
}

/** A premium belt that a check rates as the plain grade has no figure here, or a plain belt would seem as strong. */
function ownRatings(catalogue: Catalogue, { profile, range, carbon, premium }: Belt): Section | undefined {
  if (!range || carbon || (premium && isPlainGrade(range, profile))) return undefined;
  return sectionOf(catalogue, profile, range);
}

function unlistedIn(section: Section, belt: SizedBelt): Equivalent["unlisted"] {
  const hasLength =
    listedLengths(section).length === 0 || lengthAvailability(section, teethOf(belt)) !== "availability unknown";
  const hasWidth = section.rater.stockWidths.some((width) => sameWidth(width, belt.width));
  return [...(hasLength ? [] : (["length"] as const)), ...(hasWidth ? [] : (["width"] as const))];
}

function equivalent(catalogue: Catalogue, belt: SizedBelt, point: Point, statement?: Statement): Equivalent {
  const section = ownRatings(catalogue, belt);
  const brand = statement?.brand ?? (belt.premium && brandMarked(catalogue, belt.premium));
  const known = { belt, statement, section, brand, class: brand ? classOf(catalogue, brand) : undefined };
  if (!section) return { ...known, unlisted: [] };
  const width = findRatedWidth(section.rater, belt.width);
  const findings: Finding[] = [];
  const rating = width && strengthAt(section, point, { pull: 0, startPull: 0, service: 1 }, width, findings).rating;
  return { ...known, rating, pastLimit: rating ? undefined : findings[0], unlisted: unlistedIn(section, belt) };
}

const isSameMake = (a: Belt, b: Belt): boolean =>
  a.profile.name === b.profile.name && a.range === b.range && a.carbon === b.carbon && a.premium === b.premium;

const classRank = (one: Equivalent): number => (one.class ? CLASSES.indexOf(one.class) : -1);
const strongestFirst = (a: Equivalent, b: Equivalent): number =>
  (b.rating ?? 0) - (a.rating ?? 0) || classRank(b) - classRank(a);

/** `belt` has the range that rates it, if one does. No maker's statement is about a double-sided belt. */
export function equivalentsOf(catalogue: Catalogue, belt: SizedBelt, z1: number, z2: number, rpm: number): Equivalents {
  const point = smallPulley(geometryOnBelt(belt.profile.pitch, z1, z2, belt.length), rpm);
  const pulleys = pulleyKindOf(catalogue, belt);
  const said = statements(catalogue).flatMap((statement) => {
    const other = statement.pulleys === pulleys && belt.sides === 1 && beltOfBrand(catalogue, belt, statement);
    return other ? { statement, other } : [];
  });
  const running = said.filter(({ statement }) => statement.runs);
  const same = running.find(({ other }) => (other.range ?? other.premium) && isSameMake(other, belt));
  const own = equivalent(catalogue, belt, point, same?.statement);
  const others = running.filter((one) => one !== same);
  return {
    pulleys,
    own,
    all: [own, ...others.map(({ other, statement }) => equivalent(catalogue, other, point, statement))].sort(
      strongestFirst,
    ),
    barred: said.flatMap(({ statement }) => (statement.runs ? [] : statement)),
  };
}

/** Two makers' tables of one grade differ by less than this, and a belt is no stronger for that. */
const STRONGER = 1.15;

/**
 * The drive with each stronger belt that is listed in its size, runs on its pulleys and does not fail. Those of its own
 * profile come first, and then the least strong, which is the cheapest.
 */
export function strongerOnPulleys({ drive, load, strength }: Evaluation): Evaluation[] {
  const { section: own, geometry, width } = drive;
  const belt = { ...beltOf(drive), width };
  const { all } = equivalentsOf(own.catalogue, belt, geometry.z1, geometry.z2, load.rpm);
  const isOtherProfile = ({ drive: { section } }: Evaluation): number =>
    Number(section.profile.name !== own.profile.name);
  return all
    .filter(({ rating = 0, unlisted }) => rating > STRONGER * (strength.rating ?? 0) && unlisted.length === 0)
    .flatMap(({ section }) => (section ? evaluate({ section, geometry, width, sides: 1 }, load) : []))
    .filter(({ verdict }) => verdict !== "FAIL")
    .reverse()
    .sort((a, b) => isOtherProfile(a) - isOtherProfile(b));
}
