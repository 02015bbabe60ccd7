import type { Erratum } from "../types";

export const ERRATA: Erratum[] = [
  {
    source: "pu22052",
    where: "All four tables, rows 3000 and 3200 rpm",
    printed: "3000, 3200",
    used: "2880, 3000",
    why: "Power divided by torque gives the lower speeds.",
    unsafe: true,
    corrects: {
      "pu22052.ratings.T5": [
        [3000, "Speed (rpm)", 3000, 2880],
        [3200, "Speed (rpm)", 3200, 3000],
      ],
      "pu22052.ratings.T10": [
        [3000, "Speed (rpm)", 3000, 2880],
        [3200, "Speed (rpm)", 3200, 3000],
      ],
      "pu22052.ratings.AT5": [
        [3000, "Speed (rpm)", 3000, 2880],
        [3200, "Speed (rpm)", 3200, 3000],
      ],
      "pu22052.ratings.AT10": [
        [3000, "Speed (rpm)", 3000, 2880],
        [3200, "Speed (rpm)", 3200, 3000],
      ],
    },
  },
  {
    source: "pu22052",
    where: "AT10 at 3400 rpm, power",
    printed: "24.898",
    used: "24.991",
    why: "Torque times speed. The torque runs smoothly with its neighbours.",
    corrects: { "pu22052.ratings.AT10": [[3400, "Power (W/cm)", 24.898, 24.991]] },
  },
  {
    source: "pu22052",
    where: "Worked example, start-up check",
    printed: "27.3 mm, from 3.815 Ncm/cm and no c0",
    used: "17.7 mm, from 8.244 Ncm/cm and c0",
    why: "The check is at standstill, but uses the figure for 2600 rpm, and its formula includes c0. The belt stays 32 mm.",
  },
  {
    source: "pu22052",
    where: "Summary formulas for P and M",
    printed: "cut short",
    used: "times z_k·z_e·b",
    why: "The sheet's own width formula.",
  },
];
