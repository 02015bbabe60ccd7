// The front door for single values: reading what a user typed, showing a figure, and the errors of both.
export { quote, show } from "../base/format";
export { at } from "../base/lookup";
export { attempt, badInput, Problem, suggest, unavailable } from "../base/problem";
export { unitIn, type Cell, type ResultTable, type UnitSystem } from "../presenting/table";
export type { Grid } from "../reading/cell";
export { parseNumber, type DecimalMark } from "../reading/number";
