// The calculation of an axis, step by step.
import { Voice } from "../../base/voice";
import { rulesOf, staticShaftLoad, tensioningOf, tensionShare, type Axis } from "../../engineering/axis/axis";
import { frictionForce, liftingForce, movedMass, steadyPull } from "../../engineering/axis/duty";
import { timingOf, topSpeed } from "../../engineering/axis/move";
import { envelopeOf } from "../../engineering/fit";
import { powerOf } from "../../engineering/mechanics";
import { SHAFT_STRESS } from "../../engineering/shafts";
import { pulleyAvailability, pulleyName } from "../../parts/pulleys";
import { motionSteps } from "../motion/steps";
import { checkSteps } from "../report/checks";
import { figureStep, step, stepIf, title, type Line, type Step } from "../steps";
import { axisBeltName, KIND_NAMES } from "../wording/axis";
import { AXIS_LINES as LINES } from "./lines";

const FORBO = "Forbo Siegling";
const LOWEST = "The lowest of any maker";

const when = (holds: unknown, ...steps: Step[]): Step[] => (holds ? steps : []);
const given = (line: Line, value: number | undefined): Step[] => stepIf(line, value, "Given");

const dutySteps = ({ duty }: Axis): Step[] => [
  step(LINES.kind, KIND_NAMES[duty.kind], "Given"),
  ...given(LINES.mass, duty.mass),
  ...given(LINES.speed, duty.speed),
  ...given(LINES.acceleration, duty.acceleration),
  step(LINES.centre, duty.centre, duty.kind === "omega" ? "Given: between the clamps" : "Given"),
  ...given(LINES.incline, duty.incline),
  ...given(LINES.friction, duty.friction),
  ...given(LINES.belts, duty.belts),
  ...given(LINES.service, duty.service),
  ...given(LINES.carriage, duty.carriage),
  ...given(LINES.counterweight, duty.counterweight),
];

function beltSteps({ stock, belt, duty, teeth, diameter, idler, length }: Axis): Step[] {
  const { profile } = stock.section;
  const path = idler ? "Derived: e + π·(d + D)/2" : `2·e + z·t${duty.carriage ? " − l_C" : ""} (${FORBO})`;
  const of = (rule: string, basis: string): string => (stock.rubber ? basis : `${rule}: ${basis}`);
  return [
    step(LINES.profile, profile.name, stock.rubber ? "Rubber" : "Polyurethane with steel cords"),
    ...given(LINES.width, belt.width),
    ...given(LINES.teeth, teeth),
    step(LINES.diameter, diameter, "z·t/π"),
    ...(idler && stock.reversed ? [figureStep(LINES.idler, stock.reversed.idler)] : []),
    step(LINES.length, length, `${path}, rounded up to whole teeth`),
    step(LINES.beltTeeth, Math.round(length / profile.pitch), "L/t"),
    ...when(duty.kind === "conveyor", step(LINES.centreOnBelt, (length - teeth * profile.pitch) / 2, "(L − z·t)/2")),
    step(LINES.beltMass, belt.mass.value, of("The greatest of any maker", belt.mass.basis)),
    step(LINES.springRate, belt.springRate.value, of(LOWEST, belt.springRate.basis)),
  ];
}

/** The masses that are accelerated, as symbols. */
const massesOf = ({ duty }: Axis): string => `(m${duty.counterweight ? " + m_C" : ""} + m_B + m_Z)`;

function loadSteps(axis: Axis): Step[] {
  const { duty, beltMass, pulleyMass, pull, factoredPull, peakPull, designPull } = axis;
  const discs = `Each as m_z/2·(1 + bore²/d_k²) (${FORBO}). Assumed: steel discs as wide as the belt`;
  const lifted = duty.counterweight ? "|m − m_C|" : "m";
  const geared = duty.motorPeak ? ", with the motor's peak times the gear ratio and the efficiency" : "";
  return [
    step(LINES.movingBelts, beltMass, beltMass ? "k·m′·L" : "The belt stands still"),
    step(LINES.movingPulleys, pulleyMass, discs),
    step(LINES.accelerating, (movedMass(duty) + beltMass + pulleyMass) * duty.acceleration, `${massesOf(axis)}·a`),
    step(LINES.lifting, liftingForce(duty), `${lifted}·g·sin α, with standard gravity`),
    step(LINES.frictionForce, frictionForce(duty), "μ·m·g"),
    ...given(LINES.force, duty.force),
    step(LINES.pull, pull, `F_A + F_H + F_R + F_W (${FORBO})`),
    ...when(peakPull, step(LINES.factoredPull, factoredPull, "F·c/k")),
    ...stepIf(LINES.peakPull, peakPull, `2000·M_peak/(d·k)${geared}`),
    step(LINES.designPull, designPull, peakPull ? "The greater of the two" : "F·c/k, on each belt"),
  ];
}

