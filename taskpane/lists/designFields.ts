// A row of a list as the fields of the Design view.
import type { Outcome } from "../../src/api/lists";
import type { Catalogue } from "../../src/api/values";
import { fieldsOf, loadFields, type DriveInputs } from "../design/fields";
import { fieldText } from "../settings/forms";

const LIMITS = ["speedTol", "minDia1", "maxDia1", "minDia2", "maxDia2", "maxWidth", "z1", "z2"] as const;

/** Undefined for a row that could not be read. */
export function designFields({ asked, evaluation }: Outcome, catalogue: Catalogue): Partial<DriveInputs> | undefined {
  if (!asked) return evaluation && fieldsOf(evaluation);
  const { duty, options, load } = asked;
  const { profile = [], range = [], centreTol, rank, parts } = options;
  const textOf = (value?: number): string | undefined => (value === undefined ? undefined : fieldText(value));
  return {
    ...loadFields(load),
    ...Object.fromEntries(LIMITS.map((name) => [name, textOf(options[name])])),
    mode: "new",
    rpm2: textOf(duty.rpm2),
    centre: textOf(duty.centre),
    centreTol: typeof centreTol === "object" ? `${textOf(centreTol.length)} mm` : textOf(centreTol),
    profile: profile.map(({ choice, ranged }) => (ranged ? `${choice.range?.name}:` : "") + choice.profile.name).join(),
    range: range === catalogue.ranges ? "all" : range.map(({ name }) => name).join(),
    rank,
    parts,
  };
}
