import { tidy } from "../../base/format";
import { unitIn } from "../../base/units";
import type { Voice } from "../../base/voice";

/** A value to try, rounded to the side on which it still works. A metric one is rounded already. */
export function safely(value: number, metric: string, way: "up" | "down", { system }: Voice): number {
  const [, size] = unitIn(system, metric);
  if (size === 1) return value;
  const scale = Math.max(100, 10 ** (2 - Math.floor(Math.log10(value / size))));
  return Math[way === "up" ? "ceil" : "floor"](tidy((scale * value) / size)) / scale;
}
