import { outlineTable } from "../src/api/pulleys";
import { gridOf, single, spill } from "./cells";

/**
 * Points round a pulley, for a chart or a CAD curve: anticlockwise, with a groove centred on +y. PULLEY says how sure the outline is; for 2GT, 3GT and 5GT it is an approximation.
 * @customfunction OUTLINE
 * @param profile Tooth profile such as "8M" or "T5".
 * @param teeth Number of teeth on the pulley.
 * @param [options] Text or a two-column range.
 */
export function outline(profile: unknown[][], teeth: unknown[][], options?: unknown[][]): unknown[][] {
  return spill(() => outlineTable(single(profile, "profile"), single(teeth, "teeth"), gridOf(options)));
}
