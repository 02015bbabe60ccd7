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
}

const limit = (label: string, dimension: Dimension, keys: string): FieldEntry => ({
  label,
  dimension,
  only: "design",
  keys,
});

const ENTRIES = {
  belt: {
    label: "Belt",
    only: "check",
    keys: "belt, belt designation, belt code, belt part, belt current",
    weak: "belt type, belt size, belt name, designation, type, size, part, code",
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
  },
  // "Teeth" is itself a unit here, as in "Belt teeth" and "Driver teeth".
  beltTeeth: { label: "Belt teeth", dimension: "teeth", only: "check", keys: "", withUnit: "belt" },
  width: { label: "Belt width", dimension: "length", only: "check", keys: "width, belt width" },
  z1: { label: "Driver teeth", dimension: "teeth", only: "check", keys: "1 teeth", withUnit: "1", weak: "1" },
  z2: {
    label: "Driven teeth",
    dimension: "teeth",
    only: "check",
    keys: "2 teeth",
    withUnit: "2, load",
    weak: "2",
  },
  rpm: { label: "Driver speed", dimension: "rpm", keys: "speed, 1 speed, n, 1 n", withUnit: ", 1" },
  rpm2: {
    label: "Output speed",
    dimension: "rpm",
    only: "design",
    keys: "2 speed, 2 n, load speed, machine speed",
    withUnit: "2, load, machine",
  },
  power: {
    label: "Power",
    dimension: "power",
    keys: "power, 1 power, load power, p, 1 p",
    withUnit: ", 1, load, 1 size, 1 rating, 1 2",
    weak: "2 power, 1 2 power, absorbed power",
  },
  torque: { label: "Torque", dimension: "torque", keys: "torque, 1 torque", withUnit: ", 1, m, t, 1 m, 1 t" },
  centre: {
    label: "Centre distance",
    dimension: "length",
    keys: "centre, centre centre, c c, cc, cd, c d",
    withUnit: "a, c",
  },
  service: {
    label: "Service factor",
    dimension: "factor",
    keys: "service, service factor, safety factor, sf, f s, application factor, load factor, 0 c, factor",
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
    keys: "start torque, 1 start torque",
    withUnit: "start, 1 start",
  },
  range: { label: "Range", keys: "range, belt range" },
  minDia1: limit("Least driver diameter", "length", "min dia 1"),
  maxDia1: limit("Greatest driver diameter", "length", "max dia 1"),
  minDia2: limit("Least driven diameter", "length", "min dia 2"),
  maxDia2: limit("Greatest driven diameter", "length", "max dia 2"),
  maxWidth: limit("Greatest width", "length", "max width, max belt width"),
  speedTol: limit("Speed tolerance", "percent", "speed tol, 2 speed tol"),
  centreTol: limit("Centre tolerance", "percent", "centre tol"),
  rank: { label: "Ranking", only: "design", keys: "rank by", weak: "rank" },
  parts: { label: "Parts", only: "design", keys: "", weak: "part" },
} satisfies Record<string, FieldEntry>;

export type Field = keyof typeof ENTRIES;
export const FIELDS: Record<Field, FieldEntry> = ENTRIES;

export const fieldsOf = (kind: ListKind): Field[] =>
  (Object.keys(FIELDS) as Field[]).filter((field) => (FIELDS[field].only ?? kind) === kind);

/** What a list must have: for each need, the fields of which any one will do. */
export const NEEDS: Record<ListKind, Field[][]> = {
  check: [["belt", "profile"], ["belt", "length", "beltTeeth"], ["z1"], ["z2"], ["rpm"], ["power", "torque"]],
  design: [["power", "torque"], ["rpm"], ["rpm2"], ["centre"]],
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
