// Why nothing fits. Each limit is lifted in turn, and every value offered has been tried and found to work.
import type { Belt } from "../../parts/belt";
import { beltOf, type Drive } from "../drive";
import type { Load } from "../load";
import { torqueOf } from "../mechanics";
import type { Section } from "../rating/section";
import { defaultSections } from "../rating/sections";
import { rankingBy, RANKINGS, type Candidate, type Ranking } from "./ranking";
import { everySection, type Request } from "./request";
import { Room } from "./room";
import { search } from "./search";

/** A change to a request. */
export type Remedy =
  | { change: "limit"; name: Bound["name"] | "startTorque"; unit: "mm" | "%" | "N" | "Nm"; value: number; now: number }
  | { change: "power"; value: number; now: number }
  | { change: "centre"; value: number }
  | { change: "free"; name: "z1" | "z2" }
  | { change: "stock"; belt: Belt }
  | { change: "section" | "everyRange"; section: Section }
  | { change: "parts" };

export type Diagnosis =
  /** Any one of the remedies would do, the least drastic first; or they are all needed. */
  | { found: "any" | "all"; remedies: Remedy[] }
  | { found: "overload"; remedy: Remedy }
  | { found: "tooFast"; rpm: number }
  | { found: "ratio"; ratio: number }
  /** The given shafts that are in the way. */
  | { found: "shafts"; shafts: Pick<Load, "shaft1" | "shaft2"> }
  | { found: "bothLoads" | "power" | "noBelts" };

export interface DesignCauses {
  noDrive: { diagnosis: Diagnosis };
}

/** Every request in this file is for one drive. */
const firstDrive = (request: Request, ranking: Ranking): Candidate | undefined => search(request, ranking, [])[0];

/** Under this ranking nothing beats the first drive found, so the search ends there. */
const FIRST_FOUND: Ranking = { score: () => 0, bound: () => 1, sweep: "up" };

const fits = (request: Request): boolean => firstDrive(request, FIRST_FOUND) !== undefined;

/** The drive that the user would get first. */
const bestDrive = (request: Request): Drive | undefined =>
  fits(request) ? search(request)[0]?.evaluation.drive : undefined;

const up = (value: number): number => Math.ceil(value * 100 - 1e-7) / 100;
const down = (value: number): number => Math.floor(value * 100 + 1e-7) / 100;

interface Bound {
  name: "minDia1" | "maxDia1" | "minDia2" | "maxDia2" | "maxWidth" | "speedTol" | "centreTol" | "maxShaftLoad";
  /** The value to which it is lifted. */
  open: number;
  /** Puts first the drive that needs the least change. */
  ranking(request: Request): Ranking;
  needed(candidate: Candidate, request: Request): number;
}

/** In per cent. An output speed further from the one wanted is no advice, and a centre further off is another centre. */
const [MOST_SPEED_TOL, MOST_CENTRE_TOL] = [10, 25];

const BOUNDS: Bound[] = [
  { name: "maxDia1", open: Infinity, ranking: () => rankingBy(({ d1 }) => d1), needed: ({ d1 }) => up(d1) },
  { name: "maxDia2", open: Infinity, ranking: () => rankingBy(({ d2 }) => d2), needed: ({ d2 }) => up(d2) },
  {
    name: "minDia1",
    open: 0,
    ranking: () => ({ ...rankingBy(({ d1 }) => -d1), sweep: "down" }),
    needed: ({ d1 }) => down(d1),
  },
  {
    name: "minDia2",
    open: 0,
    ranking(request) {
      const { mostRatio } = new Room(request);
      return { score: ({ d2 }) => -d2, bound: ({ d1, z2, d2 }) => -(z2 ? d2 : d1 * mostRatio), sweep: "down" };
    },
    needed: ({ d2 }) => down(d2),
  },
  {
    name: "maxWidth",
    open: Infinity,
    ranking: () => RANKINGS.width,
    needed: ({ evaluation }) => evaluation.drive.width,
  },
  {
    name: "speedTol",
    open: MOST_SPEED_TOL,
    ranking: () => RANKINGS.speed,
    needed: ({ speedError }) => up(Math.abs(speedError)),
  },
  {
    name: "centreTol",
    open: Infinity,
    ranking: () => RANKINGS.centre,
    needed: ({ offset }, { centre }) => up((100 * Math.abs(offset)) / centre),
  },
  {
    name: "maxShaftLoad",
    open: Infinity,
    ranking: () => ({
      score: ({ evaluation }) => evaluation.runningShaftLoad,
      bound: ({ shaftLoad }) => shaftLoad,
      sweep: "down",
    }),
    needed: ({ evaluation }) => Math.ceil(evaluation.runningShaftLoad),
  },
];

