// Belts that are sold by the metre, with the least favourable figure of any maker.
import { interpolate, last } from "../base/lookup";
import { INCH, POUND_FORCE } from "../base/units";
import { Catalogue, sectionRows, type Construction } from "./catalogue";
import { codeOfWidth } from "./codes";
import { beltMass, sourced, valueOf, type Sourced } from "./figures";
import { stiffnessOf } from "./makers";
import type { Profile } from "./profiles";
import { Row, Table } from "./table";

export interface OpenBelt {
  width: number;
  /** The greatest force in a span, in N. Where no source gives one, the working pull stands in for it. */
  allowable: Sourced;
  /** The greatest difference between the spans, in N, where the maker gives one. */
  workingPull?: Sourced;
  /** The lower figure of a maker whose open belts were not seen: that of its endless ones. */
  endless?: Sourced;
  /** EA in N: a length L stretches by F·L/EA. */
  springRate: Sourced;
  /** In kg/m. */
  mass: Sourced;
  /** Per span, in N, where the maker asks for one. */
  leastTension?: Sourced;
}

export interface Bending {
  leastTeeth: Sourced;
  /** For a belt that is also bent backwards, where a source allows for that. */
  reversed?: { leastTeeth: Sourced; idler: Sourced };
}

const cited = (row: Row, column: string, source: string): Sourced => ({
  value: row.number(column),
  basis: row.table.catalogue.sourceName(row.text(source)),
});

function endlessLoad(catalogue: Catalogue, { name }: Profile, width: number): Sourced | undefined {
  const rows = catalogue.table("linear.endlessLoads").where("Profile", name);
  const row = rows.find((one) => one.number("Width (mm)") === width);
  return row && sourced(row, "Allowable load (N)");
}

/** Polyurethane with steel cords, narrowest first. */
export const polyurethaneBelts = ({ catalogue, profile }: Construction): OpenBelt[] =>
  catalogue
    .table("linear.belts")
    .where("Profile", profile.name)
    .map((row) => ({
      width: row.number("Width (mm)"),
      allowable: sourced(row, "Allowable load (N)"),
      endless: endlessLoad(catalogue, profile, row.number("Width (mm)")),
      springRate: cited(row, "Spring rate (N)", "Source of rate"),
      mass: cited(row, "Mass (kg/m)", "Source of mass"),
    }));

export function polyurethaneBending({ catalogue, profile }: Construction): Bending {
  const row = catalogue.table("linear.bending").row("Profile", profile.name);
  const reverse = (column: string): Sourced => cited(row, column, "Source of reverse bending");
  return {
    leastTeeth: sourced(row, "Teeth"),
    reversed: row.optional("Back idler (mm)")
      ? { leastTeeth: reverse("Teeth with reverse bending"), idler: reverse("Back idler (mm)") }
      : undefined,
  };
}

/** Deflected by 1/64 of its span, a belt stretches by 2/64², and Gates' formula has the force of that as Y. */
const RATE_PER_Y = 2048;

function rateFromStiffness(construction: Construction, width: number): Sourced | undefined {
  const stiffness = stiffnessOf(construction, width);
  if (!stiffness) return undefined;
  const basis = `Derived: ${RATE_PER_Y}·Y. ${stiffness.borrowed ? "Borrowed: " : ""}${stiffness.source}`;
  return { value: RATE_PER_Y * stiffness.value, basis };
}

/** EA in N of an endless belt: that of the open polyurethane one, or else from the constant of its deflection test. */
export function springRateOf(construction: Construction, width: number): Sourced | undefined {
  const steel = construction.range?.material === "polyurethane" ? polyurethaneBelts(construction) : [];
  const rate = steel.find((belt) => belt.width === width)?.springRate;
  return rate ? { ...rate, basis: `That of the open belt: ${rate.basis}` } : rateFromStiffness(construction, width);
}

