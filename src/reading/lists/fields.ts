// The columns that a list can have, and the headings that name them.
import type { Dimension } from "../units";

export type ListKind = "check" | "design";

export interface FieldEntry {
  label: string;
  /** Set for a column of numbers. */
  dimension?: Dimension;
  /** The one kind of list that has it; otherwise both do. */
  only?: ListKind;
  /** Headings, in the words that `headingWords` reduces them to. Word order plays no part. */
  keys: string;
  /** Headings that name it only together with a unit, as in "Motor HP". An empty one is the unit alone. */
  withUnit?: string;
  /** Headings that name it only when its cells look right, and no other column has a plainer claim. */
  weak?: string;
  /** The same, for headings that yield to a weak one too. */
  last?: string;
  /** Words of which its heading must have one, and words of which it must have none. */
  having?: string;
  lacking?: string;
  /** It is read only where the usual column gives nothing, so a doubt about it matters only when that is missing. */
  standsIn?: true | ListKind;
  /** No verdict rests on it. Of several such columns the first is taken. */
  aside?: true;
  /** What it can be, in the base unit. Outside this, "1.450" is not read by the list's decimal mark. */
  usual?: readonly [least: number, most: number];
}

const limit = (label: string, dimension: Dimension, keys: string): FieldEntry => ({
  label,
  dimension,
  only: "design",
  keys,
});

const SPEEDS = [30, 100_000] as const;
const DISTANCES = [20, 50_000] as const;
const TORQUES = [0, 5000] as const;

const PART_NUMBERS = ["pn", "part", "code", "type", "size", "designation"];

const teeth = (label: string, side: string, withUnit: string): FieldEntry => ({
  label,
  dimension: "teeth",
  keys: `${side} teeth`,
  withUnit,
  weak: side,
  last: PART_NUMBERS.map((word) => `${side} ${word}`).join(),
});

const diameter = (label: string, side: string): FieldEntry => ({
  label,
  dimension: "length",
  only: "check",
  keys: `${side} dia, ${side} pitch dia, ${side} outside dia`,
  last: `${side}, ${side} size`,
  lacking: "shaft",
  standsIn: true,
});

const shaft = (label: string, side: string): FieldEntry => ({
  label,
  dimension: "length",
  keys: "",
  weak: `${side}, ${side} dia, ${side} size`,
  last: `${side} bore, ${side} bore dia`,
  having: "shaft bore",
});

