// The part of a pulley's data sheet that describes its groove, and the tools that cut it.
import { unavailable } from "../../base/problem";
import type { Construction } from "../../parts/catalogue";
import type { Profile } from "../../parts/profiles";
import { rowsOf, tableFor } from "../../parts/pulleyTables";
import { Table } from "../../parts/table";
import { figureStep, step, type Step } from "../steps";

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

export function grooveSteps(construction: Construction, teeth: number): Step[] {
  const { profile } = construction;
  const optionalRack = tableFor(construction, "optionalRacks");
  const tool = tableFor(construction, "racks", "hobs");
  return [
    ...dimensions("Groove", profile, teeth, tableFor(construction, "grooves")),
    ...dimensions(profile.iso ? "Generating rack" : "Hob", profile, teeth, tool),
    ...(optionalRack ? dimensions("Optional rack", profile, teeth, optionalRack) : []),
  ];
}
