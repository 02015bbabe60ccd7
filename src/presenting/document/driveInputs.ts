// The inputs of a drive's document, and the call of REPORT that they feed on a live sheet.
import { beltOf, type Drive } from "../../engineering/drive";
import type { Load } from "../../engineering/load";
import type { Service } from "../../engineering/service/duty";
import { designationOf } from "../../parts/belt";
import type { PriceList } from "../../parts/priceList";
import { drawn, input, profileArgument, ratedCall } from "./inputs";
import type { Cells, Figure } from "./model";

/** What was asked for, beyond the load that the drive was evaluated with. */
export interface Asked {
  /** Of the driver, when it was given in place of the power. */
  torque?: number;
  /** What a new drive was to come near. */
  rpm2?: number;
  centre?: number;
  /** The user's price list. */
  stock?: PriceList;
}

export const serviceFigure = (service?: Service): Figure =>
  typeof service === "object"
    ? { ...input("service", "Driven machine", service.machine.label), wide: true }
    : input("service", "Service factor", service);

export const dutyFigures = (load: Load, { torque, rpm2, centre }: Asked): Figure[] => [
  torque ? input("power", "Driver torque", torque, "Nm") : input("power", "Power", load.power, "kW"),
  input("rpm", "Driver speed", load.rpm, "rpm"),
  ...(rpm2 ? [{ label: "Output speed wanted", value: rpm2, unit: "rpm" }] : []),
  ...(centre ? [{ label: "Centre distance wanted", value: centre, unit: "mm" }] : []),
  serviceFigure(load.service),
];

export function driveFigures(drive: Drive, prefix = ""): Figure[] {
  const { section, geometry, width, sides } = drive;
  // Only its designation can say that a belt has teeth on both sides.
  const belt = sides === 2 ? designationOf({ ...beltOf(drive), width: undefined }) : geometry.length;
  return [
    input(`${prefix}range`, "Range", section.range.title),
    input(`${prefix}profile`, "Profile", section.profile.written),
    input(`${prefix}belt`, "Belt length", belt, "mm"),
    input(`${prefix}width`, "Belt width", width, "mm"),
    input(`${prefix}z1`, "Driver teeth", geometry.z1),
    input(`${prefix}z2`, "Driven teeth", geometry.z2),
  ].map(drawn);
}

/** A torque that cannot be read is passed as it is, so that REPORT says what is wrong with it. */
const powerArgument = (cells: Cells, { torque }: Asked): string =>
  torque ? `IFERROR(BELT.POWER(${cells.of("power")},${cells.of("rpm")}),${cells.of("power")})` : cells.of("power");

export const reportCall = (cells: Cells, asked: Asked, prefix = "", rpm = cells.of("rpm")): string =>
  ratedCall(cells, "REPORT", [
    profileArgument(cells, prefix),
    ...["z1", "z2", "belt", "width"].map((name) => cells.of(prefix + name)),
    rpm,
    powerArgument(cells, asked),
    cells.of("service"),
    cells.range(`${prefix}options`),
  ]);
