// The whole calculation of a two-pulley drive, a step to a line.
import { Problem, unavailable } from "../../base/problem";
import { Voice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import type { Geometry } from "../../engineering/geometry";
import { withPeakOf, type Load } from "../../engineering/load";
import { beltSpeed, torqueOf } from "../../engineering/mechanics";
import { SHAFT_STRESS, type Bearing, type Shaft } from "../../engineering/shafts";
import { beltPullOf } from "../../engineering/tensioning";
import type { Construction } from "../../parts/catalogue";
import { outsideDiameter } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { rotarySteps } from "../motion/steps";
import { figureStep, step, stepIf, title, type Line, type Step } from "../steps";
import { sentenceOf, sentencesOf } from "../wording/findings";
import { motorText } from "../wording/fit";
import { checkSteps } from "./checks";
import { installationSteps } from "./installation";
import { partSteps } from "./parts";
import { ratingMethodSteps } from "./rating";
import { serviceSteps } from "./service";
import { tensioningSteps } from "./tensioning";
import { LARGE_PULLEY, LINES, SMALL_PULLEY } from "./lines";

function driveSteps(section: Construction, geometry: Geometry, load: Pick<Load, "rpm">): Step[] {
  const { profile, range } = section;
  const { z1, z2 } = geometry;
  const speed = beltSpeed(profile.pitch, z1, load.rpm);
  const pulley = (lines: typeof SMALL_PULLEY, teeth: number, drives: boolean): Step[] => [
    step(lines.teeth, teeth, drives ? "Given; the driver" : "Given; driven"),
    step(lines.pitchDiameter, pitchDiameter(profile.pitch, teeth), "z·t/π"),
    figureStep(lines.outsideDiameter, outsideDiameter(section, teeth)),
    step(lines.speed, (load.rpm * z1) / teeth, drives ? "Given" : "n1·z1/z2"),
  ];
  return [
    step(LINES.profile, profile.written, "Given"),
    step(LINES.range, range?.name ?? "geometry only", range ? `${range.material} belts` : ""),
    step(LINES.pitch, profile.pitch, section.catalogue.sourceName(profile.source)),
    ...pulley(SMALL_PULLEY, Math.min(z1, z2), z1 <= z2),
    ...pulley(LARGE_PULLEY, Math.max(z1, z2), z1 > z2),
    step(LINES.ratio, z2 / z1, "n1/n2 = z2/z1"),
    step(LINES.length, geometry.length, "Given"),
    step(LINES.beltTeeth, geometry.beltTeeth, "L/t"),
    step(
      LINES.centre,
      geometry.centre,
      "Solves L = 2·a·cos φ + π·(d_g + d_k)/2 + φ·(d_g − d_k), sin φ = (d_g − d_k)/2a",
    ),
    step(LINES.wrap, geometry.wrap, "180° − 2·φ"),
    step(LINES.teethInMesh, geometry.teethInMesh, "z_k·β/360; whole teeth count"),
    step(LINES.span, geometry.span, "a·cos φ"),
    step(LINES.beltSpeed, speed, "t·z·n/60000"),
    step(LINES.flexFrequency, (2000 * speed) / geometry.length, "2 pulleys · v/L"),
  ];
}

function loadSteps({ drive, load, demand, findings, motion }: Evaluation, say: Voice): Step[] {
  const { z1, z2 } = drive.geometry;
  const assumption = findings.find(({ check }) => check === "assumedStart");
  const { startTorque } = withPeakOf(motion, load);
  return [
    step(LINES.power, load.power, "Given"),
    step(LINES.torque, torqueOf(load.power, load.rpm), "P/ω"),
    step(LINES.pull, demand.pull, "P/v"),
    ...stepIf(
      LINES.startTorque,
      startTorque,
      startTorque === load.startTorque ? "Given" : "The peak torque on the belt",
    ),
    ...(demand.startPull > 0
      ? [step(LINES.startPull, demand.startPull, assumption ? `Derived: ${sentenceOf(assumption, say)}` : "2·M_A/d1")]
      : []),
    ...serviceSteps(drive.section, load.service ?? 1, z2 / z1),
    step(LINES.designPower, load.power * demand.service, "P·c"),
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
    figureStep(LINES.leastWidth, calculated),
    step(LINES.width, drive.width, "Given"),
    figureStep(LINES.rating, rating && method ? { value: rating, basis: method.formula } : unrated),
    figureStep(LINES.actualService, rating ? { value: rating / load.power, basis: "P_R/P" } : unrated),
  ];
}

const RADIAL_RULES: Record<Bearing["by"], string> = {
  maker: "The lower maker's figure, at the middle of the shaft",
  shaft: "That of a 4-pole motor, times (1500/n)^⅓",
  torque: "That of a 4-pole motor of the same torque, times (1500/n)^⅓",
};

export function shaftSteps({ drive, shafts, motor, bearing, runningShaftLoad }: Evaluation, say: Voice): Step[] {
  const byTorque = `Derived: (16·M / (π·${SHAFT_STRESS} MPa))^⅓, our estimate`;
  const shaft = (of: Line, it: Shaft | undefined): Step[] =>
    stepIf(of, it?.diameter, it?.given ? "Given" : it?.basis ? `Assumed: the motor's. ${it.basis}` : byTorque);
  const makers = beltPullOf(drive.section);
  const least = makers ? `, and no less than the maker's belt pull. ${makers.source}` : "";
  const radial = motor && bearing;
  return [
    ...(motor ? [step(LINES.motor, motorText(motor, say), `Assumed: the next standard power. ${motor.basis}`)] : []),
    ...shaft(LINES.driverShaft, shafts[0]),
    ...shaft(LINES.drivenShaft, shafts[1]),
    step(LINES.runningShaftLoad, runningShaftLoad, `Derived: the resultant of the tight and the slack span${least}`),
    ...(radial ? [step(LINES.radialLoad, radial.value, `${RADIAL_RULES[radial.by]}. ${radial.basis}`)] : []),
  ];
}

/** The report on a profile that has no ratings: its geometry, and why it ends there. */
export const geometryReport = (construction: Construction, geometry: Geometry, rpm: number, why: Problem): Step[] => [
  title("DRIVE"),
  ...driveSteps(construction, geometry, { rpm }),
  title("RATING"),
  figureStep(LINES.rating, why),
  title("CHECKS"),
  figureStep(LINES.verdict, why),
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
    { name: "TENSIONING", steps: tensioningSteps(evaluation) },
    { name: "MOTION", steps: evaluation.motion ? rotarySteps(evaluation.motion) : [] },
  ].flatMap(({ name, steps }) => (steps.length > 0 ? [title(name), ...steps] : []));
