// What replacing one drive saves and costs, and whether that is worth doing.
import type { Job, Replacement } from "./replace";
import { notchedSaving, savingOf, yearOf, type Saving, type Year } from "./saving";

/** Why a drive is not worth converting for its energy, or why that cannot be told. */
export type Objection = "chain" | "plainBelt" | "noHours" | "faster" | "notched" | "small" | "slowPayback";

export interface Gain {
  /** Only a V-belt with hours has these two. */
  year?: Year;
  saving?: Saving;
  /** What notched belts on the old sheaves would save, where its section has them. */
  byNotched?: number;
  /** The saving a year at the tariff. */
  money?: Saving;
  /** The price of the whole drive, and the years in which the likely saving pays it. */
  outlay?: number;
  payback?: number;
  objection?: Objection;
}

/** Our figures: the longest payback in years and, where none is known, the least saving in kWh a year. */
export const [LONGEST_PAYBACK, LEAST_WORTH] = [5, 500];

const atTariff = ({ likely, least, most, speedCost }: Saving, tariff: number): Saving => ({
  likely: likely * tariff,
  least: least * tariff,
  most: most * tariff,
  speedCost: speedCost * tariff,
});

function objectionTo({ likely, speedCost }: Saving, notched: boolean, payback?: number): Objection | undefined {
  // Its least saving is nothing, so no payback can be relied on.
  if (notched) return "notched";
  if (payback !== undefined) return payback > LONGEST_PAYBACK ? "slowPayback" : undefined;
  if (likely >= LEAST_WORTH) return undefined;
  return likely + speedCost >= LEAST_WORTH || likely <= 0 ? "faster" : "small";
}

export function gainOf({ old: { belt }, driven, use, request }: Job, found: Replacement): Gain {
  const { catalogue, load } = request;
  const { price } = found;
  const outlay = price?.without.length === 0 ? price.total : undefined;
  if (belt.kind !== "V-belt") return { outlay, objection: belt.kind === "chain" ? "chain" : "plainBelt" };
  const year = yearOf(catalogue, load.power, use, found.motor);
  if (!year) return { outlay, objection: belt.notched ? "notched" : "noHours" };

  const saving = savingOf(catalogue, year.energy, belt.notched, (1 + found.speedChange / 100) ** driven.exponent);
  const byNotched = !belt.notched && belt.section.notched ? notchedSaving(catalogue, year.energy) : undefined;
  const money = use.tariff ? atTariff(saving, use.tariff.price) : undefined;
  const payback = outlay && money && money.likely > 0 ? outlay / money.likely : undefined;
  const objection = objectionTo(saving, belt.notched, payback);
  return { year, saving, byNotched, money, outlay, payback, objection };
}
