import type { Volume } from "../types";
import running from "./running.json";
import surroundings from "./surroundings.json";

export const environment: Volume = {
  tables: { ...surroundings, ...running },
  sources: {
    "gates-industrial": {
      name: "Gates industrial catalogue (2007)",
      citation: "Gates, catalogue of industrial belts E14/20054, Russian edition, 2007",
    },
    "mitsubishi-melfa": {
      name: "Mitsubishi MELFA RV-FR manual",
      citation: "Mitsubishi Electric, MELFA RV-FR manual (an excerpt; second-hand, as its settings for Gates' meter)",
    },
    iko: {
      name: "IKO Mechatronics catalogue",
      citation: "IKO Nippon Thompson, Mechatronics Series General Catalog, CAT-1580E",
    },
  },
};
