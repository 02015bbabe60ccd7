// A built-in section as a rating card that gives the same ratings.
import { tidy } from "../../base/format";
import { at } from "../../base/lookup";
import type { Card, CardGrid, CardTable } from "../../parts/card";
import { massPerWidth } from "../../parts/figures";
import { stockPulleys } from "../../parts/pulleys";
import { listedLengths, offeredLengths } from "../../parts/stock";
import { Fault } from "../checks";
import { pullOfRating, RatingGrid } from "./grid";
import type { Section } from "./section";
import { ratingTables } from "./sections";
import { LengthFactors, tableWidths } from "./table";

/** A card holds the torque constant below its first row, so the rows that are too coarse to use are left out. */
function usedRows(grid: RatingGrid, columns: readonly number[], figures: RatingGrid["figures"]): CardGrid {
  const first = grid.speeds.indexOf(grid.slowest);
  return {
    speeds: grid.speeds.slice(first),
    columns: [...columns],
    figures: figures.slice(first).map((row) => row.map((figure) => (Number.isNaN(figure) ? null : figure))),
  };
}

function printedTables(section: Section): CardTable[] {
  const widths = tableWidths(section);
  return [...new Set(widths.map(({ grid }) => grid))].map((grid) => {
    const own = widths.filter((one) => one.grid === grid);
    const { width, teeth, figures, additions } = grid;
    return {
      ...usedRows(grid, teeth, figures),
      width,
      widths: own.map((one) => one.width),
      widthFactors: own.map(({ factor }) => factor),
      additions: additions && usedRows(grid, additions.ratios, additions.figures),
    };
  });
}

/** Synchrobelt is rated by a formula that follows its table, so its card has the formula's value in each cell. */
function fittedTable(section: Section): CardTable {
  const { catalogue, range, profile } = section;
  const grid = new RatingGrid(at(ratingTables(section), 0), profile.pitch);
  const factors = catalogue.rangeTable(range, `widthFactors.${profile.name}`);
  const figures = grid.speeds.map((rpm, row) =>
    grid.teeth.map((teeth, column) => {
      const limits = section.rater.limits({ teeth, rpm, teethInMesh: teeth, beltTeeth: Infinity }, false);
      if (typeof limits === "function" || Number.isNaN(grid.figures[row]?.[column])) return NaN;
      return Number((at(limits, 0).scale / pullOfRating(1, grid.unit, profile.pitch, teeth, rpm)).toPrecision(6));
    }),
  );
  return {
    ...usedRows(grid, grid.teeth, figures),
    width: factors.row("Factor", 1).number("Width (mm)"),
    widths: factors.numbers("Width (mm)"),
    widthFactors: factors.numbers("Factor"),
  };
}

/** Bands that do not start at listed belts need a row of their own. */
function lengthFactorsOf(section: Section, lengths?: number[]): Pick<Card, "factorLengths" | "lengthFactors"> {
  const { starts, factors } = new LengthFactors(section);
  const factorLengths = starts.map((teeth) => tidy(teeth * section.profile.pitch));
  return {
    lengthFactors: [...factors],
    factorLengths: String(factorLengths) === String(lengths) ? undefined : factorLengths,
  };
}

export function asCard(section: Section): Card {
  const { catalogue, range, profile, rater } = section;
  if (range.method === "polyurethane") throw new Fault("unavailable", { cause: "noCard", section });
  const fitted = range.method === "synchrobelt";
  const tables = fitted ? [fittedTable(section)] : printedTables(section);
  const sources = ratingTables(section);
  const isListed = listedLengths(section).length > 0;
  const lengths = isListed ? offeredLengths(section, "stock").map(({ length }) => length) : undefined;
  const { width } = at(tables, 0);
  const mass = massPerWidth(section, width);
  const pulleys = stockPulleys(section);
  const places = [...new Set(sources.map(({ printed }) => printed.ref))].join(", ");
  return {
    range: range.name,
    profile: profile.name,
    pitch: profile.pitch,
    source: `${catalogue.sourceName(at(sources, 0).printed.source)}, ${places}`,
    unit: at(sources, 0).printed.unit as Card["unit"],
    tables,
    stockWidths: rater.stockWidths.length < rater.ratedWidths.length ? [...rater.stockWidths] : undefined,
    lengths,
    ...(fitted ? {} : lengthFactorsOf(section, lengths)),
    pulleys: pulleys.length > 0 ? pulleys : undefined,
    mass: mass && Number((mass.value * width).toPrecision(6)),
  };
}
