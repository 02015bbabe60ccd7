// The core's entry points for values as a user gives them: numbers, or text with units. All are checked here.
import { design, type Design } from "../engineering/design/design";
import { DESIGN_OPTIONS, readStock, requestOf } from "../reading/request";
import type { Belt } from "../parts/belt";
import { readDesignation } from "../reading/designation/parse";
import { driveOn, evaluate, type Evaluation } from "../engineering/drive";
import { centreFor, geometryAtCentre } from "../engineering/geometry";
import { LAYOUT_OPTIONS, layOut, type Layout } from "../engineering/layout/layout";
import { readPulleys } from "../reading/layout";
import { layoutTable } from "../presenting/layout";
import { polyurethaneRange } from "../engineering/rating/sections";
import { readUnits, type ResultTable } from "../presenting/table";
import { DUTY_OPTIONS, readFactorOrMachine, serviceOf } from "../reading/duty";
import { readBeltLength, readWholeBelt } from "../reading/belt";
import type { Grid } from "../reading/cell";
import { readOptions, type OptionsInput } from "../reading/options";
import { choose, rated, readProfile } from "../reading/profile";
import { readLength, readPower, readRpm, readTeeth } from "../reading/read";

/** A number in the base unit, or text such as "3 hp". */
export type Value = number | string;

export function centreOn(profile: unknown, z1: unknown, z2: unknown, belt: unknown): number {
  const form = readProfile(profile).profile;
  return centreFor(form.pitch, readTeeth(z1, "z1"), readTeeth(z2, "z2"), readBeltLength(form, belt));
}

/** The exact centre distance on a belt, given by its length, its teeth ("200T") or its designation. */
export const centreDistance: (profile: Value, z1: Value, z2: Value, belt: Value) => number = centreOn;

export const geometryAt = (profile?: unknown, z1?: unknown, z2?: unknown, centre?: unknown) =>
  geometryAtCentre(
    readProfile(profile).profile.pitch,
    readTeeth(z1, "z1"),
    readTeeth(z2, "z2"),
    readLength(centre, "centre"),
  );

/** The pitch length of a belt at a centre distance. */
export const pitchLength = (profile: Value, z1: Value, z2: Value, centre: Value): number =>
  geometryAt(profile, z1, z2, centre).length;

/** The belt that a designation names. */
export const decode = (designation: string): Belt => readDesignation(designation, "designation");

export interface DriveInput<T = Value> {
  profile: T;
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

export const REPORT_OPTIONS = { ...DUTY_OPTIONS, units: readUnits };

/** Evaluates a two-pulley drive. The options are those of REPORT. */
export function evaluateDrive(input: DriveInput<unknown>, options?: OptionsInput): Evaluation {
  const given = readOptions(options, REPORT_OPTIONS);
  const choice = readProfile(input.profile);
  const [z1, z2] = [readTeeth(input.z1, "z1"), readTeeth(input.z2, "z2")];
  const belt = readWholeBelt(choice.profile, input.belt, input.width);
  const range = String(input.profile).includes(":") ? choice.range : polyurethaneRange(belt);
  const section = rated(choose(choice.profile, range));
  return evaluate(driveOn(section, z1, z2, belt), {
    rpm: readRpm(input.rpm, "rpm"),
    power: readPower(input.power, "power"),
    service: serviceOf(readFactorOrMachine(input.service, "service"), given),
    startTorque: given.startTorque,
  });
}

export interface DutyInput<T = Value> {
  power: T;
  rpm1: T;
  rpm2: T;
  centre: T;
  /** A total service factor, or the name of a machine. */
  service: T;
}

/** Ranked drives for a duty. The options are those of DESIGN, and `stock` is a range of designations. */
export function designDrives(input: DutyInput<unknown>, options?: OptionsInput, stock?: Grid | null): Design[] {
  const duty = {
    power: readPower(input.power, "power"),
    rpm1: readRpm(input.rpm1, "rpm1"),
    rpm2: readRpm(input.rpm2, "rpm2"),
    centre: readLength(input.centre, "centre"),
    service: readFactorOrMachine(input.service, "service"),
  };
  return design(requestOf(duty, readOptions(options, DESIGN_OPTIONS), readStock(stock)));
}

export interface LaidOut extends Layout {
  /** What LAYOUT gives. */
  table: ResultTable;
}

/** A belt round a table of pulleys with a heading row. The options are those of LAYOUT. */
export function layOutBelt(profile: unknown, pulleys: Grid, options?: OptionsInput): LaidOut {
  const given = readOptions(options, LAYOUT_OPTIONS);
  const layout = layOut(readProfile(profile), readPulleys(pulleys), given);
  return { ...layout, table: layoutTable(layout, given) };
}
