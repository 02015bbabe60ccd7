// The library. Bare numbers are mm, kW, rpm, N, Nm and degrees; bad input throws a Problem.
export { designTable, type Design } from "./design/design";
export { designationOf, type Belt } from "./designation/belt";
export { dxfOf } from "./drawing/dxf";
export { driveScene, layoutScene, type Scene } from "./drawing/scene";
export { svgOf } from "./drawing/svg";
export type { Drive, Evaluation, Verdict } from "./drive";
export { centreDistance, decode, designDrives, evaluateDrive, layOutBelt, pitchLength } from "./inputs";
export type { DriveInput, DutyInput, LaidOut } from "./inputs";
export { checkList, designList } from "./lists/run";
export { Problem } from "./problem";
export { reportSteps } from "./report/report";
export type { Step } from "./results/steps";
export type { Cell, ResultTable } from "./results/table";
export type { Grid } from "./text/cell";
export type { OptionsInput } from "./text/options";
