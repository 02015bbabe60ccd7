// The front door for the pictures and the document of an axis, which the cell functions do without.
export { axisDocument } from "../presenting/axis/document";
export { PICTURE, transformOf, type Picture } from "../presenting/axis/picture";
export { axisSketch, stiffnessChart } from "../presenting/axis/pictures";
export { cycleChart } from "../presenting/motion/chart";
