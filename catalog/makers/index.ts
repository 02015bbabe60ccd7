import type { Volume } from "../types";
import { ERRATA } from "./errata";
import gatesDiameters from "./gates/diameters.json";
import gt2Ratings from "./gates/gt2-ratings.json";
import gt2Rules from "./gates/gt2-rules.json";
import gt3Ratings from "./gates/gt3-ratings.json";
import gt3Rules from "./gates/gt3-rules.json";
import gatesLengths from "./gates/lengths.json";
import polychainAdditions from "./gates/polychain-additions.json";
import polychainRatings from "./gates/polychain-ratings.json";
import polychainRules from "./gates/polychain-rules.json";
import powergripRatings from "./gates/powergrip-ratings.json";
import powergripRules from "./gates/powergrip-rules.json";
import optibeltLengths from "./optibelt/lengths.json";
import omegaHlRatings from "./optibelt/omega-hl-ratings.json";
import omegaHpRatings from "./optibelt/omega-hp-ratings.json";
import omegaRatings from "./optibelt/omega-ratings.json";
import optibeltRules from "./optibelt/rules.json";
import mulcoLengths from "./mulco/lengths.json";
import mulcoLimits from "./mulco/limits.json";
import mulcoRatings from "./mulco/ratings.json";

export const makers: Volume = {
  tables: {
    ...gt2Ratings,
    ...gt2Rules,
    ...gt3Ratings,
    ...gt3Rules,
    ...powergripRatings,
    ...powergripRules,
    ...polychainRatings,
    ...polychainAdditions,
    ...polychainRules,
    ...gatesLengths,
    ...gatesDiameters,
    ...omegaRatings,
    ...omegaHpRatings,
    ...omegaHlRatings,
    ...optibeltRules,
    ...optibeltLengths,
    ...mulcoRatings,
    ...mulcoLimits,
    ...mulcoLengths,
  },
  errata: ERRATA,
  sources: {
    "profile-name": { name: "The profile's name", citation: "The pitch in mm that the names S2M, S3M and S5M state" },
  },
};
