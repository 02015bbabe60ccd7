// The whole calculation of a two-pulley drive, a step to a line.
import { outsideDiameter } from "../../parts/figures";
import { lengthAvailability, lengthTable, pulleyAvailability, sameWidth } from "../../parts/stock";
import { sourceName } from "../../parts/table";
import { designationOf, pulleyDesignation } from "../../parts/belt";
import { assumptionNote, beltOf, type Drive, type Evaluation } from "../../engineering/drive";
import { show } from "../../base/format";
import { pitchDiameter } from "../../engineering/geometry";
import { beltSpeed, torqueOf } from "../../engineering/mechanics";
import { unavailable } from "../../base/problem";
import { allowedPull, exceeds, neededPull } from "../../engineering/rating/strength";
import { figureStep, step, title, type Step } from "../steps";
import { explainService } from "../../engineering/service/factors";
import { installationSteps } from "./installation";

function driveSteps({ drive, load, point }: Evaluation): Step[] {
  const { section, geometry } = drive;
  const { profile, range } = section;
  const { z1, z2 } = geometry;
  const speed = beltSpeed(profile.pitch, z1, load.rpm);
  const pulley = (size: string, mark: string, teeth: number, drives: boolean): Step[] => [
    step(`Teeth of the ${size} pulley`, `z_${mark}`, teeth, "", drives ? "Given; the driver" : "Given; driven"),
    step(`Pitch diameter of the ${size} pulley`, `d_${mark}`, pitchDiameter(profile.pitch, teeth), "mm", "z·t/π"),
    figureStep(`Outside diameter of the ${size} pulley`, "", outsideDiameter(profile, teeth), "mm"),
    step(`Speed of the ${size} pulley`, `n_${mark}`, (load.rpm * z1) / teeth, "rpm", drives ? "Given" : "n1·z1/z2"),
  ];
  return [
    step("Belt profile", "", profile.written, "", "Given"),
    step("Range", "", range.name, "", `${range.material} belts`),
    step("Tooth pitch", "t", profile.pitch, "mm", sourceName(profile.source)),
    ...pulley("small", "k", point.teeth, z1 <= z2),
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

function loadSteps({ drive, load, demand }: Evaluation): Step[] {
  const { z1, z2 } = drive.geometry;
  const assumption = assumptionNote(load, demand);
  return [
    step("Power to be transmitted", "P", load.power, "kW", "Given"),
    step("Torque at the driver", "M", torqueOf(load.power, load.rpm), "Nm", "P/ω"),
    step("Effective pull", "F_u", demand.pull, "N", "P/v"),
    ...(load.startTorque ? [step("Start torque at the driver", "M_A", load.startTorque, "Nm", "Given")] : []),
    ...(demand.startPull > 0
      ? [step("Pull at start", "F_A", demand.startPull, "N", assumption ? `Derived: ${assumption}` : "2·M_A/d1")]
      : []),
    ...explainService(drive.section.range, load.service ?? 1, z2 / z1),
    step("Design power", "P_B", load.power * demand.service, "kW", "P·c"),
  ];
}

function ratingSteps({ drive, load, point, strength }: Evaluation): Step[] {
  const { rater } = drive.section;
  const { rating, minWidth = Infinity } = strength;
  const unrated = unavailable(strength.failures.join(" "));
  const calculated =
    minWidth < Infinity
      ? { value: minWidth, basis: "The least width that meets every check, between rated widths" }
      : rating
        ? unavailable("No rated width is enough.")
        : unrated;
  return [
    ...(rating ? rater.explain(point, drive.width) : []),
    figureStep("Calculated belt width", "b_min", calculated, "mm"),
    step("Chosen belt width", "b", drive.width, "mm", "Given"),
    figureStep(
      "Power rating for the belt width",
      "P_R",
      rating ? { value: rating, basis: rater.ratingBasis } : unrated,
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

export function checkSteps({ drive, demand, strength, verdict }: Evaluation): Step[] {
  const { rater } = drive.section;
  const limits = strength.limits.map((limit) => {
    const [needed, allowed] = [neededPull(limit, demand), allowedPull(rater, limit, drive.width)];
    const pull = `${show(needed)} N ${limit.factored ? "with" : "without"} the service factor`;
    const result = exceeds(rater, limit, demand, drive.width) ? "FAIL" : "OK";
    return step(limit.name, "", result, "", `${pull}, of ${show(allowed)} N allowed. ${limit.basis}`);
  });
  return [
    ...(limits.length > 0
      ? limits
      : strength.failures.map((text) => step("Limits of the range", "", "FAIL", "", text))),
    ...strength.warnings.map((text) => step("Recommendation", "", "WARN", "", text)),
    ...strength.notes.map((text) => step("Note", "", "", "", text)),
    step("Verdict", "", verdict, "", [...strength.failures, ...strength.warnings].join(" ") || "Every check holds."),
  ];
}

/** The polyurethane inch belts have no lists of their own. */
export const borrowsLists = ({ section }: Drive): boolean =>
  section.range.material === "polyurethane" && section.profile.style === "inch";

export function partSteps(drive: Drive): Step[] {
  const { section, geometry, width } = drive;
  const { profile } = section;
  const stockWidth = section.rater.stockWidths.some((listed) => sameWidth(listed, width));
  const list = `${borrowsLists(drive) ? "Borrowed: " : ""}${lengthTable(profile)?.cite}`;
  const belt =
    `${geometry.beltTeeth} teeth, ${show(geometry.length)} mm long, ${show(width)} mm wide. ` +
    `Length: ${lengthAvailability(profile, geometry.beltTeeth)} (${list}). Width: ${stockWidth ? "stock" : "not stock"}`;
  const pulley = (name: string, teeth: number): Step =>
    step(
      name,
      "",
      pulleyDesignation(profile, teeth, width),
      "",
      `${teeth} teeth; ${pulleyAvailability(profile, teeth)}`,
    );
  return [
    step("Timing belt", "", designationOf(beltOf(drive)), "", belt),
    pulley("Driver pulley", geometry.z1),
    pulley("Driven pulley", geometry.z2),
  ];
}

export const calculationSteps = (evaluation: Evaluation) => [
  { name: "DRIVE", steps: driveSteps(evaluation) },
  { name: "LOAD", steps: loadSteps(evaluation) },
  { name: "RATING", steps: ratingSteps(evaluation) },
];

/** The lines of REPORT. Each part opens with a line that has only its name. */
export const reportSteps = (evaluation: Evaluation): Step[] =>
  [
    ...calculationSteps(evaluation),
    { name: "CHECKS", steps: checkSteps(evaluation) },
    { name: "INSTALLATION", steps: installationSteps(evaluation) },
    { name: "PARTS LIST", steps: partSteps(evaluation.drive) },
  ].flatMap(({ name, steps }) => [title(name), ...steps]);
