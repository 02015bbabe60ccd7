// The timing belt drive that takes an old drive's place: on its shafts, at its centre and at its speed.
import { last, SLACK } from "../../base/lookup";
import type { Finding } from "../checks";
import { findDesigns, type Design } from "../design/design";
import { diagnose, type Diagnosis } from "../design/diagnose";
import { changed, type Request } from "../design/request";
import { verdictOf } from "../finding";
import { GUARD_ROOM, oversized, retrofitFindings, SPEED_BAND } from "./checks";
import type { Driven } from "./machine";
import type { OldDrive } from "./old";
import type { Use } from "./saving";

/** An old drive, and what its replacement must do. */
export interface Job {
  old: OldDrive;
  driven: Driven;
  use: Use;
  /** For the old speed and centre. Its limits on the speed are the user's own. */
  request: Request;
}

/** Its findings and its verdict include those of the replacement. */
export interface Replacement extends Design {
  /** Per cent by which the machine runs faster than it did. */
  speedChange: number;
  /** Those of its findings that come from the old drive and its machine. */
  ownFindings: Finding[];
}

/** What would let a drive through, where none fits. */
export type Obstacle = { centre?: Design; speed?: Design; unlisted?: Design } | { diagnosis: Diagnosis };

type Band = [least: number, most: number];

/** The speeds to try in turn. One limit of the user's own only widens them where ours have no sound drive. */
function speedBands({ old: { speed }, driven: { neverFaster }, request: { minRpm2, maxRpm2 } }: Job): Band[] {
  const [least, most] = [speed.value * (1 - SPEED_BAND), speed.value * (neverFaster ? 1 : 1 + SPEED_BAND)];
  if (minRpm2 && maxRpm2) return [[minRpm2, maxRpm2]];
  const ours: Band = [least, most];
  if (minRpm2 && minRpm2 < least) return [ours, [minRpm2, most]];
  if (minRpm2) return [[minRpm2, minRpm2 < most ? most : minRpm2 * (1 + SPEED_BAND)]];
  if (maxRpm2 && maxRpm2 > most) return [ours, [least, maxRpm2]];
  const below = (share: number): Band => [Math.min(speed.value, maxRpm2 ?? most) * (1 - share), maxRpm2 ?? most];
  return neverFaster ? [below(SPEED_BAND), below(2 * SPEED_BAND)] : [below(SPEED_BAND)];
}

const requestsOf = (job: Job): Request[] =>
  speedBands(job).map(([minRpm2, maxRpm2]) => changed(job.request, { minRpm2, maxRpm2 }));

const firstOf = (request: Request): Design | undefined => findDesigns(request)[0];

/** Our figure: a drive that stays inside the guard may cost this many times as much as one that needs a new guard. */
const GUARD_WORTH = 1.5;

/** The first of the ranking, unless one as good and not much dearer stays inside the guard. */
function bestFor({ wheels }: OldDrive, request: Request): Design | undefined {
  const best = firstOf(request);
  if (!best || !wheels || oversized(best.drive, wheels).length === 0) return best;
  const [maxDia1, maxDia2] = [wheels[0].outside * GUARD_ROOM, wheels[1].outside * GUARD_ROOM];
  const inside = firstOf(changed(request, { maxDia1, maxDia2 }));
  return inside && inside.grade <= best.grade && inside.cost <= GUARD_WORTH * best.cost ? inside : best;
}

/** Undefined when no drive fits. A wider band of speeds is tried only when the narrow one has no sound drive. */
export function replace(job: Job): Replacement | undefined {
  let found: Design | undefined;
  for (const request of requestsOf(job)) {
    const best = bestFor(job.old, request);
    if (!found || best?.verdict === "OK") found = best;
    if (found?.verdict === "OK") break;
  }
  if (!found) return undefined;
  // The same ratio is the same speed, whatever its last bits say.
  const before = job.old.speed.value;
  const outputSpeed = Math.abs(found.outputSpeed / before - 1) < 10 * SLACK ? before : found.outputSpeed;
  const speedChange = 100 * (outputSpeed / before - 1);
  const ownFindings = retrofitFindings(job, found, speedChange);
  const findings = [...ownFindings, ...found.findings];
  return Object.assign(found, { outputSpeed, speedChange, ownFindings, findings, verdict: verdictOf(findings) });
}

/** Our figures: a centre or a speed that is further off than this is another machine. */
const [FARTHEST_CENTRE, FARTHEST_SPEED] = [2, 0.1];

/** For a job that has no replacement. Each drive that it names has been found. */
export function obstacleOf(job: Job): Obstacle {
  const request = last(requestsOf(job));
  const { centre, rpm2, stock, minRpm2 = rpm2, maxRpm2 = rpm2 } = request;
  const [minCentre, maxCentre] = [centre / FARTHEST_CENTRE, centre * FARTHEST_CENTRE];
  const faster = job.driven.neverFaster ? maxRpm2 : maxRpm2 * (1 + FARTHEST_SPEED);
  const ways = {
    unlisted: stock && firstOf(changed(request, { stock: undefined })),
    centre: firstOf(changed(request, { minCentre, maxCentre, rank: "centre" })),
    speed: firstOf(changed(request, { minRpm2: minRpm2 * (1 - FARTHEST_SPEED), maxRpm2: faster, rank: "speed" })),
  };
  return Object.values(ways).some(Boolean) ? ways : { diagnosis: diagnose(request) };
}
