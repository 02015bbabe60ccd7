// One existing drive of a list.
import { attempt, Problem } from "../../base/problem";
import type { Measured } from "../../engineering/existing";
import type { Load } from "../../engineering/load";
import { beltSpeed } from "../../engineering/mechanics";
import type { Travel } from "../../engineering/spares/reach";
import { perCatalogue } from "../../parts/catalogue";
import { LOAD_OPTIONS, loadOf, type GivenDrive } from "../drive";
import { serviceOption } from "../duty";
import { option, type OptionValues } from "../options";
import { readRange } from "../profile";
import { readBore, readForce, readFrequency, readLength, within } from "../read";
import { COLUMNS_OPTION, UNITS_OPTION } from "../sharedOptions";
import { beltReader, isTimingBelt } from "./belt";
import { DUTY_FIELDS, FIELDS, fieldsNamed } from "./fields";
import { GEARBOX_OPTION, gearboxIn, type Gearbox } from "./gearbox";
import { optionsIn, powerIn, serviceIn } from "./load";
import type { Cells } from "./place";
import { areStock, asDiameters, diametersProblem, vagueNumbers } from "./pulleys";
import { countIn } from "./quantity";
import { compareBeltSpeed, compareSpeeds } from "./repeats";
import type { RowReader } from "./row";
import { schemaOf } from "./schema";
import { driverSpeed } from "./speeds";
import { SURVEY_OPTIONS } from "./survey";

export const CHECK_SCHEMA = schemaOf({
  fields: {
    ...fieldsNamed(
      "tag",
      "belt",
      "grade",
      "profile",
      "pitch",
      "length",
      "beltTeeth",
      "width",
      "z1",
      "z2",
      "dia1",
      "dia2",
    ),
    ...fieldsNamed("beltSpeed", "gearRatio", "gearbox", "measuredFrequency", "measuredTension"),
    ...DUTY_FIELDS,
    rpm2: { ...FIELDS.rpm2, standsIn: true },
    ...fieldsNamed("centre", "minCentre", "maxCentre", "quantity", "beltCount", "range"),
  },
  needs: [
    ["belt", "profile"],
    ["belt", "length", "beltTeeth"],
    ["z1", "dia1"],
    ["z2", "dia2", "ratio"],
    ["rpm", "poles", "rpm2"],
    ["power", "torque", "torque2"],
  ],
  isOurs: isTimingBelt,
  readsDesigns: true,
});

/** An option holds for the rows that do not give their own value. */
export const checkOptions = perCatalogue((catalogue) => ({
  service: serviceOption(catalogue),
  range: option(within(catalogue, readRange), {
    label: "Range",
    meaning: "The range that rates the belts of its profiles, unless their marks speak against it",
    otherwise: "each profile's usual one",
  }),
  units: UNITS_OPTION,
  ...LOAD_OPTIONS,
  gearbox: GEARBOX_OPTION,
  ...SURVEY_OPTIONS,
  columns: COLUMNS_OPTION,
  adjust: option(readBore, {
    label: "Adjustment",
    meaning: "How far each centre can move either way, when spares are sought",
    otherwise: "0",
    dimension: "length",
  }),
}));
export type CheckOptions = OptionValues<ReturnType<typeof checkOptions>>;

/** The load at the motor, and any gearbox. */
export interface ListedLoad {
  load: Load;
  gearbox?: Gearbox;
}

/** Throws a Problem when the row cannot be read. */
export function readListedLoad(
  reader: RowReader,
  cells: Cells,
  { choice, z1, z2 }: GivenDrive,
  options: CheckOptions,
): ListedLoad {
  const rpm = driverSpeed(reader, cells, z2 / z1);
  const gearbox = gearboxIn(reader, cells, options, rpm, z2 / z1);
  compareSpeeds(reader, cells, rpm, { ratio: z2 / z1, source: "the teeth give", gearRatio: gearbox?.ratio });
  compareBeltSpeed(reader, cells, beltSpeed(choice.profile.pitch, z1, rpm), gearbox?.ratio);
  const power = powerIn(reader, cells, rpm, (rpm * z1) / z2, gearbox);

  // Beside a column of factors, or with one for the whole list, "Machine" may hold no more than the plant's names.
  const listed = serviceIn(reader, cells);
  if (listed instanceof Problem && !reader.place("service") && !options.service) throw listed;
  const service = (listed instanceof Problem ? undefined : listed) ?? options.service;
  if (listed instanceof Problem && !service) reader.remarks.push((say) => listed.in(say));
  return { load: loadOf({ power, rpm, service }, optionsIn(reader, cells, LOAD_OPTIONS, options, service)), gearbox };
}

export const measuredIn = (reader: RowReader, cells: Cells): Measured => ({
  centre: reader.optional(cells, "centre", readLength),
  tension: reader.doubtful(cells, "measuredTension", readForce),
  frequency: reader.doubtful(cells, "measuredFrequency", readFrequency),
});

/** How many drives a row stands for. */
export const quantityIn = (reader: RowReader, cells: Cells): number => countIn(reader.cell(cells, "quantity"));

/** Where a drive's centre can go. The row's own limits win over the option `adjust`. */
export const travelIn = (reader: RowReader, cells: Cells, centre: number, { adjust = 0 }: CheckOptions): Travel => ({
  least: reader.optional(cells, "minCentre", readLength) ?? centre - adjust,
  most: reader.optional(cells, "maxCentre", readLength) ?? centre + adjust,
});

const ROWS_JUDGED = 200;

/**
 * The doubt about a list whose vague pulley columns look like diameters more often than like teeth. Its other rows
 * would be misread too, where a diameter happens to be a stock count.
 */
export function diametersDoubt(reader: RowReader, rows: number, options: CheckOptions): string | undefined {
  const { firstRow } = reader.survey;
  const readBelt = beltReader(reader, options.range);
  let [balance, doubt] = [0, undefined as Problem | undefined];
  if (!reader.place("z1")?.column.vague && !reader.place("z2")?.column.vague) return undefined;
  for (let [row, judged] = [firstRow, 0]; row < rows && judged < ROWS_JUDGED; row++) {
    const cells = reader.start(row);
    const numbers = vagueNumbers(reader, cells);
    const listed = numbers.length > 0 && attempt(() => readBelt(cells));
    if (!listed || listed instanceof Problem) continue;
    judged++;
    const teeth = asDiameters(listed.choice, numbers);
    balance += teeth ? 1 : -Number(areStock(listed.choice, numbers));
    doubt ??= teeth && diametersProblem(reader, numbers, teeth);
  }
  return balance > 0 ? doubt?.message : undefined;
}
