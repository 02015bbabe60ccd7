import { RETROFIT } from "../src/api/retrofit";
import { listResults } from "./listResults";

/**
 * The timing belt drive that replaces each V-belt or chain in a list, and the energy that it saves. It is advice, and
 * follows the catalogue as that grows.
 * @customfunction RETROFIT
 * @param list A range with headings: belt or chain, both pulleys, speed in rpm, power in kW, and machine or service
 * factor. Centre distance, driven speed and hours are used where it has them.
 * @param [options] Text or a two-column range.
 * @param [stock] A price list with headings, or a range of belt designations. Only its belts are used.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function retrofit(
  list: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return listResults(RETROFIT, list, options, ratings, stock);
}
