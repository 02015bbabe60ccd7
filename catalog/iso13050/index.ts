import type { Volume } from "../types";
import { ERRATA } from "./errata";
import belts from "./belts.json";
import grooves from "./grooves.json";
import lengths from "./lengths.json";
import measuring from "./measuring.json";
import pulleys from "./pulleys.json";
import tolerances from "./tolerances.json";

export const iso13050: Volume = {
  tables: { ...belts, ...grooves, ...lengths, ...measuring, ...pulleys, ...tolerances },
  errata: ERRATA,
};
