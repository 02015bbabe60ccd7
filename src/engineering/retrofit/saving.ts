// The energy that a timing belt saves over a V-belt, after the US Department of Energy's tip sheet.
import { at, interpolate, last } from "../../base/lookup";
import { perCatalogue, type Catalogue } from "../../parts/catalogue";
import type { Motor } from "../../parts/motors";

/** What is known of how a drive is used. `load` and `motorEfficiency` are in per cent. */
export interface Use {
  hoursPerYear?: number;
  /** A day. */
  hours?: number;
  load?: number;
  motorEfficiency?: number;
  tariff?: Tariff;
}

/** The price of a kWh. */
export interface Tariff {
  price: number;
  currency?: string;
}

/** A year's running, with the default of whatever was not given. */
export interface Year {
  hours: number;
  /** The working days that were assumed. */
  days?: number;
  load: number;
  motorEfficiency: number;
  /** What the motor draws, in kWh. */
  energy: number;
}

/** In kWh a year. */
export interface Saving {
  likely: number;
  least: number;
  most: number;
  /** What has been taken from the likely saving because the machine runs faster. */
  speedCost: number;
}

/** The load of the tip sheet's example. */
export const USUAL_LOAD = 75;
/** Our figures: a drive that runs all day runs all year, and any other on five days a week. */
export const [EVERY_DAY, WORKING_DAYS] = [365, 260];

/** The hours a day for the service factor, where only those of a year are known. */
export const hoursADay = (hoursPerYear: number): number => Math.min(24, hoursPerYear / WORKING_DAYS);

/** In per cent. */
export const efficienciesIn = perCatalogue((catalogue) => {
  const table = catalogue.table("retrofit.efficiencies");
  return {
    timing: table.rule("Timing belt"),
    likely: table.rule("V-belt"),
    least: table.rule("V-belt, at best"),
    most: table.rule("V-belt, neglected"),
    notchedGain: table.rule("Gain of a notched V-belt"),
  };
});

/** IE3's, in per cent. A driver that is no standard motor is taken to have one of four poles behind it. */
function motorEfficiencyOf(catalogue: Catalogue, power: number, motor?: Motor): number {
  const column = `${motor?.poles ?? 4} poles (%)`;
  const at60 = catalogue.table("retrofit.motors.60Hz");
  const table =
    motor?.standard === "nema" && at60.columns.includes(column) ? at60 : catalogue.table("retrofit.motors.50Hz");
  const powers = table.numbers("Power (kW)");
  return interpolate(powers, table.numbers(column), Math.min(Math.max(power, at(powers, 0)), last(powers)));
}

/** Undefined without hours. `power` is the motor's rated power. */
export function yearOf(catalogue: Catalogue, power: number, use: Use, motor?: Motor): Year | undefined {
  const days = use.hoursPerYear ? undefined : use.hours === 24 ? EVERY_DAY : WORKING_DAYS;
  const hours = days ? use.hours && use.hours * days : use.hoursPerYear;
  if (!hours) return undefined;
  const { load = USUAL_LOAD, motorEfficiency = motorEfficiencyOf(catalogue, power, motor) } = use;
  return { hours, days, load, motorEfficiency, energy: (power * load * hours) / motorEfficiency };
}

/** energy × (1 − old/new × demand). `demand` is the machine's new power over its old; less of it is no saving. */
export function savingOf(catalogue: Catalogue, energy: number, notched: boolean, demand: number): Saving {
  const { timing, likely, least, most, notchedGain } = efficienciesIn(catalogue);
  const saved = (plain: number, share = Math.max(1, demand)): number =>
    energy * (1 - ((plain + (notched ? notchedGain : 0)) / timing) * share);
  return { likely: saved(likely), least: saved(least), most: saved(most), speedCost: saved(likely, 1) - saved(likely) };
}

/** What notched belts on the old sheaves would save over plain ones. */
export function notchedSaving(catalogue: Catalogue, energy: number): number {
  const { likely, notchedGain } = efficienciesIn(catalogue);
  return energy * (1 - likely / (likely + notchedGain));
}
