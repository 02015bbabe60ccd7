// The one evaluation of a drive. Cell functions, search, lists, report and pane all come through here.
import { marksOf, type Belt } from "../parts/belt";
import { massPerWidth } from "../parts/figures";
import type { Motor } from "../parts/motors";
import type { Finding } from "./checks";
import { verdictOf, type Verdict } from "./finding";
import { assumptionOf, checkFit, checkShaftLoad, type Shafts } from "./fit";
import { geometryOnBelt, wholeTeeth, type Geometry } from "./geometry";
import { bendingFinding, judgeBelt, judgePulley, wrapFinding, type RatedBelt } from "./judge";
import { demandOf, reverses, withPeakOf, type Load } from "./load";
import { beltSpeed, shaftLoadOf, spanFrequency } from "./mechanics";
import { rotaryFindings, rotaryMotion, type RotaryMotion } from "./motion/rotary";
import type { Loading, Point, Section } from "./rating/section";
import { ratedWidth, type Demand, type Strength } from "./rating/strength";
import { drivenShaft, driverEnd, type Bearing, type DriverEnd } from "./shafts";
import { noiseFinding } from "./surroundings";
import { judgeTension, runningShaftLoadIn, staticTension } from "./tensioning";

export interface Drive extends RatedBelt {
  geometry: Geometry;
}

/** A drive whose width may not be chosen yet. */
type Unsized = Pick<Drive, "section" | "geometry"> & { width?: number };

export interface Evaluation {
  drive: Drive;
  load: Load;
  point: Point;
  demand: Demand;
  strength: Strength;
  findings: Finding[];
  verdict: Verdict;
  /** What decides the static tension. */
  loading: Loading;
  tension: number;
  /** At rest, and under the running load. */
  shaftLoad: number;
  runningShaftLoad: number;
  shafts: Shafts;
  /** The standard motor that is taken for the driver. */
  motor?: Motor;
  /** What the driver can bear, unless `maxShaftLoad` says. */
  bearing?: Bearing;
  /** Undefined when no source gives the belt's mass. */
  frequency?: number;
  /** Set when the load says something of its inertia, its move or its motor. */
  motion?: RotaryMotion;
}

export const beltOf = (drive: Drive): Belt => ({
  profile: drive.section.profile,
  range: drive.section.range,
  length: drive.geometry.length,
  width: drive.width,
  ...marksOf(drive),
});

/** The drive that a belt makes on two pulleys. */
export const driveOn = (section: Section, z1: number, z2: number, belt: Belt & { width: number }): Drive => ({
  section,
  geometry: geometryOnBelt(section.profile.pitch, z1, z2, belt.length),
  width: belt.width,
  ...marksOf(belt),
});

/** How the small pulley runs, when the driver turns at `rpm`. */
export function smallPulley({ z1, z2, teethInMesh, beltTeeth }: Geometry, rpm: number): Point {
  const teeth = Math.min(z1, z2);
  return { teeth, rpm: (rpm * z1) / teeth, teethInMesh: wholeTeeth(teethInMesh), beltTeeth, reduction: z2 / z1 };
}

function loadingFor({ section, geometry, width }: Unsized, { pull, startPull, service }: Demand, load: Load): Loading {
  const { wrap, beltTeeth, z1 } = geometry;
  const speed = beltSpeed(section.profile.pitch, z1, load.rpm);
  const shafts = 2 + (load.idlers ?? 0);
  return { pull, startPull, reversing: reverses(load), wrap, beltTeeth, shafts, service, speed, width };
}

/** Static tension per span, in N. Some makers' rules need the width. */
export const tensionOf = (drive: Unsized, load: Load): number =>
  staticTension(
    drive.section,
    loadingFor(drive, demandOf(drive.section, drive.geometry.z1, drive.geometry.z2, load), load),
  );

/** `driver` spares a search from finding the same motor for every drive. */
export function evaluate(
  given: Drive,
  load: Load,
  driver: DriverEnd = driverEnd(given.section.catalogue, load),
): Evaluation {
  const { section, geometry, sides } = given;
  const { z1, z2, wrap } = geometry;
  const width = ratedWidth(section, given.width);
  const drive = { section, geometry, width, ...marksOf(given) };
  const point = smallPulley(geometry, load.rpm);
  const motion = rotaryMotion(drive, load);
  const peaked = withPeakOf(motion, load);
  const demand = demandOf(section, z1, z2, peaked);
  const findings: Finding[] = [];
  const strength = judgePulley(drive, point, demand, peaked, findings);
  judgeBelt(drive, demand, peaked, z2 / z1, findings);
  if (motion) findings.push(...rotaryFindings(drive, load, motion, reverses(load)));
  for (const finding of [
    bendingFinding(drive, point.teeth, load.idlers ? "perhaps" : "no"),
    wrapFinding(section, wrap),
    noiseFinding(drive, point.rpm),
  ])
    if (finding && finding.severity !== "ok") findings.push(finding);

  const shafts: Shafts = [driver.shaft, drivenShaft(load, z1, z2)];
  checkFit(drive, driver, shafts, findings);
  const loading = loadingFor(drive, demand, load);
  const tension = staticTension(section, loading);
  judgeTension(section, loading, tension, findings);
  const runningShaftLoad = runningShaftLoadIn(section, loading, tension);
  checkShaftLoad(runningShaftLoad, load, driver, findings);
  const assumption = assumptionOf(driver, shafts);
  if (assumption) findings.push(assumption);

  const mass = massPerWidth(section, width, sides)?.value;
  return {
    drive,
    load,
    point,
    demand,
    strength,
    findings,
    verdict: verdictOf(findings),
    loading,
    tension,
    shaftLoad: shaftLoadOf(tension, wrap),
    runningShaftLoad,
    shafts,
    motor: driver.motor,
    bearing: driver.bearing,
    frequency: mass && spanFrequency(tension, mass * width, geometry.span),
    motion,
  };
}
