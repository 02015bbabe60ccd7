// The columns that several kinds of list have, and the headings that name them.
import type { Catalogue } from "../../parts/catalogue";
import { LOAD_OPTIONS } from "../drive";
import type { Headings, OptionFacts } from "../options";
import type { Reader } from "../read";
import type { Dimension } from "../units";

/** Going: a kind is a value. */
export type ListKind = "check" | "design";

/** What a heading that only hints at a field says. */
export interface Hint {
  catalogue: Catalogue;
  heading: string;
  unit?: string;
  /** It is one of the field's `last` headings. */
  last: boolean;
}

/** Its headings may be in any language: each is reduced to standard words, as a list's own are. */
export interface FieldEntry extends Headings {
  label: string;
  /** Set for a column of numbers. */
  dimension?: Dimension;
  /** Whether a cell bears out a `weak` or `last` heading. Without it, one that `read` takes does. */
  bearsOut?: (cell: unknown, hint: Hint) => boolean;
  read?: Reader<unknown>;
  /** It is read only where the usual column gives nothing, so a doubt about it matters only when that is missing. */
  standsIn?: true;
  /** No verdict rests on it. Of several such columns the first is taken. */
  aside?: true;
}

/** A field for each option of a table that declares headings. */
export const optionFields = <Name extends string>(options: Record<Name, Reader<unknown> & Partial<OptionFacts>>) =>
  Object.fromEntries(
    (Object.keys(options) as Name[]).flatMap((name) => {
      const read = options[name];
      const { label = name, dimension, headings } = read;
      return headings ? [[name, { label, dimension, read, ...headings }]] : [];
    }),
  ) as Record<Name, FieldEntry>;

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
  keys: `${side} dia, ${side} pitch dia, ${side} outside dia`,
  last: `${side}, ${side} size`,
  lacking: "shaft",
  standsIn: true,
});

const ENTRIES = {
  tag: { label: "Tag", keys: "", aside: true },
  belt: {
    label: "Belt",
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
    keys: "length, belt length, pitch length, belt pitch length",
    usual: DISTANCES,
  },
  // "Teeth" is itself a unit here, as in "Belt teeth" and "Driver teeth".
  beltTeeth: { label: "Belt teeth", dimension: "teeth", keys: "", withUnit: "belt" },
  width: { label: "Belt width", dimension: "length", keys: "width, belt width" },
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
  minCentre: { label: "Min centre", dimension: "length", keys: "min centre, min cd", usual: DISTANCES },
  maxCentre: { label: "Max centre", dimension: "length", keys: "max centre, max cd", usual: DISTANCES },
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
  quantity: { label: "Quantity", keys: "qty, 1 qty", aside: true },
  beltCount: { label: "Belts on the drive", keys: "belt qty", aside: true },
  range: { label: "Range", keys: "range, belt range" },
} satisfies Record<string, FieldEntry>;

export const FIELDS = { ...ENTRIES, ...optionFields(LOAD_OPTIONS) };
export type Field = keyof typeof FIELDS;

/** Some of those fields. Where two could take a column, the earlier one does. */
export const fieldsNamed = <Name extends Field>(...names: Name[]) =>
  Object.fromEntries(names.map((name): [Name, FieldEntry] => [name, FIELDS[name]])) as Record<Name, FieldEntry>;

/** All that `speeds.ts` and `load.ts` read: a drive's speeds, power, service and the options of its load. */
export const DUTY_FIELDS = {
  ...fieldsNamed("rpm", "rpm2", "ratio", "poles", "frequency", "power", "torque", "torque2", "service", "machine"),
  ...optionFields(LOAD_OPTIONS),
};
