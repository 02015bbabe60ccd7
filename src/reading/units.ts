import { tidy } from "../base/format";
import { memoise } from "../base/lookup";
import { HORSEPOWER, INCH, POUND, POUND_FORCE } from "../base/units";

const KILOGRAM_FORCE = 9.80665;
const FOOT = 0.3048;
const INCH_POUND = (POUND_FORCE * FOOT) / 12;

/** The size of a degree Fahrenheit, whose scale does not start where Celsius's does. */
const FAHRENHEIT = 5 / 9;

const INERTIAS = {
  "kgm2 nms2": 1,
  gm2: 1e-3,
  kgcm2: 1e-4,
  kgmm2: 1e-6,
  gcm2: 1e-7,
  gmm2: 1e-9,
  lbft2: POUND * FOOT ** 2,
  lbin2: POUND * (FOOT / 12) ** 2,
  ozin2: (POUND / 16) * (FOOT / 12) ** 2,
  // Motor data sheets also give torque per angular acceleration.
  "kgfms2 kgms2": KILOGRAM_FORCE,
  "kgfcms2 kgcms2": KILOGRAM_FORCE / 100,
  "lbffts2 lbfts2 slugft2": POUND_FORCE * FOOT,
  "lbfins2 lbins2 inlbs2 lbinsec2": INCH_POUND,
  "ozfins2 ozins2 ozinsec2": INCH_POUND / 16,
};

/** For each kind of quantity: the unit of a bare number, examples for messages, and the spellings of each unit. */
const DIMENSIONS = {
  length: {
    base: "mm",
    examples: "mm, cm, m, in or ft",
    units: {
      "mm millimetre millimetres millimeter millimeters": 1,
      cm: 10,
      "m metre metres meter meters": 1000,
      "in ins inch inches zoll pouce pouces pulgada pulgadas pollici duim \" '' ” ′′": INCH,
      "ft foot feet ' ’ ′": 12 * INCH,
    },
  },
  power: {
    base: "kW",
    examples: "kW, W, hp or PS",
    units: {
      "kw kilowatt kilowatts": 1,
      "w watt watts": 0.001,
      "hp bhp horsepower": HORSEPOWER,
      "ps cv ch pk": 0.7355,
    },
  },
  rpm: {
    base: "rpm",
    examples: "rpm or 1/min",
    units: {
      "rpm 1/min /min min1 r/min rev/min revs/min u/min upm tr/min trs/min tr/mn t/min giri/min g/min omw/min tpm": 1,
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
      "kgfm kgm kpm": KILOGRAM_FORCE,
      "kgfcm kgcm kpcm": KILOGRAM_FORCE / 100,
      "gfcm gcm": KILOGRAM_FORCE / 100_000,
      "lbfft lbft lbsft ftlbf ftlb ftlbs": POUND_FORCE * FOOT,
      "lbfin lbin lbsin inlbf inlb inlbs": INCH_POUND,
      "ozfin ozin inoz": INCH_POUND / 16,
    },
  },
  force: {
    base: "N",
    examples: "N, kN, kg or lbf",
    // Tension gauges and spring scales are marked in units of mass.
    units: {
      "n newton newtons": 1,
      dan: 10,
      kn: 1000,
      "lbf lb lbs pound pounds poundforce poundsforce": POUND_FORCE,
      "ozf oz ounce ounces": POUND_FORCE / 16,
      "kgf kp kg kgs kilo kilos kilogram kilograms": KILOGRAM_FORCE,
      "gf g gram grams": KILOGRAM_FORCE / 1000,
    },
  },
  load: {
    base: "kg",
    examples: "kg, g, t, lb or oz",
    units: {
      "kg kgs kilo kilos kilogram kilograms": 1,
      "g gram grams": 0.001,
      "t tonne tonnes": 1000,
      "lb lbs lbm pound pounds": POUND,
      "oz ounce ounces": POUND / 16,
    },
  },
  speed: {
    base: "m/s",
    examples: "m/s, mm/s, m/min, in/s or ft/min",
    units: {
      "m/s m/sec ms1": 1,
      "cm/s": 0.01,
      "mm/s mm/sec": 0.001,
      "m/min": 1 / 60,
      "mm/min": 0.001 / 60,
      "km/h": 1 / 3.6,
      "ft/s ft/sec fps": FOOT,
      "ft/min fpm": FOOT / 60,
      "in/s in/sec ips": FOOT / 12,
      "in/min ipm": FOOT / 720,
    },
  },
  acceleration: {
    base: "m/s²",
    examples: "m/s², mm/s², in/s², ft/s² or g",
    units: {
      "m/s2 m/sec2 m/s/s ms2": 1,
      "cm/s2": 0.01,
      "mm/s2 mm/sec2 mm/s/s": 0.001,
      "ft/s2 ft/sec2 ft/s/s": FOOT,
      "in/s2 in/sec2 in/s/s": FOOT / 12,
      g: KILOGRAM_FORCE,
    },
  },
  frequency: { base: "Hz", examples: "Hz", units: { hz: 1, khz: 1000 } },
  mass: {
    base: "kg/m",
    examples: "kg/m, g/m, g/m/mm or lb/ft",
    units: { "kg/m": 1, "g/m": 0.001, "lb/ft": POUND / FOOT },
  },
  // Sonic meters take the mass of each millimetre of a belt's width.
  massPerWidth: {
    base: "kg/m/mm",
    examples: "g/m/mm",
    units: { "kg/m/mm kg/mm/m": 1, "g/m/mm g/mm/m g/(mmm) g/mmm": 0.001 },
  },
  density: {
    base: "kg/dm³",
    examples: "kg/dm³, kg/m³ or lb/in³",
    units: { "kg/dm3 g/cm3 kg/l": 1, "kg/m3": 0.001, "lb/in3": POUND / 0.254 ** 3 },
  },
  inertia: {
    base: "kg·m²",
    examples: "kg·m², kg·cm², g·cm², lb·ft² or oz·in²",
    units: INERTIAS,
  },
  // A motor's data sheet gives inertias in kg·cm².
  motorInertia: {
    base: "kg·cm²",
    examples: "kg·cm², kg·m², g·cm², lb·in² or oz·in²",
    units: Object.fromEntries(Object.entries(INERTIAS).map(([spellings, size]) => [spellings, size / INERTIAS.kgcm2])),
  },
  time: { base: "s", examples: "s, ms or min", units: { "s sec second seconds": 1, ms: 0.001, min: 60 } },
  hours: {
    base: "h",
    examples: "h",
    units: {
      "h hr hrs hours h/d h/day hrs/day hours/day std h/tag std/tag heures h/j h/jour horas h/día h/dia ore ore/giorno h/giorno uur uur/dag u/dag": 1,
    },
  },
  temperature: {
    base: "°C",
    examples: "°C or °F",
    units: {
      "°c c degc degreesc celsius °celsius degreescelsius": 1,
      "°f f degf degreesf fahrenheit °fahrenheit degreesfahrenheit": FAHRENHEIT,
    },
  },
  angle: { base: "deg", examples: "deg or rad", units: { "deg degrees °": 1, rad: 180 / Math.PI } },
  percent: { base: "%", examples: "%", units: { "%": 1 } },
  teeth: {
    base: "teeth",
    examples: "teeth",
    units: { "t z teeth tooth tbelt toothbelt teethbelt grooves zähne zaehne dents dientes denti tanden": 1 },
  },
  ratio: { base: "", examples: "no unit", units: {} },
  factor: { base: "", examples: "no unit", units: {} },
};

