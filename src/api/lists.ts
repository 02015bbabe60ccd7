// The front door for lists. Cell functions take one whole; the pane and the command line take it row by row.
import type { Grid } from "../reading/cell";
import { CHECK, type Checked } from "./listCheck";
import { DESIGNLIST, type Designed } from "./listDesign";
import type { ListKind, ListOptions, Outcome as AnyOutcome } from "./listKind";
import { ListRun as Run, type ListSettings } from "./listRun";

export {
  shownPerCent,
  STATUSES,
  type Named,
  type Ranked,
  type Status,
  type Summary,
  type SummaryPart,
} from "../presenting/overview";
export { columnsOf, headingOf, type Column } from "../presenting/table";
export { CHECK, DESIGNLIST, type Checked, type Designed, type ListKind, type ListSettings };
export { listKinds } from "./listKinds";
export { SPARES } from "./spares";

/** Going: use Checked or Designed. */
export type Outcome = Checked & Omit<Designed, "evaluation">;

/** Going: pass the kind itself. */
export class ListRun<Result extends AnyOutcome = Outcome> extends Run<Result> {
  constructor(grid: Grid, kind: ListKind<ListOptions, Result> | "check" | "design", settings?: ListSettings) {
    const named = (kind === "check" ? CHECK : DESIGNLIST) as ListKind as ListKind<ListOptions, Result>;
    super(grid, typeof kind === "string" ? named : kind, settings);
  }
}
