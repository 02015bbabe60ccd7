// Speeds, loads and strength at each pulley of a layout. Rating several shafts so is our extension of two-pulley methods.
import { assumptionNote, demandOf, NO_SERVICE_FACTOR, strengthAt, type Load, type Strength } from "../drive";
import { show } from "../../base/format";
import { wholeTeeth } from "../geometry";
import { at } from "../../base/lookup";
import { beltSpeed } from "../mechanics";
import { badInput } from "../../base/problem";
import type { Point, Section } from "../rating/section";
import { ratedWidth, type Demand } from "../rating/strength";
import { serviceOf } from "../../reading/duty";
import { rated } from "../../reading/profile";
import type { Layout, LayoutOptions } from "./layout";
import type { Pulley } from "../../reading/layout";

/** One pulley of a layout at work. A figure is undefined when what it needs was not given. */
export interface Station extends Pick<Strength, "rating" | "failures" | "warnings" | "notes"> {
  pulley: Pulley;
  /** In degrees. */
  wrap: number;
  teethInMesh?: number;
  rpm?: number;
  /** What the driver puts in, or another pulley takes off. */
  power?: number;
  /** Whether its strength was checked. */
  checked?: boolean;
}

export interface Loads {
  stations: Station[];
  /** Static, per span. */
  tension?: number;
  service?: number;
  /** The loaded pulley with the least reserve. */
  weakest?: Station;
}

function driverOf(stations: readonly Station[]): Station | undefined {
  const [driver, second] = stations.filter(({ pulley }) => pulley.rpm);
  if (second)
    throw badInput(`${driver?.pulley.name} and ${second.pulley.name} both have an rpm. Give it on the driver only.`);
  const flat = stations.find(({ pulley }) => !pulley.teeth && (pulley.rpm || pulley.power));
  if (flat) throw badInput(`${flat.pulley.name} is a flat idler, so it can neither drive nor take power.`);
  if (!driver && stations.some(({ pulley }) => pulley.power))
    throw badInput("A power is given, so the driver needs its rpm.");
  return driver;
}

/** Power on the driver's row is the total. It says where the power goes only if one other pulley could take it. */
function sharePower(stations: readonly Station[], driver: Station): void {
  const others = stations.filter((station) => station !== driver && station.pulley.teeth);
  const given = driver.pulley.power;
  for (const station of others) station.power = station.pulley.power ?? (others.length === 1 ? given : undefined);
  const total = others.reduce((sum, { power = 0 }) => sum + power, 0);
  if (given && Math.abs(given - total) > 0.01 * given) {
    throw badInput(
      `${driver.pulley.name} puts in ${show(given)} kW, but the others take off ${show(total)} kW. Give the power where it is taken off.`,
    );
  }
  driver.power = total || undefined;
}

function checkBending({ rater, range }: Section, station: Station, reversed: boolean): void {
  const { teeth, diameter, side } = station.pulley;
  const { bending } = rater;
  const broken = bending?.binding ? station.failures : station.warnings;
  const fewest = bending?.teethWithReverseBending ?? 0;
  if (teeth && reversed && teeth < fewest)
    broken.push(`It has ${teeth} teeth, but with reverse bending it needs ${fewest}.`);
  if (!diameter) return;
  const least = side === "back" ? bending?.backIdler : bending?.insideIdler;
  const where = side === "back" ? "on the back" : "inside";
  if (least === undefined) station.notes.push(`No source gives the least diameter of a ${range.name} idler ${where}.`);
  else if (diameter < least)
    broken.push(`Its diameter is ${show(diameter)} mm, but an idler ${where} needs ${least} mm.`);
}

/** The limits on teeth and speed, which hold for a pulley whether or not it carries power. */
function checkRunning({ rater }: Section, station: Station, point: Point): void {
  const limits = rater.limits({ ...point, teethInMesh: point.teeth }, false);
  if (typeof limits === "function") station.failures.push(limits().replace("The small pulley", "It"));
  else if (station.rpm) station.warnings.push(...rater.warnings(point.teeth, point.rpm, 0).map((remark) => remark()));
}

