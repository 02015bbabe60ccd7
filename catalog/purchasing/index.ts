import type { Volume } from "../types";
import tables from "./tables.json";

export const purchasing: Volume = {
  tables,
  sources: {
    "gates-blog": {
      name: "Gates engineers' blog (2010)",
      citation: "Gates, Belts and Applications blog, HTD Does Not Stand for Synchronous, 1 November 2010",
    },
    "gates-carbon": {
      name: "Gates Poly Chain GT Carbon manual (2012)",
      citation: "Gates, Poly Chain GT Carbon Drive Design Manual 17595, 2012 (its contents page only)",
    },
    "gt4-news": { name: "Trade news of GT4", citation: "Trade news that quotes Gates on PowerGrip GT4 (second-hand)" },
    "optibelt-2019": {
      name: "Optibelt compact catalogue (2019)",
      citation: "Optibelt, Compact Catalogue Power Transmission, 2019",
    },
    "conti-2011": {
      name: "ContiTech price list (2011)",
      citation: "ContiTech, Price List Industry, WT 8004, May 2011",
    },
    "continental-2015": {
      name: "Continental catalogue (2015)",
      citation: "ContiTech, Power Transmission Products 2015 Full Line Catalog (its contents page only)",
    },
    "megadyne-2006": { name: "Megadyne products guide (2006)", citation: "Megadyne, Products Guide, 2006" },
    nopscadlib: { name: "NopSCADlib", citation: "NopSCADlib, pulley table of a CAD library of bought parts" },
    recalc: { name: "ReCalc", citation: "ReCalc, vendor data of robotics parts (the RT25 pitch only; second-hand)" },
  },
};
