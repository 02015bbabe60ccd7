// A list's row as a drive of the Design view.
import type { Evaluation, Verdict } from "../../src/api/drives";
import type { Checked, Designed } from "../../src/api/lists";
import type { PriceList } from "../../src/api/stock";
import type { Catalogue } from "../../src/api/values";
import { fieldText } from "../settings/forms";
import { withDrive, type KeptForms, type Project } from "../settings/project";
import { choiceFields } from "./choice";
import { DRIVE_FORM, fieldsOf, loadFields, searchOptions, textsOf, type DriveInputs } from "./fields";
import { outcomeOf } from "./outcome";

/** What a list said of one of its rows. */
export interface Listed {
  status: Verdict;
  reason: string;
}

/** What a list means by saying nothing, where the pane's example says something. */
const UNSAID = { hours: "", range: "", rank: "size" };

function dutyFields({ duty, options, load }: NonNullable<Designed["asked"]>, catalogue: Catalogue) {
  const { profile = [], range = [], centreTol, z1, z2 } = options;
  const plain = Object.entries(options).filter(
    ([name, value]) => name in searchOptions(catalogue) && typeof value !== "object",
  );
  return textsOf({
    ...loadFields(load),
    ...Object.fromEntries(plain),
    ...{ mode: "new", rpm2: duty.rpm2, centre: duty.centre, fixedZ1: z1, fixedZ2: z2 },
    centreTol: typeof centreTol === "object" ? `${fieldText(centreTol.length)} mm` : centreTol,
    profile: profile.map(({ choice, ranged }) => (ranged ? `${choice.range?.name}:` : "") + choice.profile.name).join(),
    range: range === searchOptions(catalogue).range("all", "range") ? "all" : range.map(({ name }) => name).join(),
  });
}

const faultsIn = (stages: readonly Evaluation[]): number =>
  stages.flatMap(({ findings }) => findings).filter(({ severity }) => severity === "warn" || severity === "fail")
    .length;

/**
 * The whole form of a row, in metric units. What the list said goes with it where the fields alone would say less.
 * Undefined for a row that could not be read.
 */
export function rowInputs(
  row: Checked | Designed,
  catalogue: Catalogue,
  listed?: Listed,
  stock?: PriceList,
): DriveInputs | undefined {
  const { evaluation } = row;
  const asked = "asked" in row ? row.asked : undefined;
  const fields = asked ? dutyFields(asked, catalogue) : evaluation && fieldsOf(evaluation);
  if (!fields) return undefined;
  const choice = asked && evaluation && choiceFields({ stages: [evaluation] });
  const inputs = { ...DRIVE_FORM.defaults, ...UNSAID, ...fields, ...choice };
  if (!listed || listed.status === "OK" || !evaluation) return inputs;
  const { verdict, stages } = outcomeOf(catalogue, inputs, "metric", stock);
  const knewMore = listed.status !== verdict || faultsIn([evaluation]) > faultsIn(stages);
  return knewMore ? { ...inputs, listedStatus: listed.status, listedReason: listed.reason } : inputs;
}

/** Opens a row as a drive of its own, so that nothing typed is lost. One that is there unchanged is found under any name. */
export function withRowOpen(project: Project, name: string, inputs: DriveInputs): Project {
  const forms: KeptForms = { [DRIVE_FORM.key]: { units: "metric", rows: [{ ...inputs, listedAs: name }] } };
  const text = JSON.stringify(forms[DRIVE_FORM.key]);
  const open = project.drives.findIndex((drive) => JSON.stringify(drive.forms[DRIVE_FORM.key]) === text);
  return open < 0 ? withDrive(project, { name, forms }) : { ...project, open };
}
