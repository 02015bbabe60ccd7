// The shafts that a drive's pulleys must take: those given, and those assumed from a standard motor or the torque.
import { last } from "../base/lookup";
import { Catalogue } from "../parts/catalogue";
import type { Sourced } from "../parts/figures";
import {
  leastPulleyOnMotor,
  radialLoadOnShaft,
  servoShaft,
  standardMotor,
  thickestShaft,
  type Motor,
} from "../parts/motors";
import type { Load } from "./load";
import { powerOf, torqueOf } from "./mechanics";

export const MOTOR_CHOICES = ["auto", "iec", "nema", "none", "other"] as const;

/** What is known of the machine that a drive is mounted on. */
export interface Mounting {
  shaft1?: number;
  shaft2?: number;
  /** Without one, as with "none", no shaft is assumed. */
  motor?: (typeof MOTOR_CHOICES)[number];
  maxShaftLoad?: number;
  /** The driver is a servo motor, and no induction motor. */
  servo?: boolean;
}

export interface Shaft {
  diameter: number;
  given: boolean;
  /** Where an assumed shaft is listed. One that is estimated from the torque has no real size, and none. */
  basis?: string;
}

export const isReal = ({ given, basis }: Shaft): boolean => given || basis !== undefined;

/** The driver's end, which is the same whatever the pulleys. */
export interface DriverEnd {
  shaft?: Shaft;
  motor?: Motor;
  /** The least pitch diameter that the motor's bearings allow. */
  leastPulley?: Sourced;
  /** Undefined when `maxShaftLoad` takes its place. */
  bearing?: Bearing;
}

/** The radial load that a driver can bear at the middle of its shaft, in N. */
export interface Bearing extends Sourced {
  /** Whose figure it is: this motor's own, a standard motor's by its shaft, or that of a motor of the same torque. */
  by: "maker" | "shaft" | "torque";
  /** More warns, since the driver is a standard motor. Of any other it is only a guess. */
  warns: boolean;
}

/** Our figure, in N/mm². It is low, since a shaft is bent too, and has a keyway. */
export const SHAFT_STRESS = 20;

/** d = (16·T / (π·τ))^⅓. */
export const shaftFor = (torque: number): Shaft => ({
  diameter: Math.cbrt((16_000 * torque) / (Math.PI * SHAFT_STRESS)),
  given: false,
});

/** Each winding with its synchronous speed, slowest first. */
const WINDINGS = [8, 6, 4, 2].flatMap((poles) => [
  { standard: "iec", hertz: 50, poles, rpm: 6000 / poles } as const,
  { standard: "nema", hertz: 60, poles, rpm: 7200 / poles } as const,
]);

/** The share of its synchronous speed at which an induction motor runs. */
const [SLOWEST, FASTEST] = [0.88, 0.998];

/** Where a speed fits two windings it is the one with less slip. A motor that the user names may run at any speed. */
function windingFor({ motor, rpm }: Load) {
  if (motor === "other") return undefined;
  if (motor === "auto") return WINDINGS.find((one) => rpm >= SLOWEST * one.rpm && rpm <= FASTEST * one.rpm);
  const named = WINDINGS.filter(({ standard }) => standard === motor);
  return named.find((one) => rpm <= 1.1 * one.rpm) ?? last(named);
}

export const assumesShafts = ({ motor }: Mounting): boolean => motor !== undefined && motor !== "none";

/** The speed of the 4-pole motors from which other radial loads are scaled. */
const FOUR_POLES = 1500;

/** A ball bearing's life in turns falls with the cube of its load. The rest of this rule is ours. */
function bearingOf(catalogue: Catalogue, { power, rpm }: Load, motor?: Motor): Bearing {
  if (motor?.radialLoad)
    return { value: motor.radialLoad.value, basis: motor.radialLoad.basis, by: "maker", warns: true };
  const like = motor ?? standardMotor(catalogue, "iec", 4, (power * FOUR_POLES) / rpm);
  const shaft = like?.shaft ?? Math.max(thickestShaft(catalogue), shaftFor(torqueOf(power, rpm)).diameter);
  const { value, basis } = like?.radialLoad ?? radialLoadOnShaft(catalogue, shaft);
  return { value: value * Math.cbrt(FOUR_POLES / rpm), basis, by: motor ? "shaft" : "torque", warns: !!motor };
}

function assumedEnd(catalogue: Catalogue, load: Load): DriverEnd {
  if (!assumesShafts(load)) return {};
  const winding = windingFor(load);
  const byTorque = shaftFor(torqueOf(load.power, load.rpm));
  if (!winding) return { shaft: byTorque };
  // A motor that is run slowly is sized by its torque.
  const power = load.power * Math.max(1, (SLOWEST * winding.rpm) / load.rpm);
  const motor = standardMotor(catalogue, winding.standard, winding.poles, power);
  return {
    shaft: motor ? { diameter: motor.shaft, given: false, basis: motor.basis } : byTorque,
    motor,
    leastPulley: leastPulleyOnMotor(catalogue, power, winding.poles, winding.hertz),
  };
}

/** Small servos are rated at this speed. */
const SERVO_RPM = 3000;

/** One that runs slower is sized by its torque. Past the small ones it has an IEC motor's shaft, but not its bearings. */
function servoEnd(catalogue: Catalogue, load: Load): DriverEnd {
  const torque = Math.max(load.motorTorque ?? 0, torqueOf(load.power, Math.min(load.rpm, SERVO_RPM)));
  const small = servoShaft(catalogue, powerOf(torque, SERVO_RPM));
  if (small) return { shaft: { diameter: small.value, given: false, basis: small.basis } };
  const power = Math.max(load.power, powerOf(torque, load.rpm));
  return { shaft: assumedEnd(catalogue, { power, rpm: load.rpm, motor: "iec" }).shaft };
}

export function driverEnd(catalogue: Catalogue, load: Load): DriverEnd {
  const isServo = load.servo && (load.motor ?? "auto") === "auto";
  const { shaft, motor, leastPulley } = (isServo ? servoEnd : assumedEnd)(catalogue, load);
  return {
    shaft: load.shaft1 ? { diameter: load.shaft1, given: true } : shaft,
    motor,
    leastPulley,
    bearing: load.maxShaftLoad ? undefined : bearingOf(catalogue, load, motor),
  };
}

export function drivenShaft(load: Load, z1: number, z2: number): Shaft | undefined {
  if (load.shaft2) return { diameter: load.shaft2, given: true };
  return assumesShafts(load) ? shaftFor((torqueOf(load.power, load.rpm) * z2) / z1) : undefined;
}
