// The front door for what a sheet shows beside its values: number formats and merged cells.
export { isBlank } from "../reading/cell";
export { calendarKind, withUnit } from "../reading/formats";
export { fillMerges } from "../reading/merges";
