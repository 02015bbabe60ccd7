// Knowing when a sheet's cells must be read again.
import type { Workbook } from "./workbook";

/** Calls `changed` whenever a sheet may have been edited. Returns a way to stop. */
export function onEdits(workbook: Workbook, sheet: string, changed: () => void): () => void {
  const stop = new AbortController();
  // A sheet that cannot be watched is still read when the pane regains the focus.
  const watching = workbook.watch(sheet, changed).catch(() => undefined);
  window.addEventListener("focus", changed, { signal: stop.signal });
  // No event tells of an edit that was made before the watch began.
  void watching.then(() => stop.signal.aborted || changed());
  return () => {
    stop.abort();
    void watching.then((unwatch) => unwatch?.());
  };
}
