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
import { figureStep, line, linesOf, step, type Line, type Step } from "../steps";

const LINES = linesOf({
  groove: ["Groove"],
  confidence: ["Outline: Confidence"],
  rack: ["Generating rack"],
  hob: ["Hob"],
  optionalRack: ["Optional rack"],
  rootDiameter: ["Outline: Root diameter", "mm"],
  depth: ["Outline: Depth", "mm"],
  halfDepthWidth: ["Outline: Width at half depth", "mm"],
  mouth: ["Outline: Mouth", "mm"],
  land: ["Outline: Land", "mm"],
});

function figuresOf(of: Line, row: Row): Step[] {
  return row.table.columns.flatMap((column) => {
    if (column.startsWith("Teeth") || row.optional(column) === undefined) return [];
    const [, label, unit = ""] = /^(.*?)(?: \((.+)\))?$/.exec(column) ?? [];
    const basis = [row.cite(column), row.table.printed.note].filter(Boolean).join(". ");
    return step(line(`${of.id}.${column}`, `${of.quantity}: ${label}`, unit), row.number(column), basis);
  });
}

/** Every figure in the row for this many teeth. */
function dimensions(of: Line, profile: Profile, teeth: number, source: Table | undefined): Step[] {
  const row = rowsOf(profile, source).find(
    (band) => teeth >= (band.optional("Teeth from") ?? 0) && teeth <= (band.optional("Teeth to") ?? Infinity),
  );
  if (row) return figuresOf(of, row);
  return [figureStep(of, unavailable(`No source gives it for ${teeth} teeth of ${profile.name}.`))];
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
      ? [step(LINES.groove, "see the last rows", other.row.cite())]
      : dimensions(LINES.groove, profile, teeth, standard)),
    ...dimensions(profile.iso ? LINES.rack : LINES.hob, profile, teeth, tool),
    ...(optionalRack ? dimensions(LINES.optionalRack, profile, teeth, optionalRack) : []),
  ];
}

/** The groove's figures that `grooveSteps` has no room for, and what its outline measures. None without an outline. */
export function outlineSteps(construction: Construction, teeth: number): Step[] {
  const band = grooveBand(construction, teeth);
  if (!band) return [];
  const outline = toothedOutline(construction, teeth);
  return [
    ...(tableFor(construction, "grooves") ? [] : figuresOf(LINES.groove, band.row)),
    step(LINES.confidence, band.confidence, confidenceBasis(band)),
    step(LINES.rootDiameter, 2 * rootRadiusOf(outline), "Through the deepest points of the grooves"),
    step(LINES.depth, outline.depth, "On the groove's axis, from the outside circle"),
    step(LINES.halfDepthWidth, grooveWidth(outline, 0.5), "Straight across"),
    step(LINES.mouth, outline.mouth, "Straight across, where the tip roundings meet the outside circle"),
    step(LINES.land, outline.land, "Along the outside circle, between two grooves"),
  ];
}
