// The front door for single values: reading what a user typed, showing a figure, and the errors of both.
export { quote, show } from "../base/format";
export { at } from "../base/lookup";
export { attempt, badInput, Problem, suggest, unavailable } from "../base/problem";
export { INCH, unitIn, type UnitSystem } from "../base/units";
export { METRIC, plainVoice, spoken, Voice, voiceOf } from "../base/voice";
export { BUILT_IN, type Catalogue } from "../parts/catalogue";
export { VERDICT_LOOKS } from "../presenting/colours";
export { stepIn, stepTable, type Line, type Step } from "../presenting/steps";
export type { Cell, ResultTable } from "../presenting/table";
export type { Grid } from "../reading/cell";
export { readDesignation } from "../reading/designation/parse";
export { readDriver, readFactorOrMachine } from "../reading/duty";
export { readMachine } from "../reading/machines";
export { parseNumber, type DecimalMark } from "../reading/number";
export type { OptionsInput } from "../reading/options";
export { readProfile } from "../reading/profile";
export {
  optional,
  readDiameter,
  readHours,
  readLength,
  readPower,
  readRpm,
  readServiceFactor,
  readTeeth,
  readTorque,
  within,
  type Reader,
} from "../reading/read";
export { baseUnit, unitFactor, type Dimension } from "../reading/units";
