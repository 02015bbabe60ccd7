// The library. Bare numbers are mm, kW, rpm, N, Nm and degrees; bad input throws a Problem.
export { designTable, type Design } from "./engineering/design/design";
export { designationOf, type Belt } from "./parts/belt";
export { dxfOf } from "./presenting/drawing/dxf";
export { driveScene, layoutScene, type Scene } from "./presenting/drawing/scene";
export { svgOf } from "./presenting/drawing/svg";
export type { Drive, Evaluation, Verdict } from "./engineering/drive";
export { centreDistance, decode, designDrives, evaluateDrive, layOutBelt, pitchLength } from "./api/drives";
export type { DriveInput, DutyInput, LaidOut } from "./api/drives";
export { checkList, designList } from "./api/lists";
export { Problem } from "./base/problem";
export { reportSteps } from "./presenting/report/report";
export type { Step } from "./presenting/steps";
export type { Cell, ResultTable } from "./presenting/table";
export type { Grid } from "./reading/cell";
export type { OptionsInput } from "./reading/options";
