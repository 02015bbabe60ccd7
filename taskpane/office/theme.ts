import { useSyncExternalStore } from "react";

const systemDark = (): MediaQueryList => window.matchMedia("(prefers-color-scheme: dark)");

/** Some versions of Excel give no theme, and some throw when asked for it. */
function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    return undefined;
  }
}

function isDark(): boolean {
  const channels = officeBackground()
    ?.match(/[\da-f]{2}/gi)
    ?.slice(-3);
  if (!channels) return systemDark().matches;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

/** Excel raises no event when its theme changes, so the pane looks again whenever it is returned to. */
function subscribe(changed: () => void): () => void {
  const sources: [EventTarget, string][] = [
    [window, "focus"],
    [document, "visibilitychange"],
    [systemDark(), "change"],
  ];
  for (const [target, event] of sources) target.addEventListener(event, changed);
  return () => sources.forEach(([target, event]) => target.removeEventListener(event, changed));
}

export const useOfficeDark = (): boolean => useSyncExternalStore(subscribe, isDark);
