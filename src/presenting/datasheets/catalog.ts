// The tables of BELT.CATALOG: views that join the sources, and each source's own tables by id.
import { quote, squeeze } from "../../base/format";
import { at } from "../../base/lookup";
import { badInput, suggest, unavailable } from "../../base/problem";
import type { ProfileChoice, Section } from "../../engineering/rating/section";
import { rangesOf, rated, ratingTables, sectionOf, sectionsIn, sectionsOf } from "../../engineering/rating/sections";
import { designationOf, isUnmarked } from "../../parts/belt";
import { Catalogue, type Construction } from "../../parts/catalogue";
import { codeOfWidth } from "../../parts/codes";
import { machinesIn } from "../../parts/machines";
import type { Profile } from "../../parts/profiles";
import { pulleyRows } from "../../parts/pulleys";
import { isoWidthRows, listedLengths, sameWidth } from "../../parts/stock";
import { correctedNote, Table } from "../../parts/table";
import type { Cell, ResultTable } from "../table";
import { stockPulleyRows } from "./hub";

interface View {
  title: string;
  headings: string[];
  rows(catalogue: Catalogue, choice?: ProfileChoice): Cell[][];
}

const perProfile =
  (rows: (construction: Construction) => Cell[][]): View["rows"] =>
  (catalogue, choice) =>
    (choice ? [choice] : catalogue.profiles.map((profile) => ({ catalogue, profile }))).flatMap(rows);

/** The ranges that came first keep their rows at the top of a view, and those of the others follow. */
const isFirst = ({ range }: Section): boolean => isUnmarked(range);
const laterSections = (catalogue: Catalogue): Section[] =>
  sectionsIn(catalogue, catalogue.ranges).filter((one) => !isFirst(one));

/** The profiles' lists, and then the ranges' own. */
const perList =
  (rows: (construction: Construction) => Cell[][]): View["rows"] =>
  (catalogue, choice) =>
    choice ? rows(choice) : [...perProfile(rows)(catalogue), ...laterSections(catalogue).flatMap(rows)];

const JOINED_WIDTHS = "The widths of the handbook's HTD tables, and of other makers' width factors";

function widthRows(construction: Construction, sections: readonly Section[]): Cell[][] {
  const { catalogue, profile } = construction;
  if (sections.length === 0) {
    return isoWidthRows(construction).map((row) => [
      profile.name,
      "",
      row.number("Width (mm)"),
      "",
      "standard",
      row.cite(),
    ]);
  }
  return sections.flatMap(({ range, rater }) =>
    rater.ratedWidths.map((width) => {
      const stock = rater.stockWidths.some((listed) => sameWidth(listed, width));
      const code = profile.style === "inch" ? (codeOfWidth(width) ?? "") : "";
      const factors = stock ? undefined : catalogue.findTable(`${range.name}.widthFactors.${profile.name}`);
      const basis = factors?.cite ?? rater.widthsBasis ?? JOINED_WIDTHS;
      return [profile.name, range.name, width, code, stock ? "stock" : "made to order", basis];
    }),
  );
}

/** The profiles' own lists first, then the makers'. Ranges share pulleys, and each is given once. */
function everyPulleyRow(catalogue: Catalogue): Cell[][] {
  const profiles = catalogue.profiles.map((profile) => ({ catalogue, profile }));
  const lists = [...profiles.filter((one) => pulleyRows(one).length > 0), ...profiles, ...laterSections(catalogue)];
  return [...new Map(lists.flatMap(stockPulleyRows).map((row) => [row[1], row])).values()];
}

