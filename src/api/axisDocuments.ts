// The front door for the pictures and the document of an axis, which the cell functions do without.
import type { UnitSystem } from "../base/units";
import type { Axis } from "../engineering/axis/axis";
import { evaluateAxis } from "../engineering/axis/evaluate";
import * as axes from "../presenting/axis/document";
import type { CalculationDocument, TitleBlock } from "../presenting/document/model";
import { AXIS_OPTIONS } from "../reading/axisOptions";

export type { Motion } from "../engineering/motion/motor";
export { PICTURE, transformOf, type Picture } from "../presenting/axis/picture";
export { axisSketch, stiffnessChart } from "../presenting/axis/pictures";
export { cycleChart } from "../presenting/motion/chart";

/** It is evaluated anew, to say what AXISREPORT says on a live sheet: the notes of a search are left behind. */
export const axisDocument = (
  { stock, teeth, belt, duty }: Axis,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument => axes.axisDocument(evaluateAxis(stock, teeth, belt, duty), AXIS_OPTIONS, titleBlock, system);
