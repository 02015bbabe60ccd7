// The units that makers print their figures in, as multiples of ours.
import type { RatingUnit } from "../../catalog/types";
import { HORSEPOWER, INCH, POUND_FORCE } from "../base/units";

export const KILOWATTS: Partial<Record<RatingUnit, number>> = { kW: 1, W: 0.001, hp: HORSEPOWER };
export const NEWTON_METRES: Partial<Record<RatingUnit, number>> = { Nm: 1, "lbf·in": (POUND_FORCE * INCH) / 1000 };

/** Gates writes lengths in inches, forces in lbf, power in hp, and belt speed S in thousands of ft/min. */
export const GATES_UNITS = { length: INCH, force: POUND_FORCE, power: HORSEPOWER, speed: (12 * INCH) / 60 };
