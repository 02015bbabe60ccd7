// The limits of a request that can be lifted, and the least change of each that lets a drive through.
import { rankingBy, RANKINGS, type Candidate, type Ranking } from "./ranking";
import { changed, loaded, speedsOf, type Request } from "./request";
import { Room } from "./room";

type Unit = "mm" | "%" | "N" | "Nm" | "rpm";

export type LimitChange =
  | { change: "limit"; name: Limit["name"] | "startTorque"; unit: Unit; value: number; now: number }
  | { change: "centre"; value: number };

export interface Limit {
  name: `${"min" | "max"}${"Dia1" | "Dia2" | "Rpm2"}` | "maxWidth" | "speedTol" | "centreTol" | "maxShaftLoad";
  /** The request without it, or undefined if it bars nothing. */
  lifted(request: Request): Request | undefined;
  /** Puts first the drive that needs the least change. */
  ranking(request: Request): Ranking;
  /** What it must become for a drive, or undefined if that keeps it. */
  changeFor(drive: Candidate, request: Request): LimitChange | undefined;
}

const up = (value: number): number => Math.ceil(value * 100 - 1e-7) / 100;
const down = (value: number): number => Math.floor(value * 100 + 1e-7) / 100;

/** In per cent. An output speed further from the one wanted is no advice, and a centre further off is another centre. */
const [MOST_SPEED_TOL, MOST_CENTRE_TOL] = [10, 25];

function atMost(name: "maxDia1" | "maxDia2" | "maxWidth", figure: "d1" | "d2" | "width"): Limit {
  const ranking = rankingBy((drive) => drive[figure]);
  return {
    name,
    lifted: (request) => (request[name] < Infinity ? changed(request, { [name]: Infinity }) : undefined),
    ranking: () => ranking,
    changeFor: ({ [figure]: value }, { [name]: now }) =>
      value > now ? { change: "limit", name, unit: "mm", value: up(value), now } : undefined,
  };
}

const atLeast = (name: "minDia1" | "minDia2", figure: "d1" | "d2"): Limit => ({
  name,
  lifted: (request) => (request[name] > 0 ? changed(request, { [name]: 0 }) : undefined),
  ranking(request) {
    const ratio = figure === "d1" ? 1 : new Room(request).mostRatio;
    return {
      score: (drive) => -drive[figure],
      bound: (sketch) => -(sketch.z2 > 0 ? sketch[figure] : sketch.d1 * ratio),
      sweep: "down",
    };
  },
  changeFor: ({ [figure]: value }, { [name]: now }) =>
    value < now ? { change: "limit", name, unit: "mm", value: down(value), now } : undefined,
});

const outputSpeed = ({ z1, z2 }: Candidate, { load }: Request): number => (load.rpm * z1) / z2;

/** `side` is −1 for the least output speed, and 1 for the greatest. */
const speedLimit = (name: "minRpm2" | "maxRpm2", side: -1 | 1): Limit => ({
  name,
  lifted(request) {
    const now = request[name];
    const [minRpm2, maxRpm2] = speedsOf(request);
    return now ? changed(request, { minRpm2, maxRpm2, [name]: now * (1 + (side * MOST_SPEED_TOL) / 100) }) : undefined;
  },
  ranking: (request) => ({ score: (drive) => side * outputSpeed(drive, request) }),
  changeFor(drive, request) {
    const [speed, now] = [outputSpeed(drive, request), request[name]];
    if (!now || side * (speed - now) <= 0) return undefined;
    return { change: "limit", name, unit: "rpm", value: (side > 0 ? up : down)(speed), now };
  },
});

const SPEED_TOLERANCE: Limit = {
  name: "speedTol",
  lifted: (request) =>
    request.speedTol < MOST_SPEED_TOL && !(request.minRpm2 && request.maxRpm2)
      ? changed(request, { speedTol: MOST_SPEED_TOL })
      : undefined,
  ranking: () => RANKINGS.speed,
  changeFor(drive, request) {
    const { speedTol: now, rpm2, minRpm2 = 0, maxRpm2 = Infinity } = request;
    const error = 100 * (outputSpeed(drive, request) / Math.min(Math.max(rpm2, minRpm2), maxRpm2) - 1);
    const value = up(Math.abs(error));
    const isReplaced = error < 0 ? minRpm2 > 0 : maxRpm2 < Infinity;
    return value > now && !isReplaced ? { change: "limit", name: "speedTol", unit: "%", value, now } : undefined;
  },
};

const CENTRE_TOLERANCE: Limit = {
  name: "centreTol",
  lifted: (request) => changed(request, { centreTol: Infinity, minCentre: undefined, maxCentre: undefined }),
  ranking: () => RANKINGS.centre,
  changeFor({ offset }, request) {
    const { centre, centreTol: now, centreTolAsLength, minCentre, maxCentre } = request;
    const limit = offset < 0 ? minCentre : maxCentre;
    const value = up((100 * Math.abs(offset)) / centre);
    if (limit === undefined ? value <= now : Math.abs(offset) <= Math.abs(limit - centre)) return undefined;
    if (limit !== undefined || value > MOST_CENTRE_TOL) return { change: "centre", value: centre + offset };
    return centreTolAsLength
      ? { change: "limit", name: "centreTol", unit: "mm", value: up(Math.abs(offset)), now: (now * centre) / 100 }
      : { change: "limit", name: "centreTol", unit: "%", value, now };
  },
};

const LEAST_SHAFT_LOAD: Ranking = {
  score: ({ evaluation }) => evaluation.runningShaftLoad,
  bound: ({ shaftLoad }) => shaftLoad,
  sweep: "down",
};

const SHAFT_LOAD: Limit = {
  name: "maxShaftLoad",
  lifted: (request) => (request.load.maxShaftLoad ? loaded(request, { maxShaftLoad: undefined }) : undefined),
  ranking: () => LEAST_SHAFT_LOAD,
  changeFor: ({ evaluation: { runningShaftLoad: value } }, { load: { maxShaftLoad: now = Infinity } }) =>
    value > now ? { change: "limit", name: "maxShaftLoad", unit: "N", value: Math.ceil(value), now } : undefined,
};

export const LIMITS: readonly Limit[] = [
  atMost("maxDia1", "d1"),
  atMost("maxDia2", "d2"),
  atLeast("minDia1", "d1"),
  atLeast("minDia2", "d2"),
  atMost("maxWidth", "width"),
  SPEED_TOLERANCE,
  speedLimit("minRpm2", -1),
  speedLimit("maxRpm2", 1),
  CENTRE_TOLERANCE,
  SHAFT_LOAD,
];

/** A request with every limit lifted, and no pulley chosen. */
export const unlimited = (request: Request): Request =>
  changed(
    LIMITS.reduce((open, limit) => limit.lifted(open) ?? open, request),
    { z1: undefined, z2: undefined },
  );
