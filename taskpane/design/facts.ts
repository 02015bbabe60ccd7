// The figures by which drives are told apart.
import { figureText } from "../../src/api/documents";
import { checkName, governing, pitchDiameter, type Evaluation, type Finding } from "../../src/api/drives";
import type { UnitSystem } from "../../src/api/values";
import { makerOf } from "../widgets/names";
import { usageText } from "./Usage";

/** The one note that bears on the choice of a drive. The others say how it was calculated. */
export const isAboutBearings = ({ check }: Finding): boolean => check === "driverLoad";

export const outputSpeedOf = ({ load, drive: { geometry } }: Evaluation): number =>
  (load.rpm * geometry.z1) / geometry.z2;

export function factsOf(evaluation: Evaluation, system: UnitSystem) {
  const { drive, load, demand, strength, findings } = evaluation;
  const { section, geometry, width } = drive;
  const { z1, z2 } = geometry;
  const figure = (value: number, metric?: string): string => figureText(system, value, metric);
  const diameter = (teeth: number): string => figure(pitchDiameter(section.profile.pitch, teeth), "mm");
  const worst = governing(findings);
  return {
    Range: makerOf(evaluation),
    Teeth: `${z1} and ${z2}`,
    "Driver pitch Ø": diameter(z1),
    "Driven pitch Ø": diameter(z2),
    "Belt width": figure(width, "mm"),
    "Centre distance": figure(geometry.centre, "mm"),
    "Output speed": figure(outputSpeedOf(evaluation), "rpm"),
    "Service factor": strength.rating
      ? `${figureText(system, strength.rating / load.power, "", 2)} (needs\u00a0${figure(demand.service)})`
      : "Not rated",
    "Running shaft load": figure(evaluation.runningShaftLoad, "N"),
    "Governing check": worst ? `${checkName(worst)} ${usageText(worst)}` : "None",
  };
}

export type Fact = keyof ReturnType<typeof factsOf>;
