import { badInput, Problem, unavailable } from "../base/problem";
import { perConstruction, type Construction } from "./catalogue";
import { isoTableId, pitchDiameter } from "./profiles";
import { Row } from "./table";

/** A figure with where it came from. */
export interface Sourced {
  value: number;
  basis: string;
}

export const sourced = (row: Row, column: string): Sourced => ({ value: row.number(column), basis: row.cite(column) });

const nameOf = ({ profile, range }: Construction): string =>
  range?.material === "polyurethane" ? `polyurethane ${profile.name} belts` : `${profile.name} belts`;

function toothRow({ catalogue, profile }: Construction, sides = 1): Row | undefined {
  if (!profile.iso) return catalogue.table("synchrobelt.teeth").where("Profile", profile.name)[0];
  return catalogue.table(isoTableId(profile, "teeth")).where("Profile", profile.iso)[sides - 1];
}

/** A dimension of a belt's cross-section, by its heading in the tooth tables. Those describe rubber belts only. */
export function toothFigure(construction: Construction, column: string, sides = 1): Sourced | Problem {
  const row = construction.range?.material === "polyurethane" ? undefined : toothRow(construction, sides);
  if (row?.optional(column) !== undefined) return sourced(row, column);
  return unavailable(`No source gives the ${column.replace(/ \(.*/, "").toLowerCase()} of ${nameOf(construction)}.`);
}

/** How far the pitch line lies above the tips of the pulley's teeth, in mm. */
export const pitchLineOffset = perConstruction((construction): Sourced | Problem => {
  const { catalogue, profile } = construction;
  const tooth = toothRow(construction);
  if (tooth) return sourced(tooth, "Pitch line offset (mm)");
  const [row] = catalogue.table("supplement.diameterDifferences").where("Profile", profile.name);
  if (!row) return unavailable(`No source gives the outside diameter or pitch line of ${profile.name} pulleys.`);
  const basis = [`Borrowed: ${row.cite()}`, row.text("Note")].filter(Boolean).join(". ");
  return { value: row.number("Difference (mm)") / 2, basis };
});

/** Pitch diameter less twice the pitch line offset, plus ISO 13050's N′ on small H8M and H14M pulleys. */
export function outsideDiameter(construction: Construction, teeth: number): Sourced | Problem {
  const { catalogue, profile } = construction;
  const offset = pitchLineOffset(construction);
  if (offset instanceof Problem) return offset;
  const isoRow = (id: string): Row | undefined =>
    catalogue
      .table(id)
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

/** The outside diameter. Refuses so few teeth that there would be no pulley. */
export function pulleyOutside(construction: Construction, teeth: number): Sourced | Problem {
  const outside = outsideDiameter(construction, teeth);
  if (outside instanceof Problem || outside.value > 0) return outside;
  throw badInput(`teeth is ${teeth}, which is too few for a pulley of ${construction.profile.name}.`);
}

/** Mass in kg per metre of belt and per mm of width. */
export function massPerWidth(construction: Construction): Sourced | undefined {
  const { catalogue, profile, range } = construction;
  if (profile.style === "inch" && range?.material === "polyurethane") return undefined;
  const [own] = catalogue.table("synchrobelt.teeth").where("Profile", profile.name);
  if (own) return { value: own.number("Mass at 25.4 mm (kg/m)") / 25.4, basis: own.cite("Mass at 25.4 mm (kg/m)") };
  const [row] = catalogue.table("supplement.masses").where("Profile", profile.name);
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
