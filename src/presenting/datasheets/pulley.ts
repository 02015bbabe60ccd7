// A pulley's data sheet. Pulleys belong to the profile, so the range of the belt plays no part.
import { outsideDiameter, pitchLineOffset, sourced, toothFigure, valueOf, type Sourced } from "../../parts/figures";
import { isoTableId, type Profile } from "../../parts/profiles";
import { pulleyAvailability, pulleyRows, sameWidth } from "../../parts/stock";
import { findTable, table, type Row, type Table } from "../../parts/table";
import { pulleyDesignation } from "../../parts/belt";
import { show } from "../../base/format";
import { pitchDiameter } from "../../engineering/geometry";
import { badInput, Problem, unavailable } from "../../base/problem";
import { figureStep, step, type Step } from "../steps";

const inSynchrobelt = (profile: Profile): boolean =>
  table("synchrobelt.teeth").where("Profile", profile.name).length > 0;

/** The profile's table in ISO 13050 or in the Synchrobelt catalogue. */
const tableFor = (profile: Profile, iso: string, synchrobelt = iso): Table | undefined =>
  profile.iso
    ? (findTable(isoTableId(profile, iso)) ?? findTable(`iso.${iso}`))
    : inSynchrobelt(profile)
      ? findTable(`synchrobelt.${synchrobelt}`)
      : undefined;

const rowsOf = (profile: Profile, source: Table | undefined): Row[] =>
  source?.where("Profile", profile.iso ?? profile.name) ?? [];

/** Every figure in the row for this many teeth. */
function dimensions(name: string, profile: Profile, teeth: number, source: Table | undefined): Step[] {
  const row = rowsOf(profile, source).find(
    (band) => teeth >= (band.optional("Teeth from") ?? 0) && teeth <= (band.optional("Teeth to") ?? Infinity),
  );
  if (!row) return [figureStep(name, "", unavailable(`No source gives it for ${teeth} teeth of ${profile.name}.`), "")];
  return row.table.columns.flatMap((column) => {
    if (column.startsWith("Teeth") || row.optional(column) === undefined) return [];
    const [, label, unit = ""] = /^(.*?)(?: \((.+)\))?$/.exec(column) ?? [];
    const basis = [row.cite(column), row.table.printed.note].filter(Boolean).join(". ");
    return step(`${name}: ${label}`, "", row.number(column), unit, basis);
  });
}

function faceWidths(profile: Profile, width: number | undefined): Step[] {
  const rows = rowsOf(profile, tableFor(profile, "pulleyWidths"));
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

function flanges(profile: Profile, outside: Sourced | Problem): Step[] {
  const [row] = rowsOf(profile, tableFor(profile, "flanges"));
  if ((!row && !profile.iso) || outside instanceof Problem) {
    return [figureStep("Least flange height", "h", unavailable(`No source gives flanges for ${profile.name}.`), "mm")];
  }
  const rules = table(row ? "synchrobelt.rules" : "iso.rules");
  const height = row
    ? sourced(row, "Least height (mm)")
    : {
        value: valueOf(toothFigure({ profile }, "Tooth height (mm)")) + valueOf(pitchLineOffset(profile)),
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

function tolerances(profile: Profile, outside: Sourced | Problem): Step[] {
  const diameter = outside instanceof Problem ? NaN : outside.value;
  const none = unavailable(`No source gives it for ${profile.name} pulleys of this size.`);
  const banded = (name: string, column: string): Sourced | Problem => {
    const row = tableFor(profile, name, "pulleyTolerances")?.band(diameter);
    return row ? sourced(row, column) : none;
  };
  const runout = (name: string): Sourced | Problem => {
    const row = tableFor(profile, name)?.band(diameter);
    if (!row) return none;
    const added = row.number("Plus per mm") * (diameter - row.number("Counted from (mm)"));
    return { value: row.number("Run-out (mm)") + added, basis: row.cite() };
  };
  const rules = tableFor(profile, "rules");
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

/** The outside diameter. Refuses so few teeth that there would be no pulley. */
export function pulleyOutside(profile: Profile, teeth: number): Sourced | Problem {
  const outside = outsideDiameter(profile, teeth);
  if (outside instanceof Problem || outside.value > 0) return outside;
  throw badInput(`teeth is ${teeth}, which is too few for a pulley of ${profile.name}.`);
}

export function pulleySheet(profile: Profile, teeth: number, width?: number): Step[] {
  const outside = pulleyOutside(profile, teeth);
  const listing = pulleyRows(profile)[0]?.cite() ?? "No source lists pulleys of this profile";
  const optionalRack = tableFor(profile, "optionalRacks");
  const tool = tableFor(profile, "racks", "hobs");
  return [
    step("Designation", "", pulleyDesignation(profile, teeth, width), "", "Teeth, profile and belt width"),
    step("Teeth", "z", teeth, "", "Given"),
    step("Availability", "", pulleyAvailability(profile, teeth), "", listing),
    step("Pitch diameter", "d", pitchDiameter(profile.pitch, teeth), "mm", "z·t/π"),
    figureStep("Outside diameter", "d_o", outside, "mm"),
    ...faceWidths(profile, width),
    ...flanges(profile, outside),
    ...dimensions("Groove", profile, teeth, tableFor(profile, "grooves")),
    ...dimensions(profile.iso ? "Generating rack" : "Hob", profile, teeth, tool),
    ...(optionalRack ? dimensions("Optional rack", profile, teeth, optionalRack) : []),
    ...tolerances(profile, outside),
  ];
}
