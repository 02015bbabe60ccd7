import { perConstruction, type Construction } from "./catalogue";
import { isoTableId } from "./profiles";
import type { Availability } from "./stock";
import { Row } from "./table";

/** The rows that list a profile's stock pulleys. Empty when no source has a list. */
export const pulleyRows = ({ catalogue, profile }: Construction): readonly Row[] =>
  profile.iso
    ? catalogue.table(isoTableId(profile, "pulleys")).where("Profile", profile.iso)
    : (catalogue.findTable(`supplement.pulleys.${profile.name}`)?.rows ?? []);

/** Teeth of a profile's stock pulleys, ascending. */
export const stockPulleys = perConstruction((construction): number[] =>
  pulleyRows(construction).map((row) => row.number("Teeth")),
);

export function pulleyAvailability(construction: Construction, teeth: number): Availability {
  const stock = stockPulleys(construction);
  if (stock.length === 0) return "availability unknown";
  return stock.includes(teeth) ? "stock" : "made to order";
}
