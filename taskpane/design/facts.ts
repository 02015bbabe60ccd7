// The figures by which drives are told apart.
import { figureText } from "../../src/api/documents";
import { checkName, governing, pitchDiameter, type Evaluation, type Finding } from "../../src/api/drives";
import type { UnitSystem } from "../../src/api/values";
import { usageText } from "./Usage";

/** The one note that bears on the choice of a drive. The others say how it was calculated. */
export const isAboutBearings = ({ check }: Finding): boolean => check === "motorLoad";

export function factsOf(evaluation: Evaluation, system: UnitSystem) {
  const { drive, load, demand, strength, findings } = evaluation;
  const { section, geometry, width } = drive;
  const { z1, z2 } = geometry;
  const figure = (value: number, metric?: string): string => figureText(system, value, metric);
  const diameter = (teeth: number): string => figure(pitchDiameter(section.profile.pitch, teeth), "mm");
  const worst = governing(findings);
  return {
    Range: section.range.title,
    Teeth: `${z1} and ${z2}`,
    "Driver pitch Ø": diameter(z1),
    "Driven pitch Ø": diameter(z2),
    "Belt width": figure(width, "mm"),
    "Centre distance": figure(geometry.centre, "mm"),
    "Output speed": figure((load.rpm * z1) / z2, "rpm"),
    "Service factor": strength.rating
      ? `${figureText(system, strength.rating / load.power, "", 2)} (needs\u00a0${figure(demand.service)})`
      : "Not rated",
    "Shaft load": figure(Math.max(evaluation.shaftLoad, evaluation.runningShaftLoad), "N"),
    "Governing check": worst ? `${checkName(worst)} ${usageText(worst)}` : "None",
  };
}

export type Fact = keyof ReturnType<typeof factsOf>;
