// The filter of a sheet, or of a table.
import { overlapOf } from "../../files/plan/cells";
import type { Area } from "../workbook/workbook";
import { areaOf, EXTENT, rangeOf, sheetOf, tableIn, type Batch, type Context } from "./batch";

/** A filter that was over part of the area is widened: sorting by it would leave the rest behind. */
export async function filter(context: Context, area: Area): Promise<void> {
  const { autoFilter } = sheetOf(context, area);
  const earlier = autoFilter.getRangeOrNullObject().load(EXTENT);
  if (await tableIn(context, area)) return;
  if (!earlier.isNullObject) {
    if (!overlapOf(area, areaOf(area.sheet, earlier))) return;
    autoFilter.remove();
  }
  autoFilter.apply(rangeOf(context, area));
}

async function filterOver(context: Context, area: Area) {
  const { autoFilter } = (await tableIn(context, area))?.table ?? sheetOf(context, area);
  const range = autoFilter.getRangeOrNullObject().load(EXTENT);
  await context.sync();
  return range.isNullObject ? undefined : { autoFilter, over: areaOf(area.sheet, range) };
}

/** Excel lists criteria for every column, also for those that it does not filter. */
const filters = (criteria?: Excel.FilterCriteria): criteria is Excel.FilterCriteria => {
  const { values = [], criterion1, color, icon, dynamicCriteria } = criteria ?? {};
  return Boolean(
    values?.length || criterion1 || color || icon?.set || (dynamicCriteria && dynamicCriteria !== "Unknown"),
  );
};

/** The filter may have been widened by the time that its criteria are put back. */
export async function liftFilter(batch: Batch, area: Area): Promise<() => Promise<void>> {
  const lifted = await batch(async (context) => {
    const found = await filterOver(context, area);
    if (!found) return [];
    const { autoFilter, over } = found;
    await context.sync(autoFilter.load("criteria"));
    return autoFilter.criteria.flatMap((criteria, index) =>
      filters(criteria) ? { criteria, column: over.column + index } : [],
    );
  });
  if (lifted.length === 0) return async () => undefined;
  await batch(async (context) => (await filterOver(context, area))?.autoFilter.clearCriteria());
  return () =>
    batch(async (context) => {
      const found = await filterOver(context, area);
      for (const { criteria, column } of lifted)
        found?.autoFilter.apply(rangeOf(context, found.over), column - found.over.column, criteria);
    });
}
