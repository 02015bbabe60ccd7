// The tables that describe a profile's pulleys, whatever the range of the belt.
import type { Construction } from "./catalogue";
import { sourced, type Sourced } from "./figures";
import { isoTableId, type Profile } from "./profiles";
import { sameWidth } from "./stock";
import { Row, Table } from "./table";

const inSynchrobelt = ({ catalogue, profile }: Construction): boolean =>
  catalogue.table("synchrobelt.teeth").where("Profile", profile.name).length > 0;

/** The profile's table in ISO 13050 or in the Synchrobelt catalogue. */
export function tableFor(construction: Construction, iso: string, synchrobelt = iso): Table | undefined {
  const { catalogue, profile } = construction;
  if (profile.iso) return catalogue.findTable(isoTableId(profile, iso)) ?? catalogue.findTable(`iso.${iso}`);
  return inSynchrobelt(construction) ? catalogue.findTable(`synchrobelt.${synchrobelt}`) : undefined;
}

export const rowsOf = (profile: Profile, source: Table | undefined): Row[] =>
  source?.where("Profile", profile.iso ?? profile.name) ?? [];

/** The rows that give least face widths, one for each belt width. */
export const faceRows = (construction: Construction): Row[] =>
  rowsOf(construction.profile, tableFor(construction, "pulleyWidths"));

/** The least width of the toothed face for a belt, in mm. */
export function faceWidth(construction: Construction, width: number, flanged: boolean): Sourced | undefined {
  const row = faceRows(construction).find((belt) => sameWidth(belt.number("Width (mm)"), width));
  return row && sourced(row, flanged ? "Flanged (mm)" : "Unflanged (mm)");
}

export function flangeThickness(construction: Construction): Sourced | undefined {
  const [row] = rowsOf(construction.profile, tableFor(construction, "flanges"));
  return row && sourced(row, "Thickness (mm)");
}
