import type { Status } from "./overview";

/** The colours of each status, the same on a sheet, a page and in a file. */
export const VERDICT_LOOKS: Record<Status, { color: string; fill: string }> = {
  OK: { color: "#0e5c0e", fill: "#dff6dd" },
  WARN: { color: "#6b5200", fill: "#fff4ce" },
  FAIL: { color: "#a4262c", fill: "#fde7e9" },
  ERROR: { color: "#ffffff", fill: "#605e5c" },
};
