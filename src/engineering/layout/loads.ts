// Loads and strength at each pulley of a layout. Rating several shafts so is our extension of two-pulley methods.
import { at } from "../../base/lookup";
import { marksOf } from "../../parts/belt";
import { asAsked } from "../../parts/stock";
import type { Finding } from "../checks";
import { doubtsAbout, inDoubt } from "../doubt";
import { verdictOf } from "../finding";
import { wholeTeeth } from "../geometry";
import { judgeBelt, judgePulley, type RatedBelt } from "../judge";
import { demandOf, loadFindings, requireSoundStart, reverses, type Load } from "../load";
import { beltSpeed, shaftLoadOf } from "../mechanics";
import type { Loading, Point, Section } from "../rating/section";
import { rated } from "../rating/sections";
import { findRatedWidth, ratedWidth, type Demand } from "../rating/strength";
import { noiseFinding, surroundingFindings } from "../surroundings";
import { judgeTension, staticTension } from "../tensioning";
import type { Layout, LayoutSettings } from "./layout";
import { checkBending, checkRoom, checkRunning, tensionFindings } from "./rules";
import { stationsOf, type Station } from "./stations";

export type { Station } from "./stations";

export interface Loads {
  stations: Station[];
  /** Static, per span. */
  tension?: number;
  service?: number;
  /** The loaded pulley with the least reserve. */
  weakest?: Station;
}

/** The static load on a shaft. A clamp holds one span. */
export const staticLoadOn = ({ pulley, wrap }: Station, tension: number): number =>
  pulley.clamp ? tension : shaftLoadOf(tension, wrap);

const teethOf = ({ pulley }: Station): number => pulley.teeth ?? 0;

const pointOf = ({ choice, path }: Layout, station: Station): Point => ({
  teeth: teethOf(station),
  rpm: station.rpm ?? 1,
  teethInMesh: wholeTeeth(station.teethInMesh ?? 0),
  beltTeeth: Math.round(path.length / choice.profile.pitch),
});

/** The pulleys that carry power, and what they ask of the belt. */
interface Transmission {
  driver: Station;
  loaded: Station[];
  load: Load;
  /** Of the fastest driven pulley, which sets the speed-up factor for the whole belt. */
  ratio: number;
  demand: Demand;
}

function transmissionOf(section: Section, stations: Station[], driver: Station, given: LayoutSettings): Transmission {
  const loaded = stations.filter(({ power }) => power);
  const idlers = stations.length - loaded.length;
  const service = typeof given.service === "object" ? { ...given.service, idlers } : given.service;
  const load = { ...given, power: driver.power ?? 0, rpm: driver.pulley.rpm ?? 0, service };
  requireSoundStart(load);
  const [z1, z2] = [teethOf(driver), Math.min(...loaded.filter((one) => one !== driver).map(teethOf))];
  return { driver, loaded, load, ratio: z2 / z1, demand: demandOf(section, z1, z2, load) };
}

/** Judges each loaded pulley, and gives the one with the least reserve. */
function judgeLoaded(layout: Layout, belt: RatedBelt, { driver, loaded, load, ratio, demand }: Transmission): Station {
  const smallest = loaded.reduce((a, b) => (teethOf(b) < teethOf(a) ? b : a));
  // The sources rate a two-pulley drive at its small pulley, and so does every other function.
  const pair = layout.pulleys.length === 2 ? { ...pointOf(layout, smallest), reduction: ratio } : undefined;
  for (const station of loaded) {
    const share = (station.power ?? 0) / load.power;
    // Where the inertia sits is unknown, so each pulley must hold the whole of a given start torque.
    const own = { ...demand, pull: demand.pull * share, startPull: demand.startPull * (load.startTorque ? 1 : share) };
    const findings: Finding[] = [];
    station.rating = judgePulley(belt, pair ?? pointOf(layout, station), own, load, findings).rating;
    station.checked = true;
    const isRepeat = ({ check, severity }: Finding): boolean =>
      severity === "warn" ? !!pair && station !== smallest : check === "startReserve" && station !== driver;
    station.findings = findings.filter((finding) => !isRepeat(finding));
  }
  if (typeof load.service === "number" && loaded.length < layout.pulleys.length)
    driver.findings.push({ check: "serviceForIdlers", severity: "note" });
  judgeBelt(belt, demand, load, ratio, driver.findings);
  const noise = noiseFinding(belt, smallest.rpm ?? 0);
  if (noise) smallest.findings.push(noise);
  const reserve = ({ rating = 0, power = 1, findings }: Station): number =>
    rating / power - (verdictOf(findings) === "FAIL" ? 1e9 : 0);
  return loaded.reduce((a, b) => (reserve(b) < reserve(a) ? b : a), smallest);
}

