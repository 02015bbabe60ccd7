// The one way from a user's values to a drive and its load. Cells, lists, the pane and the library all end here.
import { driveOn, type Drive } from "../engineering/drive";
import { geometryAtCentre, type Geometry } from "../engineering/geometry";
import { requireSoundStart, type Load } from "../engineering/load";
import type { ProfileChoice } from "../engineering/rating/section";
import { rated } from "../engineering/rating/sections";
import { MOTOR_CHOICES } from "../engineering/shafts";
import type { Belt } from "../parts/belt";
import { Catalogue } from "../parts/catalogue";
import type { Machine } from "../parts/machines";
import { rangeFor, readWholeBelt } from "./belt";
import { readDesignation } from "./designation/parse";
import { DUTY_OPTIONS, readFactorOrMachine, serviceOf } from "./duty";
import type { OptionValues } from "./options";
import { choose, readProfile } from "./profile";
import { oneOf, readForce, readLength, readPowerAt, readRpm, readTeeth, readUnits } from "./read";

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

/** The options that say what a drive is mounted on. */
export const MOUNTING_OPTIONS = {
  shaft1: readLength,
  shaft2: readLength,
  motor: oneOf(MOTOR_CHOICES),
  maxShaftLoad: readForce,
};

export type LoadOptions = OptionValues<typeof DUTY_OPTIONS & typeof MOUNTING_OPTIONS>;

export function loadOf({ power, rpm, service }: GivenLoad, options: LoadOptions): Load {
  const { startTorque, idlers, shaft1, shaft2, motor, maxShaftLoad } = options;
  const load = {
    power,
    rpm,
    service: service && serviceOf(service, options),
    startTorque,
    idlers,
    shaft1,
    shaft2,
    motor,
    maxShaftLoad,
  };
  requireSoundStart(load);
  return load;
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
export interface GivenDrive {
  choice: ProfileChoice;
  z1: number;
  z2: number;
  belt: Belt & { width: number };
}

export function readDrive(catalogue: Catalogue, input: Omit<DriveInput<unknown>, keyof GivenLoad>): GivenDrive {
  const named =
    "profile" in input
      ? readProfile(catalogue, input.profile)
      : choose(catalogue, readDesignation(catalogue, input.belt, "belt").profile);
  const [z1, z2] = [readTeeth(input.z1, "z1"), readTeeth(input.z2, "z2")];
  const belt = readWholeBelt(named, input.belt, input.width);
  const choice = String(input.profile).includes(":")
    ? named
    : choose(catalogue, named.profile, rangeFor(catalogue, belt));
  return { choice, z1, z2, belt };
}

export const driveOf = ({ choice, z1, z2, belt }: GivenDrive): Drive => driveOn(rated(choice), z1, z2, belt);

/** `all` appends the columns that a table has only when asked. */
export const readColumns = oneOf(["standard", "all"]);

export const REPORT_OPTIONS = { ...DUTY_OPTIONS, ...MOUNTING_OPTIONS, units: readUnits, columns: readColumns };
