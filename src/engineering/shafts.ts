// The shafts that a drive's pulleys must take: those given, and those assumed from a standard motor or the torque.
import { last } from "../base/lookup";
import { Catalogue } from "../parts/catalogue";
import type { Sourced } from "../parts/figures";
import { leastPulleyOnMotor, standardMotor, type Motor } from "../parts/motors";
import type { Load } from "./load";
import { torqueOf } from "./mechanics";

export const MOTOR_CHOICES = ["auto", "iec", "nema", "none"] as const;

/** What is known of the machine that a drive is mounted on. */
export interface Mounting {
  shaft1?: number;
  shaft2?: number;
  /** Without one, as with "none", no shaft is assumed. */
  motor?: (typeof MOTOR_CHOICES)[number];
  maxShaftLoad?: number;
}

export interface Shaft {
  diameter: number;
  given: boolean;
}

/** The driver's end, which is the same whatever the pulleys. */
export interface DriverEnd {
  shaft?: Shaft;
  motor?: Motor;
  /** The least pitch diameter that the motor's bearings allow. */
  leastPulley?: Sourced;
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
  if (motor === "auto") return WINDINGS.find((one) => rpm >= SLOWEST * one.rpm && rpm <= FASTEST * one.rpm);
  const named = WINDINGS.filter(({ standard }) => standard === motor);
  return named.find((one) => rpm <= 1.1 * one.rpm) ?? last(named);
}

export const assumesShafts = ({ motor }: Mounting): boolean => motor !== undefined && motor !== "none";

export function driverEnd(catalogue: Catalogue, load: Load): DriverEnd {
  const given = load.shaft1 ? { diameter: load.shaft1, given: true } : undefined;
  if (!assumesShafts(load)) return { shaft: given };
  const winding = windingFor(load);
  const byTorque = shaftFor(torqueOf(load.power, load.rpm));
  if (!winding) return { shaft: given ?? byTorque };
  // A motor that is run slowly is sized by its torque.
  const power = load.power * Math.max(1, (SLOWEST * winding.rpm) / load.rpm);
  const motor = standardMotor(catalogue, winding.standard, winding.poles, power);
  return {
    shaft: given ?? (motor ? { diameter: motor.shaft, given: false } : byTorque),
    motor,
    leastPulley: leastPulleyOnMotor(catalogue, power, winding.poles, winding.hertz),
  };
}

export function drivenShaft(load: Load, z1: number, z2: number): Shaft | undefined {
  if (load.shaft2) return { diameter: load.shaft2, given: true };
  return assumesShafts(load) ? shaftFor((torqueOf(load.power, load.rpm) * z2) / z1) : undefined;
}