const valueIn = (request: Request, { name }: Bound): number =>
  name === "maxShaftLoad" ? (request.load.maxShaftLoad ?? Infinity) : request[name];
const isPast = ({ open }: Bound, value: number, now: number): boolean => (open === 0 ? value < now : value > now);
const bars = (request: Request, bound: Bound): boolean => isPast(bound, bound.open, valueIn(request, bound));

const loaded = (request: Request, load: Partial<Load>): Request => ({ ...request, load: { ...request.load, ...load } });
const lifted = (request: Request, { name, open }: Bound): Request =>
  name === "maxShaftLoad" ? loaded(request, { maxShaftLoad: undefined }) : { ...request, [name]: open };

function change(bound: Bound, candidate: Candidate, request: Request): Remedy {
  const { name } = bound;
  const [value, now] = [bound.needed(candidate, request), valueIn(request, bound)];
  if (name === "centreTol" && value > MOST_CENTRE_TOL)
    return { change: "centre", value: request.centre + candidate.offset };
  if (name === "centreTol" && request.centreTolAsLength)
    return {
      change: "limit",
      name,
      unit: "mm",
      value: up(Math.abs(candidate.offset)),
      now: (now * request.centre) / 100,
    };
  const unit = name === "speedTol" || name === "centreTol" ? "%" : name === "maxShaftLoad" ? "N" : "mm";
  return { change: "limit", name, unit, value, now };
}

/** Our measure of how much a remedy asks. Other parts leave the machine as it is, and a lighter load is another machine. */
function drasticness(remedy: Remedy, { centre }: Request): number {
  if (remedy.change === "centre") return 1 + Math.abs(Math.log(remedy.value / centre));
  if (remedy.change !== "limit" && remedy.change !== "power")
    return { parts: 0, stock: 0.001, everyRange: 0.002, section: 0.2, free: 0.3 }[remedy.change];
  const { value, now } = remedy;
  if (remedy.change === "power" || remedy.name === "startTorque") return 1 + Math.log(now / value);
  if (remedy.name === "speedTol") return 0.01 + (4 * (value - now)) / 100;
  if (remedy.name === "centreTol") return 0.01 + (2 * (value - now)) / (remedy.unit === "%" ? 100 : centre);
  return 0.01 + Math.abs(Math.log(value / now));
}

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
const TRACE = 1e-9;

function lighterLoads(request: Request): Remedy[] {
  const { power, rpm, startTorque } = request.load;
  const mostPower = greatest(TRACE, power, (value) => fits(loaded(request, { power: value })));
  const mostTorque =
    startTorque &&
    greatest(torqueOf(power, rpm), startTorque, (value) => fits(loaded(request, { startTorque: value })));
  const remedies: Remedy[] = mostPower ? [{ change: "power", value: mostPower, now: power }] : [];
  if (startTorque && mostTorque)
    remedies.push({ change: "limit", name: "startTorque", unit: "Nm", value: mostTorque, now: startTorque });
  return remedies;
}

function otherParts(request: Request): Remedy[] {
  const { catalogue, sections } = request;
  const remedies: Remedy[] = [];
  if (request.parts === "stock" && fits({ ...request, parts: "any" })) remedies.push({ change: "parts" });
  const bought = request.stock && bestDrive({ ...request, stock: undefined });
  if (bought) remedies.push({ change: "stock", belt: beltOf(bought) });
  const usual = sections === defaultSections(catalogue);
  const other = sections !== everySection(catalogue) && bestDrive({ ...request, sections: everySection(catalogue) });
  const listed = other && !usual && bestDrive({ ...request, sections: defaultSections(catalogue) });
  if (other) remedies.push({ change: listed ? "section" : "everyRange", section: (listed || other).section });
  for (const name of ["z1", "z2"] as const)
    if (request[name] && fits({ ...request, [name]: undefined })) remedies.push({ change: "free", name });
  return remedies;
}

