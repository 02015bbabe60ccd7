// The project's drives as their views show them, for one parts list.
import type { Evaluation } from "../../src/api/drives";
import type { NamedDrive } from "../../src/api/partsList";
import type { PriceList } from "../../src/api/stock";
import type { Catalogue } from "../../src/api/values";
import { LAYOUT_FORM } from "../layout/fields";
import { outcomeOf as retrofitOf, RETROFIT_FORM } from "../retrofit/fields";
import { formIn, keptForm, openDrive, UNNAMED, type Project } from "../settings/project";
import { DRIVE_FORM } from "./fields";
import { outcomeOf } from "./outcome";

function stagesOfOpen(project: Project, catalogue: Catalogue, stock?: PriceList): readonly Evaluation[] {
  const inputs = formIn(project, DRIVE_FORM);
  // One that was only laid out still holds the example in Design, which nobody wants to buy.
  const isLaidOut = !keptForm(project, DRIVE_FORM) && keptForm(project, LAYOUT_FORM);
  if (isLaidOut || inputs.mode === "axis" || inputs.listedStatus === "FAIL") return [];
  if (inputs.mode !== "retrofit") return outcomeOf(catalogue, inputs, project.units, stock).stages;
  const { replaced } = retrofitOf(catalogue, formIn(project, RETROFIT_FORM), project.units, stock);
  return replaced ? [replaced.found] : [];
}

/** An entry for each stage. An axis, a layout and a drive with no result have no evaluation, and are only named. */
export const namedDrives = (project: Project, catalogue: Catalogue, stock?: PriceList): NamedDrive[] =>
  project.drives.flatMap((_, open) => {
    const name = openDrive({ ...project, open }).name || UNNAMED;
    const stages = stagesOfOpen({ ...project, open }, catalogue, stock);
    if (stages.length < 2) return { name, evaluation: stages[0] };
    return stages.map((evaluation, index) => ({ name: `${name}, stage ${index + 1}`, evaluation }));
  });
