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

/** The table of a profile's belt lengths. Lengths belong to the profile, whatever the range. */
export const lengthTable = ({ catalogue, profile }: Construction): Table | undefined =>
  profile.iso
    ? catalogue.table(`iso.lengths.${profile.pitch}M`)
    : (catalogue.findTable(`synchrobelt.lengths.${profile.name}`) ??
      catalogue.findTable(`supplement.lengths.${profile.name}`));

/** The listed belts of a profile, shortest first. Empty when no source has a list. */
export const listedLengths = perConstruction((construction): ListedLength[] =>
  (lengthTable(construction)?.rows ?? []).map((row) => {
    const { profile } = construction;
    const teeth = Math.round(row.number("Length (mm)") / profile.pitch);
    const availability = row.text("Availability") === "made to order" ? "made to order" : "stock";
    return { teeth, length: tidy(teeth * profile.pitch), availability, row };
  }),
);

/** The listed belts that may be used: those from stock, or with "any" the made-to-order ones too. */
export const offeredLengths = (construction: Construction, parts: "stock" | "any"): ListedLength[] =>
  listedLengths(construction).filter(({ availability }) => parts === "any" || availability === "stock");

export const lengthAvailability = (construction: Construction, teeth: number): Availability =>
  listedLengths(construction).find((belt) => belt.teeth === teeth)?.availability ?? "availability unknown";

export interface Offered {
  teeth: number;
  length: number;
  availability: Availability;
}

/** The belts on offer: those listed, or where no source has a list, `each` on either side of a length. */
export function beltsAround(
  construction: Construction,
  length: number,
  each: number,
  parts: "stock" | "any" = "stock",
): Offered[] {
  if (listedLengths(construction).length > 0) return offeredLengths(construction, parts);
  const { profile } = construction;
  const first = Math.max(1, Math.round(length / profile.pitch) - each);
  return Array.from({ length: 2 * each + 1 }, (_, index) => ({
    teeth: first + index,
    length: tidy((first + index) * profile.pitch),
    availability: "availability unknown",
  }));
}

/** The polyurethane inch belts have no lists of their own. */
export const borrowsLists = ({ profile, range }: Construction): boolean =>
  range?.material === "polyurethane" && profile.style === "inch";

/** ISO 13050's standard widths of a profile. */
export const isoWidthRows = ({ catalogue, profile }: Construction): Row[] =>
  profile.iso ? catalogue.table(isoTableId(profile, "widths")).where("Profile", profile.iso) : [];

/** Catalogues round the same inch width in several ways: 9.5, 9.52 and 9.53 mm are all 3/8 in. */
export const sameWidth = (a: number, b: number): boolean => Math.abs(a - b) < 0.06;
