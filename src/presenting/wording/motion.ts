// Words for a motor and its move.
import { show } from "../../base/format";
import type { Voice } from "../../base/voice";
import type { Measure } from "../../engineering/finding";
import type { MotorCauses, MotorChecks } from "../../engineering/motion/motor";
import type { RotaryChecks } from "../../engineering/motion/rotary";
import { percentOf } from "../precision";
import type { Explanations, Wording } from "./types";

function torqueText(what: string, limit: string, measure: Measure & { share: number }, say: Voice): string {
  const { needed, allowed, share } = measure;
  const advice = needed > allowed ? "" : ` Keep it within ${percentOf(share)} %.`;
  return (
    `The ${what} is ${say.of(needed, "Nm")}, which is ${percentOf(needed / allowed)} % of the motor's ${limit}, ` +
    `${say.of(allowed, "Nm")}.${advice}`
  );
}

export const MOTION_WORDING: Wording<MotorChecks & RotaryChecks> = {
  motorPeak: ["Motor's peak torque", (finding, say) => torqueText("peak torque", "peak", finding, say)],
  motorRms: [
    "Motor's rated torque",
    (finding, say) => torqueText(finding.steady ? "steady torque" : "RMS torque", "rated torque", finding, say),
  ],
  inertiaRatio: [
    "Motor's inertia",
    ({ needed, allowed, most, mended }) =>
      `The load has ${Math.ceil((10 * most * needed) / allowed) / 10} times the motor's inertia, and above ${most} ` +
      `it is hard to tune. ${mended ? `A ratio of ${show(mended)}:1 in all would mend that` : "No ratio mends that: take a motor with more inertia"}.`,
  ],
  noCycle: ["Cycle", () => "The peak is near or above the motor's rated torque: give the cycle, to check its heat."],
  noMotorInertia: ["Motor's inertia", () => "The motor's own inertia is not given, so its torque comes out too low."],
  noAccelTime: ["Time to speed", () => "The time to reach speed is not given, so the inertia adds no torque."],
  noLoadInertia: ["Load's inertia", () => "The load's inertia is not given, so only that of the pulleys is counted."],
};

export const MOTION_EXPLANATIONS: Explanations<MotorCauses> = {
  shortCycle: ({ cycle, move }, say) =>
    `${say.setting("cycle")} is ${say.of(cycle, "s")}, but the move alone takes ${say.of(move, "s")}.`,
};
