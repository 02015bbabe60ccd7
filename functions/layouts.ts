import { explained } from "../src/api/explained";
import { layOutBelt, layoutBeltsTable } from "../src/api/layouts";
import { catalogueOf, gridOf, single, spill } from "./cells";

/**
 * A belt round up to 50 pulleys and idlers, a row per pulley; headings give the units. An open belt is clamped at
 * its first and last rows, which have no teeth or diameter.
 * @customfunction LAYOUT
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param pulleys A heading row, then a row per pulley in order of travel: x and y in mm, teeth or diameter in mm,
 * side, and optionally name, rpm and power in kW.
 * @param [options] Text or a two-column range.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function layout(
  profile: unknown[][],
  pulleys: unknown[][],
  options?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return spill(() =>
    explained(
      gridOf(options),
      (rest) => layOutBelt(catalogueOf(ratings), single(profile, "profile"), gridOf(pulleys), rest).table,
    ),
  );
}

/**
 * Table of the stock belts that a movable pulley's travel allows, with its position on each, in mm.
 * @customfunction LAYOUTBELTS
 * @param profile Tooth profile such as "T10", with its range as in "pu22052:T10", or a pitch in mm.
 * @param pulleys A heading row, then a row per pulley in order of travel: x and y in mm, teeth or diameter in mm,
 * side, and optionally name, rpm and power in kW.
 * @param options Text or a two-column range. move is required.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function layoutBelts(
  profile: unknown[][],
  pulleys: unknown[][],
  options: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return spill(() =>
    layoutBeltsTable(catalogueOf(ratings), single(profile, "profile"), gridOf(pulleys), gridOf(options)),
  );
}
