// What the makers of the table-rated ranges recommend: least pulleys and idlers, and where life is short.
import { at, firstAtLeast, last, position } from "../../base/lookup";
import { sectionRows } from "../../parts/catalogue";
import { GATES_UNITS } from "../../parts/printedUnits";
import { pitchDiameter } from "../../parts/profiles";
import { citeFor } from "../../parts/table";
import type { Finding } from "../checks";
import { RatingGrid, recommendedTeeth } from "./grid";
import { outliers } from "./outliers";
import { NO_FINDINGS, type BendingRules, type Rater, type Section } from "./section";

type Warning = (teeth: number, rpm: number) => Finding | undefined;

function smallPulley(section: Section): Warning | undefined {
  const { catalogue, range } = section;
  const owner = catalogue.findRange(range.leastPulleysOf) ?? range;
  const rows = [...sectionRows({ ...section, range: owner }, "minPulleys")].reverse();
  if (rows.length === 0) return undefined;
  const column = (heading: string): number[] => rows.map((row) => row.number(heading));
  return recommendedTeeth(column("Speed (rpm)"), column("Teeth"), citeFor(range, at(rows, 0).table));
}

/** A rating is shaded when a cell that it rests on is. The smaller pulley's column always has the more shading. */
function shading(section: Section, { speeds, teeth: columns }: RatingGrid): Warning | undefined {
  const rows = sectionRows(section, "shaded");
  if (rows.length === 0) return undefined;
  const clearSpeeds = columns.map((teeth) => {
    const row = rows.find((shaded) => shaded.number("Teeth") === teeth);
    if (!row) return undefined;
    const [first, end] = [speeds.indexOf(row.number("From (rpm)")), speeds.indexOf(row.number("To (rpm)"))];
    return { upTo: speeds[first - 1] ?? 0, from: speeds[end + 1] ?? Infinity };
  });
  const source = at(rows, 0).cite();
  return (teeth, rpm) => {
    const clear = clearSpeeds[firstAtLeast(columns, teeth + 1) - 1];
    const speed = rpm * Math.max(1, teeth / last(columns));
    if (!clear || speed <= clear.upTo || speed >= clear.from) return undefined;
    return { check: "shadedRating", severity: "warn", source, section, teeth, rpm };
  };
}

/** A card's figure that is a little high for its neighbours is accepted, but a rating that rests on it is in doubt. */
function doubtfulFigures(grid: RatingGrid): Warning | undefined {
  const figures = grid.figures.map((row) => row.map((figure) => figure || null));
  const high = outliers({ speeds: [...grid.speeds], columns: [...grid.teeth], figures }, grid.unit).filter(
    ({ ratio }) => ratio > 1,
  );
  if (high.length === 0) return undefined;
  return (teeth, rpm) => {
    const [row, column] = [
      position(grid.speeds, grid.rpmFor({ teeth, rpm })),
      position(grid.teeth, grid.teethFor({ teeth })),
    ];
    const doubt = high.find(
      (one) => Math.abs((one.row ?? NaN) - row) < 1 && Math.abs((one.column ?? NaN) - column) < 1,
    );
    if (!doubt) return undefined;
    const cell = { rpm: at(grid.speeds, doubt.row ?? 0), teeth: at(grid.teeth, doubt.column ?? 0), width: grid.width };
    return { check: "doubtfulFigure", severity: "warn", source: grid.table.cite, ...cell, ratio: doubt.ratio };
  };
}

/** `grids` are the section's tables, narrowest first. */
export function warningsOf(section: Section, grids: readonly RatingGrid[]): Rater["warnings"] {
  const warnings = [
    smallPulley(section),
    shading(section, at(grids, 0)),
    ...(section.range.card ? grids.map(doubtfulFigures) : []),
  ].filter((one) => !!one);
  return (teeth, rpm) => {
    let found = NO_FINDINGS;
    for (const warning of warnings) {
      const finding = warning(teeth, rpm);
      if (finding) found = [...found, finding];
    }
    return found;
  };
}

/** The makers give an idler's size in mm, in inches, or as that of a pulley with so many teeth. */
export function bendingOf(section: Section): BendingRules | undefined {
  const row = sectionRows(section, "idlers")[0] ?? sectionRows(section, "minPulleys")[0];
  if (!row) return undefined;
  const diameter = (name: string): number | undefined => {
    const [inches, teeth] = [row.optional(`${name} (in)`), row.optional(`${name} (teeth)`)];
    return (
      row.optional(`${name} (mm)`) ??
      (inches ? inches * GATES_UNITS.length : teeth && pitchDiameter(section.profile.pitch, teeth))
    );
  };
  return {
    binding: false,
    idlerTeeth: row.optional("Idler teeth"),
    insideIdler: diameter("Inside idler"),
    backIdler: diameter("Back idler"),
    leastWrap: section.catalogue.rangeTable(section.range, "rules").findRule("Least wrap"),
    basis: row.cite(),
  };
}
