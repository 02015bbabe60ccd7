// One profile in each range that rates it, on the same 1:1 drive.
import { ratingOf, type Drive } from "../../src/engineering/drive";
import { geometryOnBelt } from "../../src/engineering/geometry";
import { attempt, unavailable } from "../../src/base/problem";
import { sectionsOf } from "../../src/engineering/rating/sections";
import { Columns, type ResultTable, type UnitSystem } from "../../src/presenting/table";
import { requireProfile, type Query } from "./query";

const SPEEDS = [100, 500, 1000, 1500, 2000, 3000, 4000];
const USUAL_TEETH = 30;
/** The belt's teeth for each tooth of a pulley, when no belt is named. */
const USUAL_LENGTH = 5;

export interface Comparison {
  drives: Drive[];
  fastest: number;
  table: ResultTable;
}

export function comparisonFor(query: Query, system: UnitSystem): Comparison {
  const { profile } = requireProfile(query);
  const sections = sectionsOf(profile);
  const rates = (width: number): boolean =>
    sections.every(
      ({ rater }) => rater.ratedWidths.some((w) => w <= width) && rater.ratedWidths.some((w) => w >= width),
    );
  const width = query.belt?.width ?? sections[0]?.rater.stockWidths.find(rates);
  if (!width) throw unavailable(`No source rates the profile ${profile.name}.`);
  const teeth = query.teeth ?? USUAL_TEETH;
  const geometry = geometryOnBelt(
    profile.pitch,
    teeth,
    teeth,
    query.belt?.length ?? USUAL_LENGTH * teeth * profile.pitch,
  );
  const columns = new Columns(["Speed (rpm)", ...sections.map(({ range }) => `${range.name} (kW)`)], system);
  return {
    drives: sections.map((section) => ({ section, geometry, width, sides: 1 })),
    fastest: Math.max(...SPEEDS),
    table: columns.table(
      SPEEDS.map((rpm) => [rpm, ...sections.map((section) => attempt(() => ratingOf(section, geometry, rpm, width)))]),
    ),
  };
}
