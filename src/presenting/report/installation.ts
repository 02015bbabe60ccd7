// What the fitter needs: tension and how to test it, adjustment, flanges and balancing.
import { last } from "../../base/lookup";
import { Problem, unavailable } from "../../base/problem";
import { Voice } from "../../base/voice";
import { beltOf, loadingOf, type Evaluation } from "../../engineering/drive";
import { beltSpeed } from "../../engineering/mechanics";
import { beltMass, type Sourced } from "../../parts/figures";
import { pitchDiameter } from "../../parts/profiles";
import { centreTolerance, inchBand } from "../../parts/tolerances";
import { figureStep, step, type Step } from "../steps";
import { tensionBasis } from "./rating";

/** The Synchrobelt catalogue has general rules that the other sources lack. */
const synchrobeltRules = ({ drive }: Evaluation) => {
  const rules = drive.section.catalogue.table("synchrobelt.rules");
  return { rules, basis: drive.section.range.method === "synchrobelt" ? rules.cite : `Borrowed: ${rules.cite}` };
};

function tensioning({ drive, demand, tension, shaftLoad, frequency }: Evaluation): Step[] {
  const { section, geometry, width, sides } = drive;
  const htd = section.catalogue.table("htd.rules");
  const [perDeflection, perForce] = [htd.rule("Span / deflection"), htd.rule("Pull / test force")];
  const isHtd = section.range.method === "htd";
  const force: Sourced = isHtd
    ? { value: demand.pull / perForce, basis: `F_u / ${perForce}. ${htd.cite}` }
    : { value: (4 * tension) / perDeflection, basis: "Derived: 4·T·δ / L_f, which ignores the stretch of the belt" };
  const mass = sides === 1 ? beltMass(section, width) : unavailable("No source gives the mass of a double-sided belt.");
  const tone = frequency ? { value: frequency, basis: "√(T / (4·m·L_f²)); it holds for this span only" } : mass;
  return [
    step(
      "Static belt tension per span",
      "T",
      tension,
      "N",
      tensionBasis(section.rater.tensionRule(loadingOf(geometry, demand))),
    ),
    step("Static shaft load", "F_v", shaftLoad, "N", "2·T·sin(β/2)"),
    figureStep("Tension test force", "F_e", force, "N"),
    step(
      "Tension test deflection",
      "δ",
      geometry.span / perDeflection,
      "mm",
      `L_f / ${perDeflection}. ${isHtd ? "" : "Borrowed: "}${htd.cite}`,
    ),
    figureStep("Belt mass", "m", mass, "kg/m"),
    figureStep("Natural frequency of the span", "f", tone, "Hz"),
  ];
}

function adjustment({ drive }: Evaluation): Step[] {
  const { section, geometry } = drive;
  const { range, profile } = section;
  const tolerance = centreTolerance(section, beltOf(drive));
  const none = (what: string): Problem => unavailable(`No source gives ${what} for this belt.`);
  let fitting: Sourced | Problem = tolerance
    ? { value: tolerance.minus, basis: `The centre tolerance. ${tolerance.basis}` }
    : none("an adjustment");
  let takeUp: Sourced | Problem = tolerance ? { ...(fitting as Sourced), value: tolerance.plus } : fitting;
  if (range.method === "htd") {
    const source = section.catalogue.table("htd.adjustment");
    const row = source.rows.find((band) => geometry.length <= band.number("Up to (mm)")) ?? last(source.rows);
    const least = row.number("Adjustment (mm)") + source.addedBeyond(geometry.length, "Up to (mm)");
    const share = section.catalogue.table("htd.rules").rule("Take-up / centre");
    fitting = { value: least, basis: `y. ${source.cite}` };
    takeUp = { value: least + share * geometry.centre, basis: `x + ${share}·a. ${source.cite}` };
  } else if (range.method === "polyurethane" && profile.style === "inch") {
    const row = inchBand(section.catalogue, geometry.length);
    takeUp = row ? { value: row.number("Take-up (mm)"), basis: row.cite() } : none("a take-up");
  }
  return [
    figureStep("Least centre adjustment for fitting", "y", fitting, "mm"),
    figureStep("Least centre adjustment for tensioning", "x", takeUp, "mm"),
  ];
}

function recommendedCentre(evaluation: Evaluation): Step[] {
  const { section, geometry } = evaluation.drive;
  const circumferences = section.profile.pitch * (geometry.z1 + geometry.z2);
  const { rules, basis } = synchrobeltRules(evaluation);
  const htd = section.catalogue.table("htd.rules");
  const diameters = circumferences / Math.PI;
  const [from, to, cite] =
    section.range.method === "htd"
      ? [
          htd.rule("Least centre / sum of diameters") * diameters + htd.rule("Least centre, plus"),
          htd.rule("Greatest centre / sum of diameters") * diameters,
          htd.cite,
        ]
      : [
          rules.rule("Least centre / (pitch × sum of teeth)") * circumferences,
          rules.rule("Greatest centre / (pitch × sum of teeth)") * circumferences,
          basis,
        ];
  return [
    step("Recommended centre distance, from", "", from, "mm", `Advice only. ${cite}`),
    step("Recommended centre distance, to", "", to, "mm", `Advice only. ${cite}`),
  ];
}

function pulleyAdvice(evaluation: Evaluation, say: Voice): Step[] {
  const { drive, point } = evaluation;
  const { pitch } = drive.section.profile;
  const { rules, basis } = synchrobeltRules(evaluation);
  const small = pitchDiameter(pitch, point.teeth);
  const speed = beltSpeed(pitch, point.teeth, point.rpm);
  const multiple = rules.rule("Flange both pulleys from centre / small diameter");
  const flanges = drive.geometry.centre >= multiple * small ? "Both pulleys" : "One pulley, usually the small one";
  const wide = small / drive.width < rules.rule("A pulley is wide below diameter / width");
  const dynamicAbove = rules.rule(wide ? "Dynamic balancing of wide pulleys above" : "Dynamic balancing above");
  const balancing =
    speed > dynamicAbove
      ? `Dynamic, Q ${rules.rule("Dynamic balancing grade")}`
      : `Static, Q ${rules.rule("Static balancing grade")}, if cast`;
  return [
    step("Flanges", "", flanges, "", `Both pulleys from a ≥ ${multiple}·d_k. ${basis}`),
    step("Balancing", "", balancing, "", `Dynamic above ${say.of(dynamicAbove, "m/s")}. ${basis}`),
  ];
}

export const installationSteps = (evaluation: Evaluation, say: Voice): Step[] =>
  [tensioning, adjustment, recommendedCentre, pulleyAdvice].flatMap((part) => part(evaluation, say));
