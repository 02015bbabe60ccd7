import type { Range } from "../../../catalog/types";
import { memoise } from "../../base/lookup";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import { massPerWidth } from "../../parts/figures";
import type { Profile } from "../../parts/profiles";
import { Table } from "../../parts/table";
import { Fault } from "../checks";
import { polyurethane } from "./polyurethane";
import { withRimSpeed } from "./rimSpeed";
import type { ProfileChoice, RatingMethod, Section } from "./section";
import { synchrobelt } from "./synchrobelt";
import { table } from "./table";

const METHODS: Record<Range["method"], RatingMethod> = { synchrobelt, polyurethane, table };

/** A range's tables are read when one of its profiles is first rated. */
const prepared = perCatalogue((catalogue) =>
  memoise((range: Range) =>
    memoise((profile: Profile): Section => {
      const listed = catalogue.profile(profile.name);
      // A section keeps the name that the user wrote, so that designations carry it.
      if (profile !== listed) return { ...sectionIn(catalogue, range, listed), profile };
      const section = { catalogue, range, profile } as Section;
      section.rater = withRimSpeed(section, METHODS[range.method](section));
      section.massPerWidth = massPerWidth(section, Infinity)?.value;
      return section;
    }),
  ),
);

const sectionIn = (catalogue: Catalogue, range: Range, profile: Profile): Section =>
  prepared(catalogue.homeOf(range))(range)(profile);

/** Every profile of some ranges, in catalogue order. Those that are searched only by name must be asked for. */
export const sectionsIn = (
  catalogue: Catalogue,
  ranges: readonly Range[] = catalogue.ranges.filter(({ byName }) => !byName),
): Section[] =>
  ranges.flatMap((range) => range.profiles.map((name) => sectionIn(catalogue, range, catalogue.profile(name))));

/** What a design searches unless it is told otherwise. A range that is added to the catalogue does not join them. */
const SEARCHED = ["synchrobelt", "synchroflex", "htd"];

export const defaultSections = perCatalogue((catalogue): readonly Section[] =>
  catalogue.ranges
    .filter(({ name }) => SEARCHED.includes(name))
    .flatMap((range) => range.defaultFor.map((name) => sectionIn(catalogue, range, catalogue.profile(name)))),
);

/** The ranges that rate a profile. */
export const rangesOf = (catalogue: Catalogue, profile: Profile): Range[] =>
  catalogue.ranges.filter(({ profiles }) => profiles.includes(profile.name));

export const sectionsOf = (catalogue: Catalogue, profile: Profile): Section[] =>
  rangesOf(catalogue, profile).map((range) => sectionIn(catalogue, range, profile));

export const defaultRange = ({ ranges }: Catalogue, { name }: Profile): Range | undefined =>
  ranges.find(({ defaultFor }) => defaultFor.includes(name));

/** A profile in the given range, or else in its default one. */
export function sectionOf(catalogue: Catalogue, profile: Profile, range?: Range): Section | undefined {
  const rating = range ?? defaultRange(catalogue, profile);
  return rating?.profiles.includes(profile.name) ? sectionIn(catalogue, rating, profile) : undefined;
}

/** The ratings of a chosen profile. */
export function rated({ profile, section }: ProfileChoice): Section {
  if (section) return section;
  throw new Fault("unavailable", { cause: "unrated", profile });
}

/** The source's tables of a section's ratings: one, or one for each printed width. */
export const ratingTables = ({ catalogue, range, profile }: Section): Table[] =>
  catalogue.tablesOf(range, "ratings", profile);

/** The rated grade that a premium belt with no ratings is most like, where its profile has one. */
export const premiumLike = ({ catalogue, profile }: Section): Section | undefined =>
  sectionOf(catalogue, profile, catalogue.findRange("omega-hp"));
