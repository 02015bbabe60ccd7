// The front door for a search of the catalogue: what it asks for, and the table that answers it.
import { attempt, badInput, Problem, unavailable } from "../base/problem";
import type { UnitSystem } from "../base/units";
import type { ProfileChoice } from "../engineering/rating/section";
import type { Belt } from "../parts/belt";
import { Catalogue } from "../parts/catalogue";
import { stockPulleys } from "../parts/pulleys";
import { listedLengths } from "../parts/stock";
import { catalogTable } from "../presenting/datasheets/catalog";
import { pulleySheet } from "../presenting/datasheets/pulley";
import { toleranceSheet } from "../presenting/datasheets/tolerance";
import type { Step } from "../presenting/steps";
import { Columns, type ResultTable } from "../presenting/table";
import { readDesignation } from "../reading/designation/parse";
import { rangeFor } from "../reading/drive";
import { parseNumber } from "../reading/number";
import { choose, readProfile } from "../reading/profile";
import { readLength, readTeeth } from "../reading/read";
import { unitFactor } from "../reading/units";
import { entry } from "./answer";

export interface Query {
  catalogue: Catalogue;
  choice?: ProfileChoice;
  belt?: Belt;
  /** A size is looked for as a length and as a number of teeth, unless its unit tells which. */
  length?: number;
  teeth?: number;
}

function sizeIn(text: string): Pick<Query, "length" | "teeth"> | undefined {
  const unit = parseNumber(text)?.unit;
  if (unit === undefined || (unit && !unitFactor("teeth", unit) && (unit === "M" || !unitFactor("length", unit))))
    return undefined;
  const [length, teeth] = [readLength, readTeeth].map((read) => attempt(() => read(text, "The size")));
  if (length instanceof Problem && teeth instanceof Problem) throw length;
  return {
    length: length instanceof Problem ? undefined : length,
    teeth: teeth instanceof Problem ? undefined : teeth,
  };
}

/** Reads a designation, a profile, a size, or a pulley such as "P30-8M". */
export function readQuery(catalogue: Catalogue, typed: string): Query {
  const text = typed.trim();
  if (text === "") return { catalogue };
  const choice = attempt(() => readProfile(catalogue, text));
  if (!(choice instanceof Problem) && choice.profile.style !== "bare") return { catalogue, choice };
  const [, teeth, rest] = /^P\s*(\d+)[\s-]+(.+?)(?:[\s-]+\d+)?$/i.exec(text) ?? [];
  if (rest) return { catalogue, choice: readProfile(catalogue, rest), teeth: readTeeth(teeth, "The pulley's teeth") };
  const size = sizeIn(text);
  if (size) return { catalogue, ...size };
  const belt = readDesignation(catalogue, text, "The search");
  return { catalogue, choice: choose(catalogue, belt.profile, rangeFor(catalogue, belt)), belt, length: belt.length };
}

/** Belts this near to a length are shown with it. */
const NEAR = 0.03;

function narrowed(name: string, table: ResultTable, { length, teeth, belt }: Query): ResultTable {
  const [headings = [], ...rows] = table;
  const byTeeth = teeth !== undefined && (name === "lengths" || name === "pulleys");
  const byLength = length !== undefined && name === "lengths";
  if (!byTeeth && !byLength) return table;
  const miss = (row: ResultTable[number]): number =>
    byTeeth && row[headings.indexOf("Teeth")] === teeth
      ? NEAR
      : Math.abs(Number(row[headings.indexOf("Length (mm)")]) / (length ?? NaN) - 1);
  const nearest = rows.filter((row) => belt || miss(row) <= NEAR).sort((a, b) => miss(a) - miss(b));
  if (nearest.length === 0) throw unavailable("Nothing of that size is listed.");
  return [headings, ...(belt ? nearest.slice(0, 7) : nearest)];
}

export function tableFor(name: string, query: Query, system: UnitSystem): ResultTable {
  const table = narrowed(name, entry(catalogTable)(query.catalogue, name, query.choice), query);
  const [headings = [], ...rows] = table;
  // A source's own tables stay in the units that it prints.
  return ["lengths", "pulleys", "widths", "profiles"].includes(name)
    ? new Columns(headings.map(String), system).table(rows)
    : table;
}

export function requireProfile({ choice }: Query): ProfileChoice {
  if (choice) return choice;
  throw badInput("Search for a profile or a belt first, such as 8M or 1000 H 100.");
}

/** The tolerances of the belt searched for. For a profile alone, those of its shortest and narrowest belt. */
export function toleranceSteps(query: Query): Step[] {
  const choice = requireProfile(query);
  const { profile } = choice;
  const length = query.belt?.length ?? listedLengths(choice)[0]?.length;
  const width = query.belt?.width ?? choice.section?.rater.stockWidths[0];
  if (!length || !width) throw badInput("Search for a whole designation with its width, such as 1200-R8M-30.");
  return toleranceSheet(choice, { profile, length, width, sides: query.belt?.sides ?? 1 });
}

/** The data sheet of the pulley searched for. For a profile alone, that of its smallest stock pulley. */
export function pulleySteps(query: Query): Step[] {
  const choice = requireProfile(query);
  const teeth = query.teeth ?? stockPulleys(choice)[0];
  if (!teeth) throw badInput(`Search for a pulley by its teeth, such as P30-${choice.profile.name}.`);
  return pulleySheet(choice, teeth, query.belt?.width);
}
