// The allowable pulls that some makers print for each width, beside their tables of power.
import { at, interpolate } from "../../base/lookup";
import { sectionRows } from "../../parts/catalogue";
import type { Limit, Section } from "./section";

/** Below this speed the maker allows a greater pull. */
const SLOW_RPM = 100;

/** Below the narrowest that is printed, the lesser of its share and of the line through the first two. */
function pullAt(widths: readonly number[], pulls: readonly number[], width: number): number {
  const [narrowest, least] = [at(widths, 0), at(pulls, 0)];
  if (width >= narrowest) return interpolate(widths, pulls, width);
  const slope = (at(pulls, 1) - least) / (at(widths, 1) - narrowest);
  return Math.min((least * width) / narrowest, least - slope * (narrowest - width));
}

/** The limits at a speed, with that for starting when asked. */
export function allowablePulls(
  section: Section,
  ratedWidths: readonly number[],
): ((rpm: number, starting: boolean) => Limit[]) | undefined {
  const rows = sectionRows(section, "pulls");
  if (rows.length === 0) return undefined;
  const column = (heading: string): number[] => rows.map((row) => row.number(heading));
  const limit = (load: Limit["load"], heading: string): Limit => ({
    check: "workingTension",
    load,
    factored: false,
    scale: 1,
    curve: ratedWidths.map((width) => pullAt(column("Width (mm)"), column(heading), width)),
    source: at(rows, 0).cite(),
  });
  const slowly = `Pull below ${SLOW_RPM} rpm (N)`;
  const [running, slow, start] = [limit("running", "Pull (N)"), limit("running", slowly), limit("starting", slowly)];
  return (rpm, starting) => [rpm < SLOW_RPM ? slow : running, ...(starting ? [start] : [])];
}
