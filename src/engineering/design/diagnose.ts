// Why nothing fits. Each limit is lifted in turn, and every value offered has been searched with and found to work.
import type { Belt } from "../../parts/belt";
import { beltOf, type Load } from "../drive";
import type { Section } from "../rating/section";
import { defaultSections } from "../rating/sections";
import { rankingBy, RANKINGS, type Candidate, type Ranking } from "./ranking";
import type { Request } from "./request";
import { search } from "./search";

/** A change to a request. */
export type Remedy =
  | { change: "limit"; name: Bound["name"] | "startTorque"; value: number; now: number }
  | { change: "power"; value: number; now: number }
  | { change: "centre" | "rpm2"; value: number }
  | { change: "stock"; belt: Belt }
  | { change: "section"; section: Section }
  | { change: "parts" };

export type Diagnosis =
  /** Any one of the remedies would do, or they are all needed. */
  | { found: "any" | "all"; remedies: Remedy[] }
  | { found: "overload"; remedy: Remedy }
  | { found: "tooFast"; rpm: number }
  | { found: "bothLoads" | "noBelts" };

export interface DesignCauses {
  noDrive: { diagnosis: Diagnosis };
}

const firstDrive = (request: Request, ranking: Ranking = RANKINGS.size): Candidate | undefined =>
  search({ ...request, count: 1 }, { ...ranking, anyDrive: true })[0];

/** Under this ranking nothing beats the first drive found, so the search ends there. */
const FIRST_FOUND: Ranking = { score: () => 0, floor: () => 1, risesWithPulleys: true };
const fits = (request: Request): boolean => firstDrive(request, FIRST_FOUND) !== undefined;

const up = (value: number): number => Math.ceil(value * 100 - 1e-7) / 100;
const down = (value: number): number => Math.floor(value * 100 + 1e-7) / 100;

interface Bound {
  name: "minDia1" | "maxDia1" | "minDia2" | "maxDia2" | "maxWidth" | "speedTol" | "centreTol";
  /** The value at which it bars nothing. */
  open: number;
  /** Puts first the drive that needs the least change. */
  ranking: Ranking;
  needed(candidate: Candidate, request: Request): number;
}

const BOUNDS: Bound[] = [
  { name: "maxDia1", open: Infinity, ranking: rankingBy(({ d1 }) => d1), needed: ({ d1 }) => up(d1) },
  { name: "maxDia2", open: Infinity, ranking: rankingBy(({ d2 }) => d2), needed: ({ d2 }) => up(d2) },
  { name: "minDia1", open: 0, ranking: rankingBy(({ d1 }) => -d1), needed: ({ d1 }) => down(d1) },
  { name: "minDia2", open: 0, ranking: rankingBy(({ d2 }) => -d2), needed: ({ d2 }) => down(d2) },
  { name: "maxWidth", open: Infinity, ranking: RANKINGS.width, needed: ({ drive }) => drive.width },
  { name: "speedTol", open: Infinity, ranking: RANKINGS.speed, needed: ({ speedError }) => up(Math.abs(speedError)) },
  {
    name: "centreTol",
    open: Infinity,
    ranking: RANKINGS.centre,
    needed: ({ offset }, { centre }) => up((100 * Math.abs(offset)) / centre),
  },
];

/** Past this many per cent a tolerance is no fair description of the change, so the new target is named instead. */
const MODEST_TOLERANCE = 25;
const isModest = ({ name }: Bound, needed: number): boolean => !name.endsWith("Tol") || needed <= MODEST_TOLERANCE;

function change(bound: Bound, candidate: Candidate, request: Request): Remedy {
  const { name } = bound;
  const value = bound.needed(candidate, request);
  if (isModest(bound, value)) return { change: "limit", name, value, now: request[name] };
  if (name === "centreTol") return { change: "centre", value: candidate.drive.geometry.centre };
  return { change: "rpm2", value: (request.load.rpm * candidate.z1) / candidate.z2 };
}

/** The greatest value below `now` that lets a drive through, cut to three digits. */
function greatest(now: number, requestAt: (value: number) => Request): number | undefined {
  let [passes, fails] = [Math.min(now, 1) * 1e-6, now];
  if (!fits(requestAt(passes))) return undefined;
  while (fails / passes > 1.002) {
    const middle = Math.sqrt(passes * fails);
    if (fits(requestAt(middle))) passes = middle;
    else fails = middle;
  }
  const digit = 10 ** (Math.floor(Math.log10(passes)) - 2);
  return Number((Math.floor(passes / digit) * digit).toPrecision(3));
}

const loaded = (request: Request, load: Partial<Load>): Request => ({ ...request, load: { ...request.load, ...load } });

function lighterLoads(request: Request): Remedy[] {
  const { power, startTorque } = request.load;
  const mostPower = greatest(power, (value) => loaded(request, { power: value }));
  const mostTorque = startTorque && greatest(startTorque, (value) => loaded(request, { startTorque: value }));
  return [
    ...(mostPower ? [{ change: "power", value: mostPower, now: power } as const] : []),
    ...(mostTorque ? [{ change: "limit", name: "startTorque", value: mostTorque, now: startTorque } as const] : []),
  ];
}

function otherParts(request: Request): Remedy[] {
  const changes: Remedy[] = [];
  const bought = request.stock && firstDrive({ ...request, stock: undefined });
  if (bought) changes.push({ change: "stock", belt: beltOf(bought.drive) });
  const usual = defaultSections(request.catalogue);
  const other = request.sections !== usual && firstDrive({ ...request, sections: usual });
  if (other) changes.push({ change: "section", section: other.drive.section });
  if (request.parts === "stock" && fits({ ...request, parts: "any" })) changes.push({ change: "parts" });
  return changes;
}

function severalAtOnce(request: Request): Diagnosis {
  const open: Request = { ...request, ...Object.fromEntries(BOUNDS.map(({ name, open }) => [name, open])) };
  const nearest =
    firstDrive({ ...open, speedTol: request.speedTol }, RANKINGS.centre) ?? firstDrive(open, RANKINGS.speed);
  if (nearest) {
    const broken = BOUNDS.filter((bound) => {
      const needed = bound.needed(nearest, request);
      return bound.open === 0 ? needed < request[bound.name] : needed > request[bound.name];
    });
    return { found: "all", remedies: broken.map((bound) => change(bound, nearest, request)) };
  }
  const [lighter] = lighterLoads(open);
  if (lighter) return { found: "overload", remedy: lighter };
  const idle = loaded(open, { power: 1e-12, startTorque: undefined });
  if (fits(idle)) return { found: "bothLoads" };
  const fastest = greatest(request.load.rpm, (rpm) => loaded(idle, { rpm, power: 1e-15 * rpm }));
  if (fastest) return { found: "tooFast", rpm: fastest };
  return { found: "noBelts" };
}

/** Says, for a request that no drive meets, which limit is in the way and what value would let a drive through. */
export function diagnose(request: Request): Diagnosis {
  const modest: Remedy[] = [];
  const drastic: Remedy[] = [];
  for (const bound of BOUNDS) {
    const found =
      request[bound.name] !== bound.open && firstDrive({ ...request, [bound.name]: bound.open }, bound.ranking);
    if (found) (isModest(bound, bound.needed(found, request)) ? modest : drastic).push(change(bound, found, request));
  }
  const changes = modest.length > 0 ? modest : [...lighterLoads(request), ...otherParts(request), ...drastic];
  return changes.length > 0 ? { found: "any", remedies: changes.slice(0, 3) } : severalAtOnce(request);
}
