// The one way from a user's values to a drive and its load. Cells, lists, the pane and the library all end here.
import { driveOn, type Drive } from "../engineering/drive";
import { geometryAtCentre, type Geometry } from "../engineering/geometry";
import { requireSoundStart, type Load } from "../engineering/load";
import type { ProfileChoice } from "../engineering/rating/section";
import { rated } from "../engineering/rating/sections";
import type { Duty } from "../engineering/service/duty";
import { MOTOR_CHOICES } from "../engineering/shafts";
import { Catalogue } from "../parts/catalogue";
import type { Machine } from "../parts/machines";
import { readDriveBelt, type WholeBelt } from "./belt";
import { DUTY_OPTIONS, readFactorOrMachine, serviceOf, SURROUNDING_OPTIONS } from "./duty";
import { requireSoundRotary, ROTARY_OPTIONS } from "./motion";
import { entriesOf, option, type OptionValues } from "./options";
import { oneOf, readDiameter, readForce, readLength, readPowerAt, readRpm, readTeeth } from "./read";
import { COLUMNS_OPTION, UNITS_OPTION } from "./sharedOptions";

/** A number in the base unit, or text such as "3 hp". */
export type Value = number | string;

export interface DriveInput<T = Value> {
  /** May be left out when `belt` is a designation. */
  profile?: T;
  z1: T;
  z2: T;
  belt: T;
  /** May be left out when `belt` is a designation with a width. */
  width?: T;
  rpm: T;
  power: T;
  /** A total service factor, or the name of a machine. */
  service: T;
}

export interface GivenLoad {
  power: number;
  rpm: number;
  service?: number | Machine;
}

const shaftOption = (end: "Driver" | "Driven", side: string) =>
  option(readDiameter, {
    label: `${end} shaft`,
    meaning: `The diameter that the ${end.toLowerCase()} pulley must be bored to`,
    dimension: "length",
    headings: {
      keys: "",
      weak: `${side}, ${side} dia, ${side} size`,
      last: `${side} bore, ${side} bore dia`,
      having: "shaft bore",
    },
  });

/** The options that say what a drive is mounted on. */
export const MOUNTING_OPTIONS = {
  shaft1: shaftOption("Driver", "1"),
  shaft2: shaftOption("Driven", "2"),
  motor: option(oneOf(MOTOR_CHOICES), {
    label: "Motor standard",
    meaning:
      "The standard motor whose shaft and bearings are assumed. `auto` tells it by the speed, and `other` sizes the shafts by torque",
    otherwise: "`auto` for a new drive, and `none` for an existing one",
    choices: [
      ["auto", "By the speed"],
      ["iec", "IEC, 50 Hz"],
      ["nema", "NEMA, 60 Hz"],
      ["other", "Not a standard motor"],
      ["none", "Assume no shafts"],
    ],
    headings: { keys: "", weak: "1, 1 standard" },
  }),
  maxShaftLoad: option(readForce, {
    label: "Greatest shaft load",
    meaning: "The most running load that the shafts may bear",
    dimension: "force",
    headings: {
      keys: "max load, 1 max load, permissible load, allowable load, load limit",
      having: "shaft",
      usual: [10, 1e6],
    },
  }),
};

/** Every option of a load. Each is a field of `Load` under its own name, but for those that its service holds. */
export const LOAD_OPTIONS = { ...DUTY_OPTIONS, ...MOUNTING_OPTIONS, ...SURROUNDING_OPTIONS, ...ROTARY_OPTIONS };

export type LoadOptions = OptionValues<typeof LOAD_OPTIONS>;
export type LoadOption = keyof LoadOptions;

const LOAD_FIELDS = new Set<LoadOption>(
  entriesOf(LOAD_OPTIONS).flatMap(([name]) => (name === "driver" || name === "hours" ? [] : name)),
);

/** `options` may hold others besides a load's. */
export function loadOf({ power, rpm, service }: GivenLoad, options: LoadOptions): Load {
  const load: Load = { power, rpm, service: service && serviceOf(service, options) };
  const fields: Partial<Record<LoadOption, unknown>> = load;
  for (const name of Object.keys(options) as LoadOption[])
    if (LOAD_FIELDS.has(name) && options[name] !== undefined) fields[name] = options[name];
  if (options.driver === "servo") load.servo = true;
  requireSoundStart(load);
  requireSoundRotary(load);
  return load;
}

/** The way back: the options of a load as cells, in metric units. Those that it lacks are left out. */
export function optionCellsOf(load: Omit<Load, "power" | "rpm">): Partial<Record<LoadOption, string | number>> {
  const { driver, hours } = typeof load.service === "object" ? load.service : ({} as Partial<Duty>);
  const values: LoadOptions = { ...load, driver: load.servo ? "servo" : driver, hours };
  return Object.fromEntries(
    entriesOf(LOAD_OPTIONS).flatMap(([name]) => {
      const value: unknown = values[name];
      return value === undefined ? [] : [[name, typeof value === "boolean" ? (value ? "yes" : "no") : value]];
    }),
  );
}

export const readGeometry = (choice: ProfileChoice, z1: unknown, z2: unknown, centre: unknown): Geometry =>
  geometryAtCentre(choice.profile.pitch, readTeeth(z1, "z1"), readTeeth(z2, "z2"), readLength(centre, "centre"));

export function readLoad(catalogue: Catalogue, input: Pick<DriveInput<unknown>, keyof GivenLoad>): GivenLoad {
  const rpm = readRpm(input.rpm, "rpm");
  return {
    rpm,
    power: readPowerAt(input.power, "power", rpm),
    service: readFactorOrMachine(catalogue, input.service, "service"),
  };
}

/** A belt on two pulleys, and the range that it is to be rated in. */
export interface GivenDrive extends WholeBelt {
  z1: number;
  z2: number;
}

export function readDrive(catalogue: Catalogue, input: Omit<DriveInput<unknown>, keyof GivenLoad>): GivenDrive {
  return { ...readDriveBelt(catalogue, input), z1: readTeeth(input.z1, "z1"), z2: readTeeth(input.z2, "z2") };
}

export const driveOf = ({ choice, z1, z2, belt }: GivenDrive): Drive => driveOn(rated(choice), z1, z2, belt);

export const REPORT_OPTIONS = { ...LOAD_OPTIONS, units: UNITS_OPTION, columns: COLUMNS_OPTION };
