import { cardTable } from "../src/api/cards";
import { single, spill } from "./cells";

/**
 * A built-in rating table as a card, to copy, rename and change, and then pass as ratings.
 * @customfunction CARD
 * @param profile Tooth profile such as "8M", with its range as in "omega-hp:8M".
 */
export function card(profile: unknown[][]): unknown[][] {
  return spill(() => cardTable(single(profile, "profile")));
}
