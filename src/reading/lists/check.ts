// One existing drive of a list.
import { Problem } from "../../base/problem";
import type { Load } from "../../engineering/drive";
import { perCatalogue } from "../../parts/catalogue";
import { loadOf, type GivenDrive } from "../drive";
import { DUTY_OPTIONS, readFactorOrMachine } from "../duty";
import type { OptionValues } from "../options";
import { readRange } from "../profile";
import { readLength, readRpm, readTeeth, readTorque, readUnits, within } from "../read";
import { readListedBelt } from "./belt";
import { RowReader, type Cells } from "./row";
import { SURVEY_OPTIONS } from "./survey";

/** An option holds for the rows that do not give their own value. */
export const checkOptions = perCatalogue((catalogue) => ({
  service: within(catalogue, readFactorOrMachine),
  range: within(catalogue, readRange),
  units: readUnits,
  ...DUTY_OPTIONS,
  ...SURVEY_OPTIONS,
}));
export type CheckOptions = OptionValues<ReturnType<typeof checkOptions>>;

export interface ListedDrive {
  given: GivenDrive;
  load: Load;
  measured?: number;
  /** Why the row's machine gave no service factor. */
  unknownMachine?: Problem;
}

/** Throws a Problem when the row cannot be read. */
export function readListedDrive(reader: RowReader, cells: Cells, options: CheckOptions): ListedDrive {
  const { choice, belt } = readListedBelt(reader, cells, options.range);
  const z1 = reader.required(cells, "z1", readTeeth);
  const z2 = reader.required(cells, "z2", readTeeth);
  const rpm = reader.required(cells, "rpm", readRpm);
  const power = reader.power(cells, rpm);
  const startTorque = reader.optional(cells, "startTorque", readTorque) ?? options.startTorque;
  const measured = reader.optional(cells, "centre", readLength);

  // Beside a column of factors, or with one for the whole list, "Machine" may hold no more than the plant's names.
  const listed = reader.service(cells);
  if (listed instanceof Problem && !reader.place("service") && !options.service) throw listed;
  const service = (listed instanceof Problem ? undefined : listed) ?? options.service;
  const duty = typeof service === "object" ? reader.duty(cells, options) : {};
  return {
    given: { choice, z1, z2, belt },
    load: loadOf({ power, rpm, service }, { ...duty, startTorque }),
    measured,
    unknownMachine: listed instanceof Problem && !service ? listed : undefined,
  };
}
