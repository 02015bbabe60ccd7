// Words for why nothing fits, and for what would.
import { show } from "../../base/format";
import { unitIn } from "../../base/units";
import { Voice } from "../../base/voice";
import type { Diagnosis, Remedy } from "../../engineering/design/diagnose";
import type { Fix } from "../../engineering/design/fix";
import { beltOf, type Drive, type Evaluation } from "../../engineering/drive";
import { designationOf, kindOfBelt } from "../../parts/belt";
import { sentenceOf } from "./findings";
import { sectionText } from "./rating";
import { safely } from "./safely";

function limitText({ name, unit: metric, value, now }: Extract<Remedy, { change: "limit" }>, say: Voice): string {
  const [unit] = unitIn(say.system, metric);
  const wanted = safely(value, metric, name.startsWith("min") || name === "startTorque" ? "down" : "up", say);
  const label = say.labels?.[name];
  const setting = label
    ? `“${label}” at ${wanted}\u00a0${unit}`
    : `${name}=${wanted}${unit === metric && !(name === "centreTol" && metric === "mm") ? "" : ` ${unit}`}`;
  return `${setting} (now ${say.number(now, metric)})`;
}

function remedyText(remedy: Remedy, say: Voice): string {
  switch (remedy.change) {
    case "limit":
      return limitText(remedy, say);
    case "power": {
      const [unit] = unitIn(say.system, "kW");
      return `a power of ${safely(remedy.value, "kW", "down", say)} ${unit} (now ${say.number(remedy.now, "kW")})`;
    }
    case "centre":
      return `a centre of ${say.mm(remedy.value)}`;
    case "free":
      return `${say.labels?.[remedy.name] ? `“${say.labels[remedy.name]}”` : remedy.name} left free`;
    case "everyRange":
      return `${say.labels ? "every range" : "range=all"} (${sectionText(remedy.section, say)})`;
    case "stock":
      return `${designationOf(remedy.belt)}${remedy.pulleys ? ` and pulleys of ${remedy.pulleys.join(" and ")} teeth` : ""} added to stock`;
    case "section":
      return `the profile ${remedy.section.profile.name} (${say.range(remedy.section.range)})`;
    case "parts":
      return say.labels ? "made-to-order parts" : "parts=any";
  }
}

const ratioText = (ratio: number): string => (ratio >= 1 ? `${show(ratio)}:1` : `1:${show(1 / ratio)}`);

const twoStagesText = (say: Voice): string =>
  say.labels ? "Two stages would reach it." : "RECOMMEND, with stages=2, gives a drive of two stages.";

const anyOf = (remedies: readonly Remedy[], say: Voice): string =>
  remedies.map((remedy) => remedyText(remedy, say)).join(", or with ");

const otherwise = (remedies: readonly Remedy[], say: Voice): string =>
  remedies.length > 0 ? ` One would fit with ${anyOf(remedies, say)}.` : "";

function overloadText({ of, most, lifted }: Extract<Diagnosis, { found: "overload" }>, say: Voice): string {
  const [load, metric] = of === "power" ? ["power", "kW"] : ["start torque", "Nm"];
  const where = lifted ? "at these speeds, even with every limit lifted" : "at these speeds and within these limits";
  const figure = `${safely(most, metric, "down", say)} ${unitIn(say.system, metric)[0]}`;
  return `The ${load} is too high for one belt: ${where}, the strongest of those searched carries ${figure}.`;
}

function adviceText(diagnosis: Diagnosis, say: Voice): string {
  switch (diagnosis.found) {
    case "any":
      return `One would with ${anyOf(diagnosis.remedies, say)}.`;
    case "all":
      return `These together would let one through: ${diagnosis.remedies.map((remedy) => remedyText(remedy, say)).join(", ")}.`;
    case "steep":
      return `A ratio of ${ratioText(diagnosis.ratio)} is too much for one stage here. ${twoStagesText(say)}${otherwise(diagnosis.remedies, say)}`;
    case "check":
      return `${sentenceOf(diagnosis.finding, say)}${otherwise(diagnosis.remedies, say)}`;
    case "overload":
      return overloadText(diagnosis, say);
    case "secondCentre":
      return `No second stage fits at ${say.mm(diagnosis.centre)}. Change ${say.setting("centre2")}, or leave it out.`;
    case "onlyOneStage":
      return `No two stages keep within the limits, but one stage does. Change ${say.setting("stages")}.`;
    case "bothLoads":
      return "Both the power and the start torque are too high at this speed.";
    case "power":
      return "The power is too high at this speed.";
    case "tooFast":
      return `The speed is off the tables: the driver is rated up to ${diagnosis.rpm} rpm.`;
    case "shafts": {
      const { shaft1, shaft2 } = diagnosis.shafts;
      const named = [shaft1 && `a driver shaft of ${say.mm(shaft1)}`, shaft2 && `a driven shaft of ${say.mm(shaft2)}`];
      return `No pulley that suits this duty can take ${named.filter(Boolean).join(" or ")}.`;
    }
    case "ratio":
      return `No two pulleys give a ratio of ${ratioText(diagnosis.ratio)}. It needs a gearbox, or several stages.`;
    case "noBelts":
      return "No belt in stock is of a rated width and of a profile that was searched.";
  }
}

export const diagnosisText = (diagnosis: Diagnosis, say: Voice): string =>
  `No drive fits. ${adviceText(diagnosis, say)}`;

/** A fix for a drive. A wider belt is given by its designation alone, so that a formula can use it. */
export function fixText({ drive, findings }: Evaluation, fix: Fix | undefined, say: Voice): string {
  const failed = findings.filter(({ severity }) => severity === "fail");
  if (!fix && failed.some(({ check }) => check === "motorPeak" || check === "motorRms"))
    return "No other belt or pulleys at this ratio mend it. It needs a stronger motor, a gentler move or another ratio.";
  if (!fix) return "No stock drive at about this centre and ratio carries the load and can be built.";
  const { geometry, section } = fix.after.drive;
  const belt = designationOf(beltOf(fix.after.drive));
  if (fix.change === "width") return belt;
  const range = section.range === drive.section.range ? "" : ` (${say.range(section.range)})`;
  return `${belt}${range} on ${geometry.z1} and ${geometry.z2} teeth, at ${say.mm(geometry.centre)}. It needs new pulleys.`;
}

export const strongerText = (drive: Drive): string =>
  `A stronger belt would hold on the same pulleys: ${designationOf(beltOf(drive))} (${kindOfBelt(drive.section.range)}).`;

export const WIDER_PULLEYS = "The wider belt suggested needs new pulleys, unless these have the face for it.";
