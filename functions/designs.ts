import { recommendTable } from "../src/api/recommend";
import { catalogueOf, gridOf, singles, spill } from "./cells";

/**
 * The drive to order for a duty, and the best of each other kind of belt. Start here: it needs no options.
 * @customfunction RECOMMEND
 * @param power Power to be transmitted in kW, or a power or torque with its unit, such as "3 hp" or "2.4 Nm".
 * @param rpm1 Speed of the driver in rpm.
 * @param rpm2 Wanted output speed in rpm.
 * @param centre Wanted centre distance in mm.
 * @param service Total service factor (no unit, at least 1), or the name of a machine.
 * @param [options] Text or a two-column range: those of DESIGN but rank and columns; stages (auto, 1 or 2), and
 * centre2 in mm for a second stage.
 * @param [stock] A range of belt designations, or a price list with a heading row. Only its parts are used.
 * @param [ratings] A range of your own rating cards, as CARD writes them.
 */
export function recommend(
  power: unknown[][],
  rpm1: unknown[][],
  rpm2: unknown[][],
  centre: unknown[][],
  service: unknown[][],
  options?: unknown[][],
  stock?: unknown[][],
  ratings?: unknown[][],
): unknown[][] {
  return spill(() =>
    recommendTable(
      catalogueOf(ratings),
      singles({ power, rpm1, rpm2, centre, service }),
      gridOf(options),
      gridOf(stock),
    ),
  );
}
