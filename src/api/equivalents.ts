// The front door for what else runs on a drive's pulleys.
import { quote } from "../base/format";
import { badInput } from "../base/problem";
import { plainVoice } from "../base/voice";
import { equivalentsOf } from "../engineering/purchasing/equivalents";
import type { Catalogue } from "../parts/catalogue";
import type { PriceList } from "../parts/priceList";
import { EQUIVALENT_COLUMNS, equivalentRows } from "../presenting/purchasing/equivalents";
import { Columns, type ResultTable } from "../presenting/table";
import { readDriveBelt } from "../reading/belt";
import { readDesignation } from "../reading/designation/parse";
import { readOptions, type OptionsInput } from "../reading/options";
import { readRpm, readTeeth } from "../reading/read";
import { UNITS_OPTION } from "../reading/sharedOptions";
import { inUnits } from "./answer";

export const EQUIVALENTS_OPTIONS = { units: UNITS_OPTION };

export interface EquivalentsSettings {
  options?: OptionsInput;
  stock?: PriceList;
  /** Round the figures in sentences, and call ranges by their makers' names. */
  plain?: boolean;
  /** What messages call the teeth and the speed, where there is a form. */
  labels?: Record<"z1" | "z2" | "rpm", string>;
}

export function equivalentsTable(
  catalogue: Catalogue,
  given: Record<"belt" | "z1" | "z2" | "rpm", unknown>,
  { options, stock, plain, labels = { z1: "z1", z2: "z2", rpm: "rpm" } }: EquivalentsSettings = {},
): ResultTable {
  const { units } = readOptions(options, EQUIVALENTS_OPTIONS);
  return inUnits(units, (say) => {
    if (!readDesignation(catalogue, given.belt, "belt").width)
      throw badInput(`belt, ${quote(given.belt)}, has no width. Give a whole designation, such as "1200-8M-30".`);
    const { choice, belt } = readDriveBelt(catalogue, given);
    const [z1, z2, rpm] = [
      readTeeth(given.z1, labels.z1),
      readTeeth(given.z2, labels.z2),
      readRpm(given.rpm, labels.rpm),
    ];
    const found = equivalentsOf(catalogue, { ...belt, range: choice.range }, z1, z2, rpm);
    return new Columns(EQUIVALENT_COLUMNS, units).table(equivalentRows(found, stock, plain ? plainVoice(units) : say));
  });
}
