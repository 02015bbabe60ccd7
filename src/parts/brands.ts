// Makers' brands of belt, and what each maker says of the pulleys that its belts run on.
import type { Belt } from "./belt";
import { perCatalogue, type Catalogue } from "./catalogue";
import type { Row } from "./table";

/** Our own grouping, weakest first. "chain" is that of the polyurethane belts that are sold to replace chains. */
export const CLASSES = ["standard", "high", "chain"] as const;
export type BrandClass = (typeof CLASSES)[number];

/** What a maker says of one brand on one kind of pulley. It holds in that direction only. */
export interface Statement {
  brand: string;
  profiles: string[];
  /** The range that rates the brand, where one does. */
  range?: string;
  /** What its designations bear. */
  mark?: string;
  pulleys: string;
  runs: boolean;
  source: string;
}

const profilesIn = (row: Row): string[] => row.text("Profiles").split(", ");

export const statements = perCatalogue((catalogue): Statement[] =>
  catalogue.table("purchasing.fits").rows.map((row) => ({
    brand: row.text("Brand"),
    profiles: profilesIn(row),
    range: row.text("Range") || undefined,
    mark: row.text("Mark") || undefined,
    pulleys: row.text("Pulleys"),
    runs: row.text("Runs") === "yes",
    source: [row.cite(), row.text("Place")].filter(Boolean).join(", "),
  })),
);

/** The kind of pulley that a belt is made for, such as "HTD". Undefined where no statement is about its pulleys. */
export const pulleyKindOf = (catalogue: Catalogue, { profile, range }: Pick<Belt, "profile" | "range">) =>
  catalogue
    .table("purchasing.pulleys")
    .rows.find((row) => profilesIn(row).includes(profile.name) && ["", range?.name].includes(row.text("Range")))
    ?.text("Pulleys");

/** The brand of a premium grade, by the mark that its belts bear, as "CXP" is ContiTech Synchroforce CXP's. */
export const brandMarked = (catalogue: Catalogue, mark: string): string | undefined =>
  statements(catalogue).find((statement) => statement.mark === mark)?.brand ??
  catalogue
    .table("purchasing.brands")
    .rows.map((row) => row.text("Brand"))
    .find((brand) => brand.endsWith(` ${mark}`));

export function classOf(catalogue: Catalogue, brand: string): BrandClass | undefined {
  const [row] = catalogue.table("purchasing.brands").where("Brand", brand);
  return CLASSES.find((name) => name === row?.text("Class"));
}
