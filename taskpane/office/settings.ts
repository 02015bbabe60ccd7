// The workbook's settings. Before ExcelApi 1.20 a change through the API clears the user's undo history.
import { batchWith, hasApi, type Batch } from "./batch";

/** Settings are read and kept in the background, so they wait for an edit to end instead of failing. */
const patiently = batchWith({ delayForCellEdit: true });

interface Held {
  value: string;
  saved: Promise<void>;
  settle(outcome: Promise<void>): void;
}

const held = new Map<string, Held>();

export const loadSetting = (key: string): Promise<unknown> =>
  patiently(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
    await context.sync();
    return setting.isNullObject ? undefined : (setting.value as unknown);
  });

export function keepSetting(key: string, value: string): Promise<void> {
  const earlier = held.get(key);
  if (earlier) return Object.assign(earlier, { value }).saved;
  let settle: Held["settle"] = () => undefined;
  const saved = new Promise<void>((resolve) => (settle = resolve));
  held.set(key, { value, saved, settle });
  return saved;
}

/** A failure is reported to those who kept the settings. */
export async function saveHeld(batch: Batch = patiently): Promise<void> {
  const entries = [...held];
  if (entries.length === 0) return;
  held.clear();
  const outcome = batch((context) => entries.forEach(([key, { value }]) => context.workbook.settings.add(key, value)));
  for (const [, { settle }] of entries) settle(outcome);
  await outcome.catch(() => undefined);
}

export function saveSetting(key: string, value: string): Promise<void> {
  const saved = keepSetting(key, value);
  void saveHeld();
  return saved;
}

/** With a shared runtime the page lives on when its pane is closed, so there is time to save. */
export function saveWhenLeft(): void {
  void Office.addin.onVisibilityModeChanged(({ visibilityMode }) => {
    if (visibilityMode === Office.VisibilityMode.hidden) void saveHeld();
  });
  document.addEventListener("visibilitychange", () => document.hidden && void saveHeld());
  // Where saving costs no history, it is done as soon as the user turns to the sheet.
  if (hasApi("1.20")) window.addEventListener("blur", () => void saveHeld());
}
