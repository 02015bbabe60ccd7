// One duty of a list.
import { show } from "../../base/format";
import { badInput, Problem } from "../../base/problem";
import type { Request } from "../../engineering/design/request";
import type { Belt } from "../../parts/belt";
import { perCatalogue } from "../../parts/catalogue";
import { readFactorOrMachine } from "../duty";
import type { OptionValues } from "../options";
import { readLength, readPercent, readRpm, within, type Reader } from "../read";
import { designOptions, requestOf, type DesignOptions } from "../request";
import { RowReader, type Cells } from "./row";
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
  "speedTol",
  "centreTol",
  "rank",
  "parts",
  "startTorque",
] as const;

/** Excel stores a cell shown as 2% as 0.02, and nothing tells that from a tolerance of 0.02 per cent. */
const readTolerance: Reader<number> = (cell, name, notation) => {
  if (typeof cell !== "number" || cell <= 0 || cell > 0.25) return readPercent(cell, name, notation);
  throw badInput(
    `${name} is ${cell}, which could mean ${show(cell * 100)} or ${cell} per cent. Write ${show(cell * 100)}, or the text "${cell} %".`,
  );
};

/** Throws a Problem when the row cannot be read. */
export function readListedDuty(
  reader: RowReader,
  cells: Cells,
  options: DesignListOptions,
  stock?: readonly Belt[],
): Request {
  const readers = designOptions(reader.catalogue);
  const rpm1 = reader.required(cells, "rpm", readRpm);
  const power = reader.power(cells, rpm1);
  const rpm2 = reader.required(cells, "rpm2", readRpm);
  const centre = reader.required(cells, "centre", readLength);
  const listed = reader.service(cells);
  const service = (listed instanceof Problem ? undefined : listed) ?? options.service;
  if (service === undefined) {
    const name = reader.place("service")?.name ?? reader.place("machine")?.name;
    throw listed instanceof Problem
      ? listed
      : badInput(`${name} is blank; a design needs a service factor or a machine.`);
  }

  const own: DesignOptions = { ...options, count: 1 };
  if (typeof service === "object") Object.assign(own, reader.duty(cells, options));
  for (const name of OPTION_COLUMNS) {
    const value = reader.optional<unknown>(cells, name, name.endsWith("Tol") ? readTolerance : readers[name]);
    if (value !== undefined) Object.assign(own, { [name]: value });
  }
  return requestOf(reader.catalogue, { power, rpm: rpm1, rpm2, centre, service }, own, stock);
}
