// Parallel keys, and the keyways that they need in a hub or a bush.
import { tidy } from "../base/format";
import { SLACK } from "../base/lookup";
import { INCH, type UnitSystem } from "../base/units";
import { perCatalogue, type Catalogue } from "./catalogue";

/** In mm, for an inch shaft too. */
export interface Key {
  system: UnitSystem;
  width: number;
  height: number;
  /** As its table gives it: above the top of the bore for a metric key, and at the keyway's side for an inch one. */
  hubDepth: number;
  /** From the bottom of the bore to the top of the keyway, which is what is drawn and measured. */
  overKeyway: number;
  basis: string;
}

/** An inch size, written in mm to one decimal, is off by up to this much. */
const INCH_ROUNDING = 0.03;

const sixteenths = (shaft: number): number => (Math.round((16 * shaft) / INCH) * INCH) / 16;

/** A shaft of whole sixteenths is an inch shaft, unless it is also of whole millimetres. */
const shaftSystem = (shaft: number): UnitSystem =>
  !Number.isInteger(tidy(shaft)) && Math.abs(shaft - sixteenths(shaft)) < INCH_ROUNDING ? "inch" : "metric";

function metricKey(catalogue: Catalogue, shaft: number): Key | undefined {
  const row = catalogue.table("fit.keys.metric").band(shaft);
  if (!row) return undefined;
  const [width, height] = [row.number("Width (mm)"), row.number("Height (mm)")];
  const hubDepth = row.number("Depth in the hub (mm)");
  return { system: "metric", width, height, hubDepth, overKeyway: tidy(shaft + hubDepth), basis: row.cite() };
}

function inchKey(catalogue: Catalogue, shaft: number): Key | undefined {
  // The first row has no lower end. No key is given for a shaft too thin for the least metric one.
  if (shaft <= Math.min(...catalogue.table("fit.keys.metric").numbers("Over (mm)"))) return undefined;
  const { rows } = catalogue.table("fit.keys.inch");
  const row = rows.find((band) => sixteenths(shaft) <= band.number("Up to (in)") * INCH + SLACK);
  if (!row) return undefined;
  const [width, hubDepth] = [tidy(row.number("Width (in)") * INCH), tidy(row.number("Depth in the hub (in)") * INCH)];
  const overKeyway = (shaft + Math.sqrt(shaft ** 2 - width ** 2)) / 2 + hubDepth;
  return { system: "inch", width, height: width, hubDepth, overKeyway, basis: row.cite() };
}

/** Undefined for a shaft outside the tables. */
export const keyFor = (catalogue: Catalogue, shaft: number): Key | undefined =>
  (shaftSystem(shaft) === "inch" ? inchKey : metricKey)(catalogue, shaft);

/** Whether a shaft leaves a bush too thin for the standard keyway. An inch shaft is judged by the inch bushes. */
export function needsShallowKey(catalogue: Catalogue, bush: string, shaft: number): boolean {
  const [metric] = catalogue.table("fit.bushes.metric").where("Bush", bush);
  const [inch] = catalogue.table("fit.bushes.inch").where("Bush", bush);
  const metricBore = metric && shaft <= metric.number("Largest bore (mm)");
  if (metricBore && (!inch || shaftSystem(shaft) === "metric")) {
    return shaft >= (metric.optional("Shallow keyway from (mm)") ?? Infinity);
  }
  return !!inch && shaft > inch.number("Largest bore with a standard key (in)") * INCH + INCH_ROUNDING;
}

/** The numbers of the taper bushes that a table lists. */
export const bushNumbers = perCatalogue(
  (catalogue) =>
    new Set(catalogue.tablesUnder("fit.bushes").flatMap(({ rows }) => rows.map((row) => row.text("Bush")))),
);

/** Whether a bush is made with that bore. One that no table lists is given the benefit of the doubt. */
export function bushTakes(catalogue: Catalogue, bush: string, shaft: number): boolean {
  const [metric] = catalogue.table("fit.bushes.metric").where("Bush", bush);
  const [inch] = catalogue.table("fit.bushes.inch").where("Bush", bush);
  if (shaft < (metric?.number("Least bore (mm)") ?? 0)) return false;
  if (metric && (!inch || shaftSystem(shaft) === "metric")) return shaft <= metric.number("Largest bore (mm)");
  const largest =
    inch?.optional("Largest bore with a shallow key (in)") ?? inch?.number("Largest bore with a standard key (in)");
  return shaft <= (largest ?? Infinity) * INCH + INCH_ROUNDING;
}
