// Keeps the page's sheets in the browser's own database, so that they survive a reload.
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { CommandType, type IWorkbookData } from "@univerjs/presets";
import { createStore, del, get, set } from "idb-keyval";
import { isFirstTab } from "./firstTab";

const FORMAT = 1;
const KEY = "sheets";
const SAVE_AFTER_MS = 500;

export interface Kept {
  format: number;
  book: IWorkbookData;
  activeSheet: string;
}

export type Keeping = "kept" | "saving" | "elsewhere" | "unreadable" | "refused";

export class Keeper {
  private readonly store = createStore("beltwright", "workbook");
  private readonly listeners = new Set<() => void>();
  private timer = 0;
  private changes = 0;
  state: Keeping = "kept";
  /** Whether the sheets are more than the examples. */
  hasWork = false;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private become(state: Keeping): void {
    this.state = state;
    this.listeners.forEach((listener) => listener());
  }

  /** What `open` makes of the kept sheets; undefined when there are none. Those that it cannot open stay as they are. */
  async restore<T>(open: (kept: Kept) => T): Promise<T | undefined> {
    if (!(await isFirstTab)) this.become("elsewhere");
    let kept: Kept | undefined;
    try {
      kept = await get(KEY, this.store);
      if (kept && !(kept.format === FORMAT && kept.book.sheetOrder.length > 0)) throw new TypeError("Unknown format");
      this.hasWork = kept !== undefined;
      return kept && open(kept);
    } catch {
      this.become(kept ? "unreadable" : "refused");
      return undefined;
    }
  }

  follow(book: FWorkbook): void {
    const keeps = (): boolean => this.state !== "elsewhere" && this.state !== "unreadable";
    book.onCommandExecuted(({ id, type }, options) => {
      // Results of formulas are local changes. They are calculated again on opening.
      if (type !== CommandType.MUTATION || !id.startsWith("sheet.") || options?.onlyLocal) return;
      this.changes++;
      this.hasWork = true;
      if (!keeps()) return;
      if (this.state !== "saving") this.become("saving");
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => void this.save(book), SAVE_AFTER_MS);
    });
    const saveNow = (): void => void (this.state === "saving" && this.save(book));
    document.addEventListener("visibilitychange", saveNow);
    window.addEventListener("beforeunload", (event) => {
      saveNow();
      if (this.changes > 0 && this.state !== "kept") event.preventDefault();
    });
  }

  private async save(book: FWorkbook): Promise<void> {
    clearTimeout(this.timer);
    const { changes } = this;
    try {
      const kept: Kept = { format: FORMAT, book: book.save(), activeSheet: book.getActiveSheet().getSheetId() };
      await set(KEY, kept, this.store);
      if (changes === this.changes) this.become("kept");
    } catch {
      this.become("refused");
    }
  }

  async forget(): Promise<void> {
    clearTimeout(this.timer);
    await del(KEY, this.store);
    this.become("kept");
  }
}