function checkStrength(section: Section, station: Station, point: Point, demand: Demand, width: number): void {
  const { rating, failures, warnings, notes } = strengthAt(section, point, demand, width);
  station.rating = rating;
  station.checked = true;
  station.failures.push(...failures.map((text) => text.replace("The small pulley", "It")));
  station.warnings.push(...warnings);
  station.notes.push(...notes);
}

export function loadsOf({ choice, pulleys, path, width: givenWidth }: Layout, options: LayoutOptions): Loads {
  const stations = pulleys.map((pulley, index): Station => {
    const wrap = (at(path.wraps, index) * 180) / Math.PI;
    return {
      pulley,
      wrap,
      teethInMesh: pulley.teeth && (pulley.teeth * wrap) / 360,
      failures: [],
      warnings: [],
      notes: [],
    };
  });
  const { pitch } = choice.profile;
  const driver = driverOf(stations);
  const { teeth: z1 = 1, rpm } = driver?.pulley ?? {};
  if (driver && rpm) {
    sharePower(stations, driver);
    stations.forEach((station, index) => {
      const { teeth } = station.pulley;
      station.rpm = teeth
        ? (rpm * z1) / teeth
        : (beltSpeed(pitch, z1, rpm) * 30_000) / (Math.PI * at(path.wheels, index).radius);
    });
  }
  const loads: Loads = { stations, tension: options.tension };
  if (!choice.section && !(options.width && driver?.power)) return loads;
  const section = rated(choice);
  const beltTeeth = Math.round(path.length / pitch);
  const pointOf = ({ pulley, rpm: speed = 1, teethInMesh = 0 }: Station): Point => {
    return { teeth: pulley.teeth ?? 0, rpm: speed, teethInMesh: wholeTeeth(teethInMesh), beltTeeth };
  };

  if (driver?.power && rpm) {
    const loaded = stations.filter(({ power }) => power);
    const smallest = loaded.reduce((a, b) => (pointOf(b).teeth < pointOf(a).teeth ? b : a));
    const idlers = stations.length - loaded.length;
    const service = options.service && serviceOf(options.service, { ...options, idlers });
    const load: Load = { power: driver.power, rpm, service, startTorque: options.startTorque };
    // The fastest pulley sets the speed-up factor for the whole belt.
    const whole = demandOf(
      section,
      z1,
      Math.min(...loaded.filter((one) => one !== driver).map((one) => pointOf(one).teeth)),
      load,
    );
    const wrap = Math.min(180, ...loaded.map((station) => station.wrap));
    loads.tension ??= section.rater.tension({ ...whole, wrap, beltTeeth, shafts: stations.length });
    loads.service = service && whole.service;

    const width = givenWidth && ratedWidth(section, givenWidth);
    for (const station of width ? loaded : []) {
      // Where the inertia sits is unknown, so each pulley must hold the whole of a given start torque.
      const share = (station.power ?? 0) / driver.power;
      const demand = {
        ...whole,
        pull: whole.pull * share,
        startPull: whole.startPull * (load.startTorque ? 1 : share),
      };
      // The sources rate a two-pulley drive at its small pulley, and so does every other function.
      checkStrength(section, station, pointOf(stations.length === 2 ? smallest : station), demand, width as number);
      if (stations.length === 2 && station !== smallest) station.warnings = [];
    }
    if (width) {
      const reserve = ({ rating = 0, power = 1, failures }: Station): number =>
        rating / power - (failures.length > 0 ? 1e9 : 0);
      loads.weakest = loaded.reduce((a, b) => (reserve(b) < reserve(a) ? b : a), smallest);
      if (!service) driver.warnings.push(NO_SERVICE_FACTOR);
      if (typeof service === "number" && idlers > 0)
        driver.notes.push("The service factor given must already allow for idlers.");
    }
    const assumption = assumptionNote(load, whole);
    if (assumption) driver.notes.push(assumption);
  }

  const reversed = pulleys.some(({ side }) => side === "back");
  for (const station of stations) {
    if (station.pulley.teeth && !station.checked) checkRunning(section, station, pointOf(station));
    checkBending(section, station, reversed);
  }
  return loads;
}
