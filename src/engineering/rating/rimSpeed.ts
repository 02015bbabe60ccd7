// The speed that stock pulleys bear. It is the pulley's limit, so it holds whatever belt runs on it.
import type { Sourced } from "../../parts/figures";
import { makerOf } from "../../parts/makers";
import { GATES_UNITS } from "../../parts/printedUnits";
import { citeFor } from "../../parts/table";
import { beltSpeed } from "../mechanics";
import type { Rater, Section } from "./section";

/** In m/s: Gates' figure for its own pulleys, and Optibelt's for cast iron ones. */
function highestRimSpeed(section: Section): Sourced {
  const { catalogue, range } = section;
  const gates = makerOf(section) === "gates";
  const rules = catalogue.table(gates ? "gt3.rules" : "omega.rules");
  const value = gates
    ? (rules.rule("Highest belt speed") / 1000) * GATES_UNITS.speed
    : rules.rule("Highest speed of cast iron pulleys");
  return { value, basis: citeFor(range, rules) };
}

/** A rater that also warns of the pulleys' speed. */
export function withRimSpeed(section: Section, rater: Rater): Rater {
  const { value: allowed, basis: source } = highestRimSpeed(section);
  return {
    ...rater,
    warnings(teeth, rpm, power) {
      const [found, needed] = [rater.warnings(teeth, rpm, power), beltSpeed(section.profile.pitch, teeth, rpm)];
      if (needed <= allowed) return found;
      return [...found, { check: "castIronSpeed", severity: "warn", needed, allowed, unit: "m/s", source }];
    },
  };
}
