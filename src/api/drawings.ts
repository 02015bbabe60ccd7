// The front door for drawings.
export type { Vector } from "../engineering/layout/path";
export { dxfOf } from "../presenting/drawing/dxf";
export {
  boxOf,
  discOf,
  driveScene,
  layoutScene,
  type Bend,
  type Box,
  type Disc,
  type Scene,
} from "../presenting/drawing/scene";
export { beltOutline, svgOf, viewBoxOf } from "../presenting/drawing/svg";
