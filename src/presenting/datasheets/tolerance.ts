// The data sheet of a belt's tolerances.
import { Problem, unavailable } from "../../base/problem";
import { designationOf, teethOf, type Belt } from "../../parts/belt";
import type { Construction } from "../../parts/catalogue";
import { sourced, toothFigure } from "../../parts/figures";
import { isoTableId } from "../../parts/profiles";
import { asAsked, lengthAvailability } from "../../parts/stock";
import {
  centreTolerance,
  isRubberInch,
  lengthTolerance,
  measuringForce,
  thicknessTolerance,
  widthTolerance,
  type Tolerance,
} from "../../parts/tolerances";
import { figureStep, line, linesOf, step, type Line, type Step } from "../steps";

const LINES = linesOf({
  belt: ["Belt"],
  pitchLength: ["Pitch length", "mm", "L"],
  width: ["Width", "mm", "b"],
  thickness: ["Thickness", "mm", "h_s"],
  measuringForce: ["Measuring force", "N", "F"],
  lengthTolerance: ["Length tolerance", "mm"],
  centreTolerance: ["Centre tolerance", "mm"],
  widthTolerance: ["Width tolerance", "mm"],
  thicknessTolerance: ["Thickness tolerance", "mm"],
  specialTolerance: ["Special thickness tolerance", "mm"],
});

const missing = (what: string, belt: Belt): Problem =>
  unavailable(`No source gives the ${what} of ${designationOf(belt)}.`);

function measuringPulleys(construction: Construction): Step[] {
  const { catalogue, profile } = construction;
  if (!profile.iso && !isRubberInch(construction)) return [];
  const source = catalogue.table(
    profile.iso ? isoTableId(profile, "measuringPulleys") : "synchrobelt.measuringPulleys",
  );
  return source.where("Profile", profile.iso ?? profile.name).map((row) => {
    const quantity = `Measuring pulley of ${row.number("Teeth")} teeth, outside diameter`;
    return figureStep(
      line(`measuringPulley.${row.number("Teeth")}`, quantity, "mm"),
      sourced(row, "Outside diameter (mm)"),
    );
  });
}

export function toleranceSheet(construction: Construction, belt: Belt & { width: number }): Step[] {
  const pair = ({ id, quantity, unit }: Line, tolerance: Tolerance | undefined): Step[] =>
    (["plus", "minus"] as const).map((way) => {
      const figure = tolerance
        ? { value: tolerance[way], basis: tolerance.basis }
        : missing(quantity.toLowerCase(), belt);
      return figureStep(line(`${id}.${way}`, `${quantity}, ${way}`, unit), figure);
    });
  const special = thicknessTolerance(construction, belt, "Special");
  const thickness = belt.sides === 2 ? "Double-sided thickness (mm)" : "Thickness (mm)";
  return [
    step(LINES.belt, designationOf(belt), lengthAvailability(asAsked(construction), teethOf(belt))),
    step(LINES.pitchLength, belt.length, `${teethOf(belt)} teeth × ${belt.profile.pitch} mm`),
    ...pair(LINES.lengthTolerance, lengthTolerance(construction, belt)),
    ...pair(LINES.centreTolerance, centreTolerance(construction, belt)),
    step(LINES.width, belt.width, "Given"),
    ...pair(LINES.widthTolerance, widthTolerance(construction, belt)),
    figureStep(LINES.thickness, toothFigure(construction, thickness, belt.sides)),
    ...pair(LINES.thicknessTolerance, thicknessTolerance(construction, belt, "")),
    ...(special ? pair(LINES.specialTolerance, special) : []),
    figureStep(LINES.measuringForce, measuringForce(construction, belt) ?? missing("measuring force", belt)),
    ...measuringPulleys(construction),
  ];
}
