import type { Source } from "./types";

/** The publications that figures come from, apart from those that a volume names itself. */
export const SOURCES: Record<string, Source> = {
  synchrobelt: {
    name: "ContiTech Synchrobelt (2002)",
    citation: "ContiTech, CONTI SYNCHROBELT Synchronous Drive Belts, 2002",
  },
  handbook: {
    name: "Synchroflex and HTD handbook",
    citation:
      "A distributor's technical section on Synchroflex and HTD timing belts (undated; the copy names no publisher)",
  },
  pu22052: {
    name: "22052 sheet",
    citation: "Technical information for toothed belts 22052 and 22057 (undated; the copy names no publisher)",
  },
  iso13050: { name: "ISO 13050:1999", citation: "ISO 13050:1999, Curvilinear toothed synchronous belt drive systems" },
  "optibelt-manual": {
    name: "Optibelt technical manual",
    citation: "Optibelt, Technical Manual: Rubber Timing Belt Drives (undated text copy)",
  },
  "optibelt-range": {
    name: "Optibelt product range",
    citation: "Optibelt, industry product range list (undated text copy)",
  },
  mulco: { name: "Mulco catalogue", citation: "Mulco, SYNCHROFLEX and BRECOFLEX catalogue (undated text copy)" },
  sati: { name: "SATI catalogue", citation: "SATI, general catalogue (undated text copy)" },
  "gates-via-everycalc": {
    name: "Gates, quoted by EveryCalc",
    citation: "Gates light power and precision manual, as quoted by the EveryCalc calculator",
  },
  "freecad-gears": { name: "freecad.gears", citation: "freecad.gears, timing pulley profile table" },
  "gb-11362": {
    name: "GB/T 11362, quoted",
    citation: "GB/T 11362-2008, as quoted in the notes of a public belt calculator (the XXH pitch only)",
  },
  beltwright: { name: "Beltwright", citation: "Beltwright's own fits and judgements, described in its methods page" },
};
