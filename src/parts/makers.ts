// Whose figures a range is installed by, and the stiffness that makers give for the deflection test.
import { at, interpolate, last } from "../base/lookup";
import { POUND_FORCE } from "../base/units";
import type { Construction } from "./catalogue";
import { sameWidth } from "./stock";

export interface Cited {
  source: string;
  /** The source is about another maker's belts. */
  borrowed: boolean;
}

/** "gates" or "optibelt", for a range of one of the two makers whose pulleys and allowances are in the catalogue. */
export const makerOf = ({ catalogue, range }: Construction): string | undefined =>
  catalogue.table("fit.makers").where("Range", range?.name)[0]?.text("Maker");

export interface Stiffness extends Cited {
  /** Y in N. */
  value: number;
  /** The source does not list the width. */
  derived: boolean;
}

/** Y is in proportion to the cords that a width holds, so a width outside the table is scaled from the nearest. */
export function stiffnessOf(construction: Construction, width: number): Stiffness | undefined {
  const { catalogue, profile, range } = construction;
  if (!range) return undefined;
  const own = catalogue.findTable(`${range.name}.stiffness`);
  // A maker that has a test without Y keeps to it.
  const table = own ?? (makerOf(construction) ? undefined : catalogue.table(`fit.stiffness.${range.material}`));
  const rows = table?.where("Profile", profile.name) ?? [];
  const [first] = rows;
  if (!first) return undefined;
  const [widths, pounds] = [rows.map((row) => row.number("Width (mm)")), rows.map((row) => row.number("Y (lbf)"))];
  const listed = widths.find((printed) => sameWidth(printed, width));
  const nearest = listed ?? Math.min(Math.max(width, at(widths, 0)), last(widths));
  const value = interpolate(widths, pounds, nearest) * (listed ? 1 : width / nearest) * POUND_FORCE;
  return { value, source: first.cite(), borrowed: !own, derived: !listed };
}
