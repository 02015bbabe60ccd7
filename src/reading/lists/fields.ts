// The columns that several kinds of list have, and the headings that name them.
import { attempt, Problem } from "../../base/problem";
import type { Catalogue } from "../../parts/catalogue";
import { LOAD_OPTIONS } from "../drive";
import type { Headings, OptionFacts } from "../options";
import { readLength, type Reader } from "../read";
import type { Dimension } from "../units";
import { readGearRatio } from "./ratios";
import { GEARBOX_OPTION } from "./gearbox";
import { readShifts } from "./running";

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
  /** One such cell is enough, where otherwise half of them must. */
  byOneCell?: true;
  /** A 0 can be meant. Elsewhere it is a blank, as old versions of Excel pass one. */
  takesZero?: boolean;
  /** It is an option, whose name is always a heading for it. */
  isOption?: true;
  /** A column that may be it stops no list and spoils no row: what is in doubt or cannot be read only warns. */
  warnsOnly?: boolean;
  /** It is read only where the usual column gives nothing, so a doubt about it matters only when that is missing. */
  standsIn?: true;
  /** No verdict rests on it. Of several such columns the first is taken. */
  aside?: true;
}

/** A list is refused, or its row is an error, only over these options. */
const STRICT = new Set(
  (
    "driver hours idlers startTorque shaft1 shaft2 motor maxShaftLoad profile range z1 z2 minDia1 maxDia1 minDia2 " +
    "maxDia2 maxWidth speedTol centreTol rank parts"
  ).split(" "),
);

/** A field for each option of a table that declares headings. */
export const optionFields = <Name extends string>(options: Record<Name, Reader<unknown> & Partial<OptionFacts>>) =>
  Object.fromEntries(
    (Object.keys(options) as Name[]).flatMap((name) => {
      const read = options[name];
      const { label = name, dimension, headings } = read;
      if (!headings) return [];
      const takesZero = dimension !== undefined && !(attempt(() => read(0, name)) instanceof Problem);
      return [[name, { label, dimension, read, takesZero, isOption: true, warnsOnly: !STRICT.has(name), ...headings }]];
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
    weak: "belt type, belt size, belt name, designation, type, size, part, code, 1 belt, 1 belt size, 1 belt type, belt chain, belt or chain",
    last: "belt pn, pn, belt description, description, item, item description, item part, part description, belt item, 1, 1 belt part, 1 belt pn",
  },
  grade: {
    label: "Belt grade",
    keys: "",
    weak: "grade, belt grade, quality, belt quality",
    last: "type, belt type, series, belt series, construction, belt construction, make, belt make, brand, belt brand",
    byOneCell: true,
    aside: true,
  },
  profile: {
    label: "Profile",
    keys: "profile, belt profile, teeth profile, belt section",
    weak: "section, pitch, belt pitch",
  },
  pitch: {
    label: "Pitch",
    dimension: "length",
    keys: "",
    weak: "pitch, belt pitch",
    read: readLength,
    warnsOnly: true,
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
    weak: "reduction, reduction ratio, overall ratio",
    standsIn: true,
  },
  beltSpeed: { label: "Belt speed", dimension: "speed", keys: "belt speed", warnsOnly: true },
  poles: { label: "Motor poles", keys: "poles, 1 poles", standsIn: true },
  frequency: {
    label: "Supply frequency",
    dimension: "frequency",
    keys: "1 frequency, supply frequency, mains frequency, line frequency",
    withUnit: ", 1, supply, mains, f",
    weak: "frequency, supply",
    lacking: "measured actual",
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
    weak: "duty factor",
    last: "fs",
  },
  machine: {
    label: "Machine",
    keys: "machine, 2 machine, machine type, 2 machine type, machine class, application, load type, load class, duty class",
    weak: "duty, load, 2, 2 equipment, equipment, service",
  },
  shifts: {
    label: "Shifts",
    keys: "shifts",
    weak: "shift, shift pattern, shift system",
    read: readShifts,
    warnsOnly: true,
  },
  hoursPerWeek: { label: "Hours a week", dimension: "hours", keys: "", withUnit: "week, week time", warnsOnly: true },
  hoursPerYear: { label: "Hours a year", dimension: "hours", keys: "", withUnit: "year, year time", warnsOnly: true },
  gearRatio: {
    label: "Gearbox ratio",
    dimension: "ratio",
    keys: "gearbox ratio, gearbox i, gearbox ratio i, gearbox reduction, gearbox reduction ratio",
    weak: "gearbox",
    read: readGearRatio,
    warnsOnly: true,
  },
  measuredTension: {
    label: "Measured tension",
    dimension: "force",
    keys: "belt tension, static tension, span tension, belt static tension, belt span tension",
    weak: "tension",
    lacking: "required target req soll desired wanted",
    warnsOnly: true,
  },
  measuredFrequency: {
    label: "Measured frequency",
    dimension: "frequency",
    keys: "frequency, belt frequency, span frequency, tension frequency, sonic frequency, natural frequency",
    withUnit: ", belt, span, tension, belt tension, sonic",
    having: "measured actual belt span tension sonic natural",
    lacking: "required target req soll desired wanted",
    warnsOnly: true,
  },
  quantity: { label: "Quantity", keys: "qty, 1 qty", aside: true },
  beltCount: { label: "Belts on the drive", keys: "belt qty", aside: true },
  range: { label: "Range", keys: "range, belt range" },
} satisfies Record<string, FieldEntry>;

export const FIELDS = { ...ENTRIES, ...optionFields({ ...LOAD_OPTIONS, gearbox: GEARBOX_OPTION }) };
export type Field = keyof typeof FIELDS;

/** Some of those fields. Where two could take a column, the earlier one does. */
export const fieldsNamed = <Name extends Field>(...names: Name[]) =>
  Object.fromEntries(names.map((name): [Name, FieldEntry] => [name, FIELDS[name]])) as Record<Name, FieldEntry>;

/** All that `speeds.ts` and `load.ts` read: a drive's speeds, power, service and the options of its load. */
export const DUTY_FIELDS = {
  ...fieldsNamed("rpm", "rpm2", "ratio", "poles", "frequency", "power", "torque", "torque2", "service", "machine"),
  ...fieldsNamed("shifts", "hoursPerWeek", "hoursPerYear"),
  ...optionFields(LOAD_OPTIONS),
};
