// A belt's tolerances, each from the source of its own construction.
import { tidy } from "../base/format";
import { last } from "../base/lookup";
import type { Belt } from "./belt";
import { Catalogue, type Construction } from "./catalogue";
import { codeOfWidth } from "./codes";
import { sourced, type Sourced } from "./figures";
import { isoTableId } from "./profiles";
import { isoWidthRows, profileLengthTable, sameWidth } from "./stock";
import { Row, Table } from "./table";

/** Deviations in mm, both positive. */
export interface Tolerance {
  plus: number;
  minus: number;
  basis: string;
}

export const isRubberInch = ({ range }: Construction): boolean => range?.method === "synchrobelt";
const bothWays = (value: number, basis: string): Tolerance => ({ plus: value, minus: value, basis });
const plusMinus = (row: Row, plus: string, minus: string): Tolerance | undefined =>
  row.optional(plus) === undefined
    ? undefined
    : { plus: row.number(plus), minus: row.number(minus), basis: row.cite() };

/** A row of the Synchroflex table for inch belts, whose bands exclude their upper end. */
export const inchBand = (catalogue: Catalogue, length: number): Row | undefined =>
  catalogue.table("synchroflex.inchTolerances").rows.find((row) => length < row.number("Below (mm)"));

function centreIn(source: Table, row: Row | undefined, length: number, endColumn: string): Tolerance | undefined {
  const column = "Centre tolerance (mm)";
  if (row) return bothWays(row.number(column), row.cite(column));
  if (!source.printed.beyond) return undefined;
  const value = last(source.rows).number(column) + source.addedBeyond(length, endColumn);
  return bothWays(tidy(value), `${source.cite}, by its rule for longer belts`);
}

/** ISO's tolerance on length. A belt between two standard lengths has none. */
function isoLengthTolerance(construction: Construction, { length, sides }: Belt): Tolerance | undefined {
  const [row] = profileLengthTable(construction)?.where("Length (mm)", length) ?? [];
  if (!row) return undefined;
  if (sides === 2) return plusMinus(row, "Double-sided plus (mm)", "Double-sided minus (mm)");
  return plusMinus(row, "Length tolerance (mm)", "Length tolerance (mm)");
}

const scaled = ({ plus, minus, basis }: Tolerance, factor: number, how: string): Tolerance => ({
  plus: plus * factor,
  minus: minus * factor,
  basis: `Derived: ${how}. ${basis}`,
});

/** How far the centre distance may differ from the calculated one, owing to the belt's length. */
export function centreTolerance(construction: Construction, belt: Belt): Tolerance | undefined {
  const { catalogue, profile, range } = construction;
  const { length } = belt;
  const iso = profile.iso ? isoLengthTolerance(construction, belt) : undefined;
  if (iso) return scaled(iso, 0.5, "half the length tolerance");
  if (!range || belt.sides === 2) return undefined;
  if (range.method === "polyurethane" && profile.style === "inch") {
    return centreIn(catalogue.table("synchroflex.inchTolerances"), inchBand(catalogue, length), length, "Below (mm)");
  }
  const source = catalogue.findTable(
    `${range.method === "polyurethane" ? "synchroflex" : range.name}.lengthTolerances`,
  );
  return source && centreIn(source, source.band(length), length, "Up to (mm)");
}

export function lengthTolerance(construction: Construction, belt: Belt): Tolerance | undefined {
  const { catalogue, profile, range } = construction;
  const iso = profile.iso && isoLengthTolerance(construction, belt);
  if (iso) return iso;
  const centre = centreTolerance(construction, belt);
  const printed =
    centre && profile.style === "inch" && range?.method === "polyurethane" && inchBand(catalogue, belt.length);
  if (printed) return plusMinus(printed, "Length tolerance (mm)", "Length tolerance (mm)");
  return centre && scaled(centre, 2, "twice the centre tolerance");
}

export function widthTolerance(
  construction: Construction,
  { profile, length, width = NaN }: Belt,
): Tolerance | undefined {
  const { catalogue } = construction;
  if (profile.iso) {
    const row = isoWidthRows(construction).find((listed) => sameWidth(listed.number("Width (mm)"), width));
    const band = length <= 840 ? "to 840" : length <= 1680 ? "to 1680" : "over 1680";
    return row && plusMinus(row, `Plus, ${band} (mm)`, `Minus, ${band} (mm)`);
  }
  if (!isRubberInch(construction)) return undefined;
  const widths = catalogue.table("synchrobelt.widthTolerances");
  if (profile.name === "XH")
    return bothWays(catalogue.table("synchrobelt.rules").rule("XH width tolerance"), widths.cite);
  const row = widths.rows.find(
    (band) =>
      width < band.number("Width up to (mm)") + 0.06 && length <= (band.optional("Length up to (mm)") ?? Infinity),
  );
  return row && plusMinus(row, "Plus (mm)", "Minus (mm)");
}

export function thicknessTolerance(construction: Construction, { profile, sides }: Belt, grade: "" | "Special") {
  const { catalogue } = construction;
  if (!isRubberInch(construction) || sides === 2) return undefined;
  const row = catalogue.table("synchrobelt.thicknessTolerances").row("Profile", profile.name);
  return grade ? plusMinus(row, "Special plus (mm)", "Special minus (mm)") : plusMinus(row, "Plus (mm)", "Minus (mm)");
}

export function measuringForce(construction: Construction, { profile, width = NaN }: Belt): Sourced | undefined {
  const { catalogue } = construction;
  if (profile.iso) {
    const rows = catalogue.table(isoTableId(profile, "measuringForces")).where("Profile", profile.iso);
    const row = rows.find((listed) => sameWidth(listed.number("Width (mm)"), width));
    return row && sourced(row, "Force (N)");
  }
  const [row] = isRubberInch(construction)
    ? catalogue.table("synchrobelt.measuringForces").where("Code", codeOfWidth(width))
    : [];
  return row?.optional(profile.name) ? sourced(row, profile.name) : undefined;
}
