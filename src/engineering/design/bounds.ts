// What can be told of a drive without evaluating it. A bound may let a hopeless drive through, but never stops a good one.
import type { Range } from "../../../catalog/types";
import { SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import { smallPulley, tensionOf, type Drive } from "../drive";
import { verdictOf, type Verdict } from "../finding";
import { geometryAtCentre, type Geometry } from "../geometry";
import { demandOf, reverses, withPeakOf, type Load } from "../load";
import { runningShaftLoadOf, torqueOf } from "../mechanics";
import { rotaryFindings, rotaryMotion } from "../motion/rotary";
import type { Section } from "../rating/section";
import { allowedPull, leastWidth, neededPull, widestRated, type Demand } from "../rating/strength";
import { serviceFactor } from "../service/factors";
import { drivenShaft, driverEnd, isReal, type DriverEnd } from "../shafts";
import { surroundingFindings } from "../surroundings";
import { leastPulleyEstimate } from "./cost";
import type { Gauge } from "./gauge";
import type { Request } from "./request";
import { Room } from "./room";
import type { Sketch } from "./sketch";
import type { Supply } from "./supply";

/** What is the same for every drive of a search. */
export interface Brief {
  request: Request;
  room: Room;
  driver: DriverEnd;
  /** No drive has a better verdict from the motor's checks. */
  ofMotor: Verdict;
  /** The least start torque, or 0. */
  leastStart: number;
  /** The shaft load above which the motor warns. */
  motorLoad: number;
  /** The least diameter of a driver that raises no warning of its motor, and the least of each shaft, or 0. */
  motorPulley: number;
  shaft1: number;
  shaft2: number;
  /** The shafts that pulleys are ordered for, or 0. One that is estimated from the torque has no real size. */
  bore1: number;
  bore2: number;
  /** A drive's pull is this over its driver's diameter. */
  pullByDiameter: number;
  /** The least service factor in a section. A machine's never rises with the ratio. */
  leastFactor(section: Section): number;
}

export function briefOf(request: Request): Brief {
  const { catalogue, load, sections } = request;
  const room = new Room(request);
  const driver = driverEnd(catalogue, load);
  const { leastPulley, bearing, shaft } = driver;
  const pullByDiameter = 2000 * torqueOf(load.power, load.rpm);
  const ideal = sections[0] && moved(masslessPulleys(sections[0], room), load);
  const factors: Partial<Record<Range["service"], number>> = {};
  const motorLoad = bearing?.warns ? bearing.value : Infinity;
  return {
    request,
    room,
    driver,
    ofMotor: ideal?.verdict ?? "OK",
    leastStart: (ideal?.load ?? load).startTorque ?? 0,
    motorLoad,
    motorPulley: Math.max(leastPulley?.value ?? 0, pullByDiameter / motorLoad),
    shaft1: shaft?.diameter ?? 0,
    shaft2: drivenShaft(load, 1, room.leastRatio)?.diameter ?? 0,
    bore1: shaft && isReal(shaft) ? shaft.diameter : 0,
    bore2: load.shaft2 ?? 0,
    pullByDiameter,
    leastFactor: (section) =>
      (factors[section.range.service] ??= serviceFactor(section, load.service ?? 1, room.mostRatio)),
  };
}

export const exceeds = (needed: number, allowed: number): boolean => needed > allowed * (1 + 2 * SLACK);

type Pulleys = Pick<Drive, "section" | "geometry" | "width">;

/** The load with the peak of its move, and the motor's verdict. They depend on the pulleys, and not on the belt's length. */
function moved(drive: Pulleys, load: Load): { load: Load; verdict: Verdict } {
  const motion = rotaryMotion(drive, load);
  if (!motion) return { load, verdict: "OK" };
  return { load: withPeakOf(motion, load), verdict: verdictOf(rotaryFindings(drive, load, motion, reverses(load))) };
}

/** Pulleys of no mass at the greatest ratio. No real ones ask less of the motor or of the belt. */
function masslessPulleys(section: Section, { mostRatio }: Room): Pulleys {
  const [z1, z2] = [100, Math.ceil(100 * Math.min(mostRatio, 1000))];
  const { pitch } = section.profile;
  return { section, geometry: geometryAtCentre(pitch, z1, z2, pitch * (z1 + z2)), width: 0 };
}

/** The best verdict that the motor, heat, oil and static charge leave a section's belts. The widest fares best. */
export function bestVerdict({ section, widest }: Supply, { request: { load }, ofMotor }: Brief): Verdict {
  if (ofMotor === "FAIL" || (load.temperature === undefined && !load.oil && !load.antistatic)) return ofMotor;
  const verdict = verdictOf(surroundingFindings({ section, width: widest.width, sides: 1 }, load));
  return verdict === "OK" ? ofMotor : verdict;
}

/**
 * Over a belt's `pullCeiling`, this is the diameter below which a driver overloads it. The small pulley is never slower
 * than the driver.
 */
export const burdenOn = ({ section }: Supply, { request, pullByDiameter, leastFactor }: Brief): number =>
  (pullByDiameter * leastFactor(section)) / (section.rater.ceilingShare?.(request.load.rpm) ?? 1);

/** The diameter below which a driver overloads or stalls a section's belts, overloads its shaft, or does not fit. */
export function leastDriver(supply: Supply, brief: Brief): number {
  const { request, room, pullByDiameter } = brief;
  const { load, z1, z2 } = request;
  const { maxRpm, startCeiling } = supply.section.rater;
  const isTooWide = exceeds(supply.narrowest.width, request.maxWidth);
  if (isTooWide || exceeds(load.rpm, maxRpm) || bestVerdict(supply, brief) === "FAIL") return Infinity;
  return Math.max(
    room.leastDriver,
    pullByDiameter / supply.widest.pullCeiling,
    (2000 * brief.leastStart) / startCeiling,
    pullByDiameter / (load.maxShaftLoad ?? Infinity),
    load.shaft1 && !z1 ? supply.leastBoredFor(load.shaft1) : 0,
    load.shaft2 && !z2 ? supply.leastBoredFor(load.shaft2) / room.mostRatio : 0,
  );
}

/** The running shaft load by the belt's own tension. A maker's rule may ask for more. */
export function shaftLoadOn({ section, width }: Gauge, geometry: Geometry, pull: number, load: Load): number {
  const drive = { section, geometry, width };
  return runningShaftLoadOf(tensionOf(drive, moved(drive, load).load), pull, geometry.wrap);
}

/**
 * A pair's utilisation on its longest belt, by the width. That belt has the most teeth in mesh, so none is stronger.
 * It is Infinity for pulleys that are not rated, or are too heavy for the motor.
 */
export function utilisationsOn(section: Section, geometry: Geometry, load: Load): (width: number) => number {
  const { rater } = section;
  const demandOn = (peaked: Load): Demand => demandOf(section, geometry.z1, geometry.z2, peaked);
  const massless = moved({ section, geometry, width: 0 }, load);
  const least = demandOn(massless.load);
  const limits = rater.limits(smallPulley(geometry, load.rpm), least.startPull > 0);
  return (width) => {
    if (typeof limits === "function" || width > widestRated(rater, limits)) return Infinity;
    const { load: peaked, verdict } = moved({ section, geometry, width }, load);
    if (verdict === "FAIL") return Infinity;
    const demand = peaked === massless.load ? least : demandOn(peaked);
    return limits.reduce(
      (most, limit) => Math.max(most, neededPull(limit, demand) / allowedPull(rater, limit, width)),
      0,
    );
  };
}

/** Whether a driver that is the small pulley is too weak or too fast, with half its teeth in mesh on the longest belt. */
export function cannotDrive({ section, longest }: Supply, z1: number, brief: Brief): boolean {
  const { request, room } = brief;
  const { rater, profile } = section;
  if (room.leastRatio < 1) return false;
  const [{ rpm }, startTorque] = [request.load, brief.leastStart];
  const beltTeeth = Math.round(longest / profile.pitch);
  const point = { teeth: z1, rpm, teethInMesh: Math.floor(z1 / 2), beltTeeth, reduction: room.mostRatio };
  const limits = rater.limits(point, startTorque > 0);
  if (typeof limits === "function") return true;
  const d1 = pitchDiameter(profile.pitch, z1);
  const demand = {
    pull: brief.pullByDiameter / d1,
    startPull: (2000 * startTorque) / d1,
    service: brief.leastFactor(section),
  };
  return exceeds(leastWidth(rater, limits, demand), Math.min(request.maxWidth, widestRated(rater, limits)));
}

export const leastEstimate = ({ gauge, width, d1, d2, length }: Sketch): number =>
  gauge.costPerLength * length + leastPulleyEstimate(d1, width) + leastPulleyEstimate(d2, width);

/** Infinity when the list cannot price a drive of the sketch wholly. */
export const leastPrice = ({ gauge, z1, z2, length, orLonger, brief: { bore1, bore2 } }: Sketch): number =>
  gauge.beltPrice(length, orLonger) + gauge.inStock(bore1)(z1).price + gauge.inStock(bore2)(z2).price;

/** Whether the stock has a sketch's pulleys, for its width and its shafts. One that is chosen need not be there. */
export const hasPulleys = ({ gauge, z1, z2, brief: { request, bore1, bore2 } }: Sketch): boolean =>
  (!!request.z1 || gauge.inStock(bore1)(z1).isThere) && (!!request.z2 || gauge.inStock(bore2)(z2).isThere);

/** Whether every drive of a sketch is too weak, overloads its shafts, or cannot take a shaft that is given. */
export const mustFail = (
  { gauge, z1, z2, utilisation, shaftLoad }: Sketch,
  { shaft1, shaft2, maxShaftLoad = Infinity }: Load,
): boolean =>
  exceeds(utilisation, 1) ||
  exceeds(shaftLoad, maxShaftLoad) ||
  (!!shaft1 && exceeds(shaft1, gauge.mostBore.of(z1))) ||
  (!!shaft2 && exceeds(shaft2, gauge.mostBore.of(z2)));
