// The front door for one old drive. It is read as a list of one row, so it gets the answer that a list gives.
import { badInput } from "../base/problem";
import type { UnitSystem } from "../base/units";
import { verdictOf } from "../engineering/finding";
import type { Gain } from "../engineering/retrofit/gain";
import { obstacleOf, type Job, type Replacement } from "../engineering/retrofit/replace";
import type { CalculationDocument, TitleBlock } from "../presenting/document/model";
import { withOldDrive } from "../presenting/retrofit/document";
import { obstacleText } from "../presenting/retrofit/reasons";
import { KEPT } from "../presenting/retrofit/table";
import { baseUnit } from "../reading/units";
import { driveDocument } from "./documents";
import { ListRun, type ListSettings } from "./listRun";
import { RETROFIT } from "./retrofit";

export { viewsOf } from "../presenting/retrofit/drawing";
export { gainFacts, gainTexts } from "../presenting/retrofit/reasons";
export { retrofitOptions } from "../reading/retrofit/fields";
export { oldKindOf } from "../reading/retrofit/oldBelt";

/** One fact of an old drive: the field of a list that it is, its name for messages, and its value. A number is metric. */
export type Fact = [field: string, name: string, value: unknown];

export interface Replaced {
  job: Job;
  found: Replacement;
  gain: Gain;
}

/** Throws a Problem when the drive cannot be read, or nothing replaces it. */
export function replaceDrive(
  facts: readonly Fact[],
  settings: Pick<ListSettings, "catalogue" | "options" | "stock">,
): Replaced {
  const unitOf = (field: string): string | undefined =>
    RETROFIT.schema.fields[field]?.dimension === "length" ? baseUnit("length") : undefined;
  const grid = [facts.map(([, name]) => name), facts.map(([, , value]) => value)];
  const assign = new Map(facts.map(([field], index) => [index, { field, unit: unitOf(field) }]));
  const outcome = new ListRun(grid, RETROFIT, { ...settings, assign }).requireClear().outcome(1);
  const { problem, kept, job, evaluation: found, gain } = outcome ?? {};
  if (!job) throw problem ?? badInput(kept ? KEPT[kept] : "Give the old belt or chain, its pulleys and its motor.");
  if (found && gain) return { job, found, gain };
  const obstacle = obstacleOf(job);
  throw badInput((say) => obstacleText(job, obstacle, say));
}

export function retrofitDocument(
  { job, found, gain }: Replaced,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  // The report is of the new drive alone, as REPORT gives it on a live sheet.
  const findings = found.findings.filter((finding) => !found.ownFindings.includes(finding));
  return withOldDrive(
    driveDocument(
      { ...found, findings, verdict: verdictOf(findings) },
      { stock: job.request.stock },
      titleBlock,
      system,
    ),
    job,
    found,
    gain,
  );
}
