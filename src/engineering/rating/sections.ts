import { RANGES } from "../../../catalog/ranges";
import type { Range } from "../../../catalog/types";
import { massPerWidth } from "../../parts/figures";
import { profileNamed, type Profile } from "../../parts/profiles";
import { table, TABLE_IDS, type Table } from "../../parts/table";
import { htd } from "./htd";
import { polyurethane } from "./polyurethane";
import type { RatingMethod, Section } from "./section";
import { synchrobelt } from "./synchrobelt";

const METHODS: Record<Range["method"], RatingMethod> = { synchrobelt, polyurethane, htd };

/** Every profile of every range, in catalogue order. */
export const SECTIONS: readonly Section[] = RANGES.flatMap((range) =>
  range.profiles.map(profileNamed).map((profile) => ({
    range,
    profile,
    rater: METHODS[range.method](range, profile),
    massPerWidth: massPerWidth({ profile, range })?.value,
  })),
);

export const isDefault = ({ range, profile }: Section): boolean => range.defaultFor.includes(profile.name);

/** Every rated profile in its default range. */
export const DEFAULT_SECTIONS = SECTIONS.filter(isDefault);

export const sectionsOf = (profile: Profile): Section[] =>
  SECTIONS.filter((section) => section.profile.name === profile.name);

/** A profile in the given range, or else in its default one. */
export const sectionOf = (profile: Profile, range?: Range): Section | undefined =>
  sectionsOf(profile).find((section) => (range ? section.range === range : isDefault(section)));

/** The range of a belt whose designation marks it as polyurethane, so that it is not given rubber's ratings. */
export const polyurethaneRange = (belt: { profile: Profile; polyurethane?: boolean }): Range | undefined =>
  belt.polyurethane
    ? sectionsOf(belt.profile).find(({ range }) => range.material === "polyurethane")?.range
    : undefined;

/** The source's tables of a section's ratings: one, or one for each printed width. */
export const ratingTables = ({ range, profile }: Section): Table[] =>
  TABLE_IDS.filter((id) => `${id}.`.startsWith(`${range.name}.ratings.${profile.name}.`)).map(table);

/** The `profile` argument that names a section. */
export const sectionName = ({ range, profile }: Section): string => `${range.name}:${profile.name}`;
