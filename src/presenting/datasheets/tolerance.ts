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
import { figureStep, step, type Step } from "../steps";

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
    step("Belt", "", designationOf(belt), "", lengthAvailability(asAsked(construction), teethOf(belt))),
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
