// What more money buys: drives that are as good as the first offer in every wish, and easier on the shafts.
import { at, last } from "../../base/lookup";
import { exceeds } from "./bounds";
import { MOST_COST_INDEX, offerOf, type Offer, type Recommendation } from "./recommend";
import { bestWith } from "./search";

/** Each step takes at least this share off the shaft load, so that a plot can tell its points apart. */
const [STEP, MOST_STEPS] = [0.08, 8];

/** The running shaft load of the stage that the driver turns. */
export const shaftLoadOf = ({ stages }: Offer): number => at(stages, 0).runningShaftLoad;

/** Cheapest first. There are none beside two stages, or beside a drive with a warning. */
export function easierDrives({ request, offers }: Recommendation): Offer[] {
  const first = at(offers, 0);
  if (first.stages.length > 1 || first.misses.includes("sound")) return [];
  const easier: Offer[] = [];
  while (easier.length < MOST_STEPS) {
    const most = shaftLoadOf(last([first, ...easier])) * (1 - STEP);
    const found = bestWith(request, {
      met: ({ runningShaftLoad }) => runningShaftLoad <= most,
      ruledOut: ({ shaftLoad }) => exceeds(shaftLoad, most),
    });
    if (!found || found.grade > at(first.stages, 0).grade) break;
    const offer = offerOf([{ request, found }], first);
    if ((offer.costIndex ?? Infinity) > MOST_COST_INDEX) break;
    easier.push(offer);
  }
  return easier;
}
