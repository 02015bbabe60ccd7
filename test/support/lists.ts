import { readFileSync } from "node:fs";
import { fixture } from "./belt";

/** drives.csv as cells. */
export const DRIVES = readFileSync(fixture("drives.csv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)));

/** Its rows' verdicts, which follow from the rating tables. */
export const VERDICTS = ["OK", "FAIL", "OK", "OK", "FAIL", "WARN", "ERROR", "ERROR"];
