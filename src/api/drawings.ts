// The front door for drawings.
export type { Vector } from "../engineering/layout/path";
export { annotationsOf, type Annotations } from "../presenting/drawing/annotations";
export { dxfOf } from "../presenting/drawing/dxf";
export {
  boxOf,
  discOf,
  driveScene,
  extentOf,
  layoutScene,
  type Box,
  type Disc,
  type Scene,
} from "../presenting/drawing/scene";
export { chordsOf } from "../presenting/drawing/travel";
export { baselineOf, beltOutline, linesOutline, svgOf, viewBoxOf } from "../presenting/drawing/svg";
