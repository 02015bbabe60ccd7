// What a gearbox between the motor and the belt makes of the motor's figures.
import type { Load } from "./load";

type AtMotor = Partial<Pick<Load, "startTorque" | "motor" | "motorTorque" | "motorPeak" | "motorInertia">>;

/** The gearbox is taken to lose nothing, which is the harsher case. Its shaft is no standard motor's. */
export function gearedDown<Figures extends AtMotor>(figures: Figures, ratio: number): Figures {
  const { startTorque, motor, motorTorque, motorPeak, motorInertia } = figures;
  return {
    ...figures,
    ...(startTorque && { startTorque: startTorque * ratio }),
    ...(motor && motor !== "none" && { motor: "other" }),
    ...(motorTorque && { motorTorque: motorTorque * ratio }),
    ...(motorPeak && { motorPeak: motorPeak * ratio }),
    ...(motorInertia && { motorInertia: motorInertia * ratio ** 2 }),
  };
}

export const loadBehind = (load: Load, ratio: number): Load => ({ ...gearedDown(load, ratio), rpm: load.rpm / ratio });