function pulleySteps(axis: Axis): Step[] {
  const { duty, point, diameter, torque, inertia, shaft } = axis;
  const assumed = `Derived: (16·M / (π·${SHAFT_STRESS} MPa))^⅓, our estimate`;
  return [
    step(LINES.rpm, point.rpm, "60000·v/(z·t)"),
    step(LINES.torque, torque, "F·d/2000, without the service factor or the motor's own inertia"),
    step(LINES.steadyTorque, (steadyPull(duty) * diameter) / 2000, "(F − F_A)·d/2000"),
    step(LINES.power, powerOf(torque, point.rpm), "F·v, at the end of accelerating"),
    step(LINES.inertia, inertia, `${massesOf(axis)}·d²/4`),
    step(LINES.perTurn, Math.PI * diameter, "z·t"),
    step(LINES.shaft, shaft.diameter, shaft.given ? "Given" : assumed),
  ];
}

function moveSteps({ duty }: Axis): Step[] {
  if (!duty.stroke) return [];
  const { ramp, run } = timingOf(duty);
  return [
    ...given(LINES.stroke, duty.stroke),
    step(LINES.topSpeed, topSpeed(duty), "The speed that is asked for, or √(a·s) if that is less"),
    step(LINES.ramp, ramp, "v/a, and as long to stop"),
    ...stepIf(LINES.run, run, "s/v − t_a"),
    ...given(LINES.cycle, duty.cycle),
  ];
}

const AT_THE_MOTOR = { speed: "n·i", inertia: "J/i² + J_G", steady: "(F − F_A)·d/(2000·i·η)" };

function gearedSteps(axis: Axis): Step[] {
  const { duty, motion } = axis;
  if (!motion) return [];
  return [
    ...moveSteps(axis),
    ...given(LINES.ratio, duty.ratio),
    ...given(LINES.efficiency, duty.efficiency),
    ...given(LINES.gearInertia, duty.gearInertia),
    ...motionSteps(motion, AT_THE_MOTOR),
  ];
}

function ratingSteps({ stock, belt, duty, point, rating, allowable }: Axis, { system }: Voice): Step[] {
  const rules = rulesOf(stock.section.catalogue);
  const welded = duty.kind === "conveyor";
  const most = welded ? `${rules.mostInMeshWelded} on a welded belt` : rules.mostInMesh;
  const open = stock.rubber ? belt.allowable.basis : `${LOWEST}: ${belt.allowable.basis}`;
  const cords = step(LINES.allowable, allowable, welded ? `${open}; halved for a weld (${rules.source})` : open);
  if (typeof rating === "function") return [cords];
  const { scale, curve, source, specific } = rating;
  // Makers print it per cm, but it is N/mm that has an inch unit.
  const [unit, perUnit] = system === "inch" ? ["N/mm", 10] : ["N/cm", 1];
  const carried = scale * (curve[stock.belts.indexOf(belt)] ?? NaN);
  return [
    ...when(
      specific,
      step(LINES.teethInMesh, point.teethInMesh, `z/2, and at most ${most}. ${rules.source}`),
      step({ ...LINES.toothForce, unit }, (specific ?? 0) / perUnit, `${LOWEST} at this speed: ${source}`),
    ),
    step(LINES.carried, carried, specific ? "F_spec·z_e·b" : `The rated torque. ${source}`),
    cords,
  ];
}

