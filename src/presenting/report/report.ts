// The whole calculation of a two-pulley drive, a step to a line.
import { Problem, unavailable } from "../../base/problem";
import { Voice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import type { Geometry } from "../../engineering/geometry";
import type { Load } from "../../engineering/load";
import { beltSpeed, torqueOf } from "../../engineering/mechanics";
import { SHAFT_STRESS, type Shaft } from "../../engineering/shafts";
import type { Construction } from "../../parts/catalogue";
import { outsideDiameter } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { figureStep, step, title, type Step } from "../steps";
import { sentenceOf, sentencesOf } from "../wording/findings";
import { motorText } from "../wording/fit";
import { checkSteps } from "./checks";
import { installationSteps } from "./installation";
import { partSteps } from "./parts";
import { ratingMethodSteps } from "./rating";
import { serviceSteps } from "./service";

function driveSteps(section: Construction, geometry: Geometry, load: Pick<Load, "rpm">): Step[] {
  const { profile, range } = section;
  const { z1, z2 } = geometry;
  const speed = beltSpeed(profile.pitch, z1, load.rpm);
  const pulley = (size: string, mark: string, teeth: number, drives: boolean): Step[] => [
    step(`Teeth of the ${size} pulley`, `z_${mark}`, teeth, "", drives ? "Given; the driver" : "Given; driven"),
    step(`Pitch diameter of the ${size} pulley`, `d_${mark}`, pitchDiameter(profile.pitch, teeth), "mm", "z·t/π"),
    figureStep(`Outside diameter of the ${size} pulley`, "", outsideDiameter(section, teeth), "mm"),
    step(`Speed of the ${size} pulley`, `n_${mark}`, (load.rpm * z1) / teeth, "rpm", drives ? "Given" : "n1·z1/z2"),
  ];
  return [
    step("Belt profile", "", profile.written, "", "Given"),
    step("Range", "", range?.name ?? "geometry only", "", range ? `${range.material} belts` : ""),
    step("Tooth pitch", "t", profile.pitch, "mm", section.catalogue.sourceName(profile.source)),
    ...pulley("small", "k", Math.min(z1, z2), z1 <= z2),
    ...pulley("large", "g", Math.max(z1, z2), z1 > z2),
    step("Transmission ratio", "i", z2 / z1, "", "n1/n2 = z2/z1"),
    step("Belt pitch length", "L", geometry.length, "mm", "Given"),
    step("Teeth of the belt", "z", geometry.beltTeeth, "", "L/t"),
    step(
      "Centre distance",
      "a",
      geometry.centre,
      "mm",
      "Solves L = 2·a·cos φ + π·(d_g + d_k)/2 + φ·(d_g − d_k), sin φ = (d_g − d_k)/2a",
    ),
    step("Wrap angle on the small pulley", "β", geometry.wrap, "deg", "180° − 2·φ"),
    step("Teeth in mesh on the small pulley", "z_e", geometry.teethInMesh, "", "z_k·β/360; whole teeth count"),
    step("Free span", "L_f", geometry.span, "mm", "a·cos φ"),
    step("Belt speed", "v", speed, "m/s", "t·z·n/60000"),
    step("Belt flex frequency", "f_B", (2000 * speed) / geometry.length, "Hz", "2 pulleys · v/L"),
  ];
}

function loadSteps({ drive, load, demand, findings }: Evaluation, say: Voice): Step[] {
  const { z1, z2 } = drive.geometry;
  const assumption = findings.find(({ check }) => check === "assumedStart");
  return [
    step("Power to be transmitted", "P", load.power, "kW", "Given"),
    step("Torque at the driver", "M", torqueOf(load.power, load.rpm), "Nm", "P/ω"),
    step("Effective pull", "F_u", demand.pull, "N", "P/v"),
    ...(load.startTorque ? [step("Start torque at the driver", "M_A", load.startTorque, "Nm", "Given")] : []),
    ...(demand.startPull > 0
      ? [
          step(
            "Pull at start",
            "F_A",
            demand.startPull,
            "N",
            assumption ? `Derived: ${sentenceOf(assumption, say)}` : "2·M_A/d1",
          ),
        ]
      : []),
    ...serviceSteps(drive.section, load.service ?? 1, z2 / z1),
    step("Design power", "P_B", load.power * demand.service, "kW", "P·c"),
  ];
}

function ratingSteps({ drive, load, point, strength, findings }: Evaluation, say: Voice): Step[] {
  const { rater } = drive.section;
  const { rating, minWidth = Infinity } = strength;
  const unrated = unavailable(sentencesOf(findings, "fail", say).join(" "));
  const method = rating ? ratingMethodSteps(rater.workings(point, drive.width)) : undefined;
  const calculated =
    minWidth < Infinity
      ? { value: minWidth, basis: "The least width that meets every check, between rated widths" }
      : rating
        ? unavailable("No rated width is enough.")
        : unrated;
  return [
    ...(method?.steps ?? []),
    figureStep("Calculated belt width", "b_min", calculated, "mm"),
    step("Chosen belt width", "b", drive.width, "mm", "Given"),
    figureStep(
      "Power rating for the belt width",
      "P_R",
      rating && method ? { value: rating, basis: method.formula } : unrated,
      "kW",
    ),
    figureStep(
      "Calculated service factor",
      "c_R",
      rating ? { value: rating / load.power, basis: "P_R/P" } : unrated,
      "",
    ),
  ];
}

export function shaftSteps({ shafts, motor, runningShaftLoad }: Evaluation, say: Voice): Step[] {
  const byTorque = `Derived: (16·M / (π·${SHAFT_STRESS} MPa))^⅓, our estimate`;
  const shaft = (name: string, it: Shaft | undefined, assumed: string): Step[] =>
    it ? [step(name, "", it.diameter, "mm", it.given ? "Given" : assumed)] : [];
  const radial = motor?.radialLoad && {
    ...motor.radialLoad,
    basis: `For comparison only: makers differ. ${motor.radialLoad.basis}`,
  };
  return [
    ...(motor
      ? [step("Motor", "", motorText(motor, say), "", `Assumed: the next standard power. ${motor.basis}`)]
      : []),
    ...shaft("Driver shaft", shafts[0], motor ? `Assumed: the motor's. ${motor.basis}` : byTorque),
    ...shaft("Driven shaft", shafts[1], byTorque),
    step("Running shaft load", "F_r", runningShaftLoad, "N", "Derived: the resultant of the tight and the slack span"),
    ...(radial ? [figureStep("Radial load that the motor allows", "", radial, "N")] : []),
  ];
}

/** The report on a profile that has no ratings: its geometry, and why it ends there. */
export const geometryReport = (construction: Construction, geometry: Geometry, rpm: number, why: Problem): Step[] => [
  title("DRIVE"),
  ...driveSteps(construction, geometry, { rpm }),
  title("RATING"),
  figureStep("Power rating for the belt width", "P_R", why, "kW"),
  title("CHECKS"),
  figureStep("Verdict", "", why, ""),
];

export const calculationSteps = (evaluation: Evaluation, say: Voice) => [
  { name: "DRIVE", steps: driveSteps(evaluation.drive.section, evaluation.drive.geometry, evaluation.load) },
  { name: "LOAD", steps: loadSteps(evaluation, say) },
  { name: "RATING", steps: ratingSteps(evaluation, say) },
];

/** The lines of REPORT. Each part opens with a line that has only its name. */
export const reportSteps = (evaluation: Evaluation, say: Voice): Step[] =>
  [
    ...calculationSteps(evaluation, say),
    { name: "CHECKS", steps: checkSteps(evaluation, say) },
    { name: "INSTALLATION", steps: installationSteps(evaluation, say) },
    { name: "PARTS LIST", steps: partSteps(evaluation, say) },
    { name: "SHAFTS", steps: shaftSteps(evaluation, say) },
  ].flatMap(({ name, steps }) => [title(name), ...steps]);
