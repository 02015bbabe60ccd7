// Words for whether a drive can be built.
import { tidy } from "../../base/format";
import { unitIn } from "../../base/units";
import { Voice, voiceOf } from "../../base/voice";
import type { Finding } from "../../engineering/checks";
import type { FitChecks } from "../../engineering/fit";
import { START_RESERVE } from "../../engineering/load";
import type { Motor } from "../../parts/motors";
import { roundedIn } from "../precision";
import type { Wording } from "./types";

export function motorText({ standard, frame, power, poles }: Motor, say: Voice): string {
  const rating = (standard === "nema" ? voiceOf("inch") : say).kW(power);
  return `${standard === "iec" ? "an IEC" : "a NEMA"} ${frame} motor (${rating}, ${poles} poles)`;
}

/** A shaft that is found from a torque is an estimate, and has the digits that tables give it. Any real size is in whole micrometres. */
function shaftSize(diameter: number, say: Voice, against?: number): string {
  const estimate = roundedIn(say.system, diameter, "mm");
  const isReal = Number.isInteger(tidy(diameter * 1000));
  if (isReal || (against && estimate === roundedIn(say.system, against, "mm"))) return say.mm(diameter);
  return `${estimate} ${unitIn(say.system, "mm")[0]}`;
}

export const FIT_WORDING: Wording<FitChecks> = {
  beltWidth: [
    "Width against pulley",
    ({ needed, allowed, station }, say) =>
      `The belt, ${say.mm(needed)}, is wider than ${station ? "its" : "the small pulley's"} diameter, ${say.mm(allowed)}: it will track badly.`,
  ],
  clearance: [
    "Pulley clearance",
    ({ needed, allowed, between }, say) =>
      `${between === "rims" ? "The pulleys' rims collide" : "A flange hits the other pulley"}: the centre distance is ` +
      `${say.mm(allowed)}, but must be more than ${say.mm(needed)}.`,
  ],
  spareFlanges: [
    "Pulley clearance",
    ({ teeth }) => `Order the larger pulley, of ${teeth} teeth, without flanges: there is no room for them.`,
  ],
  bore: [
    ({ pulley }) => (pulley === "driver" ? "Driver bore" : "Driven bore"),
    ({ severity, pulley, needed, allowed, given, source }, say) =>
      `The ${pulley} pulley ${source ? "is listed with a bore of" : severity === "fail" ? "can be bored to" : "is usually bored to"} ` +
      `${say.mm(allowed)} at most, but the ${given ? "" : "assumed "}shaft is ${given ? say.mm(needed) : shaftSize(needed, say, allowed)}.`,
  ],
  motorPulley: [
    "Least pulley on the motor",
    ({ needed, allowed }, say) =>
      `The driver pulley is ${say.mm(allowed)}, but this motor's bearings ask for at least ${say.mm(needed)}.`,
  ],
  shaftLoad: [
    "Shaft load limit",
    ({ needed, allowed }, say) => `The running shaft load is ${say.N(needed)}, but ${say.N(allowed)} is allowed.`,
  ],
  motorLoad: [
    "Motor bearings",
    ({ needed, allowed, by }, say) =>
      `The shaft load, ${say.N(needed)}, is above the ${say.N(allowed)} that ` +
      `${by === "maker" ? "one maker allows" : "we estimate for"} such a motor's bearings. ` +
      `Use larger pulleys, or give your motor's own figure as ${say.setting("maxShaftLoad")}.`,
  ],
  driverLoad: [
    "Driver's bearings",
    ({ load, radialLoad }, say) =>
      `The shaft load, ${say.N(load)}, is above the ${say.N(radialLoad)} that a standard motor of this torque would bear. ` +
      `Give the gearbox's or spindle's own figure as ${say.setting("maxShaftLoad")}.`,
  ],
  assumedShafts: [
    "Shafts",
    ({ motor, shafts: [driver, driven] }, say) => {
      const assumed: string[] = motor ? [motorText(motor, say)] : [];
      if (driver?.given === false) assumed.push(`a driver shaft of ${shaftSize(driver.diameter, say)}`);
      if (driven?.given === false) assumed.push(`a driven shaft of ${shaftSize(driven.diameter, say)}`);
      return `Assumed: ${assumed.join(", ")}.`;
    },
  ],
};

/** The rule behind a check of fit, where no table gives the figure. */
export const FIT_RULES: Partial<Record<Finding["check"], string>> = {
  beltWidth:
    "No wider than the small pulley's pitch diameter. Optibelt technical manual, p. 112; Gates and SDP/SI agree",
  clearance: "Half the sum of the diameters, within the centre distance",
  bore: "Derived: our share of the outside diameter, fitted to listed pulleys",
  shaftLoad: "Given",
  startReserve: `Derived: we ask for ${START_RESERVE} times the running torque`,
};
