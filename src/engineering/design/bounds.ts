// What can be told of a drive without evaluating it. A bound may let a hopeless drive through, but never stops a good one.
import { at, firstAtLeast, last, SLACK } from "../../base/lookup";
import { pitchDiameter } from "../../parts/profiles";
import { smallPulley, tensionOf, type Drive } from "../drive";
import { verdictOf, type Verdict } from "../finding";
import { mostBore } from "../fit";
import { geometryAtCentre, type Geometry } from "../geometry";
import { demandOf, reverses, withPeakOf, type Load } from "../load";
import { runningShaftLoadOf, torqueOf } from "../mechanics";
import { rotaryFindings, rotaryMotion } from "../motion/rotary";
import type { Section } from "../rating/section";
import { allowedPull, leastWidth, neededPull, widestRated, type Demand } from "../rating/strength";
import { drivenShaft, driverEnd, type DriverEnd } from "../shafts";
import { surroundingFindings } from "../surroundings";
import { beltEstimate, pulleyEstimate } from "./cost";
import type { Request } from "./request";
import { Room, type Pair } from "./room";
import type { Gauge, Supply } from "./supply";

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
  /** A drive's pull is this over its driver's diameter. */
  pullByDiameter: number;
  /** A machine's factor depends on the range and the ratio, but is at least 1. */
  leastFactor: number;
}

export function briefOf(request: Request): Brief {
  const { catalogue, load, sections } = request;
  const room = new Room(request);
  const driver = driverEnd(catalogue, load);
  const { leastPulley, bearing, shaft } = driver;
  const pullByDiameter = 2000 * torqueOf(load.power, load.rpm);
  const ideal = sections[0] && moved(masslessPulleys(sections[0], room), load);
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
    pullByDiameter,
    leastFactor: typeof load.service === "number" ? load.service : 1,
  };
}

