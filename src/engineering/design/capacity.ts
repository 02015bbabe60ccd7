// The most power, or start torque, that any drive within a request's limits can take.
import { firstAtLeast, SLACK } from "../../base/lookup";
import { pitchDiameter, teethAt } from "../../parts/profiles";
import { evaluate, type Drive, type Evaluation } from "../drive";
import { demandOf, type Load } from "../load";
import { torqueOf } from "../mechanics";
import type { Limit, Section } from "../rating/section";
import { allowedPull, neededPull, ratedPull, widestRated } from "../rating/strength";
import { driverEnd, type DriverEnd } from "../shafts";
import { geometryOfPair, idealPoint, Room, type Pair } from "./pairs";
import type { Request } from "./request";
import { suppliesFor, type BeltOffer } from "./supply";

/** So small a share of the load that every belt carries it. */
const TRACE = 1e-9;

type Amount = "power" | "startTorque";

/** The most that one drive takes; 0 when it fails for another reason. */
function mostOn(drive: Drive, load: Load, amount: Amount, driver: DriverEnd): number {
  const at = (value: number): Evaluation => evaluate(drive, { ...load, [amount]: value }, driver);
  const trace = TRACE * Math.min(1, load[amount] ?? 0);
  const { verdict, findings } = at(trace);
  if (verdict === "FAIL") return 0;
  let most = Infinity;
  for (const finding of findings) {
    if (finding.check !== "pull") continue;
    const byStartTorque = finding.limit.load === "starting" && load.startTorque !== undefined;
    if (byStartTorque === (amount === "startTorque")) most = Math.min(most, (trace * finding.allowed) / finding.needed);
  }
  if (!load.maxShaftLoad || most === Infinity || at(most).verdict !== "FAIL") return most;
  // The shaft load need not be in proportion to the load.
  let passes = trace;
  while (most / passes > 1.001) {
    const middle = Math.sqrt(passes * most);
    if (at(middle).verdict === "FAIL") most = middle;
    else passes = middle;
  }
  return passes;
}

/**
 * A pair on the widest width of a belt that is rated on it, unless even that could not carry more than `power`, or
 * start against more than `torque`.
 */
function strongestOn(
  section: Section,
  pair: Pair,
  belt: BeltOffer,
  request: Request,
  power: number,
  torque: number,
): Drive | undefined {
  const { rater, profile } = section;
  const { load, maxWidth, sides = belt.sides } = request;
  const limits = rater.limits(idealPoint(profile.pitch, pair, load.rpm, belt.length), torque > 0);
  if (typeof limits === "function") return undefined;
  const width = belt.widths[firstAtLeast(belt.widths, Math.min(maxWidth, widestRated(rater, limits)) + SLACK) - 1];
  if (!width) return undefined;
  const demand = demandOf(section, pair.z1, pair.z2, load);
  const carried = (load.power * ratedPull(rater, limits, width)) / (demand.pull * demand.service);
  const stalls = (limit: Limit): boolean =>
    limit.load === "starting" &&
    (load.startTorque ?? 0) * allowedPull(rater, limit, width) <= torque * neededPull(limit, demand);
  if (carried <= power * (1 + SLACK) || limits.some(stalls)) return undefined;
  return { section, geometry: geometryOfPair(profile.pitch, pair, belt.length), width, sides };
}

/** Cut short, so that the value still passes. */
export const threeDigits = (value: number): number => {
  const digit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.floor((value * (1 - SLACK)) / digit) * digit).toPrecision(3));
};

/** Cut to three digits. Undefined when no lower value would let a drive through. */
export function mostOf(amount: Amount, request: Request): number | undefined {
  const { load, maxWidth } = request;
  const driver = driverEnd(request.catalogue, { ...load, motor: "none" });
  const room = new Room(request);
  /** The most power for each newton of pull and millimetre of the driver's diameter. */
  const yields = load.power / room.pullByDiameter;
  // No drive carries more than its widest belt's ceiling, so the strongest section and largest pulleys go first.
  const reaches = suppliesFor(request).map((supply) => {
    const widest = firstAtLeast(supply.widths, maxWidth + SLACK) - 1;
    const ceiling = supply.pullCeilings[widest] ?? 0;
    return { supply, widest, ceiling, power: yields * ceiling * room.largestDriver(supply) };
  });
  const strongest = reaches.reduce((a, b) => (b.power > a.power ? b : a));
  let most = 0;
  let toBeat = amount === "power" ? 0 : load.power;
  for (const { supply, widest, ceiling, power } of [strongest, ...reaches.filter((reach) => reach !== strongest)]) {
    if (power <= toBeat || room.leastOnShafts(supply) > room.largestDriver(supply)) continue;
    const { pitch } = supply.section.profile;
    const { startCeiling } = supply.section.rater;
    const [drivers, driven] = [room.pulleys(0, supply, supply.pulleys), room.pulleys(1, supply, supply.pulleys)];
    const ceilings = room.ceilings(supply);
    // What is not being lightened still needs a driver of some size.
    const least = amount === "power" ? room.leastToStart(supply) : room.leastByShaftLoad;
    const first = room.firstDriver(pitch, drivers, least);
    for (let index = firstAtLeast(drivers, teethAt(pitch, room.largestDriver(supply))) - 1; index >= first; index--) {
      const z1 = drivers[index] as number;
      const d1 = pitchDiameter(pitch, z1);
      if (yields * ceiling * d1 < toBeat) break;
      if (amount === "startTorque" && (startCeiling * d1) / 2000 < most) break;
      if (yields * (ceilings(z1)[widest] ?? 0) * d1 <= toBeat) continue;
      const pairs = room.pairs(pitch, z1, driven);
      for (let place = pairs.length - 1; place >= 0; place--) {
        const pair = pairs[place] as Pair;
        const belt = room.belts(supply, pair).pop();
        const drive = belt && strongestOn(supply.section, pair, belt, request, toBeat, amount === "power" ? 0 : most);
        // In a reduction, a smaller driven pulley is no stronger.
        if (belt && !drive && room.leastRatio >= 1 && !request.stock) break;
        if (drive) most = Math.max(most, mostOn(drive, load, amount, driver));
        if (amount === "power") toBeat = most;
      }
    }
  }
  const least = amount === "startTorque" ? torqueOf(load.power, load.rpm) : 0;
  const value = most > 0 && most < (load[amount] ?? 0) ? threeDigits(most) : 0;
  return value > least ? value : undefined;
}
