import type { Range } from "../../catalog/types";
import { pitchDiameter } from "../engineering/geometry";
import { memoise } from "../base/lookup";
import { Problem, unavailable } from "../base/problem";
import { isoTableId, type Profile } from "./profiles";
import { table, type Row } from "./table";

/** A figure with where it came from. */
export interface Sourced {
  value: number;
  basis: string;
}

/** A profile, and the range that it is asked about when it has one. */
export interface Construction {
  profile: Profile;
  range?: Range;
}

export const sourced = (row: Row, column: string): Sourced => ({ value: row.number(column), basis: row.cite(column) });

const nameOf = ({ profile, range }: Construction): string =>
  range?.material === "polyurethane" ? `polyurethane ${profile.name} belts` : `${profile.name} belts`;

function toothRow(profile: Profile, sides = 1): Row | undefined {
  if (!profile.iso) return table("synchrobelt.teeth").where("Profile", profile.name)[0];
  return table(isoTableId(profile, "teeth")).where("Profile", profile.iso)[sides - 1];
}

/** A dimension of a belt's cross-section, by its heading in the tooth tables. Those describe rubber belts only. */
export function toothFigure(construction: Construction, column: string, sides = 1): Sourced | Problem {
  const row = construction.range?.material === "polyurethane" ? undefined : toothRow(construction.profile, sides);
  if (row?.optional(column) !== undefined) return sourced(row, column);
  return unavailable(`No source gives the ${column.replace(/ \(.*/, "").toLowerCase()} of ${nameOf(construction)}.`);
}

/** How far the pitch line lies above the tips of the pulley's teeth, in mm. */
export const pitchLineOffset = memoise((profile: Profile): Sourced | Problem => {
  const tooth = toothRow(profile);
  if (tooth) return sourced(tooth, "Pitch line offset (mm)");
  const [row] = table("supplement.diameterDifferences").where("Profile", profile.name);
  if (!row) return unavailable(`No source gives the outside diameter or pitch line of ${profile.name} pulleys.`);
  const basis = [`Borrowed: ${row.cite()}`, row.text("Note")].filter(Boolean).join(". ");
  return { value: row.number("Difference (mm)") / 2, basis };
});

/** Pitch diameter less twice the pitch line offset, plus ISO 13050's N′ on small H8M and H14M pulleys. */
export function outsideDiameter(profile: Profile, teeth: number): Sourced | Problem {
  const offset = pitchLineOffset(profile);
  if (offset instanceof Problem) return offset;
  const isoRow = (id: string): Row | undefined =>
    table(id)
      .where("Profile", profile.iso)
      .find((row) => row.number("Teeth") === teeth);
  const printed = isoRow("iso.printedDiameters");
  if (printed) return sourced(printed, "Outside diameter (mm)");
  const addition = isoRow("iso.diameterAdditions");
  return {
    value: pitchDiameter(profile.pitch, teeth) - 2 * offset.value + (addition?.number("N′ (mm)") ?? 0),
    basis: `d − 2·u${addition ? " + N′ (Table 8)" : ""}; u from ${offset.basis}`,
  };
}

/** Mass in kg per metre of belt and per mm of width. */
export function massPerWidth(construction: Construction): Sourced | undefined {
  const { profile, range } = construction;
  if (profile.style === "inch" && range?.material === "polyurethane") return undefined;
  const [own] = table("synchrobelt.teeth").where("Profile", profile.name);
  if (own) return { value: own.number("Mass at 25.4 mm (kg/m)") / 25.4, basis: own.cite("Mass at 25.4 mm (kg/m)") };
  const [row] = table("supplement.masses").where("Profile", profile.name);
  return row && { value: row.number("Mass at 10 mm (kg/m)") / 10, basis: `Borrowed: ${row.cite()}` };
}

/** Mass in kg/m of a single-sided belt. */
export function beltMass(construction: Construction, width: number): Sourced | Problem {
  const mass = massPerWidth(construction);
  if (!mass) return unavailable(`No source gives the mass of ${nameOf(construction)}. Weigh one, and give its kg/m.`);
  return { value: mass.value * width, basis: mass.basis };
}

/** The number in a figure, or its Problem thrown. */
export function valueOf(figure: Sourced | Problem): number {
  if (figure instanceof Problem) throw figure;
  return figure.value;
}
