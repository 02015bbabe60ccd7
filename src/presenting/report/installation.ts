// The steps for the fitter: tension and how to test it, adjustment, flanges and balancing.
import { Problem, unavailable } from "../../base/problem";
import { Voice } from "../../base/voice";
import type { Evaluation } from "../../engineering/drive";
import { installationOf, type DeflectionTest, type Installation } from "../../engineering/installation";
import { tensionLoading } from "../../engineering/tensioning";
import type { Allowance, Travel } from "../../engineering/travel";
import { beltMass, type Sourced } from "../../parts/figures";
import type { Cited } from "../../parts/makers";
import { figureStep, step, type Line, type Step } from "../steps";
import { baseTensionSteps, tensionBasis } from "./rating";
import { LINES } from "./lines";

export const citation = ({ source, borrowed }: Cited): string => (borrowed ? `Borrowed: ${source}` : source);

function testSteps(test: DeflectionTest | undefined, frequency: number | undefined, say: Voice): Step[] {
  const force = (figure: Sourced | Problem) => figureStep(LINES.testForce, figure);
  const deflection = (figure: Sourced | Problem) => figureStep(LINES.testDeflection, figure);
  if (!test) {
    const instead = frequency ? "Set the tension by the frequency." : "Weigh the belt, and use BELT.FREQUENCY.";
    const none = unavailable(`No source gives this belt's stiffness, on which a test force depends. ${instead}`);
    return [force(none), deflection(none)];
  }
  const depth = deflection({ value: test.deflection, basis: `L_f / ${test.spanRatio}. ${citation(test.rules)}` });
  if (test.kind === "shareOfPull") {
    return [force({ value: test.force, basis: `F_u / ${test.pullRatio}. ${citation(test.rules)}` }), depth];
  }
  const { stiffness, greatest } = test;
  const formula = greatest ? "(T + Y·L_f/L)/16" : "Derived: 4·T·δ/L_f + Y·(L_f/L)/16·(64·δ/L_f)³";
  const y = `Y = ${say.N(stiffness.value)}${stiffness.derived ? ", derived for this width" : ""}`;
  const steps = [force({ value: test.force, basis: `${formula}, with ${y}. ${citation(stiffness)}` }), depth];
  if (!greatest) return steps;
  const most = `At a new belt's greatest tension, ${say.N(greatest.tension)}. ${citation(test.rules)}`;
  return [...steps, step(LINES.greatestTestForce, greatest.force, most)];
}

const FOR_PEAK = "It reverses, so the peak stands for the running load, with no service factor: ";

function tensionSteps(evaluation: Evaluation, { test }: Installation, say: Voice): Step[] {
  const { drive, tension, shaftLoad, frequency } = evaluation;
  const { section, width, sides } = drive;
  const mass = beltMass(section, width, sides);
  const tone = frequency ? { value: frequency, basis: "√(T / (4·m·L_f²)); it holds for this span only" } : mass;
  const loading = tensionLoading(section, evaluation.loading);
  const rule = section.rater.tensionRule(loading);
  return [
    ...baseTensionSteps(rule),
    step(LINES.tension, tension, (loading === evaluation.loading ? "" : FOR_PEAK) + tensionBasis(rule)),
    step(LINES.shaftLoad, shaftLoad, "2·T·sin(β/2)"),
    ...testSteps(test, frequency, say),
    figureStep(LINES.mass, mass),
    figureStep(LINES.frequency, tone),
  ];
}

function travelSteps({ flanged, fitting, overOne, pulleysOff, tensioning, cramped }: Travel, say: Voice): Step[] {
  const travel = (of: Line, allowance: Allowance | undefined, how: string): Step => {
    if (!allowance) return figureStep(of, unavailable(`${how}. No source gives it for this belt.`));
    const pitch = allowance.pitch ? `, for a pitch of ${say.mm(allowance.pitch)}` : "";
    return step(of, allowance.value, `${how}. ${citation(allowance)}${pitch}`);
  };
  const over = `Inwards, over the flanges of ${flanged === 2 ? "both pulleys" : "one pulley"}`;
  const warning = cramped ? ". The pulleys would touch first, so put the belt on together with a pulley" : "";
  const share = tensioning?.share ? `: ${tensioning.share}·a` : "";
  return [
    travel(LINES.fittingTravel, fitting, over + warning),
    travel(LINES.tensioningTravel, tensioning, `Outwards${share}`),
    ...(flanged === 2 && overOne
      ? [travel(LINES.travelOverOne, overOne, "Inwards, if the other pulley has no flanges")]
      : []),
    travel(LINES.travelPulleysOff, pulleysOff, "Inwards, if the flanged pulleys go on with the belt"),
  ];
}

function adviceSteps({ recommendedCentre: centre, flanges, balancing }: Installation, say: Voice): Step[] {
  const { dynamic, grade, above } = balancing;
  const flanged = flanges.both ? "Both pulleys" : "One pulley, usually the small one";
  const balance = dynamic ? `Dynamic, Q ${grade}` : `Static, Q ${grade}, if cast`;
  return [
    step(LINES.centreFrom, centre.from, `Advice only. ${citation(centre)}`),
    step(LINES.centreTo, centre.to, `Advice only. ${citation(centre)}`),
    step(LINES.flanges, flanged, `Both pulleys from a ≥ ${flanges.multiple}·d_k. ${citation(flanges)}`),
    step(LINES.balancing, balance, `Dynamic above ${say.of(above, "m/s")}. ${citation(balancing)}`),
  ];
}

export function installationSteps(evaluation: Evaluation, say: Voice): Step[] {
  const installation = installationOf(evaluation);
  return [
    ...tensionSteps(evaluation, installation, say),
    ...travelSteps(installation.travel, say),
    ...adviceSteps(installation, say),
  ];
}
