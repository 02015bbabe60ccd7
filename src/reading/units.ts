import { HORSEPOWER, INCH, POUND, POUND_FORCE } from "../base/units";

const KILOGRAM_FORCE = 9.80665;
const FOOT = 0.3048;

/** For each kind of quantity: the unit of a bare number, examples for messages, and the spellings of each unit. */
const DIMENSIONS = {
  length: {
    base: "mm",
    examples: "mm, cm, m, in or ft",
    units: {
      "mm millimetre millimetres millimeter millimeters": 1,
      cm: 10,
      "m metre metres meter meters": 1000,
      "in ins inch inches zoll \" '' ” ′′": INCH,
      "ft foot feet": 12 * INCH,
    },
  },
  power: {
    base: "kW",
    examples: "kW, W, hp or PS",
    units: {
      "kw kilowatt kilowatts": 1,
      "w watt watts": 0.001,
      "hp bhp horsepower": HORSEPOWER,
      "ps cv": 0.7355,
    },
  },
  rpm: {
    base: "rpm",
    examples: "rpm or 1/min",
    units: {
      "rpm 1/min /min min1 r/min rev/min revs/min u/min upm": 1,
      "rps 1/s rev/s": 60,
      "rad/s": 30 / Math.PI,
    },
  },
  torque: {
    base: "Nm",
    examples: "Nm, Ncm, lbf·ft or lbf·in",
    units: {
      nm: 1,
      ncm: 0.01,
      "nmm mnm": 0.001,
      danm: 10,
      knm: 1000,
      "kgfm kpm": KILOGRAM_FORCE,
      "lbfft lbft lbsft ftlbf ftlb ftlbs": POUND_FORCE * FOOT,
      "lbfin lbin lbsin inlbf inlb inlbs": (POUND_FORCE * FOOT) / 12,
      "ozfin ozin inoz": (POUND_FORCE * FOOT) / 192,
    },
  },
  force: {
    base: "N",
    examples: "N, kN or lbf",
    units: { n: 1, dan: 10, kn: 1000, "lbf lb lbs": POUND_FORCE, "kgf kp": KILOGRAM_FORCE },
  },
  frequency: { base: "Hz", examples: "Hz", units: { hz: 1, khz: 1000 } },
  mass: { base: "kg/m", examples: "kg/m, g/m or lb/ft", units: { "kg/m": 1, "g/m": 0.001, "lb/ft": POUND / FOOT } },
  density: {
    base: "kg/dm³",
    examples: "kg/dm³, kg/m³ or lb/in³",
    units: { "kg/dm3 g/cm3 kg/l": 1, "kg/m3": 0.001, "lb/in3": POUND / 0.254 ** 3 },
  },
  inertia: {
    base: "kg·m²",
    examples: "kg·m², kg·cm² or lb·ft²",
    units: { kgm2: 1, kgcm2: 1e-4, lbft2: POUND * FOOT ** 2, lbin2: POUND * (FOOT / 12) ** 2 },
  },
  time: { base: "s", examples: "s, ms or min", units: { "s sec second seconds": 1, ms: 0.001, min: 60 } },
  hours: { base: "h", examples: "h", units: { "h hr hrs hours h/d h/day hrs/day hours/day std h/tag std/tag": 1 } },
  angle: { base: "deg", examples: "deg or rad", units: { "deg degrees °": 1, rad: 180 / Math.PI } },
  percent: { base: "%", examples: "%", units: { "%": 1 } },
  teeth: { base: "teeth", examples: "teeth", units: { "t z teeth tooth grooves zähne zaehne": 1 } },
  factor: { base: "", examples: "no unit", units: {} },
};

export type Dimension = keyof typeof DIMENSIONS;

const FACTORS = new Map<string, number>();
for (const [dimension, { units }] of Object.entries(DIMENSIONS)) {
  for (const [spellings, factor] of Object.entries<number>(units)) {
    for (const spelling of spellings.split(" ")) FACTORS.set(`${dimension} ${spelling}`, factor);
  }
}

/** What a number in `unit` is multiplied by to be in the base unit; undefined when it is no unit of that kind. */
export function unitFactor(dimension: Dimension, unit: string): number | undefined {
  const spelling = unit
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s·⋅*.^−–-]/g, "");
  return FACTORS.get(`${dimension} ${spelling}`);
}

export const baseUnit = (dimension: Dimension): string => DIMENSIONS[dimension].base;
export const unitExamples = (dimension: Dimension): string => DIMENSIONS[dimension].examples;
