// The wrap, speed and power of each pulley of a layout.
import { at } from "../../base/lookup";
import { Fault, type Finding } from "../checks";
import { beltSpeed } from "../mechanics";
import type { Layout } from "./layout";
import type { Pulley } from "./pulleys";
import { degreesOf } from "./track";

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

/** Nothing is judged yet. The driver is the pulley that has a speed. */
export function stationsOf({ choice, pulleys, path, cut }: Layout): { stations: Station[]; driver?: Station } {
  const stations = pulleys.map((pulley, index): Station => {
    const wrap = degreesOf(at(path.wraps, index));
    return { pulley, wrap, teethInMesh: pulley.teeth && (pulley.teeth * wrap) / 360, findings: [] };
  });
  const driver = driverOf(stations);
  const { teeth: z1, rpm } = driver?.pulley ?? {};
  if (!driver || !z1 || !rpm) return { stations };
  if (!cut) sharePower(stations, driver);
  const speed = beltSpeed(choice.profile.pitch, z1, rpm);
  stations.forEach((station, index) => {
    const { teeth, clamp } = station.pulley;
    if (!clamp) station.rpm = teeth ? (rpm * z1) / teeth : (speed * 30_000) / (Math.PI * at(path.wheels, index).radius);
  });
  return { stations, driver };
}