/** The fastest driver that is rated: at the end of the tables, or else to three digits. */
function fastest(idle: Request): number | undefined {
  const { rpm } = idle.load;
  const fitsAt = (speed: number): boolean => fits({ ...loaded(idle, { rpm: speed }), rpm2: (idle.rpm2 * speed) / rpm });
  // In a speed-up it is the driven pulley that reaches that end.
  const top = Math.max(...idle.sections.map(({ rater }) => rater.maxRpm)) * Math.min(1, rpm / idle.rpm2);
  if (top < rpm && fitsAt(top)) return Math.floor(top + 1e-7);
  return greatest(1, rpm, fitsAt);
}

/** Names the given shaft, or both, without which a drive would fit. */
function shaftsInTheWay(request: Request): Diagnosis | undefined {
  const { shaft1, shaft2 } = request.load;
  if (!shaft1 && !shaft2) return undefined;
  if (!fits(loaded(request, { shaft1: undefined, shaft2: undefined }))) return undefined;
  if (!shaft2 || (shaft1 && fits(loaded(request, { shaft1: undefined }))))
    return { found: "shafts", shafts: { shaft1 } };
  if (!shaft1 || fits(loaded(request, { shaft2: undefined }))) return { found: "shafts", shafts: { shaft2 } };
  return { found: "shafts", shafts: { shaft1, shaft2 } };
}

function severalAtOnce(request: Request): Diagnosis {
  const open = {
    ...BOUNDS.filter((bound) => bars(request, bound)).reduce(lifted, request),
    z1: undefined,
    z2: undefined,
  };
  const exact = { ...open, speedTol: request.speedTol };
  const inStock = firstDrive(exact, RANKINGS.centre) ?? firstDrive(open, RANKINGS.speed);
  const onSpeed = inStock ?? firstDrive({ ...exact, parts: "any" }, RANKINGS.centre);
  const tooThick = !onSpeed && shaftsInTheWay(open);
  if (tooThick) return tooThick;
  const anyParts: Request = { ...open, parts: "any" };
  const nearest = onSpeed ?? firstDrive(anyParts, RANKINGS.speed);
  if (nearest) {
    const remedies = BOUNDS.filter((bound) =>
      isPast(bound, bound.needed(nearest, request), valueIn(request, bound)),
    ).map((bound) => change(bound, nearest, request));
    for (const name of ["z1", "z2"] as const)
      if (request[name] && request[name] !== nearest[name]) remedies.push({ change: "free", name });
    return { found: "all", remedies: inStock ? remedies : [{ change: "parts" }, ...remedies] };
  }
  const lighter = lighterLoads(open)[0] ?? (open.parts === "stock" ? lighterLoads(anyParts)[0] : undefined);
  if (lighter) return { found: "overload", remedy: lighter };
  const idle = loaded(anyParts, { power: 1e-12, startTorque: undefined });
  if (fits(idle)) return { found: request.load.startTorque ? "bothLoads" : "power" };
  const shafts = shaftsInTheWay(idle);
  if (shafts) return shafts;
  const bare = loaded(idle, { shaft1: undefined, shaft2: undefined });
  const rpm = fastest(bare);
  if (rpm) return { found: "tooFast", rpm };
  const ratio = request.load.rpm / request.rpm2;
  return fits({ ...loaded(bare, { rpm: 1 }), rpm2: 1 }) ? { found: "ratio", ratio } : { found: "noBelts" };
}

/** Says, for a request that no drive meets, which limit is in the way and what value would let a drive through. */
export function diagnose(asked: Request): Diagnosis {
  const request: Request = { ...asked, count: 1, per: undefined };
  const remedies = otherParts(request);
  for (const bound of BOUNDS) {
    const found = bars(request, bound) && firstDrive(lifted(request, bound), bound.ranking(request));
    if (found) remedies.push(change(bound, found, request));
  }
  if (!remedies.some(({ change }) => change === "limit")) remedies.push(...lighterLoads(request));
  if (remedies.length === 0) return severalAtOnce(request);
  remedies.sort((a, b) => drasticness(a, request) - drasticness(b, request));
  return { found: "any", remedies: remedies.slice(0, 3) };
}
