import type { Volume } from "../types";
import drives from "./drives.json";
import energy from "./energy.json";

export const retrofit: Volume = {
  tables: { ...drives, ...energy },
  sources: {
    "optibelt-v": {
      name: "Optibelt V-belt manual",
      citation: "Arntz Optibelt, Technical Manual for V-Belt Drives (undated text copy)",
    },
    "optibelt-usa": {
      name: "Optibelt USA catalog",
      citation: "Optibelt USA, Industrial Power Transmission Catalog, 2013",
    },
    "bando-usa": { name: "Bando USA", citation: "Bando USA, Industrial Power Transmission Products (undated)" },
    "contitech-v": {
      name: "ContiTech V-belt guide",
      citation: "Continental ContiTech, V-Belts Installation Guide (an excerpt)",
    },
    renold: { name: "Renold catalogue", citation: "Renold, Transmission Chain catalogue, Russian edition" },
    "doe-2012": {
      name: "US DOE (2012)",
      citation:
        "US Department of Energy, Motor Systems Tip Sheet 5: Replace V-Belts with Notched or Synchronous Belt Drives, 2012",
    },
    "doe-earlier": {
      name: "US DOE, earlier edition",
      citation: "US Department of Energy, Replace V-Belts with Cogged or Synchronous Belt Drives (an excerpt)",
    },
    "eu-fans": { name: "EU Regulation 327/2011", citation: "Commission Regulation (EU) No 327/2011, Annex II" },
    "eu-motors": { name: "EU Regulation 2019/1781", citation: "Commission Regulation (EU) 2019/1781, consolidated" },
  },
};
