// Keeps the cells of a remembered area as fresh as the formulas that refer to them.
import { useContext, useEffect, useMemo, useState } from "react";
import type { Grid } from "../../src/api/values";
import type { FormSpec } from "../settings/forms";
import { useForm } from "../settings/useForm";
import { WorkbookContext } from "../widgets/useWork";
import { onEdits } from "../workbook/edits";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import type { Area, Workbook } from "../workbook/workbook";
import { areaAt, type Place } from "./place";

/** An area's cells as last read, or why they could not be read. */
export interface Followed {
  area: Area;
  grid?: Grid;
  failure?: string;
}

/** It may give more rows than the area has. */
type Read = (task: Task, area: Area) => Promise<Grid>;

/** Tells of the cells at once, and again whenever they have changed. Returns a way to stop. */
function follow(workbook: Workbook, area: Area, read: Read, tell: (followed: Followed) => void): () => void {
  const stop = new AbortController();
  const task = { workbook, signal: stop.signal, progress: () => {}, confirm: async () => false };
  let [turn, known] = [0, ""];

  async function reread(): Promise<void> {
    const mine = ++turn;
    const grid = await read(task, area).catch((error: Error) => error.message);
    const text = JSON.stringify(grid);
    // Unchanged cells keep what the views have worked out from them.
    if (stop.signal.aborted || mine !== turn || text === known) return;
    known = text;
    tell(typeof grid === "string" ? { area, failure: grid } : { area: { ...area, rows: grid.length }, grid });
  }

  void reread();
  const unwatch = onEdits(workbook, area.sheet, () => void reread());
  return () => {
    stop.abort();
    unwatch();
  };
}

/** Undefined while the form names no area, and until it has been read. `read` must be a constant. */
export function useFollowed(spec: FormSpec<Place>, read: Read = readArea): Followed | undefined {
  const workbook = useContext(WorkbookContext) as Workbook;
  const place = JSON.stringify(useForm(spec).values);
  const area = useMemo(() => areaAt(JSON.parse(place)), [place]);
  const [last, setLast] = useState<{ of: Area; followed: Followed }>();
  useEffect(
    () => area && follow(workbook, area, read, (followed) => setLast({ of: area, followed })),
    [workbook, area, read],
  );
  return area && last?.of === area ? last.followed : undefined;
}
