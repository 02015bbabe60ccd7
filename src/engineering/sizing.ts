// What a drive can carry, and the width that a load needs.
import { at } from "../base/lookup";
import { Fault, type Finding } from "./checks";
import { smallPulley } from "./drive";
import type { Geometry } from "./geometry";
import { demandOf, type Load } from "./load";
import { beltSpeed } from "./mechanics";
import type { Limit, Section } from "./rating/section";
import { leastWidth, narrowestEnough, ratedPull, ratedWidth, strengthAt, widestRated } from "./rating/strength";

function limitsOf(section: Section, geometry: Geometry, rpm: number, starting: boolean): Limit[] {
  const limits = section.rater.limits(smallPulley(geometry, rpm), starting);
  if (typeof limits === "function") throw new Fault("unavailable", { cause: "pastLimit", finding: limits() });
  return limits;
}

/** The kW that a drive can carry, before any service factor. */
export function ratingOf(section: Section, geometry: Geometry, rpm: number, width: number): number {
  const pull = ratedPull(section.rater, limitsOf(section, geometry, rpm, false), ratedWidth(section, width));
  return (pull * beltSpeed(section.profile.pitch, geometry.z1, rpm)) / 1000;
}

/** The least width that carries a load: calculated and unrounded, or the narrowest of the stock widths. */
export function widthFor(section: Section, geometry: Geometry, load: Load, kind: "calculated" | "stock"): number {
  const { rater } = section;
  const demand = demandOf(section, geometry.z1, geometry.z2, load);
  const limits = limitsOf(section, geometry, load.rpm, demand.startPull > 0);
  const width =
    kind === "stock" ? narrowestEnough(rater, limits, demand, rater.stockWidths) : leastWidth(rater, limits, demand);
  if (width < Infinity) return width;
  const rated = widestRated(rater, limits);
  const widest = kind === "stock" ? (rater.stockWidths.filter((listed) => listed <= rated).pop() ?? rated) : rated;
  const findings: Finding[] = [];
  strengthAt(section, smallPulley(geometry, load.rpm), demand, widest, findings);
  const finding = at(
    findings.filter(({ severity }) => severity === "fail"),
    0,
  );
  throw new Fault("unavailable", { cause: "noWidth", section, kind, widest, finding });
}
