// One duty of a list.
import { show } from "../../base/format";
import { Problem } from "../../base/problem";
import { gearedDown } from "../../engineering/gearbox";
import { BUILT_IN, perCatalogue } from "../../parts/catalogue";
import { serviceOption } from "../duty";
import type { OptionValues } from "../options";
import { parseNumber } from "../number";
import { readBore, readLength } from "../read";
import type { DesignDuty } from "../request";
import { designOptions, type DesignOptions } from "../requestOptions";
import { unread } from "./causes";
import { DUTY_FIELDS, FIELDS, fieldsNamed, optionFields, type FieldEntry } from "./fields";
import { GEARBOX_OPTION, GEARBOX_REMEDY, gearboxIn, type Gearbox } from "./gearbox";
import { optionsIn, powerIn, serviceIn } from "./load";
import type { Cells } from "./place";
import type { RowReader } from "./row";
import { schemaOf } from "./schema";
import { driverSpeed, outputSpeed } from "./speeds";
import { SURVEY_OPTIONS } from "./survey";

/** Only a heading that says "teeth" fixes a pulley. */
const chosenTeeth = (entry: FieldEntry): FieldEntry => ({ ...entry, bearsOut: () => false });

/** The columns that steer a search: one for each option of a design that has headings. */
const SEARCH_FIELDS = {
  ...fieldsNamed("range"),
  centreSlack: {
    label: "Centre tolerance, as a length",
    dimension: "length",
    keys: "",
    withUnit: "centre tol",
  } satisfies FieldEntry,
  ...optionFields(designOptions(BUILT_IN)),
};

export const DESIGN_SCHEMA = schemaOf({
  fields: Object.assign(
    { ...fieldsNamed("tag", "profile"), z1: chosenTeeth(FIELDS.z1), z2: chosenTeeth(FIELDS.z2) },
    fieldsNamed("gearRatio", "gearbox"),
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
  gearbox: GEARBOX_OPTION,
  ...SURVEY_OPTIONS,
}));
export type DesignListOptions = OptionValues<ReturnType<typeof designListOptions>>;

export interface ListedDuty {
  duty: DesignDuty;
  /** The row's own, and else the list's. */
  options: DesignOptions;
}

/** A reduction of less than this share of the gearbox's cannot take the gearbox in, and is the belt's own. */
const TAKES_IN = 0.9;

/** The part of a duty that is left to the belt. A gearbox that may stand on either side is put before it. */
function beltsShare(reader: RowReader, cells: Cells, { duty, options }: ListedDuty, gearbox: Gearbox): ListedDuty {
  const { ratio, said } = gearbox;
  const isBeltsOwn = duty.rpm / duty.rpm2 < TAKES_IN * ratio;
  const hasSpeed = reader.place("rpm2")?.isEmpty(cells) === false;
  const place = gearbox.place ?? (isBeltsOwn && hasSpeed ? "after" : undefined);
  const rpm = place === "after" ? duty.rpm : duty.rpm / ratio;
  const reduction = duty.rpm / duty.rpm2 / (isBeltsOwn && !(hasSpeed && place === "before") ? 1 : ratio);
  const taken = `${said}, so the belt is designed from ${show(rpm)} to ${show(rpm / reduction)} rpm`;
  if (place) reader.remarks.push(`${taken}.`);
  else reader.warnings.push(`${taken}, as if the gearbox stood before it. ${GEARBOX_REMEDY}`);
  return {
    duty: { ...duty, rpm, rpm2: rpm / reduction },
    options: place === "after" ? options : gearedDown({ ...options, motor: options.motor ?? "auto" }, ratio),
  };
}

/** Throws a Problem when the row cannot be read. */
export function readListedDuty(reader: RowReader<"centreSlack">, cells: Cells, list: DesignListOptions): ListedDuty {
  const readers = designOptions(reader.catalogue);
  const rpm = driverSpeed(reader, cells);
  const gearbox = gearboxIn(reader, cells, list, rpm);
  const rpm2 = outputSpeed(reader, cells, rpm, gearbox?.ratio);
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

  const options = Object.assign({}, optionsIn(reader, cells, readers, list, service), { count: 1 });
  // A centre tolerance is in per cent unless its cell or its heading gives a length.
  const slack = reader.optional(cells, "centreSlack", (cell, name, notation) =>
    parseNumber(String(cell))?.unit === ""
      ? { length: readBore(cell, name, notation) }
      : readers.centreTol(cell, name, notation),
  );
  if (slack !== undefined) options.centreTol = slack;
  const listedDuty = { duty: { power, rpm, rpm2, centre, service }, options };
  return gearbox && !gearbox.allowedFor ? beltsShare(reader, cells, listedDuty, gearbox) : listedDuty;
}
