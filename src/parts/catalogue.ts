import { CONTENTS } from "../../catalog/index";
import type { Contents, Erratum, Range, Source } from "../../catalog/types";
import { squeeze } from "../base/format";
import { memoise } from "../base/lookup";
import type { Profile } from "./profiles";
import { isOwn, Row, Table } from "./table";

/** Profiles, ranges and tables: the built-in ones, or those and a user's own. A table is prepared on first use. */
export class Catalogue {
  readonly profiles: readonly Profile[];
  readonly ranges: readonly Range[];
  readonly sources: Readonly<Record<string, Source>>;
  readonly errata: readonly Erratum[];
  readonly tableIds: readonly string[];
  private readonly profilesByName = new Map<string, Profile>();
  private readonly prepared = new Map<string, Table>();

  constructor(
    private readonly own: Contents,
    private readonly base?: Catalogue,
  ) {
    const profiles = own.profiles.map((entry) => ({ ...entry, written: entry.name }));
    for (const profile of profiles) {
      if (profile.iso) this.profilesByName.set(profile.iso, { ...profile, written: profile.iso });
      this.profilesByName.set(profile.name, profile);
    }
    this.profiles = [...(base?.profiles ?? []), ...profiles];
    this.ranges = [...(base?.ranges ?? []), ...own.ranges];
    this.sources = { ...base?.sources, ...own.sources };
    this.errata = [...(base?.errata ?? []), ...own.errata];
    this.tableIds = [...(base?.tableIds ?? []), ...Object.keys(own.tables)];
  }

  /** This catalogue and more. What it has prepared is shared, and nothing in it can be replaced. */
  with(contents: Contents): Catalogue {
    return new Catalogue(contents, this);
  }

  /** The catalogue that a range came with. */
  homeOf(range: Range): Catalogue {
    return this.base?.ranges.includes(range) ? this.base.homeOf(range) : this;
  }

  /** A profile by its exact catalogue or ISO name. */
  findProfile(name: string): Profile | undefined {
    return this.base?.findProfile(name) ?? this.profilesByName.get(name);
  }

  profile(name: string): Profile {
    const profile = this.findProfile(name);
    if (!profile) throw new Error(`The catalogue has no profile ${name}`);
    return profile;
  }

  findRange(name: string | undefined): Range | undefined {
    return this.ranges.find((range) => range.name === name);
  }

  sourceName(key: string): string {
    return this.sources[key]?.name ?? key;
  }

  findTable(id: string): Table | undefined {
    let table = this.base?.findTable(id) ?? this.prepared.get(id);
    const printed = table ? undefined : this.own.tables[id];
    if (printed)
      this.prepared.set(id, (table = new Table(this, id, typeof printed === "function" ? printed() : printed)));
    return table;
  }

  table(id: string): Table {
    const found = this.findTable(id);
    if (!found) throw new Error(`The catalogue has no table ${id}`);
    return found;
  }

  /** The table of that id, and those whose ids go on from it after a dot. */
  tablesUnder(stem: string): Table[] {
    const start = `${stem}.`;
    return this.tableIds.filter((id) => id === stem || id.startsWith(start)).map((id) => this.table(id));
  }

  /** A range's own tables of that name for a profile: one, or one for each printed width. */
  tablesOf(range: Range, name: string, profile: Profile): Table[] {
    // The ids of T2.5 go on from those of T2.
    return this.tablesUnder(`${range.name}.${name}.${profile.name}`).filter(
      ({ printed }) => printed.profile === profile.name,
    );
  }

  /** A range's own table of that name, or else that of the first range down its line of lenders that has one. */
  findRangeTable(range: Range, name: string): Table | undefined {
    const asked = new Set<Range>();
    for (let owner: Range | undefined = range; owner && !asked.has(owner); owner = this.findRange(owner.borrowsFrom)) {
      const table = this.findTable(`${owner.name}.${name}`);
      if (table) return table;
      asked.add(owner);
    }
    return undefined;
  }

  rangeTable(range: Range, name: string): Table {
    return this.findRangeTable(range, name) ?? this.table(`${range.name}.${name}`);
  }

  /** Results refer to their catalogue, and programs write results as JSON. */
  toJSON(): undefined {
    return undefined;
  }
}

export const BUILT_IN = new Catalogue(CONTENTS);

/**
 * The built-in catalogue, for the cards of some ranges and profiles. A card may be older than a range that is searched
 * only by name. Such a range leaves to the card its name, and its place as the default of a profile.
 */
export function builtInBeside(cards: readonly { range: string; profile: string }[]): Catalogue {
  const isTaken = (name: string): boolean => cards.some(({ range }) => squeeze(range) === squeeze(name));
  const isRated = (name: string): boolean => cards.some(({ profile }) => profile === name);
  const yielding = CONTENTS.ranges.filter(
    ({ byName, name, profiles }) => byName && (isTaken(name) || profiles.some(isRated)),
  );
  if (yielding.length === 0) return BUILT_IN;
  const ranges = CONTENTS.ranges.flatMap((range) => {
    if (!yielding.includes(range)) return range;
    return isTaken(range.name) ? [] : { ...range, defaultFor: range.defaultFor.filter((name) => !isRated(name)) };
  });
  const tables = Object.entries(CONTENTS.tables).filter(([id]) => !isTaken(id.slice(0, id.indexOf("."))));
  return new Catalogue({ ...CONTENTS, ranges, tables: Object.fromEntries(tables) });
}

/** A profile in a catalogue, and the range that it is asked about when it has one. */
export interface Construction {
  catalogue: Catalogue;
  profile: Profile;
  range?: Range;
  /** The user named the range, and did not leave it to the profile's default. */
  named?: boolean;
}

/**
 * What a range's table of that name says about one profile. Such figures are particular to a belt, so only the ranges
 * of one publication share them.
 */
export function sectionRows({ catalogue, profile, range }: Construction, name: string): readonly Row[] {
  if (!range) return [];
  const own = catalogue.findTable(`${range.name}.${name}.${profile.name}`);
  const shared = own ? undefined : catalogue.findRangeTable(range, name);
  return own?.rows ?? (shared && isOwn(range, shared) ? shared.where("Profile", profile.name) : []);
}

function remembered<K extends object, V>(prepare: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, { value: V }>();
  return (key) => {
    let entry = known.get(key);
    if (!entry) known.set(key, (entry = { value: prepare(key) }));
    return entry.value;
  };
}

/** Prepares something once for each catalogue, when it is first asked for. */
export const perCatalogue: <V>(prepare: (catalogue: Catalogue) => V) => (catalogue: Catalogue) => V = remembered;

/** The same for each profile in each range. */
export function perConstruction<V>(prepare: (construction: Construction) => V): (construction: Construction) => V {
  const preparers = perCatalogue((catalogue) =>
    memoise((profile: Profile) =>
      memoise((range: Range | undefined) => ({ value: prepare({ catalogue, profile, range }) })),
    ),
  );
  return remembered(({ catalogue, profile, range }: Construction) => preparers(catalogue)(profile)(range).value);
}
