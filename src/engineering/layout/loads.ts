// Speeds, loads and strength at each pulley of a layout. Rating several shafts so is our extension of two-pulley methods.
import { at } from "../../base/lookup";
import { asAsked } from "../../parts/stock";
import { Fault, type Finding } from "../checks";
import { verdictOf } from "../finding";
import { wholeTeeth } from "../geometry";
import { demandOf, loadFindings, requireSoundStart, startReserve, type Load } from "../load";
import { beltSpeed, shaftLoadOf } from "../mechanics";
import type { Point } from "../rating/section";
import { rated } from "../rating/sections";
import { findRatedWidth, ratedWidth, strengthAt } from "../rating/strength";
import type { Layout, LayoutSettings } from "./layout";
import type { Pulley } from "./pulleys";
import { checkBending, checkRoom, checkRunning, tensionFindings } from "./rules";

/** One pulley of a layout at work. A figure is undefined when what it needs was not given. */
export interface Station {
  pulley: Pulley;
  findings: Finding[];
  rating?: number;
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

/** The static load on a shaft. A clamp holds one span. */
export const staticLoadOn = ({ pulley, wrap }: Station, tension: number): number =>
  pulley.clamp ? tension : shaftLoadOf(tension, wrap);

function driverOf(stations: readonly Station[]): Station | undefined {
  const [driver, second] = stations.filter(({ pulley }) => pulley.rpm);
  if (driver && second)
    throw new Fault("input", { cause: "twoDrivers", names: [driver.pulley.name, second.pulley.name] });
  const flat = stations.find(({ pulley }) => !pulley.teeth && (pulley.rpm || pulley.power));
  if (flat) throw new Fault("input", { cause: "loadedIdler", name: flat.pulley.name });
  if (!driver && stations.some(({ pulley }) => pulley.power)) throw new Fault("input", { cause: "noDriver" });
  return driver;
}

/** Power on the driver's row is the total. It says where the power goes only if one other pulley could take it. */
function sharePower(stations: readonly Station[], driver: Station): void {
  const others = stations.filter((station) => station !== driver && station.pulley.teeth);
  const given = driver.pulley.power;
  for (const station of others) station.power = station.pulley.power ?? (others.length === 1 ? given : undefined);
  const total = others.reduce((sum, { power = 0 }) => sum + power, 0);
  if (given && Math.abs(given - total) > 0.01 * given) {
    throw new Fault("input", { cause: "powerImbalance", name: driver.pulley.name, given, taken: total });
  }
  driver.power = total || undefined;
}

export function loadsOf({ choice, pulleys, path, cut, width: givenWidth }: Layout, options: LayoutSettings): Loads {
  const stations = pulleys.map((pulley, index): Station => {
    const wrap = (at(path.wraps, index) * 180) / Math.PI;
    return {
      pulley,
      wrap,
      teethInMesh: pulley.teeth && (pulley.teeth * wrap) / 360,
      findings: [],
    };
  });
  const { pitch } = choice.profile;
  const driver = driverOf(stations);
  const { teeth: z1 = 1, rpm } = driver?.pulley ?? {};
  if (driver && rpm) {
    if (!cut) sharePower(stations, driver);
    stations.forEach((station, index) => {
      const { teeth, clamp } = station.pulley;
      if (clamp) return;
      station.rpm = teeth
        ? (rpm * z1) / teeth
        : (beltSpeed(pitch, z1, rpm) * 30_000) / (Math.PI * at(path.wheels, index).radius);
    });
  }
  const loads: Loads = { stations, tension: options.tension };
  // The ratings are those of endless belts, which pass their power from pulley to pulley.
  if (cut && driver && pulleys.some(({ power }) => power))
    driver.findings.push({ check: "openUnrated", severity: "warn", station: driver.pulley.name });
  if (!(cut ? choice : asAsked(choice)).range && !(options.width && driver?.power)) return loads;
  const section = rated(choice);
  const width =
    givenWidth && (driver?.power ? ratedWidth(section, givenWidth) : findRatedWidth(section.rater, givenWidth));
  let calculated: number | undefined;
  const beltTeeth = Math.round(path.length / pitch);
  const pointOf = ({ pulley, rpm: speed = 1, teethInMesh = 0 }: Station): Point => {
    return { teeth: pulley.teeth ?? 0, rpm: speed, teethInMesh: wholeTeeth(teethInMesh), beltTeeth };
  };

  if (driver?.power && rpm) {
    const loaded = stations.filter(({ power }) => power);
    const smallest = loaded.reduce((a, b) => (pointOf(b).teeth < pointOf(a).teeth ? b : a));
    const idlers = stations.length - loaded.length;
    const service = typeof options.service === "object" ? { ...options.service, idlers } : options.service;
    const load: Load = { power: driver.power, rpm, service, startTorque: options.startTorque };
    requireSoundStart(load);
    // The fastest pulley sets the speed-up factor for the whole belt.
    const whole = demandOf(
      section,
      z1,
      Math.min(...loaded.filter((one) => one !== driver).map((one) => pointOf(one).teeth)),
      load,
    );
    const wrap = Math.min(180, ...loaded.map((station) => station.wrap));
    const loading = { ...whole, wrap, beltTeeth, shafts: stations.length, speed: beltSpeed(pitch, z1, rpm), width };
    calculated = width || !section.rater.tensionNeedsWidth ? section.rater.tension(loading) : undefined;
    loads.tension ??= calculated;
    loads.service = service && whole.service;

    for (const station of width ? loaded : []) {
      // Where the inertia sits is unknown, so each pulley must hold the whole of a given start torque.
      const share = (station.power ?? 0) / driver.power;
      const demand = {
        ...whole,
        pull: whole.pull * share,
        startPull: whole.startPull * (load.startTorque ? 1 : share),
      };
      // The sources rate a two-pulley drive at its small pulley, and so does every other function.
      const point = pointOf(stations.length === 2 ? smallest : station);
      if (stations.length === 2)
        point.reduction =
          pointOf(
            at(
              loaded.filter((one) => one !== driver),
              0,
            ),
          ).teeth / z1;
      station.rating = strengthAt(section, point, demand, width as number, station.findings).rating;
      station.checked = true;
      const reserve =
        verdictOf(station.findings) !== "FAIL" && startReserve(section, point, width as number, load, demand);
      if (reserve && (station === driver || reserve.severity === "warn")) station.findings.push(reserve);
      if (stations.length === 2 && station !== smallest)
        station.findings = station.findings.filter(({ severity }) => severity !== "warn");
    }
    if (width) {
      const reserve = ({ rating = 0, power = 1, findings }: Station): number =>
        rating / power - (verdictOf(findings) === "FAIL" ? 1e9 : 0);
      loads.weakest = loaded.reduce((a, b) => (reserve(b) < reserve(a) ? b : a), smallest);
      if (typeof service === "number" && idlers > 0)
        driver.findings.push({ check: "serviceForIdlers", severity: "note" });
    }
    // A missing service factor matters only once strength is checked.
    driver.findings.push(...loadFindings(load, whole).filter(({ severity }) => width || severity === "note"));
  }

  if (givenWidth) checkRoom(section, stations, givenWidth);
  if (options.tension)
    (driver ?? at(stations, 0)).findings.push(...tensionFindings(section, options.tension, width, calculated));
  const reversed = path.wheels.some(({ back }) => back) && path.wheels.some(({ back, radius }) => radius && !back);
  for (const station of stations) {
    if (station.pulley.teeth && !station.checked) checkRunning(section, station, pointOf(station));
    if (cut) station.findings = station.findings.filter(({ check }) => check !== "ratedLength");
    checkBending(section, station, reversed);
    for (const finding of station.findings) finding.station = station.pulley.name;
  }
  return loads;
}