function stiffnessSteps({ duty, stiffness, deflection, naturalFrequency }: Axis): Step[] {
  const where = duty.kind === "omega" ? "at mid-travel" : "with the load farthest from the driving pulley";
  const mass = duty.counterweight ? "(m + m_C)" : "m";
  return [
    step(LINES.stiffness, stiffness, `Derived: 4·k·EA/L, of the belt alone. It is least ${where}`),
    step(LINES.deflection, deflection, "Derived: F/c_min"),
    step(LINES.naturalFrequency, naturalFrequency, `Derived: √(1000·c_min/${mass})/2π, with the pulley held`),
  ];
}

function tensionRule({ duty, belt, tension, designPull }: Axis): string {
  if (duty.tension) return "Given";
  if (belt.leastTension && tension > designPull)
    return `The least for this belt, which is more than F_d. ${belt.leastTension.basis}`;
  return `${tensionShare(duty) < 1 ? "F_d/2" : "F_d"} (${FORBO})`;
}

function installationSteps(axis: Axis): Step[] {
  const { duty, tension } = axis;
  const { span, frequency, stretch, runningShaftLoad } = tensioningOf(axis);
  const spanName = duty.kind === "omega" ? "Either run, with the carriage in the middle" : "The return run";
  const propped = duty.incline > 0 ? `, with the load${duty.counterweight ? " and counterweight" : ""} propped up` : "";
  const hung = duty.counterweight ? ", and twice the balanced weight" : "";
  return [
    step(LINES.tension, tension, tensionRule(axis)),
    step(LINES.span, span, spanName),
    step(LINES.frequency, frequency, `√(T/(4·m′·l²))${propped}. Correct it for a lighter belt's own mass`),
    ...when(duty.kind !== "omega", step(LINES.shaftTakeUp, stretch / 2, `T·L/(2·EA) (${FORBO})`)),
    ...when(duty.kind !== "conveyor", step(LINES.clampTakeUp, stretch, "T·L/EA")),
    step(LINES.shaftLoad, staticShaftLoad(axis), `2·T, of each belt (${FORBO})${hung}`),
    step(LINES.runningShaftLoad, runningShaftLoad, `Derived: 2·T + F/k at most, of each belt${hung}`),
  ];
}

function partSteps(axis: Axis, say: Voice): Step[] {
  const { stock, teeth, belt, duty, idler } = axis;
  const { section } = stock;
  const { listed } = envelopeOf(section, teeth, belt.width);
  const clamped = idler || duty.carriage;
  return [
    step(LINES.belt, axisBeltName(axis), clamped ? "Add what the clamps hold to its length" : "Round both pulleys"),
    step(LINES.order, axis.length, duty.belts > 1 ? `Of each of the ${duty.belts} belts` : "In whole teeth"),
    step(LINES.pulley, pulleyName(section, teeth, belt.width), idler ? "On the carriage" : "At both ends"),
    step(LINES.pulleys, duty.belts * (idler ? 1 : 2), "For all the belts"),
    ...when(idler, step(LINES.idlers, 2 * duty.belts, `On the back of the belt, and at least ${say.mm(idler)}`)),
    step(LINES.supply, pulleyAvailability(section, teeth, belt.width), listed?.basis ?? "No source lists it"),
  ];
}

export const axisCalculation = (axis: Axis, say: Voice) => ({
  duty: dutySteps(axis),
  belt: beltSteps(axis),
  load: loadSteps(axis),
  rating: ratingSteps(axis, say),
  checks: checkSteps(axis, say),
  motor: [...pulleySteps(axis), ...gearedSteps(axis)],
  elasticity: stiffnessSteps(axis),
  installation: installationSteps(axis),
  parts: partSteps(axis, say),
});

type Part = keyof ReturnType<typeof axisCalculation>;

const TITLES: Record<Part, string> = {
  duty: "AXIS",
  belt: "BELT",
  load: "LOAD",
  rating: "RATING",
  checks: "CHECKS",
  motor: "MOTOR",
  elasticity: "ELASTICITY",
  installation: "INSTALLATION",
  parts: "PARTS LIST",
};

/** The lines of AXISREPORT. Each part opens with a line that has only its name. */
export const axisSteps = (axis: Axis, say: Voice): Step[] =>
  Object.entries(axisCalculation(axis, say)).flatMap(([part, steps]) => [title(TITLES[part as Part]), ...steps]);
