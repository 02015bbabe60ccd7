// One list to order from, for some named drives.
import type { UnitSystem } from "../base/units";
import { plainVoice } from "../base/voice";
import type { Evaluation } from "../engineering/drive";
import { Order } from "../engineering/purchasing/order";
import type { PriceList } from "../parts/priceList";
import { MOST_NAMED, type SummaryPart } from "../presenting/overview";
import { orderLine, orderParts } from "../presenting/purchasing/order";

export { ORDER_WORDS } from "../presenting/purchasing/order";

/** A drive that has no `evaluation` is not complete. */
export interface NamedDrive {
  name: string;
  evaluation?: Evaluation;
}

/** In one line, and as the parts of a sheet. */
export function partsOfDrives(
  drives: readonly NamedDrive[],
  stock?: PriceList,
  system?: UnitSystem,
): { line: string; parts: SummaryPart[]; isWhole: boolean } {
  const order = new Order(stock, MOST_NAMED);
  drives.forEach(({ name, evaluation }, index) => order.add({ index, tag: name, quantity: 1, evaluation }));
  return {
    line: orderLine(order),
    parts: orderParts(order, plainVoice(system)),
    isWhole: order.counted.rows === drives.length,
  };
}
