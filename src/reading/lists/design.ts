// One duty of a list.
import { Problem } from "../../base/problem";
import { BUILT_IN, perCatalogue } from "../../parts/catalogue";
import { serviceOption } from "../duty";
import type { OptionValues } from "../options";
import { parseNumber } from "../number";
import { readBore, readLength } from "../read";
import { designOptions, type DesignDuty, type DesignOptions } from "../request";
import type { Dimension } from "../units";
import { unread } from "./causes";
import { DUTY_FIELDS, FIELDS, fieldsNamed, optionFields, type FieldEntry } from "./fields";
import { optionsIn, powerIn, serviceIn } from "./load";
import type { Cells } from "./place";
import type { RowReader } from "./row";
import { schemaOf } from "./schema";
import { driverSpeed, outputSpeed } from "./speeds";
import { SURVEY_OPTIONS } from "./survey";

const limit = (label: string, dimension: Dimension, keys: string): FieldEntry => ({ label, dimension, keys });

/** Only a heading that says "teeth" fixes a pulley. */
const chosenTeeth = (entry: FieldEntry): FieldEntry => ({ ...entry, bearsOut: () => false });

/** The columns that steer a search: one for each option of a design that has headings. */
export const SEARCH_FIELDS = {
  ...fieldsNamed("range"),
  centreSlack: { ...limit("Centre tolerance, as a length", "length", ""), withUnit: "centre tol" },
  ...Object.assign(
    {
      minDia1: limit("Least driver diameter", "length", "min dia 1"),
      maxDia1: limit("Greatest driver diameter", "length", "max dia 1"),
      minDia2: limit("Least driven diameter", "length", "min dia 2"),
      maxDia2: limit("Greatest driven diameter", "length", "max dia 2"),
      maxWidth: limit("Greatest width", "length", "max width, max belt width"),
      speedTol: limit("Speed tolerance", "percent", "speed tol, 2 speed tol"),
      centreTol: limit("Centre tolerance", "percent", "centre tol"),
      rank: { label: "Ranking", keys: "rank by", weak: "rank", read: designOptions(BUILT_IN).rank },
      parts: { label: "Parts", keys: "", weak: "part", read: designOptions(BUILT_IN).parts },
    },
    optionFields(designOptions(BUILT_IN)),
  ),
};

export const DESIGN_SCHEMA = schemaOf({
  fields: Object.assign(
    { ...fieldsNamed("tag", "profile"), z1: chosenTeeth(FIELDS.z1), z2: chosenTeeth(FIELDS.z2) },
    DUTY_FIELDS,
    fieldsNamed("centre"),
    SEARCH_FIELDS,
  ),
  needs: [["power", "torque", "torque2"], ["rpm", "poles"], ["rpm2", "ratio"], ["centre"]],
});

/** An option holds for the rows that do not give their own value. */
export const designListOptions = perCatalogue((catalogue) => ({
  service: serviceOption(catalogue),
  ...designOptions(catalogue),
  ...SURVEY_OPTIONS,
}));
export type DesignListOptions = OptionValues<ReturnType<typeof designListOptions>>;

export interface ListedDuty {
  duty: DesignDuty;
  /** The row's own, and else the list's. */
  options: DesignOptions;
}

/** Throws a Problem when the row cannot be read. */
export function readListedDuty(reader: RowReader<"centreSlack">, cells: Cells, list: DesignListOptions): ListedDuty {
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

  const options = { ...optionsIn(reader, cells, readers, list, service), count: 1 };
  // A centre tolerance is in per cent unless its cell or its heading gives a length.
  const slack = reader.optional(cells, "centreSlack", (cell, name, notation) =>
    parseNumber(String(cell))?.unit === ""
      ? { length: readBore(cell, name, notation) }
      : readers.centreTol(cell, name, notation),
  );
  if (slack !== undefined) options.centreTol = slack;
  return { duty: { power, rpm, rpm2, centre, service }, options };
}
