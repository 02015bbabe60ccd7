import type { Volume } from "../types";
import { ERRATA } from "./errata";
import htdRatings from "./htd-ratings.json";
import htdService from "./htd-service.json";
import synchroflexLimits from "./synchroflex-limits.json";
import synchroflexRatings from "./synchroflex-ratings.json";
import synchroflexService from "./synchroflex-service.json";
import tolerances from "./tolerances.json";

export const handbook: Volume = {
  tables: {
    ...htdRatings,
    ...htdService,
    ...synchroflexLimits,
    ...synchroflexRatings,
    ...synchroflexService,
    ...tolerances,
  },
  errata: ERRATA,
};
