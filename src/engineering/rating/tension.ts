// The static tension of the table-rated ranges, each by its maker's rule.
import { at, interpolate, last } from "../../base/lookup";
import { sectionRows } from "../../parts/catalogue";
import { GATES_UNITS } from "../../parts/printedUnits";
import { citeFor } from "../../parts/table";
import { Fault } from "../checks";
import { halfWrapSine } from "../mechanics";
import type { Loading, Rater, Section } from "./section";

export type Tensioning = Pick<Rater, "tension" | "tensionRule" | "tensionNeedsWidth">;

/** How Gates' base tension T_st is made up, in N. */
export interface GatesTension {
  rule: "gates";
  /** The printed constant, and what it multiplies. */
  constant: number;
  of: "power" | "designPower" | "designTorque";
  massFactor: number;
  /** The formula's value, and the least that the width takes. */
  calculated: number;
  least: number;
  /** A new belt is installed at this multiple of T_st, or a little more. */
  newBelt: number;
  source: string;
}

/** The pull of Gates' unit of power at its unit of speed, in its unit of force. */
const PULL_PER_POWER = (1000 * GATES_UNITS.power) / GATES_UNITS.speed / GATES_UNITS.force;

/** Optibelt puts half the shaft load in each span. The handbook's shaft load is the resultant of the spans. */
function byShaftLoad({ catalogue, range }: Section): Tensioning {
  const rules = catalogue.rangeTable(range, "rules");
  const perPull = rules.rule("Shaft load / pull");
  const half = range.tension === "halfShaftLoad";
  return {
    tension: ({ pull, wrap }) => (perPull * pull) / (half ? 2 : 2 * halfWrapSine(wrap)),
    tensionRule: () => ({ rule: half ? "halfShaftLoad" : "shaftLoad", perPull, source: citeFor(range, rules) }),
  };
}

/** The first term of T_st, which each manual writes in its own way, and that term as a share of the pull. */
function loadTerm({
  catalogue,
  range,
}: Section): (service: number) => Pick<GatesTension, "constant" | "of"> & { share: number } {
  const rules = catalogue.rangeTable(range, "rules");
  const perPower = rules.findRule("Tension · speed / power");
  if (perPower) return () => ({ constant: perPower, of: "power", share: perPower / PULL_PER_POWER });
  const perDesignPower = rules.findRule("Tension · speed / design power");
  if (perDesignPower) {
    const share = perDesignPower / PULL_PER_POWER;
    return (service) => ({ constant: perDesignPower, of: "designPower", share: share * service });
  }
  const [usual, lightly] = [
    rules.rule("Tension · diameter / design torque"),
    rules.rule("The same, with a low service factor"),
  ];
  const low = rules.rule("A service factor is low under");
  return (service) => {
    const constant = service < low ? lightly : usual;
    return { constant, of: "designTorque", share: (constant * service) / 2 };
  };
}

function byGates(section: Section): Tensioning {
  const rows = sectionRows(section, "tension");
  const column = (heading: string): number[] => rows.map((row) => row.number(heading));
  const [widths, massFactors, leasts] = [column("Width (mm)"), column("m"), column("Least tension (lbf)")];
  const newBelt = section.catalogue.rangeTable(section.range, "rules").rule("New belt, least");
  const source = at(rows, 0).cite();
  const term = loadTerm(section);

  function tensionRule({ pull, service, speed, width }: Loading): GatesTension {
    if (width === undefined) throw new Fault("input", { cause: "tensionNeedsWidth", section });
    const listed = Math.min(Math.max(width, at(widths, 0)), last(widths));
    const massFactor = interpolate(widths, massFactors, listed);
    const { constant, of, share } = term(service);
    const calculated = share * pull + massFactor * (speed / GATES_UNITS.speed) ** 2 * GATES_UNITS.force;
    const least = interpolate(widths, leasts, listed) * GATES_UNITS.force;
    return { rule: "gates", constant, of, massFactor, calculated, least, newBelt, source };
  }

  return {
    tensionNeedsWidth: true,
    tensionRule,
    tension(loading) {
      const { calculated, least } = tensionRule(loading);
      return newBelt * Math.max(calculated, least);
    },
  };
}

export const tensioningOf = (section: Section): Tensioning =>
  section.range.tension === "gates" ? byGates(section) : byShaftLoad(section);
