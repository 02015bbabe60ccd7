// The calculation of an axis, step by step.
import { Voice } from "../../base/voice";
import { rulesOf, tensioningOf, tensionShare, type Axis } from "../../engineering/axis/axis";
import { frictionForce, liftingForce, steadyPull } from "../../engineering/axis/duty";
import { envelopeOf } from "../../engineering/fit";
import { powerOf } from "../../engineering/mechanics";
import { SHAFT_STRESS } from "../../engineering/shafts";
import { pulleyAvailability, pulleyName } from "../../parts/pulleys";
import { checkSteps } from "../report/checks";
import { figureStep, step, title, type Step } from "../steps";
import { axisBeltName, KIND_NAMES } from "../wording/axis";

const FORBO = "Forbo Siegling";
const LOWEST = "The lowest of any maker";

const when = (holds: unknown, ...steps: Step[]): Step[] => (holds ? steps : []);
const given = (quantity: string, symbol: string, value: number, unit = ""): Step =>
  step(quantity, symbol, value, unit, "Given");

const dutySteps = ({ duty }: Axis): Step[] => [
  step("Kind", "", KIND_NAMES[duty.kind], "", "Given"),
  given("Mass", "m", duty.mass, "kg"),
  given("Speed", "v", duty.speed, "m/s"),
  given("Acceleration", "a", duty.acceleration, "m/s²"),
  step("Centre distance", "e", duty.centre, "mm", duty.kind === "omega" ? "Given: between the clamps" : "Given"),
  given("Incline", "α", duty.incline, "deg"),
  given("Coefficient of friction", "μ", duty.friction),
  given("Belts", "k", duty.belts),
  given("Service factor", "c", duty.service),
];

function beltSteps({ stock, belt, duty, teeth, diameter, idler, length }: Axis): Step[] {
  const { profile } = stock.section;
  const path = idler ? "Derived: e + π·(d + D)/2" : `2·e + z·t (${FORBO})`;
  const of = (rule: string, basis: string): string => (stock.rubber ? basis : `${rule}: ${basis}`);
  return [
    step("Profile", "", profile.name, "", stock.rubber ? "Rubber" : "Polyurethane with steel cords"),
    given("Belt width", "b", belt.width, "mm"),
    given("Pulley teeth", "z", teeth),
    step("Pitch diameter", "d", diameter, "mm", "z·t/π"),
    ...(idler && stock.reversed ? [figureStep("Least idler diameter", "D", stock.reversed.idler, "mm")] : []),
    step("Belt length", "L", length, "mm", `${path}, rounded up to whole teeth`),
    step("Belt teeth", "", Math.round(length / profile.pitch), "", "L/t"),
    ...when(
      duty.kind === "conveyor",
      step("Centre distance on that belt", "", (length - teeth * profile.pitch) / 2, "mm", "(L − z·t)/2"),
    ),
    step("Belt mass", "m′", belt.mass.value, "kg/m", of("The greatest of any maker", belt.mass.basis)),
    step("Spring rate", "EA", belt.springRate.value, "N", of(LOWEST, belt.springRate.basis)),
  ];
}

function loadSteps({ duty, beltMass, pulleyMass, pull, factoredPull, peakPull, designPull }: Axis): Step[] {
  const moved = duty.mass + beltMass + pulleyMass;
  return [
    step("Moving mass of the belts", "m_B", beltMass, "kg", beltMass ? "k·m′·L" : "The belt stands still"),
    step(
      "Reduced mass of the pulleys",
      "m_Z",
      pulleyMass,
      "kg",
      `Each as m_z/2·(1 + bore²/d_k²) (${FORBO}). Assumed: steel discs as wide as the belt`,
    ),
    step("Accelerating force", "F_A", moved * duty.acceleration, "N", "(m + m_B + m_Z)·a"),
    step("Lifting force", "F_H", liftingForce(duty), "N", "m·g·sin α, with standard gravity"),
    step("Friction force", "F_R", frictionForce(duty), "N", "μ·m·g"),
    given("Working force", "F_W", duty.force, "N"),
    step("Pull", "F", pull, "N", `F_A + F_H + F_R + F_W (${FORBO})`),
    ...when(
      peakPull,
      step("Pull with the service factor", "", factoredPull, "N", "F·c/k"),
      step("Pull of the peak torque", "", peakPull ?? 0, "N", "2000·M_peak/(d·k)"),
    ),
    step("Design pull", "F_d", designPull, "N", peakPull ? "The greater of the two" : "F·c/k, on each belt"),
  ];
}

function motorSteps({ duty, point, diameter, torque, inertia, shaft }: Axis): Step[] {
  const assumed = `Derived: (16·M / (π·${SHAFT_STRESS} MPa))^⅓, our estimate`;
  return [
    step("Speed of the pulley", "n", point.rpm, "rpm", "60000·v/(z·t)"),
    step("Torque", "M", torque, "Nm", "F·d/2000, without the service factor or the motor's own inertia"),
    step("Torque at constant speed", "", (steadyPull(duty) * diameter) / 2000, "Nm", "(F − F_A)·d/2000"),
    step("Peak power", "P", powerOf(torque, point.rpm), "kW", "F·v, at the end of accelerating"),
    step("Inertia at the shaft", "J", inertia, "kg·cm²", "(m + m_B + m_Z)·d²/4"),
    step("Travel per turn", "", Math.PI * diameter, "mm", "z·t"),
    step("Driver shaft", "", shaft.diameter, "mm", shaft.given ? "Given" : assumed),
  ];
}

