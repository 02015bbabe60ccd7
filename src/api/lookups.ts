// The front door for a search of the catalogue: what it asks for, and the table that answers it.
import { at } from "../base/lookup";
import { attempt, badInput, Problem, unavailable } from "../base/problem";
import type { UnitSystem } from "../base/units";
import { plainVoice } from "../base/voice";
import type { ProfileChoice } from "../engineering/rating/section";
import { sectionOf } from "../engineering/rating/sections";
import { designationOf, type Belt } from "../parts/belt";
import { Catalogue } from "../parts/catalogue";
import { listedPulley, pulleyAvailability, pulleyWidths, type ListedPulley } from "../parts/pulleys";
import { lengthAvailability, listedLengths } from "../parts/stock";
import { catalogTable } from "../presenting/datasheets/catalog";
import { pulleySheet } from "../presenting/datasheets/pulley";
import { toleranceSheet } from "../presenting/datasheets/tolerance";
import type { Step } from "../presenting/steps";
import { Columns, printedColumn, type ResultTable } from "../presenting/table";
import { rangeFor } from "../reading/belt";
import { isBlank } from "../reading/cell";
import { otherKindOf, readDesignation } from "../reading/designation/parse";
import { readPulleyDesignation } from "../reading/designation/pulley";
import { mayBePulley, rangeIn, topicIn, type Topic } from "../reading/designation/search";
import { parseNumber } from "../reading/number";
import { choose, readProfile } from "../reading/profile";
import { readLength, readTeeth } from "../reading/read";
import { unitFactor } from "../reading/units";
import { entry } from "./answer";

export interface SoughtPulley {
  choice: ProfileChoice;
  teeth: number;
  /** Of its belt, in mm. */
  width?: number;
}

export interface Query {
  catalogue: Catalogue;
  choice?: ProfileChoice;
  belt?: Belt;
  /** A size is looked for as a length and as a number of teeth, unless its unit tells which. */
  length?: number;
  teeth?: number;
  pulley?: SoughtPulley;
  /** What it asks to see, where it says. A search for a pulley does. */
  topic?: Topic;
}

function sizeIn(text: string): Pick<Query, "length" | "teeth"> | undefined {
  const unit = parseNumber(text)?.unit;
  if (unit === undefined || (unit && !unitFactor("teeth", unit) && (unit === "M" || !unitFactor("length", unit))))
    return undefined;
  const [length, teeth] = [readLength, readTeeth].map((read) => attempt(() => read(text, "The size")));
  if (length instanceof Problem && teeth instanceof Problem) throw length;
  return {
    length: length instanceof Problem ? undefined : length,
    teeth: teeth instanceof Problem ? undefined : teeth,
  };
}

function pulleyQuery(catalogue: Catalogue, text: string): Query & { pulley: SoughtPulley } {
  const { profile, range, teeth, width } = readPulleyDesignation(catalogue, text, "The search");
  const choice = choose(catalogue, profile, range);
  return { catalogue, choice, pulley: { choice, teeth, width }, topic: "pulleys" };
}

/** Few belts have so few teeth, and most pulleys do. */
const PULLEY_TEETH = 60;

function isLikelierPulley({ choice, teeth }: SoughtPulley): boolean {
  const isListedBelt = lengthAvailability(choice, teeth) !== "availability unknown";
  return teeth <= PULLEY_TEETH || (!isListedBelt && pulleyAvailability(choice, teeth) === "stock");
}

function partQuery(catalogue: Catalogue, text: string): Query {
  if (otherKindOf(catalogue, text) === "pulley") return pulleyQuery(catalogue, text);
  const belt = attempt(() => readDesignation(catalogue, text, "The search"));
  const pulley = attempt(() => pulleyQuery(catalogue, text));
  if (!(pulley instanceof Problem)) {
    // Makers write pulleys as they write belts: 28H100 is too short for a belt.
    const isStock = pulleyAvailability(pulley.pulley.choice, pulley.pulley.teeth) === "stock";
    if (mayBePulley(text) ? isLikelierPulley(pulley.pulley) : belt instanceof Problem && isStock) return pulley;
  }
  if (belt instanceof Problem) throw belt;
  return { catalogue, choice: choose(catalogue, belt.profile, rangeFor(catalogue, belt)), belt, length: belt.length };
}

function profileIn(catalogue: Catalogue, text: string): ProfileChoice | undefined {
  const choice = attempt(() => readProfile(catalogue, text));
  return choice instanceof Problem || choice.profile.style === "bare" ? undefined : choice;
}

/** A range's title becomes its name, as in a formula. Alone, it stands for its first profile. */
function withRangeName(catalogue: Catalogue, text: string): string {
  const named = profileIn(catalogue, text) ? undefined : rangeIn(catalogue, text);
  return named ? `${named.range.name}:${named.rest || named.range.profiles[0]}` : text;
}

/** Reads a designation, a profile, a range, a size, or a pulley such as "P30-8M", and any words for what to show. */
export function readQuery(catalogue: Catalogue, typed: string): Query {
  const text = typed.trim();
  const { topic, rest } = topicIn(text);
  if (rest === "") return { catalogue, topic };
  const choice = profileIn(catalogue, withRangeName(catalogue, rest));
  if (choice) return { catalogue, choice, topic };
  const size = sizeIn(rest);
  if (size) return { catalogue, ...size, topic };
  // "Belt" and "pulley" tell what a part is, and so stay in its text.
  if (topic === "lengths" || topic === "pulleys") return partQuery(catalogue, withRangeName(catalogue, text));
  return { ...partQuery(catalogue, withRangeName(catalogue, rest)), ...(topic && { topic }) };
}

