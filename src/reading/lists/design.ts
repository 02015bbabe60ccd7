// One duty of a list.
import { show } from "../../base/format";
import { Problem } from "../../base/problem";
import { perCatalogue } from "../../parts/catalogue";
import { readFactorOrMachine } from "../duty";
import type { OptionValues } from "../options";
import { parseNumber } from "../number";
import { readBore, readLength, within, type Reader } from "../read";
import { designOptions, type DesignDuty, type DesignOptions } from "../request";
import { unread } from "./causes";
import { loadOptionsIn, powerIn, serviceIn } from "./load";
import type { Cells } from "./place";
import type { RowReader } from "./row";
import { driverSpeed, outputSpeed } from "./speeds";
import { SURVEY_OPTIONS } from "./survey";

/** An option holds for the rows that do not give their own value. */
export const designListOptions = perCatalogue((catalogue) => ({
  service: within(catalogue, readFactorOrMachine),
  ...designOptions(catalogue),
  ...SURVEY_OPTIONS,
}));
export type DesignListOptions = OptionValues<ReturnType<typeof designListOptions>>;

const OPTION_COLUMNS = [
  "profile",
  "range",
  "minDia1",
  "maxDia1",
  "minDia2",
  "maxDia2",
  "maxWidth",
  "rank",
  "parts",
  "z1",
  "z2",
] as const;

/** Excel stores a cell shown as 2% as 0.02, and nothing tells that from a tolerance of 0.02 per cent. */
const inPerCent =
  <T>(read: Reader<T>): Reader<T> =>
  (cell, name, notation) => {
    if (typeof cell !== "number" || cell <= 0 || cell > 0.25) return read(cell, name, notation);
    throw unread(
      "ambiguous",
      name,
      `${name} is ${cell}, which could mean ${show(cell * 100)} or ${cell} per cent. Write ${show(cell * 100)}, or the text "${cell} %".`,
    );
  };

/** A centre tolerance is in per cent unless its cell or its heading gives a length. */
function centreTolIn(reader: RowReader, cells: Cells): DesignOptions["centreTol"] {
  const { centreTol: read } = designOptions(reader.catalogue);
  const readSlack: typeof read = (cell, name, notation) =>
    parseNumber(String(cell))?.unit === "" ? { length: readBore(cell, name, notation) } : read(cell, name, notation);
  return reader.optional(cells, "centreSlack", readSlack) ?? reader.optional(cells, "centreTol", inPerCent(read));
}

export interface ListedDuty {
  duty: DesignDuty;
  /** The row's own, and else the list's. */
  options: DesignOptions;
}

/** Throws a Problem when the row cannot be read. */
export function readListedDuty(reader: RowReader, cells: Cells, list: DesignListOptions): ListedDuty {
  const readers = designOptions(reader.catalogue);
  const rpm = driverSpeed(reader, cells);
  const rpm2 = outputSpeed(reader, cells, rpm);
  const power = powerIn(reader, cells, rpm, rpm2);
  const centre = reader.required(cells, "centre", readLength);
  const listed = serviceIn(reader, cells);
  const service = (listed instanceof Problem ? undefined : listed) ?? list.service;
  if (service === undefined) {
    const name = reader.place("service")?.name ?? reader.place("machine")?.name;
    throw listed instanceof Problem
      ? listed
      : unread("blank", name, `${name} is blank; a design needs a service factor or a machine.`);
  }

  // A spread that then gains keys would give each row's options a shape of their own, which is slow to read.
  const options: DesignOptions = Object.assign({}, list, loadOptionsIn(reader, cells, service, list), {
    speedTol: reader.optional(cells, "speedTol", inPerCent(readers.speedTol)) ?? list.speedTol,
    centreTol: centreTolIn(reader, cells) ?? list.centreTol,
    count: 1,
  });
  for (const name of OPTION_COLUMNS) {
    const value = reader.optional<unknown>(cells, name, readers[name]);
    if (value !== undefined) Object.assign(options, { [name]: value });
  }
  return { duty: { power, rpm, rpm2, centre, service }, options };
}
