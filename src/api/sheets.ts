// The front door for what a sheet shows beside its values: number formats, merged cells and decimal marks.
import { attempt, Problem } from "../base/problem";
import { Place, type Cells } from "../reading/lists/place";
import type { Survey } from "../reading/lists/survey";
import type { DecimalMark } from "../reading/number";

export { isBlank } from "../reading/cell";
export { calendarKind, textWithUnit, withUnit } from "../reading/formats";
export { markOf, type Earlier } from "../reading/lists/results";
export { fillMerges } from "../reading/merges";

/** The decimal mark with which a row's cell in a column is read; undefined where the list leaves it in doubt. */
export function decimalMarkIn(survey: Survey, column: Survey["columns"][number], row: Cells): DecimalMark | undefined {
  const mark = attempt(() => new Place(column, survey).read(row, (_cell, _name, notation) => notation?.decimal));
  return mark instanceof Problem ? undefined : mark;
}
