// The front door for a comparison: one profile in each range that rates it, on the same 1:1 drive.
import { attempt, unavailable } from "../base/problem";
import type { UnitSystem } from "../base/units";
import type { Drive } from "../engineering/drive";
import { geometryOnBelt } from "../engineering/geometry";
import { sectionsOf } from "../engineering/rating/sections";
import { ratingOf } from "../engineering/sizing";
import { Columns, columnsOf, type ResultTable } from "../presenting/table";
import { entry } from "./answer";
import { requireProfile, type Query } from "./lookups";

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
  const sections = sectionsOf(query.catalogue, profile);
  const rates = (width: number): boolean =>
    sections.every(
      ({ rater }) => rater.ratedWidths.some((w) => w <= width) && rater.ratedWidths.some((w) => w >= width),
    );
  const width = (query.belt ?? query.pulley)?.width ?? sections[0]?.rater.stockWidths.find(rates);
  if (!width) throw unavailable(`No source rates the profile ${profile.name}.`);
  const teeth = query.pulley?.teeth ?? Math.max(USUAL_TEETH, ...sections.map(({ rater }) => rater.minTeeth));
  const geometry = entry(geometryOnBelt)(
    profile.pitch,
    teeth,
    teeth,
    query.belt?.length ?? USUAL_LENGTH * teeth * profile.pitch,
  );
  const columns = new Columns(
    [
      ...columnsOf({ speed: ["Speed", "rpm"] }),
      ...sections.map(({ range }) => ({ id: range.name, label: range.title, unit: "kW" })),
    ],
    system,
  );
  return {
    drives: sections.map((section) => ({ section, geometry, width, sides: 1 })),
    fastest: Math.max(...SPEEDS),
    table: columns.table(
      SPEEDS.map((rpm) => [
        rpm,
        ...sections.map((section) => attempt(() => entry(ratingOf)(section, geometry, rpm, width))),
      ]),
    ),
  };
}
