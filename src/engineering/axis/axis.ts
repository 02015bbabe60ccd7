// The mechanics of an axis: its forces, tension and stiffness, by Forbo Siegling's method.
import { SLACK } from "../../base/lookup";
import { perCatalogue } from "../../parts/catalogue";
import { highestSpeed, type OpenBelt } from "../../parts/openBelts";
import { pitchDiameter } from "../../parts/profiles";
import type { Finding } from "../checks";
import type { Verdict } from "../finding";
import { envelopeOf } from "../fit";
import { pullOfTorque, spanFrequency } from "../mechanics";
import { discInertia } from "../motion/discs";
import type { Motion } from "../motion/motor";
import type { Breach, Point } from "../rating/section";
import { shaftFor, type Shaft } from "../shafts";
import { balancedWeight, movedMass, steadyPull, type AxisDuty } from "./duty";
import { axisMotion, peakAtPulley, topSpeed } from "./move";
import type { Stock, ToothRating } from "./stock";

/** The driving pulley at full speed, which is the same at every width. */
export interface DrivingPulley {
  stock: Stock;
  teeth: number;
  diameter: number;
  point: Point;
  rating: ToothRating | Breach;
}

/** Masses, pulls, torque and stiffness are those of all the belts together. Tension and shaft load are of each. */
export interface Mechanics extends DrivingPulley {
  duty: AxisDuty;
  belt: OpenBelt;
  /** The diameter of an omega drive's two idlers; otherwise 0. */
  idler: number;
  /** In whole teeth. */
  length: number;
  /** What the belts and pulleys add to the mass that is accelerated. */
  beltMass: number;
  pulleyMass: number;
  pull: number;
  torque: number;
  /** Of the whole moving mass at the pulley's shaft, in kg·cm². */
  inertia: number;
  /** On each belt: the pull times the service factor, that of the motor's peak torque, and the greater of the two. */
  factoredPull: number;
  peakPull?: number;
  designPull: number;
  /** What the method asks for, and what is set: the same, unless the user gives another. */
  wantedTension: number;
  tension: number;
  /** Of each belt's cords. */
  allowable: number;
  /** The least along the travel, in N/mm. */
  stiffness: number;
  deflection: number;
  naturalFrequency: number;
  shaft: Shaft;
  /** At the motor, when the duty has a gearbox, a stroke or a motor. */
  motion?: Motion;
}

export interface Axis extends Mechanics {
  findings: Finding[];
  verdict: Verdict;
}

export const rulesOf = perCatalogue((catalogue) => {
  const rules = catalogue.table("linear.rules");
  return {
    mostInMesh: rules.rule("Most teeth in mesh, open"),
    mostInMeshWelded: rules.rule("Most teeth in mesh, welded"),
    weldedShare: rules.rule("Allowable load, welded / open"),
    source: rules.cite,
    highestSpeed: highestSpeed(catalogue),
  };
});

/** m_z/2·(1 + d²/d_k²) of a disc as wide as the belt: the mass on the belt that takes as much to accelerate. */
const reducedMass = (outside: number, bore: number, width: number): number =>
  discInertia(outside, bore, width) / (outside / 20) ** 2;

/** Every kind wraps the driving pulley by half. */
export function drivingPulley(stock: Stock, teeth: number, duty: AxisDuty): DrivingPulley {
  const [{ kind }, speed] = [duty, topSpeed(duty)];
  const { catalogue, profile } = stock.section;
  const rules = rulesOf(catalogue);
  const teethInMesh = Math.min(teeth >> 1, kind === "conveyor" ? rules.mostInMeshWelded : rules.mostInMesh);
  const point = { teeth, rpm: (60_000 * speed) / (teeth * profile.pitch), teethInMesh, beltTeeth: Infinity };
  return { stock, teeth, diameter: pitchDiameter(profile.pitch, teeth), point, rating: stock.rate(point) };
}

export const allowableLoad = ({ section }: Stock, belt: OpenBelt, { kind }: AxisDuty): number =>
  belt.allowable.value * (kind === "conveyor" ? rulesOf(section.catalogue).weldedShare : 1);

/** The least tension per span over the design pull. */
export const tensionShare = ({ kind }: AxisDuty): number => (kind === "conveyor" ? 0.5 : 1);

