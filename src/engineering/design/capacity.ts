// Whether any drive fits a request, and the most of a load that one would carry.
import { torqueOf } from "../mechanics";
import type { Candidate, Ranking } from "./ranking";
import { changed, loaded, type Request } from "./request";
import { search } from "./search";

/** The first by a ranking alone, with or without a warning. The request is for one drive. */
export const firstDrive = (request: Request, ranking: Ranking): Candidate | undefined =>
  search(request, ranking, [])[0];

/** Under this ranking nothing beats the first drive found, so the search ends there. */
const FIRST_FOUND: Ranking = { score: () => 0, bound: () => 1, sweep: "up" };

export const anyDrive = (request: Request): Candidate | undefined => firstDrive(request, FIRST_FOUND);
export const fits = (request: Request): boolean => anyDrive(request) !== undefined;

/** The numbers of three digits, counted from 1.00: the 900th is 10.0. */
const rung = (index: number): number => {
  const decade = Math.floor(index / 900);
  return Number(`${100 + index - 900 * decade}e${decade - 2}`);
};

function rungAbove(value: number): number {
  const decade = Math.floor(Math.log10(value));
  return 900 * decade + Math.ceil(value / 10 ** (decade - 2)) - 100;
}

/** The greatest number of three digits that works, between a least one and one that does not. */
function greatest(least: number, tooMuch: number, works: (value: number) => boolean): number | undefined {
  let [passes, fails] = [rungAbove(least), rungAbove(tooMuch)];
  if (passes >= fails || !works(rung(passes))) return undefined;
  while (fails - passes > 1) {
    const middle = Math.floor((passes + fails) / 2);
    if (works(rung(middle))) passes = middle;
    else fails = middle;
  }
  return rung(passes);
}

/** So little power, in kW, that every belt carries it. */
export const TRACE = 1e-9;

/** Undefined unless a drive would carry at least some `share` of the power that nothing carries. */
export const mostPower = (request: Request, share = 0): number | undefined =>
  greatest(Math.max(TRACE, share * request.load.power), request.load.power, (power) =>
    fits(loaded(request, { power })),
  );

/** The same for a start torque, which is never below the running one. */
export function mostStartTorque(request: Request, share = 0): number | undefined {
  const { power, rpm, startTorque: given } = request.load;
  if (!given) return undefined;
  const least = Math.max(torqueOf(power, rpm), share * given);
  return greatest(least, given, (startTorque) => fits(loaded(request, { startTorque })));
}

/** The fastest driver that is rated: at the end of the tables, or else to three digits. */
export function mostSpeed(idle: Request): number | undefined {
  const { rpm } = idle.load;
  const fitsAt = (speed: number): boolean => fits(atSpeeds(idle, speed, (idle.rpm2 * speed) / rpm));
  // In a speed-up it is the driven pulley that reaches that end.
  const top = Math.max(...idle.sections.map(({ rater }) => rater.maxRpm)) * Math.min(1, rpm / idle.rpm2);
  if (top < rpm && fitsAt(top)) return Math.floor(top + 1e-7);
  return greatest(1, rpm, fitsAt);
}

export const atSpeeds = (request: Request, rpm: number, rpm2: number): Request =>
  changed(loaded(request, { rpm }), { rpm2, minRpm2: undefined, maxRpm2: undefined });
