// The front door for linear axes, lifts and conveyors.
import { at } from "../base/lookup";
import { plainVoice } from "../base/voice";
import type { Axis } from "../engineering/axis/axis";
import * as design from "../engineering/axis/design";
import * as axes from "../engineering/axis/evaluate";
import { beltAt, stocksFor } from "../engineering/axis/stock";
import { Catalogue } from "../parts/catalogue";
import { axisSteps } from "../presenting/axis/report";
import { axisTable } from "../presenting/axis/table";
import { stepTable } from "../presenting/steps";
import type { ResultTable } from "../presenting/table";
import { readAxisDuty, readAxisRequest, type AxisInput } from "../reading/axis";
import { AXIS_REPORT_OPTIONS, axisSearchOptions, readAxisProfile, readAxisTeeth } from "../reading/axisOptions";
import type { Value } from "../reading/drive";
import { readOptions, type OptionsInput } from "../reading/options";
import { readLength } from "../reading/read";
import { inUnits } from "./answer";

export { stiffnessAt, type Axis } from "../engineering/axis/axis";
export { KINDS, type AxisKind } from "../engineering/axis/duty";
export { moveInThirds } from "../engineering/axis/move";
export { stocksFor } from "../engineering/axis/stock";
export { axisCalculation, axisSteps } from "../presenting/axis/report";
export { axisTable } from "../presenting/axis/table";
export { axisBeltName } from "../presenting/wording/axis";
export { AXIS_ARGUMENTS, frictionAdvice, type AxisInput } from "../reading/axis";
export { AXIS_MOTOR_OPTIONS, AXIS_REPORT_OPTIONS, axisSearchOptions } from "../reading/axisOptions";
export { readSeconds } from "../reading/read";

export interface ChosenAxis<T = Value> extends AxisInput<T> {
  profile: T;
  teeth: T;
  width: T;
}

function ranked(catalogue: Catalogue, input: AxisInput<unknown>, options?: OptionsInput) {
  const given = readOptions(options, axisSearchOptions(catalogue));
  const { units } = given;
  return { units, found: inUnits(units, () => design.designAxes(readAxisRequest(catalogue, input, given))) };
}

/** Ranked belts for an axis. The options are those of AXIS. */
export const designAxes = (...asked: Parameters<typeof ranked>): Axis[] => ranked(...asked).found;

/** What AXIS gives. */
export function axesTable(...asked: Parameters<typeof ranked>): ResultTable {
  const { found, units } = ranked(...asked);
  return axisTable(found, units);
}

/** Evaluates one belt and pulley. The options are those of AXISREPORT. */
export function evaluateAxis(catalogue: Catalogue, input: ChosenAxis<unknown>, options?: OptionsInput): Axis {
  const given = readOptions(options, AXIS_REPORT_OPTIONS);
  return inUnits(given.units, () => {
    const profile = readAxisProfile(catalogue, input.profile);
    const [teeth, width] = [readAxisTeeth(input.teeth, "teeth"), readLength(input.width, "width")];
    const duty = readAxisDuty(catalogue, input, given);
    const stock = at(stocksFor(catalogue, duty.kind, [profile]), 0);
    return axes.evaluateAxis(stock, teeth, beltAt(stock, width), duty);
  });
}

/** What AXISREPORT gives. */
export function axisReportTable(...[catalogue, input, options]: Parameters<typeof evaluateAxis>): ResultTable {
  const { units, columns } = readOptions(options, AXIS_REPORT_OPTIONS);
  return inUnits(units, (exact) => {
    const say = columns === "all" ? plainVoice(units) : exact;
    return stepTable(axisSteps(evaluateAxis(catalogue, input, options), say), units, columns);
  });
}