/** The same search for a pulley that takes a belt of some width. A blank leaves it as it is. */
export function withBeltWidth(query: Query, width: unknown): Query {
  if (!query.pulley || isBlank(width)) return query;
  return { ...query, pulley: { ...query.pulley, width: readLength(width, "Belt width") } };
}

/** The belt searched for, as it reads back to its range. */
export function designationSought({ belt, choice }: Query): string {
  if (belt?.width) return designationOf({ ...belt, range: choice?.range });
  throw badInput("Search for a whole designation with its width, such as 1200-8M-30.");
}

/** Belts this near to a length are shown with it. */
const NEAR = 0.03;

function narrowed(name: string, table: ResultTable, { length, teeth, belt }: Query): ResultTable {
  const [headings = [], ...rows] = table;
  const byTeeth = teeth !== undefined && (name === "lengths" || name === "pulleys");
  const byLength = length !== undefined && name === "lengths";
  if (!byTeeth && !byLength) return table;
  const miss = (row: ResultTable[number]): number =>
    byTeeth && row[headings.indexOf("Teeth")] === teeth
      ? NEAR
      : Math.abs(Number(row[headings.indexOf("Length (mm)")]) / (length ?? NaN) - 1);
  const nearest = rows.filter((row) => belt || miss(row) <= NEAR).sort((a, b) => miss(a) - miss(b));
  if (nearest.length === 0) throw unavailable("Nothing of that size is listed.");
  return [headings, ...(belt ? nearest.slice(0, 7) : nearest)];
}

/** The same table with each range under its title. */
function withTitles(catalogue: Catalogue, table: ResultTable): ResultTable {
  const named = at(table, 0).map((heading) => ["Range", "Ranges", "Default range"].includes(String(heading)));
  const titles = (names: string): string =>
    names
      .split(", ")
      .map((name) => catalogue.findRange(name)?.title ?? name)
      .join(", ");
  return table.map((row) =>
    row.map((cell, column) => (named[column] && typeof cell === "string" ? titles(cell) : cell)),
  );
}

export function tableFor(name: string, query: Query, system: UnitSystem): ResultTable {
  const { catalogue, choice } = query;
  const table = withTitles(catalogue, narrowed(name, entry(catalogTable)(catalogue, name, choice), query));
  const [headings = [], ...rows] = table;
  // A source's own tables stay in the units that it prints.
  return ["lengths", "pulleys", "widths", "profiles"].includes(name)
    ? new Columns(headings.map(String).map(printedColumn), system).table(rows)
    : table;
}

/** Every range that rates the profile searched for, with the name that a search or a formula calls it by. */
export const rangesTable = ({ catalogue, choice }: Query): ResultTable => [
  ["Range", "Name in a formula", "Profiles", "Material"],
  ...catalogue.ranges
    .filter(({ profiles }) => !choice || profiles.includes(choice.profile.name))
    .map(({ title, name, profiles, material }) => [title, name, profiles.join(", "), material]),
];

/** What to search for to open a row of the table of pulleys. It keeps a range that may have pulleys of its own. */
export function pulleySearch({ catalogue, choice }: Query, table: ResultTable, row: number): string {
  const cell = (heading: string) => at(table, row + 1)[at(table, 0).indexOf(heading)];
  if (!choice?.range || choice.range === sectionOf(catalogue, choice.profile)?.range) return String(cell("Pulley"));
  return `${choice.range.title} P${cell("Teeth")}-${choice.profile.name}`;
}

export function requireProfile({ choice }: Query): ProfileChoice {
  if (choice) return choice;
  throw badInput("Search for a profile or a belt first, such as 8M or 1000 H 100.");
}

/** The tolerances of the belt searched for. For a profile alone, those of its shortest and narrowest belt. */
export function toleranceSteps(query: Query): Step[] {
  const choice = requireProfile(query);
  const { profile } = choice;
  const length = query.belt?.length ?? listedLengths(choice)[0]?.length;
  const width = query.belt?.width ?? choice.section?.rater.stockWidths[0];
  if (!length || !width) throw badInput("Search for a whole designation with its width, such as 1200-R8M-30.");
  return toleranceSheet(choice, { profile, length, width, sides: query.belt?.sides ?? 1 });
}

/** The data sheet of the pulley searched for. */
export function pulleySteps({ pulley }: Query, system?: UnitSystem): Step[] {
  if (!pulley) throw badInput("Search for a pulley by its teeth and profile, such as P30-8M.");
  return pulleySheet(pulley.choice, pulley.teeth, pulley.width, undefined, plainVoice(system));
}

/** A stock pulley of that size: for the belt's width, or else for the narrowest belt. */
export function stockPulleyOf({ choice, teeth, width }: SoughtPulley): (ListedPulley & { width: number }) | undefined {
  const belt = width ?? pulleyWidths(choice, teeth)[0];
  const listed = belt ? listedPulley(choice, teeth, belt) : undefined;
  return listed && belt ? { ...listed, width: belt } : undefined;
}

/** A publication, with the ids and titles of its tables. */
export interface Shelf {
  source: string;
  tables: [id: string, title: string][];
}

/** The sources' own tables that bear on the profile searched for, by source. */
export function shelvesFor({ catalogue, choice }: Query): Shelf[] {
  const shelves = new Map<string, Shelf>();
  for (const [id] of entry(catalogTable)(catalogue, undefined, choice).slice(1)) {
    const printed = catalogue.findTable(String(id))?.printed;
    if (!printed) continue;
    const source = printed.source === "several" ? "Several makers" : catalogue.sourceName(printed.source);
    const shelf = shelves.get(source) ?? { source, tables: [] };
    shelves.set(source, shelf);
    shelf.tables.push([String(id), printed.title]);
  }
  return [...shelves.values()];
}
