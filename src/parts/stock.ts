import { tidy } from "../base/format";
import { perConstruction, type Construction } from "./catalogue";
import { isoTableId } from "./profiles";
import { Row, Table } from "./table";

export type Availability = "stock" | "made to order" | "availability unknown";

export interface ListedLength {
  teeth: number;
  /** Pitch length in mm: exactly teeth × pitch, where the lists round it. */
  length: number;
  availability: Availability;
  row: Row;
}

/** The belt lengths that belong to a profile, whatever the range. */
export const profileLengthTable = ({ catalogue, profile }: Construction): Table | undefined =>
  profile.iso
    ? catalogue.table(`iso.lengths.${profile.pitch}M`)
    : (catalogue.findTable(`synchrobelt.lengths.${profile.name}`) ??
      catalogue.findTable(`supplement.lengths.${profile.name}`));

/** The range's own table of belt lengths, or else the profile's. */
export function lengthTable(construction: Construction): Table | undefined {
  const { catalogue, profile, range } = construction;
  return (range && catalogue.findTable(`${range.name}.lengths.${profile.name}`)) ?? profileLengthTable(construction);
}

/** A profile that is sold in most tooth counts, and was asked about without a range, keeps to no maker's list. */
export const asAsked = (choice: Construction): Construction =>
  choice.profile.anyLength && !choice.named ? { catalogue: choice.catalogue, profile: choice.profile } : choice;

/** The listed belts of a profile, shortest first. Empty when no source has a list. */
export const listedLengths = perConstruction((construction): ListedLength[] =>
  (lengthTable(construction)?.rows ?? []).map((row) => {
    const { profile } = construction;
    const teeth = Math.round(row.number("Length (mm)") / profile.pitch);
    const availability = row.text("Availability") === "made to order" ? "made to order" : "stock";
    return { teeth, length: tidy(teeth * profile.pitch), availability, row };
  }),
);

/** The belts that a rated profile with no list is taken to come in. */
const UNLISTED_TEETH = { fewest: 20, most: 1000 };

/**
 * The belts that may be used: those from stock, or with "any" the made-to-order ones too. A list with nothing from
 * stock is offered whole, and without a list any tooth count is.
 */
export function offeredLengths(construction: Construction, parts: "stock" | "any"): Offered[] {
  const listed = listedLengths(construction);
  if (listed.length === 0) return unlisted(construction, UNLISTED_TEETH.fewest, UNLISTED_TEETH.most);
  const stock = listed.filter(({ availability }) => parts === "any" || availability === "stock");
  return stock.length > 0 ? stock : listed;
}

export const lengthAvailability = (construction: Construction, teeth: number): Availability =>
  listedLengths(construction).find((belt) => belt.teeth === teeth)?.availability ?? "availability unknown";

export interface Offered {
  teeth: number;
  length: number;
  availability: Availability;
}

const unlisted = ({ profile }: Construction, fewest: number, most: number): Offered[] =>
  Array.from({ length: most - fewest + 1 }, (_, index) => ({
    teeth: fewest + index,
    length: tidy((fewest + index) * profile.pitch),
    availability: "availability unknown",
  }));

/** The belts on offer: those listed, or where no source has a list, `each` on either side of a length. */
export function beltsAround(
  choice: Construction,
  length: number,
  each: number,
  parts: "stock" | "any" = "stock",
): Offered[] {
  if (listedLengths(asAsked(choice)).length > 0) return offeredLengths(choice, parts);
  const first = Math.max(1, Math.round(length / choice.profile.pitch) - each);
  return unlisted(choice, first, first + 2 * each);
}

/** The polyurethane inch belts have no lists of their own. */
export const borrowsLists = ({ profile, range }: Construction): boolean =>
  range?.material === "polyurethane" && profile.style === "inch";

/** ISO 13050's standard widths of a profile. */
export const isoWidthRows = ({ catalogue, profile }: Construction): Row[] =>
  profile.iso ? catalogue.table(isoTableId(profile, "widths")).where("Profile", profile.iso) : [];

/** Catalogues round the same inch width in several ways: 9.5, 9.52 and 9.53 mm are all 3/8 in. */
export const sameWidth = (a: number, b: number): boolean => Math.abs(a - b) < 0.06;
