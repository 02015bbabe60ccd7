import type { Volume } from "../types";
import { ERRATA } from "./errata";
import belts from "./belts.json";
import lengths from "./lengths.json";
import limits from "./limits.json";
import pulleys from "./pulleys.json";
import ratings from "./ratings.json";
import rules from "./rules.json";
import service from "./service.json";
import tolerances from "./tolerances.json";
import widthFactors from "./width-factors.json";

export const synchrobelt: Volume = {
  tables: {
    ...belts,
    ...lengths,
    ...limits,
    ...pulleys,
    ...ratings,
    ...rules,
    ...service,
    ...tolerances,
    ...widthFactors,
  },
  errata: ERRATA,
};
