import type { Correction, Erratum } from "../types";

/** The speeds of OMEGA 14M HL as printed, each followed by the one that its row belongs to. */
const HL_SPEEDS = [950, 1000, 1200, 1450, 1600, 1800, 2000, 2200, 2400, 2600, 2850, 3000];

export const ERRATA: Erratum[] = [
  {
    source: "sdp-si",
    where: "5GT at 10000 rpm, 28 teeth",
    printed: "55.06",
    used: "55.6",
    why: "The same cell of the tables in Nm, kW and hp.",
    corrects: { "gt2.ratings.5GT.15": [[10000, "28", 55.06, 55.6]] },
  },
  {
    source: "sdp-si",
    where: "3GT length factors",
    printed: "no band from 480 to 564 mm on one page; 1.35 for the last band on the next",
    used: "1.15; 1.40",
    why: "The 2002 printing has the whole series, in even steps.",
  },
  {
    source: "gates-gt3",
    where: "Stock list, 1160-8MGT",
    printed: "1164 mm",
    used: "1160 mm",
    why: "It has 145 teeth.",
  },
  {
    source: "gates-gt3",
    where: "Belt weights for the tension meter",
    printed: "5.8 for 5M and 5.5 for 8M, in g/m with no width",
    used: "the mass in the tension constant m",
    why: "A 5 mm belt cannot outweigh an 8 mm belt of the same width.",
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 14M HL, speeds from 950 rpm",
    printed: "950, 1000, 1200 … 2850",
    used: "1000, 1200, 1450 … 3000",
    why: "Row for row the figures are 1.15 times those of 14M HP at the next speed. As labelled they overrate the belt by up to 18 %.",
    unsafe: true,
    corrects: {
      "omega-hl.ratings.14M.40": HL_SPEEDS.slice(0, -1).map((printed, row): Correction => {
        return [printed, "Speed (rpm)", printed, HL_SPEEDS[row + 1] as number];
      }),
    },
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 14M HP and HL, the rows above 3000 rpm",
    printed: "HP up to 6000 rpm; HL's last two rows",
    used: "not rated",
    why: "The HP rows drop by a tenth at 42 teeth and are irregular after that. HL's are a multiple of them.",
    unsafe: true,
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 14M at 3500 and 4000 rpm",
    printed: "short rows",
    used: "not rated",
    why: "The text copy does not show which pulleys they are for.",
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 14M at 1800 rpm, 80 teeth",
    printed: "43.0",
    used: "41.8",
    why: "The handbook prints the same table with 41.8, which also fits the rows above and below.",
    unsafe: true,
    corrects: { "omega.ratings.14M.40": [[1800, "80", 43, 41.8]] },
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 8M HP at 4500 rpm, 52 teeth",
    printed: "55.20",
    used: "54.18",
    why: "8M HL is 1.15 times 8M HP, and has 62.31. The printed figure repeats the end of the row for 3500 rpm.",
    unsafe: true,
    corrects: { "omega-hp.ratings.8M.20": [[4500, "52", 55.2, 54.18]] },
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 3M HP at 12000 rpm, 40 teeth",
    printed: "1920",
    used: "1866",
    why: "Its row gives 1868, and its column 1866.",
    unsafe: true,
    corrects: { "omega-hp.ratings.3M.9": [[12000, "40", 1920, 1866]] },
  },
  {
    source: "optibelt-manual",
    where: "OMEGA 2M at 3200 rpm, 18 and 20 teeth",
    printed: "112.1, 124.0",
    used: "109.3, 122.6",
    why: "The rows above and below.",
    unsafe: true,
    corrects: {
      "omega.ratings.2M.9": [
        [3200, "18", 112.1, 109.3],
        [3200, "20", 124, 122.6],
      ],
    },
  },
  {
    source: "optibelt-manual",
    where: "Worked example, 8M HP on 36 teeth at 2850 rpm",
    printed: "19.68 kW",
    used: "22.9 kW",
    why: "Table 18 gives that, and agrees with the values that the manual quotes elsewhere.",
  },
  {
    source: "mulco",
    where: "AT5 GEN III torque at 1200 and 4000 rpm",
    printed: "2.64, 1.85",
    used: "2.47, 1.75",
    why: "Force × radius. Only the force column is used.",
    unsafe: true,
  },
  {
    source: "mulco",
    where: "AT10 GEN III power at 1100 rpm",
    printed: "110.8",
    used: "11.07",
    why: "Force × speed.",
    unsafe: true,
  },
  {
    source: "mulco",
    where: "ATP10 GEN III power at 400 rpm",
    printed: "4.433",
    used: "5.673",
    why: "Force × speed. The printed figure repeats the row above.",
  },
];
