// The Workbook that the pane has from the start. Work on cells waits for the spreadsheet; settings need not.
import type { Workbook } from "../taskpane/workbook/workbook";
import { BROWSER_SETTINGS } from "./settings";

type Method = (...args: unknown[]) => unknown;

export function lateWorkbook(arriving: Promise<Workbook>): Workbook {
  // A failure is reported by each call that waits for it.
  arriving.catch(() => undefined);
  const onUndo = (undone: () => void): (() => void) => {
    const listening = arriving.then((workbook) => workbook.onUndo?.(undone)).catch(() => undefined);
    return () => void listening.then((stop) => stop?.());
  };
  const early: Partial<Workbook> = { canUndo: true, onUndo, ...BROWSER_SETTINGS };
  return new Proxy(early, {
    get: (_, name: keyof Workbook) =>
      early[name] ??
      (async (...args: unknown[]) => {
        const workbook = await arriving;
        return (workbook[name] as Method).apply(workbook, args);
      }),
  }) as Workbook;
}
