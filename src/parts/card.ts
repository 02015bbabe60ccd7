// A rating card: one profile of a user's own range. It joins the catalogue as tables like any other range's.
import type { Contents, Figure, PrintedTable, ProfileEntry, Range, RatingUnit } from "../../catalog/types";
import { tidy } from "../base/format";
import { at } from "../base/lookup";
import type { Catalogue } from "./catalogue";

export const MOST_CARDS = 50;
export const MOST_SPEEDS = 200;
export const MOST_COLUMNS = 100;

export const CARD_LABELS = [
  "Range",
  "Profile",
  "Pitch",
  "Source",
  "Unit",
  "Table width",
  "Widths",
  "Width factors",
  "Stock widths",
  "Lengths",
  "Factor lengths",
  "Length factors",
  "Pulleys",
  "Mass",
  "rpm",
  "Ratio",
] as const;
export type CardLabel = (typeof CARD_LABELS)[number];

/** Figures by speed, a row to each, and by teeth or ratio. Null where nothing is rated. */
export interface CardGrid {
  speeds: number[];
  columns: number[];
  figures: (number | null)[][];
}

/** The ratings of one width, and the widths that are a multiple of it. */
export interface CardTable extends CardGrid {
  width: number;
  widths?: number[];
  /** One for each of `widths`. Without them the rating is in proportion to width. */
  widthFactors?: number[];
  /** What a speed-down drive gains, by the ratio that each band starts at. */
  additions?: CardGrid;
}

export interface Card {
  range: string;
  profile: string;
  pitch: number;
  source?: string;
  unit: RatingUnit;
  /** Narrowest first. */
  tables: CardTable[];
  stockWidths?: number[];
  lengths?: number[];
  /** Where each length factor starts, when that is not at `lengths`. */
  factorLengths?: number[];
  lengthFactors?: number[];
  pulleys?: number[];
  /** In kg/m, at the first table's width. */
  mass?: number;
}

/** A card that lists no widths is rated from a tenth of its table's width to ten times it. */
const UNLISTED_WIDTHS = [0.1, 1, 10];

/** Every width that a card rates, with its factor and the width of the table that it is a multiple of. */
export function cardWidths({ tables }: Pick<Card, "tables">): { width: number; factor: number; of: number }[] {
  const rows = tables.flatMap(({ width: of, widths, widthFactors }) => {
    const listed = widths ?? (tables.length > 1 ? [] : UNLISTED_WIDTHS.map((share) => tidy(share * of)));
    const others = listed.map((width, index) => ({ width, factor: widthFactors?.[index] ?? width / of, of }));
    return [{ width: of, factor: 1, of }, ...others.filter(({ width }) => width !== of)];
  });
  return rows.sort((a, b) => a.width - b.width);
}

const sourceKey = ({ range, profile }: Card): string => `${range}:${profile}`;

function tablesOf(card: Card): Record<string, PrintedTable> {
  const { range, profile, unit, lengths, pulleys, mass } = card;
  const tables: Record<string, PrintedTable> = {};
  const add = (name: string, title: string, columns: string[], rows: Figure[][], more?: Partial<PrintedTable>) => {
    const heading = { title: `${profile} ${title}`, source: sourceKey(card), ref: `rating card ${range}`, profile };
    tables[`${range}.${name}.${profile}${more?.width ? `.${more.width}` : ""}`] = {
      ...heading,
      ...more,
      columns,
      rows,
    };
  };
  const addGrid = (name: string, title: string, { speeds, columns, figures }: CardGrid, width: number) => {
    const rows = speeds.map((rpm, row) => [rpm, ...at(figures, row)]);
    add(name, title, ["Speed (rpm)", ...columns.map(String)], rows, { width, unit });
  };

  for (const table of card.tables) {
    const { width, additions } = table;
    addGrid("ratings", `rating at ${width} mm, ${unit}, by teeth of the small pulley`, table, width);
    if (additions) addGrid("additions", `addition at ${width} mm, ${unit}, by speed-down ratio`, additions, width);
  }
  const stock = card.stockWidths ?? card.tables.flatMap(({ width, widths }) => widths ?? [width]);
  add(
    "widthFactors",
    "rating as a multiple of the table's width",
    ["Width (mm)", "Factor", "Of width (mm)", "Availability"],
    cardWidths(card).map(({ width, factor, of }) => [
      width,
      factor,
      of,
      stock.includes(width) ? "stock" : "made to order",
    ]),
  );
  const starts = card.factorLengths ?? lengths ?? [];
  const factors = card.lengthFactors?.map((factor, index) => [at(starts, index), factor]);
  add("lengthFactors", "length factor", ["From (mm)", "Factor"], factors ?? [[null, 1]]);
  if (lengths)
    add(
      "lengths",
      "belt lengths",
      ["Length (mm)"],
      lengths.map((length) => [length]),
    );
  if (pulleys)
    add(
      "pulleys",
      "stock pulleys",
      ["Teeth"],
      pulleys.map((teeth) => [teeth]),
    );
  if (mass) add("masses", "belt mass", ["Width (mm)", "Mass (kg/m)"], [[at(card.tables, 0).width, mass]]);
  return tables;
}

/** What some cards add to a catalogue. A profile that no range rates yet gets the first card's as its default. */
export function contentsOf(cards: readonly Card[], catalogue: Catalogue): Contents {
  const profiles = new Map<string, ProfileEntry>();
  const ranges = new Map<string, Range>();
  const withDefault = new Set(catalogue.ranges.flatMap(({ defaultFor }) => defaultFor));
  const sources: Contents["sources"] = {};
  for (const card of cards) {
    const { range: name, profile, pitch, source } = card;
    sources[sourceKey(card)] = { name: source ?? "Your own table", citation: `The rating card ${sourceKey(card)}` };
    if (!catalogue.findProfile(profile) && !profiles.has(profile)) {
      profiles.set(profile, { name: profile, pitch, style: "curvilinear", source: sourceKey(card) });
    }
    const range: Range = ranges.get(name) ?? {
      name,
      title: name,
      family: "Rating cards",
      material: "rubber",
      method: "table",
      tension: "shaftLoad",
      service: "htd",
      borrowsFrom: "htd",
      card: true,
      profiles: [],
      defaultFor: [],
    };
    ranges.set(name, range);
    range.profiles.push(profile);
    if (!withDefault.has(profile)) range.defaultFor.push(profile);
    withDefault.add(profile);
  }
  const tables = Object.assign({}, ...cards.map(tablesOf));
  return { profiles: [...profiles.values()], ranges: [...ranges.values()], sources, tables, errata: [] };
}
