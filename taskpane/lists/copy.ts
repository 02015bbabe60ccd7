// Results on a sheet of their own, beside a copy of their list. A list has one such sheet, which each run renews.
import type { PlanCell } from "../../files/plan/plan";
import { widthFor } from "../../files/plan/table";
import type { Results } from "../../files/survey/results";
import { FIRST_ROWS } from "../../files/limits";
import { isBlank } from "../../src/api/sheets";
import type { Grid } from "../../src/api/values";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import type { Area } from "../workbook/workbook";
import { beforeWriting, fill, inOneStep, requireOpen, writeSheet, type Block } from "../workbook/write";
import type { List } from "./list";
import { writeBeside, type Written } from "./results";
import { sheetIdOf, sheetNameOf, type Spot } from "./spot";

export interface Copy {
  spot: Spot;
  /** The columns that have results. */
  columns: readonly number[];
  /** What the others held. */
  content: string;
}

/** The same for any order of the rows, since the copy may be sorted. */
function contentOf(values: Grid, without: readonly number[], left = 0): string {
  const own = (row: readonly unknown[]) =>
    [...row.entries()].flatMap(([at, cell]) => (isBlank(cell) || without.includes(left + at) ? [] : [left + at, cell]));
  const rows = values.map(own).filter(({ length }) => length > 0);
  return rows
    .map((row) => JSON.stringify(row))
    .sort()
    .join();
}

/** Whether a list is still what was copied. */
export const isCopyOf = ({ columns, content }: Copy, { values }: List): boolean =>
  contentOf(values, columns) === content;

export interface CopyNow {
  sheet: string;
  used?: Area;
  isEdited: boolean;
}

/** Undefined once its sheet is deleted. */
export async function lookAt(task: Task, copy: Copy): Promise<CopyNow | undefined> {
  const sheet = await sheetNameOf(task, copy.spot.sheetId);
  if (sheet === undefined) return undefined;
  const used = await task.workbook.usedArea(sheet);
  const isEdited = used && contentOf(await readArea(task, used), copy.columns, used.column) !== copy.content;
  return { sheet, used, isEdited: Boolean(isEdited) };
}

async function renew(task: Task, { sheet, used }: CopyNow, size: Area, block: Block): Promise<Area> {
  const area = { ...size, sheet, row: 0, column: 0 };
  if (used) {
    await beforeWriting(requireOpen(task, { ...used, rows: 1, columns: 1 }));
    await task.workbook.liftFilter(used);
    await task.workbook.clear(used);
  }
  await fill(task, area, block);
  return area;
}

/** `earlier` is the list's copy from another run, which must not have been edited. */
export function writeCopy(
  task: Task,
  list: List,
  results: Results,
  earlier?: CopyNow,
): Promise<Written & { copy: Copy }> {
  const { kind, survey } = results.run;
  const block = { values: list.values as PlanCell[][], formatsOf: list.area };
  const sample = list.values.slice(survey.firstRow, FIRST_ROWS);
  const widths = survey.headings.map((heading, column) =>
    widthFor(
      heading,
      sample.map((row) => row[column]),
    ),
  );
  return inOneStep(task, async (step) => {
    const area = earlier
      ? await renew(step, earlier, list.area, block)
      : await writeSheet(step, { name: kind.words.sheet, widths, ...block });
    const spot: Spot = { sheetId: await sheetIdOf(step, area.sheet), area, bounds: "sheet" };
    const written = await writeBeside(step, { ...list, spot, area, between: [] }, results, true);
    const { columns } = written;
    return { ...written, copy: { spot, columns, content: contentOf(list.values, columns) } };
  });
}