export type Dimension = keyof typeof DIMENSIONS;

const factorsOf = memoise((dimension: Dimension) => {
  const units = Object.entries<number>(DIMENSIONS[dimension].units);
  return new Map(
    units.flatMap(([spellings, factor]) => spellings.split(" ").map((spelling) => [spelling, factor] as const)),
  );
});

/** What a number in `unit` is multiplied by to be in the base unit; undefined when it is no unit of that kind. */
export function unitFactor(dimension: Dimension, unit: string): number | undefined {
  const spelling = unit
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s·⋅*.^−–-]/g, "");
  return factorsOf(dimension).get(spelling);
}

/** A number in the base unit, given the `factor` of its own from `unitFactor`. */
export const inBaseUnit = (dimension: Dimension, value: number, factor: number): number =>
  dimension === "temperature" && factor === FAHRENHEIT ? tidy((value - 32) * factor) : value * factor;

const lowestTerms = (a: number, b: number): boolean => (b === 0 ? a === 1 : lowestTerms(b, a % b));

/**
 * Whether people write "over/under" of a unit as a fraction: 3/8 in, 3/4 hp, 1/3 s. Elsewhere a slash stands between
 * two values, as on the plate of a two-speed motor. `factor` is the unit's, from `unitFactor`.
 */
export function isFractionOf(dimension: Dimension, factor: number, [over, under]: [number, number]): boolean {
  if (over >= under || !lowestTerms(over, under)) return false;
  if (dimension === "power") return factor === HORSEPOWER && (over === 1 || under === 4);
  if (dimension === "time") return over === 1;
  const imperial = dimension === "length" ? [INCH, 12 * INCH] : dimension === "force" ? [POUND_FORCE] : [];
  // The pitches of XL and MXL are 1/5 and 2/25 in.
  return imperial.includes(factor) && (over === 1 || 128 % under === 0 || (over === 2 && under === 25));
}

export const baseUnit = (dimension: Dimension): string => DIMENSIONS[dimension].base;
export const unitExamples = (dimension: Dimension): string => DIMENSIONS[dimension].examples;
