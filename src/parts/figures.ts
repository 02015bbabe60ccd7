import { at, interpolate, last } from "../base/lookup";
import { badInput, Problem, unavailable } from "../base/problem";
import { INCH } from "../base/units";
import { perConstruction, sectionRows, type Construction } from "./catalogue";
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
  const { catalogue, profile, range } = construction;
  const tooth = toothRow(construction);
  if (tooth) return sourced(tooth, "Pitch line offset (mm)");
  const gates = catalogue
    .table("makers.diameterDifferences")
    .where("Profile", profile.name)
    .find((row) => ["", range?.name].includes(row.text("Range")));
  if (gates) return { value: (gates.number("Difference (in)") * INCH) / 2, basis: `${gates.cite()}, sprocket tables` };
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
    basis: `d − 2·u${addition ? " + N′ (Table 8)" : ""}, where u is the pitch line's offset. ${offset.basis}`,
  };
}

/** The outside diameter. Refuses so few teeth that there would be no pulley. */
export function pulleyOutside(construction: Construction, teeth: number): Sourced | Problem {
  const outside = outsideDiameter(construction, teeth);
  if (outside instanceof Problem || outside.value > 0) return outside;
  throw badInput(`teeth is ${teeth}, which is too few for a pulley of ${construction.profile.name}.`);
}

/** Gates' m·S² is the centrifugal tension in lbf, with S in thousands of ft/min. That makes the mass this times m. */
const MASS_PER_FACTOR = 0.172;

/** The mass that is printed for a sonic meter, of a rubber belt with teeth on so many sides. */
function meterMass({ catalogue, profile, range }: Construction, sides: number): Sourced | undefined {
  if (!range || range.card || range.material !== "rubber") return undefined;
  const rows = catalogue.table("fit.meterMasses").where("Profile", profile.name);
  const row = rows.find((listed) => listed.number("Sides") === sides);
  if (!row) return undefined;
  const basis = `${row.cite()}, ${row.text("Where")}, for ${row.text("Belt")}`;
  return {
    value: row.number("Mass (g/m/mm)") / 1000,
    basis: row.text("Source") === range.source ? basis : `Borrowed: ${basis}`,
  };
}

const meterMasses = perConstruction((construction) => [meterMass(construction, 1), meterMass(construction, 2)]);

/** The mass that a range's own source gives, for each mm of width at each width that it names. */
const ownMasses = perConstruction((construction) => {
  const printed = sectionRows(construction, "masses");
  const isOwn = ({ table }: Row): boolean => table.printed.source === construction.range?.source;
  const rows = printed.length > 0 ? printed : sectionRows(construction, "tension").filter(isOwn);
  if (rows.length === 0) return undefined;
  const cite = at(rows, 0).cite();
  const widths = rows.map((row) => row.number("Width (mm)"));
  const masses = rows.map((row) => row.optional("Mass (kg/m)") ?? MASS_PER_FACTOR * row.number("m"));
  return {
    widths,
    perWidth: masses.map((mass, index) => mass / at(widths, index)),
    basis: printed.length > 0 ? cite : `Derived: ${MASS_PER_FACTOR} · the tension constant m. ${cite}`,
  };
});

/** Mass in kg per metre of belt and per mm of width, as that of a belt of some width. */
export function massPerWidth(construction: Construction, width: number, sides = 1): Sourced | undefined {
  const metered = meterMasses(construction)[sides - 1];
  if (metered || sides === 2) return metered;
  const own = ownMasses(construction);
  if (!own) return profileMass(construction);
  const listed = Math.min(Math.max(width, at(own.widths, 0)), last(own.widths));
  return { value: interpolate(own.widths, own.perWidth, listed), basis: own.basis };
}

const profileMass = perConstruction(({ catalogue, profile, range }): Sourced | undefined => {
  if (profile.style === "inch" && range?.material === "polyurethane") return undefined;
  const [own] = catalogue.table("synchrobelt.teeth").where("Profile", profile.name);
  if (own) return { value: own.number("Mass at 25.4 mm (kg/m)") / 25.4, basis: own.cite("Mass at 25.4 mm (kg/m)") };
  const [row] = catalogue.table("supplement.masses").where("Profile", profile.name);
  return row && { value: row.number("Mass at 10 mm (kg/m)") / 10, basis: `Borrowed: ${row.cite()}` };
});

/** Mass in kg/m. */
export function beltMass(construction: Construction, width: number, sides = 1): Sourced | Problem {
  const mass = massPerWidth(construction, width, sides);
  if (!mass && sides === 2) return unavailable("No source gives the mass of this double-sided belt.");
  if (!mass) return unavailable(`No source gives the mass of ${nameOf(construction)}. Weigh one, and give its kg/m.`);
  return { value: mass.value * width, basis: mass.basis };
}

/** The number in a figure, or its Problem thrown. */
export function valueOf(figure: Sourced | Problem): number {
  if (figure instanceof Problem) throw figure;
  return figure.value;
}
