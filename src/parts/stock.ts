import { tidy } from "../base/format";
import { memoise } from "../base/lookup";
import { isoTableId, type Profile } from "./profiles";
import { findTable, table, type Row, type Table } from "./table";

export type Availability = "stock" | "made to order" | "availability unknown";

export interface ListedLength {
  teeth: number;
  /** Pitch length in mm: exactly teeth × pitch, where the lists round it. */
  length: number;
  availability: Availability;
  row: Row;
}

/** The table of a profile's belt lengths. Lengths belong to the profile, whatever the range. */
export const lengthTable = (profile: Profile): Table | undefined =>
  profile.iso
    ? table(`iso.lengths.${profile.pitch}M`)
    : (findTable(`synchrobelt.lengths.${profile.name}`) ?? findTable(`supplement.lengths.${profile.name}`));

/** The listed belts of a profile, shortest first. Empty when no source has a list. */
export const listedLengths = memoise((profile: Profile): ListedLength[] =>
  (lengthTable(profile)?.rows ?? []).map((row) => {
    const teeth = Math.round(row.number("Length (mm)") / profile.pitch);
    const availability = row.text("Availability") === "made to order" ? "made to order" : "stock";
    return { teeth, length: tidy(teeth * profile.pitch), availability, row };
  }),
);

/** The listed belts that may be used: those from stock, or with "any" the made-to-order ones too. */
export const offeredLengths = (profile: Profile, parts: "stock" | "any"): ListedLength[] =>
  listedLengths(profile).filter(({ availability }) => parts === "any" || availability === "stock");

export const lengthAvailability = (profile: Profile, teeth: number): Availability =>
  listedLengths(profile).find((belt) => belt.teeth === teeth)?.availability ?? "availability unknown";

/** The rows that list a profile's stock pulleys. Empty when no source has a list. */
export const pulleyRows = (profile: Profile): readonly Row[] =>
  profile.iso
    ? table(isoTableId(profile, "pulleys")).where("Profile", profile.iso)
    : (findTable(`supplement.pulleys.${profile.name}`)?.rows ?? []);

/** Teeth of a profile's stock pulleys, ascending. */
export const stockPulleys = memoise((profile: Profile): number[] =>
  pulleyRows(profile).map((row) => row.number("Teeth")),
);

export function pulleyAvailability(profile: Profile, teeth: number): Availability {
  const stock = stockPulleys(profile);
  if (stock.length === 0) return "availability unknown";
  return stock.includes(teeth) ? "stock" : "made to order";
}

/** ISO 13050's standard widths of a profile. */
export const isoWidthRows = (profile: Profile): Row[] =>
  profile.iso ? table(isoTableId(profile, "widths")).where("Profile", profile.iso) : [];

/** Catalogues round the same inch width in several ways: 9.5, 9.52 and 9.53 mm are all 3/8 in. */
export const sameWidth = (a: number, b: number): boolean => Math.abs(a - b) < 0.06;
