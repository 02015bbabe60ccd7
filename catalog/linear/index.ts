import type { Volume } from "../types";
import belts from "./belts.json";
import teeth from "./teeth.json";

export const linear: Volume = {
  tables: { ...belts, ...teeth },
  sources: {
    siegling: {
      name: "Forbo Siegling",
      citation: "Forbo Siegling, Siegling Proposition timing belts: Calculation methods, ref. 202, pp. 2 and 3",
    },
    elatech: { name: "Elatech catalogue", citation: "Elatech, Polyurethane belts, US edition, about 2012" },
    "elatech-other": {
      name: "Elatech, another edition",
      citation: "An AT20 page that names no maker, with Elatech's layout and tooth forces and lower loads (undated)",
    },
    megadyne: {
      name: "Megadyne MEGALINEAR",
      citation: "Megadyne, MEGALINEAR technical handbook, 2026, second-hand from Sparkz400's KinematicsSimulation",
    },
    "gates-tpu": {
      name: "Gates TPU catalogue",
      citation:
        "Gates, Thermoplastic Polyurethane Belt Program, catalogue 20166, 2025, " +
        "second-hand from Sparkz400's KinematicsSimulation",
    },
    "mulco-open": { name: "Mulco belt-pilot", citation: "Mulco, belt-pilot, BRECO open length data pages (undated)" },
    "gates-mectrol": { name: "Gates Mectrol", citation: "Gates Mectrol, Flat Belt Specifications (undated)" },
  },
};
