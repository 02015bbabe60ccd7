// The sheets that the page opens on. Every result in them is a live formula.
import { HEADING, INPUT, type NewSheet } from "../taskpane/workbook/write";

const live = (formula: string, format?: string) => ({ formula, format });

/** A labelled formula, with its own text beside it. */
const shown = (label: string, formula: string, unit = "") => [
  label,
  live(formula, unit ? "0.00" : undefined),
  unit,
  formula,
];

export const EXAMPLES: NewSheet = {
  name: "Examples",
  widths: [19, 20, 13, 9, 6, 6, 13, 12, 13, 19, 16, 13, 16, 15, 13, 15, 15, 50],
  values: [
    [
      {
        hint: "A timing belt drive. Change a shaded cell, or type =BELT. in an empty one.",
        inCopy: "A timing belt drive. Values only: nothing on this sheet recalculates.",
      },
    ],
    [],
    ["Profile", "H"],
    ["Driver teeth", 28],
    ["Driven teeth", 36],
    ["Belt", "1000 H"],
    ["Driver speed", 800, "rpm"],
    ["Power", 2, "kW", 'Or text such as "3 hp"'],
    shown("Service factor", '=BELT.SERVICE(B3, "spooler", "low", 16)'),
    shown("Centre distance", "=BELT.CENTRE(B3, B4, B5, B6)", "mm"),
    shown("Stock width", "=BELT.WIDTH(B3, B4, B5, B10, B7, B8, B9)", "mm"),
    shown("Rating", "=BELT.RATING(B3, B4, B5, B10, B7, B11)", "kW"),
    shown("Tension per span", "=BELT.TENSION(B3, B4, B5, B10, B7, B8)", "N"),
    shown("Order", "=BELT.DESIGNATION(B3, B6, B11)"),
    shown("An error: select it", '=BELT.CENTRE("5M", 20, 30, "35T")'),
    [],
    ["The best drives of any range", "", "", '=BELT.DESIGN(B8, B7, 620, 1065, B9, "range=all; per=1; count=5")'],
    [live('=BELT.DESIGN(B8, B7, 620, 1065, B9, "range=all; per=1; count=5")')],
  ],
  looks: [
    [{ rows: 1 }, { bold: true, size: 13 }],
    [{ row: 2, column: 1, rows: 6, columns: 1 }, INPUT],
    [{ row: 2, column: 1, rows: 13, columns: 1 }, { align: "right" }],
    [{ row: 2, column: 3, rows: 15, columns: 1 }, { color: "#616161" }],
    [{ row: 16, rows: 1, columns: 1 }, { bold: true }],
    [{ row: 17, rows: 1, columns: 18 }, HEADING],
  ],
};

export const DRIVE_LIST: NewSheet = {
  name: "Drive list",
  widths: [16, 15, 12, 12, 13, 12, 14, 9, 48, 15, 13],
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
};
