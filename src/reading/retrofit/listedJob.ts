// What one row of a plant asks of its replacement.
import { quote } from "../../base/format";
import { attempt, badInput, Problem } from "../../base/problem";
import { gearedDown } from "../../engineering/gearbox";
import { drivenOf } from "../../engineering/retrofit/machine";
import { ADJUSTMENT, type OldDrive } from "../../engineering/retrofit/old";
import type { Job } from "../../engineering/retrofit/replace";
import { hoursADay } from "../../engineering/retrofit/saving";
import type { Machine } from "../../parts/machines";
import type { PriceList } from "../../parts/priceList";
import { unread } from "../lists/causes";
import { optionsIn, powerIn, serviceIn } from "../lists/load";
import type { Cells } from "../lists/place";
import { countIn } from "../lists/quantity";
import { hoursIn, readHoursPerWeek, readHoursPerYear } from "../lists/running";
import { headingText } from "../lists/vocabulary";
import { readMachine } from "../machines";
import { readHours, readLength } from "../read";
import { requestOf } from "../request";
import { sameCurrency } from "../stock/money";
import { rowOptions, type RetrofitOptions } from "./fields";
import type { OldReader } from "./listedBelt";
import { oldDriveIn } from "./listedDrive";
import type { Adjustment } from "./options";
import type { WrittenBelt } from "./vBelt";

export interface ListedJob extends Job {
  /** What the row calls its machine. */
  title: string;
  /** How many drives the row stands for. */
  quantity: number;
}

/** The machines that a row's own words name: its machine column first, and else its description or its tag. */
function machinesNamed(reader: OldReader, cells: Cells): Machine[] {
  function named(cell: unknown): Machine[] {
    const machine = typeof cell === "string" && cell !== "" && attempt(() => readMachine(reader.catalogue, cell, ""));
    return !machine || machine instanceof Problem ? [] : [machine];
  }
  const machines = (["machine", "description"] as const).flatMap((field) => named(reader.cell(cells, field)));
  return machines.length > 0 ? machines : named(reader.tag(cells));
}

function noService(reader: OldReader, cells: Cells): Problem {
  const place = reader.place("description") ?? reader.place("machine") ?? reader.place("service");
  const words = place && !place.isEmpty(cells) && String(cells[place.index]);
  const start = words ? `${place.name}, ${quote(words)}, names no machine that we know.` : "No machine is named.";
  return unread(
    words ? "unreadable" : "blank",
    place?.name ?? "Machine",
    `${start} The new drive needs a machine, such as "centrifugal fan", or a service factor.`,
  );
}

/** The row's own limits win over `adjust`. */
function travelIn(reader: OldReader, cells: Cells, centre: number, adjust: Adjustment = { perCent: ADJUSTMENT }) {
  const slack = "length" in adjust ? adjust.length : (centre * adjust.perCent) / 100;
  const minCentre = reader.optional(cells, "minCentre", readLength) ?? Math.max(0, centre - slack);
  const maxCentre = reader.optional(cells, "maxCentre", readLength) ?? centre + slack;
  if (minCentre > maxCentre)
    throw badInput((say) => `The least centre, ${say.mm(minCentre)}, is more than the greatest, ${say.mm(maxCentre)}.`);
  return { minCentre, maxCentre };
}

/** Beside V-belts, "Qty" often counts the belts. It counts drives only where the belts are counted elsewhere. */
function quantityIn(reader: OldReader, cells: Cells, { belt }: OldDrive): number {
  const [name = "", quantity] = [reader.place("quantity")?.name, countIn(reader.cell(cells, "quantity"))];
  if (quantity === 1 || belt.kind !== "V-belt" || /drives/i.test(name) || (belt.count && belt.count !== quantity))
    return quantity;
  reader.remarks.push(
    `${name}, ${quantity}, may count belts, so the row counts as one drive. Head it "No. of drives" if it counts those.`,
  );
  return 1;
}

const WEEKS = 52;

/** The hours count for the saving even beside a factor, which needs none. */
function withHours(reader: OldReader, cells: Cells, options: RetrofitOptions): RetrofitOptions {
  const hours = hoursIn(reader, cells, reader.optional(cells, "hours", readHours)) ?? options.hours;
  const [aYear, aWeek] = [
    attempt(() => reader.optional(cells, "hoursPerYear", readHoursPerYear)),
    attempt(() => reader.optional(cells, "hoursPerWeek", readHoursPerWeek)),
  ];
  const own = typeof aYear === "number" ? aYear : typeof aWeek === "number" ? aWeek * WEEKS : undefined;
  return Object.assign({}, options, { hours, hoursPerYear: own ?? options.hoursPerYear });
}

/** Holds each tariff to the currency of the price list, or else of the first tariff, since they are added up. */
export function oneCurrency(stock?: PriceList): (job: Job) => void {
  let first = stock?.goods.currency;
  return ({ use: { tariff } }) => {
    const { currency } = tariff ?? {};
    if (!currency || sameCurrency((first ??= currency), currency)) return;
    throw unread(
      "conflict",
      "Tariff",
      `The tariff is in ${currency}, but other prices are in ${first}. Use one currency.`,
    );
  };
}

/** Throws a Problem when the row cannot be read. */
export function jobIn(
  reader: OldReader,
  cells: Cells,
  belt: WrittenBelt,
  list: RetrofitOptions,
  stock?: PriceList,
): ListedJob {
  const { catalogue } = reader;
  const [listed, named] = [serviceIn(reader, cells), machinesNamed(reader, cells)];
  const service = (listed instanceof Problem ? undefined : listed) ?? list.service ?? named[0];
  const options = withHours(reader, cells, optionsIn(reader, cells, rowOptions(catalogue), list));
  const { old, rpm, gearbox, gearing } = oldDriveIn(reader, cells, belt, options);
  const power = powerIn(reader, cells, rpm, old.speed.value * gearing, gearbox);
  if (service === undefined) throw listed instanceof Problem ? listed : noService(reader, cells);

  const hours = options.hours ?? (options.hoursPerYear && hoursADay(options.hoursPerYear));
  const duty = { power, rpm: rpm / gearing, rpm2: old.speed.value, centre: old.centre.value, service };
  const travel = travelIn(reader, cells, old.centre.value, options.adjust);
  const atPulley = gearing !== 1 ? gearedDown({ motor: "auto" as const, ...options }, gearing) : options;
  const request = requestOf(
    catalogue,
    duty,
    Object.assign({}, atPulley, travel, { hours, rank: "best", count: 1 } as const),
    stock,
  );
  const isOwn = typeof service === "object" && !(listed instanceof Problem);
  const driven = drivenOf(isOwn ? [service, ...named] : named);
  const title = headingText(reader.cell(cells, "description")) || headingText(reader.cell(cells, "machine"));
  return { old, driven, request, title: title.slice(0, 80), use: options, quantity: quantityIn(reader, cells, old) };
}
