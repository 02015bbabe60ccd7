// Follows a list after its run, to know which results still match their rows, and where those rows are now.
import { useContext, useEffect, useState } from "react";
import type { Survey } from "../../src/api/headings";
import { isBlank } from "../../src/api/sheets";
import type { Grid } from "../../src/api/values";
import { WorkbookContext } from "../widgets/useWork";
import { onEdits } from "../workbook/edits";
import type { Workbook } from "../workbook/workbook";
import { inputColumns, readCells, type List } from "./list";

export interface Changes {
  /** How many rows were edited, added or removed. Sorting changes none. */
  count: number;
  /** The index that a row has now; undefined when it no longer matches its result. */
  placeOf(index: number): number | undefined;
}

const NONE: Changes = { count: 0, placeOf: (index) => index };
/** Edits come in bursts, and the pane's own writing is one. */
const PAUSE_MS = 400;

function changesBetween(before: Grid, now: Grid, survey: Survey): Changes {
  const columns = inputColumns(survey);
  const keyOf = (row: readonly unknown[]): string =>
    columns.every((column) => isBlank(row[column]))
      ? ""
      : JSON.stringify([row[survey.tagColumn ?? -1], ...columns.map((column) => row[column])]);
  const [old, fresh] = [before.map(keyOf), now.map(keyOf)];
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
  // Another heading may give every row another meaning.
  const isReheaded = places.slice(survey.topRow, survey.firstRow).includes(undefined);
  return { count: Math.max(lost, added), placeOf: (index) => (isReheaded ? undefined : places[index]) };
}

export function useChanges(list: List, survey: Survey): Changes {
  const workbook = useContext(WorkbookContext) as Workbook;
  const [changes, setChanges] = useState({ list, ...NONE });

  useEffect(() => {
    let [reading, timer] = [new AbortController(), 0];
    const callOff = (): void => {
      reading.abort();
      clearTimeout(timer);
    };
    async function compare(): Promise<void> {
      const { signal } = (reading = new AbortController());
      // A list that cannot be read just now, as while a cell is being edited, is compared at the next change.
      const now = await readCells({ workbook, signal, progress: () => {}, confirm: async () => false }, list).catch(
        () => undefined,
      );
      if (now && !signal.aborted) setChanges({ list, ...changesBetween(list.values, now.values, survey) });
    }
    const compareSoon = (): void => {
      callOff();
      timer = window.setTimeout(() => void compare(), PAUSE_MS);
    };
    const unwatch = onEdits(workbook, list.area.sheet, compareSoon);
    return () => {
      callOff();
      unwatch();
    };
  }, [workbook, list, survey]);

  return changes.list === list ? changes : NONE;
}
