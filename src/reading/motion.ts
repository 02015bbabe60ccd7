// The options that describe a motor, and the move of a rotary drive.
import { badInput } from "../base/problem";
import { Fault } from "../engineering/checks";
import { cycleFault, type MotorSheet } from "../engineering/motion/motor";
import type { RotaryDuty } from "../engineering/motion/rotary";
import { option } from "./options";
import { bounded, positive, readSeconds, readTorque } from "./read";

export const readSmallInertia = positive("motorInertia");

/** From a motor's data sheet. */
export const MOTOR_OPTIONS = {
  motorInertia: option(readSmallInertia, {
    label: "Motor's inertia",
    meaning: "That of the motor's own rotor",
    dimension: "motorInertia",
    headings: { keys: "1 inertia, rotor inertia, 1 rotor inertia" },
  }),
  motorTorque: option(readTorque, {
    label: "Motor's rated torque",
    meaning: "What the motor can give all the time. The RMS torque is held to it",
    dimension: "torque",
    headings: { keys: "1 continuous torque, continuous torque" },
  }),
  motorPeak: option(readTorque, {
    label: "Motor's peak torque",
    meaning: "What the motor can give briefly. The peak torque is held to it, and the belt must take it",
    dimension: "torque",
    headings: { keys: "1 peak", lacking: "torque" },
  }),
};

export const CYCLE_OPTION = option(readSeconds, {
  label: "Cycle",
  meaning: "The time from one start to the next, which gives the RMS torque",
  dimension: "time",
  headings: { keys: "cycle, cycle time" },
});

export const ROTARY_OPTIONS = {
  inertia: option(readSmallInertia, {
    label: "Load's inertia",
    meaning: "The inertia that the driven shaft turns",
    dimension: "motorInertia",
    headings: { keys: "inertia, load inertia, 2 inertia" },
  }),
  accelTime: option(readSeconds, {
    label: "Time to speed",
    meaning: "The time in which the drive reaches its speed, and in which it stops",
    dimension: "time",
    headings: { keys: "accel time, acceleration time, ramp time" },
  }),
  runTime: option(
    bounded("time", "0 or more", (value) => value >= 0),
    {
      label: "Time at speed",
      meaning: "The time at full speed in each cycle",
      dimension: "time",
      headings: { keys: "", withUnit: "run time" },
    },
  ),
  cycle: CYCLE_OPTION,
  ...MOTOR_OPTIONS,
};

export function requireSoundMotor({ motorTorque, motorPeak }: MotorSheet): void {
  if (!motorTorque || !motorPeak || motorPeak >= motorTorque) return;
  throw badInput(
    (say) =>
      `${say.setting("motorPeak")} is ${say.of(motorPeak, "Nm")}, which is less than ` +
      `${say.setting("motorTorque")}, ${say.of(motorTorque, "Nm")}. They may be swapped.`,
  );
}

export function requireSoundRotary(duty: RotaryDuty): void {
  const { accelTime = 0, runTime, cycle, motorTorque } = duty;
  requireSoundMotor(duty);
  // A cycle alone says nothing of the load, and bears on no check.
  if (cycle && runTime === undefined && (accelTime || motorTorque))
    throw badInput((say) => `${say.setting("cycle")} needs ${say.setting("runTime")}, which may be 0.`);
  const fault = cycleFault({ ramp: accelTime, run: runTime, cycle });
  if (fault) throw new Fault("input", fault);
}