/** What decides the tension. Undefined when that depends on a width that is not given. */
function loadingOf(layout: Layout, section: Section, transmission: Transmission, width?: number): Loading | undefined {
  if (!width && section.rater.tensionNeedsWidth) return undefined;
  const { driver, loaded, load, demand } = transmission;
  const { teeth, rpm, beltTeeth } = pointOf(layout, driver);
  const wrap = Math.min(180, ...loaded.map((station) => station.wrap));
  const speed = beltSpeed(section.profile.pitch, teeth, rpm);
  return { ...demand, reversing: reverses(load), wrap, beltTeeth, shafts: layout.pulleys.length, speed, width };
}

/** The rules that hold whether or not a pulley carries power. */
function checkPath(layout: Layout, section: Section, stations: readonly Station[]): void {
  const { wheels } = layout.path;
  const reversed = wheels.some(({ back }) => back) && wheels.some(({ back, radius }) => radius && !back);
  for (const station of stations) {
    if (station.pulley.teeth && !station.checked) checkRunning(section, station, pointOf(layout, station));
    if (layout.cut) station.findings = station.findings.filter(({ check }) => check !== "ratedLength");
    checkBending({ section, sides: layout.sides }, station, reversed);
  }
}

/** A layout as one section rates it. `checked` is what its strength was checked with, if it was. */
function judgedIn(section: Section, layout: Layout, given: LayoutSettings) {
  const { stations, driver } = stationsOf(layout);
  const loads: Loads = { stations, tension: given.tension };
  const width =
    layout.width && (driver?.power ? ratedWidth(section, layout.width) : findRatedWidth(section.rater, layout.width));
  const belt = width ? { section, width, ...marksOf({ ...layout.belt, sides: layout.sides }) } : undefined;
  const transmission = driver?.power ? transmissionOf(section, stations, driver, given) : undefined;
  const loading = transmission && loadingOf(layout, section, transmission, width);
  const calculated = loading && staticTension(section, loading);
  if (transmission) {
    const { load, demand } = transmission;
    loads.tension ??= calculated;
    loads.service = load.service && demand.service;
    if (belt) loads.weakest = judgeLoaded(layout, belt, transmission);
    // A missing service factor matters only once strength is checked.
    else transmission.driver.findings.push(...loadFindings(load, demand).filter(({ severity }) => severity === "note"));
  }
  if (layout.width) checkRoom(section, stations, layout.width);
  const whole = (driver ?? at(stations, 0)).findings;
  if (given.tension) whole.push(...tensionFindings(section, given.tension, width, calculated));
  if (loading && loads.tension) judgeTension(section, loading, loads.tension, whole);
  if (!loads.weakest) whole.push(...surroundingFindings({ section, width: width ?? 0, sides: layout.sides }, given));
  checkPath(layout, section, stations);
  return { loads, checked: belt && transmission && { belt, transmission } };
}

const fails = ({ stations }: Loads): boolean => stations.some(({ findings }) => verdictOf(findings) === "FAIL");

function remedyFor(section: Section, layout: Layout, given: LayoutSettings): Finding {
  const width = section.rater.stockWidths.find((width) => !fails(judgedIn(section, { ...layout, width }, given).loads));
  return { check: "passingWidth", severity: "note", width };
}

function ratedLoads(layout: Layout, given: LayoutSettings): Loads {
  const { loads, checked } = judgedIn(rated(layout.choice), layout, given);
  if (!checked || !fails(loads)) return loads;
  const { belt, transmission } = checked;
  const doubts = doubtsAbout(
    belt,
    transmission.load.service,
    transmission.ratio,
    (section, service) => !fails(judgedIn(section, layout, { ...given, service }).loads),
  );
  if (doubts.length > 0) for (const station of loads.stations) station.findings = inDoubt(station.findings, doubts);
  else loads.weakest?.findings.unshift(remedyFor(belt.section, layout, given));
  return loads;
}

export function loadsOf(layout: Layout, given: LayoutSettings): Loads {
  const { choice, pulleys, cut, width } = layout;
  const powered = pulleys.some(({ power }) => power);
  const exposed = given.temperature !== undefined || given.oil || given.antistatic;
  // A profile that is sold in any length has no rules until its range is named, or what it bears is asked about.
  const hasRules = (cut ? choice : asAsked(choice)).range || (width && powered && !cut) || exposed;
  const loads = hasRules
    ? ratedLoads(layout, given)
    : { stations: stationsOf(layout).stations, tension: given.tension };
  for (const { pulley, findings } of loads.stations) {
    // The ratings are those of endless belts, which pass their power from pulley to pulley.
    if (cut && powered && pulley.rpm) findings.unshift({ check: "openUnrated", severity: "warn" });
    for (const finding of findings) finding.station = pulley.name;
  }
  return loads;
}