const VIEWS: Record<string, View> = {
  profiles: {
    title: "Every profile, with the ranges that rate it",
    headings: ["Profile", "Pitch (mm)", "Default range", "Ranges", "ISO name", "Source"],
    rows: perProfile(({ catalogue, profile }) => {
      const ranges = rangesOf(catalogue, profile).map(({ name }) => name);
      const usual = sectionOf(catalogue, profile)?.range.name ?? "geometry only";
      return [
        [
          profile.name,
          profile.pitch,
          usual,
          ranges.join(", "),
          profile.iso ?? "",
          catalogue.sourceName(profile.source),
        ],
      ];
    }),
  },
  lengths: {
    title: "Stock and made-to-order belts",
    headings: ["Profile", "Belt", "Length (mm)", "Teeth", "Availability", "Source"],
    rows: perList((construction) =>
      listedLengths(construction).map(({ length, teeth, availability, row }) => {
        const { profile, range } = construction;
        const belt = designationOf({ profile, length, sides: 1, range });
        return [profile.name, belt, length, teeth, availability, row.cite("Length (mm)")];
      }),
    ),
  },
  widths: {
    title: "Belt widths",
    headings: ["Profile", "Range", "Width (mm)", "Code", "Availability", "Source"],
    rows: (catalogue, choice) =>
      choice
        ? widthRows(choice, choice.section ? [choice.section] : [])
        : [
            ...perProfile((one) => widthRows(one, sectionsOf(catalogue, one.profile).filter(isFirst)))(catalogue),
            ...laterSections(catalogue).flatMap((section) => widthRows(section, [section])),
          ],
  },
  pulleys: {
    title: "Stock pulleys, with calculated diameters",
    headings: ["Profile", "Pulley", "Teeth", "Pitch diameter (mm)", "Outside diameter (mm)", "Source"],
    rows: (catalogue, choice) => (choice ? stockPulleyRows(choice) : everyPulleyRow(catalogue)),
  },
  ratings: {
    title: "The rating tables; with a profile, its own figures",
    headings: ["Range", "Profile", "Table", "Title", "Source"],
    rows: (catalogue) =>
      sectionsIn(catalogue, catalogue.ranges).flatMap((section) =>
        ratingTables(section).map(({ id, printed, cite }) => [
          section.range.name,
          section.profile.name,
          id,
          printed.title,
          cite,
        ]),
      ),
  },
  machines: {
    title: "Machines, with their load factors by driver and their model-labelled class",
    headings: ["Machine", "Class", "Low", "Normal", "High", "Source"],
    rows: (catalogue) =>
      machinesIn(catalogue).all.map(({ label, dutyClass, loadFactors: { low, normal, high }, basis }) => {
        return [label, dutyClass.text("Class"), low, normal, high, basis];
      }),
  },
  errata: {
    title: "Misprints in the sources, and the values used instead",
    headings: ["Source", "Where", "Printed", "Used", "Why", "Unsafe"],
    rows: (catalogue) =>
      catalogue.errata.map(({ source, where, printed, used, why, unsafe }) => {
        return [catalogue.sourceName(source), where, printed, used, why, unsafe ? "yes" : "no"];
      }),
  },
  sources: {
    title: "The publications that the figures come from",
    headings: ["Source", "Citation"],
    rows: (catalogue) => Object.values(catalogue.sources).map(({ name, citation }) => [name, citation]),
  },
};

/** Whether a source's table says anything about a profile, as far as its layout tells. */
function rowsAbout(source: Table, profile?: Profile): Table["rows"] {
  if (!profile) return source.rows;
  if (source.printed.profile) return source.printed.profile === profile.name ? source.rows : [];
  if (!source.columns.includes("Profile")) return source.rows;
  return source.rows.filter((row) => [profile.name, profile.iso].includes(row.text("Profile")));
}

/** A source's table with the errata applied. The last column cites it, and says which cells were corrected. */
function sourceRows(source: Table, profile?: Profile): Cell[][] {
  const cited = source.columns.indexOf("Source");
  return rowsAbout(source, profile).map((row) => [
    ...row.cells.filter((_, column) => column !== cited).map((cell) => cell ?? ""),
    [row.cite(), ...[...new Set(row.corrections.values())].map(correctedNote)].join(". "),
  ]);
}

const sourceHeadings = (source: Table): string[] => [...source.columns.filter((name) => name !== "Source"), "Source"];

/** A section's rating tables, one below the other. A wide belt's table may lack some of the first one's columns. */
function ratingsOf(section: Section): ResultTable {
  const tables = ratingTables(section);
  const { width: hasWidth, unit } = at(tables, 0).printed;
  const names = sourceHeadings(at(tables, 0));
  const rows = tables.flatMap((source) => {
    const columns = names.map((name) => sourceHeadings(source).indexOf(name));
    const start = [section.range.name, ...(source.printed.width ? [source.printed.width] : [])];
    return sourceRows(source).map((row) => [...start, ...columns.map((column) => row[column] ?? "")]);
  });
  const headings = names.map((name) => (Number(name) ? `${name} teeth (${unit})` : name));
  return [["Range", ...(hasWidth ? ["Width (mm)"] : []), ...headings], ...rows];
}

function contents(catalogue: Catalogue, profile?: Profile): ResultTable {
  const sources = catalogue.tableIds
    .map((id) => catalogue.table(id))
    .filter((source) => rowsAbout(source, profile).length > 0);
  return [
    ["Table", "Title", "Source", "Note"],
    ...Object.entries(VIEWS).map(([name, { title }]) => [name, title, "Several", ""]),
    ...sources.map(({ id, printed, cite }) => [id, printed.title, cite, printed.note ?? ""]),
  ];
}

/** A catalogue table by name, for one profile or for all. With no name, the list of tables. */
export function catalogTable(catalogue: Catalogue, name?: string, choice?: ProfileChoice): ResultTable {
  if (name === undefined) return contents(catalogue, choice?.profile);
  const names = [...Object.keys(VIEWS), ...catalogue.tableIds];
  const id = names.find((known) => squeeze(known) === squeeze(name));
  if (!id) {
    const hint = suggest(name, names);
    throw badInput(
      `There is no table ${quote(name)}. ${hint.startsWith("Did") ? `${hint} ` : ""}BELT.CATALOG() lists them.`,
    );
  }
  if (id === "ratings" && choice) return ratingsOf(rated(choice));
  const view = VIEWS[id];
  const rows = view ? view.rows(catalogue, choice) : sourceRows(catalogue.table(id), choice?.profile);
  if (rows.length === 0) throw unavailable(`No source gives ${id} for ${choice?.profile.name}.`);
  return [view ? [...view.headings] : sourceHeadings(catalogue.table(id)), ...rows];
}