/**
 * Round two pulleys the path is 2·e + z·t, less a carriage. An omega drive's idlers lie (d + D)/2 to each side of the pulley and as far
 * below it, so that its loop adds π·(d + D)/2.
 */
const pathLength = ({ kind, centre, carriage = 0 }: AxisDuty, diameter: number, idler: number): number =>
  kind === "omega" ? centre + (Math.PI * (diameter + idler)) / 2 : 2 * centre + Math.PI * diameter - carriage;

export function mechanicsOf(drive: DrivingPulley, belt: OpenBelt, duty: AxisDuty): Mechanics {
  const { stock, teeth, diameter, point, rating } = drive;
  const { belts, shaft1 } = duty;
  const peakTorque = peakAtPulley(duty);
  const { pitch } = stock.section.profile;
  const omega = duty.kind === "omega";
  const idler = omega ? (stock.reversed?.idler.value ?? 0) : 0;
  const length = pitch * Math.ceil(pathLength(duty, diameter, idler) / pitch - SLACK);

  // An omega drive's belt stands still.
  const beltMass = omega ? 0 : (belts * belt.mass.value * length) / 1000;
  const pulley = reducedMass(envelopeOf(stock.section, teeth, belt.width).rim, shaft1 ?? 0, belt.width);
  const pulleyMass = belts * (pulley + (omega ? 2 * reducedMass(idler, 0, belt.width) : pulley));
  const moved = movedMass(duty) + beltMass + pulleyMass;
  const pull = moved * duty.acceleration + steadyPull(duty);
  const torque = (pull * diameter) / 2000;

  const factoredPull = (pull * duty.service) / belts;
  const peakPull = peakTorque && pullOfTorque(peakTorque, pitch, teeth) / belts;
  const designPull = Math.max(factoredPull, peakPull ?? 0);
  const stiffness = (4 * belts * belt.springRate.value) / length;
  const wantedTension = Math.max(designPull * tensionShare(duty), belt.leastTension?.value ?? 0);
  const mechanics = {
    stock,
    teeth,
    diameter,
    point,
    rating,
    duty,
    belt,
    idler,
    length,
    beltMass,
    pulleyMass,
    pull,
    torque,
    inertia: moved * (diameter / 20) ** 2,
    factoredPull,
    peakPull,
    designPull,
    wantedTension,
    tension: duty.tension ?? wantedTension,
    allowable: allowableLoad(stock, belt, duty),
    stiffness,
    deflection: pull / stiffness,
    naturalFrequency: Math.sqrt((1000 * stiffness) / movedMass(duty)) / (2 * Math.PI),
    shaft: shaft1 ? { diameter: shaft1, given: true } : shaftFor(Math.max(torque, peakTorque ?? 0)),
  };
  return Object.assign(mechanics, { motion: axisMotion(mechanics) });
}

/** On the shaft at rest, from each belt. */
export const staticShaftLoad = ({ duty, tension }: Mechanics): number => 2 * (tension + balancedWeight(duty));

/** What the fitter sets, and what the bearings then carry. */
export function tensioningOf(axis: Mechanics) {
  const { duty, belt, diameter, idler, length, tension, pull } = axis;
  // The return run; in an omega drive, either run with the carriage in the middle.
  const span = duty.kind === "omega" ? (duty.centre - diameter - idler) / 2 : duty.centre;
  return {
    span,
    frequency: spanFrequency(tension, belt.mass.value, span),
    /** A shaft moves by half of it. */
    stretch: (tension * length) / belt.springRate.value,
    /** The spans share the pull by their stiffness, so at worst one of them takes it all. */
    runningShaftLoad: staticShaftLoad(axis) + pull / duty.belts,
  };
}

/**
 * The stiffness in N/mm with the load so far from the driving pulley, or an omega drive so far from a clamp. The belt
 * holds it from both sides: two springs in parallel, l and L − l long.
 */
export function stiffnessAt({ duty, belt, diameter, length }: Mechanics, position: number): number {
  const wrapped = duty.kind === "omega" ? (length - duty.centre) / 2 : (Math.PI * diameter) / 4;
  const near = position + wrapped;
  return duty.belts * belt.springRate.value * (1 / near + 1 / (length - near));
}
