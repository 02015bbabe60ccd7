// The two systems that results are shown in. Past the readers, every number is metric.
export const INCH = 25.4;
export const HORSEPOWER = 0.7457;
export const POUND_FORCE = 4.4482216152605;
export const POUND = 0.45359237;

export type UnitSystem = "metric" | "inch";

/** For each metric unit that has one: the inch unit, and its size in the metric one. */
const INCH_UNITS = new Map<string, [string, number]>([
  ["mm", ["in", INCH]],
  ["kW", ["hp", HORSEPOWER]],
  ["N", ["lbf", POUND_FORCE]],
  ["Nm", ["lbf·in", (POUND_FORCE * INCH) / 1000]],
  ["Nm/rad", ["lbf·in/rad", (POUND_FORCE * INCH) / 1000]],
  ["m/s", ["ft/min", (12 * INCH) / 60_000]],
  ["m/s²", ["ft/s²", (12 * INCH) / 1000]],
  ["N/mm", ["lbf/in", POUND_FORCE / INCH]],
  ["kg·cm²", ["lb·in²", POUND * (INCH / 10) ** 2]],
  ["kg", ["lb", POUND]],
  ["kg/m", ["lb/ft", POUND / ((12 * INCH) / 1000)]],
]);

/** The unit that stands for a metric one in a system, and its size in the metric one. */
export const unitIn = (system: UnitSystem, unit: string): [string, number] =>
  (system === "inch" && INCH_UNITS.get(unit)) || [unit, 1];