function ratingSteps({ stock, belt, duty, point, rating, allowable }: Axis, { system }: Voice): Step[] {
  const rules = rulesOf(stock.section.catalogue);
  const welded = duty.kind === "conveyor";
  const most = welded ? `${rules.mostInMeshWelded} on a welded belt` : rules.mostInMesh;
  const open = stock.rubber ? belt.allowable.basis : `${LOWEST}: ${belt.allowable.basis}`;
  const cords = step(
    "Allowable load",
    "F_all",
    allowable,
    "N",
    welded ? `${open}; halved for a weld (${rules.source})` : open,
  );
  if (typeof rating === "function") return [cords];
  const { scale, curve, source, specific } = rating;
  // Makers print it per cm, but it is N/mm that has an inch unit.
  const [unit, perUnit] = system === "inch" ? ["N/mm", 10] : ["N/cm", 1];
  const carried = scale * (curve[stock.belts.indexOf(belt)] ?? NaN);
  return [
    ...when(
      specific,
      step("Teeth in mesh that count", "z_e", point.teethInMesh, "", `z/2, and at most ${most}. ${rules.source}`),
      step("Specific tooth force", "F_spec", (specific ?? 0) / perUnit, unit, `${LOWEST} at this speed: ${source}`),
    ),
    step("Pull that the teeth carry", "", carried, "N", specific ? "F_spec·z_e·b" : `The rated torque. ${source}`),
    cords,
  ];
}

function stiffnessSteps({ duty, stiffness, deflection, naturalFrequency }: Axis): Step[] {
  const where = duty.kind === "omega" ? "at mid-travel" : "with the load farthest from the driving pulley";
  return [
    step("Stiffness", "c_min", stiffness, "N/mm", `Derived: 4·k·EA/L, of the belt alone. It is least ${where}`),
    step("Deflection", "", deflection, "mm", "Derived: F/c_min"),
    step("Natural frequency", "f_0", naturalFrequency, "Hz", "Derived: √(1000·c_min/m)/2π, with the pulley held"),
  ];
}

function installationSteps(axis: Axis): Step[] {
  const { duty, belt, tension, designPull } = axis;
  const { span, frequency, stretch, runningShaftLoad } = tensioningOf(axis);
  const rule =
    belt.leastTension && tension > designPull
      ? `The least for this belt, which is more than F_d. ${belt.leastTension.basis}`
      : `${tensionShare(duty) < 1 ? "F_d/2" : "F_d"} (${FORBO})`;
  const spanName = duty.kind === "omega" ? "Either run, with the carriage in the middle" : "The return run";
  const propped = duty.incline > 0 ? ", with the load propped up" : "";
  return [
    step("Static tension per span", "T", tension, "N", rule),
    step("Span", "l", span, "mm", spanName),
    step("Span frequency", "f", frequency, "Hz", `√(T/(4·m′·l²))${propped}. Correct it for a lighter belt's own mass`),
    ...when(duty.kind !== "omega", step("Take-up at a shaft", "", stretch / 2, "mm", `T·L/(2·EA) (${FORBO})`)),
    ...when(duty.kind !== "conveyor", step("Take-up at a clamp", "", stretch, "mm", "T·L/EA")),
    step("Static shaft load", "", 2 * tension, "N", `2·T, of each belt (${FORBO})`),
    step("Running shaft load", "", runningShaftLoad, "N", "Derived: 2·T + F/k at most, of each belt"),
  ];
}

function partSteps(axis: Axis, say: Voice): Step[] {
  const { stock, teeth, belt, duty, idler } = axis;
  const { section } = stock;
  const { listed } = envelopeOf(section, teeth, belt.width);
  return [
    step(
      "Timing belt",
      "",
      axisBeltName(axis),
      "",
      idler ? "Add what the clamps hold to its length" : "Round both pulleys",
    ),
    step(
      "Length to order",
      "",
      axis.length,
      "mm",
      duty.belts > 1 ? `Of each of the ${duty.belts} belts` : "In whole teeth",
    ),
    step("Pulley", "", pulleyName(section, teeth, belt.width), "", idler ? "On the carriage" : "At both ends"),
    step("Pulleys", "", duty.belts * (idler ? 1 : 2), "", "For all the belts"),
    ...when(
      idler,
      step("Flat idlers", "", 2 * duty.belts, "", `On the back of the belt, and at least ${say.mm(idler)}`),
    ),
    step(
      "Pulley: supply",
      "",
      pulleyAvailability(section, teeth, belt.width),
      "",
      listed?.basis ?? "No source lists it",
    ),
  ];
}

export const axisCalculation = (axis: Axis, say: Voice) => ({
  AXIS: dutySteps(axis),
  BELT: beltSteps(axis),
  LOAD: loadSteps(axis),
  RATING: ratingSteps(axis, say),
  CHECKS: checkSteps(axis, say),
  MOTOR: motorSteps(axis),
  ELASTICITY: stiffnessSteps(axis),
  INSTALLATION: installationSteps(axis),
  "PARTS LIST": partSteps(axis, say),
});

/** The lines of AXISREPORT. Each part opens with a line that has only its name. */
export const axisSteps = (axis: Axis, say: Voice): Step[] =>
  Object.entries(axisCalculation(axis, say)).flatMap(([name, steps]) => [title(name), ...steps]);
