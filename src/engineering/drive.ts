// The one evaluation of a drive. Cell functions, search, lists, report, layout and pane all come through here.
import { at, last, SLACK } from "../base/lookup";
import type { Belt } from "../parts/belt";
import { centreTolerance } from "../parts/tolerances";
import { Fault, type Finding } from "./checks";
import { verdictOf, type Measure, type Plain, type Verdict } from "./finding";
import { geometryOnBelt, wholeTeeth, type Geometry } from "./geometry";
import { beltSpeed, effectivePull, pullOfTorque, shaftLoadOf, spanFrequency } from "./mechanics";
import type { Limit, Loading, Point, Section } from "./rating/section";
import {
  firstWideEnough,
  leastWidth,
  ratedPull,
  ratedWidth,
  strengthAt,
  type Demand,
  type Strength,
} from "./rating/strength";
import type { Service } from "./service/duty";
import { assumedStart, serviceFactor } from "./service/factors";

/** What a drive has to do. Speed and start torque are the driver's. */
export interface Load {
  power: number;
  rpm: number;
  /** Without one the belt is held to the bare load, and the verdict is a warning at best. */
  service?: Service;
  startTorque?: number;
}

export interface Drive {
  section: Section;
  geometry: Geometry;
  width: number;
  /** 2 for a double-sided belt. */
  sides: number;
}

export interface DriveChecks {
  noServiceFactor: Plain;
  assumedStart: { multiple: number };
  doubleSided: Plain;
  /** How far a measured centre distance is off. Without a source, what is allowed is our own figure. */
  measuredCentre: Measure & { measured: number };
}

export interface Evaluation {
  drive: Drive;
  load: Load;
  point: Point;
  demand: Demand;
  strength: Strength;
  findings: Finding[];
  verdict: Verdict;
  tension: number;
  shaftLoad: number;
  /** Undefined when no source gives the belt's mass. */
  frequency?: number;
}

export const beltOf = ({ section, geometry, width, sides }: Drive): Belt => ({
  profile: section.profile,
  length: geometry.length,
  width,
  sides,
});

/** The drive that a belt makes on two pulleys. */
export const driveOn = (section: Section, z1: number, z2: number, belt: Belt & { width: number }): Drive => ({
  section,
  geometry: geometryOnBelt(section.profile.pitch, z1, z2, belt.length),
  width: belt.width,
  sides: belt.sides,
});

/** How the small pulley runs, when the driver turns at `rpm`. */
export function smallPulley({ z1, z2, teethInMesh, beltTeeth }: Geometry, rpm: number): Point {
  const teeth = Math.min(z1, z2);
  return { teeth, rpm: (rpm * z1) / teeth, teethInMesh: wholeTeeth(teethInMesh), beltTeeth };
}

export function demandOf(section: Section, z1: number, z2: number, load: Load): Demand {
  const { profile } = section;
  const pull = effectivePull(load.power, beltSpeed(profile.pitch, z1, load.rpm));
  const service = load.service ?? 1;
  return {
    pull,
    startPull: load.startTorque
      ? pullOfTorque(load.startTorque, profile.pitch, z1)
      : pull * assumedStart(section, service),
    service: serviceFactor(section, service, z2 / z1),
  };
}

export const loadingOf = ({ wrap, beltTeeth }: Geometry, { pull, startPull }: Demand): Loading => ({
  pull,
  startPull,
  wrap,
  beltTeeth,
  shafts: 2,
});

/** Static tension per span, in N. */
export const tensionOf = (section: Section, geometry: Geometry, load: Load): number =>
  section.rater.tension(loadingOf(geometry, demandOf(section, geometry.z1, geometry.z2, load)));

/** What there is to say about the load: a missing service factor, and a start pull that is our assumption. */
export function loadFindings(load: Load, { pull, startPull }: Demand): Finding[] {
  const findings: Finding[] = load.service === undefined ? [{ check: "noServiceFactor", severity: "warn" }] : [];
  if (startPull > 0 && !load.startTorque)
    findings.push({ check: "assumedStart", severity: "note", multiple: startPull / pull });
  return findings;
}

/** Where no source gives a centre tolerance we allow the HTD take-up. */
function centreFinding(drive: Drive, measured: number): Finding {
  const { section, geometry } = drive;
  const tolerance = centreTolerance(section, beltOf(drive));
  const allowed =
    (measured > geometry.centre ? tolerance?.plus : tolerance?.minus) ??
    section.catalogue.table("htd.rules").rule("Take-up / centre") * geometry.centre;
  const needed = Math.abs(measured - geometry.centre);
  const severity = needed > allowed + SLACK ? "warn" : "ok";
  return { check: "measuredCentre", severity, needed, allowed, unit: "mm", source: tolerance?.basis, measured };
}

export function evaluate(given: Drive, load: Load, measuredCentre?: number): Evaluation {
  const { section, geometry, sides } = given;
  const width = ratedWidth(section, given.width);
  const drive = { section, geometry, width, sides };
  const point = smallPulley(geometry, load.rpm);
  const demand = demandOf(section, geometry.z1, geometry.z2, load);
  const findings: Finding[] = [];
  const strength = strengthAt(section, point, demand, width, findings);
  findings.push(...loadFindings(load, demand));
  if (sides === 2) findings.push({ check: "doubleSided", severity: "note" });
  if (measuredCentre) findings.push(centreFinding(drive, measuredCentre));

  const tension = section.rater.tension(loadingOf(geometry, demand));
  const mass = sides === 1 ? section.massPerWidth : undefined;
  return {
    drive,
    load,
    point,
    demand,
    strength,
    findings,
    verdict: verdictOf(findings),
    tension,
    shaftLoad: shaftLoadOf(tension, geometry.wrap),
    frequency: mass && spanFrequency(tension, mass * width, geometry.span),
  };
}

function limitsOf(section: Section, geometry: Geometry, rpm: number, starting: boolean): Limit[] {
  const limits = section.rater.limits(smallPulley(geometry, rpm), starting);
  if (typeof limits === "function") throw new Fault("unavailable", { cause: "pastLimit", finding: limits() });
  return limits;
}

/** The kW that a drive can carry, before any service factor. */
export function ratingOf(section: Section, geometry: Geometry, rpm: number, width: number): number {
  const pull = ratedPull(section.rater, limitsOf(section, geometry, rpm, false), ratedWidth(section, width));
  return (pull * beltSpeed(section.profile.pitch, geometry.z1, rpm)) / 1000;
}

/** The least width that carries a load: calculated and unrounded, or the narrowest of the stock widths. */
export function widthFor(section: Section, geometry: Geometry, load: Load, kind: "calculated" | "stock"): number {
  const { rater } = section;
  const demand = demandOf(section, geometry.z1, geometry.z2, load);
  const least = leastWidth(rater, limitsOf(section, geometry, load.rpm, demand.startPull > 0), demand);
  const width = kind === "stock" ? firstWideEnough(rater.stockWidths, least) : least;
  if (width < Infinity) return width;
  const widest = last(kind === "stock" ? rater.stockWidths : rater.ratedWidths);
  const findings: Finding[] = [];
  strengthAt(section, smallPulley(geometry, load.rpm), demand, widest, findings);
  const finding = at(
    findings.filter(({ severity }) => severity === "fail"),
    0,
  );
  throw new Fault("unavailable", { cause: "noWidth", section, kind, widest, finding });
}
