// Writes a list's results beside it. Only our own columns are ever replaced, wherever they now stand.
import { VERDICT_RULES } from "../../files/plan/looks";
import type { Look, Part, Place, PlanCell } from "../../files/plan/plan";
import { apartNotice, columnsText, stretchesOf, type Stretch } from "../../files/survey/placing";
import { cornerAt, filterOf, resultsBlock, spentBlock, viewOf, type Results } from "../../files/survey/results";
import type { Earlier } from "../../src/api/headings";
import { isBlank } from "../../src/api/sheets";
import { misread } from "../workbook/readBack";
import type { Task } from "../workbook/task";
import { addressOf, type Area } from "../workbook/workbook";
import { askToReplace, beforeWriting, fill, hiddenRowsIn, inOneStep, requireOpen, type Block } from "../workbook/write";
import type { List } from "./list";
import { liveStatuses, STALE_RULE } from "./liveStatus";
import { areaAt, areasOf, siteFor, type Site } from "./site";
import { endOf } from "./spot";

/** In characters: what a column of the user's is taken to be, for printing. */
const USUAL_WIDTH = 12;
/** Beside the pane, a wider column of reasons would push the statuses out of sight. */
const WIDEST = 80;

export interface Written {
  /** As in "Drives!H1:S9". */
  where: string;
  /** The sheet's columns that have results, or had. */
  columns: number[];
  /** What the user must be told. */
  notices: string[];
}

/** The rows in which the user has put something of their own, such as a total, in some of our columns. */
function rowsKept({ values, area }: List, { rows, written }: Site, { column, columns }: Area): Set<number> {
  const own = values.slice(rows.row - area.row, rows.row - area.row + rows.rows);
  const start = column - area.column;
  const isKept = (row: number): boolean => !written.has(row) && !own[row]?.slice(start, start + columns).every(isBlank);
  return new Set([...own.keys()].filter(isKept));
}

/** A status turns STALE when its row is edited. Not so in a table, which would give every row the same formula. */
function withLiveStatuses(block: Block, column: number, list: List, { run }: Results): Block {
  const { headingRow, firstRow } = run.survey;
  const live = liveStatuses(list, run.survey);
  const expected: [Place, string][] = [];
  const values = block.values.map((cells, row): PlanCell[] => {
    const [index, status] = [headingRow + row, cells[column]];
    if (index < firstRow || !status || typeof status !== "string") return cells;
    const cell = live(index, status);
    if (cell !== status) expected.push([{ row, column }, status]);
    return cells.map((other, at) => (at === column ? cell : other));
  });
  return {
    ...block,
    values,
    expected,
    verdicts: [],
    rules: [[{ column, columns: 1 }, [...VERDICT_RULES, STALE_RULE]]],
  };
}

function blockFor(list: List, results: Results, site: Site, stretch: Stretch): Block & { width: number } {
  const plain = resultsBlock(results, stretch.offsets, cornerAt(list.area));
  const looks = (plain.looks ?? []).map(([part, look]): [Part, Look] => [
    part,
    { ...look, width: look.width && Math.min(look.width, WIDEST) },
  ]);
  const isHidden = ({ column = 0 }: Part): boolean => site.hidden.includes(stretch.column + column);
  const block: Block = {
    ...plain,
    values: Array.from({ length: site.rows.rows }, (_, row) => plain.values[row] ?? []),
    looks: looks.map(([part, look]): [Part, Look] => [part, isHidden(part) ? { ...look, width: undefined } : look]),
    keeps: rowsKept(list, site, areaAt(site, stretch)),
  };
  const status = stretch.offsets.indexOf(0);
  const width = looks.reduce((sum, [, look]) => sum + (look.width ?? 0), 0);
  return { ...(status < 0 || site.table ? block : withLiveStatuses(block, status, list, results)), width };
}

/** Empties a column of ours for which this run has nothing. */
async function empty(task: Task, list: List, site: Site, own: Earlier): Promise<void> {
  const area = { ...site.rows, column: own.index, columns: 1 };
  const keeps = rowsKept(list, site, area);
  const isInTable = site.table && own.index >= site.table.column && own.index < endOf(site.table);
  if (!isInTable && keeps.size === 0) return task.workbook.clear(area);
  const heading = String(list.values[area.row - list.area.row]?.[own.index - list.area.column]);
  const { values, looks } = spentBlock(own, isInTable ? heading : undefined);
  await fill(task, area, { values, looks, keeps });
}

