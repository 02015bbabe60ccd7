// What the pane calls a belt. A formula needs our code for its range, as in "[omega]"; people get the maker's name.
import { beltOf, designationOf, type Evaluation } from "../../src/api/drives";
import { kindOfBelt } from "../../src/api/stock";

export const withoutCode = (designation: string): string => designation.replace(/ \[[^\]]+\]/, "");

/** To be shown beside `makerOf`. */
export const shownBelt = ({ drive }: Evaluation): string => withoutCode(designationOf(beltOf(drive)));

export const makerOf = ({ drive }: Evaluation): string => kindOfBelt(drive.section.range, drive);
