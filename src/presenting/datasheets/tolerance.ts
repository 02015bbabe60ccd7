// A belt's tolerances, each from the source of its own construction.
import { sourced, toothFigure, type Construction, type Sourced } from "../../parts/figures";
import { isoTableId } from "../../parts/profiles";
import { isoWidthRows, lengthAvailability, lengthTable, sameWidth } from "../../parts/stock";
import { table, type Row, type Table } from "../../parts/table";
import { designationOf, teethOf, type Belt } from "../../parts/belt";
import { codeOfWidth } from "../../parts/codes";
import { tidy } from "../../base/format";
import { last } from "../../base/lookup";
import { Problem, unavailable } from "../../base/problem";
import { figureStep, step, type Step } from "../steps";

/** Deviations in mm, both positive. */
interface Tolerance {
  plus: number;
  minus: number;
  basis: string;
}

const isRubberInch = ({ range }: Construction): boolean => range?.method === "synchrobelt";
const missing = (what: string, belt: Belt): Problem =>
  unavailable(`No source gives the ${what} of ${designationOf(belt)}.`);
const bothWays = (value: number, basis: string): Tolerance => ({ plus: value, minus: value, basis });
const plusMinus = (row: Row, plus: string, minus: string): Tolerance | undefined =>
  row.optional(plus) === undefined
    ? undefined
    : { plus: row.number(plus), minus: row.number(minus), basis: row.cite() };

/** A row of the Synchroflex table for inch belts, whose bands exclude their upper end. */
export const inchBand = (length: number): Row | undefined =>
  table("synchroflex.inchTolerances").rows.find((row) => length < row.number("Below (mm)"));

function centreIn(source: Table, row: Row | undefined, length: number, endColumn: string): Tolerance | undefined {
  const column = "Centre tolerance (mm)";
  if (row) return bothWays(row.number(column), row.cite(column));
  if (!source.printed.beyond) return undefined;
  const value = last(source.rows).number(column) + source.addedBeyond(length, endColumn);
  return bothWays(tidy(value), `${source.cite}, by its rule for longer belts`);
}

/** ISO's tolerance on length. A belt between two standard lengths has none. */
function isoLengthTolerance({ profile, length, sides }: Belt): Tolerance | undefined {
  const [row] = lengthTable(profile)?.where("Length (mm)", length) ?? [];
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
  const { profile, range } = construction;
  const { length } = belt;
  const iso = profile.iso ? isoLengthTolerance(belt) : undefined;
  if (iso) return scaled(iso, 0.5, "half the length tolerance");
  if (!range || belt.sides === 2) return undefined;
  if (range.method === "polyurethane" && profile.style === "inch") {
    return centreIn(table("synchroflex.inchTolerances"), inchBand(length), length, "Below (mm)");
  }
  const source = table(`${range.method === "polyurethane" ? "synchroflex" : range.method}.lengthTolerances`);
  return centreIn(source, source.band(length), length, "Up to (mm)");
}

function lengthTolerance(construction: Construction, belt: Belt): Tolerance | undefined {
  const { profile, range } = construction;
  const iso = profile.iso && isoLengthTolerance(belt);
  if (iso) return iso;
  const centre = centreTolerance(construction, belt);
  const printed = centre && profile.style === "inch" && range?.method === "polyurethane" && inchBand(belt.length);
  if (printed) return plusMinus(printed, "Length tolerance (mm)", "Length tolerance (mm)");
  return centre && scaled(centre, 2, "twice the centre tolerance");
}

function widthTolerance(construction: Construction, { profile, length, width = NaN }: Belt): Tolerance | undefined {
  if (profile.iso) {
    const row = isoWidthRows(profile).find((listed) => sameWidth(listed.number("Width (mm)"), width));
    const band = length <= 840 ? "to 840" : length <= 1680 ? "to 1680" : "over 1680";
    return row && plusMinus(row, `Plus, ${band} (mm)`, `Minus, ${band} (mm)`);
  }
  if (!isRubberInch(construction)) return undefined;
  const widths = table("synchrobelt.widthTolerances");
  if (profile.name === "XH") return bothWays(table("synchrobelt.rules").rule("XH width tolerance"), widths.cite);
  const row = widths.rows.find(
    (band) =>
      width < band.number("Width up to (mm)") + 0.06 && length <= (band.optional("Length up to (mm)") ?? Infinity),
  );
  return row && plusMinus(row, "Plus (mm)", "Minus (mm)");
}

function thicknessTolerance(construction: Construction, { profile, sides }: Belt, grade: "" | "Special") {
  if (!isRubberInch(construction) || sides === 2) return undefined;
  const row = table("synchrobelt.thicknessTolerances").row("Profile", profile.name);
  return grade ? plusMinus(row, "Special plus (mm)", "Special minus (mm)") : plusMinus(row, "Plus (mm)", "Minus (mm)");
}

function measuringForce(construction: Construction, { profile, width = NaN }: Belt): Sourced | undefined {
  if (profile.iso) {
    const rows = table(isoTableId(profile, "measuringForces")).where("Profile", profile.iso);
    const row = rows.find((listed) => sameWidth(listed.number("Width (mm)"), width));
    return row && sourced(row, "Force (N)");
  }
  const [row] = isRubberInch(construction)
    ? table("synchrobelt.measuringForces").where("Code", codeOfWidth(width))
    : [];
  return row?.optional(profile.name) ? sourced(row, profile.name) : undefined;
}

function measuringPulleys(construction: Construction): Step[] {
  const { profile } = construction;
  if (!profile.iso && !isRubberInch(construction)) return [];
  const source = table(profile.iso ? isoTableId(profile, "measuringPulleys") : "synchrobelt.measuringPulleys");
  return source.where("Profile", profile.iso ?? profile.name).map((row) => {
    const quantity = `Measuring pulley of ${row.number("Teeth")} teeth, outside diameter`;
    return figureStep(quantity, "", sourced(row, "Outside diameter (mm)"), "mm");
  });
}

export function toleranceSheet(construction: Construction, belt: Belt & { width: number }): Step[] {
  const pair = (name: string, tolerance: Tolerance | undefined): Step[] =>
    (["plus", "minus"] as const).map((way) => {
      const figure = tolerance ? { value: tolerance[way], basis: tolerance.basis } : missing(name.toLowerCase(), belt);
      return figureStep(`${name}, ${way}`, "", figure, "mm");
    });
  const special = thicknessTolerance(construction, belt, "Special");
  const thickness = belt.sides === 2 ? "Double-sided thickness (mm)" : "Thickness (mm)";
  return [
    step("Belt", "", designationOf(belt), "", lengthAvailability(belt.profile, teethOf(belt))),
    step("Pitch length", "L", belt.length, "mm", `${teethOf(belt)} teeth × ${belt.profile.pitch} mm`),
    ...pair("Length tolerance", lengthTolerance(construction, belt)),
    ...pair("Centre tolerance", centreTolerance(construction, belt)),
    step("Width", "b", belt.width, "mm", "Given"),
    ...pair("Width tolerance", widthTolerance(construction, belt)),
    figureStep("Thickness", "h_s", toothFigure(construction, thickness, belt.sides), "mm"),
    ...pair("Thickness tolerance", thicknessTolerance(construction, belt, "")),
    ...(special ? pair("Special thickness tolerance", special) : []),
    figureStep("Measuring force", "F", measuringForce(construction, belt) ?? missing("measuring force", belt), "N"),
    ...measuringPulleys(construction),
  ];
}