/** Gives the list a filter and a way to print, and keeps its headings and tags in view. */
async function dressList(
  { workbook }: Task,
  { area, spot }: List,
  results: Results,
  site: Site,
  width: number,
): Promise<void> {
  const { survey } = results.run;
  const at = cornerAt(area);
  const { sheet } = area;
  let end = endOf(spot.area);
  while (site.spent.includes(end - 1)) end--;
  const right = Math.max(end - 1, ...site.columns);
  // A filter on the list alone would invite the very sorting that parts it from its results.
  if (!site.table && site.apart.length === 0)
    await workbook.filter({ sheet, ...filterOf(results, at, area.column, right) });
  const { freeze, page } = viewOf(survey, at, width + USUAL_WIDTH * (right + 1 - site.columns.length));
  await workbook.freeze({ sheet, ...freeze });
  await workbook.setPage(area, page);
}

/** Results that have no mark are known by their headings alone, so the user has the last word. */
async function askAboutUnmarked(task: Task, { earlier }: Site): Promise<void> {
  const unmarked = earlier.filter(({ marked }) => !marked).map(({ index }) => index);
  if (unmarked.length > 0)
    await askToReplace(task, `There are earlier results in ${columnsText(unmarked)}. Replace them?`);
}

/** Excel may misplace what is written to filtered rows, so a filter is lifted for the time. */
async function withAllRows(task: Task, area: Area, isFiltered: boolean, work: () => Promise<void>): Promise<void> {
  const restore = isFiltered ? await beforeWriting(task.workbook.liftFilter(area)) : undefined;
  try {
    if (isFiltered && (await task.workbook.obstacles(area)).filtered)
      await beforeWriting(Promise.reject(hiddenRowsIn(area)));
    await work();
  } finally {
    await restore?.();
  }
}

async function prepare(task: Task, list: List, results: Results): Promise<{ site: Site; isFiltered: boolean }> {
  const site = await siteFor(task, list, results);
  let isFiltered = false;
  for (const area of areasOf(site, [...site.columns, ...site.spent]))
    isFiltered = (await requireOpen(task, area)).filtered;
  return { site, isFiltered };
}

/** With no gap where there is room, so that sorting or filtering the list takes the results along. */
export async function writeBeside(task: Task, list: List, results: Results, isCopy = false): Promise<Written> {
  const { site, isFiltered } = await beforeWriting(prepare(task, list, results));
  if (!isCopy) await askAboutUnmarked(task, site);
  const blocks = stretchesOf(site.columns).map((stretch): [Area, Block & { width: number }] => [
    areaAt(site, stretch),
    blockFor(list, results, site, stretch),
  ]);
  const width = blocks.reduce((sum, [, block]) => sum + block.width, 0);
  await inOneStep(task, (step) =>
    withAllRows(step, site.rows, isFiltered, async () => {
      const joining = site.table ? site.columns.filter((column) => !site.apart.includes(column)) : [];
      for (const area of areasOf(site, joining)) await beforeWriting(step.workbook.joinTable(area));
      for (const [area, block] of blocks) await fill(step, area, block);
      for (const own of site.earlier) if (site.spent.includes(own.index)) await empty(step, list, site, own);
      await dressList(step, list, results, site, width);
    }),
  );
  // The statuses come into view, and then the reasons beside them. One cell still stands for the whole list.
  for (const column of site.columns.slice(0, 2))
    await task.workbook.show({ ...site.rows, column, rows: 1, columns: 1 }).catch(() => undefined);
  const notices = site.apart.length > 0 ? [apartNotice(site.apart, Boolean(site.table))] : [];
  for (const [area, { expected = [] }] of blocks) {
    const fault = await misread(task, area, expected);
    if (fault) notices.push(`${fault}. Run it again.`);
  }
  const where = blocks.map(([area]) => addressOf(area)).join(" and ");
  return { where, columns: [...site.columns, ...site.spent], notices };
}