/** Some pulleys on a belt of some width. Each figure is the least that a drive made of them could have. */
export interface Sketch {
  gauge: Gauge;
  width: number;
  d1: number;
  d2: number;
  length: number;
  /** How far the output speed, in per cent, and the centre distance are from those wanted. */
  speedError: number;
  offset: number;
  /** Under the running load. It is never less than the pull. */
  shaftLoad: number;
  /** The share of the belt's strength that is needed. */
  utilisation: number;
  /** A warning has been found that no other length would mend. */
  warns: boolean;
  /** Their teeth, or 0 while only a diameter is known. */
  z1: number;
  z2: number;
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
export function bestVerdict({ section, gauges }: Supply, { request: { load }, ofMotor }: Brief): Verdict {
  if (ofMotor === "FAIL" || (load.temperature === undefined && !load.oil && !load.antistatic)) return ofMotor;
  const verdict = verdictOf(surroundingFindings({ section, width: last(gauges).width, sides: 1 }, load));
  return verdict === "OK" ? ofMotor : verdict;
}

/** The diameter below which a driver overloads a belt. */
export const leastToCarry = ({ pullCeiling }: Gauge, { pullByDiameter, leastFactor }: Brief): number =>
  (pullByDiameter * leastFactor) / pullCeiling;

/** The diameter below which a driver overloads or stalls a section's belts, overloads its shaft, or does not fit. */
export function leastDriver(supply: Supply, brief: Brief): number {
  const { request, room, pullByDiameter } = brief;
  const { load, z1, z2 } = request;
  const { maxRpm, startCeiling } = supply.section.rater;
  const widest = supply.gauges[firstAtLeast(supply.widths, request.maxWidth * (1 + 2 * SLACK)) - 1];
  if (!widest || exceeds(load.rpm, maxRpm) || bestVerdict(supply, brief) === "FAIL") return Infinity;
  return Math.max(
    room.leastDriver,
    leastToCarry(widest, brief),
    (2000 * brief.leastStart) / startCeiling,
    pullByDiameter / (load.maxShaftLoad ?? Infinity),
    load.shaft1 && !z1 ? supply.leastBoredFor(load.shaft1) : 0,
    load.shaft2 && !z2 ? supply.leastBoredFor(load.shaft2) / room.mostRatio : 0,
  );
}

export function sketchOf({ longest }: Supply, gauge: Gauge, pair: Pair, brief: Brief): Sketch {
  const { z1, z2, d1, d2, speedError } = pair;
  const { centre } = brief.request;
  // The shafts are no closer than where the pulleys touch, and no further apart than the longest belt reaches.
  const closest = (d1 + d2) / 2;
  const wrapped = Math.PI * closest;
  return {
    gauge,
    width: gauge.width,
    d1,
    d2,
    length: 2 * Math.max(brief.room.minCentre, closest) + wrapped,
    speedError: Math.abs(speedError),
    offset: Math.max(0, closest - centre, centre - (longest - wrapped) / 2),
    shaftLoad: brief.pullByDiameter / d1,
    utilisation: leastToCarry(gauge, brief) / d1,
    warns: false,
    z1,
    z2,
  };
}

/** The sketch of every drive on a driver of some diameter, whose belt is at least of some gauge. */
export function outlineOf(supply: Supply, gauge: Gauge, d1: number, brief: Brief): Sketch {
  const sketch = sketchOf(supply, gauge, { z1: 0, z2: 0, d1, d2: d1 * brief.room.leastRatio, speedError: 0 }, brief);
  sketch.utilisation = leastToCarry(last(supply.gauges), brief) / d1;
  return sketch;
}

/** A pair's sketch, on one belt. */
export function sketchOn(sketch: Sketch, geometry: Geometry, load: Load): Sketch {
  const { gauge, width, d1, d2, speedError, offset, shaftLoad: pull, utilisation, warns, z1, z2 } = sketch;
  const drive = { section: gauge.section, geometry, width };
  const shaftLoad = runningShaftLoadOf(tensionOf(drive, moved(drive, load).load), pull, geometry.wrap);
  return { gauge, width, d1, d2, length: geometry.length, speedError, offset, shaftLoad, utilisation, warns, z1, z2 };
}

/**
 * A pair's utilisation on its longest belt, by the width. That belt has the most teeth in mesh, so none is stronger.
 * It is Infinity for pulleys that are not rated, or are too heavy for the motor.
 */
export function utilisationsOn(section: Section, geometry: Geometry, load: Load): (width: number) => number {
  const { rater } = section;
  const demandOn = (peaked: Load): Demand => demandOf(section, geometry.z1, geometry.z2, peaked);
  const narrowest = moved({ section, geometry, width: at(rater.ratedWidths, 0) }, load);
  const limits = rater.limits(smallPulley(geometry, load.rpm), demandOn(narrowest.load).startPull > 0);
  return (width) => {
    if (typeof limits === "function" || width > widestRated(rater, limits)) return Infinity;
    const { load: peaked, verdict } = moved({ section, geometry, width }, load);
    if (verdict === "FAIL") return Infinity;
    const demand = demandOn(peaked);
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
  const demand = { pull: brief.pullByDiameter / d1, startPull: (2000 * startTorque) / d1, service: brief.leastFactor };
  return exceeds(leastWidth(rater, limits, demand), Math.min(request.maxWidth, widestRated(rater, limits)));
}

export const leastEstimate = ({ gauge, width, d1, d2, length }: Sketch): number =>
  beltEstimate(gauge.section, length, width) + pulleyEstimate(d1, width) + pulleyEstimate(d2, width);

/** Infinity when the list cannot price a drive of the sketch wholly. */
export const leastPrice = ({ gauge: { prices }, z1, z2, length }: Sketch): number =>
  prices.beltFrom(length) + prices.pulley(z1) + prices.pulley(z2);

/** Whether every drive of a sketch is too weak, overloads its shafts, or cannot take a shaft that is given. */
export const mustFail = (
  { gauge, z1, z2, utilisation, shaftLoad }: Sketch,
  { shaft1, shaft2, maxShaftLoad = Infinity }: Load,
): boolean =>
  exceeds(utilisation, 1) ||
  exceeds(shaftLoad, maxShaftLoad) ||
  (!!shaft1 && exceeds(shaft1, mostBore(gauge.envelope(z1)))) ||
  (!!shaft2 && exceeds(shaft2, mostBore(gauge.envelope(z2))));
