// A pulley's data sheet. Pulleys belong to the profile, so the range of the belt plays no part.
import { show } from "../../base/format";
import { Problem, unavailable } from "../../base/problem";
import { pulleyDesignation } from "../../parts/belt";
import type { Construction } from "../../parts/catalogue";
import { pitchLineOffset, pulleyOutside, sourced, toothFigure, valueOf, type Sourced } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { pulleyAvailability, pulleyRows } from "../../parts/pulleys";
import { rowsOf, tableFor } from "../../parts/pulleyTables";
import { sameWidth } from "../../parts/stock";
import { figureStep, step, type Step } from "../steps";
import { grooveSteps } from "./groove";

function faceWidths(construction: Construction, width: number | undefined): Step[] {
  const { profile } = construction;
  const rows = rowsOf(profile, tableFor(construction, "pulleyWidths"));
  const chosen = width === undefined ? rows : rows.filter((row) => sameWidth(row.number("Width (mm)"), width));
  const none = unavailable(
    `No source gives face widths for ${width ? `${show(width)} mm ` : ""}${profile.name} belts.`,
  );
  return (chosen.length > 0 ? chosen : [undefined]).flatMap((row) => {
    const belt = row && width === undefined ? `, ${row.number("Width (mm)")} mm belt` : "";
    return [
      figureStep(`Least face width with flanges${belt}`, "b_f", row ? sourced(row, "Flanged (mm)") : none, "mm"),
      figureStep(`Least face width without flanges${belt}`, "b′_f", row ? sourced(row, "Unflanged (mm)") : none, "mm"),
    ];
  });
}

function flanges(construction: Construction, outside: Sourced | Problem): Step[] {
  const { catalogue, profile } = construction;
  const [row] = rowsOf(profile, tableFor(construction, "flanges"));
  if ((!row && !profile.iso) || outside instanceof Problem) {
    return [figureStep("Least flange height", "h", unavailable(`No source gives flanges for ${profile.name}.`), "mm")];
  }
  const rules = catalogue.table(row ? "synchrobelt.rules" : "iso.rules");
  const height = row
    ? sourced(row, "Least height (mm)")
    : {
        value:
          valueOf(toothFigure({ catalogue, profile }, "Tooth height (mm)")) + valueOf(pitchLineOffset(construction)),
        basis: `Tooth height + pitch line offset. ${rules.cite}`,
      };
  const rule = (name: string): Step => step(name, "", rules.rule(name), "mm", rules.cite);
  return [
    figureStep("Least flange height", "h", height, "mm"),
    step("Least flange diameter", "", outside.value + 2 * height.value, "mm", "d_o + 2·h"),
    ...(row
      ? [figureStep("Flange thickness", "", sourced(row, "Thickness (mm)"), "mm"), rule("Flange diameter tolerance")]
      : [rule("Flange bend diameter above outside diameter"), rule("Flange bend diameter tolerance")]),
  ];
}

function tolerances(construction: Construction, outside: Sourced | Problem): Step[] {
  const { profile } = construction;
  const diameter = outside instanceof Problem ? NaN : outside.value;
  const none = unavailable(`No source gives it for ${profile.name} pulleys of this size.`);
  const banded = (name: string, column: string): Sourced | Problem => {
    const row = tableFor(construction, name, "pulleyTolerances")?.band(diameter);
    return row ? sourced(row, column) : none;
  };
  const runout = (name: string): Sourced | Problem => {
    const row = tableFor(construction, name)?.band(diameter);
    if (!row) return none;
    const added = row.number("Plus per mm") * (diameter - row.number("Counted from (mm)"));
    return { value: row.number("Run-out (mm)") + added, basis: row.cite() };
  };
  const rules = tableFor(construction, "rules");
  const perWidth = (name: string) => (rules ? { value: rules.rule(name), basis: rules.cite } : none);
  return [
    figureStep("Outside diameter tolerance, plus", "", banded("diameterTolerances", "Diameter plus (mm)"), "mm"),
    figureStep("Pitch tolerance, adjacent teeth", "", banded("pitchTolerances", "Adjacent pitch (mm)"), "mm"),
    figureStep("Pitch tolerance, over 90 degrees", "", banded("pitchTolerances", "Pitch over 90 deg (mm)"), "mm"),
    figureStep("Axial run-out", "", runout("axialRunout"), "mm"),
    figureStep("Radial run-out", "", runout("radialRunout"), "mm"),
    figureStep("Parallelism of teeth and bore", "", perWidth("Parallelism"), "mm/mm"),
    figureStep("Taper", "", perWidth("Taper"), "mm/mm"),
  ];
}

export function pulleySheet(construction: Construction, teeth: number, width?: number): Step[] {
  const { profile } = construction;
  const outside = pulleyOutside(construction, teeth);
  const listing = pulleyRows(construction)[0]?.cite() ?? "No source lists pulleys of this profile";
  return [
    step("Designation", "", pulleyDesignation(profile, teeth, width), "", "Teeth, profile and belt width"),
    step("Teeth", "z", teeth, "", "Given"),
    step("Availability", "", pulleyAvailability(construction, teeth), "", listing),
    step("Pitch diameter", "d", pitchDiameter(profile.pitch, teeth), "mm", "z·t/π"),
    figureStep("Outside diameter", "d_o", outside, "mm"),
    ...faceWidths(construction, width),
    ...flanges(construction, outside),
    ...grooveSteps(construction, teeth),
    ...tolerances(construction, outside),
  ];
}
