// The front door for the drive to order.
import { plainVoice } from "../base/voice";
import { recommend, type Recommendation } from "../engineering/design/recommend";
import { Catalogue } from "../parts/catalogue";
import { recommendationTable } from "../presenting/recommend";
import type { ResultTable } from "../presenting/table";
import { readOptions, type OptionsInput } from "../reading/options";
import { readDuty, requestOf, type DutyInput } from "../reading/request";
import { recommendOptions } from "../reading/requestOptions";
import { entry, inUnits } from "./answer";
import { stockOf, type StockInput } from "./designs";

export { offerOn, type ChosenStage } from "../engineering/design/choice";
export type { Offer, Recommendation } from "../engineering/design/recommend";
export { easierDrives, shaftLoadOf } from "../engineering/design/tradeOffs";
export { LAYSHAFT_NOTE, recommendationTable, whyFirst } from "../presenting/recommend";
export { recommendOptions };

/** The few drives to choose from for a duty. The options are those of RECOMMEND. */
export const recommendDrives = entry(
  (catalogue: Catalogue, input: DutyInput<unknown>, options?: OptionsInput, stock?: StockInput): Recommendation => {
    const duty = readDuty(catalogue, input);
    const given = readOptions(options, recommendOptions(catalogue));
    return inUnits(given.units, () =>
      recommend(requestOf(catalogue, duty, { ...given, rank: "best" }, stockOf(catalogue, stock)), given),
    );
  },
);

/** What RECOMMEND gives. */
export function recommendTable(...[catalogue, input, options, stock]: Parameters<typeof recommendDrives>): ResultTable {
  const recommendation = recommendDrives(catalogue, input, options, stock);
  return recommendationTable(recommendation, plainVoice(readOptions(options, recommendOptions(catalogue)).units));
}
