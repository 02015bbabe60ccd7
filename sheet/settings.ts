// The pane's settings on the page. Each tab has its own, and the first keeps them in the browser's local storage.
import type { Settings } from "../files/open/live";
import { SETTINGS_KEY } from "../taskpane/settings/stored";
import { isFirstTab } from "./firstTab";

/** What this tab has read or been given. Undefined stands for a setting that there is not. */
const own = new Map<string, string | undefined>();
const listeners = new Set<() => void>();
let replacements = 0;

async function loadSetting(key: string): Promise<unknown> {
  if (!own.has(key)) own.set(key, localStorage.getItem(key) ?? undefined);
  return own.get(key);
}

async function saveSetting(key: string, value: string | undefined): Promise<void> {
  own.set(key, value);
  if (!(await isFirstTab)) return;
  if (value === undefined) localStorage.removeItem(key);
  else localStorage.setItem(key, value);
}

export const BROWSER_SETTINGS = { loadSetting, saveSetting, keepSetting: saveSetting };

export function allSettings(): Settings {
  const project = own.get(SETTINGS_KEY);
  return project === undefined ? {} : { [SETTINGS_KEY]: project };
}

/** Puts another workbook's project in the place of this one's. The pane must then start afresh. */
export async function replaceSettings(settings: Settings): Promise<void> {
  // A browser that refuses to keep it says so of the sheets.
  await saveSetting(SETTINGS_KEY, settings[SETTINGS_KEY]).catch(() => undefined);
  replacements++;
  listeners.forEach((listener) => listener());
}

export const timesReplaced = (): number => replacements;

export function onReplaced(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
