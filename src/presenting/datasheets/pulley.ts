// A pulley's data sheet.
import { badInput, Problem, unavailable } from "../../base/problem";
import { METRIC, Voice } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import { verdictOf } from "../../engineering/finding";
import { boreFinding } from "../../engineering/fit";
import { pulleyPart, seatOf, type PulleyPart, type Seat } from "../../engineering/partsList";
import type { Shaft } from "../../engineering/shafts";
import type { Construction } from "../../parts/catalogue";
import { pitchLineOffset, pulleyOutside, sourced, toothFigure, valueOf, type Sourced } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { pulleyAvailability, pulleyLists, pulleyName, pulleyWidths } from "../../parts/pulleys";
import { faceRows, faceWidth, rowsOf, tableFor } from "../../parts/pulleyTables";
import { figureStep, step, type Step } from "../steps";
import { FIT_RULES } from "../wording/fit";
import { grooveSteps, outlineSteps } from "./groove";
import { keyStep, listingBasis, makeSteps } from "./hub";

/** The steps for the belt width that was given, or else for each of `listed`, with words that tell them apart. */
const forWidths = (
  width: number | undefined,
  listed: number[],
  steps: (width: number | undefined, belt: string) => Step[],
): Step[] =>
  width === undefined && listed.length > 0
    ? listed.flatMap((each) => steps(each, `, ${each} mm belt`))
    : steps(width, "");

function faceWidths(construction: Construction, width: number | undefined, say: Voice): Step[] {
  const none = unavailable(
    `No source gives face widths for ${width ? `${say.mm(width)} ` : ""}${construction.profile.name} belts.`,
  );
  const standard = faceRows(construction).map((row) => row.number("Width (mm)"));
  return forWidths(width, standard, (each, belt) => {
    const face = (flanged: boolean) =>
      (each === undefined ? undefined : faceWidth(construction, each, flanged)) ?? none;
    return [
      figureStep(`Least face width with flanges${belt}`, "b_f", face(true), "mm"),
      figureStep(`Least face width without flanges${belt}`, "b′_f", face(false), "mm"),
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

function availability(construction: Construction, teeth: number, part: PulleyPart | undefined, say: Voice): Step {
  const listing = part ?? { stockWidths: pulleyWidths(construction, teeth), lists: pulleyLists(construction, teeth) };
  return step("Availability", "", pulleyAvailability(construction, teeth, part?.width), "", listingBasis(listing, say));
}

function seatSteps(seat: Seat, say: Voice): Step[] {
  const { key } = seat;
  const depths = key && [
    step("Keyway width", "", key.width, "mm", key.basis),
    step(
      "Keyway depth in the hub",
      "",
      key.hubDepth,
      "mm",
      `${key.system === "inch" ? "At its side" : "Above the bore"}. ${key.basis}`,
    ),
  ];
  return [step("Shaft", "", seat.shaft.diameter, "mm", "Given"), keyStep("Key", seat, say), ...(depths ?? [])];
}

/** The verdict that a drive with this pulley on the shaft would get. */
function boreStep(name: string, bore: Finding, say: Voice): Step {
  const { needed = NaN, allowed = NaN, source = FIT_RULES.bore } = bore;
  return step(name, "", verdictOf([bore]), "", `${say.mm(needed)}, of ${say.mm(allowed)} allowed. ${source}`);
}

function listedSteps(
  construction: Construction,
  teeth: number,
  width: number | undefined,
  shaft: Shaft | undefined,
  say: Voice,
): Step[] {
  return forWidths(width, pulleyWidths(construction, teeth), (each, belt) => {
    const part = each === undefined ? undefined : pulleyPart(construction, teeth, each, shaft);
    const steps = makeSteps(part, (figure) => figure + belt, say);
    if (shaft === undefined) return steps;
    const bore = boreFinding(construction, teeth, each ?? NaN, shaft, "driver");
    return [...steps, boreStep(`Bore for the shaft${belt}`, bore, say)];
  });
}

/** New lines go last, since workbooks pick the others by their position. */
export function pulleySheet(
  construction: Construction,
  teeth: number,
  width?: number,
  shaftDiameter?: number,
  say = METRIC,
): Step[] {
  const { profile } = construction;
  const outside = pulleyOutside(construction, teeth);
  const diameter = pitchDiameter(profile.pitch, teeth);
  const shaft = shaftDiameter === undefined ? undefined : { diameter: shaftDiameter, given: true };
  if (shaft && shaft.diameter >= diameter) {
    throw badInput(`shaft is ${say.mm(shaft.diameter)}, but the pulley's pitch diameter is only ${say.mm(diameter)}.`);
  }
  const part = width === undefined ? undefined : pulleyPart(construction, teeth, width, shaft);
  return [
    step("Designation", "", pulleyName(construction, teeth, width), "", "Teeth, profile and belt width"),
    step("Teeth", "z", teeth, "", "Given"),
    availability(construction, teeth, part, say),
    step("Pitch diameter", "d", diameter, "mm", "z·t/π"),
    figureStep("Outside diameter", "d_o", outside, "mm"),
    ...faceWidths(construction, width, say),
    ...flanges(construction, outside),
    ...grooveSteps(construction, teeth),
    ...tolerances(construction, outside),
    ...listedSteps(construction, teeth, width, shaft, say),
    ...(shaft === undefined ? [] : seatSteps(part?.seat ?? seatOf(construction, shaft), say)),
    ...outlineSteps(construction, teeth),
  ];
}
