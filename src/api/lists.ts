// The front door for lists. Cell functions take one whole; the pane and the command line take it row by row.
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
export { CHECK, type Checked } from "./listCheck";
export { DESIGNLIST, type Designed } from "./listDesign";
export type { ListKind } from "./listKind";
export { listKinds } from "./listKinds";
export { ListRun, type ListSettings } from "./listRun";
export { SPARES } from "./spares";
