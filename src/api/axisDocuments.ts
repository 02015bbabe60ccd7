// The front door for the pictures and the document of an axis, which the cell functions do without.
export { axisDocument } from "../presenting/axis/document";
export { axisSketch, PICTURE, stiffnessChart, transformOf, type Picture } from "../presenting/axis/pictures";
