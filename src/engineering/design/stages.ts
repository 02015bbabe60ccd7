// Two stages with a layshaft between them, for a ratio that one stage does not reach.
import { tidy } from "../../base/format";
import { defaultSections } from "../rating/sections";
import { anyDrive, fits } from "./capacity";
import { rankingOf, type Candidate } from "./ranking";
import { advisedSections, changed, loaded, speedsOf, type Request } from "./request";
import { search } from "./search";

/** A drive, and the request that it meets. */
export interface Stage {
  request: Request;
  found: Candidate;
}

/** No stage is asked for a greater ratio, since hardly any listed pulleys give one. */
const MOST_RATIO = 12;
/** The first stage's ratios are taken in bands of this width, and so many different ones are followed up in each. */
const [BAND, FOLLOWED] = [1.15, 4];

/** Our figure: up to this ratio, a layshaft is never the remedy for a drive that does not fit or has a warning. */
const STEEP = 4;

export const isSteep = ({ load, rpm2 }: Request): boolean => Math.max(load.rpm / rpm2, rpm2 / load.rpm) > STEEP;

/** The layshaft's pulleys keep within the limit on the larger of the other two. */
const layshaftLimit = ({ load, rpm2, maxDia1, maxDia2 }: Request): number => (load.rpm > rpm2 ? maxDia2 : maxDia1);

/**
 * The first stage, to a layshaft whose speed lies between two limits. It turns the load's inertia through the second
 * stage, and that stage's pulleys too once they are known.
 */
export function firstStage(whole: Request, minRpm2: number, maxRpm2: number, second?: Candidate): Request {
  const rpm2 = Math.sqrt(minRpm2 * maxRpm2);
  const { inertia } = whole.load;
  const reflected = inertia && (second?.evaluation.motion?.inertia ?? inertia * (whole.rpm2 / rpm2) ** 2);
  const request = loaded(whole, { shaft2: undefined, inertia: reflected });
  return changed(request, { rpm2, minRpm2, maxRpm2, z2: undefined, minDia2: 0, maxDia2: layshaftLimit(whole) });
}

/** The motor is judged with the first stage. */
const NO_MOTOR = {
  shaft1: undefined,
  motorInertia: undefined,
  motorTorque: undefined,
  motorPeak: undefined,
  runTime: undefined,
  cycle: undefined,
};

/** The second stage carries the whole power and every peak from the layshaft. Its limits on speed are the pair's. */
export function secondStage(whole: Request, rpm: number, centre = whole.centre): Request {
  const { startTorque = 0, motorPeak = 0, motor, inertia, accelTime } = whole.load;
  const request = loaded(loaded(whole, NO_MOTOR), {
    rpm,
    startTorque: (Math.max(startTorque, motorPeak) * whole.load.rpm) / rpm || undefined,
    accelTime: inertia && accelTime,
    motor: motor === "none" ? motor : "other",
  });
  const centreTol = whole.centreTolAsLength ? (whole.centreTol * whole.centre) / centre : whole.centreTol;
  return changed(request, { centre, centreTol, z1: undefined, minDia1: 0, maxDia1: layshaftLimit(whole) });
}

/** Bands of the layshaft's speed, which lies between the driver's and the output's. */
function bandsOf(whole: Request, leastRatio: number): [slowest: number, fastest: number][] {
  const ends = [whole.load.rpm, ...speedsOf(whole)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const [from, to] = [Math.max(low * leastRatio, high / MOST_RATIO), Math.min(high / leastRatio, low * MOST_RATIO)];
  if (from > to) return [];
  const count = Math.max(1, Math.ceil(Math.log(to / from) / Math.log(BAND)));
  const edge = (index: number): number => from * (to / from) ** (index / count);
  return Array.from({ length: count }, (_, index) => [edge(index), edge(index + 1)]);
}

const sameRatio = (a: Candidate, b: Candidate): boolean => tidy(a.z1 / a.z2 - b.z1 / b.z2) === 0;

function bestOf(request: Request): Stage | undefined {
  const [found] = search(changed(request, { count: 1 }));
  return found && { request, found };
}

/** A first stage with its best second one. With an inertia to turn, the first is then chosen again. */
function completed(whole: Request, first: Stage, centre2?: number): Stage[] | undefined {
  const rpm = (whole.load.rpm * first.found.z1) / first.found.z2;
  const second = bestOf(secondStage(whole, rpm, centre2));
  const loaded = second && whole.load.inertia ? bestOf(firstStage(whole, rpm, rpm, second.found)) : first;
  return second && loaded && [loaded, second];
}

/** The best first stages of each band, each with its best second stage. No stage has less than `leastRatio`. */
export function twoStages(whole: Request, centre2: number | undefined, leastRatio: number): Stage[][] {
  const ranking = { ...rankingOf(whole), alike: sameRatio };
  return bandsOf(whole, leastRatio)
    .flatMap((band) => {
      const request = changed(firstStage(whole, ...band), { count: FOLLOWED, per: undefined });
      return search(request, ranking).map((found) => completed(whole, { request, found }, centre2));
    })
    .filter((stages) => stages !== undefined);
}

/** Whether a recommendation would find two stages of about equal ratios. The request is for one drive. */
export function fitsInTwoStages(request: Request): boolean {
  const { catalogue, sections, load, rpm2 } = request;
  const whole =
    sections === defaultSections(catalogue) ? changed(request, { sections: advisedSections(catalogue) }) : request;
  const middle = Math.sqrt(load.rpm * rpm2);
  if (Math.max(load.rpm, rpm2) > MOST_RATIO * middle) return false;
  const first = anyDrive(firstStage(whole, middle / BAND, middle * BAND));
  return !!first && fits(secondStage(whole, (load.rpm * first.z1) / first.z2));
}
