import synchrobeltBelts from "./synchrobelt/belts.json";
import synchrobeltLengths from "./synchrobelt/lengths.json";
import synchrobeltLimits from "./synchrobelt/limits.json";
import synchrobeltPulleys from "./synchrobelt/pulleys.json";
import synchrobeltRatings from "./synchrobelt/ratings.json";
import synchrobeltRules from "./synchrobelt/rules.json";
import synchrobeltService from "./synchrobelt/service.json";
import synchrobeltTolerances from "./synchrobelt/tolerances.json";
import synchrobeltWidthFactors from "./synchrobelt/width-factors.json";
import handbookHtdRatings from "./handbook/htd-ratings.json";
import handbookHtdService from "./handbook/htd-service.json";
import handbookSynchroflexLimits from "./handbook/synchroflex-limits.json";
import handbookSynchroflexRatings from "./handbook/synchroflex-ratings.json";
import handbookSynchroflexService from "./handbook/synchroflex-service.json";
import handbookTolerances from "./handbook/tolerances.json";
import pu22052Ratings from "./pu22052/ratings.json";
import pu22052Service from "./pu22052/service.json";
import isoBelts from "./iso13050/belts.json";
import isoGrooves from "./iso13050/grooves.json";
import isoLengths from "./iso13050/lengths.json";
import isoMeasuring from "./iso13050/measuring.json";
import isoPulleys from "./iso13050/pulleys.json";
import isoTolerances from "./iso13050/tolerances.json";
import supplementFigures from "./supplement/figures.json";
import supplementLengths from "./supplement/lengths.json";
import supplementPulleys from "./supplement/pulleys.json";
import beltwrightDuties from "./beltwright/duties.json";
import beltwrightFits from "./beltwright/fits.json";
import type { PrintedTable } from "./types";

/** Every table, by id. */
export const PRINTED: Record<string, PrintedTable> = {
  ...synchrobeltBelts,
  ...synchrobeltLengths,
  ...synchrobeltLimits,
  ...synchrobeltPulleys,
  ...synchrobeltRatings,
  ...synchrobeltRules,
  ...synchrobeltService,
  ...synchrobeltTolerances,
  ...synchrobeltWidthFactors,
  ...handbookHtdRatings,
  ...handbookHtdService,
  ...handbookSynchroflexLimits,
  ...handbookSynchroflexRatings,
  ...handbookSynchroflexService,
  ...handbookTolerances,
  ...pu22052Ratings,
  ...pu22052Service,
  ...isoBelts,
  ...isoGrooves,
  ...isoLengths,
  ...isoMeasuring,
  ...isoPulleys,
  ...isoTolerances,
  ...supplementFigures,
  ...supplementLengths,
  ...supplementPulleys,
  ...beltwrightDuties,
  ...beltwrightFits,
};
