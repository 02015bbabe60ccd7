// A row's old drive: its wheels, its centre distance and its speeds.
import { quote, show } from "../../base/format";
import { badInput } from "../../base/problem";
import {
  centreOn,
  drivenSpeed,
  known,
  leastCentre,
  USUAL_SLIP,
  type Known,
  type OldDrive,
  type Wheels,
} from "../../engineering/retrofit/old";
import { unread } from "../lists/causes";
import { GEARBOX_REMEDY, gearboxIn, type Gearbox } from "../lists/gearbox";
import type { Cells } from "../lists/place";
import { readSpeedRatio } from "../lists/ratios";
import { compareRatio, sameSpeed } from "../lists/repeats";
import { driverSpeed } from "../lists/speeds";
import { readLength, readRpm } from "../read";
import type { RetrofitOptions } from "./fields";
import type { OldReader } from "./listedBelt";
import type { WrittenBelt } from "./vBelt";
import { isAdjustable, wheelReader, wheelsOf } from "./wheels";

/** A mixed list may count a sprocket's teeth in one column and give a sheave's diameter in another. */
const columnsOf = ({ kind }: WrittenBelt, side: 1 | 2) =>
  kind === "chain" ? ([`z${side}`, `dia${side}`] as const) : ([`dia${side}`, `z${side}`] as const);

/** Undefined where a speed or a ratio stands for them. */
function wheelsIn(reader: OldReader, cells: Cells, belt: WrittenBelt): Wheels | undefined {
  const read = wheelReader(reader.catalogue, belt);
  const mayLack = (["rpm2", "ratio"] as const).some((field) => reader.place(field)?.isEmpty(cells) === false);
  const [driver, driven] = ([1, 2] as const).map((side) => {
    const [usual, other] = columnsOf(belt, side);
    if (mayLack && [usual, other].some((field) => isAdjustable(reader.cell(cells, field)))) return undefined;
    const wheel = reader.optional(cells, usual, read) ?? reader.optional(cells, other, read);
    return wheel ?? (mayLack ? undefined : reader.missing(cells, [usual, other, "rpm2"], read));
  });
  return driver && driven && wheelsOf(reader.catalogue, belt, driver, driven);
}

function centreIn(reader: OldReader, cells: Cells, belt: WrittenBelt, wheels?: Wheels): Known {
  const measured = reader.optional(cells, "centre", readLength);
  const name = reader.place("centre")?.name;
  const least = wheels ? leastCentre(wheels) : 0;
  if (measured && measured <= least)
    throw unread(
      "conflict",
      name,
      (say) => `${name} is ${say.mm(measured)}, but the old pulleys would touch at ${say.mm(least)}.`,
    );
  const { length } = belt;
  const calculated = length && wheels && centreOn(belt, length, wheels);
  if (length && wheels && !calculated)
    throw unread(
      "geometry",
      undefined,
      (say) => `${belt.name} is ${say.mm(length)} long, too short to go round its pulleys.`,
    );
  const centre = known(measured, calculated || undefined);
  if (centre) return centre;
  if (belt.doubt) {
    const column = (reader.place("belt") ?? reader.place("length"))?.name;
    throw unread("ambiguous", column, `The belt is ${quote(belt.name)}, ${belt.doubt}.`);
  }
  const lacking = { "V-belt": "the belt's length", chain: "the chain's links" }[belt.kind as string];
  const remedy = lacking ? `Give it, or ${wheels ? lacking : `both pulleys and ${lacking}`}.` : "Give it.";
  throw unread("blank", name ?? "Centre distance", `The centre distance is not known. ${remedy}`);
}

/** A gearbox decides the belt's speed and torque, so a row must say which side it is on. */
function settled(gearbox: Gearbox, rpm: number, isWhole: boolean): Gearbox {
  const { said, place, ratio } = gearbox;
  const sides = `before the old drive, which is then driven at ${show(rpm / ratio)} rpm, or after it`;
  if (!place) throw unread("ambiguous", "Gearbox ratio", `${said}. It could stand ${sides}. ${GEARBOX_REMEDY}`);
  if (isWhole) return gearbox;
  const doubt = "so a speed or a ratio could be the gearbox's or the old drive's";
  throw unread("ambiguous", "Gearbox ratio", `${said}, ${doubt}. Give both pulleys and the motor's speed.`);
}

/** Our figure: a measured speed that is this many times off is another shaft's. */
const OTHER_SHAFT = 2;

function speedIn(reader: OldReader, cells: Cells, calculated?: number, gearbox?: Gearbox): Known {
  const given = reader.optional(cells, "rpm2", readRpm);
  const isNear = (speed: number): boolean =>
    !calculated || Math.max(speed / calculated, calculated / speed) < OTHER_SHAFT;
  const behind = given && calculated && gearbox?.place === "after" && sameSpeed(given * gearbox.ratio, calculated);
  const speed = known(behind ? given * gearbox.ratio : given, calculated);
  if (!speed) throw badInput("The driven speed is not known. Give it, or both pulleys.");
  if (isNear(speed.value)) return speed;
  const facts = `${reader.said(cells, "rpm2")}, but the old drive gives ${show(calculated ?? 0)} rpm.`;
  throw unread("conflict", reader.place("rpm2")?.name, `${facts} If it has a gearbox, add a column "Gearbox ratio".`);
}

export interface ListedDrive {
  old: OldDrive;
  /** As the row gives it, which may be before a gearbox. */
  rpm: number;
  gearbox?: Gearbox;
  /** That speed over the driver pulley's. */
  gearing: number;
}

/** Throws a Problem when the row cannot be read. */
export function oldDriveIn(reader: OldReader, cells: Cells, belt: WrittenBelt, options: RetrofitOptions): ListedDrive {
  const wheels = wheelsIn(reader, cells, belt);
  const slip = belt.kind === "chain" ? 0 : (options.slip ?? USUAL_SLIP);
  const ratio = wheels ? 1 / drivenSpeed(1, wheels, 0) : reader.optional(cells, "ratio", readSpeedRatio);
  const running = ratio && ratio / (1 - slip / 100);
  const rpm = driverSpeed(reader, cells, running);
  const found = gearboxIn(reader, cells, options, rpm, ratio);
  const gearbox = found && settled(found, rpm, !!wheels && reader.place("rpm")?.isEmpty(cells) === false);
  if (wheels && ratio)
    compareRatio(reader, cells, { ratio, source: "the old pulleys give", gearRatio: gearbox?.ratio });
  const gearing = gearbox?.place === "before" && !gearbox.allowedFor ? gearbox.ratio : 1;
  if (gearing !== 1) reader.remarks.push(`${gearbox?.said}, so the old drive is driven at ${show(rpm / gearing)} rpm.`);
  const speed = speedIn(reader, cells, running && rpm / gearing / running, gearbox);
  return { old: { belt, wheels, centre: centreIn(reader, cells, belt, wheels), speed, slip }, rpm, gearbox, gearing };
}