/** A belt that is wider than any listed has at least the figure of the widest. */
function spanTension({ catalogue, profile }: Construction, width: number): Sourced | undefined {
  const rows = catalogue.table("servo.spanTensions").where("Profile", profile.name);
  const row = rows.filter((one) => one.number("Width (mm)") <= width).pop();
  return row && sourced(row, "Tension (N)");
}

/** Gates' rubber GT belts, narrowest first. Empty for any other profile. */
export function rubberBelts(construction: Construction): OpenBelt[] {
  const [perInch] = construction.catalogue.table("linear.workingTensions").where("Profile", construction.profile.name);
  if (!perInch) return [];
  return sectionRows(construction, "tension").flatMap((row) => {
    const width = row.number("Width (mm)");
    const springRate = rateFromStiffness(construction, width);
    if (!springRate) return [];
    const workingPull = {
      value: (perInch.number("Tension (N)") * width) / INCH,
      basis: `Derived: the working tension per inch, in proportion to the width. ${perInch.cite()}`,
    };
    const mass = beltMass(construction, width);
    return {
      width,
      allowable: spanTension(construction, width) ?? workingPull,
      workingPull,
      springRate,
      mass: { value: valueOf(mass), basis: (mass as Sourced).basis },
      leastTension: { value: row.number("Least tension (lbf)") * POUND_FORCE, basis: row.cite() },
    };
  });
}

function curveIn(table: Table, column: string) {
  const rows = table.rows.filter((row) => row.optional(column));
  const [speeds, forces] = [rows.map((row) => row.number("Speed (rpm)")), rows.map((row) => row.number(column))];
  return { speeds, forces, basis: table.cite };
}

/** The force on a tooth of a polyurethane belt, in N per cm of width. */
export class ToothForces {
  /** The rpm at which the shortest of the makers' curves ends. */
  readonly fastest: Sourced;
  private readonly curves: ReturnType<typeof curveIn>[];
  /** Gates' figure from each belt speed on, fastest first. Past that speed it can only be lower. */
  private readonly caps: (Sourced & { from: number })[];

  constructor({ catalogue, profile: { name } }: Construction) {
    const tables = catalogue.tablesUnder("linear.toothForces").filter(({ columns }) => columns.includes(name));
    this.curves = tables.map((table) => curveIn(table, name));
    this.fastest = this.curves
      .map(({ speeds, basis }) => ({ value: last(speeds), basis }))
      .reduce((least, end) => (end.value < least.value ? end : least));
    const factors = [...catalogue.table("linear.speedFactors").rows].reverse();
    this.caps = catalogue
      .table("linear.standstill")
      .where("Profile", name)
      .flatMap((row) =>
        factors.map((factor) => ({
          from: factor.number("Belt speed (m/s)"),
          value: row.number("Force (N/cm)") * factor.number("Factor"),
          basis: row.cite(),
        })),
      );
  }

  /** The lowest of any maker, at an rpm up to `fastest` and a belt speed in m/s. */
  at(rpm: number, speed: number): Sourced {
    let lowest: Sourced = this.caps.find(({ from }) => from <= speed) ?? { value: Infinity, basis: "" };
    for (const { speeds, forces, basis } of this.curves) {
      const value = interpolate(speeds, forces, rpm);
      if (value < lowest.value) lowest = { value, basis };
    }
    return lowest;
  }
}

/** Past this belt speed, in m/s, one maker's figures end, so that the lowest is not known. */
export const highestSpeed = (catalogue: Catalogue): Sourced =>
  sourced(last(catalogue.table("linear.speedFactors").rows), "Belt speed (m/s)");

/** Profile and width in the order of the profile's designations, as in "25 AT10", "5M-15" or "L 100". */
export function openSize({ name, style }: Profile, width: number): string {
  if (style === "inch") return `${name} ${codeOfWidth(width) ?? `${width} mm`}`;
  return style === "metric" ? `${width} ${name}` : `${name}-${width}`;
}
