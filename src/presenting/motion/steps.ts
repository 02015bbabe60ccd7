// What a move asks of its motor, as lines of a report.
import type { Motion } from "../../engineering/motion/motor";
import type { RotaryMotion } from "../../engineering/motion/rotary";
import { figureStep, linesOf, step, stepIf, type Step } from "../steps";

export const MOTION_LINES = linesOf({
  motorSpeed: ["Motor speed", "rpm", "n_M"],
  motorLoadInertia: ["Inertia at the motor", "kg·cm²", "J_L"],
  inertiaRatio: ["Inertia ratio"],
  motorSteadyTorque: ["Steady torque at the motor", "Nm", "M_L"],
  motorPeakTorque: ["Peak torque at the motor", "Nm", "M_P"],
  motorRmsTorque: ["RMS torque at the motor", "Nm"],
  beltTorque: ["Peak torque on the belt", "Nm"],
  springRate: ["Spring rate", "N", "EA"],
  torsionalStiffness: ["Torsional stiffness", "Nm/rad", "c"],
  torsionalFrequency: ["Natural frequency", "Hz", "f_0"],
});

const LINES = MOTION_LINES;
const METHOD = "Yaskawa Junma catalogue, p. 36";

/** Where the three figures that depend on the machine come from. */
type Bases = Record<"speed" | "inertia" | "steady", string>;

export function motionSteps(motion: Motion, bases: Bases): Step[] {
  const holding = motion.holdingTorque > 0 ? ", with the load held at rest" : "";
  return [
    step(LINES.motorSpeed, motion.rpm, bases.speed),
    step(LINES.motorLoadInertia, motion.inertia, `${bases.inertia}, without the motor's own`),
    ...stepIf(LINES.inertiaRatio, motion.inertiaRatio, "J_L/J_M"),
    step(LINES.motorSteadyTorque, motion.steadyTorque, bases.steady),
    step(LINES.motorPeakTorque, motion.peakTorque, `M_L + (J_L + J_M)·ω/t_a. ${METHOD}`),
    ...stepIf(LINES.motorRmsTorque, motion.rmsTorque, `√(Σ M²·t / cycle)${holding}. ${METHOD}`),
  ];
}

const ROTARY: Bases = {
  speed: "Given",
  inertia: "J_1 + (J_2 + J)/i². Assumed: the pulleys are steel discs as wide as the belt",
  steady: "That of the power",
};

export function rotarySteps(motion: RotaryMotion): Step[] {
  const { beltTorque, torsion } = motion;
  const steps = [
    ...motionSteps(motion, ROTARY),
    ...stepIf(LINES.beltTorque, beltTorque, "M_L + J_L·ω/t_a, or the motor's own peak if that is more"),
  ];
  if (!torsion) return steps;
  return [
    ...steps,
    figureStep(LINES.springRate, torsion.springRate),
    step(LINES.torsionalStiffness, torsion.stiffness, "Derived: EA·d₂²/L at the driven shaft, of the belt alone"),
    ...stepIf(LINES.torsionalFrequency, torsion.naturalFrequency, "Derived: √(c/(J_2 + J))/2π, with the driver held"),
  ];
}
