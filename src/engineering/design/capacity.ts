// The most power, or start torque, that any drive within a request's limits can take.
import { at, firstAtLeast, SLACK } from "../../base/lookup";
import { evaluate, type Drive, type Evaluation } from "../drive";
import type { Load } from "../load";
import { torqueOf } from "../mechanics";
import { driverEnd, type DriverEnd } from "../shafts";
import { Pairs, pullPerTooth } from "./pairs";
import type { Request } from "./request";
import { supplyFor } from "./supply";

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

/** Cut short, so that the value still passes. */
export const threeDigits = (value: number): number => {
  const digit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.floor((value * (1 - SLACK)) / digit) * digit).toPrecision(3));
};

/** Cut to three digits. Undefined when no lower value would let a drive through. */
export function mostOf(amount: Amount, request: Request): number | undefined {
  const { load, maxWidth } = request;
  const driver = driverEnd(request.catalogue, { ...load, motor: "none" });
  // No drive carries more than its widest belt's ceiling, so the strongest sections and largest pulleys go first.
  const reaches = request.sections.map((section) => {
    const pairs = new Pairs(request, section, supplyFor(section, request));
    const { widths, pullCeilings } = pairs.supply;
    const ceiling = pullCeilings[firstAtLeast(widths, maxWidth + SLACK) - 1] ?? 0;
    const powerPerTooth = (load.power * ceiling) / pullPerTooth(section, load);
    return { section, pairs, powerPerTooth, power: powerPerTooth * pairs.mostTeeth };
  });
  let most = 0;
  for (const { section, pairs, powerPerTooth } of reaches.sort((a, b) => b.power - a.power)) {
    const first = pairs.first(0);
    for (let index = firstAtLeast(pairs.drivers, pairs.mostTeeth + SLACK) - 1; index >= first; index--) {
      const z1 = at(pairs.drivers, index);
      if (powerPerTooth * z1 < (amount === "power" ? most : load.power)) break;
      for (const pair of pairs.with(z1)) {
        const belt = pairs.beltsFor(pair).pop();
        if (!belt) continue;
        const [geometry, sides] = [pairs.geometry(pair, belt.length), request.sides ?? belt.sides];
        // The widest belt may have no rating on these pulleys.
        let found = 0;
        for (let wide = firstAtLeast(belt.widths, maxWidth + SLACK) - 1; wide >= 0 && found === 0; wide--)
          found = mostOn({ section, geometry, width: at(belt.widths, wide), sides }, load, amount, driver);
        most = Math.max(most, found);
      }
    }
  }
  const least = amount === "startTorque" ? torqueOf(load.power, load.rpm) : 0;
  const value = most > 0 && most < (load[amount] ?? 0) ? threeDigits(most) : 0;
  return value > least ? value : undefined;
}
