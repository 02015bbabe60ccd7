import { equivalentsTable } from "../src/api/equivalents";
import { PARTSLIST } from "../src/api/listParts";
import { readStock } from "../src/api/stock";
import { catalogueOf, gridOf, singles, spill } from "./cells";
import { listResults } from "./listResults";

/**
 * One list to order from for many drives: each different belt, pulley, bush and key, less what is on hand.
 * @customfunction PARTSLIST
 * @param list A range with headings, as for CHECK, or a list with the results of DESIGNLIST or RETROFIT beside it.
 * @param [options] Text or a two-column range. Bores and keys need the shafts, or motor=auto.
 * @param [stock] Your price list: a range with headings, such as Part, Price and On hand.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function partsList(
  list: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return listResults(PARTSLIST, list, options, ratings, stock);
}

/**
 * Table of the belts whose makers say that they run on a belt's pulleys, strongest first, with ratings in kW.
 * @customfunction EQUIVALENTS
 * @param belt A designation with its width, as text, such as "1200-8M-30".
 * @param z1 Number of teeth on the driver pulley.
 * @param z2 Number of teeth on the driven pulley.
 * @param rpm Speed of the driver in rpm.
 * @param [options] Text or a two-column range.
 * @param [stock] Your price list: a range with headings, such as Part and Price.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function equivalents(
  belt: unknown[][],
  z1: unknown[][],
  z2: unknown[][],
  rpm: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return spill(() => {
    const catalogue = catalogueOf(ratings);
    const settings = { options: gridOf(options), stock: readStock(catalogue, gridOf(stock)) };
    return equivalentsTable(catalogue, singles({ belt, z1, z2, rpm }), settings);
  });
}
