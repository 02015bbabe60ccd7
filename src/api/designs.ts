// The front door for designing a two-pulley drive, and for mending one that fails.
import { Voice } from "../base/voice";
import { design, type Design } from "../engineering/design/design";
import { fixesFor } from "../engineering/design/fix";
import type { Evaluation } from "../engineering/drive";
import { Catalogue } from "../parts/catalogue";
import { PriceList } from "../parts/priceList";
import { designTable } from "../presenting/designs";
import type { ResultTable } from "../presenting/table";
import { fixText } from "../presenting/wording/design";
import type { Grid } from "../reading/cell";
import { readOptions, type OptionsInput } from "../reading/options";
import { readDuty, requestOf, type DutyInput } from "../reading/request";
import { designOptions } from "../reading/requestOptions";
import { readStock } from "../reading/stock/stock";
import { entry, inUnits } from "./answer";

export type { Design } from "../engineering/design/design";
export { fixesFor, strongerBelt, type Fix } from "../engineering/design/fix";
export { everySection } from "../engineering/design/request";
export { designTable } from "../presenting/designs";
export type { DutyInput } from "../reading/request";
export { designOptions };

/** A range of designations or a price list: as cells, or already read. */
export type StockInput = Grid | PriceList | null;

export const stockOf = (catalogue: Catalogue, stock?: StockInput): PriceList | undefined =>
  stock instanceof PriceList ? stock : readStock(catalogue, stock);

/** Ranked drives for a duty. The options are those of DESIGN. */
export const designDrives = entry(
  (catalogue: Catalogue, input: DutyInput<unknown>, options?: OptionsInput, stock?: StockInput): Design[] => {
    const duty = readDuty(catalogue, input);
    const given = readOptions(options, designOptions(catalogue));
    return inUnits(given.units, () => design(requestOf(catalogue, duty, given, stockOf(catalogue, stock))));
  },
);

/** What DESIGN gives. */
export function designsTable(...[catalogue, input, options, stock]: Parameters<typeof designDrives>): ResultTable {
  const designs = designDrives(catalogue, input, options, stock);
  const { units, columns } = readOptions(options, designOptions(catalogue));
  return designTable(designs, units, columns);
}

/** The smallest change that makes a failing drive pass, in words. */
export const suggestionFor = (evaluation: Evaluation, say: Voice): string =>
  fixText(evaluation, fixesFor(evaluation, 1)[0], say);
