// The sheets that the page opens on. Every result in them is a live formula.
import { HEADING, INPUT } from "../files/plan/looks";
import type { Page, SheetPlan } from "../files/plan/plan";
import { SAMPLE_PLANT } from "./retrofitSample";

const PAGE: Page = { paper: "A4", landscape: true, long: true, open: true };
const ASIDE = { color: "#616161" };

const live = (formula: string, format?: string) => ({ formula, format });

/** A labelled formula, with its own text beside it. */
const shown = (label: string, formula: string, unit = "") => [
  label,
  live(formula, unit ? "0.00" : undefined),
  unit,
  formula,
];

const RECOMMEND = "=BELT.RECOMMEND(B3, B4, B5, B6, B7)";
/** Its headings, and five drives of two stages. */
const RECOMMENDED_ROWS = 11;

const EXAMPLES: SheetPlan = {
  name: "Examples",
  page: { ...PAGE, across: 2 },
  widths: [18, 18, 8, 22, 25, 5, 5, 15, 15, 13, 19, 14, 14, 11, 8, 30, 80],
  values: [
    [
      {
        hint: "Which timing belt drive? Change a shaded cell, or type =BELT. in an empty one.",
        inCopy: "Which timing belt drive? Values only: nothing on this sheet recalculates.",
      },
    ],
    [],
    ["Power", 5.5, "kW", 'Or text such as "7.5 hp"'],
    ["Driver speed", 1450, "rpm"],
    ["Output speed", 725, "rpm"],
    ["Centre distance", 400, "mm"],
    ["Driven machine", "centrifugal pump", "", "Or a service factor, such as 1.6"],
    [],
    ["The drives to order, best first", "", "", RECOMMEND],
    [live(RECOMMEND)],
    ...Array<[]>(RECOMMENDED_ROWS - 1).fill([]),
    ["One figure at a time"],
    ["Profile", "H"],
    ["Driver teeth", 28],
    ["Driven teeth", 36],
    ["Belt", "1000 H"],
    ["Driver speed", 800, "rpm"],
    ["Power", 2, "kW"],
    shown("Service factor", '=BELT.SERVICE(B22, "spooler", "low", 16)'),
    shown("Centre distance", "=BELT.CENTRE(B22, B23, B24, B25)", "mm"),
    shown("Stock width", "=BELT.WIDTH(B22, B23, B24, B29, B26, B27, B28)", "mm"),
    shown("Rating", "=BELT.RATING(B22, B23, B24, B29, B26, B30)", "kW"),
    shown("Tension per span", "=BELT.TENSION(B22, B23, B24, B29, B26, B27)", "N"),
    shown("Order", "=BELT.DESIGNATION(B22, B25, B30)"),
    shown("An error: select it", '=BELT.CENTRE("5M", 20, 30, "35T")'),
  ],
  looks: [
    [
      { rows: 1, columns: 1 },
      { bold: true, size: 13 },
    ],
    [
      { row: 2, column: 1, rows: 5, columns: 1 },
      { ...INPUT, align: "right" },
    ],
    [{ row: 2, column: 3, rows: 7, columns: 1 }, ASIDE],
    [{ row: 8, rows: 1, columns: 1 }, { bold: true }],
    [{ row: 9, rows: 1, columns: 17 }, HEADING],
    [{ row: 9, rows: RECOMMENDED_ROWS, columns: 14 }, { align: "center" }],
    [{ row: 20, rows: 1, columns: 1 }, { bold: true }],
    [{ row: 21, column: 1, rows: 6, columns: 1 }, INPUT],
    [{ row: 21, column: 1, columns: 1 }, { align: "right" }],
    [{ row: 21, column: 3, columns: 1 }, ASIDE],
  ],
};

const DRIVE_LIST: SheetPlan = {
  name: "Drive list",
  widths: [11, 17, 15, 15, 15, 14, 17],
  values: [
    ["Tag", "Belt", "Driver teeth", "Driven teeth", "Speed (rpm)", "Power (kW)", "Service factor"],
    ["Spooler", "1000 H 100", 28, 36, 800, 2, 1.4],
    ["Winder", "1000 H 075", 28, 36, 800, 2, 1.4],
    ["Mixer", "32 T10-1200", 40, 40, 2600, 10, 1.4],
    ["Fan", "HTD 1200-8M-30", 36, 56, 2850, "20 hp", 1.6],
    ["Feeder", "450-5M-15", 32, 48, 1450, 0.37],
    ["Pump", "1200-9M-30", 36, 56, 1450, 3, 1.6],
  ],
  looks: [[{ rows: 1 }, HEADING]],
  page: PAGE,
};

const OLD_PLANT: SheetPlan = {
  name: "Old plant",
  widths: [8, 30, 17, 14, 14, 12, 18, 13, 12],
  values: SAMPLE_PLANT,
  looks: [[{ rows: 1 }, HEADING]],
  page: PAGE,
};

export const SAMPLES = [EXAMPLES, DRIVE_LIST, OLD_PLANT];