const ENTRIES = {
  tag: { label: "Tag", keys: "", aside: true },
  belt: {
    label: "Belt",
    only: "check",
    keys: "belt, belt designation, belt code, belt part, belt current",
    weak: "belt type, belt size, belt name, designation, type, size, part, code",
    last: "belt pn, pn, belt description, description, item, item description, item part, part description, belt item",
  },
  profile: {
    label: "Profile",
    keys: "profile, belt profile, teeth profile, belt section",
    weak: "section, pitch, belt pitch",
  },
  length: {
    label: "Belt length",
    dimension: "length",
    only: "check",
    keys: "length, belt length, pitch length, belt pitch length",
    usual: DISTANCES,
  },
  // "Teeth" is itself a unit here, as in "Belt teeth" and "Driver teeth".
  beltTeeth: { label: "Belt teeth", dimension: "teeth", only: "check", keys: "", withUnit: "belt" },
  width: { label: "Belt width", dimension: "length", only: "check", keys: "width, belt width" },
  z1: teeth("Driver teeth", "1", "1"),
  z2: teeth("Driven teeth", "2", "2, load"),
  dia1: diameter("Driver diameter", "1"),
  dia2: diameter("Driven diameter", "2"),
  rpm: { label: "Driver speed", dimension: "rpm", keys: "speed, 1 speed, n, 1 n", withUnit: ", 1", usual: SPEEDS },
  rpm2: {
    label: "Output speed",
    dimension: "rpm",
    keys: "2 speed, 2 n, load speed, machine speed, 2 machine speed",
    withUnit: "2, load, machine, 2 machine",
    standsIn: "check",
    usual: SPEEDS,
  },
  ratio: {
    label: "Ratio",
    dimension: "ratio",
    keys: "ratio, 1 ratio, speed ratio, belt ratio, i, i ratio",
    standsIn: true,
  },
  poles: { label: "Motor poles", keys: "poles, 1 poles", standsIn: true },
  frequency: {
    label: "Supply frequency",
    dimension: "frequency",
    keys: "1 frequency, supply frequency, mains frequency, line frequency",
    withUnit: ", 1, supply, mains, f",
    weak: "frequency, supply",
    standsIn: true,
  },
  power: {
    label: "Power",
    dimension: "power",
    keys: "power, 1 power, load power, p, 1 p",
    withUnit: ", 1, load, 1 size, 1 rating, 1 2",
    weak: "2 power, 1 2 power, absorbed power",
    last: "2, absorbed, load, rating, 1 size, 1 rating",
    usual: [0.01, 1000],
  },
  torque: {
    label: "Torque",
    dimension: "torque",
    keys: "torque, 1 torque, 1 par",
    withUnit: ", 1, m, t, 1 m, 1 t, par",
    usual: TORQUES,
  },
  torque2: {
    label: "Output torque",
    dimension: "torque",
    keys: "2 torque, load torque, machine torque, 2 machine torque, 2 par",
    withUnit: "2, 2 m, 2 t",
    standsIn: true,
    usual: TORQUES,
  },
  centre: {
    label: "Centre distance",
    dimension: "length",
    keys: "centre, centre centre, c c, cc, cd, c d",
    withUnit: "a, c",
    usual: DISTANCES,
  },
  minCentre: { label: "Min centre", dimension: "length", only: "check", keys: "min centre, min cd", usual: DISTANCES },
  maxCentre: { label: "Max centre", dimension: "length", only: "check", keys: "max centre, max cd", usual: DISTANCES },
  service: {
    label: "Service factor",
    dimension: "factor",
    keys: "service, service factor, safety factor, sf, f s, application factor, load factor, 0 c, factor",
    last: "fs",
  },
  machine: {
    label: "Machine",
    keys: "machine, 2 machine, machine type, 2 machine type, machine class, application, load type, load class, duty class",
    weak: "duty, load, 2, 2 equipment, equipment",
  },
  driver: { label: "Driver class", keys: "1 class, 1 type start", weak: "1, 1 type" },
  hours: { label: "Hours a day", dimension: "hours", keys: "hours, hours time", withUnit: ", time" },
  idlers: { label: "Idlers", dimension: "factor", keys: "idlers" },
  startTorque: {
    label: "Start torque",
    dimension: "torque",
    keys: "start torque, 1 start torque, start par",
    withUnit: "start, 1 start",
    weak: "peak torque, 1 peak torque, peak par",
    usual: TORQUES,
  },
  shaft1: shaft("Driver shaft", "1"),
  shaft2: shaft("Driven shaft", "2"),
  motor: { label: "Motor standard", keys: "", weak: "1, 1 standard" },
  maxShaftLoad: {
    label: "Greatest shaft load",
    dimension: "force",
    keys: "max load, 1 max load, permissible load, allowable load, load limit",
    having: "shaft",
    usual: [10, 1e6],
  },
  quantity: { label: "Quantity", only: "check", keys: "qty, 1 qty", aside: true },
  beltCount: { label: "Belts on the drive", only: "check", keys: "belt qty", aside: true },
  range: { label: "Range", keys: "range, belt range" },
  minDia1: limit("Least driver diameter", "length", "min dia 1"),
  maxDia1: limit("Greatest driver diameter", "length", "max dia 1"),
  minDia2: limit("Least driven diameter", "length", "min dia 2"),
  maxDia2: limit("Greatest driven diameter", "length", "max dia 2"),
  maxWidth: limit("Greatest width", "length", "max width, max belt width"),
  speedTol: limit("Speed tolerance", "percent", "speed tol, 2 speed tol"),
  centreSlack: { ...limit("Centre tolerance, as a length", "length", ""), withUnit: "centre tol" },
  centreTol: limit("Centre tolerance", "percent", "centre tol"),
  rank: { label: "Ranking", only: "design", keys: "rank by", weak: "rank" },
  parts: { label: "Parts", only: "design", keys: "", weak: "part" },
} satisfies Record<string, FieldEntry>;

export type Field = keyof typeof ENTRIES;
export const FIELDS: Record<Field, FieldEntry> = ENTRIES;

export const fieldsOf = (kind: ListKind): Field[] =>
  (Object.keys(FIELDS) as Field[]).filter((field) => (FIELDS[field].only ?? kind) === kind);

export const standsIn = (field: Field, kind: ListKind): boolean =>
  [true, kind].includes(FIELDS[field].standsIn ?? false);

/** What a list must have: for each need, the fields of which any one will do. */
export const NEEDS: Record<ListKind, Field[][]> = {
  check: [
    ["belt", "profile"],
    ["belt", "length", "beltTeeth"],
    ["z1", "dia1"],
    ["z2", "dia2", "ratio"],
    ["rpm", "poles", "rpm2"],
    ["power", "torque", "torque2"],
  ],
  design: [["power", "torque", "torque2"], ["rpm", "poles"], ["rpm2", "ratio"], ["centre"]],
};

/** Headings for an empty list. */
export const TEMPLATES: Record<ListKind, string[]> = {
  check: [
    "Tag",
    "Belt",
    "Driver teeth",
    "Driven teeth",
    "Speed (rpm)",
    "Power (kW)",
    "Service factor",
    "Start torque (Nm)",
    "Centre (mm)",
  ],
  design: [
    "Tag",
    "Power (kW)",
    "Driver speed (rpm)",
    "Output speed (rpm)",
    "Centre (mm)",
    "Service factor",
    "Profile",
    "Max width (mm)",
  ],
};
