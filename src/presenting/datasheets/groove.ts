// The part of a pulley's data sheet that describes its groove, and the tools that cut it.
import { unavailable } from "../../base/problem";
import { grooveWidth, rootRadiusOf } from "../../engineering/outline/outline";
import { toothedOutline } from "../../engineering/outline/pulley";
import type { Construction } from "../../parts/catalogue";
import { grooveBand } from "../../parts/grooves";
import type { Profile } from "../../parts/profiles";
import { rowsOf, tableFor } from "../../parts/pulleyTables";
import type { Row, Table } from "../../parts/table";
import { confidenceBasis } from "../drawing/pulleyNotes";
import { figureStep, step, type Step } from "../steps";

function figuresOf(name: string, row: Row): Step[] {
  return row.table.columns.flatMap((column) => {
    if (column.startsWith("Teeth") || row.optional(column) === undefined) return [];
    const [, label, unit = ""] = /^(.*?)(?: \((.+)\))?$/.exec(column) ?? [];
    const basis = [row.cite(column), row.table.printed.note].filter(Boolean).join(". ");
    return step(`${name}: ${label}`, "", row.number(column), unit, basis);
  });
}

/** Every figure in the row for this many teeth. */
function dimensions(name: string, profile: Profile, teeth: number, source: Table | undefined): Step[] {
  const row = rowsOf(profile, source).find(
    (band) => teeth >= (band.optional("Teeth from") ?? 0) && teeth <= (band.optional("Teeth to") ?? Infinity),
  );
  if (row) return figuresOf(name, row);
  return [figureStep(name, "", unavailable(`No source gives it for ${teeth} teeth of ${profile.name}.`), "")];
}

/** A groove that neither ISO 13050 nor ContiTech gives has one row here, since formulas may count the rows below it. */
export function grooveSteps(construction: Construction, teeth: number): Step[] {
  const { profile } = construction;
  const standard = tableFor(construction, "grooves");
  const other = standard ? undefined : grooveBand(construction, teeth);
  const optionalRack = tableFor(construction, "optionalRacks");
  const tool = tableFor(construction, "racks", "hobs");
  return [
    ...(other
      ? [step("Groove", "", "see the last rows", "", other.row.cite())]
      : dimensions("Groove", profile, teeth, standard)),
    ...dimensions(profile.iso ? "Generating rack" : "Hob", profile, teeth, tool),
    ...(optionalRack ? dimensions("Optional rack", profile, teeth, optionalRack) : []),
  ];
}

/** The groove's figures that `grooveSteps` has no room for, and what its outline measures. None without an outline. */
export function outlineSteps(construction: Construction, teeth: number): Step[] {
  const band = grooveBand(construction, teeth);
  if (!band) return [];
  const outline = toothedOutline(construction, teeth);
  const measured = (name: string, value: number, basis: string) => step(`Outline: ${name}`, "", value, "mm", basis);
  return [
    ...(tableFor(construction, "grooves") ? [] : figuresOf("Groove", band.row)),
    step("Outline: Confidence", "", band.confidence, "", confidenceBasis(band)),
    measured("Root diameter", 2 * rootRadiusOf(outline), "Through the deepest points of the grooves"),
    measured("Depth", outline.depth, "On the groove's axis, from the outside circle"),
    measured("Width at half depth", grooveWidth(outline, 0.5), "Straight across"),
    measured("Mouth", outline.mouth, "Straight across, where the tip roundings meet the outside circle"),
    measured("Land", outline.land, "Along the outside circle, between two grooves"),
  ];
}
