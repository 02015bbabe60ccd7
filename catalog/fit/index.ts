import type { Volume } from "../types";
import { ERRATA } from "./errata";
import gatesPulleys from "./gates-pulleys.json";
import hubs from "./hubs.json";
import installation from "./installation.json";
import motors from "./motors.json";
import optibeltPulleys from "./optibelt-pulleys.json";

export const fit: Volume = {
  tables: { ...optibeltPulleys, ...gatesPulleys, ...hubs, ...motors, ...installation },
  errata: ERRATA,
  sources: {
    "gates-gt3": {
      name: "Gates PowerGrip GT3 manual (2014)",
      citation: "Gates Corporation, PowerGrip GT3 Drive Design Manual, 2014",
    },
    "gates-polychain": {
      name: "Gates Poly Chain GT2 manual (2000)",
      citation: "The Gates Rubber Company, Poly Chain GT2 Belt Drives: Drive Design Manual, about 2000",
    },
    "sdp-si": {
      name: "SDP/SI handbook",
      citation:
        "Stock Drive Products / Sterling Instrument, Handbook of Timing Belts, Pulleys, Chains and Sprockets, " +
        "Technical Section (undated; it credits its ratings to Gates)",
    },
    motive: {
      name: "Motive Delphi catalogue",
      citation: "Motive, General Catalogue Delphi Series, rev. 03 (its frames follow IEC 72-1, which was not seen)",
    },
    valiadis: { name: "Valiadis", citation: "Valiadis, Permissible Radial Loads (an excerpt)" },
    abm: { name: "ABM TechLine 1", citation: "ABM Greiffenberger, TechLine 1 Asynchronous Motors (undated)" },
    "key-charts": {
      name: "Keyway charts",
      citation:
        "A keyway sizing chart credited to Martin, 2007, and Engineers Edge's table of metric keys " +
        "(they quote DIN 6885-1 and ISO/R 773, which were not seen)",
    },
  },
};
