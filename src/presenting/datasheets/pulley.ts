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
import { figureStep, linesOf, step, type Line, type Step } from "../steps";
import { FIT_RULES } from "../wording/fit";
import { grooveSteps, outlineSteps } from "./groove";
import { keyStep, listingBasis, makeSteps } from "./hub";

const LINES = linesOf({
  leastFlangeHeight: ["Least flange height", "mm", "h"],
  leastFlangeDiameter: ["Least flange diameter", "mm"],
  flangeThickness: ["Flange thickness", "mm"],
  diameterTolerance: ["Outside diameter tolerance, plus", "mm"],
  adjacentPitch: ["Pitch tolerance, adjacent teeth", "mm"],
  quarterPitch: ["Pitch tolerance, over 90 degrees", "mm"],
  axialRunOut: ["Axial run-out", "mm"],
  radialRunOut: ["Radial run-out", "mm"],
  parallelism: ["Parallelism of teeth and bore", "mm/mm"],
  taper: ["Taper", "mm/mm"],
  availability: ["Availability"],
  keywayWidth: ["Keyway width", "mm"],
  keywayDepth: ["Keyway depth in the hub", "mm"],
  shaft: ["Shaft", "mm"],
  designation: ["Designation"],
  teeth: ["Teeth", "", "z"],
  pitchDiameter: ["Pitch diameter", "mm", "d"],
  outsideDiameter: ["Outside diameter", "mm", "d_o"],
  flangedFace: ["Least face width with flanges", "mm", "b_f"],
  plainFace: ["Least face width without flanges", "mm", "b′_f"],
  flangeTolerance: ["Flange diameter tolerance", "mm"],
  bendDiameter: ["Flange bend diameter above outside diameter", "mm"],
  bendTolerance: ["Flange bend diameter tolerance", "mm"],
  key: ["Key"],
  bore: ["Bore for the shaft"],
});

/** The steps for the belt width that was given, or else for each of `listed`, with lines that tell them apart. */
const forWidths = (
  width: number | undefined,
  listed: number[],
  steps: (width: number | undefined, own: (of: Line) => Line) => Step[],
): Step[] =>
  width === undefined && listed.length > 0
    ? listed.flatMap((each) =>
        steps(each, (of) => ({ ...of, id: `${of.id}.${each}`, quantity: `${of.quantity}, ${each} mm belt` })),
      )
    : steps(width, (of) => of);

function faceWidths(construction: Construction, width: number | undefined, say: Voice): Step[] {
  const none = unavailable(
    `No source gives face widths for ${width ? `${say.mm(width)} ` : ""}${construction.profile.name} belts.`,
  );
  const standard = faceRows(construction).map((row) => row.number("Width (mm)"));
  return forWidths(width, standard, (each, own) => {
    const face = (flanged: boolean) =>
      (each === undefined ? undefined : faceWidth(construction, each, flanged)) ?? none;
    return [figureStep(own(LINES.flangedFace), face(true)), figureStep(own(LINES.plainFace), face(false))];
  });
}

function flanges(construction: Construction, outside: Sourced | Problem): Step[] {
  const { catalogue, profile } = construction;
  const [row] = rowsOf(profile, tableFor(construction, "flanges"));
  if ((!row && !profile.iso) || outside instanceof Problem) {
    return [figureStep(LINES.leastFlangeHeight, unavailable(`No source gives flanges for ${profile.name}.`))];
  }
  const rules = catalogue.table(row ? "synchrobelt.rules" : "iso.rules");
  const height = row
    ? sourced(row, "Least height (mm)")
    : {
        value:
          valueOf(toothFigure({ catalogue, profile }, "Tooth height (mm)")) + valueOf(pitchLineOffset(construction)),
        basis: `Tooth height + pitch line offset. ${rules.cite}`,
      };
  const rule = (of: Line, name: string): Step => step(of, rules.rule(name), rules.cite);
  return [
    figureStep(LINES.leastFlangeHeight, height),
    step(LINES.leastFlangeDiameter, outside.value + 2 * height.value, "d_o + 2·h"),
    ...(row
      ? [
          figureStep(LINES.flangeThickness, sourced(row, "Thickness (mm)")),
          rule(LINES.flangeTolerance, "Flange diameter tolerance"),
        ]
      : [
          rule(LINES.bendDiameter, "Flange bend diameter above outside diameter"),
          rule(LINES.bendTolerance, "Flange bend diameter tolerance"),
        ]),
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
    figureStep(LINES.diameterTolerance, banded("diameterTolerances", "Diameter plus (mm)")),
    figureStep(LINES.adjacentPitch, banded("pitchTolerances", "Adjacent pitch (mm)")),
    figureStep(LINES.quarterPitch, banded("pitchTolerances", "Pitch over 90 deg (mm)")),
    figureStep(LINES.axialRunOut, runout("axialRunout")),
    figureStep(LINES.radialRunOut, runout("radialRunout")),
    figureStep(LINES.parallelism, perWidth("Parallelism")),
    figureStep(LINES.taper, perWidth("Taper")),
  ];
}

function availability(construction: Construction, teeth: number, part: PulleyPart | undefined, say: Voice): Step {
  const listing = part ?? { stockWidths: pulleyWidths(construction, teeth), lists: pulleyLists(construction, teeth) };
  return step(LINES.availability, pulleyAvailability(construction, teeth, part?.width), listingBasis(listing, say));
}

function seatSteps(seat: Seat, say: Voice): Step[] {
  const { key } = seat;
  const depths = key && [
    step(LINES.keywayWidth, key.width, key.basis),
    step(LINES.keywayDepth, key.hubDepth, `${key.system === "inch" ? "At its side" : "Above the bore"}. ${key.basis}`),
  ];
  return [step(LINES.shaft, seat.shaft.diameter, "Given"), keyStep(LINES.key, seat, say), ...(depths ?? [])];
}

/** The verdict that a drive with this pulley on the shaft would get. */
function boreStep(of: Line, bore: Finding, say: Voice): Step {
  const { needed = NaN, allowed = NaN, source = FIT_RULES.bore } = bore;
  return step(of, verdictOf([bore]), `${say.mm(needed)}, of ${say.mm(allowed)} allowed. ${source}`);
}

function listedSteps(
  construction: Construction,
  teeth: number,
  width: number | undefined,
  shaft: Shaft | undefined,
  say: Voice,
): Step[] {
  return forWidths(width, pulleyWidths(construction, teeth), (each, own) => {
    const part = each === undefined ? undefined : pulleyPart(construction, teeth, each, shaft);
    const steps = makeSteps(part, own, say);
    if (shaft === undefined) return steps;
    const bore = boreFinding(construction, teeth, each ?? NaN, shaft, "driver");
    return [...steps, boreStep(own(LINES.bore), bore, say)];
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
    step(LINES.designation, pulleyName(construction, teeth, width), "Teeth, profile and belt width"),
    step(LINES.teeth, teeth, "Given"),
    availability(construction, teeth, part, say),
    step(LINES.pitchDiameter, diameter, "z·t/π"),
    figureStep(LINES.outsideDiameter, outside),
    ...faceWidths(construction, width, say),
    ...flanges(construction, outside),
    ...grooveSteps(construction, teeth),
    ...tolerances(construction, outside),
    ...listedSteps(construction, teeth, width, shaft, say),
    ...(shaft === undefined ? [] : seatSteps(part?.seat ?? seatOf(construction, shaft), say)),
    ...outlineSteps(construction, teeth),
  ];
}
