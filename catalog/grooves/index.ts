import type { Volume } from "../types";
import figures from "./figures.json";
import outlines from "./outlines.json";

export const grooves: Volume = {
  tables: { ...figures, ...outlines },
  sources: {
    "gear-kit": {
      name: "solidcraft-gear-kit",
      citation: "rob089, solidcraft-gear-kit, pulley tables: a second-hand copy of ISO 13050:2022 and DIN 7721-2:1989",
    },
    "pulley-web-app": {
      name: "PulleyWebApp",
      citation:
        "xootme, PulleyWebApp, pulley geometry: a second-hand copy of ISO 13050:2014, ISO 5294:2012 and ISO 17396:2017",
    },
  },
};
