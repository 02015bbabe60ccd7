// The inputs of a drive's document, and the call of REPORT that they feed on a live sheet.
import type { UnitSystem } from "../../base/units";
import { beltOf, type Drive, type Evaluation } from "../../engineering/drive";
import type { Load } from "../../engineering/load";
import type { Service } from "../../engineering/service/duty";
import { designationOf } from "../../parts/belt";
import type { Catalogue } from "../../parts/catalogue";
import { REPORT_SPILL } from "./checks";
import type { Cells, Figure, Working } from "./model";

/** What was asked for, beyond the load that the drive was evaluated with. */
export interface Asked {
  /** Of the driver, when it was given in place of the power. */
  torque?: number;
  /** What a new drive was to come near. */
  rpm2?: number;
  centre?: number;
}

/** The name of the working that holds the report. */
export const REPORT = "report";

/** Inputs of these names are options of REPORT. */
const OPTIONS = ["driver", "hours", "idlers", "startTorque", "motor", "shaft1", "shaft2", "maxShaftLoad"];

export const input = (name: string, label: string, value: number | string | undefined, unit?: string): Figure => ({
  name,
  label,
  value: value ?? "",
  unit,
  input: true,
});

export function serviceFigures(service?: Service): Figure[] {
  if (typeof service !== "object") return [input("service", "Service factor", service)];
  return [
    { ...input("service", "Driven machine", service.machine.label), wide: true },
    { ...input("driver", "Driver's start torque", service.driver), hint: "low, normal, high" },
    input("hours", "Running time a day", service.hours, "h"),
  ];
}

function motorFigure({ motor }: Load): Figure {
  const named = motor === "iec" || motor === "nema";
  return {
    ...input("motor", "Standard motor", named ? motor.toUpperCase() : motor),
    hint: "auto, IEC, NEMA",
    liveOnly: !named,
  };
}

export function askedFigures({ load }: Evaluation, { torque, rpm2, centre }: Asked): Figure[] {
  return [
    torque ? input("torque", "Driver torque", torque, "Nm") : input("power", "Power", load.power, "kW"),
    input("rpm", "Driver speed", load.rpm, "rpm"),
    ...(rpm2 ? [{ label: "Output speed wanted", value: rpm2, unit: "rpm" }] : []),
    ...(centre ? [{ label: "Centre distance wanted", value: centre, unit: "mm" }] : []),
    ...serviceFigures(load.service),
    input("startTorque", "Start torque", load.startTorque, "Nm"),
    motorFigure(load),
    input("shaft1", "Driver shaft", load.shaft1, "mm"),
    input("shaft2", "Driven shaft", load.shaft2, "mm"),
    input("maxShaftLoad", "Greatest shaft load", load.maxShaftLoad, "N"),
    ...(load.idlers ? [input("idlers", "Idlers", load.idlers)] : []),
  ];
}

export function driveFigures(drive: Drive): Figure[] {
  const { section, geometry, width, sides } = drive;
  // Only its designation can say that a belt has teeth on both sides.
  const belt = sides === 2 ? designationOf({ ...beltOf(drive), width: undefined }) : geometry.length;
  return [
    input("range", "Range", section.range.title),
    input("profile", "Profile", section.profile.written),
    input("belt", "Belt length", belt, "mm"),
    input("width", "Belt width", width, "mm"),
    input("z1", "Driver teeth", geometry.z1),
    input("z2", "Driven teeth", geometry.z2),
  ].map((figure) => ({ ...figure, drawn: true }));
}

/** A range is given by its title or its name. */
export function profileArgument(cells: Cells): string {
  const range = cells.of("range");
  return `IF(${range}="","",IFERROR(VLOOKUP(${range},${cells.range("ranges")},2,FALSE),${range})&":")&${cells.of("profile")}`;
}

export const rangesWorking = ({ ranges }: Catalogue): Working => ({
  name: "ranges",
  title: "Ranges, and their names in formulas",
  rows: ranges.map(({ title, name }) => [title, name]),
});

function reportCall(cells: Cells, byTorque: boolean): string {
  const rpm = cells.of("rpm");
  const args = [
    profileArgument(cells),
    ...["z1", "z2", "belt", "width"].map((name) => cells.of(name)),
    rpm,
    byTorque ? `BELT.POWER(${cells.of("torque")},${rpm})` : cells.of("power"),
    cells.of("service"),
    cells.range("options"),
    ...(cells.ratings ? [cells.ratings] : []),
  ];
  return `BELT.REPORT(${args.join(",")})`;
}

export function workingsOf(catalogue: Catalogue, asked: readonly Figure[], system: UnitSystem): Working[] {
  const has = (name: string): boolean => asked.some((figure) => figure.name === name);
  const options = OPTIONS.filter(has).map((name) => [name, (cells: Cells) => cells.of(name)]);
  return [
    rangesWorking(catalogue),
    { name: "options", title: "Options, in metric units", rows: [...options, ["units", system], ["columns", "all"]] },
    {
      name: REPORT,
      title: "The calculation, step by step",
      rows: [[(cells) => reportCall(cells, has("torque"))]],
      spill: REPORT_SPILL,
    },
  ];
}
