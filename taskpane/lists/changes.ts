// Follows a list after its run, to know which results still match their rows, and where those rows are now.
import { useContext, useEffect, useState } from "react";
import { FIRST_ROWS } from "../../files/limits";
import { namesOf } from "../../files/survey/results";
import { isHeadingOf, surveyList } from "../../src/api/headings";
import type { ListRun } from "../../src/api/lists";
import { isBlank } from "../../src/api/sheets";
import type { Grid } from "../../src/api/values";
import { WorkbookContext } from "../widgets/useWork";
import { onEdits } from "../workbook/edits";
import type { Task } from "../workbook/task";
import type { Area, Workbook } from "../workbook/workbook";
import { columnsMoved, inputColumns, readCells, type Cells } from "./list";
import { sheetNameOf, type Spot } from "./spot";

export interface Changes {
  /** How many rows were edited, added or removed. Sorting changes none, and nor does moving a column. */
  count: number;
  /** Where a row is now; undefined when it no longer matches its result. */
  placeOf(index: number): Area | undefined;
}

/** Edits come in bursts, and the pane's own writing is one. */
const PAUSE_MS = 400;

const rowOf = ({ spot: { area } }: Cells, index: number): Area => ({ ...area, row: area.row + index, rows: 1 });

const keysOf = (rows: Grid, columns: readonly number[], tag = -1): string[] =>
  rows.map((row) =>
    columns.every((column) => isBlank(row[column]))
      ? ""
      : JSON.stringify([tag, ...columns].map((column) => row[column] ?? "")),
  );

function changesBetween(before: Cells, now: Cells, run: ListRun): Changes {
  const { survey, kind } = run;
  const [was, is] = [before, now].map(({ values }) => surveyList(values.slice(0, FIRST_ROWS), kind));
  const moved = columnsMoved(was?.headings ?? [], is?.headings ?? []);
  const columns = inputColumns(survey);
  const columnsNow = columns.map((column) => moved[column] ?? column);
  // Another heading may give every row another meaning, and so may a new column that counts.
  const isNew = (column: number): boolean =>
    !moved.includes(column) && !namesOf(run).some((name) => isHeadingOf(name, is?.headings[column] ?? ""));
  if (columnsNow.includes(-1) || (is && inputColumns(is).some(isNew)))
    return { count: Infinity, placeOf: () => undefined };
  const old = keysOf(before.values, columns, survey.tagColumn);
  const fresh = keysOf(now.values, columnsNow, moved[survey.tagColumn ?? -1]);
  const waiting = new Map<string, number[]>();
  for (let index = fresh.length - 1; index >= 0; index--) {
    const key = fresh[index];
    if (!key || key === old[index]) continue;
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)?.push(index);
  }
  const places = old.map((key, index) => (!key || key === fresh[index] ? index : waiting.get(key)?.pop()));
  const lost = places.filter((place) => place === undefined).length;
  const added = [...waiting.values()].reduce((sum, rows) => sum + rows.length, 0);
  return {
    count: Math.max(lost, added),
    placeOf: (index) =>
      places[index] === undefined ? undefined : { ...rowOf(now, places[index]), columns: before.spot.area.columns },
  };
}

/** How what is at a spot now differs from the list that was run. */
export const changesAt = async (task: Task, spot: Spot, list: Cells, run: ListRun): Promise<Changes> =>
  changesBetween(list, await readCells(task, spot, run.kind), run);

/** How many rows at a spot differ from the list that was run, and which still match. */
export function useChanges(spot: Spot | undefined, list: Cells, run: ListRun): Changes {
  const workbook = useContext(WorkbookContext) as Workbook;
  const [found, setFound] = useState<{ run: ListRun; changes: Changes }>();

  useEffect(() => {
    if (!spot) return undefined;
    let [reading, timer, unwatch] = [new AbortController(), 0, (): void => undefined];
    const quietly = ({ signal }: AbortController): Task => ({
      workbook,
      signal,
      progress: () => {},
      confirm: async () => false,
    });
    const callOff = (): void => {
      reading.abort();
      clearTimeout(timer);
    };
    async function compare(at: Spot): Promise<void> {
      const task = quietly((reading = new AbortController()));
      // A list that cannot be read just now, as while a cell is being edited, is compared at the next change.
      const changes = await changesAt(task, at, list, run).catch(() => undefined);
      if (changes && !task.signal.aborted) setFound({ run, changes });
    }
    const compareSoon = (): void => {
      callOff();
      timer = window.setTimeout(() => void compare(spot), PAUSE_MS);
    };
    const watching = new AbortController();
    void sheetNameOf(quietly(watching), spot.sheetId)
      .catch(() => spot.area.sheet)
      .then((sheet) => sheet && !watching.signal.aborted && (unwatch = onEdits(workbook, sheet, compareSoon)));
    return () => {
      watching.abort();
      callOff();
      unwatch();
    };
  }, [workbook, spot, list, run]);

  return found?.run === run ? found.changes : { count: 0, placeOf: (index) => rowOf(list, index) };
}
