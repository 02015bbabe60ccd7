// The library. Bare numbers are mm, kW, rpm, N, Nm, kg, m/s, m/s² and degrees; bad input throws a Problem.
export { axisTable, stiffnessAt, type Axis, type AxisInput, type ChosenAxis } from "./api/axes";
export { designTable, type DutyInput } from "./api/designs";
export { dxfOf, driveScene, layoutScene, svgOf, type Scene } from "./api/drawings";
export {
  designationOf,
  type Belt,
  type Drive,
  type Finding,
  governing,
  utilisationOf,
  type DriveInput,
  type Verdict,
} from "./api/drives";
export type { LaidOut } from "./api/layouts";
export {
  axisSteps,
  centreDistance,
  checkList,
  decode,
  designAxes,
  designDrives,
  designList,
  drawPulley,
  evaluateAxis,
  evaluateDrive,
  layOutBelt,
  listSpares,
  pitchLength,
  reportSteps,
  type Design,
  type Evaluation,
} from "./api/library";
export { Problem, type Cell, type Grid, type OptionsInput, type ResultTable, type Step } from "./api/values";
export { outlineTable, readPulley, type DrawnPulley, type PulleyInput } from "./api/pulleys";
export { pulleyDxf, pulleyStl, pulleySvg } from "./api/pulleyFiles";
export { cardTable, proofreadCards } from "./api/cards";
