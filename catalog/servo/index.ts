import type { Volume } from "../types";
import limits from "./limits.json";

export const servo: Volume = {
  tables: limits,
  sources: {
    yaskawa: { name: "Yaskawa Junma catalogue", citation: "Yaskawa, Junma series catalogue, pp. 36 and 38" },
    panasonic: { name: "Panasonic MINAS-BL", citation: "Panasonic, MINAS-BL, Selecting motor capacity" },
    parker: {
      name: "Parker and Schneider",
      citation: "Parker, knowledge base, Inertia Ratio; Schneider Electric, glossary, Inertia",
    },
    "gates-light-power": {
      name: "Gates Light Power and Precision, second-hand",
      citation:
        "Gates, Light Power and Precision Drive Design Manual, pp. 59 and 65, second-hand from a project's notes",
    },
  },
};
