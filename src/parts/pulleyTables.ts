// The tables that describe a profile's pulleys, whatever the range of the belt.
import type { Construction } from "./catalogue";
import { isoTableId, type Profile } from "./profiles";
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
